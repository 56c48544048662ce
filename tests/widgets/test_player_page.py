"""The player's controls, in Chromium, on a page with no kernel."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import planarviz as pv

pytestmark = pytest.mark.browser


@pytest.fixture
def show(page, tmp_path):
    def show(trace):
        pv.export(trace, tmp_path / "player.html")
        page.goto((tmp_path / "player.html").as_uri())
        page.locator(".pv-player").focus()
        return page.locator(".pv-player")

    return show


@pytest.fixture
def trace(record):
    return record(pv.shortest_cycle, pv.gallery.old_town())


def step_of(player):
    return int(player.get_attribute("data-step"))


def first(trace, kind):
    return next(event.step for event in trace if event.kind == kind)


def test_mouse_and_keyboard(show, trace, page):
    player, last = show(trace), len(trace) - 1
    for label, step in [
        ("Step forward", 1),
        ("Step forward", 2),
        ("Step back", 1),
        ("Last step", last),
        ("Step forward", last),
        ("First step", 0),
    ]:
        player.get_by_role("button", name=label).click()
        assert step_of(player) == step
    for key, step in [
        ("ArrowRight", 1),
        ("Shift+ArrowRight", 11),
        ("ArrowLeft", 10),
        ("PageDown", 11),
        ("PageUp", 10),
        ("End", last),
        ("Home", 0),
    ]:
        page.keyboard.press(key)
        assert step_of(player) == step
    player.get_by_role("slider").fill(str(first(trace, "separator_found")))
    expect(player.locator(".pv-code [aria-current]")).to_contain_text("S ← tree paths")
    expect(player.get_by_role("status")).to_contain_text("7 faces on one side and 10")


def test_over_out_and_the_tree(show, trace, page):
    player = show(trace)
    player.get_by_role("slider").fill(str(first(trace, "incised")))
    player.get_by_role("button", name="Step over").click()
    assert step_of(player) == first(trace, "split")
    sides = [e.step for e in trace if e.kind == "subproblem_entered" and e.parent == 1]
    player.get_by_role("button", name="Divide side A").click()
    assert step_of(player) == sides[0]
    expect(player.locator(".pv-tree [aria-current]")).to_contain_text("Divide side A")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowUp")
    assert step_of(player) == sides[1]


def test_playing_pausing_and_speed(show, trace, page):
    page.clock.install()
    player = show(trace)
    page.clock.pause_at(10**11)

    def steps_in_a_minute():
        page.keyboard.press("Home")
        page.keyboard.press("Space")
        page.clock.run_for(60_000)
        player.get_by_role("button", name="Pause").click()
        return step_of(player)

    normal = steps_in_a_minute()
    page.clock.run_for(60_000)
    assert step_of(player) == normal > 3
    page.keyboard.press("+")
    page.keyboard.press("+")
    assert steps_in_a_minute() > 3 * normal


@pytest.mark.parametrize(
    ("kind", "role"),
    [
        ("tree_grown", "tree"),
        ("cycle_found", "candidate"),
        ("incised", "bank"),
        ("split", "side-a"),
    ],
)
def test_things_move(show, trace, page, kind, role):
    page.clock.install()
    player = show(trace)
    page.clock.pause_at(10**11)
    player.get_by_role("slider").fill(str(first(trace, kind) - 1))
    page.keyboard.press("ArrowRight")
    path = player.locator(f'.pv-on[data-role="{role}"][data-shape="lines"] path').last
    outlines = []
    for wait in (100, 200, 2000, 2000):
        page.clock.run_for(wait)
        outlines.append(path.get_attribute("d"))
    assert len(set(outlines)) == 3 and outlines[2] == outlines[3]
    assert "NaN" not in "".join(outlines)


def test_hovering_zooming_and_names_as_text(show, record, page):
    names = {"a": "</script><b>x", "b": "$x_{"}
    player = show(record(pv.minimum_cut, nx.relabel_nodes(pv.gallery.two_towns(), names)))
    picture = player.locator(".pv-drawing > svg").first

    def hover(number):
        point = picture.evaluate(
            """(svg, share) => {
              const path = svg.querySelector('[data-role="graph"][data-shape="lines"] path');
              const { x, y } = path.getPointAtLength(share).matrixTransform(svg.getScreenCTM());
              return [x, y];
            }""",
            number,
        )
        page.mouse.move(*point)
        return player.locator(".pv-tip").first

    expect(hover(0)).to_have_text("vertex </script><b>x")
    expect(hover(30)).to_have_text("</script><b>x → $x_{: weight 7")
    assert player.locator("b").count() == 0
    whole = picture.get_attribute("viewBox")
    player.get_by_role("button", name="Zoom in").click()
    assert picture.get_attribute("viewBox") != whole


def test_nothing_jumps_between_steps(show, trace, page):
    player, boxes = show(trace), set()
    for _ in range(40):
        page.keyboard.press("ArrowRight")
        boxes.add(str(player.bounding_box()))
    assert len(boxes) == 1
