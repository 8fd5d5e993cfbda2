"""Run the solver of any class on a networkx graph or order.

Labels become 0, ..., n - 1 here and nowhere else. The input is solved a piece at a time, and small
probes come first: every class is hereditary, so a "no" from any part is the answer. `graphs` and
`orders` say how each kind of input is read, and how its obstruction is written.
"""

from collections.abc import Iterator
from typing import Any

from simpletri.certificates.obstruction import Obstruction
from simpletri.certificates.order_obstruction import OrderObstruction
from simpletri.collector import without_collection
from simpletri.driver.graphs import GraphInput
from simpletri.driver.orders import OrderInput
from simpletri.driver.pieces import SMALL, schedule
from simpletri.driver.shrinking import Search, Watch
from simpletri.driver.solver import Piece, Solver
from simpletri.networkx_input import Graph, Node, undirected_adjacency
from simpletri.recognize import Failure

Input = GraphInput | OrderInput
Drawn = list[dict[Node, Any]]


def read(G: Graph, solver: Solver) -> Input:
    """Check that `G` is the kind of input that the solver takes."""
    if solver.of_orders:
        return OrderInput(G, solver)
    return GraphInput(undirected_adjacency(G), solver)


def decide(G: Graph, solver: Solver) -> bool:
    """Tell whether `G` is in the solver's class."""
    return is_member(read(G, solver))


def model(G: Graph, solver: Solver) -> Any | None:
    """Return the solver's model of `G`, if `G` is in its class."""
    result = _attempt(read(G, solver))
    return solver.assemble(result) if isinstance(result, list) else None


def obstruction(G: Graph, solver: Solver, *, minimal: bool = True) -> Any:
    """Return a part of `G` that is outside the solver's class with its proof, if there is one."""
    result = _attempt(given := read(G, solver))
    return None if isinstance(result, list) else _proved(given, *result, minimal=minimal)


def certificate(
    G: Graph, solver: Solver, *, minimal: bool = True, watch: Watch | None = None
) -> Any | Obstruction[Any] | OrderObstruction[Any]:
    """Return the model or the obstruction, from one run of the solver."""
    result = _attempt(given := read(G, solver))
    if isinstance(result, list):
        return solver.assemble(result)
    return _proved(given, *result, minimal=minimal, watch=watch)


def is_member(given: Input) -> bool:
    """Tell whether every piece is in the class."""
    if _is_small(given):  # the set-up below would be felt
        return given.read(given.adjacency, list(given.adjacency)).is_member()
    with without_collection(given.adjacency):
        return all(piece.is_member() for piece, _ in _pieces(given))


def _proved(
    given: Input, piece: Piece, failure: Failure, *, minimal: bool, watch: Watch | None = None
) -> Obstruction[Any] | OrderObstruction[Any]:
    with without_collection(given.adjacency):
        piece = Search(given.adjacency, given.solver, watch).shrink(piece, failure, minimal=minimal)
        if found := given.obstruction(piece, is_minimal=minimal):
            return found
    assert not minimal, "a minimal non-member always has a proof"
    return _proved(given, piece, Failure(), minimal=True, watch=watch)


def _attempt(given: Input) -> Drawn | tuple[Piece, Failure]:
    """Return the coordinates in each piece, or the first piece that has none."""
    drawings = []
    with without_collection(given.adjacency):
        for piece, is_probe in _pieces(given):
            if is_probe and piece.is_member():
                continue
            found = Failure() if is_probe else piece.method.coordinates(piece.graph)
            if isinstance(found, Failure):
                return piece, found
            drawings.append(dict(zip(piece.nodes, found, strict=True)))
    return drawings


def _pieces(given: Input) -> Iterator[tuple[Piece, bool]]:
    """Yield each probe and piece, and whether it is a probe."""
    if _is_small(given):
        yield given.read(given.adjacency, list(given.adjacency)), False
        return
    for job in schedule(given.pieces(), given.probes, quadratic=not given.solver.on_lists):
        is_probe = not isinstance(job, list)
        yield given.read(given.adjacency if isinstance(job, list) else job, list(job)), is_probe


def _is_small(given: Input) -> bool:
    """Tell whether a graph is best solved whole, just as it is numbered."""
    return len(given.adjacency) <= SMALL and not given.solver.of_orders
