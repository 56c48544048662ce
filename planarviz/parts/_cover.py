"""The Z2-homology cover of a piece, on its own."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from .._errors import InputError
from .._pictured import Pictured
from ..graph import ints
from ..structures import (
    MOST_COVERED_HOLES,
    Banks,
    Cover,
    DensePiece,
    Holes,
    Keys,
    Subpiece,
    incise_implicitly,
    seams,
)
from ._division import Piece
from ._plane import PlaneGraph, Walk, takes

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw.panels import CoverView


@dataclass(frozen=True, eq=False, repr=False)
class HomologyCover(Pictured):
    """Copies of a piece, glued along a dual path A_ℓ from its outer hole to each hole of H.

    A label is a string with a bit for each hole of H: the parity with which a walk crosses A_ℓ.
    """

    _piece: Piece
    _holes: Holes
    _bits: tuple[int, ...]

    @property
    def holes(self) -> list[int]:
        """H. The inner holes are numbered from 1."""
        return [bit + 1 for bit in self._bits]

    @property
    def labels(self) -> list[str]:
        return sorted(map(self._text, range(self._core.copies)))

    @property
    def genus(self) -> int:
        """By Euler's formula. 0 is the sphere."""
        return self._core.graph.embedding.genus

    def label(self, walk: Walk) -> str:
        """The copy in which a walk of the piece ends, if it starts in the first."""
        return self._text(self._copies_along(self._own(walk))[-1])

    def shortest_path(self, source: Hashable, target: Hashable, label: str) -> Walk:
        """The shortest walk within the piece that has this label."""
        if label not in self.labels:
            raise InputError(f"the labels are {', '.join(map(repr, self.labels))}, not {label!r}")
        corner = int(self._piece._core.graph.embedding.darts_at(self._local(source))[0])
        trail = self._core.trail(corner, self._local(target), int(label[::-1] or "0", 2))
        return Walk(self._plane, self._plane._vertex(source), ints(trail.darts()))

    def label_beside(self, path: Walk, source: Hashable, target: Hashable) -> str:
        """The label that the algorithm takes between two boundary vertices on one side of `path`.

        `path` is a shortest path across the piece, from its outer hole and back to it. The holes of
        H must lie on its other side.
        """
        ends = [self._plane._vertex(vertex) for vertex in (source, target)]
        for subpiece in self._subpieces(path):
            rows = {max(vertex, ~vertex): row for row, vertex in subpiece.vertex.items()}
            if all(end in rows for end in ends) and set(self._bits) <= set(subpiece.foreign):
                label = subpiece.label(rows[ends[0]]) ^ subpiece.label(rows[ends[1]])
                return "".join(str(label >> subpiece.foreign.index(bit) & 1) for bit in self._bits)
        raise InputError(
            f"{source!r} and {target!r} must be boundary vertices on one side of the path, with H "
            "on the other"
        )

    def figure(self, walk: Walk | None = None) -> Figure:
        """The piece beside its copies, with a walk and its lift."""
        from ..draw import figure

        darts = [] if walk is None else self._own(walk)
        return figure(self._view.piece(darts), self._view.copies(darts), description=repr(self))

    def __repr__(self) -> str:
        return (
            f"<HomologyCover for the holes {self.holes}: copies {self._core.copies}, genus "
            f"{self.genus}>"
        )

    @property
    def _plane(self) -> PlaneGraph:
        return self._piece._plane

    @property
    def _core(self) -> Cover:
        return self._holes.cover(self._bits)

    @cached_property
    def _view(self) -> CoverView:
        from ..draw.panels import CoverView

        labels = [self._text(copy) for copy in range(self._core.copies)]
        return CoverView(
            self._plane._diagram.drawing.of_part(self._piece._core.graph),
            self._holes,
            self._bits,
            labels,
        )

    def _text(self, label: int) -> str:
        return "".join(str(label >> i & 1) for i in range(len(self._bits)))

    def _local(self, name: Hashable) -> int:
        found = np.flatnonzero(self._piece._core.vertices == self._plane._vertex(name))
        if not len(found):
            raise InputError(f"the vertex {name!r} is not in the piece")
        return int(found[0])

    def _own(self, walk: Walk) -> list[int]:
        """The darts of a walk, as the piece numbers them."""
        own = {dart: i for i, dart in enumerate(self._piece._core.darts.tolist())}
        darts = self._plane._darts_of(walk).tolist()
        if not own.keys() >= set(darts):
            raise InputError("the walk leaves the piece")
        return [own[dart] for dart in darts]

    def _copies_along(self, darts: list[int]) -> list[int]:
        return np.bitwise_xor.accumulate([0, *(self._core.flips[dart] for dart in darts)]).tolist()

    def _subpieces(self, path: Walk) -> list[Subpiece]:
        holes, piece, own = self._holes, self._piece._core, self._own(path)
        embedding, darts = piece.graph.embedding, piece.darts[own].tolist()
        along = piece.vertices[embedding.tail[[*own, own[-1] ^ 1]]].tolist() if own else []
        corners = piece.open_corners[embedding.left[piece.open_corners] == holes.outer]
        corner_at = dict(
            zip(
                piece.vertices[embedding.tail[corners]].tolist(),
                piece.darts[corners].tolist(),
                strict=True,
            )
        )
        stops = [i for i, vertex in enumerate(along) if vertex in holes.row]
        if not own or not all(along[i] in corner_at for i in (0, -1, *stops)):
            raise InputError("the path must begin and end on the outer hole, and touch no other")
        if darts != holes.dense.path(holes.row[along[0]], holes.row[along[-1]]):
            raise InputError("the path must be a shortest one")
        banks = Banks(self._plane._embedding)
        for i in stops:
            starts, ends = i == 0, i == len(darts)
            banks.add(
                corner_at[along[i]] if starts else darts[i - 1] ^ 1,
                corner_at[along[i]] if ends else darts[i],
                starts,
                ends,
            )
        return incise_implicitly(holes, banks, [(along[i], along[j]) for i, j in pairwise(stops)])

    def _edge_count(self) -> int:
        return self._core.graph.embedding.edge_count


