"""03-incisions.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    faces, incision = page.locator(".pv-board").nth(0), page.locator(".pv-board").nth(1)
    expect(faces.get_by_role("status")).to_contain_text("crossing number is 1")
    click_mark(page, faces, "dual-vertex", 0)
    expect(faces.get_by_role("status")).to_contain_text("crossing number is 0")

    incision.get_by_role("button", name="Open or close").click()
    expect(incision.get_by_role("status")).to_contain_text("has a copy")
    expect(incision.locator(".pv-waiting")).to_have_count(0)
    click_mark(page, incision, "path-vertex", 2)
    expect(incision.get_by_role("status")).to_contain_text("from p₁⁰ to p₁¹, has length 22")
    incision.get_by_role("button", name="Other direction").click()
    expect(incision.get_by_role("status")).to_contain_text("∞")
    reif, cfn = (page.locator(".pv-player").nth(i) for i in range(2))
    expect(reif.get_by_role("status")).to_contain_text("cut along P")
    cfn.get_by_role("button", name="Step out").click()
    expect(cfn.get_by_role("status")).to_contain_text("swap the source and the sink")
