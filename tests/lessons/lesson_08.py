"""08-whole-algorithm.ipynb"""

from playwright.sync_api import expect


def use(page):
    beneath, active, bootstrap, player, wrong = page.locator(".pv-player").all()
    for story, words in ((beneath, "side B"), (active, "inactive"), (bootstrap, "no further")):
        story.get_by_role("button", name="Last step").click()
        expect(story.get_by_role("status")).to_contain_text(words)

    player.get_by_role("button", name="next finger").click()
    expect(player.get_by_role("status")).to_contain_text("the finger is harmless")
    page.keyboard.press("ArrowLeft")
    expect(player.get_by_role("img", name="The cover of the piece")).to_be_visible()
    page.keyboard.press("ArrowLeft")
    cycle = '.pv-on[data-role="candidate"][data-shape="lines"][data-view="{}"]'
    for view, other in (("beneath", "dense"), ("dense", "beneath")):
        player.get_by_label("What to show").select_option(view)
        expect(player.locator(cycle.format(view))).to_be_visible()
        expect(player.locator(cycle.format(other))).to_be_hidden()
    step = player.get_attribute("data-step")
    player.get_by_role("button", name="Full run").click()
    expect(player.locator(".pv-counter")).to_contain_text(f"{step} / ")
    player.get_by_role("button", name="Last step").click()
    expect(player.locator(".pv-best")).to_contain_text("Shortest cycle")

    wrong.get_by_role("button", name="loses the shortest cycle").click()
    expect(wrong.get_by_role("status")).to_contain_text("It is lost")
    wrong.get_by_role("button", name="in the explorer").click()
    page.get_by_role("button", name="Back to the run").click()
    expect(wrong).to_have_attribute("data-told", "story")
    expect(wrong.get_by_role("status")).to_contain_text("It is lost")