@takes(Piece, "division(...).pieces")
def homology_cover(
    piece: Piece, holes: Iterable[int] | None = None, *, seed: int | None = None
) -> HomologyCover:
    """The cover for a set H of inner `holes`, numbered from 1: by default all of them.

    The outer hole is the one with the most sides. The paths A_ℓ are short ones, or random ones if
    there is a `seed`.
    """
    embedding, faces = piece._core.graph.embedding, piece._core.holes
    if not len(faces):
        raise InputError("the piece has no holes, since it is the whole graph")
    outer = int(faces[np.argmax(embedding.dual.degree[faces])])
    inner = [face for face in faces.tolist() if face != outer]
    numbers = range(1, len(inner) + 1)
    chosen = list(numbers if holes is None else holes)
    if not all(hole in numbers for hole in chosen):
        raise InputError(f"the piece has {len(inner)} inner holes, numbered from 1, not {chosen!r}")
    if len(set(chosen)) > MOST_COVERED_HOLES:
        raise InputError(f"each hole doubles the cover, so choose at most {MOST_COVERED_HOLES}")

    paths = None
    if seed is not None:
        rng, paths = np.random.default_rng(seed), []
        for hole in inner:
            toll = rng.integers(1, 4, embedding.dart_count)
            exits = embedding.boundary(outer)
            toll[exits] *= len(toll)
            toll[rng.choice(exits)] = 1
            paths.append(seams(embedding, outer, inner, toll)[inner.index(hole)])
    keys = Keys(piece._plane._graph)
    prepared = Holes(DensePiece(piece._core, keys), keys, outer, paths)
    return HomologyCover(piece, prepared, tuple(sorted({int(hole) - 1 for hole in chosen})))
