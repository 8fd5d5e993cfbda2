"""The solvers of the four classes of orders. Pieces that are incomparable cross each other."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from simpletri import recognize
from simpletri.bits import Rows, complement, highest
from simpletri.certificates.trapezoids import (
    IntervalModel,
    PermutationModel,
    TrapezoidModel,
    TriangleModel,
)
from simpletri.classes.permutation import segments
from simpletri.driver.assembly import crossing, named
from simpletri.driver.orders import as_order
from simpletri.driver.pieces import with_edges_together
from simpletri.driver.solver import Argument, Method, Solver
from simpletri.limits import check_clauses
from simpletri.networkx_input import Node
from simpletri.recognize import Failure, Order

Chain = list[tuple[int, int]]


def _method(
    contains: Callable[[Order], bool],
    coordinates: Callable[[Order], list[Any] | Failure],
    chains: Callable[[Order], tuple[Chain, Chain] | None],
) -> Method[Rows]:
    def refute(rows: Rows, nodes: list[Node]) -> Argument:
        found = chains(as_order(rows))
        assert found is not None
        if_red, if_blue = (named(pairs, nodes, nodes) for pairs in found)
        return Argument([v for pair in if_red + if_blue for v in pair], (if_red, if_blue))

    return Method(
        lambda rows: contains(as_order(rows)), lambda rows: coordinates(as_order(rows)), refute
    )


def _intervals_together(drawings: list[dict[Node, tuple[int, int]]]) -> IntervalModel[Any]:
    """Only the first piece has arcs. An isolated element spans everything."""
    first, *isolated = drawings
    whole = 0, max(2 * len(first) - 1, 1)
    intervals: dict[Node, Any] = first | {v: whole for piece in isolated for v in piece}
    return IntervalModel(intervals)


def _conflict(order: Order) -> tuple[Chain, Chain]:
    """Find a < b and c < d with nothing else between them: (a, d) is in conflict with (c, b)."""
    rows = order.successors
    by_size = sorted(range(len(rows)), key=lambda u: rows[u].bit_count())
    a, c = next((u, w) for u, w in pairwise(by_size) if rows[u] & ~rows[w])
    return [], [(a, highest(rows[c] & ~rows[a])), (c, highest(rows[a] & ~rows[c]))]


def _comparable(order: Order) -> Rows:
    return [a | b for a, b in zip(order.successors, order.predecessors, strict=True)]


def _segments(order: Order) -> list[tuple[int, int]] | Failure:
    conjugate = recognize.orient_complement(_comparable(order))
    return conjugate if isinstance(conjugate, Failure) else segments(order, conjugate)


def _forcing_chain(order: Order) -> tuple[Chain, Chain]:
    """Turn an odd forcing cycle of incomparable pairs into a chain of pairs."""
    walk, chain = recognize.odd_forcing_cycle(complement(_comparable(order))), []
    for a, b, c in zip(walk, walk[1:] + walk[:1], walk[2:] + walk[:2], strict=True):
        chain += [(a, b), (b, a), (c, b)] if order.predecessors[a] >> c & 1 else [(a, b)]
    return [*chain, chain[0]], [*chain, chain[0]]


LINEAR_INTERVAL = Solver(
    "linear-interval-order",
    lambda drawings: TriangleModel(crossing(drawings, (1,), (2, 2))),
    _method(
        lambda order: recognize.is_linear_interval(order, check_clauses),
        lambda order: recognize.triangles(order, check_clauses),
        recognize.refute_linear_interval,
    ),
    of_orders=True,
)
INTERVAL = Solver(
    "interval-order",
    _intervals_together,
    _method(recognize.is_interval_order, recognize.intervals, _conflict),
    pieces=with_edges_together,
    of_orders=True,
)
TWO_DIMENSIONAL = Solver(
    "two-dimensional-order",
    lambda drawings: PermutationModel(crossing(drawings, (1,), (1,))),
    _method(
        lambda order: not isinstance(recognize.orient_complement(_comparable(order)), Failure),
        _segments,
        _forcing_chain,
    ),
    of_orders=True,
)
TRAPEZOID = Solver(
    "trapezoid-order",
    lambda drawings: TrapezoidModel(crossing(drawings, (2, 2), (2, 2))),
    _method(recognize.is_trapezoid_order, recognize.trapezoids, recognize.refute_trapezoid_order),
    of_orders=True,
)
ALL = LINEAR_INTERVAL, INTERVAL, TWO_DIMENSIONAL, TRAPEZOID
