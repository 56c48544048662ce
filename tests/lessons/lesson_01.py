"""01-cuts-and-cycles.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    board = page.locator(".pv-board")
    click_mark(page, board, "disc", 2)
    expect(board.get_by_role("status")).to_contain_text("weigh 5")
    board.get_by_role("button", name="Swap sides").click()
    expect(board.get_by_role("status")).to_contain_text("weigh 10")

    player = page.locator(".pv-player")
    caption, pictures = player.get_by_role("status"), player.locator(".pv-stages")
    expect(caption).to_contain_text("6 vertices and 10 arcs")
    start = pictures.screenshot()
    player.get_by_role("button", name="Step forward").click()
    expect(caption).to_contain_text("each of the 5 faces")
    page.keyboard.press("End")
    expect(caption).to_contain_text("weighs 5")
    assert pictures.screenshot() != start
    page.keyboard.press("Home")
    expect(caption).to_contain_text("6 vertices and 10 arcs")
