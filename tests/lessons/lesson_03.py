"""03-incisions.ipynb"""

from playwright.sync_api import expect

from .clicking import click_mark


def use(page):
    faces, incision, challenge = (page.locator(".pv-board").nth(i) for i in range(3))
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

    status, onward = challenge.get_by_role("status"), challenge.get_by_role("button", name="Next")
    challenge.get_by_role("button", name="Clear").click()
    expect(onward).to_be_disabled()
    click_mark(page, challenge, "path-vertex", 8)
    expect(status).to_contain_text("from p₄⁰ to p₄¹ has length 0")
    click_mark(page, challenge, "vertex", 1)
    expect(status).not_to_contain_text("length 0")
    click_mark(page, challenge, "goal", 0)
    expect(status).to_contain_text("strays into the far side")
    onward.click()
    expect(status).to_contain_text("cannot lose")
    onward.click()
    expect(status).to_contain_text("never crosses it")
    expect(onward).to_be_disabled()
