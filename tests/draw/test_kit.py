"""The public kit, through public names."""

import io
import re
from itertools import combinations, pairwise
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
import shapely
from matplotlib.figure import Figure
from PIL import Image
from playwright.sync_api import expect

import planarviz as pv
from planarviz import draw, gallery, parts

HOW_TO = Path(__file__).parent.parent.parent / "docs" / "extending.md"
AMBER, BLUE = (229, 180, 89), (0, 102, 184)


@pytest.fixture(scope="module")
def bfs():
    """The how-to's own program, and what it leaves behind."""
    program, names = re.search(r"```python\n(.*?)```", HOW_TO.read_text("utf-8"), re.S)[1], {}
    assert "._" not in program
    exec(program, names)
    return names


@pytest.fixture(scope="module")
def town():
    return draw.Layout(gallery.old_town())


def test_the_how_to_searches_rightly(bfs):
    assert bfs["distance"] == nx.shortest_path_length(bfs["G"], "a")
    assert len(bfs["steps"]) == 2 * len(bfs["G"])


@pytest.mark.browser
def test_the_how_to_plays_in_the_browser(bfs, offline, tmp_path):
    pv.export(bfs["steps"], tmp_path / "bfs.html")
    offline.goto((tmp_path / "bfs.html").as_uri())
    player = offline.locator(".pv-player")

    def shown(role, shape):
        return player.locator(f'.pv-on[data-role="{role}"][data-shape="{shape}"]')

    expect(player.get_by_role("status")).to_contain_text("Start at a")
    expect(shown("side-a", "discs")).to_have_count(1)
    expect(shown("tree", "lines")).to_have_count(0)
    expect(player.get_by_label("Recursion tree")).to_be_hidden()
    player.get_by_label("Speed").select_option("8")
    player.get_by_role("button", name="Play").click()
    expect(player).to_have_attribute("data-step", "11", timeout=30_000)
    expect(player.get_by_role("status")).to_contain_text("Take f from the queue")
    expect(player.locator(".pv-code [aria-current]")).to_have_text("take u from the queue")
    expect(shown("tree", "lines")).to_have_count(5)
    expect(shown("side-b", "discs")).to_have_count(6)
    assert sorted(text.strip() for text in shown("plain", "text").all_text_contents()) == sorted(
        map(str, bfs["distance"].values())
    )
    assert player.locator('[data-role="tree"][data-shape="lines"]').count() == 5  # each stored once


@pytest.mark.browser
def test_each_step_has_its_own_titles_and_they_stay_text(town, offline, tmp_path):
    steps = draw.Steps()
    steps.add("<b>one</b>", town.panel(title="<i>first</i>"), town.dual.panel())
    steps.add("two", town.panel(), town.dual.panel(title="$second"))
    pv.export(steps, tmp_path / "two.html")
    offline.goto((tmp_path / "two.html").as_uri())
    expect(offline.locator("figcaption")).to_have_text(["<i>first</i>", ""])
    expect(offline.get_by_role("status")).to_have_text("<b>one</b>")
    expect(offline.get_by_label("Pseudocode")).to_be_hidden()
    offline.get_by_role("button", name="Step forward").click()
    expect(offline.locator("figcaption")).to_have_text(["", "$second"])


