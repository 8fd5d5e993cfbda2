"""From a piece that is not in a class to a minimal part of it that is not.

Delete halves, quarters and so on, while a "no" remains. A vertex that cannot go now cannot go from
a smaller graph either, so a last pass over single vertices leaves a minimal non-member. To leave k
vertices takes at least k tests, which is too many for a long obstruction. But the long ones that
are sparse are a path or a cycle and a few more vertices. So we take the vertices of a forcing
cycle, shorten their long paths, shrink what is left, and put the paths back.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from simpletri.bits import without
from simpletri.driver.pieces import LARGEST_PROBE, SMALL, nearest_first, probes, restricted
from simpletri.driver.solver import Piece, Solver, read_piece
from simpletri.driver.stretches import lengthened, shortened, stretches
from simpletri.lists import Lists
from simpletri.networkx_input import Adjacency, Node
from simpletri.recognize import Failure, lists

Watch = Callable[[int, int], None]
"""Is told after each test how many vertices are left, and how many this pass has yet to try."""

_MANY_BLOCKS = 32
"""If none of this many blocks can go, then most single vertices probably cannot either."""


@dataclass
class Search:
    """A search within one graph or order."""

    adjacency: Adjacency
    solver: Solver
    watch: Watch | None = None

    def shrink(self, piece: Piece, failure: Failure, *, minimal: bool = True) -> Piece:
        """Return a minimal non-member or, if not `minimal`, one that is small enough to prove."""
        roots = [piece.nodes[v] for v in failure.near]
        for ball in probes(self.adjacency, piece.nodes, roots) if roots else ():
            if not (smaller := read_piece(ball, list(ball), self.solver)).is_member():
                piece, roots = smaller, []
                break
        step, searched, is_stuck = len(piece.nodes), 0, False
        while step > 1:
            n = len(piece.nodes)
            # A proof on bit rows takes a tuple for each pair of vertices.
            can_prove = piece.method is self.solver.on_lists or n <= LARGEST_PROBE or is_stuck
            if not minimal and n > SMALL and can_prove:
                break
            if n != searched and not self.solver.of_orders and piece.is_large_and_sparse():
                piece, is_minimal = self._along_a_cycle(piece)
                if is_minimal:
                    break
                searched = len(piece.nodes)
            if roots and len(piece.nodes) == n:  # so that the far vertices go first
                piece = self._induced(list(nearest_first(self.adjacency, piece.nodes, roots)))
            n, roots = len(piece.nodes), []
            step = 1 if is_stuck else (step + 1) // 2
            piece = self._pass(piece, step, gallop=is_stuck)
            is_stuck = len(piece.nodes) == n >= _MANY_BLOCKS * step
        return piece

    def _induced(self, nodes: list[Node]) -> Piece:
        return read_piece(restricted(self.adjacency, nodes), nodes, self.solver)

    def _pass(self, piece: Piece, step: int, *, gallop: bool) -> Piece:
        """Try to delete each block of `step` vertices. To `gallop`, double it after a success."""
        stop, size = len(piece.nodes), step
        while stop:
            start = max(stop - size, 0)
            nodes = piece.nodes[:start] + piece.nodes[stop:]
            if piece.method is self.solver.on_rows:
                smaller = Piece(nodes, without(piece.graph, start, stop), piece.method)
            else:
                smaller = self._induced(nodes)
            if not smaller.is_member():
                piece, stop, size = smaller, start, size << gallop
            elif size > step:
                size //= 2
            else:
                stop = start
            if self.watch:
                self.watch(len(piece.nodes), stop)
        return piece

    def _along_a_cycle(self, piece: Piece) -> tuple[Piece, bool]:
        """Try the vertices of a forcing cycle. Return a non-member, and whether it is minimal."""
        graph = piece.as_lists()
        for cycle in _forcing_cycles(graph):
            on = dict.fromkeys(cycle)
            thin = {v: dict.fromkeys(filter(on.__contains__, graph[v])) for v in on}
            long = list(stretches(thin))
            short = shortened(thin, long)
            if (part := read_piece(short, list(short), self.solver)).is_member():
                continue
            if not long:
                return Piece([piece.nodes[v] for v in part.nodes], part.graph, part.method), False
            least = Search(short, self.solver).shrink(part, Failure()).nodes
            whole = lengthened(least, long)
            # For the classes without a list form, we know only that all long holes are alike.
            is_hole = all(sum(u in least for u in short[v]) == 2 for v in least)
            if whole and (self.solver.on_lists or is_hole or whole == least):
                return self._induced([piece.nodes[v] for v in sorted(whole)]), True
        return piece, False


def _forcing_cycles(graph: Lists) -> Iterator[list[int]]:
    """Yield an odd forcing cycle of the complement, and one of the graph. Either may be empty."""
    if isinstance(failure := lists.orient_complement(graph), Failure):
        yield lists.complement_forcing_cycle(graph, failure.near)
    yield lists.odd_forcing_cycle(graph)
