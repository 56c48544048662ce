"""A graph, a division and an incision to edit by hand."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from ..._axes import AxesLike
from ..._errors import InputError
from ..._facade import Facade, core_of, facade_of
from ..._files import PathLike, read_bytes, write_atomically
from ...draw import arranged
from ...graph import checked
from ...trace import decode, document_of, encode, load_document
from .._configuration import Configuration
from .._weights import require_arcs
from ._content import Content, sides_of
from ._outcome import SceneCore
from ._picture import scene_panel

VERSION = 1


class Scene(Facade[SceneCore]):
    """One step of the inner recursion, on a path of your choice. Each edit returns a new scene.

    P is the shortest path from s to t, and the green cycle is the shortest that crosses it at p_k.
    An edit that leaves no such step raises `InputError`. Start from `preset`, `load` or
    `from_graph`.
    """

    def __init__(self, content: Content, before: Scene | None = None) -> None:
        """Private. `before` is the scene of which this is an edit."""
        if not isinstance(content, Content):
            raise InputError("make a scene with proof.preset, Scene.from_graph or Scene.load")
        super().__init__(SceneCore(content, None if before is None else core_of(before)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Scene) and self._core.content == core_of(other).content

    def __hash__(self) -> int:
        return hash(self._core.content)

    @classmethod
    def from_graph(
        cls, G: Any, s: Hashable, t: Hashable, weight: Hashable | None = "weight"
    ) -> Scene:
        """From a simple graph whose coordinates give a drawing with no crossings.

        Names become text. Arcs with the same ``piece`` make a piece, and p_i is the middle of P.
        """
        return cls(Content.of_graph(G, s, t, weight))

    @property
    def graph(self) -> nx.DiGraph:
        """A new digraph, with ``pos`` on its vertices, and ``weight`` and ``piece`` on its arcs."""
        return self._core.content.graph()

    @property
    def configuration(self) -> Configuration:
        """What the algorithm finds, with the green cycle as C."""
        return facade_of(self._core.outcome.whole, Configuration)

    @property
    def survives(self) -> bool:
        """Whether the green cycle is still there after the split along C_i."""
        return not self._core.outcome.lost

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
            self._core.plane.vertex(name)
        scene = self._with(**changes)
        content = core_of(scene).content
        for role, nearest in (("p_i", content.p_i), ("p_k", content.p_k)):
            if role in changes and nearest != changes[role]:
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
            self._core.plane.darts_between(*arc)
        edges = (
            replace(e, weights=(new.get(e.ends, e.weights[0]), new.get(e.ends[::-1], e.weights[1])))
            if e.ends in new or e.ends[::-1] in new
            else e
            for e in self._core.content.edges
        )
        return self._with(edges=tuple(edges))

    def punched(self, face: Iterable[str]) -> Scene:
        """With a hole at the face that has these vertices, or with that hole filled again.

        The graph stays as it is. The face's edges leave their piece, and make a piece of their own.
        """
        if not isinstance(face, Iterable):
            raise InputError(f"give the face as a list of its vertices, not as {face!r}")
        plane, wanted, holes = self._core.plane, set(map(str, face)), self._core.content.holes
        if kept := [hole for hole in holes if set(hole) == wanted]:
            return self._with(holes=tuple(hole for hole in holes if hole not in kept))
        faces = plane.named_faces()
        found = [name for name, vertices in faces.items() if set(vertices) == wanted]
        inner = [name for name in found if plane.face(name) != plane.outer_face]
        if not inner:
            raise InputError(
                "the outside is no place for a hole" if found else "no face has just these vertices"
            )
        hole = tuple(map(str, faces[inner[0]]))
        sides = set(map(frozenset, sides_of(hole)))
        if (
            len({edge.piece for edge in self._core.content.edges if frozenset(edge.ends) in sides})
            > 1
        ):
            raise InputError("that face lies between two pieces, so it is part of a hole already")
        return self._with(holes=(*holes, hole))

    def _with(self, **changes: Any) -> Scene:
        return Scene(replace(self._core.content, **changes), self)

    def save(self, path: PathLike) -> None:
        """Write the scene as JSON, which every later release can load. It replaces only a scene."""
        if os.path.isfile(path) and b"planarviz-scene" not in read_bytes(path)[:80]:  # noqa: PTH113
            raise InputError(f"{os.fspath(path)} exists, and is no scene; choose another name")
        write_atomically(path, document_of("scene", VERSION, **encode(self._core.content)))

    @classmethod
    def load(cls, path: PathLike) -> Scene:
        """Read a scene that `save` wrote. Loading runs no code from the file."""
        return load_document(
            path, "scene", VERSION, lambda found: cls(decode(found, Content, "the scene"))
        )

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return arranged(
            [scene_panel(self._core)], description=repr(self), notes=repr(self), ax=ax, theme=theme
        )

    def __repr__(self) -> str:
        outcome = self._core.outcome
        return "\n".join(
            [outcome.summary, *(f"{'✓' if ok else '✗'} {text}" for ok, text in outcome.verdicts)]
        )
