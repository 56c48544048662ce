"""06-homology-cover.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    laps = page.locator(".pv-motion").nth(3)
    laps.get_by_role("button", name="Two laps").click()
    laps.get_by_role("button", name="End", exact=True).click()
    expect(laps.get_by_role("status")).to_contain_text("cannot tell floor 2")

    looping = page.locator(".pv-player").nth(1)
    looping.get_by_role("button", name="Last step").click()
    expect(looping.get_by_role("status")).to_contain_text("C is lost, although the cover is on")

    lift, labels = (page.locator(".pv-board").nth(i) for i in range(2))
    expect(lift.get_by_role("status")).to_contain_text("ends in copy 10")
    click_mark(page, lift, "copy-vertex", 7 * 3 + 5)  # (3, 5), where the walk began
    expect(lift.get_by_role("status")).to_contain_text("ends in copy 10. It is closed")
    lift.get_by_role("button", name="Clear").click()
    expect(lift.get_by_role("status")).to_contain_text("ends in copy 00")

    expect(labels.get_by_role("status")).to_contain_text("takes this one, 01")
    labels.get_by_role("slider").fill("0")
    expect(labels.get_by_role("status")).to_contain_text("This one, 00, goes round h₂")
    labels.get_by_role("button", name="Reroute").click()
    expect(labels.get_by_role("status")).to_contain_text("takes this one, 00")
