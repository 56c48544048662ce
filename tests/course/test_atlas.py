"""What each step of the atlas shows and says, read against the drawing's own graph."""

import functools
import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Screen
from PIL import Image

import planarviz as pv
from planarviz import course, proof
from planarviz._facade import core_of
from planarviz.draw import show_of
from planarviz.proof.atlas import Story, case_picture

DRAWINGS = {
    f"{name}.{number}": drawing
    for name in proof.LEAVES
    for number, drawing in enumerate(proof.leaf(name).drawings, start=1)
}
WITH_EXCHANGE = [key for key, drawing in DRAWINGS.items() if not drawing.harmless]
ROLES = {"P": "path", "C": "cycle", "C_i": "candidate"}


class Told:
    """A drawing's steps, and its graph."""

    def __init__(self, leaf, whole=None):
        self.leaf, self.whole = leaf, whole or leaf.configuration
        self.story = Story(core_of(leaf), core_of(self.whole))
        self.steps, self.pt = self.story.frames(), self.story.view.sheet.pt
        self.G, self.case = self.whole.plane.to_networkx(), proof.classify(self.whole)

    def step(self, title):
        return next(step for step in self.steps if step.title == title)

    def point(self, vertex):
        return shapely.Point(self.G.nodes[vertex]["pos"])

    def lines(self, arcs):
        return shapely.MultiLineString([self.G.edges[arc]["geometry"] for arc in arcs])

    def weight(self, arcs):
        return sum(self.G.edges[arc]["weight"] for arc in arcs)

    def assert_drawn(self, lines, arcs):
        """A second pass runs 8 points beside the first."""
        drawn, wanted = shapely.MultiLineString(lines), self.lines(arcs)
        assert shapely.hausdorff_distance(drawn, wanted, densify=0.2) < 13 * self.pt
        assert drawn.length == pytest.approx(wanted.length, rel=0.12)


@functools.cache
def told(key):
    return Told(DRAWINGS[key])


def marks(step, role, shape="lines"):
    return [mark for mark in step.marks if (mark.role, mark.shape) == (role, shape)]


def parts(step, role, shape="lines"):
    return [part for mark in marks(step, role, shape) for part in mark.parts]


def arcs(walk):
    return list(pairwise(walk.vertices))


def labels(step):
    """Where each name is written."""
    found = {}
    for mark in (mark for mark in step.marks if mark.text):
        text = mark.text.replace(r"\!", "").replace(r"\ell", "ℓ")
        for name in text.replace("_{1}", "₁").replace("_{2}", "₂").split("="):
            found.setdefault(name, []).append(shapely.Point(mark.parts[0]))
    return found


def bars(step):
    """The width of each of the two rows, the upper one first, and the numbers beside them."""
    widths = Counter()
    for mark in (mark for mark in step.marks if mark.role.endswith(("-bar", "-rest"))):
        widths[round(mark.parts[0][0, 1], 6)] += np.ptp(mark.parts[0][:, 0])
    totals = sorted(marks(step, "bar-total", "text"), key=lambda mark: -mark.parts[0][1])
    return [widths[y] for y in sorted(widths, reverse=True)], [int(mark.text) for mark in totals]


def assert_bars(step, upper, lower):
    widths, totals = bars(step)
    assert totals == [upper, lower]
    assert widths[1] / widths[0] == pytest.approx(lower / upper)


def test_three_leaves_fork():
    assert [key for key in DRAWINGS if not key.endswith(".1")] == ["3b.2", "4.2", "4.3", "6c.2"]
    numbers = {key: told(key).case.numbers for key in ("3b.1", "3b.2", "4.1", "4.2", "4.3")}
    assert [n["y"] < n["k"] < n["x"] for n in (numbers["3b.1"], numbers["3b.2"])] == [True, False]
    assert [numbers[f"4.{n}"]["k"] > numbers[f"4.{n}"]["ℓ"] for n in "123"] == [True, False, True]
    for key, b_comes_first in (("4.1", False), ("4.3", True)):
        on_C_i = told(key).whole.C_i.vertices
        assert (on_C_i.index("b") < on_C_i.index("a")) == b_comes_first
    assert [told(f"6c.{n}").case.finger.ends[0] > told(f"6c.{n}").whole.i for n in "12"] == [
        True,
        False,
    ]


