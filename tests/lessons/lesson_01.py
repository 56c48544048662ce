"""01-cuts-and-cycles.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def says(widget, words):
    expect(widget.get_by_role("status")).to_contain_text(words)


def use(page):
    growth, fence, sides, weights, no_zeros, _, u_turns, _ = page.locator(".pv-board").all()
    growth.get_by_role("slider").fill("2")
    says(growth, "Travel along b → c")
    click_mark(page, growth, "graph", 3, "lines")
    says(growth, "the dart f0 → f3 has length 3")

    click_mark(page, fence, "graph", 3, "lines")
    says(fence, "from f0 to f3")
    fence.get_by_role("button", name="Undo").click()
    says(fence, "starts in f0")
    fence.locator(".pv-on", has_text="3").get_by_text("3", exact=True).click(force=True)
    says(fence, "from f0 to f3")
    click_mark(page, fence, "dual-vertex", 2)
    says(fence, "from f0 to f2")
    click_mark(page, fence, "dual-vertex", 0)
    says(fence, "3 + 0 + 2 = 5")

    click_mark(page, sides, "disc", 2)
    says(sides, "weigh 5")
    sides.get_by_role("button", name="Swap sides").click()
    says(sides, "weigh 10")

    weights.get_by_role("slider").fill("8")
    says(weights, "{a, b, c}, now weighs 10")

    click_mark(page, no_zeros, "graph", 4, "lines")
    says(no_zeros, "There is no arc b → e")
    u_turns.get_by_role("button", name="Undo").click()
    says(u_turns, "from f0 to f3")

    player = page.locator(".pv-player").first
    player.get_by_role("button", name="Step forward").click()
    says(player, "Start in f0")
    expect(player.locator(".pv-on", has_text="Queue:")).to_contain_text("f2 at 1, f3 at 3")
    page.keyboard.press("End")
    says(player, "3 + 0 + 2 = 5")
