"""Every format but the table, and what damage does to each."""

import gzip
import json
import math
import random
import warnings

import networkx as nx
import pytest

import planarviz as pv
from planarviz import _files, parts

GRAPH = nx.DiGraph()
GRAPH.add_nodes_from((str(v), {"x": float(v), "y": float(v * v)}) for v in (1, 2, 3))
GRAPH.add_weighted_edges_from([("1", "2", 4), ("2", "3", 2.5), ("3", "1", 1e-05), ("2", "1", 7)])
CUBE = [(0, 2, 3, 1), (4, 5, 7, 6), (0, 1, 5, 4), (2, 6, 7, 3), (0, 4, 6, 2), (1, 3, 7, 5)]
CORNERS = [f"{v & 1} {2 * (v >> 1 & 1)} {3 * (v >> 2)}" for v in range(8)]


def lines(*features):
    shapes = [
        {
            "type": "Feature",
            "properties": tags,
            "geometry": {"type": "LineString", "coordinates": points},
        }
        for points, tags in features
    ]
    return json.dumps({"type": "FeatureCollection", "features": shapes})


def obj(faces, corners=CORNERS):
    rows = ("f " + " ".join(f"{v + 1}/1/1" for v in face) for face in faces)
    return "\n".join(["# a mesh", "o thing", *(f"v {c}" for c in corners), "vn 0 0 1", *rows])


DIRECTED = {
    "a.graphml": "\n".join(nx.generate_graphml(GRAPH)),
    "a.gml": "\n".join(nx.generate_gml(GRAPH)).replace("1.E-05", "1e-05"),
    "links.json": json.dumps(nx.node_link_data(GRAPH)).replace('"edges"', '"links"'),
    "edges.json": json.dumps(nx.node_link_data(GRAPH)).replace('"links"', '"edges"'),
    "a.gr": "c roads\np sp 3 4\na 1 2 4\na 2 3 2.5\nc more\na 3 1 1e-05\na 2 1 7\n",
    "a.max": "p max 3 4\nn 1 s\nn 3 t\na 1 2 4\na 2 3 2.5\na 3 1 1e-05\na 2 1 7\n",
}
OTHERS = {
    "a.csv": 'Roads\nFrom;To;Weight;Note\na;b;1,5;x\nb;c;2;"y;z"\nc;a;3;\n',
    "a.g6": nx.to_graph6_bytes(nx.cubical_graph(), header=False).decode(),
    "a.s6": nx.to_sparse6_bytes(nx.cubical_graph()).decode(),
    "a.pc": b">>planar_code<<" + bytes([4, 2, 3, 4, 0, 1, 4, 3, 0, 1, 2, 4, 0, 1, 3, 2, 0]),
    "a.off": "\n".join(
        ["OFF", "8 6 12", *CORNERS, *("4 {} {} {} {} 255 0 0".format(*f) for f in CUBE)]
    ),
    "a.obj": obj(CUBE),
    "a.geojson": lines(
        ([[0, 0], [1, 0], [1, 1]], {"oneway": "yes"}), ([[1, 1], [1, 0], [0, 0]], {})
    ),
    "a.gr.gz": gzip.compress(DIRECTED["a.gr"].encode(), mtime=0),
}


@pytest.mark.parametrize("name", DIRECTED)
@pytest.mark.parametrize(
    "saved",
    [str, lambda t: t.replace("\n", "\r\n").encode("utf-8-sig"), lambda t: t.encode("utf-16")],
)
def test_one_graph_in_each_format_under_any_name(read, name, saved):
    for file in (name, "graph.txt", "graph"):
        G = read(saved(DIRECTED[name]), file)
        assert type(G) is nx.DiGraph and set(G.edges(data="weight")) == set(
            GRAPH.edges(data="weight")
        )
    assert name.endswith((".gr", ".max")) or G.nodes["3"]["pos"] == (3, 9)


@pytest.mark.filterwarnings("ignore:.*title")
@pytest.mark.parametrize("name", OTHERS)
def test_the_content_tells_the_format(read, name):
    assert nx.utils.graphs_equal(read(OTHERS[name], name), read(OTHERS[name], "data"))


def test_dimacs_finds_its_coordinates(read, tmp_path):
    rows = (f"v {v} -7399{v}000 4075{v}000" for v in (1, 2, 3))
    (tmp_path / "a.co").write_text("\n".join(["p aux sp co 3", *rows]))
    G = read(DIRECTED["a.max"], "a.max")
    assert G.nodes["2"]["pos"] == (-73.992, 40.752) and G.graph == {"source": "1", "sink": "3"}


def test_repeated_edges_are_kept_whatever_the_file_claims(read):
    edge = "edge [ source 1 target 2 ]"
    gml = (
        f'Creator "x"\ngraph [ node [ id 1 label "Köln" ] node [ id 2 label "[b" ] {edge} {edge} ]'
    )
    links = [{"source": 0, "target": 1}] * 2
    d3 = json.dumps({"nodes": [{"name": "Köln"}, {"name": "[b"}], "links": links})
    for content in (gml, d3):
        assert list(read(content, "graph").edges()) == [("Köln", "[b")] * 2


