"""05b-linear-programs.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    board = page.locator(".pv-board")
    expect(board.get_by_role("status")).to_contain_text("No dot grants them all")
    click_mark(page, board, "copy-vertex", 9 * 3 + 6)
    expect(board.get_by_role("status")).to_contain_text("Try x = 4 and y = 7")
    expect(board.get_by_role("status")).to_contain_text("Wish 3 fails")
    board.get_by_role("slider").fill("3")
    expect(board.get_by_role("status")).not_to_contain_text("fails")

    clash = page.locator(".pv-player").last
    clash.get_by_role("button", name="Last step").click()
    expect(clash.get_by_role("status")).to_contain_text("cannot be the smaller sum")
