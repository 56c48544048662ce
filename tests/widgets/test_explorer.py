"""The explorer, in a browser."""

import math

import pytest
from bare_host import BareHost
from fitting import assert_fits, run_lesson
from playwright.sync_api import expect

from planarviz import course, proof

pytestmark = pytest.mark.browser
expect.set_options(timeout=20_000)


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def grid_point(explorer, x, y, t):
    """On the screen. P runs from (0, 0) to (t, 0).

    P is found and measured in one go. A late answer from the kernel replaces the picture, and a
    path that was found before that is on no screen.
    """
    (x0, y0), (x1, _) = explorer.evaluate(
        """(root) => [0, Infinity].map((end) => {
          const path = root.querySelector('[data-role="path"][data-shape="lines"] path');
          const at = Math.min(end, path.getTotalLength());
          const { x, y } = path.getPointAtLength(at).matrixTransform(path.getScreenCTM());
          return [x, y];
        })"""
    )
    return x0 + x * (x1 - x0) / t, y0 - y * (x1 - x0) / t


class Hand:
    """Works the explorer with the mouse, and counts its gestures."""

    def __init__(self, explorer, t=13):
        self.explorer, self.mouse, self.t, self.gestures = explorer, explorer.page.mouse, t, 0
        self.status, self.remark = explorer.get_by_role("status"), explorer.get_by_role("alert")

    def hold(self, *points):
        first, *rest = (grid_point(self.explorer, *point, self.t) for point in points)
        self.mouse.move(*first)
        self.mouse.down()
        for point in rest:
            self.mouse.move(*point, steps=max(1, 6 // len(rest)))

    def drag(self, *points):
        """Or click, if there is one point. It waits for the answer."""
        self.answered(lambda: (self.hold(*points), self.mouse.up()))

    def press(self, name):
        self.answered(lambda: press(self.explorer, name))

    def answered(self, act):
        serial = self.explorer.get_attribute("data-serial")
        act()
        self.gestures += 1
        expect(self.explorer).not_to_have_attribute("data-serial", serial)

    def shows(self, role):
        return self.explorer.locator(f'[data-role="{role}"]').count() > 0


@pytest.fixture
def host(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return BareHost(page, tmp_path)


def test_from_a_blank_scene_to_a_lost_cycle_and_its_repair(lab, page):
    run_lesson(lab, page, "05-fingers-and-holes.ipynb")
    story = page.locator(".pv-player").first
    story.get_by_role("button", name="Last step").click()
    expect(story.get_by_role("status")).to_contain_text("C survives the split")
    hand = Hand(explorer := page.locator(".pv-explorer").last)
    explorer.scroll_into_view_if_needed()
    expect(hand.status).to_contain_text("0 simple fingers")
    assert not hand.shows("hole")

    hand.drag((7.5, 4.5))
    hand.drag((7.5, -1), (7.5, 4.5))
    for words in ("encloses 1 hole", "is lost", "Case 3a", "linear program"):
        expect(hand.status).to_contain_text(words)
    assert hand.shows("enclosed-hole") and hand.shows("witness") and hand.gestures <= 6
    assert_fits(explorer)

    hand.press("Repaired")
    expect(hand.status).to_contain_text("survives the split")
    assert not hand.shows("witness")
    hand.press("Undo")
    expect(hand.status).to_contain_text("is lost")
    hand.press("Redo")
    expect(hand.status).to_contain_text("survives the split")
    hand.press("Reset")
    expect(hand.status).to_contain_text("length 26")


def test_twice_round_needs_the_cover_and_a_refusal_shows_the_rival(host):
    scene = proof.preset("blank").punched(["h8", "i8", "i9", "h9"])
    hand = Hand(host.show(explorer := course.explore_fingers(scene)))
    turns = (math.tau * n / 12 for n in range(25))
    stroke = [(7.5, -1), *((7.5 + 2 * math.sin(a), 4.5 - 2 * math.cos(a)) for a in turns)]
    hand.hold(*stroke)
    finger = hand.explorer.locator(".pv-finger")
    assert finger.bounding_box()["y"] < grid_point(hand.explorer, 7.5, 6, 13)[1]
    hand.answered(hand.mouse.up)
    expect(hand.status).to_contain_text("will not take that walk")
    assert hand.shows("rival") and hand.shows("refused") and explorer.scene == scene
    hand.drag((4.5, -1), (4.5, 2.5))  # one may try again at once
    expect(hand.status).to_contain_text("1 simple finger")
    hand.press("Undo")
    hand.drag((5.5, 1), (5.5, -0.5))
    hand.drag((4.5, 6.5))  # a click only clears the refusal away
    assert not hand.shows("rival") and explorer.scene == scene

    hand.press("Implicit, with cover")
    hand.drag(*stroke)
    expect(hand.status).to_contain_text("twice round a hole")
    expect(finger).to_have_count(0)


def test_a_cycle_glides_to_its_new_route(host):
    hand = Hand(host.show(course.explore_fingers("figure 4c")))
    tops = hand.explorer.evaluate(
        """async (root) => {
          const top = () => root.querySelector('[data-role="candidate"] path').getBBox().y;
          const seen = [top()];
          await new Promise((done) => {
            new MutationObserver(done).observe(root, { attributeFilter: ["data-serial"] });
            root.querySelector('button[title="Explicit"]').click();
          });
          await null;
          seen.push(top());
          await new Promise((done) => setTimeout(() => requestAnimationFrame(done), 400));
          return [...seen, top()];
        }"""
    )
    before, setting_out, after = tops
    assert after > before + 20 and setting_out < (before + after) / 2


def test_the_hand_drags_holes_vertices_and_the_green_cycle(host):
    scene = proof.preset("blank").punched(["h8", "i8", "i9", "h9"])
    hand = Hand(host.show(explorer := course.explore_fingers(scene)))
    hand.drag((7.5, 3.5), (5.5, 2.5))  # by its lower arm
    assert explorer.scene == (proof.preset("blank").punched(["f7", "g7", "g8", "f8"]))
    hand.drag((10, 3), (10.3, 3.4))
    assert explorer.scene.graph.nodes["k7"]["pos"] == pytest.approx((10.3, 3.4), abs=0.05)
    hand.drag((9, 3), (11.5, 3.5))
    expect(hand.remark).to_contain_text("would cross")
    hand.drag((9.5, 5), (9.5, 6.5))
    assert "j11" in explorer.scene.configuration.C.vertices
    hand.drag((3, 0), (5, 0.3))
    hand.press("Implicit, no cover")  # which is answered after all the moves
    assert explorer.scene.configuration.i == 5

    count = len(explorer.scene.configuration.division.pieces)
    press(hand.explorer, "New piece")
    hand.drag((8.5, 7.5), (10.5, 7.5))
    pieces = explorer.scene.configuration.division.pieces
    assert len(pieces) == count + 1 and 8 in [len(piece.graph.vertices) for piece in pieces]
    press(hand.explorer, "Piece")
    hand.drag((8.5, 7.5), (7.5, 7.5))
    assert 10 in [len(p.graph.vertices) for p in explorer.scene.configuration.division.pieces]


def test_the_other_tools(host, tmp_path):
    hand = Hand(explorer := host.show(course.explore_fingers("figure 4a")), t=11)
    status, remark, weight = hand.status, hand.remark, explorer.get_by_label("Weight to give")
    hand.press("Implicit, no cover")
    press(explorer, "Corridor")
    weight.fill("0")
    hand.drag((9, -2), (9, 1), (8, 1), (7, 1), (7, -2))
    hand.drag((7, -2), (3, -2))
    expect(status).to_contain_text("1 simple finger")

    press(explorer, "Weight")
    weight.fill("<b>")
    hand.drag((12, -0.7))
    expect(remark).to_contain_text("and not '<b>'")
    weight.fill("2.5")
    hand.drag((12, -0.7))
    expect(status).to_contain_text(".5, and")

    hand.press("Save")
    saved = proof.Scene.load(tmp_path / "scene.json")
    assert saved.graph["m6"]["m5"]["weight"] == 2.5
    hand.press("Save")
    expect(remark).to_contain_text("Press Save again")

    press(explorer, "Reverse")
    hand.drag((13, 1.3))
    expect(status).not_to_contain_text("The green cycle (36")
    press(explorer, "pᵢ")
    hand.drag((1, 0))
    expect(status).to_contain_text("passes pᵢ")
    press(explorer, "t")
    hand.drag((6, 0))
    expect(status).to_contain_text("cut explicitly")
    hand.press("Load")
    expect(status).to_contain_text(repr(saved).splitlines()[0])

    explorer.get_by_label("Presets").select_option("blank")
    expect(status).to_contain_text("length 26")
    press(explorer, "Hand")
    explorer.get_by_label("Or choose from a list").select_option(label="the face at h6 i6 i7 h7")
    hand.press("Pick the item in the list")
    expect(status).to_contain_text("1 simple finger")


def test_the_cover_fails_and_the_repair_does_not(host):
    hand = Hand(explorer := host.show(course.explore_fingers("looping finger")))
    for name, remark in ("cancelling fingers", "cancels it"), ("looping finger", "twice round"):
        explorer.get_by_label("Presets").select_option(name)
        expect(hand.status).to_contain_text(remark)
        expect(hand.status).to_contain_text("lacks n")
        assert hand.shows("enclosed-hole")
        hand.press("Repaired")
        expect(hand.status).to_contain_text("is cut out")
        expect(hand.status).to_contain_text("survives the split")
        assert not hand.shows("enclosed-hole")