def test_a_file_of_many_graphs_takes_an_index(read):
    rings = [nx.cycle_graph(n) for n in (3, 4, 300)]
    wide = [300, *(x for v in range(300) for x in ((v - 1) % 300 + 1, (v + 1) % 300 + 1, 0))]
    files = [
        b"".join(nx.to_graph6_bytes(G, header=False) for G in rings),
        "\n".join(line for G in rings for line in nx.generate_gml(G)),
        json.dumps([nx.node_link_data(G) for G in rings]),
        OTHERS["a.pc"]
        + OTHERS["a.pc"][15:]
        + b"\0"
        + b"".join(x.to_bytes(2, "little") for x in wide),
    ]
    for content in files:
        assert [len(read(content, "many", index=n)) for n in (1, 2)] == [4, 300]
        for index, cause in ((None, "3 graphs.*--index"), (3, "no graph 3")):
            with pytest.raises(pv.InputError, match=cause):
                read(content, "many", index=index)


def is_turned(first, second):
    return any(first[n:] + first[:n] == second for n in range(len(first)))


def test_planar_code_keeps_its_embedding(read):
    """A star has many embeddings."""
    for leaves in ([2, 3, 4, 5], [2, 4, 3, 5], [5, 4, 3, 2]):
        G = read(b">>planar_code<<" + bytes([5, *leaves, 0, *[1, 0] * 4]), "star")
        assert is_turned(parts.embed(G).rotation["1"], list(map(str, leaves)))
    G.add_edge("2", "4", weight=1)
    assert pv.minimum_cut(G).value == 1


@pytest.mark.parametrize(
    "content", [OTHERS["a.off"], obj(CUBE), obj([*CUBE[:3], *(f[::-1] for f in CUBE[3:])])]
)
def test_a_mesh_keeps_its_faces_and_weighs_lengths(read, content):
    G = read(content, "mesh")
    first = int(min(G))
    faces = [[int(v) - first for v in face] for face in parts.embed(G).faces.values()]
    assert all(any(is_turned(face, list(given)) for face in faces) for given in CUBE)
    assert (pv.minimum_cut(G).value, pv.shortest_cycle(G).length) == (4, 6)
    assert pv.minimum_cut(read(content, "mesh", weight=None)).value == 3


def test_a_terrain_is_seen_from_above_and_odd_meshes_are_told(read):
    G = read(obj([(0, 1, 2), (0, 2, 3)], ["0 5 0", "0 6 1", "1 5 1", "1 4 0"]), "hill")
    assert len({pos for _, pos in G.nodes(data="pos")}) == 4
    twisted = [(0, 1, 3, 2), (2, 3, 5, 4), (4, 5, 0, 1)]
    assert "not orientable" in read(obj(twisted, CORNERS[:6]), "a.obj").graph["no_surface"]
    for faces in ([(0, 1, 2), (0, 1, 3), (0, 1, 4)], [(0, 1, 2), (0, 3, 4)]):
        assert "not a manifold" in read(obj(faces, CORNERS[:5]), "a.obj").graph["no_surface"]


def test_geojson_streets_meet_at_shared_points_and_honour_oneway(read):
    degree = 6_371_008.8 * math.pi / 180
    main, side = [[0, 0], [1, 0], [2, 0], [3, 0]], [[2, 0], [2, 1]]
    G = read(lines((main, {"oneway": -1}), (side, {"oneway": "no"})), "a.geojson")
    assert {(u, v, round(w / degree, 9)) for u, v, w in G.edges(data="weight")} == {
        ("3 0", "2 0", 1), ("2 0", "0 0", 2), ("2 0", "2 1", 1), ("2 1", "2 0", 1),
    }  # fmt: skip
    assert G["2 0"]["0 0"]["geometry"] == [(2, 0), (1, 0), (0, 0)]
    assert not read(lines((main, {})), "a.geojson").is_directed()
    with pytest.warns(UserWarning, match="shared out by length"):
        G = read(lines((main, {"time": 6}), (side, {"time": 5})), "a.geojson", weight="time")
    assert sorted(round(w, 9) for *_, w in G.edges(data="weight")) == [2, 4, 5]
    with pytest.raises(pv.InputError, match="oneway='maybe'"):
        read(lines((main, {"oneway": "maybe"})), "a.geojson")
    point = {
        "type": "GeometryCollection",
        "geometries": [{"type": "Point"}, {"type": "MultiLineString", "coordinates": [main]}],
    }
    with pytest.warns(UserWarning, match="1 Point"):
        assert len(read(json.dumps(point), "a.json")) == 2


