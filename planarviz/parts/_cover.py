"""The Z2-homology cover of a piece, on its own."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from numbers import Integral
from typing import TYPE_CHECKING

import numpy as np

from .._axes import AxesLike
from .._errors import InputError, as_list
from .._facade import Facade, core_of
from ..graph import Embedding
from ..structures import (
    MOST_COVERED_HOLES,
    Banks,
    Cover,
    DensePiece,
    Holes,
    Keys,
    Subpiece,
    incise_implicitly,
    original_vertex,
    seams,
)
from ._division import Piece, PieceCore
from ._plane import Walk, WalkCore
from ._takes import takes

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw.panels import CoverView


@dataclass(frozen=True, eq=False, repr=False)
class CoverCore:
    """Copies are numbered, and bit n of a copy's number belongs to hole n of H."""

    piece: PieceCore
    holes: Holes
    bits: tuple[int, ...]
    """H, as places among the inner holes."""

    @classmethod
    def of(
        cls,
        piece: PieceCore,
        outer: int,
        hole_numbers: Iterable[int],
        paths: list[list[int]] | None = None,
    ) -> CoverCore:
        """`paths` are the A_ℓ, as the local darts that each crosses. By default they are short."""
        keys = Keys(piece.plane.graph)
        holes = Holes(DensePiece(piece.structure, keys), keys, outer, paths)
        return cls(piece, holes, ()).for_holes(hole_numbers)

    def for_holes(self, hole_numbers: Iterable[int]) -> CoverCore:
        """For another H, with the same paths A_ℓ."""
        return replace(self, bits=tuple(sorted({int(number) - 1 for number in hole_numbers})))

    def rerouted(self, seed: int) -> CoverCore:
        """For the same H, with random paths A_ℓ."""
        return _cover_of(self.piece, self.hole_numbers, seed)

    @property
    def hole_numbers(self) -> list[int]:
        """H, with the inner holes numbered from 1."""
        return [bit + 1 for bit in self.bits]

    @property
    def structure(self) -> Cover:
        return self.holes.cover(self.bits)

    @property
    def embedding(self) -> Embedding:
        """That of all the copies, glued together."""
        return self.structure.graph.embedding

    @property
    def edge_count(self) -> int:
        return self.embedding.edge_count

    @property
    def labels(self) -> list[str]:
        return sorted(map(self.label_of_copy, range(self.structure.copies)))

    @cached_property
    def view(self) -> CoverView:
        from ..draw.covers import SlitPiece
        from ..draw.panels import CoverView

        holes, drawing = self.holes, self.piece.plane.drawing.of_part(self.piece.structure.graph)
        slit = SlitPiece(drawing, holes.outer, holes.inner, {b: holes.seams[b] for b in self.bits})
        return CoverView(slit, list(map(str, self.piece.subgraph.names)))

    def local_darts(self, walk: WalkCore) -> list[int]:
        return self.piece.local_darts(walk.darts)

    def flips_along(self, local_darts: Iterable[int]) -> list[int]:
        """For each dart, the bits of the paths A_ℓ that it crosses."""
        return [self.structure.flips[dart] for dart in local_darts]

    def copies_along(self, local_darts: Iterable[int]) -> list[int]:
        """The copy of each vertex of a walk's lift, which starts in the first."""
        return np.bitwise_xor.accumulate([0, *self.flips_along(local_darts)]).tolist()

    def label_of_copy(self, copy: int) -> str:
        return "".join(str(copy >> n & 1) for n in range(len(self.bits)))

    def label_of(self, local_darts: Iterable[int]) -> str:
        return self.label_of_copy(self.copies_along(local_darts)[-1])

    def shortest_path(self, source: Hashable, target: Hashable, label: str) -> WalkCore:
        piece, copy = self.piece, int(label[::-1] or "0", 2)
        corner = int(piece.embedding.darts_at(piece.local_vertex(source))[0])
        trail = self.structure.trail(corner, piece.local_vertex(target), copy)
        return piece.plane.walk(trail.darts(), piece.plane.vertex(source))

    def label_beside(self, path: WalkCore, source: Hashable, target: Hashable) -> str:
        ends = [path.plane.vertex(name) for name in (source, target)]
        for subpiece in self._subpieces(path):
            rows = {original_vertex(vertex): row for row, vertex in subpiece.vertex.items()}
            if all(end in rows for end in ends) and set(self.bits) <= set(subpiece.foreign):
                label = subpiece.label(rows[ends[0]]) ^ subpiece.label(rows[ends[1]])
                return "".join(str(label >> subpiece.foreign.index(bit) & 1) for bit in self.bits)
        raise InputError(
            f"{source!r} and {target!r} must be boundary vertices on one side of the path, with H "
            "on the other"
        )

    def _subpieces(self, path: WalkCore) -> list[Subpiece]:
        """What the algorithm's implicit incision along `path` makes of the piece."""
        holes, darts, along = self.holes, path.darts.tolist(), path.vertices
        corners = self.piece.corners_on(holes.outer).tolist()
        corner_at = dict(zip(path.plane.tails(corners), corners, strict=True))
        stops = [n for n, vertex in enumerate(along) if vertex in holes.row]
        if not self.local_darts(path) or not all(along[n] in corner_at for n in (0, -1, *stops)):
            raise InputError("the path must begin and end on the outer hole, and touch no other")
        if darts != holes.dense.path(holes.row[along[0]], holes.row[along[-1]]):
            raise InputError("the path must be a shortest one")
        banks = Banks(path.plane.embedding)
        for n in stops:
            starts, ends = n == 0, n == len(darts)
            back = corner_at[along[n]] if starts else darts[n - 1] ^ 1
            ahead = corner_at[along[n]] if ends else darts[n]
            banks.add(back, ahead, starts, ends)
        return incise_implicitly(holes, banks, [(along[m], along[n]) for m, n in pairwise(stops)])


