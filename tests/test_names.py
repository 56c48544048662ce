"""Right-to-left names keep their places in a sentence, and stay out of the data."""

import io
import json
import re
import unicodedata

import matplotlib as mpl
import networkx as nx
import numpy as np
import pytest
from PIL import Image

import planarviz as pv
from planarviz import course, gallery, parts, proof
from planarviz._words import isolated, shortened
from planarviz.cli import main
from planarviz.playback import storyboard

OPEN, CLOSE = "\u2068", "\u2069"
CAIRO, HAIFA, DAMASCUS = "القاهرة 2", "חיפה", "دمشق"


def in_hebrew(graph):
    return nx.relabel_nodes(graph, {vertex: f"עיר {i}" for i, vertex in enumerate(graph)})


def triangle():
    graph = nx.DiGraph()
    nx.add_cycle(graph, [CAIRO, HAIFA, DAMASCUS], weight=7)
    return graph


def names_in(sentences):
    """It fails if a right-to-left letter is outside an isolate, or two names are inside one."""
    found = []
    for sentence in sentences:
        pieces = re.split(f"{OPEN}'?(עיר \\d+)'?{CLOSE}", sentence)
        assert not re.search(f"[א-ת{OPEN}{CLOSE}]", "".join(pieces[::2])), sentence
        found += pieces[1::2]
    return found


@pytest.mark.parametrize("name", ["a", "Zoë", "北京", "दिल्ली", "p₁ → 2", (1, 2)])
def test_a_name_that_runs_from_left_to_right_is_unchanged(name):
    assert isolated(name) == str(name)


def test_a_name_cannot_reach_beyond_its_isolate():
    assert isolated(f"ש{CLOSE}\u202eל\nם") == f"{OPEN}של ם{CLOSE}"
    assert isolated("a\u202eb") == "ab"
    assert isolated("١٢") == f"{OPEN}١٢{CLOSE}"  # digits, but they turn an arrow round too
    assert isolated(isolated(HAIFA)) == isolated(HAIFA)


@pytest.mark.parametrize(
    "letter", ["e\u0301", "क्षि", "שָׁ", "🇯🇵", "👩🏽\u200d🔬", "\u1112\u1161\u11ab"]
)
def test_shortening_keeps_letters_whole(letter):
    for limit in range(6, 14):
        assert re.fullmatch(f"({letter})+…", shortened(letter * 20, limit))


def test_shortening_keeps_isolates_whole_and_does_not_count_them():
    arc = f"{isolated(HAIFA)} → {isolated(DAMASCUS)}"
    assert shortened(arc, 11) == arc
    assert shortened(arc, 10) == f"{isolated(HAIFA)} → {OPEN}دم…{CLOSE}"
    assert shortened(arc, 8) == f"{isolated(HAIFA)} → …"
    assert shortened("می\u200cروم") == "می\u200cروم"  # Persian spelling needs the non-joiner


@pytest.mark.parametrize(
    ("solver", "method"),
    [(pv.minimum_cut, "reif"), *((pv.shortest_cycle, m) for m in ("dijkstra", "reif", "mnnw"))],
)
def test_a_run_isolates_every_name_and_saves_no_isolate(solver, method, tmp_path):
    recorder = pv.Recorder()
    result = solver(in_hebrew(gallery.old_town()), method=method, hooks=[recorder])
    board = storyboard(recorder.trace)
    assert names_in(text for frame in board.frames for text in (frame.caption, *frame.titles))
    assert names_in(target.text for targets in board.targets for target in targets)
    assert names_in([repr(result)])
    recorder.trace.save(tmp_path / "trace.json")
    result.save(tmp_path / "arcs.csv")
    trace = str(json.loads((tmp_path / "trace.json").read_bytes()))
    for data in trace, (tmp_path / "arcs.csv").read_text("utf-8"):
        assert "עיר" in data and OPEN not in data and "u2068" not in data


