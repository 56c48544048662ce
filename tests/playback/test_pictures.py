"""The input and the results are drawn as they are, and every mark reaches the screen."""

import json

import networkx as nx
import numpy as np
import pytest
from drawn import Plan, Reader, ink_of_axes, ink_of_marks, ink_of_stage, says
from playback.runs import runs

import planarviz as pv
from planarviz import gallery
from planarviz.draw import LOOKS, look_of

# Captions and notebooks call things by these colours.
COLOURS = {
    "amber": "source source-disc removed side-a side-a-area s-boundary s-disc",
    "purple": "side-b side-b-area t-boundary t-disc dual dual-vertex rival",
    "red": "path other-path bank path-vertex leaving first-cell witness",
    "blue": "candidate impossible flow terminal second-cell read-cell",
    "green": "best cut cycle curve swapped-cell",
    "ink": "boundary",
}


def run_named(name):
    return next(run for run in runs() if run.name == name)


@pytest.mark.parametrize("colour", COLOURS)
def test_roles_have_the_colours_that_the_words_give_them(colour):
    assert {LOOKS[role].colour for role in COLOURS[colour].split()} == {colour}


@pytest.mark.parametrize("name", ["cut by reif", "cycle by reif", "cut of weight 0", "st-cut"])
def test_the_first_frame_shows_the_input_on_its_own_coordinates(name):
    run = run_named(name)
    graph = Reader(ink_of_marks(run.board.frames[0].marks[0], run.pt))
    dots = graph.parts("disc", "dots") + graph.parts("vertex", "dots")
    graph = graph.on(Plan.fitted(run.G, dots))
    graph.assert_graph(run.G)
    if name == "st-cut":
        ends = {"source": graph.plan.place("a0"), "sink": graph.plan.place("b9")}
        graph.assert_labels("candidate-label", ends)
    assert not graph.unread()
    assert np.allclose(graph.plan.points, run.graph.points)


def same_ink(found, wanted):
    """But for a shift of the whole picture, and the rounding of an SVG."""
    found, wanted = (sorted(ink, key=lambda each: each[:2]) for ink in (found, wanted))
    assert [(*each[:2], each.text) for each in found] == [(*e[:2], e.text) for e in wanted]
    shifts = [a.points - b.points for a, b in zip(found, wanted, strict=True)]
    is_text = [each.shape == "text" for each in found]
    anchor = np.vstack([shift for shift, text in zip(shifts, is_text, strict=True) if not text])[0]
    for shift, text in zip(shifts, is_text, strict=True):  # an SVG places text by its baseline
        assert np.abs(shift - anchor).max() < (6 if text else 0.2)


@pytest.mark.parametrize("name", ["cut by mnnw", "cycle with nothing left to a base case"])
def test_the_player_is_sent_the_marks_of_every_frame(name):
    run = run_named(name)
    show = json.loads(pv.play(run.trace).get_state()["_show"])
    for sent, frame in zip(show["frames"], run.board.frames, strict=True):
        assert (sent["caption"], sent["best"]) == (frame.caption, frame.best)
        for stage, numbers, marks in zip(show["stages"], sent["marks"], frame.marks, strict=True):
            for view in {mark.view for mark in marks}:
                same_ink(ink_of_stage(stage, numbers, view), ink_of_marks(marks, run.pt, view))


@pytest.mark.parametrize(
    ("name", "kind"), [("cut by reif", "reif_split"), ("cycle by mnnw", "inner_cycle_found")]
)
def test_a_still_has_the_marks_of_its_frame_in_their_colours(name, kind):
    run = run_named(name)
    step = next(event.step for event in run.trace if event.kind == kind)
    panels = zip(run.board.figure(step).axes, run.board.frames[step].marks, strict=True)
    for axes, marks in panels:
        ink = ink_of_marks(marks, run.pt, "beneath")
        same_ink(
            ink_of_axes(axes),
            [each._replace(role=look_of(each.role, each.shape).colour) for each in ink],
        )


def picture_of(result, G):
    (axes,) = (figure := result.figure()).axes
    picture = Reader(ink_of_axes(axes))
    dots = picture.parts("strong", "dots")
    title = " ".join(text.get_text() for text in figure.texts) + axes.get_title()
    return picture.on(Plan.fitted(G, dots)), title


@pytest.mark.parametrize("G", [gallery.two_towns(), gallery.old_town(), gallery.grid(8)])
def test_the_picture_of_a_cut_has_its_source_side_in_amber(G):
    picture, title = picture_of(cut := pv.minimum_cut(G), G)
    assert picture.vertices("amber") == cut.source_side
    assert picture.arcs("green") == sorted(nx.edge_boundary(G, cut.source_side))
    assert says(title, cut.value)


@pytest.mark.parametrize("G", [gallery.two_towns(), gallery.old_town(), gallery.grid(8)])
def test_the_picture_of_a_cycle_has_its_arcs_in_green(G):
    picture, title = picture_of(cycle := pv.shortest_cycle(G, u_turns=False), G)
    assert picture.arcs("green") == sorted(cycle.arcs)
    assert not picture.vertices("amber")
    assert says(title, cycle.length)


@pytest.mark.parametrize("kind", ["incised", "split"])
def test_what_slides_apart_starts_where_it_was(kind):
    run = run_named("cycle by reif")
    step = next(event.step for event in run.trace if event.kind == kind)
    moving = [mark for mark in run.board.frames[step].marks[1] if mark.before is not None]
    assert {mark.role for mark in moving} >= (
        {"graph", "bank"} if kind == "incised" else {"side-a"}
    )
    for mark in moving:
        for before, after in zip(mark.before, mark.parts, strict=True):
            starts, ends = (np.reshape(part, (-1, 2)) / run.pt for part in (before, after))
            for start, end in list(zip(starts, ends, strict=True))[mark.shape == "areas" :][:2]:
                assert run.graph.copy_at(start) == (run.graph.nearest(end), None)
