"""The picture of an implicit incision: the subpieces draw apart, and foreign holes stand out."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property

import networkx as nx
import numpy as np
import shapely

from .. import trace as ev
from .._words import count, listed, sub
from ..draw import PIECE_COLOURS, Labeller, Mark, Sheet, outlines_of
from ..draw.geometry import Drawing, Opening, point_along, signed_area, unit
from ..draw.panels import moving
from ..graph import LEFT, RIGHT, Floats, Route, ints
from ._fit import require
from ._land import Land, faces_within

_MOST_NAMES = 5
_BAND = 16  # points
_ROLES = [f"piece-{n}" for n, colour in enumerate(PIECE_COLOURS) if colour != "pink"]
"""For a subpiece that needs a new colour. Pink would be taken for the rim of a foreign hole."""


class Subpieces:
    """What a `DenseIncised` says of them. Holes are h_1, h_2, ... for the whole incision."""

    def __init__(self, event: ev.DenseIncised, drawing: Drawing, sheet: Sheet, land: Land) -> None:
        pieces, subpieces = range(len(land.pieces)), range(len(event.subpieces))
        require(
            len(event.piece_of) == len(subpieces)
            and all(event.subpieces)
            and all(piece in pieces for piece in (*event.piece_of, *event.cut_open))
            and len(event.foreign_to) == len(event.foreign_holes)
            and all(subpiece in subpieces for subpiece in event.foreign_to),
            "has subpieces that do not fit its pieces",
        )
        require(all(rim and min(rim) >= 0 for rim in event.foreign_holes), "has a hole with no rim")
        self.event, self._drawing, self._sheet, self._land = event, drawing, sheet, land
        self._rims = list(dict.fromkeys(event.foreign_holes))
        self.foreign = [
            hole_shading("foreign-hole", drawing.walk(rim), sheet) for rim in self._rims
        ]
        """These marks stay on show throughout the incision."""
        self._names = {number: n for n, number in enumerate(self._worth_a_name(), start=1)}

    def _worth_a_name(self) -> list[int]:
        """Many a subpiece is only a stretch of P. Those come last, and only if there is room."""
        event, along = self.event, {dart >> 1 for dart in self.event.path}
        holed = sorted(set(event.foreign_to))
        real = [
            number
            for number, edges in enumerate(event.subpieces)
            if number in holed or not along.issuperset(max(e, ~e) for e in edges)
        ]
        if len(event.subpieces) <= _MOST_NAMES:
            return list(dict.fromkeys([*real, *range(len(event.subpieces))]))
        return real if len(real) <= _MOST_NAMES else holed

    def edges_of(self, subpiece: int) -> list[int]:
        require(0 <= subpiece < len(self.event.subpieces), "names a subpiece that is not there")
        return [max(edge, ~edge) for edge in self.event.subpieces[subpiece]]

    def piece_of(self, subpiece: int) -> list[int]:
        """The edges of its whole piece."""
        self.edges_of(subpiece)
        return self._land.pieces[self.event.piece_of[subpiece]].tolist()

    def way_within(self, subpiece: int, start: int, end: int) -> list[int]:
        """The fewest darts that join two of its vertices, even against its arcs."""
        tail, graph = self._drawing.embedding.tail, nx.DiGraph()
        for dart in (2 * edge + back for edge in self.edges_of(subpiece) for back in (0, 1)):
            graph.add_edge(int(tail[dart]), int(tail[dart ^ 1]), dart=dart)
        require(
            start in graph and end in graph and nx.has_path(graph, start, end),
            "has a path whose ends its subpiece does not join",
        )
        tour = nx.shortest_path(graph, start, end)
        return [graph.edges[pair]["dart"] for pair in nx.utils.pairwise(tour)]

    def name(self, subpiece: int) -> str:
        return sub("Q", self._names[subpiece]) if subpiece in self._names else "Q"

    def hole_number(self, rim: Sequence[int]) -> int:
        require(tuple(rim) in self._rims, "names a hole that its incision does not")
        return self._rims.index(tuple(rim)) + 1

    def hole_name(self, rim: Sequence[int]) -> str:
        return sub("h", self.hole_number(rim))

    def story(self, flaw: str, has_cover: bool) -> str:
        """How the pieces were cut. `flaw` is empty for the repaired version."""
        event, words = self.event, "Cut along P."
        if event.subpieces:
            words = (
                f"P cuts {count(len(set(event.piece_of)), 'piece')} into "
                f"{len(event.subpieces):,} subpieces, but we only share out their boundary "
                "vertices (edged in black)."
            )
        elif event.implicit:  # an older trace does not list the subpieces
            words += f" In {count(event.implicit, 'piece')} that shares out the boundary vertices."
        if event.explicit:
            colour = " (dark grey)" * bool(event.cut_open)
            words += (
                f" We really cut {count(event.explicit, 'piece')}{colour}, where P ends or joins "
                "two holes."
            )
        if event.foreign_holes:
            holed = sorted(set(event.foreign_to))
            holes = _and(list(map(self.hole_name, self._rims)))
            names = _and(list(map(self.name, holed)))
            is_one = len(self._rims) == 1
            words += (
                f" The pink {'hole' if is_one else 'holes'} {holes} {'is' if is_one else 'are'} "
                f"foreign to {names}, since P lies between them."
            )
            subject = "that subpiece" if len(holed) == 1 else "each such subpiece"
        elif number := event.rebuilt or event.covered:
            words += f" A hole lies beyond P from {count(number, 'subpiece')}."
            subject = "that subpiece" if number == 1 else "each of those"
        else:
            return words
        if not flaw:
            return f"{words} So {subject} is cut out and measured again, with no cover."
        if has_cover:
            return f"{words} So {subject} takes its distances from a cover."
        return f"{words} With no cover, {subject} ignores it."

    def parting(self, labels: Labeller) -> list[Mark]:
        """Subpieces are in colour. Pieces that are really cut are dark grey."""
        event, opening = self.event, self._opening
        along = {dart >> 1 for dart in event.path}
        opened = [e for piece in event.cut_open for e in self._land.pieces[piece].tolist()]
        opened += [~edge for edge in opened if edge in along]
        parts = [
            moving(role, opening, edges)
            for role, edges in zip(self._colours(), event.subpieces, strict=True)
        ]
        marks = [moving("active", opening, opened), *parts]
        labels.avoid(line for mark in marks for line in mark.parts)
        marks += [self.hole_label(rim, labels) for rim in self._rims]
        marks += [self.label(number, labels) for number in self._names]
        return marks

    def _colours(self) -> list[str]:
        """Each has that of its piece, unless a larger one that it touches has taken it."""
        event, ends = self.event, self._drawing.embedding.tail.reshape(-1, 2)
        roles = [self._land.lines[piece].role for piece in event.piece_of]
        uses = Counter(lines.role for lines in self._land.lines)
        at_vertex: defaultdict[int, set[str]] = defaultdict(set)
        for number in sorted(range(len(roles)), key=lambda n: -len(event.subpieces[n])):
            vertices = np.unique(ends[self.edges_of(number)]).tolist()
            taken = {role for vertex in vertices for role in at_vertex[vertex]}
            if roles[number] in taken:
                roles[number] = min(_ROLES, key=lambda role: (role in taken, uses[role]))
                uses[roles[number]] += 1
            for vertex in vertices:
                at_vertex[vertex].add(roles[number])
        return roles

    @property
    def moved(self) -> set[int]:
        """The edges that `parting` draws."""
        pieces = (*self.event.cut_open, *self.event.piece_of)
        return {edge for piece in pieces for edge in self._land.pieces[piece].tolist()}

    def lines(self, subpiece: int) -> list[Floats]:
        """Its edges, drawn a little away from P, so that one sees which bank it is on."""
        self.edges_of(subpiece)
        return [self._opening.line(2 * edge) for edge in self.event.subpieces[subpiece]]

    def label(self, subpiece: int, labels: Labeller) -> Mark:
        """In the most central of its faces. If it has none, beside an edge, and on its own bank."""
        text = f"Q_{{{self._names[subpiece]}}}" if subpiece in self._names else "Q"
        edges, along = self.edges_of(subpiece), {dart >> 1 for dart in self.event.path}
        own = set(edges) - along
        faces = faces_within(self._drawing, np.unique(ints(edges))) if own else []
        if faces:
            central = faces[_most_central(np.array([face[:-1].mean(axis=0) for face in faces]))]
            point = inside_of(central, self._sheet)
            return labels.beside("label", text, point, maths=True, clear=-9)
        lines = zip(edges, self.lines(subpiece), strict=True)
        middles = [
            (edge, point_along(line, 0.5)[0]) for edge, line in lines if edge in own or not own
        ]
        edge, point = middles[_most_central(np.array([point for _, point in middles]))]
        away = unit(point - point_along(self._drawing.lines[edge], 0.5)[0]) * (not own)
        point = point + 8 * self._sheet.pt * away
        return labels.beside("label", text, point, maths=True, towards=away, clear=-4)

    def hole_label(self, rim: Sequence[int], labels: Labeller, clear: float = -6) -> Mark:
        point = inside_of(self._drawing.walk(rim), self._sheet)
        return labels.beside(
            "hole-name", f"h_{{{self.hole_number(rim)}}}", point, maths=True, clear=clear
        )

    @cached_property
    def _opening(self) -> Opening:
        event, drawing = self.event, self._drawing
        route = Route(drawing.embedding, event.corners[0], ints(event.path), event.corners[1])
        banks = route.leaving(LEFT).tolist(), route.leaving(RIGHT).tolist()
        everything = np.ones(len(drawing.lines), dtype=bool)
        width = 0.7 * self._sheet.gap_width
        return Opening(drawing, everything, event.path, event.corners, banks, width)


def _most_central(points: Floats) -> int:
    return int(np.argmin(np.hypot(*(points - points.mean(axis=0)).T)))


def hole_shading(role: str, rim: Floats, sheet: Sheet) -> Mark:
    return Mark(role, "areas", [rim] if signed_area(rim) > 0 else outlines_of(_area(rim, sheet)))


def inside_of(rim: Floats, sheet: Sheet) -> Floats:
    """A point well within the hole on the left of a closed line."""
    if not (area := _area(rim, sheet)).area:
        return rim.mean(axis=0)
    return np.array(shapely.maximum_inscribed_circle(area).coords[0])


def _area(rim: Floats, sheet: Sheet) -> shapely.Geometry:
    """Of a hole that is the whole outside, only a band along its rim is shown."""
    within = shapely.make_valid(shapely.Polygon(rim) if len(rim) > 3 else shapely.LineString(rim))
    if signed_area(rim) > 0:
        return within.buffer(0)
    return within.buffer(_BAND * sheet.pt, quad_segs=4).difference(within.buffer(0))


def _and(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [listed(names[:-1], limit=5), names[-1]]))
