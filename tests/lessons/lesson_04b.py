"""04b-many-sources.ipynb"""

from playwright.sync_api import expect


def use(page):
    pivots, slacks = page.locator(".pv-board").all()

    pivots.get_by_role("button", name="Next").click()
    expect(pivots.get_by_role("status")).to_contain_text("The source moves on")
    pivots.get_by_role("button", name="Next").click()
    expect(pivots.get_by_role("status")).to_contain_text("b → f had the least slack, −13")
    expect(pivots.locator('.pv-on[data-role="leaving"]').first).to_be_attached()
    pivots.get_by_role("button", name="Back").click()
    expect(pivots.locator(".pv-slider")).to_contain_text("1 of")

    slacks.get_by_role("button", name="Change them all").click()
    expect(slacks.get_by_role("status")).to_contain_text("leaves one note")
    slacks.get_by_role("slider").focus()
    page.keyboard.press("End")
    expect(slacks.locator(".pv-slider")).to_contain_text("n = 1,024")
    slacks.get_by_role("button", name="Find the least").click()
    expect(slacks.get_by_role("status")).to_contain_text("goes down through 7 nodes")
