"""02-separators.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    separators, lemma = page.locator(".pv-board").nth(0), page.locator(".pv-board").nth(1)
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

    click_mark(page, lemma, "disc", 4)
    expect(lemma.get_by_role("status")).to_contain_text("starts at e")
    click_mark(page, lemma, "disc", 19)
    expect(lemma.get_by_role("status")).to_contain_text("one stretch: j → q → z")
