"""00-start-here.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    board = page.locator(".pv-board")
    click_mark(page, board, "disc", 2)
    expect(board.get_by_role("status")).to_contain_text("weigh 5")
    board.get_by_role("button", name="Swap sides").click()
    expect(board.get_by_role("status")).to_contain_text("weigh 10")

    player = page.locator(".pv-player")
    caption = player.get_by_role("status")
    expect(caption).to_contain_text("a second graph")
    caption.click()
    page.keyboard.press("ArrowRight")
    expect(caption).to_contain_text("cheapest round trip")
    page.keyboard.press("ArrowLeft")
    expect(caption).to_contain_text("a second graph")
    player.get_by_role("button", name="Full run").click()
    expect(caption).to_contain_text("5 faces")
    player.get_by_role("button", name="Story").click()
    expect(caption).to_contain_text("a second graph")
