"""09-surfaces.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    torus, sides = (page.locator(".pv-board").nth(i) for i in (1, 4))
    click_mark(page, torus, "vertex", 35)
    expect(torus.get_by_role("status")).to_contain_text("2 loops from vertex 35")
    opening = page.locator(".pv-motion").first
    opening.press("End")
    expect(opening.locator(".pv-label", has_text="L₁").locator("visible=true")).to_have_count(2)

    expect(sides.get_by_role("status")).to_contain_text("it is no cut")
    click_mark(page, sides, "vertex", 3)
    expect(sides.get_by_role("status")).to_contain_text("has 1 vertex")

    trees, run = (page.locator(".pv-player").nth(i) for i in (0, 1))
    for _ in range(3):
        trees.get_by_role("button", name="Step forward").click()
    expect(trees.get_by_role("status")).to_contain_text("2 edges are left over")
    run.get_by_role("button", name="Last step").click()
    expect(run.get_by_role("status")).to_contain_text("It has length 9.")