# A letter on its own, p_k, b₁, and the things that captions call by a word.
NAME = re.compile(
    r"(?<![\w'(])(?:[A-Za-z](?:_\w|[₁₂′])?(?![\w(])|separation finger|base(?= of)|(?<!no )hole)"
)


@pytest.mark.parametrize("key", DRAWINGS)
def test_whatever_a_caption_names_is_labelled_where_it_is(key):
    it = told(key)
    whole, case, on_C = it.whole, it.case, it.whole.C.vertices[:-1]
    from_a = on_C[on_C.index("a") :] + on_C[: on_C.index("a")]
    b_2, *_, b_1 = (vertex for vertex in from_a if vertex in whole.division.boundary)
    things = {vertex: it.point(vertex) for vertex in it.G}
    things |= {f"p_{n}": it.point(whole.P.vertices[place]) for n, place in case.numbers.items()}
    things |= {"b₁": it.point(b_1), "b₂": it.point(b_2)}
    things |= {"b": it.point("a")} if key == "5b-ii.1" else {}
    walks = {"P": whole.P, "C": whole.C, "C_i": whole.C_i, "S": case.finger.walk, "base": whole.P}
    walks["separation finger"] = whole.separation_finger.walk
    for finger in whole.fingers:  # S′ is always the finger whose base holds p_k
        if finger.kind != "separation" and finger.ends[1] < whole.k < finger.ends[0]:
            walks["S′"] = finger.walk
    things |= {name: it.lines(arcs(walk)) for name, walk in walks.items()}

    rivals = map(it.story.rival_frame, core_of(it.leaf).verdict.clash)
    for step in [*it.steps, *rivals]:
        written = labels(step)
        areas = {"R": "region", "hole": "hole"}
        for name in set(NAME.findall(f"{step.title}. {step.caption}")) - {"A"}:
            assert name in written, f"{name} is not labelled in “{step.caption}”"
            if name in areas:
                things[name] = shapely.Polygon(*parts(step, areas[name], "areas"))
            if name in things:  # the rest are spare letters, for the ends of a rival's parts
                assert min(things[name].distance(at) for at in written[name]) < 62 * it.pt
            else:
                assert " < " in step.title


@pytest.mark.parametrize("key", DRAWINGS)
def test_b_1_and_b_2_are_named_where_they_matter_and_go_where_the_caption_says(key):
    it = told(key)
    on_C = it.whole.C.vertices[:-1]
    from_a = on_C[on_C.index("a") :] + on_C[: on_C.index("a")]
    b_2, *_, b_1 = (vertex for vertex in from_a if vertex in it.whole.division.boundary)
    sides = ["DDGₛ" if b in it.whole.sides[0] else "DDGₜ" for b in (b_1, b_2)]
    if it.leaf.harmless:
        step = it.step("Why it is harmless")
        assert {"b₁", "b₂"} <= labels(step).keys()
        assert sides == 2 * re.findall("DDG[ₛₜ]", step.caption)
        it.assert_drawn(
            parts(step, "cycle"),
            pairwise(from_a[from_a.index(b_1) :] + from_a[: from_a.index(b_2) + 1]),
        )
    elif sides[0] != sides[1]:
        assert re.findall("DDG[ₛₜ]", it.step("The crossing").caption) == sides
        assert not proof.check_lemma_3(it.whole)


def traded(it):
    """The arcs that the fatal swap drops from its walk, and those that it takes from another."""
    fatal = it.leaf.exchange[0]
    old, new = Counter(arcs(fatal.walk)), Counter(arcs(fatal.rival))
    return list((old - new).elements()), list((new - old).elements())


@pytest.mark.parametrize("key", WITH_EXCHANGE)
def test_what_the_argument_calls_shorter_is_drawn_shorter(key):
    it = told(key)
    step = it.step("The parts, lifted out")
    lifted = [mark for mark in step.marks if mark.shape == "lines" and mark.before is not None]
    top = max(mark.parts[0][0, 1] for mark in lifted)
    upper, lower = (
        shapely.MultiLineString(
            [m.before[0] for m in lifted if (m.parts[0][0, 1] == top) == is_top]
        )
        for is_top in (True, False)
    )
    _, (long, short) = bars(step)
    assert short < 0.8 * long and lower.length < 0.8 * upper.length
    for each in it.leaf.exchange:
        old, new = (it.lines(arcs(walk)).length for walk in (each.walk, each.rival))
        assert (new < old) == (each.rival.length < each.walk.length)