BOMB = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            f'<?xml version="1.0"?><!DOCTYPE g [<!ENTITY e0 "x">{BOMB}]><graphml>&e12;</graphml>',
            "entities",
        ),
        ('<!DOCTYPE g [<!ENTITY e SYSTEM "other.txt">]><graphml>&e;</graphml>', "entities"),
        ("<graphml>" + "<a>" * 100_000, "nested more than 100"),
        ('{"nodes": ' + "[" * 100_000, "nested more than 100"),
        ("graph [ " + "a [ " * 100_000, "nested more than 100"),
        ("p sp 9000000000 9000000000\na 1 2 3", "claims 9,000,000,000 vertices"),
        ("p sp 3 2\na 1 2 3", "cut short"),
        ("OFF\n9000000000 1 0\n0 0 0", "announces 9,000,000,000"),
        (":~~~~~~~~?", "claims"),
        (">>graph6<<~~~~~~~~?", "claims"),
        (b">>planar_code<<\0\xff\xff\1\0", "cut short"),
        ("source,target,weight\na,b," + "9" * 20_000, "10,000 digits"),
    ],
    ids=range(12),
)
def test_limits(read, content, cause):
    with pytest.raises(pv.InputError, match=cause):
        read(content, "graph")


def test_the_limit_on_size_holds_for_archives_traces_and_scenes(read, tmp_path, monkeypatch):
    monkeypatch.setattr(_files, "MOST_BYTES", 1000)
    with pytest.raises(pv.InputError, match="unpacked, it has more"):
        read(gzip.compress(b"a,b,1\n" * 1000))
    for load in (pv.read, pv.Trace.load, pv.proof.Scene.load):
        for content, cause in (("1" * 1001, "may have 1,000 bytes"), ('{"a":' * 101, "nested")):
            (tmp_path / "file.json").write_text(content)
            with pytest.raises(pv.InputError, match=cause):
                load(tmp_path / "file.json")


def test_a_trace_cannot_hold_a_number_too_long_to_write_out(record, tmp_path):
    record(pv.minimum_cut, pv.gallery.two_towns()).save(path := tmp_path / "run.json")
    path.write_text(
        path.read_text().replace('"arc_weights":[7', '"arc_weights":[{"decimal":"1e999999999"}')
    )
    with pytest.raises(pv.InputError, match="100,000 digits"):
        pv.play(path)


def damaged(content, rng):
    place, other = sorted(rng.randrange(len(content)) for _ in range(2))
    junk = rng.choice(
        [
            b"",
            b'"',
            b"[",
            b"]",
            b"{}",
            b"null",
            b"-1",
            b"0",
            b"1e999",
            b"nan",
            b" ",
            b"\n",
            b"\xff",
            b"[]",
            b"9" * 30,
        ]
    )
    words = content.replace(b",", b" ").split()
    return rng.choice(
        [
            content[:place],
            content[:place] + content[other:],
            content[:other] + content[place:],
            content[:place] + bytes([rng.randrange(256)]) + content[place + 1 :],
            content[:place] + junk + content[place + rng.randrange(4) :],
            content.replace(rng.choice(words), junk, rng.choice([1, 9])),
        ]
    )


@pytest.mark.parametrize("name", [*DIRECTED, *OTHERS])
def test_a_damaged_file_raises_input_error_and_nothing_else(read, name, request):
    content, refused = (DIRECTED | OTHERS)[name], 0
    content = content if isinstance(content, bytes) else content.encode()
    for seed in range(3 * request.config.getoption("sweep") // 2):
        try:
            with warnings.catch_warnings(action="ignore", category=UserWarning):
                G = read(
                    broken := damaged(content, random.Random(seed)), name if seed % 3 else "graph"
                )
            assert all(weight >= 0 for *_, weight in G.edges(data="weight"))
            pv.shortest_cycle(G)
        except pv.InputError as error:
            assert "\n" not in str(error), broken
            refused += 1
        except Exception as error:
            error.add_note(repr(broken))
            raise
    assert refused >= 50


@pytest.mark.parametrize(
    ("name", "weight", "cut", "cycle"),
    [
        ("osmnxr_rome.graphml", "length", 0, 1.7910233908),
        ("cost266.json", "dist", 358.86, 1137.71),
        ("germany50.gml", "dist", None, 207.26),
        ("pathfinder_network.json", "weight", 0, None),
        ("sphere.off", "weight", 0.6955325869577, 0.4413463696296),
        ("knot.obj", "weight", None, 23.884467207923),
        ("eight.off", "weight", None, 0.2655924865986),
    ],
)
def test_real_files(shared_data, name, weight, cut, cycle):
    G = pv.read(shared_data / name, weight)
    assert cycle is None or pv.shortest_cycle(G).length == pytest.approx(cycle, rel=1e-11)
    if cut is None:
        with pytest.raises(pv.NotPlanarError):
            pv.minimum_cut(G)
    else:
        assert pv.minimum_cut(G).value == pytest.approx(cut, rel=1e-11)


def test_the_core_of_rome_and_the_moebius_strip(shared_data):
    core = pv.largest_component(pv.read(shared_data / "osmnxr_rome.graphml", "length"))
    assert (len(core), pv.minimum_cut(core).value) == (506, pytest.approx(0.8955116954))
    assert "not orientable" in pv.read(shared_data / "moebius.obj").graph["no_surface"]
