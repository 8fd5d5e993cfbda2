"""A graph as the driver sees it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import compress
from typing import Any

from simpletri.bits import Rows
from simpletri.certificates.obstruction import Obstruction
from simpletri.driver.assembly import named
from simpletri.driver.pieces import components, probes, read_rows
from simpletri.driver.solver import Piece, Solver, read_piece
from simpletri.lists import Lists
from simpletri.networkx_input import Adjacency, Node


@dataclass(slots=True)
class GraphInput:
    """A graph, to be read for one solver."""

    adjacency: Adjacency
    solver: Solver

    def pieces(self) -> list[list[Node]]:
        """Return unions of components that can be solved apart."""
        return self.solver.pieces(components(self.adjacency))

    def probes(self, piece: list[Node]) -> Iterator[Adjacency]:
        """Yield growing balls at the start of a piece."""
        return probes(self.adjacency, piece)

    def read(self, adjacency: Adjacency, nodes: list[Node]) -> Piece:
        """Read a piece, or a probe with its own adjacency."""
        return read_piece(adjacency, nodes, self.solver)

    def obstruction(self, piece: Piece, *, is_minimal: bool) -> Obstruction[Any] | None:
        """Prove a non-member to be one, which may fail unless it `is_minimal`."""
        nodes, solver, argument = piece.nodes, self.solver, None
        graph = piece.as_lists()
        if solver.on_lists and (piece.method is solver.on_lists or piece.is_large_and_sparse()):
            argument = solver.on_lists.refute(graph, nodes)
            if not (argument or is_minimal):  # the complement is too large to search on bit rows
                return None
        if not (argument := argument or solver.on_rows.refute(_rows(graph), nodes)):
            return None
        is_used = list(map(set(argument.nodes).__contains__, nodes))
        used = compress(enumerate(graph), is_used)
        edges = [(u, v) for u, row in used for v in sorted(row) if u < v and is_used[v]]
        return Obstruction(
            solver.name, compress(nodes, is_used), named(edges, nodes, nodes), *argument.fields
        )


def _rows(graph: Lists) -> Rows:
    vertices = range(len(graph))
    return read_rows(dict(enumerate(graph)), vertices, vertices)
