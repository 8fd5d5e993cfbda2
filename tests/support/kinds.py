"""Ordinary kinds of graph, which a strategy should meet, and seeded runs of a strategy."""

from itertools import combinations

import networkx as nx
from hypothesis import HealthCheck, Phase, given, seed, settings

import simpletri as s


def unshrunk(number):
    return settings(
        max_examples=number,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=[HealthCheck.too_slow],
    )


def examples(strategy, number=100, run=0):
    found = []
    seed(run)(unshrunk(number)(given(strategy)(lambda value: found.append(value))))()
    return found


def is_in(G, name):
    return (s.find_order_obstruction if G.is_directed() else s.find_obstruction)(G, name) is None


def is_near_miss(G, name):
    """Deleting one node leaves a member. That node is in every obstruction."""
    find = s.find_order_obstruction if G.is_directed() else s.find_obstruction
    suspects = set(find(G, name).nodes)
    while suspects:
        other = find(G.subgraph(set(G) - {suspects.pop()}).copy(), name)
        if other is None:
            return True
        suspects &= set(other.nodes)
    return False


def parts(G):
    return [G.subgraph(part).copy() for part in nx.connected_components(G)]


def is_connected(G):
    return len(G) > 0 and nx.is_connected(G)


def diameter(G):
    return max((max(row.values()) for _, row in nx.shortest_path_length(G)), default=0)


def independent_sets(G, nodes, size):
    nodes = list(nodes)
    if not size:
        yield ()
    for i, v in enumerate(nodes if size else ()):
        for rest in independent_sets(G, (u for u in nodes[:i] if u not in G[v]), size - 1):
            yield v, *rest


def has_multipartite(G, sizes, nodes=None):
    """Look for an induced complete multipartite graph."""
    if nodes is None:
        G, nodes = {v: set(G[v]) for v in G}, set(G)
    return not sizes or (
        len(nodes) >= sum(sizes)
        and any(
            has_multipartite(G, sizes[1:], nodes.intersection(*(G[v] for v in part)))
            for part in independent_sets(G, nodes, sizes[0])
        )
    )


def has_twins(G):
    return any(set(G[u]) - {v} == set(G[v]) - {u} for u, v in combinations(G, 2))


def is_prime(G):
    """The smallest module around any two nodes is the whole graph."""

    def spans(module):
        while splitters := {v for v in G if 0 < len(module & rows[v]) < len(module)} - module:
            module |= splitters
        return len(module) == len(G)

    rows = {v: set(G[v]) for v in G}
    return len(G) > 3 and not has_twins(G) and all(spans({*pair}) for pair in combinations(G, 2))


def is_cograph(G):
    pieces = parts(G) if not is_connected(G) else parts(nx.complement(G))
    return len(G) < 4 or (len(pieces) > 1 and all(map(is_cograph, pieces)))


def has_domino(G):
    """Look for two squares on one edge that have no other edge between them."""
    near = {v: {v, *G[v]} for v in G}
    for u, v in G.edges:
        left, right = near[u] - near[v], near[v] - near[u]
        for far in (near[a] | near[b] for a in left for b in near[a] & right):
            if any(near[c] & (right - far) for c in left - far):
                return True
    return False


KINDS = {
    "Two vertices at distance 5": lambda G: diameter(G) >= 5,
    "A tree of exactly 7 vertices as a component": lambda G: any(
        len(H) == 7 and nx.is_tree(H) for H in parts(G)
    ),
    "Four cut vertices": lambda G: len(list(nx.articulation_points(G))) >= 4,
    "Bipartite, with a cycle and 6 or more vertices": lambda G: (
        len(G) >= 6 and nx.is_bipartite(G) and not nx.is_forest(G)
    ),
    "Two components with edges": lambda G: sum(len(H) > 1 for H in parts(G)) >= 2,
    "An induced K3,3": lambda G: has_multipartite(G, (3, 3)),
    "Prime, with 6 or more vertices": lambda G: len(G) >= 6 and is_prime(G),
    "A vertex adjacent to all of 5 or more others": lambda G: (
        len(G) >= 6 and any(len(G[v]) == len(G) - 1 for v in G)
    ),
    "A clique of 6": lambda G: any(len(clique) >= 6 for clique in nx.find_cliques(G)),
    "An induced K1,5": lambda G: has_multipartite(G, (1, 5)),
    "An induced octahedron": lambda G: has_multipartite(G, (2, 2, 2)),
    "An induced 2 by 3 grid": has_domino,
    "Three components with edges": lambda G: sum(len(H) > 1 for H in parts(G)) >= 3,
    "Two blocks with cycles": lambda G: sum(len(B) > 2 for B in nx.biconnected_components(G)) >= 2,
    "2-connected, of diameter 3 or more": lambda G: nx.is_biconnected(G) and diameter(G) >= 3,
    "Chordal, with a cycle, of diameter 4 or more": lambda G: (
        diameter(G) >= 4 and not nx.is_forest(G) and nx.is_chordal(G)
    ),
    "A connected cograph of 7 or more vertices": lambda G: (
        len(G) >= 7 and is_connected(G) and is_cograph(G)
    ),
    "Connected and claw-free, with 7 or more vertices": lambda G: (
        len(G) >= 7 and is_connected(G) and not has_multipartite(G, (1, 3))
    ),
    "Two cliques, not one, cover 8 or more vertices": lambda G: (
        len(G) >= 8 and nx.density(G) < 1 and nx.is_bipartite(nx.complement(G))
    ),
    "An isolated vertex and a cycle": lambda G: nx.number_of_isolates(G) and not nx.is_forest(G),
    "No edge, on 3 or more vertices": lambda G: len(G) >= 3 and not G.edges,
    "Complete, on 4 or more vertices": lambda G: len(G) >= 4 and nx.density(G) == 1,
    "A star of 5 or more vertices": lambda G: len(G) >= 5 and nx.is_tree(G) and diameter(G) == 2,
}