@pytest.mark.parametrize("key", WITH_EXCHANGE)
def test_the_surgery_shows_the_exchange(key):
    it = told(key)
    fatal, *others = it.leaf.exchange
    dropped, taken = traded(it)
    if key == "5a.1":  # both parts end with one arc
        dropped, taken = (part + arcs(it.whole.C)[-1:] for part in (dropped, taken))
    if key == "1a.1":
        assert set(taken) <= set(arcs(it.whole.P))

    cut = it.step("Two ways")
    it.assert_drawn([line for role in ROLES.values() for line in parts(cut, role)], dropped + taken)
    assert parts(cut, "faded-path") and parts(cut, "faded-candidate")

    lifting = it.step("The parts, lifted out")
    assert_bars(lifting, it.weight(dropped), it.weight(taken))
    assert re.findall(r"\d+", lifting.caption) == [str(it.weight(p)) for p in (dropped, taken)]
    lifted = [mark for role in ROLES.values() for mark in marks(lifting, role)]
    it.assert_drawn([mark.before[0] for mark in lifted], dropped + taken)
    for mark in lifted:
        assert mark.parts[0].shape == mark.before[0].shape and np.ptp(mark.parts[0][:, 1]) == 0

    swaps = [step for step in it.steps if step.title.startswith("The swap")]
    for step, each in zip(swaps, [*others, fatal], strict=True):
        assert step.title == f"The swap, for {each.name}"
        assert_bars(step, it.weight(arcs(each.walk)), it.weight(arcs(each.rival)))
        it.assert_drawn(parts(step, "new-walk"), arcs(each.rival))
        moving = [mark for role in ROLES.values() for mark in marks(step, role) if mark.before]
        assert moving and all(mark.role != ROLES[each.name] for mark in moving)
        assert all(np.ptp(mark.before[0][:, 1]) == 0 for mark in moving), "they leave a bar"

    last = it.step("The contradiction")
    old, new = fatal.walk.length, fatal.rival.length
    assert last.caption.startswith(f"The new walk has length {new}, and {fatal.name} has {old}.")
    (saving,) = parts(last, "saving", "areas")
    assert np.ptp(saving[:, 0]) / bars(last)[0][0] == pytest.approx(1 - new / old)


@pytest.mark.parametrize("key", WITH_EXCHANGE)
def test_a_hole_is_drawn_just_where_one_could_spoil_the_swap(key):
    it, script = told(key), core_of(DRAWINGS[key]).script
    (for_C_i,) = (each for each in it.leaf.exchange if each.name == "C_i")
    rival = proof.Configuration(it.whole.plane, it.whole.P, None, for_C_i.rival, it.whole.division)
    astray = {arc for finger in rival.fingers if finger.simple for arc in arcs(finger.walk)}
    needs_R = astray - set(arcs(it.whole.C_i)) - set(arcs(it.whole.P))
    assert bool(needs_R) == (it.steps[-1].title == "If there were a hole")
    if needs_R:
        pit = shapely.Polygon(*parts(it.steps[-1], "hole", "areas"))
        assert pit.intersects(it.lines(needs_R))
        assert not pit.intersects(it.lines(arcs(it.whole.C_i) + arcs(it.whole.P)))
        holed = replace(script.sketch, boxes=[*script.sketch.boxes, 2 * script.hole])
        assert not proof.check_property_1(holed.configuration())


@pytest.mark.parametrize("weight", [500, 0.5])
def test_other_weights_only_move_the_contradiction(weight):
    """With 0.5 on the green part of 1b, it is C_i that has a short cut."""
    leaf = proof.leaf("1b")
    green, _ = traded(told("1b.1"))
    it = Told(leaf, proof.reweigh(leaf.configuration, dict.fromkeys(green, weight)))
    loser, other = ("C", "C_i") if weight > 1 else ("C_i", "C")
    assert [step.title for step in it.steps[-3:-1]] == [
        f"The swap, for {n}" for n in (other, loser)
    ]
    assert f"But {loser} was the only shortest" in it.steps[-1].caption
    lifting = it.step("The parts, lifted out")
    assert "your weights" in lifting.caption
    assert [mark.text for mark in marks(lifting, "weight", "text")].count(str(weight)) == len(green)


