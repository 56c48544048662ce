"""04-pieces.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark, point_of


def use(page):
    pieces, pivots, entries, pairs, reading = (page.locator(".pv-board").nth(i) for i in range(5))

    expect(pieces.get_by_role("status")).to_contain_text("With r = 40")
    pieces.get_by_role("slider").focus()
    for key in ("Home", "ArrowRight", "ArrowRight", "End"):  # faster than the kernel can answer
        page.keyboard.press(key)
    expect(pieces.get_by_role("status")).to_contain_text("With r = 256 there is 1 piece and 0")
    page.keyboard.press("ArrowLeft")
    expect(pieces.get_by_role("status")).to_contain_text("there are")
    click_mark(page, pieces, "piece-1", 3, shape="lines")
    expect(pieces.get_by_role("status")).not_to_contain_text("Piece 0")

    pivots.get_by_role("button", name="Next").click()
    expect(pivots.get_by_role("status")).to_contain_text("The source moves on")
    pivots.get_by_role("button", name="Next").click()
    expect(pivots.locator(".pv-slider")).to_contain_text("2 of")
    expect(pivots.locator('.pv-on[data-role="leaving"]').first).to_be_attached()
    pivots.get_by_role("button", name="Back").click()
    expect(pivots.locator(".pv-slider")).to_contain_text("1 of")

    def cell(board, row, column):
        board.scroll_into_view_if_needed()
        return point_of(board, "cell", 13 * row + column - (column > row), "areas")

    page.mouse.move(*cell(entries, 5, 2))
    expect(entries.get_by_role("status")).to_contain_text("from 5 to 2")
    for row, column in [(2, 8), (4, 11)]:
        page.mouse.click(*cell(pairs, row, column))
        expect(pairs.get_by_role("status")).to_contain_text(f"{row} → {column}")
    expect(pairs.get_by_role("status")).to_contain_text("come 2, 4, 8 and 11")

    before = reading.get_by_role("status").inner_text()
    click_mark(page, reading, "boundary", 30)
    expect(reading.get_by_role("status")).not_to_have_text(before)
    expect(reading.get_by_role("status")).to_contain_text("of the entries")

    player = page.locator(".pv-player")
    for says in ("cut along P", "pivots of MSSP", "Coarse step", "FR-Dijkstra reads"):
        player.get_by_role("button", name="Step forward").click()
        expect(player.get_by_role("status")).to_contain_text(says)
