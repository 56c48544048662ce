"""03b-st-cuts-and-flows.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    pipes = page.locator(".pv-board").first
    for vertex, says in [(1, "From a"), (4, "From d"), (5, "We pushed 3 along s → a → d → t")]:
        click_mark(page, pipes, "disc", vertex)
        expect(pipes.get_by_role("status")).to_contain_text(says)
    for says in ("the value 4", "the value 5", "that cut weighs 7"):
        pipes.get_by_role("button", name="Find a path").click()
        expect(pipes.get_by_role("status")).to_contain_text(says)

    flows = page.locator(".pv-player").last
    flows.get_by_role("button", name="Last step").click()
    expect(flows.get_by_role("status")).to_contain_text("the second flow gave the minimum cut")
