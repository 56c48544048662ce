import networkx as nx
import pytest

import planarviz as pv

TRIANGLE = {("a", "b", 1), ("b", "c", 2.5), ("c", "a", 3)}
CSV = "source,target,weight\na,b,1\nb,c,2.5\nc,a,3\n"

OSMNX = """<?xml version='1.0' encoding='utf-8'?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="c" for="graph" attr.name="crs" attr.type="string"/>
<key id="x" for="node" attr.name="x" attr.type="string"/>
<key id="y" for="node" attr.name="y" attr.type="string"/>
<key id="o" for="edge" attr.name="osmid" attr.type="string"/>
<key id="g" for="edge" attr.name="geometry" attr.type="string"/>
<key id="l" for="edge" attr.name="length" attr.type="string"><default>9</default></key>
<graph edgedefault="directed"><data key="c">epsg:4326</data>
<node id="1"><data key="x">24.9</data><data key="y">60.1</data></node>
<node id="2"><data key="x">25.0</data><data key="y">60.1</data></node>
<edge source="1" target="2" id="0"><data key="l">10.5</data><data key="o">[7, 8]</data></edge>
<edge source="1" target="2" id="0"><data key="l">20</data>
  <data key="g">LINESTRING (24.9 60.1, 24.95 60.2, 25.0 60.1)</data></edge>
<edge source="2" target="1" id="0"/>
</graph></graphml>"""


@pytest.fixture
def read(tmp_path):
    def read(content, name="graph.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return pv.read(tmp_path / name, **options)

    return read


@pytest.mark.parametrize(
    "content",
    [
        CSV,
        CSV.partition("\n")[2],
        CSV.encode("utf-8-sig"),
        CSV.encode("utf-16"),
        CSV.replace("\n", "\r\n"),
        CSV.replace("\n", "\r"),
        CSV.replace(",", "\t"),
        CSV.replace(",", ";"),
        CSV.replace(",", " , "),
        CSV.replace("\n", "\n\n,,\n"),
        CSV.replace("source,target,weight", '"From",TO,Weight'),
        "weight,note,target,source\n1,x,b,a\n2.5,,c,b\n3,y,a,c",
    ],
)
def test_forms_of_one_edge_list(read, content):
    G = read(content)
    assert type(G) is nx.DiGraph and set(G.edges(data="weight")) == TRIANGLE


def test_names_stay_text_and_repeated_arcs_are_kept(read):
    G = read("u,v,km,key\n007,NA,1,0\n007,NA,2,0\nNA,007,4,0\n7,007,1,0", weight="km")
    assert list(G) == ["007", "NA", "7"]
    assert [w for *_, w in G.edges(data="weight")] == [1, 2, 4, 1]


def test_unit_weights(read):
    assert pv.shortest_cycle(read("source,target\na,b\nb,a")).length == 2
    assert pv.shortest_cycle(read(CSV, weight=None)).length == 3


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("id,from_node,to_node,weight\n1,a,b,3", "names the two ends"),
        ("source,target,weight\na,b,\nb,a,", "column 'weight' is empty"),
        ("source;target;cost\na;b;1,5", "present: 'cost'"),
        ("Source,Target,Type\na,b,Undirected\nb,c,Directed", "line 2 is Undirected"),
        (OSMNX.replace(' edgedefault="directed"', ""), "needs edgedefault"),
        (OSMNX.replace('<node id="2">', "<node>"), "lacks its id"),
        (
            OSMNX.replace('"string"><default>', '"double"><default>').replace("10.5", "1e400"),
            "beyond the range",
        ),
        (CSV + "c,d,1,5\n", "line 5 has 4 fields"),
        (CSV + "c,,1\n", "line 5 lacks"),
        (CSV + "c,d\n", r"missing on 1 of 4 arcs, such as \('c', 'd'\)"),
        (CSV + "c,d,-1\n", "negative"),
        (CSV + 'c,"d,1\n', "not CSV"),
        (CSV.replace("weight", "km"), "present: 'km'"),
        ("source,target,weight,weight\na,b,1,2", "twice"),
        ("source;target;weight\na;b;1.234", "thousands"),
        ("Roads of our town\n" + CSV, "neither a header"),
        ((CSV + "c,é,1").encode("cp1252"), "line 5 is not utf-8"),
        (b"PK\x03\x04\0\0", "not GraphML, nor a CSV"),
        (OSMNX[:400], "not well-formed"),
        (OSMNX.replace('key="l"', 'key="q"'), "not valid GraphML"),
        (OSMNX.replace('source="2" ', ""), "lacks its source"),
        (OSMNX.replace("</graphml>", "<graph/></graphml>"), "found 2"),
        (OSMNX, "present: 'length'"),
    ],
)
def test_faults_are_named(read, content, message):
    with pytest.raises(pv.InputError, match=rf"graph\.csv: .*{message}"):
        read(content)


def test_a_missing_file(tmp_path):
    with pytest.raises(pv.InputError, match=r"cannot read .*nowhere"):
        pv.read(tmp_path / "nowhere.csv")


@pytest.mark.parametrize(
    "content", [OSMNX, OSMNX.replace(' xmlns="http://graphml.graphdrawing.org/xmlns"', "")]
)
def test_graphml_as_osmnx_writes_it(read, content):
    G = read(content, "map.xml", weight="length")
    assert G.nodes["1"]["pos"] == (24.9, 60.1)
    assert sorted(w for *_, w in G.edges(data="weight")) == [9, 10.5, 20]
    assert pv.shortest_cycle(G).length == 19.5
    assert pv.shortest_cycle(G, u_turns=False).length == 29
    assert "OpenStreetMap" in G.graph["credit"]


def test_graphml_as_networkx_writes_it(tmp_path):
    nx.write_graphml(nx.MultiGraph(nx.cycle_graph(4)), tmp_path / "ring.graphml")
    assert pv.minimum_cut(pv.read(tmp_path / "ring.graphml")).value == 2


def test_gephis_undirected_edges_and_very_long_fields(read):
    G = read(f"Source,Target,Type,Weight,note\na,b,Undirected,2,{'x' * 200_000}")
    assert pv.minimum_cut(G).value == 2
