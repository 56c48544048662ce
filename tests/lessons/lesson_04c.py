"""04c-dense-distances.ipynb"""

from playwright.sync_api import expect

from .clicking import point_of

ROWS = "abcdzyxw"


def cell(board, tail, head):
    row, column = ROWS.index(tail), ROWS.index(head)
    board.scroll_into_view_if_needed()
    return point_of(board, "cell", (len(ROWS) - 1) * row + column - (column > row), "areas")


def use(page):
    entries, challenge, pairs = page.locator(".pv-board").all()

    page.mouse.move(*cell(entries, "y", "b"))
    expect(entries.get_by_role("status")).to_contain_text("from y to b has length 16")

    for _ in range(2):
        before = challenge.get_by_role("status").inner_text()
        challenge.get_by_role("button", name="Next").click()
        expect(challenge.get_by_role("status")).not_to_have_text(before)
    expect(challenge.get_by_role("status")).to_contain_text("Swap")

    for tail, head in ("by", "cx"):
        page.mouse.click(*cell(pairs, tail, head))
        expect(pairs.get_by_role("status")).to_contain_text(f"{tail} → {head}")
    expect(pairs.get_by_role("status")).to_contain_text("we pass b, c, y and x")
    page.mouse.click(*cell(pairs, "y", "b"))
    expect(pairs.get_by_role("status")).to_contain_text("outside the frame")
