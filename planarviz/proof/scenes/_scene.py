"""A graph, a division and an incision to edit by hand."""

from __future__ import annotations

import math
import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import networkx as nx

from ..._errors import InputError
from ..._files import PathLike, read_bytes, write_atomically
from ..._numbers import Number
from ..._pictured import Pictured
from ...graph import checked, network_of
from ...trace import decode, document_of, encode, load_document
from .._configuration import Configuration
from .._steps import MODES
from .._weights import require_arcs
from ._outcome import Bench

if TYPE_CHECKING:
    from matplotlib.figure import Figure

VERSION = 1
MOST_EDGES = 5000


@dataclass(frozen=True)
class Vertex:
    name: str
    point: tuple[float, float]


@dataclass(frozen=True)
class Edge:
    """A straight line, with an arc each way. An infinite weight stands for none."""

    ends: tuple[str, str]
    weights: tuple[Number, Number]
    piece: int


@dataclass(frozen=True)
class Content:
    """All that a scene's file holds."""

    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]
    holes: tuple[tuple[str, ...], ...]
    """Faces, by their vertices, whose edges make pieces of their own."""
    s: str
    t: str
    p_i: str
    p_k: str
    incision: str

    def check(self) -> None:
        names = {vertex.name for vertex in self.vertices}
        if len(self.edges) > MOST_EDGES:
            raise InputError(f"a scene takes {MOST_EDGES:,} edges, not {len(self.edges):,}")
        if len(names) < len(self.vertices):
            raise InputError("two vertices have the same name")
        pairs = {frozenset(edge.ends) for edge in self.edges}
        if len(pairs) < len(self.edges) or any(len(pair) < 2 for pair in pairs):
            raise InputError("a scene has no loops, and no two edges with the same ends")
        if unknown := {self.s, self.t}.union(*pairs) - names:
            raise InputError(f"the graph has no vertex {min(unknown)!r}")
        sides = [set(map(frozenset, _sides(hole))) for hole in self.holes]
        if not all(hole and hole <= pairs for hole in sides):
            raise InputError("a hole is not bounded by edges of the graph")
        if not all(0 <= edge.piece < len(self.edges) for edge in self.edges):
            raise InputError("pieces are numbered from 0, and there are no more of them than edges")
        if self.incision not in MODES:
            raise InputError(f"incision must be one of {', '.join(map(repr, MODES))}")


