"""From what a user calls a vertex, an arc or a face, to its number in a diagram."""

from __future__ import annotations

import numbers
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from .._errors import InputError, as_list
from ..graph import face_name
from ._diagram import Diagram
from .geometry import is_faithful


@dataclass(frozen=True, eq=False)
class Names:
    diagram: Diagram
    vertices: Mapping[Hashable, int]
    keyed: Mapping[Hashable, int] = field(default_factory=dict)
    """The dart of each (u, v, key) of a multigraph."""
    is_planar: bool = True
    is_recorded: bool = False
    """Whether the vertices are called by the numbers that events use."""

    @cached_property
    def faces(self) -> dict[Hashable, int]:
        """Each by its name, and by its number alone."""
        drawing, embedding = self.diagram.drawing, self.diagram.drawing.embedding
        if self.diagram.primal:
            raise InputError("the faces of the dual are the graph's vertices; use its own layout")
        if not self.is_planar:
            raise InputError("the graph is not planar, so it has no faces and no dual")
        if not embedding.edge_count:
            raise InputError("the graph has no edge, so it has no faces to draw")
        if len(np.unique(embedding.components()[embedding.tail])) > 1:
            raise InputError("faces need a connected graph; lay out one component of this one")
        if not is_faithful(drawing):
            raise InputError(
                "edges cross in this drawing, or a loop finds no room, so it shows no faces; give "
                "other coordinates, such as pos=networkx.planar_layout(G)"
            )
        faces = range(embedding.face_count)
        return {name: face for face in faces for name in (face, face_name(face))}

    def dual(self) -> Names:
        faces = self.faces  # which fails first, if there is no dual to draw
        return Names(self.diagram.dual, faces)

    def face(self, name: Any) -> int:
        try:
            return self.faces[name]
        except (KeyError, TypeError):
            last = face_name(self.diagram.drawing.embedding.face_count - 1)
            raise InputError(
                f"the graph has no face {name!r}; its faces are f0 to {last}"
            ) from None

    def vertex(self, name: Any) -> int:
        try:
            return self.vertices[name]
        except (KeyError, TypeError):
            message = f"the graph has no vertex {name!r}"
            if self.diagram.primal:
                message = f"the dual has no vertex {name!r}; it has f0 to {self.diagram.names[-1]}"
            elif self.is_recorded:
                message += "; a layout of a trace takes the numbers that events use"
            raise InputError(message) from None

    def dart(self, arc: Any) -> int:
        embedding, weights = self.diagram.drawing.embedding, self.diagram.weights
        if isinstance(arc, numbers.Integral):
            return _original(int(arc), embedding.dart_count, "dart")
        if not isinstance(arc, tuple | list) or len(arc) not in (2, 3):
            raise InputError(f"expected an arc (u, v), or the number of a dart, not {arc!r}")
        tail, head = self.vertex(arc[0]), self.vertex(arc[1])
        if len(arc) == 3 and not isinstance(arc[2], Mapping):  # networkx may add the attributes
            if not isinstance(arc[2], Hashable) or tuple(arc) not in self.keyed:
                raise InputError(f"the graph has no arc {arc!r}, in the form (u, v, key)")
            return self.keyed[tuple(arc)]
        darts = [d for d in embedding.darts_at(tail).tolist() if embedding.head[d] == head]
        if not darts:
            raise InputError(f"no edge joins {arc[0]!r} and {arc[1]!r}")
        if self.diagram.primal and len({dart >> 1 for dart in darts}) > 1:
            raise InputError(
                f"several dual edges join {arc[0]!r} and {arc[1]!r}; name the one that crosses an "
                "arc by its number, which layout.dart(u, v) gives"
            )
        return min(darts, key=lambda dart: (not weights[dart], min(weights[dart], default=0), dart))

    def edge(self, edge: Any) -> int:
        if isinstance(edge, numbers.Integral):
            return _original(int(edge), self.diagram.drawing.embedding.edge_count, "edge")
        return self.dart(edge) >> 1

    def list_of_pairs(self, things: Iterable[Any], what: str) -> list[Any]:
        """Where vertices are integers, one arc could be taken for the numbers of two darts."""
        has_own_names = not self.is_recorded and self.diagram.primal is None
        is_pair = has_own_names and isinstance(things, tuple) and len(things) == 2
        if is_pair and all(isinstance(v, numbers.Integral) and v in self.vertices for v in things):
            raise _not_a_list(things, what)
        return list_of(things, what)


def list_of(things: Iterable[Any], what: str) -> list[Any]:
    if isinstance(things, str):
        raise _not_a_list(things, what)
    return as_list(things, what)


def _not_a_list(thing: object, what: str) -> InputError:
    return InputError(f"expected a list of {what}, such as [{thing!r}], not {thing!r}")


def _original(number: int, count: int, kind: str) -> int:
    """Events write ``~x`` for the copy of x on the right bank of an incision."""
    if not -count <= number < count:
        raise InputError(f"the graph has the {kind}s 0 to {count - 1}, not {number}")
    return ~number if number < 0 else number
