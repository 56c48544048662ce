"""The real questions of lesson 10, checked against networkx and against the pictures' own data."""

from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Screen, ink_of_stage
from matplotlib.cbook import get_sample_data
from scipy import ndimage

import planarviz as pv
from planarviz import course
from planarviz.course._districts import Town
from planarviz.course._outlines import COINS
from planarviz.course._recordings import recording_of
from planarviz.gallery import brightness_of


def shortest_by_networkx(web):
    """Every cycle has an arc that crosses the ray due east of the web's middle."""
    place = dict(web.nodes(data="pos"))
    x, y = np.mean(list(place.values()), axis=0) + 1e-6
    crossing = [
        (u, v) for u, v in web.edges if place[u][0] > x and (place[u][1] < y) != (place[v][1] < y)
    ]
    assert nx.is_directed_acyclic_graph(nx.restricted_view(web, [], crossing))
    heads = {v for _, v in crossing}
    distances = {v: nx.single_source_dijkstra_path_length(web, v) for v in heads}
    return min(web[u][v]["weight"] + distances[v][u] for u, v in crossing)


def shown(screen, panel, role, shape="lines"):
    ink = ink_of_stage(screen.state["stages"][panel])
    return [each for each in ink if (each.role, each.shape) == (role, shape)]


def on_image(screen, role, image, corners):
    """A closed line of the first panel, in the coordinates of the image beneath it."""
    (frame,), (line,) = shown(screen, 0, image, "image"), shown(screen, 0, role)
    shares = (line.points - frame.points.min(axis=0)) / np.ptp(frame.points, axis=0)
    return shapely.LinearRing(corners[0] + shares * np.ptp(corners, axis=0))


def ring_of(web, cycle):
    return shapely.LinearRing([web.nodes[vertex]["pos"] for vertex in cycle.vertices])


def bright_patch(point):
    """The pixels of a coin in the dark part of the photograph, found by a threshold alone."""
    labels, _ = ndimage.label(ndimage.binary_fill_holes(brightness_of().values[::-1] > 33))
    return labels == labels[int(point[1]), int(point[0])]


def test_pick_coin():
    corners = brightness_of().corners
    with Screen(course.pick_coin()) as screen:
        screen.send(pick=7)
        outline = on_image(screen, "route", "photograph", corners)
        web = pv.gallery.coin(COINS[7])
        cycle = pv.shortest_cycle(web)
        assert cycle.length == shortest_by_networkx(web)
        assert f"length is {cycle.length:,}" in screen.state["caption"]
        assert outline.is_ccw and outline.hausdorff_distance(ring_of(web, cycle)) < 0.2
        screen.send(action="Turn the other way")
        assert not on_image(screen, "route", "photograph", corners).is_ccw


@pytest.mark.parametrize("point", [(209, 106), (217, 111), (147, 37), (85, 37)])
def test_the_shortest_cycle_is_the_rim_of_the_coin(point):
    web, coin = pv.gallery.coin(point), bright_patch(point)
    ys, xs = np.indices(coin.shape) + 0.5
    inside = shapely.contains_xy(shapely.Polygon(ring_of(web, pv.shortest_cycle(web))), xs, ys)
    assert (inside & coin).sum() > 0.88 * (inside | coin).sum()


def test_a_dark_thing_in_a_colour_photograph_is_found_clockwise():
    rows, columns = np.indices((120, 200))
    photograph = np.where(np.hypot(columns - 60, rows - 40) < 18, 30, 220)[..., None].repeat(3, 2)
    web = pv.gallery.coin((64, 78), photograph, clockwise=True)
    outline = np.array(ring_of(web, pv.shortest_cycle(web)).coords)
    assert np.abs(np.hypot(*(outline - (60.5, 79.5)).T) - 18).max() < 1.5
    assert "36,000" in repr(course.pick_coin(np.zeros((16, 40)))).split("where a cycle")[0]


def test_round_the_summit():
    with get_sample_data("jacksboro_fault_dem.npz") as sample:
        top = int(sample["elevation"].max())
    webs = [pv.gallery.summit(2000, clockwise=way) for way in (False, True)]
    cycles = list(map(pv.shortest_cycle, webs))
    assert [cycle.length for cycle in cycles] == list(map(shortest_by_networkx, webs))
    corners = pv.gallery.mountain().corners
    with Screen(course.round_the_summit()) as screen:
        screen.send(slide=3)
        for green, purple in ((0, 1), (1, 0)):
            for role, way in (("route", green), ("other-route", purple)):
                line = on_image(screen, role, "relief", corners)
                assert line.is_ccw == (way == 0) and line.distance(shapely.Point(0, 0)) > 1990
                assert line.hausdorff_distance(ring_of(webs[way], cycles[way])) < 5
            hours, minutes = divmod(round(cycles[green].length / 60), 60)
            assert f"takes {hours} h {minutes} min for" in screen.state["caption"]
            screen.send(action="Turn the other way")
        assert f"{top:,} m" in [each.text for each in shown(screen, 0, "minor-name", "text")]
        climbs = shown(screen, 1, "steep-climb")
        assert climbs and all(each.points[1, 1] > each.points[0, 1] for each in climbs)


