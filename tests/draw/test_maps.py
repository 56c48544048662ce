"""Shaded ground, the inset of a small answer, and the bridges of a map that is not planar."""

import base64
import io
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn.ink import parts_of
from PIL import Image

import planarviz as pv
from planarviz.draw import stage
from planarviz.playback import storyboard


def parts(figure, role, shape="lines"):
    patches = [p for p in figure.axes[0].patches if p.get_label() == f"_{role}:{shape}"]
    return [part for patch in patches for part in parts_of(patch.get_path())]


def texts(figure, role):
    return {t.get_text(): t for t in figure.axes[0].texts if t.get_label() == f"_{role}:text"}


def circle(ring):
    return ring[:-1].mean(axis=0), np.ptp(ring[:, 0]) / 2


def places(figure, G):
    return dict(zip(G, (dot[0] for dot in parts(figure, "vertex", "dots")), strict=True))


def run_of(G, **options):
    recorder = pv.Recorder()
    pv.shortest_cycle(G, hooks=[recorder], u_turns=False, **options)
    return recorder.trace


def hill():
    """A cone, whose top is north-east of the middle."""
    G = pv.gallery.grid(11)
    for vertex, (x, y) in G.nodes(data="pos"):
        G.nodes[vertex]["elevation"] = 100 - 10 * np.hypot(x - 7, y - 6)
    return G


def test_the_ground_is_lit_from_the_north_west_where_the_hill_is():
    G = hill()
    figure = pv.minimum_cut(G).figure()
    (image,), place = figure.axes[0].images, places(figure, G)
    left, right, bottom, top = image.get_extent()
    assert np.allclose([place[0], place[120]], [(left, bottom), (right, top)])
    pixels = np.asarray(image.get_array())[..., :3].mean(axis=2)

    def brightness(x, y):
        return pixels[int((1 - y / 10) * len(pixels)), int(x / 10 * pixels.shape[1])]

    assert brightness(6, 7) > brightness(8, 7) + 15 > brightness(8, 5) + 30
    assert brightness(6, 5) == pytest.approx(brightness(8, 7), abs=10)


@pytest.mark.parametrize("height", [None, "high", float("nan"), [1]])
def test_one_vertex_without_a_height_leaves_the_ground_unshaded(height):
    G = hill()
    G.nodes[5]["elevation"] = height
    assert not pv.minimum_cut(G).figure().axes[0].images


def test_level_ground_and_a_straight_road_are_not_shaded():
    level, road = hill(), pv.gallery.grid(1, 5)
    nx.set_node_attributes(level, 7, "elevation")
    nx.set_node_attributes(road, dict(enumerate(range(5))), "elevation")
    assert not any(pv.minimum_cut(G).figure().axes[0].images for G in (level, road))


def test_a_shaded_picture_still_goes_to_tikz_and_into_greyscale(tmp_path):
    cut = pv.minimum_cut(pv.gallery.terrain(5))
    cut.figure().savefig(tmp_path / "hills.tikz")
    assert "pv cut" in (tmp_path / "hills.tikz").read_text()
    pixels = np.asarray(cut.figure(theme="greyscale").axes[0].images[0].get_array())
    assert not np.ptp(pixels[..., :3], axis=2).any()


def test_a_saved_run_is_shaded_at_every_step_and_ends_with_an_inset(tmp_path):
    run_of(pv.gallery.terrain()).save(tmp_path / "run.json")
    board = storyboard(pv.Trace.load(tmp_path / "run.json"))
    for marks in (*(frame.marks[0] for frame in board.frames), board.frames[-1].marks[1]):
        assert "relief" in {mark.role for mark in marks}
    last = board.frames[-1].marks[0]
    names = {mark.text for mark in last if mark.role == "inset-name"}
    assert names == set(map(str, pv.shortest_cycle(pv.gallery.terrain(), u_turns=False).vertices))

    staged = stage(board.sheets[0], last, [], "")
    group = ElementTree.fromstring(staged["svg"])[0]
    outline = np.reshape(staged["polylines"][int(group.get("data-parts"))], (-1, 2))
    image = group.find("image")
    box = [float(image.get(name)) for name in ("x", "y", "width", "height")]
    assert box == pytest.approx([*outline.min(axis=0), *np.ptp(outline, axis=0)], abs=0.3)
    pixels = Image.open(io.BytesIO(base64.b64decode(image.get("href").partition(",")[2])))
    assert pixels.width / pixels.height == pytest.approx(box[2] / box[3], abs=0.02)


