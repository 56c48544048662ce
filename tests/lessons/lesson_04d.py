"""04d-fr-dijkstra.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    owners, reading = page.locator(".pv-board").all()
    says = owners.get_by_role("status")

    owners.get_by_text("z", exact=True).first.click(force=True)
    expect(says).to_contain_text("Could d win z without winning w?")
    owners.get_by_text("f", exact=True).first.click(force=True)
    expect(says).to_contain_text("Suppose that f is settled")
    owners.get_by_role("slider").focus()
    page.keyboard.press("End")
    expect(says).to_contain_text("wins no column")
    owners.get_by_role("button", name="Start again").click()
    expect(says).to_contain_text("Suppose that d is settled")

    before = reading.get_by_role("status").inner_text()
    click_mark(page, reading, "boundary", 12)
    expect(reading.get_by_role("status")).not_to_have_text(before)
    expect(reading.get_by_role("status")).to_contain_text("of the entries")
