"""The player's way to fingers, to a loss and into the explorer, in Chromium."""

import pytest
from bare_host import BareHost
from fitting import LAPTOP, PHONE, assert_fits, resize
from playwright.sync_api import expect

import planarviz as pv

pytestmark = pytest.mark.browser


@pytest.fixture
def run():
    G = pv.gallery.looping_finger()
    return pv.explore(G, problem="cycle", method="mnnw", division="piece", cover="paper")


def steps_of(run, kind):
    return [event.step for event in run.trace if event.kind == kind]


def test_with_no_kernel_it_jumps_and_unfolds_and_says_why_it_cannot_explore(run, page, tmp_path):
    pv.export(run.trace, tmp_path / "run.html")
    page.goto((tmp_path / "run.html").as_uri())
    player, (first, second) = page.locator(".pv-player"), steps_of(run, "finger_found")
    for step in (first, second, first):
        player.get_by_role("button", name="next finger").click()
        expect(player).to_have_attribute("data-step", str(step))
    expect(player.locator('.pv-on[data-role="base"]')).to_have_count(1)
    page.keyboard.press("Shift+N")
    expect(player).to_have_attribute("data-step", str(second))
    page.keyboard.press("l")
    expect(player).to_have_attribute("data-step", str(*steps_of(run, "cycle_lost")))
    player.get_by_role("button", name="in the explorer").click()
    expect(player.get_by_role("alert")).to_contain_text("needs a kernel")

    player.get_by_role("slider").fill(str(steps_of(run, "inner_cycle_found")[0]))
    outlines = player.evaluate("""async (root) => {
      const menu = root.querySelector('[aria-label^="What to show"]');
      const walk = root.querySelector('.pv-on[data-role="candidate"][data-before] path');
      const outlines = [walk.getAttribute("d")];
      menu.dispatchEvent(new Event("change"));
      return [...outlines, walk.getAttribute("d")];
    }""")
    assert outlines[0] != outlines[1]  # it starts again from its DDG edges

    resize(page, PHONE)
    player.get_by_role("slider").fill(str(steps_of(run, "path_lifted")[0]))
    expect(player.get_by_role("img", name="The cover of the piece")).to_be_visible()
    assert_fits(player)
    player.get_by_role("slider").fill("0")
    player.get_by_role("button", name="loses the shortest cycle").click()
    expect(player.get_by_role("img", name="The search")).to_be_visible()


def test_an_inner_step_opens_in_the_explorer_and_back(run, page, tmp_path):
    resize(page, LAPTOP)
    player, explorer = BareHost(page, tmp_path).show(run), page.locator(".pv-explorer")
    explore = player.get_by_role("button", name="in the explorer")
    explore.click()
    expect(player.get_by_role("alert")).to_contain_text(f"step {steps_of(run, 'inner_entered')[0]}")

    player.get_by_role("button", name="loses the shortest cycle").click()
    explore.click()
    expect(player).to_be_hidden()
    assert_fits(explorer)
    assert not run.scene.survives
    serial = explorer.get_attribute("data-serial")
    explorer.get_by_role("button", name="Repaired").click()
    expect(explorer).not_to_have_attribute("data-serial", serial)
    assert run.scene.survives

    explorer.get_by_role("button", name="Back to the run").click()
    expect(explorer).to_have_count(0)
    page.keyboard.press("ArrowRight")
    expect(player).to_have_attribute("data-step", str(steps_of(run, "cycle_lost")[0] + 1))
    assert_fits(player)


def test_a_step_that_is_no_inner_one_is_refused_in_words(run):
    run.comm.handle_msg(
        {"content": {"data": {"method": "custom", "content": {"explore": 0}}}, "buffers": []}
    )
    assert '"refused":true' in run.get_state()["_state"]