def centre_of(picture, colour):
    """Of the pixels that have this colour, as a share of the width. None if there are few."""
    pixels = np.asarray(picture.convert("RGB"), dtype=int)[: picture.height * 3 // 4]
    _, columns = np.nonzero(np.abs(pixels - colour).max(axis=2) < 12)
    return columns.mean() / picture.width if len(columns) > 100 else None


def test_the_how_to_exports_to_a_gif(bfs, tmp_path):
    pv.export(bfs["steps"], tmp_path / "bfs.gif", seconds=0.5)
    with Image.open(tmp_path / "bfs.gif") as film:
        assert film.n_frames > len(bfs["steps"])  # arcs grow
        assert centre_of(film, AMBER) < 0.3 and centre_of(film, BLUE) is None  # a, on the left
        film.seek(film.n_frames - 1)
        assert centre_of(film, AMBER) is None and centre_of(film, BLUE) > 0.7  # f, on the right


@pytest.mark.parametrize(("name", "start"), [("a.pdf", b"%PDF"), ("a.svg", b"<?xml")])
def test_steps_have_the_other_exports(bfs, tmp_path, name, start):
    pv.export(bfs["steps"], tmp_path / name, step=-1)
    assert (tmp_path / name).read_bytes().startswith(start)


def nearest(layout, names, point):
    return min(names, key=lambda name: np.hypot(*(np.array(layout.position(name)) - point)))


def test_marks_lie_on_what_they_name(town):
    G = gallery.old_town()
    for u, v in G.edges:
        for tail, head in (u, v), (v, u):
            line, _ = town.arcs([(tail, head)])
            assert [nearest(town, G, line.parts[0][end]) for end in (0, -1)] == [tail, head]
        (edge,) = town.edges([(u, v)])
        assert {nearest(town, G, edge.parts[0][end]) for end in (0, -1)} == {u, v}
    assert [nearest(town, G, mark.parts[0]) for mark in town.vertices(G)] == list(G)
    panel = town.panel(town.labels({v: v.upper() for v in G}, "path"))
    labels = [mark for mark in panel.marks if mark.role == "path"]
    assert {mark.text: nearest(town, G, mark.parts[0]) for mark in labels} == {
        v.upper(): v for v in G
    }


def test_two_labels_of_one_vertex_keep_apart(town):
    panel = town.panel(town.labels({"h": 1}, "path"), town.labels({"h": 2}, "best"))
    first, second = (mark.parts[0] for mark in panel.marks if mark.role in ("path", "best"))
    assert not np.allclose(first, second)


def test_faces_have_the_names_that_parts_gives_them(town):
    G = gallery.old_town()
    for name, corners in parts.embed(G).faces.items():
        (ring,) = town.faces([name])[0].parts
        assert {nearest(town, G, point) for point in ring} == set(corners)
        (shade,) = (
            m for m in town.dual.panel(town.faces([name], "best")).marks if m.role == "best"
        )
        within = shapely.Point(town.dual.position(name)).within
        assert sum(within(shapely.Polygon(part)) for part in shade.parts) % 2 == 1


def test_events_are_drawn_by_their_own_numbers(record):
    G = gallery.old_town()
    trace, cut = record(pv.minimum_cut, G), pv.minimum_cut(G, method="reif")
    cycle = [event for event in trace if event.kind == "improved"][-1].cycle
    layout, numbers = draw.Layout(trace), range(len(G))
    crossed = set()
    for dart in cycle:
        fence, edge = layout.dual.arcs([dart])[0].parts[0], layout.edges([dart // 2])[0].parts[0]
        assert shapely.LineString(fence).crosses(shapely.LineString(edge))
        crossed.add(frozenset(list(G)[nearest(layout, numbers, end)] for end in edge[[0, -1]]))
    assert crossed == set(map(frozenset, nx.edge_boundary(G.to_undirected(), cut.source_side)))
    assert layout.dual.arcs([~cycle[0]]) == layout.dual.arcs([cycle[0]])


def test_a_dual_dart_crosses_its_arc_from_left_to_right(town):
    faces = parts.embed(G := gallery.old_town()).faces
    for u, v in G.edges:
        left, right = town.faces_beside(u, v)
        assert (u, v) in pairwise(faces[left] * 2) and (v, u) in pairwise(faces[right] * 2)
        line = town.dual.arcs([town.dart(u, v)])[0].parts[0]
        assert [nearest(town.dual, faces, line[end]) for end in (0, -1)] == [left, right]
        assert shapely.LineString(line).crosses(
            shapely.LineString(town.edges([(u, v)])[0].parts[0])
        )


@pytest.mark.parametrize("seed", range(6))
def test_a_graph_without_coordinates_is_drawn_evenly_and_keeps_its_faces(seed):
    G = nx.Graph(gallery.delaunay(14, seed=seed).edges)
    G.remove_edges_from(list(nx.difference(G, nx.minimum_spanning_tree(G)).edges)[::3])
    layout = draw.Layout(G)
    lines = [shapely.LineString(mark.parts[0]) for mark in layout.edges(G.edges(data=True))]
    assert not any(one.crosses(other) for one, other in combinations(lines, 2))
    gaps = shapely.distance(shapely.points([layout.position(v) for v in G])[:, None], lines)
    assert gaps[gaps > 0].min() > 0.05 * np.median(shapely.length(lines))
    for name, corners in parts.embed(G).faces.items():
        assert {nearest(layout, G, p) for p in layout.faces([name])[0].parts[0]} == set(corners)


def test_the_one_face_of_a_tree_is_all_round_it():
    layout = draw.Layout(nx.path_graph(3))
    (shade,) = (m for m in layout.panel(layout.faces(["f0"], "best")).marks if m.role == "best")
    assert shapely.Polygon(shade.parts[-1]).contains(shapely.Point(layout.position(1)))


def test_without_weights_nothing_is_written_on_parallel_arcs():
    layout = draw.Layout(nx.MultiDiGraph([(0, 1), (0, 1), (1, 2), (2, 0)]), weight=None)
    assert {mark.text for mark in layout.panel().marks} == {"", "0", "1", "2"}


def test_a_star_import_leaves_the_draw_of_networkx_alone():
    exec("from networkx import *\nfrom planarviz import *", names := {})
    assert names["draw"] is nx.draw and "draw" in dir(pv)


def test_parallel_edges_are_told_apart_by_their_keys():
    layout = draw.Layout(nx.MultiGraph([(0, 1), (0, 1), (1, 2)]))
    first, second = (layout.edges([(0, 1, key)])[0].parts[0] for key in (0, 1))
    assert not np.array_equal(first, second)


@pytest.mark.parametrize("role", draw.ROLES)
def test_every_role_shows_in_every_shape(role):
    layout = draw.Layout(gallery.two_towns())
    a, f = layout.position("a"), layout.position("f")

    def pixels(*marks):
        picture = draw.figure(layout.panel(*marks))
        picture.savefig(buffer := io.BytesIO(), format="rgba", dpi=50)
        return buffer.getvalue()

    kinds = [
        [],
        layout.vertices(["a"], role),
        layout.arcs(pairwise("abc"), role),
        layout.faces([1], role),
        layout.arc_labels({("a", "b"): "$\\bad{"}, role),
        draw.Mark(role, "dots", [np.mean([a, f], axis=0)]),
    ]
    assert len(set(map(pixels, kinds))) == len(kinds)


def crossed_square():
    return draw.Layout(nx.cycle_graph(4), pos={0: (0, 0), 1: (1, 1), 2: (1, 0), 3: (0, 1)})


def two_layouts(town):
    steps = draw.Steps()
    steps.add("", town.panel())
    steps.add("", town.dual.panel())


@pytest.mark.parametrize(
    ("slip", "message"),
    [
        (lambda town: town.vertices(["nowhere"]), "no vertex 'nowhere'"),
        (lambda town: town.vertices("ab"), r"a list of vertices, such as \['ab'\]"),
        (lambda town: town.vertices([], "red"), "unknown role 'red'; choose from 'plain'"),
        (lambda town: town.arcs(("a", "b")), r"expected an arc \(u, v\)"),
        (lambda town: town.arcs([("a", "z")]), "no edge joins 'a' and 'z'"),
        (lambda town: town.edges([999]), "edges 0 to"),
        (lambda town: town.faces(["f99"]), "faces are f0 to f16"),
        (lambda town: town.dual.vertices(["a"]), "the dual has no vertex 'a'"),
        (lambda town: town.labels(["a"]), "expected a dict"),
        (lambda town: draw.Layout(nx.cycle_graph(3)).dual.edges([(0, 1)]), "several dual edges"),
        (lambda town: town.panel(town.dual.vertices(["f0"])), "use layout.dual.panel"),
        (lambda town: town.panel(draw.Mark("path", "dots", [(0, 9)])), "outside the picture"),
        (lambda town: town.panel(crossed_square().edges([0])), "another graph"),
        (lambda town: draw.Layout(nx.DiGraph([(0, 1, {"weight": -1})])), "weight=None"),
        (lambda town: draw.Layout(parts.embed(gallery.two_towns())), "to_networkx"),
        (lambda town: draw.Layout(nx.path_graph(5)).arcs((2, 3)), r"such as \[\(2, 3\)\]"),
        (lambda town: draw.Layout(nx.empty_graph(1)).dual, "no edge"),
        (lambda town: town.panel("title"), "expected marks"),
        (lambda town: town.panel(draw.Mark("path", "lines", [(0, 0), (1, 1)])), "polylines"),
        (lambda town: town.panel(draw.Mark("path", "dots", [(0, np.nan)])), "finite points"),
        (lambda town: draw.Layout(nx.complete_graph(5)).dual, "not planar"),
        (lambda town: draw.Layout(nx.Graph([(0, 1), (2, 3)])).dual, "connected"),
        (lambda town: crossed_square().faces([0]), "edges cross"),
        (lambda town: draw.Layout(nx.Graph()), "no vertex"),
        (lambda town: draw.Steps().add(town.panel(), "text"), "caption, which comes first"),
        (lambda town: draw.Steps().add("", town.vertices(["a"])), "expected a panel"),
        (lambda town: draw.Steps(["x"]).add("", town.panel(), line=1), "lines 0 to 0"),
        (two_layouts, "same layouts"),
        (lambda town: pv.play(draw.Steps()), "no steps yet"),
        (lambda town: draw.figure(town.panel(), theme="neon"), "unknown theme"),
        (lambda town: draw.figure(town.panel(), ax=Figure()), "must be matplotlib Axes"),
        (lambda town: draw.figure(*[town.panel()] * 2, ax=Figure().subplots()), "list of 2 Axes"),
    ],
)
def test_a_slip_is_explained(town, slip, message):
    with pytest.raises(pv.InputError, match=message):
        slip(town)