def test_boards_isolate_the_names_in_their_captions():
    plane = parts.embed(in_hebrew(gallery.old_town()))
    name = dict(zip(gallery.old_town(), plane.vertices, strict=True))
    dense = parts.dense_distance_graph(parts.r_division(plane, 16))
    cycle = parts.walk(plane, [name[letter] for letter in "gafkrlg"])
    for board in (
        course.pick_separator(plane, name["a"]),
        course.pick_path(plane, cycle, name["a"], name["r"]),
        course.slide_source(parts.mssp(plane, "f0")),
        course.pick_source(dense),
    ):
        assert names_in([repr(board)])


def test_errors_isolate_the_names_that_they_quote():
    with pytest.raises(pv.NotPlanarError) as not_planar:
        pv.minimum_cut(in_hebrew(nx.complete_graph(5)))
    assert len(names_in([str(not_planar.value)])) == 5
    with pytest.raises(pv.InputError) as negative:
        pv.minimum_cut(nx.DiGraph([("עיר 1", "עיר 2", {"weight": -1})]))
    nested = pv.InputError(f"the file's fault: {negative.value}")
    assert names_in([str(nested)]) == ["עיר 1", "עיר 2"]


def test_a_scene_isolates_the_vertices_that_it_loses(tmp_path):
    proof.preset("looping finger").save(path := tmp_path / "scene.json")
    path.write_text(path.read_text("utf-8").replace('"n"', '"עיר 1"'), "utf-8")
    assert names_in([repr(proof.Scene.load(path))])


@pytest.mark.parametrize("is_terminal", [False, True])
def test_a_command_isolates_names_only_on_a_terminal(is_terminal, tmp_path, capsys, monkeypatch):
    (file := tmp_path / "arcs.csv").write_text("source,target\nעיר 1,עיר 2\nעיר 2,עיר 1\n", "utf-8")
    monkeypatch.setattr("sys.stdout.isatty", lambda: is_terminal)
    assert main(["cycle", str(file), "--unweighted"]) == 0
    assert capsys.readouterr().out.count(OPEN) == (3 if is_terminal else 0)


@pytest.mark.skipif(mpl.__version_info__ < (3, 11), reason="older versions never reorder letters")
@pytest.mark.parametrize("first_line", [f"{OPEN}ש\n", ""])
def test_in_a_picture_a_name_that_wrapping_splits_does_not_turn_its_line_round(first_line):
    picture = pv.draw.Picture(figsize=(3, 1), facecolor="white")
    picture.text(0.05, 0.1, f"{first_line}ש{CLOSE} → {OPEN}ש{CLOSE} ███", size=20)
    picture.savefig(png := io.BytesIO(), format="png")
    ink = (np.asarray(Image.open(png).convert("L"))[60:] < 128).sum(axis=0)
    ink = ink[ink > 0]
    assert ink[-30:-3].min() > ink[:30].max()  # the solid block is on the right


def test_two_chinese_characters_are_too_wide_for_a_disc():
    def has_discs(names):
        marks = pv.draw.Layout(nx.cycle_graph(names)).panel().marks
        return any(mark.role == "disc" for mark in marks)

    assert has_discs(["北", "南", "東"]) and not has_discs(["北京", "南京", "東京"])


LEFT_EDGES = """element => {
  const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
  const range = document.createRange();
  return [...node.data].map((character, i) => {
    range.setStart(node, i);
    range.setEnd(node, i + 1);
    return [character, range.getBoundingClientRect().left];
  });
}"""


@pytest.mark.browser
def test_in_a_browser_the_arrows_lead_from_each_name_to_the_next(offline, record, tmp_path):
    trace = record(pv.shortest_cycle, triangle(), method="dijkstra")
    pv.export(trace, tmp_path / "run.html", step=-1)
    offline.goto((tmp_path / "run.html").as_uri())
    caption = offline.get_by_text("No cycle is left to try").first
    caption.evaluate("element => element.style.whiteSpace = 'nowrap'")
    boxes = sorted(caption.evaluate(LEFT_EDGES), key=lambda box: box[1])
    seen = "".join(c for c, *_ in boxes if unicodedata.category(c) != "Cf")
    tour = pv.shortest_cycle(triangle(), method="dijkstra").vertices
    assert "is " + " → ".join(name[::-1] for name in [*tour, tour[0]]) + ", and" in seen