class HomologyCover(Facade[CoverCore]):
    """Copies of a piece, glued so that the copy in which a walk ends tells how it passed the holes.

    `homology_cover` makes one, for a set H of inner holes. A dual path leads from the outer hole to
    each hole of H. A *label* is a string with a bit for each of those paths, which is 1 for a walk
    that crosses the path an odd number of times. There is a copy of the piece for each label, and
    crossing a path leads to the copy whose label differs in that bit.

    Attributes
    ----------
    holes : list of int
        The set H. The inner holes are numbered from 1.
    labels : list of str
        The labels of all the copies, in order. There are 2ᵏ for k holes.
    genus : int
        The number of handles of the surface that the copies form, by Euler's formula. It is 0, the
        sphere, for up to two holes.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import gallery, parts
    >>> G = gallery.lakeland(2)
    >>> plane = parts.embed(G)
    >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    >>> land = max(pieces, key=lambda piece: len(piece.holes))
    >>> cover = parts.homology_cover(land)
    >>> cover.holes, cover.labels, cover.genus
    ([1, 2], ['00', '01', '10', '11'], 0)
    """

    @property
    def holes(self) -> list[int]:
        """The set H.

        The inner holes are numbered from 1.
        """
        return self._core.hole_numbers

    @property
    def labels(self) -> list[str]:
        """The labels of all the copies, in order.

        There are 2ᵏ for k holes.
        """
        return self._core.labels

    @property
    def genus(self) -> int:
        """The number of handles of the surface that the copies form, by Euler's formula.

        It is 0, the sphere, for up to two holes.
        """
        return self._core.embedding.genus

    def label(self, walk: Walk) -> str:
        """Tell in which copy a walk ends, if it starts in the copy whose bits are all 0.

        Parameters
        ----------
        walk : Walk
            A walk in the whole graph that stays within the piece.

        Returns
        -------
        str
            The label, with a bit for each hole of H. For a closed walk, the bit is 1 if the walk
            goes round that hole an odd number of times.

        Raises
        ------
        InputError
            If `walk` is not a walk in that graph, or leaves the piece.

        Examples
        --------
        Twice round a lake has the same label as not going round it at all.

        >>> import networkx as nx
        >>> from planarviz import gallery, parts
        >>> G = gallery.lakeland(2)
        >>> plane = parts.embed(G)
        >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
        >>> land = max(pieces, key=lambda piece: len(piece.holes))
        >>> cover = parts.homology_cover(land)
        >>> lap = [(2, 2), (3, 2), (3, 3), (2, 3), (1, 3), (1, 2)]
        >>> [cover.label(parts.walk(plane, laps * lap + [(2, 2)])) for laps in (0, 1, 2)]
        ['00', '10', '00']
        """
        return self._core.label_of(self._local_darts(walk))

    def shortest_path(self, source: Hashable, target: Hashable, label: str) -> Walk:
        """Find the shortest walk within the piece that has a given label.

        Parameters
        ----------
        source : hashable
            The vertex of the piece at which the walk starts.
        target : hashable
            The vertex of the piece at which it ends.
        label : str
            One of the `labels`, such as ``"01"``.

        Returns
        -------
        Walk
            The walk, in the whole graph. It is a path in the cover, but may repeat vertices of the
            piece.

        Raises
        ------
        InputError
            If `label` is unknown, or if `source` or `target` is not in the piece.

        Examples
        --------
        >>> import networkx as nx
        >>> from planarviz import gallery, parts
        >>> G = gallery.lakeland(2)
        >>> plane = parts.embed(G)
        >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
        >>> land = max(pieces, key=lambda piece: len(piece.holes))
        >>> cover = parts.homology_cover(land)
        >>> {label: cover.shortest_path((6, 6), (1, 6), label).length for label in cover.labels}
        {'00': 45, '01': 39, '10': 81, '11': 71}
        """
        if label not in self.labels:
            raise InputError(f"the labels are {', '.join(map(repr, self.labels))}, not {label!r}")
        return Walk(self._core.shortest_path(source, target, label))

    def label_beside(self, path: Walk, source: Hashable, target: Hashable) -> str:
        """Give the label that the algorithm takes between two vertices on one side of a path.

        It is the label of every walk between them that stays on their side. The shortest walk with
        that label may stray across the path, but goes round each hole beyond it an even number of
        times, if at all (sections 3.1 and 4.5 of the paper).

        Parameters
        ----------
        path : Walk
            A shortest path within the piece, which begins and ends on the outer hole and touches no
            other. The holes of H must all lie on one side of it.
        source : hashable
            A boundary vertex on the other side.
        target : hashable
            Another boundary vertex on that other side.

        Returns
        -------
        str
            The label, with a bit for each hole of H.

        Raises
        ------
        InputError
            If `path` is not such a path, or if the vertices and the holes do not lie as described.

        Examples
        --------
        >>> import networkx as nx
        >>> from planarviz import gallery, parts
        >>> G = gallery.lakeland(2)
        >>> plane = parts.embed(G)
        >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
        >>> land = max(pieces, key=lambda piece: len(piece.holes))
        >>> cover = parts.homology_cover(land)
        >>> road = parts.shortest_path(plane, (0, 4), (7, 4))
        >>> cover.label_beside(road, (6, 6), (1, 6))
        '00'
        """
        return self._core.label_beside(self._core.piece.plane.own_walk(path), source, target)

    def figure(
        self, walk: Walk | None = None, *, ax: AxesLike | None = None, theme: str = "screen"
    ) -> Figure:
        """Draw the piece and its cover, in two panels.

        For one or two holes, the cover is drawn with no crossings. For three it is a torus, which
        is drawn as a patch whose opposite sides are glued. For more, its copies lie apart.

        Parameters
        ----------
        walk : Walk, default None
            A walk within the piece, to draw there and in the copies through which it passes (its
            *lift*).
        ax : matplotlib.axes.Axes or list of Axes, default None
            The Axes to draw into, or a list with one for each panel. None makes a new figure.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours and the type to draw with.

        Returns
        -------
        matplotlib.figure.Figure
            The picture. A notebook shows it, and ``savefig`` writes it to a file. The label of a
            new figure describes it in words.

        Raises
        ------
        InputError
            If `walk` is not a walk in the whole graph, or leaves the piece. Also if the theme is
            unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> import networkx as nx
        >>> from planarviz import gallery, parts
        >>> G = gallery.lakeland(2)
        >>> plane = parts.embed(G)
        >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
        >>> land = max(pieces, key=lambda piece: len(piece.holes))
        >>> parts.homology_cover(land, holes=[1]).figure().get_label()
        '<HomologyCover for the holes [1]: copies 2, genus 0>'
        """
        from ..draw import figure

        darts = [] if walk is None else self._local_darts(walk)
        view = self._core.view
        start = int(self._core.piece.embedding.tail[darts[0]]) if darts else None
        panels = view.piece(darts), view.cover(start, darts)
        return figure(*panels, description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return (
            f"<HomologyCover for the holes {self.holes}: copies {len(self.labels)}, genus "
            f"{self.genus}>"
        )

    def _local_darts(self, walk: Walk) -> list[int]:
        return self._core.local_darts(self._core.piece.plane.own_walk(walk))


@takes(Piece, "division(...).pieces")
def homology_cover(
    piece: Piece, holes: Iterable[int] | None = None, *, seed: int | None = None
) -> HomologyCover:
    """Build the ℤ₂-homology cover of a piece, for some of its holes.

    The cover has 2ᵏ copies of the piece for k holes. They are glued along a dual path from the
    outer hole to each of the k, so that a shortest path in the cover is the shortest walk in the
    piece that passes the holes with given parities. The paper uses it to keep fingers from
    enclosing holes (sections 3.1 and 4.5). It cannot tell twice round a hole from not at all, so
    the solvers use it only with ``cover="paper"``.

    Parameters
    ----------
    piece : Piece
        One of the ``pieces`` of a `Division`. Its *outer* hole is the one with the most sides.
    holes : iterable of int, default None
        The set H of at most eight inner holes, which are numbered from 1. None takes them all.
    seed : int, default None
        A seed from which to route the dual paths at random. None takes short paths.

    Returns
    -------
    HomologyCover
        The cover, which gives the ``label`` of a walk and the ``shortest_path`` for a label.

    Raises
    ------
    InputError
        If `piece` is not a `Piece` or has no holes, or if `holes` has an unknown number or more
        than eight.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import gallery, parts
    >>> G = gallery.lakeland(2)
    >>> plane = parts.embed(G)
    >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    >>> land = max(pieces, key=lambda piece: len(piece.holes))
    >>> parts.homology_cover(land)
    <HomologyCover for the holes [1, 2]: copies 4, genus 0>
    >>> parts.homology_cover(land, holes=[2]).labels
    ['0', '1']
    """
    return HomologyCover(_cover_of(core_of(piece), holes, seed))


def _cover_of(piece: PieceCore, holes: Iterable[int] | None, seed: int | None) -> CoverCore:
    if not piece.holes:
        raise InputError("the piece has no holes, since it is the whole graph")
    sides = piece.embedding.dual.degree
    outer = max(piece.holes, key=lambda hole: sides[hole])
    inner = [hole for hole in piece.holes if hole != outer]
    numbers = range(1, len(inner) + 1)
    chosen = as_list(numbers if holes is None else holes, "holes")
    if not all(hole in numbers for hole in chosen):
        raise InputError(f"the piece has {len(inner)} inner holes, numbered from 1, not {chosen!r}")
    if len(set(chosen)) > MOST_COVERED_HOLES:
        raise InputError(f"each hole doubles the cover, so choose at most {MOST_COVERED_HOLES}")
    if seed is not None and not (isinstance(seed, Integral) and seed >= 0):
        raise InputError(f"seed must be a whole number from 0 up, not {seed!r}")
    paths = None if seed is None else _random_seams(piece.embedding, outer, inner, seed)
    return CoverCore.of(piece, outer, chosen, paths)


def _random_seams(embedding: Embedding, outer: int, inner: list[int], seed: int) -> list[list[int]]:
    """Each is the cheapest under random tolls, which leave one cheap way out of the outer hole."""
    rng, paths, exits = np.random.default_rng(seed), [], embedding.boundary(outer)
    for number in range(len(inner)):
        toll = rng.integers(1, 4, embedding.dart_count)
        toll[exits] *= len(toll)
        toll[rng.choice(exits)] = 1
        paths.append(seams(embedding, outer, inner, toll)[number])
    return paths
