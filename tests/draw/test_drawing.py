import itertools
import json
import random
import sys
from xml.etree import ElementTree

import matplotlib as mpl
import networkx as nx
import numpy as np
import pytest
import shapely
from random_graphs import awkward_graph

import planarviz as pv
from planarviz import gallery, parts
from planarviz._facade import core_of
from planarviz.draw import Diagram, image
from planarviz.draw.geometry import is_faithful
from planarviz.graph._network import network_of
from planarviz.playback import storyboard

NASTY = {"a": "</script>", "b": "<b>&", "c": "$x_{", "d": "\\frac$", "e": "\x00漢"}


def diagram_of(G):
    return Diagram.of(network_of(G, "weight").snapshot(), faces_matter=True)


def crossings(lines, others):
    tree = shapely.STRtree([shapely.LineString(line) for line in others])
    pairs = tree.query([shapely.LineString(line) for line in lines], predicate="crosses")
    return set(zip(*pairs.tolist(), strict=True))


@pytest.mark.parametrize("seed", range(40))
def test_any_planar_graph_is_drawn_without_crossings(seed):
    G = awkward_graph(seed)
    if seed % 2:
        G = nx.disjoint_union_all([G, type(G)([(0, 1, {"weight": 1})]), nx.empty_graph(1, type(G))])
    drawing = diagram_of(G).drawing
    assert is_faithful(drawing)
    assert len(np.unique(drawing.points, axis=0)) == len(G)


def test_crossing_coordinates_are_given_up_and_the_player_says_so(record):
    bow_tie = {0: (0, 0), 1: (1, 1), 2: (1, 0), 3: (0, 1)}
    assert (
        "drawn afresh" in storyboard(record(pv.minimum_cut, nx.cycle_graph(4), pos=bow_tie)).notice
    )


def ragged(seed):
    """Half of a triangulation's edges. Its faces have spikes and narrow passages."""
    rng, G = random.Random(seed), nx.Graph(gallery.delaunay(40, seed=seed))
    G.remove_edges_from([edge for edge in G.edges if rng.random() < 0.5])
    return G.subgraph(max(nx.connected_components(G), key=len))


@pytest.mark.parametrize(
    "G",
    [
        *map(ragged, range(8)),
        gallery.two_towns(),
        gallery.old_town(),
        gallery.grid(7),
        gallery.delaunay(30),
        nx.lollipop_graph(4, 3),
    ],
)
def test_a_dual_edge_crosses_its_own_edge_and_no_other(G):
    diagram = diagram_of(G)
    lines = diagram.drawing.lines
    tree = shapely.STRtree([shapely.LineString(line) for line in lines])
    for edge, line in enumerate(diagram.dual.drawing.lines):
        assert tree.query(
            shapely.LineString(line), predicate="dwithin", distance=1e-9
        ).tolist() == [edge]


@pytest.mark.parametrize("G", [gallery.two_towns(), gallery.old_town(), gallery.whirlpool()])
def test_chords_cross_nothing(G):
    lines = core_of(parts.triangulate(parts.embed(G))).drawing.lines
    assert not crossings(lines, lines)


def test_an_opened_incision_is_a_true_drawing_of_the_incised_graph():
    plane = parts.embed(gallery.old_town())
    opened = parts.incise(plane, parts.separator(plane).path).graph
    assert is_faithful(core_of(opened).drawing)


def sent_by(player):
    """What the browser gets, which must be strict JSON."""
    return json.loads(player.get_state()["_show"], parse_constant=pytest.fail)


@pytest.mark.parametrize("seed", range(30))
def test_every_run_can_be_played(seed, record):
    G = awkward_graph(seed, sizes=(2, 3, 5, 8, 14))
    for solver, method in itertools.product(
        (pv.minimum_cut, pv.shortest_cycle), ("reif", "auto", "cfn", "italiano", "mnnw")
    ):
        trace = record(solver, G, method=method, small=0, r=4)
        if seed % 3:  # Rendering is most of the work, and is the same for every run.
            bests = [frame.best for frame in storyboard(trace).frames]
        else:
            bests = [frame["best"] for frame in sent_by(pv.play(trace))["frames"]]
        assert len(bests) == len(trace)
        value = trace[-1].value
        assert bests[-1].endswith(f": {'none' if value is None else value}")


@pytest.mark.parametrize(
    "G", [nx.DiGraph(), nx.empty_graph(1), nx.complete_graph(6), nx.DiGraph([(0, 0)])]
)
def test_odd_graphs_can_be_played(G):
    assert pv.explore(G, problem="cycle", method="dijkstra")._repr_mimebundle_()[0]["image/png"]


def test_captions_carry_the_numbers_of_the_run(record):
    trace = record(pv.shortest_cycle, gallery.old_town())
    for event, frame in zip(trace, storyboard(trace).frames, strict=True):
        if event.kind == "separator_found":
            assert f"has {event.faces[0]} face" in frame.caption
        if event.kind == "improved":
            assert f" {event.length}. " in frame.caption and frame.best.endswith(f" {event.length}")


def test_the_player_cuts_a_long_trace_and_says_so(record):
    trace = record(pv.minimum_cut, gallery.grid(14), small=0)
    board = storyboard(trace)
    assert len(board.frames) <= 1000 < len(trace)
    assert f"{len(trace) - len(board.frames):,} deeper steps" in board.notice


def test_names_stay_text():
    G = nx.relabel_nodes(gallery.two_towns(), NASTY)
    svg = ElementTree.fromstring(sent_by(pv.explore(G))["stages"][0]["svg"])
    assert {"</script>", "<b>&", "$x_{", "\\frac$"} < {text.text for text in svg.iter("text")}
    with mpl.rc_context({"text.usetex": True}):
        assert image(pv.minimum_cut(G).figure(), "png").startswith(b"\x89PNG")


def test_everything_shows_itself_without_pyplot(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)  # importing it now fails
    G = gallery.old_town()
    plane = parts.embed(G)
    separator = parts.separator(plane)
    incision = parts.incise(plane, separator.path)
    things = [pv.minimum_cut(G), pv.shortest_cycle(G), plane, parts.dual(plane), separator]
    things += [separator.path, incision, incision.cycle(2), incision.figure(1, 2)]
    things += [parts.merge_degree_two(separator.sides[0]), parts.separator(parts.dual(plane))]
    division = parts.r_division(plane, 8)
    dense = parts.dense_distance_graph(division)
    forest = parts.DynamicForest("abcd")
    forest.link("a", "b", 3)
    things += [division, division.pieces[0], parts.mssp(plane), dense, forest]
    things.append(parts.fr_dijkstra(dense, dense.vertices[0]))
    assert len({thing._repr_mimebundle_()[0]["image/png"] for thing in things}) == len(things)


def test_a_players_output_also_holds_a_still_picture():
    data, _ = pv.explore(gallery.two_towns())._repr_mimebundle_()
    assert data.keys() == {"application/vnd.jupyter.widget-view+json", "image/png", "text/plain"}
    assert "weighs 5" in data["text/plain"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: pv.play(pv.Recorder().trace), "empty"),
        (lambda: pv.play(pv.Recorder()), "recorder.trace"),
        (lambda: pv.explore(gallery.two_towns(), problem="flow"), "'cut' or 'cycle'"),
        (lambda: setattr(pv.explore(gallery.two_towns()), "step", 999), "not 999"),
    ],
)
def test_misuse_is_explained(call, message):
    with pytest.raises(pv.InputError, match=message):
        call()
