"""Slides, read back from the PDF: the size and the place of their words, and their legend."""

import functools
from dataclasses import replace
from typing import NamedTuple
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PIL import Image
from playback.runs import runs
from pypdf import PdfReader

import planarviz as pv
from planarviz._export._meanings import meanings_in
from planarviz.cli import main
from planarviz.draw import COLOURS


class Words(NamedTuple):
    text: str
    size: float
    x: float
    y: float


def words_on(page):
    found = []

    def note(text, outer, inner, font, size):
        if text.strip():
            place = np.array(inner[4:]) @ np.reshape(outer[:4], (2, 2)) + outer[4:]
            found.append(Words(text.strip(), size * outer[0] * inner[0], *place.round(1)))

    page.extract_text(visitor_text=note)
    return found


def squeezed(text):
    return "".join(letter for letter in text if letter.isprintable() and letter != " ")


def caption_on(page):
    return squeezed("".join(w.text for w in words_on(page) if w.size == 20))


def ink_in_the_margins(path):
    pixels = np.asarray(Image.open(path).convert("L"))
    return any((edge < 255).any() for edge in (pixels[:8], pixels[-8:], *pixels.T[[20, -20]]))


@functools.cache
def run_named(name):
    return next(run for run in runs() if run.name == name)


def step_of(run, kind):
    return next(number for number, event in enumerate(run.trace) if event.kind == kind)


@pytest.mark.parametrize(
    "name",
    [
        *(f"cycle by {method}" for method in ("dijkstra", "italiano", "loops", "planarizing")),
        *("cut by cfn", "cut by auto", "cut of one-way streets", "cycle with a hole beyond P"),
    ],
)
def test_the_longest_caption_is_whole_at_20_points(name, tmp_path):
    run = run_named(name)
    captions = [frame.caption for frame in run.board.frames]
    longest = max(captions, key=len)
    pv.export(run.trace, tmp_path / "run.pdf", step=captions.index(longest))
    (page,) = PdfReader(tmp_path / "run.pdf").pages
    assert (page.mediabox.width, page.mediabox.height) == (960, 540)
    assert caption_on(page) == squeezed(longest)


def test_nothing_jumps_and_the_labels_are_large(tmp_path):
    run = run_named("cycle by reif")
    steps = [0, step_of(run, "reif_split"), len(run.trace) - 1]
    pv.export(run.trace, tmp_path / "run.pdf", steps=steps)
    pages = [words_on(page) for page in PdfReader(tmp_path / "run.pdf").pages]
    labels = [w.size for w in pages[0] if 200 < w.y < 500]
    assert min(labels) > 10.5 and np.median(labels) > 13.5
    on_the_left = [{w for w in page if w.x < 470 and 200 < w.y < 500} for page in pages]
    assert len(on_the_left[0]) > 10 and on_the_left[0] == on_the_left[1] == on_the_left[2]
    assert len({max(w.y for w in page if w.size == 20) for page in pages}) == 1
    assert f"Step {steps[-1]} (of 0 to {steps[-1]})" in "".join(w.text for w in pages[-1])


def test_the_legend_explains_what_the_step_shows(tmp_path):
    run = run_named("cut by reif")
    steps = [step_of(run, kind) for kind in ("tree_grown", "reif_split", "split")]
    pv.export(run.trace, tmp_path / "run.pdf", steps=steps)
    pages = PdfReader(tmp_path / "run.pdf").pages
    legends = [" ".join(w.text for w in words_on(p) if w.size == 14 and w.y < 170) for p in pages]
    for words, where in {
        "the original graph": [True, True, True],
        "shortest-path tree": [True, False, False],
        "best cut so far": [False, True, True],
        "side of s*": [False, True, False],
        "side A": [False, False, True],
        "set aside": [False, False, False],
        "boundary vertex": [False, False, False],
    }.items():
        assert [words in legend for legend in legends] == where, words


def test_every_look_of_every_method_is_explained():
    the_graph = {"graph", "vertex", "rim", "disc", "erased"}
    with_another = {"bank", "flow-link", "curve-vertex", "root", "hole-ground", "hole-shadow"}
    with_another |= {"hole-rim", "seam-0-end", "copy-edge", "copy-vertex", "queue-area"}
    with_another |= {f"piece-{number}-far" for number in range(6)}
    for run in runs():
        steps = [
            (i, f) for i, frame in enumerate(run.board.frames) for f in (*frame.details, frame)
        ]
        indices, frames = zip(*steps, strict=True)
        meanings = meanings_in(run.trace, replace(run.board, frames=frames), indices)
        explained = {role for step in meanings for looks in step.values() for role, _ in looks}
        used = {
            mark.role
            for frame in frames
            for marks in frame.marks
            for mark in marks
            if mark.shape in ("lines", "dots", "areas") and mark.view != "dense" and len(mark.parts)
        }
        assert explained <= used, run
        assert used - explained <= the_graph | with_another | {"elsewhere", "path-vertex"}, run


