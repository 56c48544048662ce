"""The story view and the details of a step, in Chromium."""

import pytest
from bare_host import BareHost
from fitting import HALL, LAPTOP, PHONE, assert_fills_the_screen, assert_fits, resize
from playwright.sync_api import expect

import planarviz as pv

pytestmark = pytest.mark.browser


@pytest.fixture
def show(page, tmp_path):
    def show(player, address="", **options):
        pv.export(player, tmp_path / "story.html", **options)
        page.goto("about:blank")
        page.goto((tmp_path / "story.html").as_uri() + address)
        page.locator(".pv-player").focus()
        return page.locator(".pv-player")

    return show


@pytest.fixture
def trace(record):
    return record(pv.shortest_cycle, pv.gallery.old_town())


@pytest.fixture
def steps(trace):
    kinds = "started", "separator_found", "cycle_found", "finished"
    return [next(event.step for event in trace if event.kind == kind) for kind in kinds]


@pytest.fixture
def told(trace, steps):
    return pv.play(trace, story=dict.fromkeys(steps) | {steps[1]: "A <b>wall</b> of two paths."})


def press(player, name):
    player.get_by_role("button", name=name).click()


def expect_at(player, view, step, counter):
    expect(player).to_have_attribute("data-told", view)
    expect(player).to_have_attribute("data-step", str(step))
    expect(player.locator(".pv-counter")).to_have_text(counter)


def test_the_full_run_is_one_click_away_and_back(show, told, trace, steps, page):
    player = show(told)
    expect_at(player, "story", 0, "0 / 3")
    page.keyboard.press("ArrowRight")
    expect_at(player, "story", steps[1], "1 / 3")
    expect(player.get_by_role("status")).to_have_text("A <b>wall</b> of two paths.")
    expect(player.locator(".pv-skipped")).to_have_text(f"{steps[1] - 1} steps skipped")
    expect(player.locator(".pv-current-line")).to_contain_text("S ← tree paths")
    expect(player.get_by_role("button", name="Step over")).to_be_hidden()
    press(player, "Show or fold")
    expect(player.locator(".pv-code")).to_be_visible()
    expect(player.locator(".pv-tree")).to_be_hidden()

    press(player, "Full run")
    expect_at(player, "run", steps[1], f"{steps[1]} / {len(trace) - 1}")
    expect(player.get_by_role("status")).to_contain_text("7 faces")
    expect(player.locator(".pv-tree")).to_be_visible()
    press(player, "Step over")
    page.keyboard.press("s")  # which hides the button that has the focus
    assert player.get_attribute("data-told") == "story"
    page.keyboard.press("End")
    expect_at(player, "story", steps[3], "3 / 3")


def test_any_run_offers_its_story(show, trace, page):
    player, automatic = show(trace), list(pv.play(trace).story)
    expect_at(player, "run", 0, f"0 / {len(trace) - 1}")
    press(player, "Story")
    for position, step in enumerate(automatic):
        expect_at(player, "story", step, f"{position} / {len(automatic) - 1}")
        page.keyboard.press("ArrowRight")


def test_the_address_holds_the_step_and_the_view(show, told, trace, steps, page):
    player = show(told, f"#step={steps[2]}")
    expect_at(player, "story", steps[2], "2 / 3")
    press(player, "Full run")
    page.wait_for_url(f"**#step={steps[2]}-run")
    page.reload()
    expect_at(player, "run", steps[2], f"{steps[2]} / {len(trace) - 1}")
    expect_at(show(told, "#step=1"), "run", 1, f"1 / {len(trace) - 1}")
    expect_at(show(told, step=1), "story", steps[1], "1 / 3")


def test_a_path_grows_although_steps_are_skipped(show, told, page):
    page.clock.install()
    player = show(told, step=1)
    page.clock.pause_at(10**11)
    page.keyboard.press("ArrowRight")
    path = player.locator('.pv-on[data-role="candidate"][data-shape="lines"] path').last
    outlines = []
    for wait in (100, 200, 2000):
        page.clock.run_for(wait)
        outlines.append(path.get_attribute("d"))
    assert len(set(outlines)) == 3


def test_a_story_fits_every_screen_and_never_jumps(show, told, page):
    player = show(told)
    for size in (PHONE, LAPTOP):
        resize(page, size)
        assert_fits(player)
        boxes = set()
        for key in ("Home", "ArrowRight", "ArrowRight", "End"):
            page.keyboard.press(key)
            boxes.add(str(player.bounding_box()))
        assert len(boxes) == 1
        for name in ("Full run", "Story"):
            press(player, name)
            assert_fits(player)
    resize(page, HALL)
    assert_fills_the_screen(player)


def test_a_loss_that_the_story_lacks_is_found_in_the_full_run(show, record, page):
    options = {"method": "mnnw", "division": "piece", "cover": "paper"}
    trace = record(pv.shortest_cycle, pv.gallery.looping_finger(), **options)
    loss = next(event for event in trace if event.kind == "cycle_lost")
    player = show(trace, story=[0, loss, -1])
    press(player, "loses the shortest cycle")
    expect_at(player, "story", loss.step, "1 / 2")
    player = show(trace, story=[0, -1])
    expect(player.get_by_role("button", name="loses the shortest cycle")).to_be_hidden()
    page.keyboard.press("l")
    expect_at(player, "run", loss.step, f"{loss.step} / {len(trace) - 1}")


def test_python_chooses_the_view_by_the_step(told, trace, steps, page, tmp_path):
    host = BareHost(page, tmp_path)
    told.step = steps[2]
    expect_at(host.show(told), "story", steps[2], "2 / 3")
    told.step = 1
    expect_at(host.show(told), "run", 1, f"1 / {len(trace) - 1}")


def test_a_step_opens_into_its_details_and_closes(show, trace, page):
    tree = next(event.step for event in trace if event.kind == "tree_grown")
    player, last = show(trace, step=tree - 1), len(trace) - 1
    turns = pv.play(trace).telling.run.frames[tree].details
    page.keyboard.press("d")
    expect(player.get_by_role("alert")).to_contain_text(f"step {tree} has some")
    page.keyboard.press("ArrowRight")
    press(player, "details")
    for number, turn in enumerate(turns):
        expect_at(player, "run", tree, f"{tree}.{number} / {last}")
        expect(player.get_by_role("status")).to_have_text(turn.caption)
        page.keyboard.press("ArrowRight")
    expect_at(player, "run", tree, f"{tree} / {last}")
    page.keyboard.press("ArrowLeft")
    page.wait_for_url(f"**#step={tree}.{len(turns) - 1}")
    page.reload()
    expect_at(player, "run", tree, f"{tree}.{len(turns) - 1} / {last}")
    page.keyboard.press("d")
    expect_at(player, "run", tree, f"{tree} / {last}")
    page.keyboard.press("ArrowLeft")
    expect_at(player, "run", tree - 1, f"{tree - 1} / {last}")


def test_a_story_of_details(show, trace, page):
    tree = next(event.step for event in trace if event.kind == "tree_grown")
    player = show(trace, story={(tree, 1): "Second turn.", (tree, 4): None})
    expect(player.get_by_role("status")).to_have_text("Second turn.")
    page.keyboard.press("ArrowRight")
    expect(player.locator(".pv-skipped")).to_have_text("2 steps skipped")
    press(player, "Full run")
    expect_at(player, "run", tree, f"{tree}.4 / {len(trace) - 1}")
    press(player, "Story")
    expect_at(player, "story", tree, "1 / 1")
