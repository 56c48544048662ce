"""Real networks: components, bridges, and answers that go back to a spreadsheet or a map."""

import csv
import json
import math
import pickle
import random
from itertools import combinations

import networkx as nx
import pytest
import shapely

import planarviz as pv
from planarviz.cli import main


def drawn(places, arcs, kind=nx.DiGraph):
    G = kind()
    G.add_nodes_from((v, {"pos": point}) for v, point in places.items())
    G.add_weighted_edges_from((u, v, math.dist(places[u], places[v])) for u, v in arcs)
    return G


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiDiGraph])
def test_planarize_leaves_no_crossing_and_keeps_every_route(kind):
    """On a small lattice, lines overlap, pass through vertices, and meet in threes."""
    for seed in range(40):
        rng = random.Random(seed)
        places = dict(enumerate(rng.sample([(x, y) for x in range(5) for y in range(5)], 8)))
        G = drawn(places, [rng.sample(range(8), 2) for _ in range(16)], kind)
        before, H = G.copy(), pv.planarize(G)
        assert nx.utils.graphs_equal(G, before) and nx.is_planar(H)
        assert H.size("weight") == pytest.approx(G.size("weight"))
        pos = dict(H.nodes(data="pos"))
        assert all(
            w == pytest.approx(math.dist(pos[u], pos[v])) for u, v, w in H.edges(data="weight")
        )
        for u, v, weight in G.edges(data="weight"):
            assert nx.dijkstra_path_length(H, u, v) == pytest.approx(weight)
        for first, second in combinations({frozenset(edge) for edge in H.edges()}, 2):
            lines = (shapely.LineString([pos[v] for v in edge]) for edge in (first, second))
            assert first & second or shapely.distance(*lines) > 1e-7


def test_planarize_follows_geometry_and_reports():
    G = drawn(
        {"a": (0, 0), "b": (4, 0), "c": (1, 1), "crossing 1": (3, 1)}, [("a", "b"), ("b", "a")]
    )
    assert pv.planarize(G).graph["planarized"].startswith("found no crossings")
    G.add_edge("c", "crossing 1", weight=12, geometry=[(1, 1), (1, -1), (3, -1), (3, 1)])
    H = pv.planarize(G)
    assert "2 crossings" in H.graph["planarized"] and "3 arcs" in H.graph["planarized"]
    assert dict(H.nodes(data="crossing"))["crossing 3"] and H.has_edge("c", "crossing 2")
    assert sorted(w for *_, w in H.edges(data="weight")) == [1, 1, 1, 1, 2, 2, 2, 2, 8]
    assert {w for *_, w in pv.planarize(G, share=False).edges(data="weight")} == {4, 12}
    with pytest.raises(pv.InputError, match="needs coordinates"):
        pv.planarize(nx.complete_graph(5))


@pytest.mark.parametrize("G", [nx.complete_graph(5), nx.petersen_graph()])
def test_the_refusal_draws_its_proof_on_the_users_coordinates(G):
    with pytest.raises(pv.NotPlanarError, match="planarize") as caught:
        pv.minimum_cut(G, pos=nx.circular_layout(G))
    red = max(
        caught.value.figure().axes[0].patches,
        key=lambda p: p.get_edgecolor()[0] * (p.get_linewidth() < 4),
    )
    assert len(red.get_path().vertices) == 2 * caught.value.kuratowski.size()
    assert all(
        math.hypot(*point) == pytest.approx(1, abs=0.15) for point in red.get_path().vertices
    )
    assert (
        pickle.loads(pickle.dumps(caught.value)).kuratowski.size() == caught.value.kuratowski.size()
    )


NAMES = [
    "=1+1",
    "@cmd",
    "+49",
    "-x",
    "007",
    "1-2",
    "1e5",
    "TRUE",
    "MARCH1",
    "'=1",
    "12",
    "Köln, Hbf",
    "'s",
]


def test_names_stay_text_in_a_spreadsheet_and_come_back(tmp_path):
    G = nx.cycle_graph(NAMES, nx.DiGraph)
    pv.shortest_cycle(G).save(tmp_path / "arcs.csv")
    with (tmp_path / "arcs.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = {row["source"] for row in csv.DictReader(file)}
    assert cells == {f"'{name}" for name in NAMES[:10]} | set(NAMES[10:])
    assert set(pv.read(tmp_path / "arcs.csv").edges) == set(G.edges)


def test_arcs_as_geojson_follow_the_streets(tmp_path):
    G = pv.gallery.helsinki()
    cycle = pv.shortest_cycle(G, u_turns=False)
    cycle.save(tmp_path / "arcs.geojson")
    document = json.loads((tmp_path / "arcs.geojson").read_text())
    assert "OpenStreetMap" in document["attribution"]
    for arc, feature in zip(cycle.arcs, document["features"], strict=True):
        assert list(map(tuple, feature["geometry"]["coordinates"])) == G.edges[arc]["geometry"]
    assert pv.shortest_cycle(pv.read(tmp_path / "arcs.geojson")).length == cycle.length
    for name, cause in (("a.geojson", "needs coordinates"), ("a.txt", "ends in")):
        with pytest.raises(pv.InputError, match=cause):
            pv.minimum_cut(nx.path_graph(2)).save(tmp_path / name)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return lambda words: (main(words.split()), *capsys.readouterr())


def test_the_commands_on_a_network_with_a_dead_end(run, tmp_path):
    (tmp_path / "a.csv").write_text("a,b,4\nb,c,2\nc,a,5\nb,a,1\nc,end,9\n")
    assert "largest_component" in repr(pv.minimum_cut(pv.read("a.csv")))
    status, out, err = run("cut a.csv")
    assert (status, out[0]) == (0, "0") and "--largest-component" in err
    _, out, err = run("cut a.csv --largest-component --arcs cut.csv")
    assert out[0] == "2" and "3 of the 4" in err and list(pv.read("cut.csv").edges) == [("b", "c")]
    for words, value in (
        ("cycle a.csv", "5"),
        ("cycle a.csv --no-u-turns", "11"),
        ("cut a.csv --undirected", "7"),
    ):
        assert run(words)[1].split()[0] == value
    assert run("cut a.csv --arcs a.csv")[0] == run("cut a.csv --no-u-turns")[0] == 2


def test_the_commands_on_a_network_with_a_bridge(run, tmp_path):
    nx.write_edgelist(nx.complete_graph(5), "k5.txt", data=False)
    rows = (f"{v} {x} {y}" for v, (x, y) in nx.circular_layout(range(5)).items())
    (tmp_path / "xy.txt").write_text("\n".join(rows))
    status, _, err = run("cut k5.txt --undirected --coordinates xy.txt --plot proof.png")
    assert status == 2 and len(err.splitlines()) == 1 and "--planarize" in err
    assert (tmp_path / "proof.png").read_bytes().startswith(b"\x89PNG")
    status, _, err = run("cut k5.txt --undirected --coordinates xy.txt --planarize")
    assert status == 0 and "made 5 crossings" in err
