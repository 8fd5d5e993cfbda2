"""What the strategies draw, and how soon they catch a wrong algorithm. Nothing here is timed."""

import random
import warnings
from itertools import combinations, count
from statistics import median

import networkx as nx
from hypothesis import find
from hypothesis.errors import NoSuchExample
from support import oracles
from support.kinds import (
    KINDS,
    examples,
    has_twins,
    is_connected,
    is_in,
    is_near_miss,
    is_prime,
    unshrunk,
)
from support.wrong_algorithms import MISTAKES

import simpletri as s
from simpletri.classes.registry import certify
from simpletri.strategies import members, models, non_members

RUNS = range(1000, 1020)
"""The weights of the styles were chosen on other seeds."""
PATIENCE = 2000


def _share(found, is_of_kind):
    return f"{sum(bool(G and is_of_kind(G)) for G in found) / len(found):.0%}"


def kinds():
    def proper(G):
        return not s.is_interval(G) and not s.is_permutation(G)

    columns = [
        [examples(members("simple-triangle", **bounds), 100, run) for run in RUNS]
        for bounds in ({}, {"min_nodes": 20, "max_nodes": 30})
    ]
    yield "A kind of member", "Runs", "Share", "Runs, at 20 to 30 nodes", "Share"
    for kind, holds in (KINDS | {"Neither interval nor permutation": proper}).items():
        row = [kind]
        for runs in columns:
            hits = [sum(bool(G and holds(G)) for G in run) for run in runs]
            row += sum(map(bool, hits)), f"{sum(hits) / sum(map(len, runs)):.0%}"
        yield row


def _different(graphs):
    """Count at most the isomorphism classes: the hash can confuse graphs, but not split one."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that networkx 3.5 changed the hashes
        return len({nx.weisfeiler_lehman_graph_hash(G.to_undirected()) for G in graphs})


def classes():
    yield "Class", "Different", "Connected", "Prime", "With twins", "Near misses", "Obstructions"
    for name in [*oracles.DEFINITIONS, *oracles.ORDERS]:
        inside, outside = (
            [G for run in RUNS[:5] for G in examples(strategy(name), 100, run)]
            for strategy in (members, non_members)
        )
        inside = [G.to_undirected() for G in inside]
        yield (
            f"`{name}`",
            _different(inside),
            *(_share(inside, kind) for kind in (is_connected, is_prime, has_twins)),
            _share(outside, lambda G, name=name: is_near_miss(G, name)),
            _different(G.subgraph(certify(G, name).nodes) for G in outside),
        )


def _with_strategy(mistake, run):
    calls = count(1)
    first = []

    def fails(value):
        number = next(calls)
        return mistake.is_wrong_on(value) and not first.append(number)

    try:
        find(
            mistake.strategy(mistake.graph_class),
            fails,
            settings=unshrunk(PATIENCE),
            random=random.Random(run),
        )
    except NoSuchExample:
        return PATIENCE + 1
    return first[0]


def _with_filter(mistake, run):
    """Count the graphs drawn, kept or not. For a model, take the solver's."""
    rng, name = random.Random(run), mistake.graph_class
    for drawn in range(1, PATIENCE + 1):
        n, p = rng.randint(0, 12), rng.random()
        G = nx.empty_graph(n, nx.DiGraph if name in oracles.ORDERS else nx.Graph)
        G.add_edges_from(pair for pair in combinations(G, 2) if rng.random() < p)
        G = nx.transitive_closure_dag(G) if G.is_directed() else G
        if is_in(G, name) != (mistake.strategy is non_members) and mistake.is_wrong_on(
            certify(G, name) if mistake.strategy is models else G
        ):
            return drawn
    return PATIENCE + 1


def mistakes():
    yield "The mistake", "Strategy", "Examples", "With G(n, p)"
    for text, mistake in MISTAKES.items():
        needed = (
            median(way(mistake, run) for run in RUNS[:11]) for way in (_with_strategy, _with_filter)
        )
        yield (
            text,
            f'`{mistake.strategy.__name__}("{mistake.graph_class}")`',
            *(f"{k:,}" if k <= PATIENCE else f"over {PATIENCE:,}" for k in needed),
        )