def test_an_arc_of_the_mountain_is_slower_uphill():
    up, down = pv.gallery.summit(), pv.gallery.summit(clockwise=True)
    height = pv.gallery.mountain().at(np.array([point for _, point in up.nodes(data="pos")]))
    steep = [(u, v) for u, v in up.edges if height[v] - height[u] > 40]
    assert steep and all(up[u][v]["weight"] > down[v][u]["weight"] for u, v in steep)


def fewest_by_networkx(G, source, sink):
    roads = nx.DiGraph()
    roads.add_edges_from((u, v, {"capacity": G.number_of_edges(u, v)}) for u, v in G.edges())
    roads.add_edges_from([*(("s", v) for v in source), *((v, "t") for v in sink)])
    return nx.minimum_cut_value(roads, "s", "t")


def test_pick_districts():
    G = pv.gallery.helsinki()
    town = Town(G)
    with Screen(course.pick_districts(G, 2, 14)) as screen:
        for message, centres, size in (
            ({}, (2, 14), 16),
            ({"pick": 121}, (121, 14), 16),
            ({"slide": 0}, (121, 14), 1),
        ):
            screen.send(**message)
            districts = town.districts(centres, size)
            assert list(map(len, districts)) == [size, size]
            stage = screen.state["stages"][0]
            place = np.array([stage["polylines"][n] for _, n in stage["targets"]]) * (1, -1)
            for panel, (source, sink) in enumerate((districts, districts[::-1])):
                lines = [each.points for each in shown(screen, panel, "closed-street")]
                closed = [
                    tuple(np.hypot(*(place - p).T).argmin() for p in c[[0, -1]]) for c in lines
                ]
                assert len(closed) == fewest_by_networkx(G, source, sink)
                left = nx.DiGraph(G)
                left.remove_edges_from(closed)
                assert not any(nx.descendants(left, v) & set(sink) for v in source)
                names = {each.text for each in shown(screen, panel, "street-name", "text")}
                assert names == {G.edges[u, v, 0]["name"] for u, v in closed}
                for role, district in zip(("near", "far"), districts, strict=True):
                    tint = shown(screen, panel, f"{role}-district", "areas")
                    area = shapely.union_all([shapely.Polygon(each.points) for each in tint])
                    assert shapely.contains_xy(area, *place[district].T).all()


@pytest.mark.parametrize(
    "G", [pv.gallery.two_towns(), nx.path_graph(2), nx.DiGraph(pairwise("abc")), nx.wheel_graph(9)]
)
def test_districts_can_be_picked_in_any_small_graph(G):
    first, *_, last = G
    board = course.pick_districts(G, first, last)
    assert "from purple to amber, close" in repr(board) and board.figure().axes


@pytest.mark.parametrize(
    "call",
    [
        lambda: course.pick_districts(pv.gallery.two_towns(), "a", "a"),
        lambda: course.pick_districts(pv.gallery.two_towns(), "a", "z"),
        lambda: course.pick_districts(nx.empty_graph(2), 0, 1),
        lambda: course.pick_districts(nx.complete_graph(5), 0, 1),
        lambda: course.pick_districts("Helsinki", 0, 1),
        lambda: course.pick_coin("coins.png"),
        lambda: course.pick_coin(np.full((20, 20), np.nan)),
        lambda: pv.gallery.coin((300, 10)),
        lambda: pv.gallery.coin("middle"),
        lambda: pv.gallery.summit(0),
        lambda: pv.gallery.summit("far"),
    ],
)
def test_bad_input_is_refused_in_words(call):
    with pytest.raises(pv.InputError):
        call()


def test_a_page_offers_the_junctions_that_it_marks():
    recording = recording_of(course.pick_districts(pv.gallery.helsinki(), 2, 14))
    state = recording.widgets[0].state()
    marked = [each for each in ink_of_stage(state["stages"][0]) if each.role == "curve-vertex"]
    assert not recording.is_cut_short and len(marked) == len(state["pickable"]) == 10
    assert sum("pick" in message for message in recording.moves[0]) == 10
