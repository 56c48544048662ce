"""The bottleneck between two districts of a map, in each direction."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import compress
from typing import Any

import networkx as nx
import numpy as np
import shapely
from ipywidgets import DOMWidget

from .._errors import InputError
from .._words import count, isolated, shortened
from ..api import minimum_st_cut
from ..draw import Diagram, Labeller, Mark, Panel, Sheet, check_size, dots, outlines_of
from ..draw.geometry import distances_along
from ..graph import Bools, Floats, network_of
from ..widgets import Board, Display, Slider

SIZES = (1, 4, 8, 12, 16, 20, 24)
_MOST_NAMED = 6


def pick_districts(G: Any, s: Hashable, t: Hashable) -> DOMWidget:
    """Make a board with the fewest arcs whose closing cuts one district off from another.

    A district is the vertices nearest to its centre, by the weights and in either direction. A
    click moves the nearer centre, and the slider sets the size. Each picture is a
    `planarviz.minimum_st_cut` in which every arc counts 1, and no district may be divided.

    Parameters
    ----------
    G : networkx graph
        A connected planar graph, such as `planarviz.gallery.helsinki` returns. Arcs are called by
        their ``name``, if they have one.
    s, t : vertex
        The centres of the amber district and of the purple one.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `G` is not a connected planar graph that is small enough to draw, or if `s` and `t` are
        not two of its vertices.

    Examples
    --------
    >>> from planarviz import course, gallery
    >>> course.pick_districts(gallery.helsinki(), 2, 14)  # doctest: +ELLIPSIS
    <Board: To stop all traffic from amber to purple, close 2 arcs: Fabianinkatu and Kaivokatu...>
    """
    return DistrictBoard(Town(G), s, t)


class Town:
    """A map, with its vertices by number."""

    def __init__(self, G: Any) -> None:
        if not isinstance(G, nx.Graph):
            raise InputError(f"expected a networkx graph, not {type(G).__name__}")
        network = network_of(G, "weight")
        check_size(snapshot := network.snapshot())
        network.require_plane()
        self.vertices = list(network.vertices)
        self.diagram = Diagram.of(snapshot, faces_matter=False)
        self.sheet = Sheet.showing(self.diagram.drawing, width=430, height=440, padding=22)
        self.arcs = network.arc_dart.tolist()
        """The dart of each."""
        self._on_foot, self._by_car = nx.MultiGraph(), nx.DiGraph()
        self._on_foot.add_nodes_from(range(len(G)))
        self.street_names: dict[int, str] = {}
        for arc, dart in enumerate(self.arcs):
            u, v = network.tail[[dart, dart ^ 1]].tolist()
            self._on_foot.add_edge(u, v, weight=network.arc_weights[arc])
            earlier = self._by_car.get_edge_data(u, v, {"weight": 0})["weight"]
            self._by_car.add_edge(u, v, weight=earlier + 1)
            name = G.edges[network.arc(arc)].get("name")
            is_named = isinstance(name, str) and name
            self.street_names[dart] = shortened(
                name if is_named else self.diagram.arc_text(dart), 24
            )
        if len(G) < 2:
            raise InputError(f"two districts need two vertices, but the map has {len(G)}")
        if not nx.is_connected(self._on_foot):
            raise InputError("the map must be in one part; planarviz.largest_component gives one")

    def districts(self, centres: Sequence[int], size: int) -> list[list[int]]:
        """Each starts with its centre, and is connected. A vertex can only join the nearer one."""
        distance, paths = nx.multi_source_dijkstra(self._on_foot, set(centres))
        in_order = sorted(paths, key=lambda v: (distance[v], len(paths[v]), v))
        return [[v for v in in_order if paths[v][0] == centre][:size] for centre in centres]

    def side_between(self, source: Sequence[int], sink: Sequence[int]) -> Bools:
        """The source side of a minimum cut. Arcs of infinite weight hold each district together."""
        roads = self._by_car.copy()
        for district in (source, sink):
            for u, v in self._by_car.subgraph(district).edges:
                roads.add_edges_from([(u, v), (v, u)], weight=math.inf)
        side = minimum_st_cut(roads, source[0], sink[0]).source_side
        return np.array([vertex in side for vertex in range(len(self.vertices))])

    def leaving(self, side: Bools) -> list[int]:
        tail = self.diagram.drawing.embedding.tail
        return [dart for dart in self.arcs if side[tail[dart]] and not side[tail[dart ^ 1]]]

    @cached_property
    def _land(self) -> shapely.Geometry:
        streets = shapely.MultiLineString(list(self.diagram.drawing.lines))
        return streets.buffer(44 * self.sheet.pt).buffer(-30 * self.sheet.pt)

    @cached_property
    def _plots(self) -> tuple[np.ndarray, np.ndarray]:
        """Cells that cover the map, and the vertex of each. Half of a street goes to each end."""
        drawing, points, owners = self.diagram.drawing, [], []
        gap = max(5 * self.sheet.pt, drawing.edge_lengths.sum() / 3000)
        for edge, line in enumerate(drawing.lines):
            along = distances_along(line)
            half = math.ceil(along[-1] / gap / 2) or 1
            stops = (np.arange(2 * half) + 0.5) / (2 * half) * along[-1]
            points.append(np.column_stack([np.interp(stops, along, axis) for axis in line.T]))
            owners.append(np.repeat(drawing.embedding.tail[[2 * edge, 2 * edge + 1]], half))
        places, first = np.unique(np.vstack(points).round(6), axis=0, return_index=True)
        cells = shapely.voronoi_polygons(
            shapely.MultiPoint(places), extend_to=self._land, ordered=True
        )
        return shapely.make_valid(shapely.get_parts(cells)), np.concatenate(owners)[first]

    def ground_of(self, side: Bools) -> list[Floats]:
        """The outlines of the land that is nearest to these vertices' streets."""
        cells, owners = self._plots
        ground = shapely.union_all(cells[side[owners]]).intersection(self._land)
        return outlines_of(ground.simplify(0.4 * self.sheet.pt))

    def blocks_of(self, district: Sequence[int]) -> list[Floats]:
        """The outlines of a district's streets, and of the blocks between them."""
        drawing, pt = self.diagram.drawing, self.sheet.pt
        is_within = map(set(district).issuperset, drawing.embedding.tail.reshape(-1, 2).tolist())
        streets = list(map(shapely.LineString, compress(drawing.lines, is_within)))
        shape = shapely.GeometryCollection([*streets, shapely.Point(drawing.points[district[0]])])
        return outlines_of(shape.buffer(22 * pt).buffer(-15 * pt).simplify(0.3 * pt))


