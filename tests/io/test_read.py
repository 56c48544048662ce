import gzip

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
        CSV.encode("utf-16-be"),
        CSV.replace(",", " "),
        CSV.replace(",", " \t ").partition("\n")[2],
        CSV.replace(",", ";").replace(".", ","),
        CSV.replace(",", "\t").replace(".", ",").encode("utf-16"),
        CSV.replace("2.5", '"2,5"'),
        "sep=;\n" + CSV.replace(",", ";"),
        CSV.replace("\n", ",,\r\n") + "\x1a",
        CSV.replace("source,target,weight", " From Node , to_node,WEIGHT "),
        '# roads, by "us\n# FromNodeId\tToNodeId\tweight\na\tb\t1\n# more\nb\tc\t2.5\nc\ta\t3',
        "a b {'weight': 1}\nb c {'weight': 2.5, 'x': 'y z'}\nc a {'weight': 3}",
        gzip.compress(CSV.encode(), mtime=0),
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


@pytest.mark.parametrize(
    ("content", "remark"),
    [
        ("Roads of our town\nas of 2024,,\n\n" + CSV, "2 lines above the table"),
        ("Roads, rails and more\n" + CSV.replace(",", ";"), "taken for a title"),
        ("Roads\n" + CSV.partition("\n")[2], "taken for a title"),
        (CSV + CSV.partition("\n")[0], "header comes again"),
        (CSV.replace("weight\n", "weight,Straße\n").encode("cp1252"), "'Straße'.*--encoding"),
    ],
)
def test_what_is_passed_over_or_guessed_is_said(read, content, remark):
    with pytest.warns(UserWarning, match=remark):
        assert set(read(content).edges(data="weight")) == TRIANGLE


@pytest.mark.parametrize(
    ("rows", "options", "weights"),
    [
        ("a;b;1,234\nb;a;2", {}, [1.234, 2]),
        ("a;b;1.234\nb;a;2,5", {}, [1234, 2.5]),
        ("a;b;1.234\nb;a;2.5", {}, [1.234, 2.5]),
        ("a;b;1.234,5\nb;a;1 000", {}, [1234.5, 1000]),
        ("a;b;1.234\nb;a;2", {"decimal": ","}, [1234, 2]),
        ('a,b,"1,234"\nb,a,2.5', {}, [1234, 2.5]),
        ("Von,Nach,km\na,b,1\nb,a,2", {"source": "von", "target": "nach", "weight": "KM"}, [1, 2]),
        ("7,a,b,1\n8,b,a,2", {"header": 0, "source": "2", "target": "3", "weight": "4"}, [1, 2]),
        ("a:b:1\nb:a:2", {"delimiter": ":"}, [1, 2]),
        ("a,b\nb,a", {}, [1, 1]),
    ],
)
def test_numbers_and_the_options_that_settle_them(read, rows, options, weights):
    assert list(read(rows, **options).edges(data="weight")) == list(
        zip("ab", "ba", weights, strict=True)
    )


def test_names_as_people_type_them(read):
    G = read('from,to\n#1,"New York, NY"\n="007",Ko\u0308ln\nKöln,\'s-Hertogenbosch')
    assert list(G) == ["#1", "New York, NY", "007", "Ko\u0308ln", "'s-Hertogenbosch"]
    assert list(read("from,to\nМосква,Тула".encode("cp1251"), encoding="cp1251")) == [
        "Москва",
        "Тула",
    ]
    with pytest.warns(UserWarning, match="'Bonn' and 'bonn' are different"):
        assert len(read("from,to\nBonn,Ulm\nUlm,bonn")) == 3


def test_undirected(read):
    with pytest.warns(UserWarning, match="1 pairs"):
        G = read("a,b,1\nb,a,1\nb,c,2\nc,b,3", undirected=True)
    assert not G.is_directed() and sorted(w for *_, w in G.edges(data="weight")) == [1, 2, 3]


@pytest.mark.parametrize(
    "table",
    [
        "id,x,y\na,0,0\nb,1.5,0\nc,0,1",
        "a 0 0\nb 1.5 0\nc 0 1",
        "Latitude;Longitude;Node\n0;0;a\n0;1,5;b\n1;0;c",
    ],
)
def test_a_table_of_coordinates(read, tmp_path, table):
    (second := tmp_path / "nodes.txt").write_text(table)
    assert dict(read(CSV, coordinates=second).nodes(data="pos")) == {
        "a": (0, 0),
        "b": (1.5, 0),
        "c": (0, 1),
    }
    second.write_text(table.rpartition("\n")[0])
    with pytest.raises(pv.InputError, match=r"nodes\.txt: .*no position for the vertex 'c'"):
        read(CSV, coordinates=second)


def test_unit_weights(read):
    assert pv.shortest_cycle(read("source,target\na,b\nb,a")).length == 2
    assert pv.shortest_cycle(read(CSV, weight=None)).length == 3


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("id,von,nach,weight\n1,a,b,3", "names the two ends.*--source"),
        ("a,b\nc,d", "--header 0"),
        ("source,target,weight", "no arcs"),
        ('source,target,weight\na,b,"1,234"', "--decimal"),
        ("source;target;weight\na;b;1,5\nb;c;2.5\nc;a;1,234", "line 4.*--decimal"),
        (CSV + "Total,,6.5", "line 5 lacks"),
        (CSV + "c,d,3 km", "line 5 has the weight '3 km'"),
        ("%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 5", "Matrix Market"),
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
        ((CSV + "c,Москва,1").encode("cp1251"), "line 5 .*'Москва' in cp1251.*--encoding"),
        ((CSV + "c,Łódź,1").encode("cp1250"), "'Łódź' in cp1250"),
        (b"PK\x03\x04\0\0", "not text"),
        (OSMNX[:400], "not well-formed"),
        (OSMNX.replace('key="l"', 'key="q"'), "not valid GraphML"),
        (OSMNX.replace('source="2" ', ""), "lacks its source"),
        (OSMNX.replace("</graphml>", "<graph/></graphml>"), "2 graphs.*--index"),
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