def test_the_cell_of_notebook_7_moves_the_trouble_to_C_i_alone():
    """Users have copies of this cell."""
    drawn = proof.leaf("1b").configuration
    cheap = proof.reweigh(drawn, {("a", "v4"): 0, ("b", "p3"): 9})
    broken = [[each.name for each in proof.broken_assumptions(c)] for c in (drawn, cheap)]
    assert broken == [["C"], ["C_i"]]
    it = told("1b.1")
    square = it.lines(arcs(drawn.P)).length / drawn.P.length
    for arc in it.G.edges:
        assert it.weight([arc]) == pytest.approx(it.lines([arc]).length / square, rel=0.2)


def test_weights_that_tie_or_vanish_still_give_a_contradiction():
    leaf = proof.leaf("1b")
    green, blue = traded(told("1b.1"))
    it = Told(leaf, proof.reweigh(leaf.configuration, dict.fromkeys(green + blue, 0)))
    assert bars(it.step("The parts, lifted out")) == ([0, 0], [0, 0])
    assert "but it is not" in it.steps[-3].caption and it.steps[-1].title == "The contradiction"


def test_each_drawing_keeps_its_own_weights():
    screen = Screen(atlas := course.lemma_3_atlas("4"))
    screen.send(action="weigh", leaf="4", drawing=2, arc=0, value="77")
    assert screen.state["page"]["drawing"] == 2 and len(screen.state["page"]["drawings"]) == 3
    for drawing, is_edited in ((0, False), (2, True)):
        screen.send(action="show", leaf="4", drawing=drawing)
        weights = nx.get_edge_attributes(atlas.configuration.plane.to_networkx(), "weight")
        assert (77 in weights.values()) == is_edited
    assert any("your weights" in frame.caption for frame in show_of(atlas).board.frames)
    screen.send(action="show", leaf="4", drawing=3)
    assert "no drawing 3" in screen.state["remark"]


def test_a_leaf_exports_with_all_its_drawings(tmp_path):
    show = show_of(proof.leaf("6c"))
    frames, steps = show.board.frames, told("6c.1").steps + told("6c.2").steps
    assert [frame.titles[0].split(". ")[1] for frame in frames] == [
        step.title.replace("_i", "ᵢ") for step in steps
    ]
    for frame in frames:
        assert "hypothetical" in frame.titles[0] and "_" not in frame.caption
        points = np.vstack([part for mark in frame.marks[0] for part in mark.parts])
        assert (points > 0).all() and (points < show.board.sheets[0].size).all()

    pv.export(proof.leaf("6c"), tmp_path / "slide.svg", step=-1)
    words = "".join(re.findall(r">([^<]+)</text>", (tmp_path / "slide.svg").read_text()))
    assert all(text in words for text in ("second drawing", "cannot occur", "what it saves"))

    lifting = [step.title for step in told("1b.1").steps].index("The parts, lifted out")
    pv.export(course.lemma_3_atlas("1b"), tmp_path / "film.gif", steps=[lifting], seconds=0.5)
    with Image.open(tmp_path / "film.gif") as film:
        assert film.n_frames == 3, "two on the way to the bars, and one at rest"


def test_a_case_shows_all_that_its_walks_share_where_they_cross():
    """This is the picture of exercise 7.1."""
    case = proof.classify(proof.preset("figure 4c").moved(p_k="h6").configuration)
    whole, panel = case.configuration, case_picture(core_of(case))
    (shared,) = (c.vertices for c in proof.crossings(whole.C, whole.C_i) if case.a in c.vertices)
    drawing, plane = core_of(whole).plane.diagram.drawing, core_of(whole).plane
    (glow,) = parts(panel, "crossing-glow")
    assert len(shared) > 1 and np.allclose(glow, drawing.points[list(map(plane.vertex, shared))])
    assert {"a", "S"} <= labels(panel).keys()
    assert case.figure(title="Which leaf?").get_label() == "Which leaf?"
    with pytest.raises(pv.InputError, match="title must be text"):
        case.figure(title=3)
    assert "pₖ is strictly outside Cᵢ" in repr(course.check("7.1", "4"))
    assert "S is a finger above P" in repr(course.check("7.1", "1b"))
    assert "k ≥ ℓ" in repr(course.check("7.1", "3a"))
