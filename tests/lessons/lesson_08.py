"""08-whole-algorithm.ipynb"""

from playwright.sync_api import expect


def use(page):
    player, wrong = page.locator(".pv-player").all()
    expect(wrong.get_by_role("status")).to_contain_text("goes wrong")
    player.scroll_into_view_if_needed()
    expect(player.get_by_role("status")).to_contain_text("is foreign to Q₂")
    player.get_by_role("button", name="next finger").click()
    expect(player.get_by_role("status")).to_contain_text("a finger of")
    page.keyboard.press("ArrowLeft")
    expect(player.get_by_role("img", name="The cover of the piece")).to_be_visible()
    page.keyboard.press("ArrowLeft")
    cycle = '.pv-on[data-role="candidate"][data-shape="lines"][data-view="{}"]'
    for view, other in (("beneath", "dense"), ("dense", "beneath")):
        player.get_by_label("What to show").select_option(view)
        expect(player.locator(cycle.format(view))).to_be_visible()
        expect(player.locator(cycle.format(other))).to_be_hidden()
    player.get_by_role("button", name="Last step").click()
    expect(player.locator(".pv-best")).to_contain_text("Shortest cycle")