class DistrictBoard(Board):
    _hint = "Click a junction in the first map, to move the nearer district there."

    def __init__(self, town: Town, s: Hashable, t: Hashable) -> None:
        if s == t or s not in town.vertices or t not in town.vertices:
            raise InputError(f"s and t must be two vertices of the map, not {s!r} and {t!r}")
        self._town, self._centres = town, [town.vertices.index(s), town.vertices.index(t)]
        fitting = [size for size in SIZES if size <= max(len(town.vertices) / 4, 1)]
        self._sizes, self._size = fitting, min(fitting[-1], 16)
        self._targets = town.diagram.targets()[: len(town.vertices)]
        super().__init__(range(len(town.vertices)))

    def _pick(self, target: int) -> None:
        if target not in self._centres:
            points = self._town.diagram.drawing.points
            self._centres[np.hypot(*(points[self._centres] - points[target]).T).argmin()] = target

    def _slide(self, value: int) -> None:
        self._size = self._sizes[value]

    def _draw(self) -> Display:
        town = self._town
        amber, purple = town.districts(self._centres, self._size)
        there, back = town.side_between(amber, purple), town.side_between(purple, amber)
        cuts = town.leaving(there), town.leaving(back)
        panels = (
            self._panel(amber, purple, there, cuts[0], "From amber to purple"),
            self._panel(amber, purple, ~back, cuts[1], "From purple to amber"),
        )
        caption = (
            f"To stop all traffic from amber to purple, close {self._in_words(cuts[0])}. "
            f"To stop it from purple to amber, close {self._in_words(cuts[1])}."
        )
        label = f"Up to {count(self._size, 'junction')} in a district"
        slider = Slider(label, len(self._sizes) - 1, self._sizes.index(self._size))
        return Display(panels, (self._targets, self._targets), caption, slider=slider)

    def _in_words(self, cut: list[int]) -> str:
        names = sorted(isolated(self._town.street_names[dart]) for dart in cut)
        if not cut:
            return "nothing, since there is no way"
        if len(names) > _MOST_NAMED:
            return count(len(cut), "arc")
        streets = " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
        return f"{count(len(cut), 'arc')}: {streets}"

    def _panel(
        self, amber: list[int], purple: list[int], with_amber: Bools, cut: list[int], title: str
    ) -> Panel:
        town, sheet = self._town, self._town.sheet
        diagram, drawing = town.diagram, town.diagram.drawing
        closed = [drawing.line(dart) for dart in cut]
        labels = Labeller(sheet, drawing.lines)
        labels.avoid(closed, cost=12)
        labels.reserve(drawing.points[self._centres], 6)
        one_way = [drawing.line(d) for d in diagram.one_way_darts(sheet)]
        marks = [
            Mark("amber-land", "areas", town.ground_of(with_amber)),
            Mark("purple-land", "areas", town.ground_of(~with_amber)),
            Mark("near-district", "areas", town.blocks_of(amber)),
            Mark("far-district", "areas", town.blocks_of(purple)),
            Mark("street", "lines", drawing.lines),
            sheet.heads("street", one_way),
            *replace(sheet, room=60).arrows("closed-street", closed),
            dots("side-a", drawing.points[amber[:1]]),
            dots("side-b", drawing.points[purple[:1]]),
            *diagram.credit_marks(sheet),
        ]
        if len(cut) <= _MOST_NAMED:
            for dart, line in zip(cut, closed, strict=True):
                marks.append(labels.along("street-name", town.street_names[dart], line))
        return Panel(sheet, marks, f"{title}: {count(len(cut), 'arc')}")
