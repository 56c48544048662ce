"""00-start-here.ipynb"""

from playwright.sync_api import expect


def use(page):
    board = page.locator(".pv-board")
    board.get_by_role("button", name="Swap sides").click()
    expect(board.get_by_role("status")).to_contain_text("weigh 10")
