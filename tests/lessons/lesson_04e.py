"""04e-coarse-and-refined.ipynb"""

from playwright.sync_api import expect


def use(page):
    _, coarse, zones, refined = page.locator(".pv-player").all()
    for says in ("FR-Dijkstra goes round", "The path beneath", "By Lemma 2"):
        coarse.get_by_role("button", name="Step forward").click()
        expect(coarse.get_by_role("status")).to_contain_text(says)
    zones.get_by_role("button", name="Last step").click()
    expect(zones.get_by_role("status")).to_contain_text("The last zone")
    refined.get_by_role("button", name="Last step").click()
    expect(refined.get_by_role("status")).to_contain_text("has length 56")

    tally = page.locator(".pv-board")
    before = tally.get_by_role("status").inner_text()
    tally.get_by_role("button", name="Reif", exact=True).click()
    expect(tally.get_by_role("status")).not_to_have_text(before)
