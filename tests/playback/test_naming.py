"""Whatever a caption names is labelled in its picture, and the check of that can fail."""

import re
from dataclasses import replace

import pytest
from drawn import unlabelled, unlabelled_in
from drawn.naming import named_in
from playback.runs import runs

import planarviz as pv
from planarviz import gallery
from planarviz.draw import storyboard_of
from planarviz.playback import storyboard


@pytest.mark.parametrize(
    ("caption", "named"),
    [
        ("Draw a cycle, and take a step.", ""),
        ("A path leads from a to b, and it's short.", "a b"),
        ("The arc c → a weighs 3, so the search settles a.", "c a"),
        ("Side A has 7 edges, and the vertex 7 is on the arc 3 → 7.", "7 3"),
        ("Pieces have at most r = 8 vertices, so log r levels reach r.", "r"),
        ("An st-cut takes O(n log n) time, by Lemma 3.", ""),
        ("P and P′ part at o, between s* and t*.", "P P′ o s* t*"),
        ("P₃ leads from p₃⁰ to p₃¹, and closes C₃ round f12.", "P₃ p₃⁰ p₃¹ C₃ f12"),
        ("Each Cᵢ may leave Q₂ round h₁, across A₁.", "Cᵢ Q₂ h₁ A₁"),
        ("Go from Old Mill to the mill.", "Old_Mill"),
    ],
)
def test_names_are_told_from_words_and_numbers(caption, named):
    names = ["a", "b", "c", "r", "A", 3, 7, "Old Mill"]
    assert named_in(caption, names) == [name.replace("_", " ") for name in named.split()]


def without(frame, pattern):
    kept = ([m for m in marks if not re.match(pattern, m.text)] for marks in frame.marks)
    return replace(frame, marks=tuple(kept))


@pytest.mark.parametrize(
    ("run_name", "kind", "label", "lacking"),
    [
        ("cycle by reif", "separator_found", r"P\\", "P′"),
        ("cycle by reif", "separator_found", "P$", "P"),
        ("cycle by reif", "incised", r"s\^", r"s\*"),
        ("cycle by reif", "cycle_found", "C_", "C[₀-₉]"),
        ("cycle by reif", "cycle_found", "P_", "P[₀-₉]"),
        ("cycle by reif", "cycle_found", r"p_.*\^1", "p[₀-₉]¹"),
        ("cycle by reif", "tree_grown", "a0", "a0"),
        ("cut by dijkstra", "source_searched", "f0", "f0"),
        ("cycle that is lost", "finger_found", "Q_", "Q[₀-₉]"),
        ("cycle that is lost", "dense_incised", "h_", "h₁"),
    ],
)
def test_a_label_that_is_taken_away_is_missed(run_name, kind, label, lacking):
    run = next(run for run in runs() if run.name == run_name)
    step = [e.step for e in run.trace if e.kind == kind][kind == "dense_incised" and -1]
    if label == r"P\\":
        step = next(e.step for e in run.trace if e.kind == kind and e.other_path)
    (missed,) = unlabelled(without(run.board.frames[step], label), run.input.labels)
    assert re.fullmatch(lacking, missed)


def test_a_label_in_one_view_alone_is_missed():
    run = next(run for run in runs() if run.name == "cycle by mnnw")
    event = next(event for event in run.trace if event.kind == "inner_cycle_found")
    frame = run.board.frames[event.step]
    beneath = [mark for mark in frame.marks[1] if mark.view != "dense" or not mark.text]
    assert len(unlabelled(replace(frame, marks=([], beneath)))) == 1


def test_ones_own_steps_are_checked_too():
    for G, lacking in (gallery.grid(3), ["P"]), (gallery.grid(9), ["0", "1", "P"]):
        layout = pv.draw.Layout(G)
        steps = pv.draw.Steps()
        steps.add("The arc 0 → 1 is the path P.", layout.panel(layout.arcs([(0, 1)], "path")))
        assert list(unlabelled_in(storyboard_of(steps)).values()) == [lacking]


@pytest.mark.parametrize("run", runs(), ids=repr)
def test_a_small_run_labels_what_it_names(run):
    assert not unlabelled_in(run.board)
    assert not unlabelled_in(pv.play(run.trace, story=True).telling.story.board())


LARGE = {
    "dijkstra": {},
    "reif": {"small": 40},
    "cfn": {"small": 40},
    "italiano": {"small": 40, "r": 16},
    "mnnw": {"small": 20, "r": 16},
}


@pytest.mark.parametrize("solver", [pv.minimum_cut, pv.shortest_cycle])
@pytest.mark.parametrize("method", LARGE)
def test_a_run_too_large_for_all_names_labels_those_that_it_uses(solver, method, record):
    board = storyboard(record(solver, gallery.grid(8, 9), method=method, **LARGE[method]))
    assert not any(mark.text for marks in board.frames[0].marks for mark in marks)
    assert not unlabelled_in(board)


@pytest.mark.parametrize("method", ["loops", "planarizing"])
def test_so_does_a_large_run_on_a_surface(method, record):
    board = storyboard(record(pv.shortest_cycle, gallery.torus(7, 8), method=method))
    assert any(mark.role == "named-vertex" for f in board.frames for mark in f.marks[1])
    assert not unlabelled_in(board)
