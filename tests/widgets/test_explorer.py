"""The explorer, in a browser."""

import pytest
from fitting import run_lesson
from jupyter_lab import command
from playwright.sync_api import expect

from planarviz import proof

pytestmark = pytest.mark.browser
expect.set_options(timeout=20_000)


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def grid_point(explorer, x, y):
    """On the screen. P runs from (0, 0) to (11, 0) in the presets.

    P is found and measured in one go. A late answer from the kernel replaces the picture, and a
    path that was found before that is on no screen.
    """
    (x0, y0), (x1, _) = explorer.evaluate(
        """(root) => [0, Infinity].map((end) => {
          const path = root.querySelector('[data-role="path"][data-shape="lines"] path');
          const at = Math.min(end, path.getTotalLength());
          const { x, y } = path.getPointAtLength(at).matrixTransform(path.getScreenCTM());
          return [x, y];
        })"""
    )
    return x0 + x * (x1 - x0) / 11, y0 - y * (x1 - x0) / 11


def drag(page, explorer, *points):
    first, *rest = (grid_point(explorer, *point) for point in points)
    page.mouse.move(*first)
    page.mouse.down()
    for point in rest:
        page.mouse.move(*point, steps=12)
    page.mouse.up()


def test_punching_a_hole_and_repairing_it(lab, page):
    run_lesson(lab, page, "05-fingers-and-holes.ipynb")
    explorer = page.locator(".pv-explorer")
    status, hole = explorer.get_by_role("status"), explorer.locator('[data-role="enclosed-hole"]')
    explorer.scroll_into_view_if_needed()
    expect(status).to_contain_text("Property 1 holds")
    page.mouse.click(*grid_point(explorer, 7.5, 2.5))
    expect(status).to_contain_text("Property 1 fails")
    expect(status).to_contain_text("is lost")
    expect(hole.first).to_be_visible()
    press(explorer, "Implicit, with cover")
    expect(status).to_contain_text("Property 1 holds")
    expect(status).to_contain_text("survives the split")
    expect(hole).to_have_count(0)
    press(explorer, "Undo")
    expect(status).to_contain_text("is lost")
    press(explorer, "Redo")
    expect(status).to_contain_text("length 43")
    press(explorer, "Reset")
    expect(status).to_contain_text("length 36")


def test_the_cover_fails_and_the_repair_does_not(lab, page):
    lab.write("acts.ipynb", "from planarviz import course\ncourse.explore_fingers()")
    lab.open(page, "acts.ipynb")
    command(page, "notebook:run-all-cells")
    explorer = page.locator(".pv-explorer")
    status, hole = explorer.get_by_role("status"), explorer.locator('[data-role="enclosed-hole"]')
    for name, remark in ("looping finger", "twice round"), ("cancelling fingers", "cancels it"):
        explorer.get_by_label("Presets").select_option(name)
        expect(status).to_contain_text(remark)
        expect(status).to_contain_text("lacks n")
        expect(explorer.locator(".pv-title")).to_contain_text("the paper's cover")
        expect(hole.first).to_be_visible()
        press(explorer, "Repaired")
        expect(status).to_contain_text("is cut out")
        expect(status).to_contain_text("survives the split")
        expect(hole).to_have_count(0)


def test_every_tool_of_the_explorer(lab, page):
    lab.write("tools.ipynb", "from planarviz import course\ncourse.explore_fingers('figure 4a')")
    lab.open(page, "tools.ipynb")
    command(page, "notebook:run-all-cells")
    explorer = page.locator(".pv-explorer")
    status, remark = explorer.get_by_role("status"), explorer.get_by_role("alert")
    press(explorer, "Implicit, no cover")
    expect(explorer.locator(".pv-title")).to_contain_text("without the cover")

    press(explorer, "Corridor")
    explorer.get_by_label("Weight to give").fill("0")
    drag(page, explorer, (9, -2), (9, 1), (8, 1), (7, 1), (7, -2))
    expect(explorer).to_have_attribute("data-serial", "3")
    drag(page, explorer, (7, -2), (3, -2))
    expect(explorer).to_have_attribute("data-serial", "4")
    expect(status).to_contain_text("1 simple finger")

    press(explorer, "Weight")
    explorer.get_by_label("Weight to give").fill("<b>")
    page.mouse.click(*grid_point(explorer, 12, -0.7))
    expect(remark).to_contain_text("and not '<b>'")
    expect(status).to_contain_text("1 simple finger")
    explorer.get_by_label("Weight to give").fill("2.5")
    page.mouse.click(*grid_point(explorer, 12, -0.7))
    expect(status).to_contain_text(".5, and")

    press(explorer, "Save")
    expect(remark).to_contain_text("Saved to scene.json")
    saved = proof.Scene.load(lab.folder / "scene.json")
    assert saved.graph["m6"]["m5"]["weight"] == 2.5
    press(explorer, "Save")
    expect(remark).to_contain_text("Press Save again")

    press(explorer, "Reverse")
    page.mouse.click(*grid_point(explorer, 13, 1.3))
    expect(status).not_to_contain_text("The green cycle (36")
    press(explorer, "pᵢ")
    drag(page, explorer, (3, 0), (1, 0))
    expect(status).to_contain_text("passes pᵢ")
    page.mouse.click(*grid_point(explorer, 4, 4))
    expect(remark).to_contain_text("must be a vertex of P")
    press(explorer, "t")
    page.mouse.click(*grid_point(explorer, 6, 0))
    expect(status).to_contain_text("cut explicitly")
    press(explorer, "Load")
    expect(status).to_contain_text(repr(saved).splitlines()[0])
    explorer.get_by_label("Presets").select_option("wrong answer")
    expect(status).to_contain_text("offers 21 instead")