class Scene(Pictured):
    """One step of the inner recursion, on a path of your choice. Each edit returns a new scene.

    P is the shortest path from s to t, and the green cycle is the shortest that crosses it at p_k.
    An edit that leaves no such step raises `InputError`. Start from `preset`, `load` or
    `from_graph`.
    """

    def __init__(self, content: Content, before: Scene | None = None) -> None:
        """Private. `before` is the scene of which this is an edit."""
        if not isinstance(content, Content):
            raise InputError("make a scene with proof.preset, Scene.from_graph or Scene.load")
        self._content = content
        if before and replace(before._content, p_i=content.p_i, p_k=content.p_k) == content:
            self._bench: Bench = before._bench
        else:
            content.check()
            like = before._bench if before else None
            self._bench = Bench(self.graph, content.s, content.t, content.incision, like)
        self._outcome = self._bench.outcome(content.p_i, content.p_k)
        on_P = list(map(str, self.configuration.P.vertices))
        self._content = replace(content, p_i=on_P[self.configuration.i], p_k=on_P[self._outcome.k])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Scene) and self._content == other._content

    def __hash__(self) -> int:
        return hash(self._content)

    @classmethod
    def from_graph(
        cls, G: Any, s: Hashable, t: Hashable, weight: Hashable | None = "weight"
    ) -> Scene:
        """From a simple graph whose coordinates give a drawing with no crossings.

        Names become text. Arcs with the same ``piece`` make a piece, and p_i is the middle of P.
        """
        network = network_of(G, weight)
        if network.positions is None:
            raise InputError("a scene needs coordinates for every vertex, such as pos")
        names, tail = list(map(str, network.vertices)), network.tail.tolist()
        weights: list[Number] = [math.inf] * len(tail)
        pieces: dict[Hashable, int] = {}
        piece = [0] * len(tail)
        for index, dart in enumerate(network.arc_dart.tolist()):
            weights[dart] = min(weights[dart], network.arc_weights[index])
            label = G.edges[network.arc(index)].get("piece") if isinstance(G, nx.Graph) else None
            piece[dart & ~1] = pieces.setdefault(str(label), len(pieces))
        vertices = zip(names, network.positions.tolist(), strict=True)
        edges = (
            Edge((names[tail[d]], names[tail[d + 1]]), (weights[d], weights[d + 1]), piece[d])
            for d in range(0, len(tail), 2)
        )
        points = tuple(Vertex(name, (x, y)) for name, (x, y) in vertices)
        return cls(Content(points, tuple(edges), (), str(s), str(t), "", "", "repaired"))

    @property
    def graph(self) -> nx.DiGraph:
        """A new digraph, with ``pos`` on its vertices, and ``weight`` and ``piece`` on its arcs."""
        graph = nx.DiGraph()
        graph.add_nodes_from((v.name, {"pos": v.point}) for v in self._content.vertices)
        in_holes = {frozenset(pair) for hole in self._content.holes for pair in _sides(hole)}
        for edge in self._content.edges:
            piece = -1 if frozenset(edge.ends) in in_holes else edge.piece
            for ends, weight in zip((edge.ends, edge.ends[::-1]), edge.weights, strict=True):
                if weight != math.inf or min(edge.weights) == math.inf:
                    graph.add_edge(*ends, weight=weight, piece=piece)
        return graph

    @property
    def configuration(self) -> Configuration:
        """What the algorithm finds, with the green cycle as C."""
        return self._outcome.configuration

    @property
    def survives(self) -> bool:
        """Whether the green cycle is still there after the split along C_i."""
        return not self._outcome.lost

    def moved(
        self,
        *,
        s: str | None = None,
        t: str | None = None,
        p_i: str | None = None,
        p_k: str | None = None,
    ) -> Scene:
        """With other vertices in these roles. If P changes, p_i and p_k move to its nearest."""
        given = {"s": s, "t": t, "p_i": p_i, "p_k": p_k}
        changes = {role: str(name) for role, name in given.items() if name is not None}
        for name in changes.values():
            self.configuration.plane._vertex(name)
        scene = self._with(**changes)
        for role in ("p_i", "p_k"):
            if role in changes and getattr(scene._content, role) != changes[role]:
                raise InputError(f"{role} must be a vertex of P, and {changes[role]} is not")
        return scene

    def incised(self, how: str) -> Scene:
        """With another kind of incision.

        ``"explicit"`` really cuts every piece. ``"implicit"``, ``"cover"`` and ``"repaired"`` are
        what the solvers do with ``cover=False``, ``cover="paper"`` and ``cover=True``.
        """
        return self._with(incision=how)

    def reweighed(self, weights: Mapping[tuple[str, str], Any]) -> Scene:
        """With new weights for some arcs (u, v). Infinity takes an arc away, and keeps its edge."""
        require_arcs(weights)
        new = {(str(u), str(v)): checked(weight, (u, v)) for (u, v), weight in weights.items()}
        for arc in new:
            self.configuration.plane._darts_between(*arc)
        edges = (
            replace(e, weights=(new.get(e.ends, e.weights[0]), new.get(e.ends[::-1], e.weights[1])))
            if e.ends in new or e.ends[::-1] in new
            else e
            for e in self._content.edges
        )
        return self._with(edges=tuple(edges))

    def punched(self, face: Iterable[str]) -> Scene:
        """With a hole at the face that has these vertices, or with that hole filled again.

        The graph stays as it is. The face's edges leave their piece, and make a piece of their own.
        """
        if not isinstance(face, Iterable):
            raise InputError(f"give the face as a list of its vertices, not as {face!r}")
        plane, wanted, holes = self.configuration.plane, set(map(str, face)), self._content.holes
        if kept := [hole for hole in holes if set(hole) == wanted]:
            return self._with(holes=tuple(hole for hole in holes if hole not in kept))
        found = [name for name, vertices in plane.faces.items() if set(vertices) == wanted]
        inner = [name for name in found if plane._face(name) != plane._diagram.drawing.outer_face]
        if not inner:
            raise InputError(
                "the outside is no place for a hole" if found else "no face has just these vertices"
            )
        hole = tuple(map(str, plane.faces[inner[0]]))
        sides = set(map(frozenset, _sides(hole)))
        if len({edge.piece for edge in self._content.edges if frozenset(edge.ends) in sides}) > 1:
            raise InputError("that face lies between two pieces, so it is part of a hole already")
        return self._with(holes=(*holes, hole))

    def _with(self, **changes: Any) -> Scene:
        return Scene(replace(self._content, **changes), self)

    def save(self, path: PathLike) -> None:
        """Write the scene as JSON, which every later release can load. It replaces only a scene."""
        if os.path.isfile(path) and b"planarviz-scene" not in read_bytes(path)[:80]:  # noqa: PTH113
            raise InputError(f"{os.fspath(path)} exists, and is no scene; choose another name")
        write_atomically(path, document_of("scene", VERSION, **encode(self._content)))

    @classmethod
    def load(cls, path: PathLike) -> Scene:
        """Read a scene that `save` wrote. Loading runs no code from the file."""
        return load_document(
            path, "scene", VERSION, lambda found: cls(decode(found, Content, "the scene"))
        )

    def figure(self) -> Figure:
        from ...draw import figure
        from ._picture import scene_panel

        return figure(scene_panel(self), description=repr(self), notes=repr(self))

    def __repr__(self) -> str:
        outcome = self._outcome
        return "\n".join(
            [outcome.summary, *(f"{'✓' if ok else '✗'} {text}" for ok, text in outcome.verdicts)]
        )

    def _edge_count(self) -> int:
        return len(self._content.edges)


def _sides(face: tuple[str, ...]) -> Iterable[tuple[str, str]]:
    return pairwise([*face, *face[:1]])
