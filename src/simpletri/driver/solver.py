"""What a class supplies, and the choice between the two forms of the algorithm."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar, cast

from simpletri.bits import Rows, members
from simpletri.driver.pieces import SMALL, packed, read_lists, read_rows
from simpletri.limits import COMPONENT
from simpletri.lists import Lists
from simpletri.networkx_input import Adjacency, Node
from simpletri.recognize import Failure

G = TypeVar("G")


class Argument(NamedTuple):
    """A proof, and the nodes that it speaks of."""

    nodes: Iterable[Node]
    fields: tuple[Any, Any]
    """For a graph, the proof and whether it is about the complement. For an order, two chains."""


@dataclass(frozen=True)
class Method(Generic[G]):
    """How a class treats one piece in the form G: bit rows or lists."""

    decide: Callable[[G], bool]
    coordinates: Callable[[G], list[Any] | Failure]
    """Say where each vertex lies in a model."""
    refute: Callable[[G, list[Node]], Argument | None]
    """Prove a non-member to be one, in these labels. It may fail on one that is not minimal."""


@dataclass(frozen=True)
class Solver:
    """What a module in `classes` supplies for its class."""

    name: str
    assemble: Callable[[list[dict[Node, Any]]], Any]
    """Make the model of the disjoint union of the pieces, from their coordinates."""
    on_rows: Method[Rows]
    on_lists: Method[Lists] | None = None
    pieces: Callable[[list[list[Node]]], list[list[Node]]] = packed
    """Group the connected components into pieces that can be solved apart."""
    of_orders: bool = False


@dataclass(slots=True)
class Piece:
    """A part of the input on 0, ..., n - 1, with its labels and the method for its form."""

    nodes: list[Node]
    graph: Any
    method: Method[Any]

    def is_member(self) -> bool:
        """Tell whether the piece is in the class."""
        return self.method.decide(self.graph)

    def as_lists(self) -> Lists:
        """Return the graph as lists, whichever form it has."""
        if self.graph and isinstance(self.graph[0], int):
            return [tuple(members(row)) for row in self.graph]
        return cast(Lists, self.graph)

    def is_large_and_sparse(self) -> bool:
        """Tell whether the graph is not small, and under a quarter of its pairs are edges."""
        if (n := len(self.nodes)) <= SMALL:
            return False
        size = int.bit_count if isinstance(self.graph[0], int) else len
        return 4 * sum(map(size, self.graph)) < n * n


def suits_lists(adjacency: Adjacency, nodes: list[Node]) -> bool:
    """Choose the form for a piece, from its size and its density.

    A vertex costs bit rows time in proportion to n, and lists in proportion to its degree.
    """
    if (n := len(nodes)) <= SMALL:
        return False
    degrees = n + sum(map(len, map(adjacency.__getitem__, nodes)))
    return n * n > 200 * degrees or n > COMPONENT.value()


def read_piece(adjacency: Adjacency, nodes: list[Node], solver: Solver) -> Piece:
    """Read a union of components of a graph, in the form that suits it."""
    if solver.on_lists and suits_lists(adjacency, nodes):
        return Piece(nodes, read_lists(adjacency, nodes), solver.on_lists)
    return Piece(nodes, read_rows(adjacency, nodes, nodes), solver.on_rows)