def own_steps(*captions, **options):
    layout, steps = pv.draw.Layout(pv.gallery.two_towns()), pv.draw.Steps(**options)
    marks = layout.vertices(["a"], "side-a"), layout.arcs([("a", "b")], "best")
    for caption in captions:
        steps.add(caption, layout.panel(*marks, layout.vertices(["f"], "path")))
    return steps


def test_a_legend_in_your_own_words(tmp_path):
    steps = own_steps("Go.", legend={"side-a": "$queued$", "path": "", "tree": "unused"})
    pv.export(steps, tmp_path / "own.pdf")
    text = PdfReader(tmp_path / "own.pdf").pages[0].extract_text()
    assert "$queued$" in text and "best so far" in text
    assert not any(words in text for words in ("one side", "the path", "unused"))
    for legend, cause in (
        (["side-a"], "must be a dict"),
        ({"amber": "x"}, "unknown role"),
        ({"best": 3}, "must be text"),
        ({"best": "x" * 41}, "40 characters"),
    ):
        with pytest.raises(pv.InputError, match=cause):
            pv.draw.Steps(legend=legend)


@pytest.mark.parametrize(
    ("caption", "is_taller"),
    [("W" * 200, False), ("Take the next vertex. " * 60, True)],
    ids=["one word", "an essay"],
)
def test_a_caption_of_your_own_is_never_shrunk(caption, is_taller, tmp_path):
    steps = own_steps("Short.", caption)
    pv.export(steps, tmp_path / "own.pdf")
    first, second = PdfReader(tmp_path / "own.pdf").pages
    assert first.mediabox == second.mediabox and (first.mediabox.height > 540) == is_taller
    assert caption_on(second) == squeezed(caption)
    pv.export(steps, tmp_path / "own.png", step=1)
    assert not ink_in_the_margins(tmp_path / "own.png")


def test_long_names_stay_on_the_slide(record, tmp_path):
    G = nx.relabel_nodes(pv.gallery.old_town(), lambda v: f"{v} WOMBWELL MEADOW WAY WEST")
    pv.export(record(pv.shortest_cycle, G, method="dijkstra"), tmp_path / "end.png", step=-1)
    assert Image.open(tmp_path / "end.png").size == (1600, 900)
    assert not ink_in_the_margins(tmp_path / "end.png")


def test_a_dark_film(tmp_path):
    run_named("cut by dijkstra").trace.save(saved := tmp_path / "run.json")
    film = tmp_path / "run.gif"
    assert main(["export", str(saved), str(film), "--steps", "15:15", "--theme", "dark"]) == 0
    counted = sorted(Image.open(film).convert("RGB").getcolors(), reverse=True)
    colours = [f"#{bytes(colour).hex()}" for _, colour in counted]
    assert colours[0] == COLOURS["paper"][1]
    assert {COLOURS["green"][1], COLOURS["ink"][1]} <= set(colours[:40])


def test_a_right_to_left_name_that_wraps_is_isolated_on_both_lines(tmp_path):
    name = "\u2068" + "مدينة نصر " * 12 + "\u2069"
    pv.export(own_steps(f"Go from {name} → b."), tmp_path / "own.svg", step=0)
    texts = [element.text or "" for element in ElementTree.parse(tmp_path / "own.svg").iter()]
    lines = [text for text in texts if "نصر" in text]
    assert len(lines) == 2 and lines[1].startswith("\u2068")
    assert all(line.count("\u2068") == line.count("\u2069") == 1 for line in lines)


def test_only_a_flow_has_a_source_and_a_sink_in_its_legend():
    telling = pv.course.story("the whole algorithm").telling
    words_at = {"flow_augmented": set(), "inner_cycle_found": set()}
    meanings = meanings_in(telling.source, telling.run)
    for event, meaning in zip(telling.source, meanings, strict=True):
        words = (text for text, looks in meaning.items() if ("terminal", "dots") in looks)
        words_at.get(event.kind, set()).update(words)
    assert words_at["flow_augmented"] == {"source and sink"}
    assert words_at["inner_cycle_found"] == {"vertex being tried"}
