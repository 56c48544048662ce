"""04-pieces.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    player, pieces = page.locator(".pv-player"), page.locator(".pv-board")
    for says in ("middle borough", "enters the south borough"):
        player.get_by_role("button", name="Step forward").click()
        expect(player.get_by_role("status")).to_contain_text(says)

    expect(pieces.get_by_role("status")).to_contain_text("With r = 40")
    pieces.get_by_role("slider").focus()
    for key in ("Home", "ArrowRight", "ArrowRight", "End"):  # faster than the kernel can answer
        page.keyboard.press(key)
    expect(pieces.get_by_role("status")).to_contain_text("With r = 256 there is 1 piece and 0")
    page.keyboard.press("ArrowLeft")
    expect(pieces.get_by_role("status")).to_contain_text("there are")
    click_mark(page, pieces, "piece-1", 3, shape="lines")
    expect(pieces.get_by_role("status")).not_to_contain_text("Piece 0")
