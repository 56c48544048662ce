"""02-separators.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    separators, doors, market, lemma, _, paths = page.locator(".pv-board").all()
    caption = separators.get_by_role("status")
    expect(caption).to_contain_text("not balanced")
    separators.get_by_role("button", name="Balance").click()
    expect(caption).to_contain_text("That is balanced")
    for edge, says in [("a → b", "in the tree"), ("e → i", "16 of the 17")]:
        separators.get_by_role("combobox").select_option(label=edge)
        separators.get_by_role("button", name="Pick").click()
        expect(caption).to_contain_text(says)
    click_mark(page, separators, "disc", 7)
    expect(caption).to_contain_text("from h")

    for board, action, says in [
        (doors, "One door", "You are in f3"),
        (doors, "Walk to the end", "The walk ends in f10"),
        (market, "Walk to the end", "needs chords"),
        (market, "Add chords", "into triangles"),
        (market, "Walk to the end", "That is balanced"),
    ]:
        board.get_by_role("button", name=action).click()
        expect(board.get_by_role("status")).to_contain_text(says)
    click_mark(page, doors, "door-plate", 0)
    expect(doors.get_by_role("status")).to_contain_text("Shutting the door")
    click_mark(page, doors, "dual-vertex", 0)
    expect(doors.get_by_role("status")).to_contain_text("You are in")

    for _ in range(2):
        before = lemma.get_by_role("status").inner_text()
        lemma.get_by_role("button", name="Next").click()
        expect(lemma.get_by_role("status")).not_to_have_text(before)
    expect(lemma.get_by_role("status")).to_contain_text("short cut")

    click_mark(page, paths, "disc", 6)
    expect(paths.get_by_role("status")).to_contain_text("starts at g")
    click_mark(page, paths, "disc", 5)
    expect(paths.get_by_role("status")).to_contain_text("2 stretches")