@pytest.mark.parametrize("problem", ["cycle", "cut"])
def test_the_inset_is_a_true_enlargement_joined_to_its_place(problem):
    G = pv.gallery.helsinki()
    answer = pv.shortest_cycle(G, u_turns=False) if problem == "cycle" else pv.minimum_cut(G)
    figure = answer.figure()
    (ring,), (rim,) = parts(figure, "spotlight"), parts(figure, "inset-rim")
    (here, _), (there, radius), place = circle(ring), circle(rim), places(figure, G)
    small, large = (
        parts(figure, "best" if problem == "cycle" else "cut"),
        parts(figure, "inset-answer"),
    )
    power = np.ptp(np.vstack(large)[:, 0]) / np.ptp(np.vstack(small)[:, 0])
    assert power > 4 and list(texts(figure, "inset-scale")) == [f"×{power:.0f}"]
    for (u, v, _), line in zip(sorted(answer.arcs), sorted_by(large, answer.arcs), strict=True):
        assert np.allclose(line[[0, -1]], there + power * (np.array([place[u], place[v]]) - here))
    assert set(texts(figure, "inset-name")) == {str(v) for arc in answer.arcs for v in arc[:2]}
    assert set(texts(figure, "inset-weight")) == {str(G.edges[a]["weight"]) for a in answer.arcs}
    for start, end in parts(figure, "inset-leader"):
        assert shapely.LineString(ring).distance(shapely.Point(start)) < radius / 100
        assert shapely.LineString(rim).distance(shapely.Point(end)) < radius / 100
    assert len(parts(figure, "inset-leader")) == 2
    assert all(np.hypot(*(point - there)) > radius for point in place.values())
    assert np.hypot(*(np.vstack(parts(figure, "inset-graph")) - there).T).max() < 1.001 * radius
    corners = np.array([figure.axes[0].get_xlim(), figure.axes[0].get_ylim()]).T
    assert (corners[0] < rim).all() and (rim < corners[1]).all()


def sorted_by(lines, arcs):
    return [line for _, line in sorted(zip(arcs, lines, strict=True), key=lambda pair: pair[0])]


def test_a_side_that_no_arc_leaves_is_magnified_too():
    G = pv.gallery.grid(12)
    G.remove_edges_from(list(G.out_edges(50)))
    figure = pv.minimum_cut(G).figure()
    assert list(texts(figure, "inset-name")) == ["50"]
    assert len(parts(figure, "inset-source", "dots")) == 1


def test_an_answer_that_can_be_read_gets_no_inset():
    for answer in (
        pv.minimum_cut(pv.gallery.two_towns()),
        pv.shortest_cycle(pv.gallery.old_town()),
    ):
        assert not parts(answer.figure(), "inset-rim")


def refusal(G):
    with pytest.raises(pv.NotPlanarError) as caught:
        pv.minimum_cut(G)
    return caught.value.figure()


def bridges_in(figure, side):
    """For a square grid, by the vertices at their ends."""
    corners = np.vstack(parts(figure, "graph"))
    low, size = corners.min(axis=0), np.ptp(corners, axis=0)
    ends = [(line[[0, -1]] - low) / size * (side - 1) for line in parts(figure, "bridge")]
    return {frozenset((np.rint(pair) @ (1, side)).astype(int).tolist()) for pair in ends}


@pytest.mark.parametrize("added", [[(8, 25)], [(8, 25), (29, 40)], [(8, 24)]])
def test_the_bridges_are_marked_and_the_map_is_planar_without_them(added):
    G = pv.gallery.grid(7)
    G.add_edges_from(added, weight=1)
    figure = refusal(G)
    assert bridges_in(figure, 7) == set(map(frozenset, added))
    assert ("the 2 wide purple bridges" if added[1:] else "purple bridge.") in figure.get_label()
    assert "bridge" in texts(figure, "bridge-label")
    bridges = shapely.MultiLineString(parts(figure, "bridge"))
    rings = [shapely.Point(circle(ring)[0]) for ring in parts(figure, "bridge-crossing")]
    assert rings and shapely.distance(bridges, rings).max() < 1e-9


def test_a_crossing_that_does_no_harm_is_no_bridge():
    G = pv.gallery.grid(7)
    G.add_edges_from([(8, 25), (42, 36), (35, 43)], weight=1)  # the last can go round the corner
    assert nx.is_planar(nx.restricted_view(G, [], [(8, 25)]))
    assert bridges_in(refusal(G), 7) == {frozenset((8, 25))}


def test_a_graph_without_coordinates_has_no_bridge():
    figure = refusal(nx.complete_graph(5))
    assert not parts(figure, "bridge") and "bridge" not in figure.get_label()
