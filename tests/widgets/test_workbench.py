"""Lesson 10: its boards, and uploading and drawing, in real JupyterLab."""

import pytest
from fitting import run_lesson
from lessons.clicking import click_mark
from playwright.sync_api import expect

import planarviz as pv

pytestmark = pytest.mark.browser


def ask_the_real_questions(page):
    coins, summit, districts = (page.locator(".pv-board").nth(i) for i in range(3))
    before = coins.get_by_role("status").inner_text()
    click_mark(page, coins, "photograph", 0, "image")
    expect(coins.get_by_role("status")).not_to_have_text(before)
    image = coins.locator(".pv-on image").first
    assert (
        image.evaluate(
            """async (element) => {
          const picture = Object.assign(new Image(), { src: element.getAttribute("href") });
          await picture.decode();
          return picture.naturalWidth;
        }"""
        )
        == pv.gallery.brightness_of().values.shape[1]
    )

    summit.get_by_role("button", name="Turn the other way").click()
    expect(summit.get_by_role("status")).to_contain_text("Clockwise, in green")
    expect(districts.get_by_role("status")).to_contain_text("close 2 arcs")
    districts.get_by_role("slider").press("End")
    expect(districts.get_by_text("Up to 24 junctions")).to_be_visible()


def test_uploading_a_file_and_drawing_a_graph(lab, page, tmp_path):
    run_lesson(lab, page, "10-your-own-graph.ipynb")
    ask_the_real_questions(page)
    bench = page.locator(".pv-workbench")
    answer, remark = bench.get_by_role("status").first, bench.get_by_role("alert").first

    def press(name):
        bench.get_by_role("button", name=name, exact=True).click()

    def answered(action):
        serial = int(bench.get_attribute("data-serial"))
        action()
        expect(bench).to_have_attribute("data-serial", str(serial + 1))

    def stroke(*points):
        picture = bench.locator(".pv-picture").first
        picture.scroll_into_view_if_needed()
        box = picture.bounding_box()
        first, *rest = (
            (box["x"] + x * box["width"], box["y"] + y * box["height"]) for x, y in points
        )
        page.mouse.move(*first)
        page.mouse.down()
        for point in rest:
            page.mouse.move(*point, steps=4)
        answered(page.mouse.up)

    (roads := tmp_path / "roads.csv").write_text(
        "From;To;km\n<b>;007;2,5\n007;c;4\nc;<b>;3", "utf-16"
    )
    (places := tmp_path / "nodes.csv").write_text("id,x,y\n<b>,0,0\n007,1,0\nc,0,1")
    bench.locator("input[type=file]").set_input_files([places, roads])
    expect(remark).to_contain_text("--weight")
    bench.get_by_label("Options for reading").fill("--weight km")
    answered(lambda: press("Read again"))
    press("Solve")
    expect(answer).to_have_text("The minimum cut weighs 2.5: <b> → 007.")
    press("Watch the run")
    player = bench.locator(".pv-player")
    player.get_by_role("button", name="Last step").click()
    expect(player.get_by_role("status")).to_contain_text("weighs 2.5")
    press("Back to the graph")
    expect(player).to_have_count(0)
    for name in ("run.html", "arcs.geojson"):
        bench.get_by_label("File:").fill(name)
        press("Save")
        expect(remark).to_have_text(f"Saved to {name}.")
    assert list(pv.read(lab.folder / "arcs.geojson").edges(data="weight")) == [("0 0", "1 0", 2.5)]

    answered(lambda: press("Clear"))
    expect(bench.get_by_role("button", name="Watch the run")).to_be_disabled()
    a, b, c, d = (0.2, 0.2), (0.8, 0.2), (0.8, 0.8), (0.2, 0.8)
    for point in (a, b, c, d):
        stroke(point)
    press("Arc")
    bench.get_by_label("Weight to give").fill("5")
    for ends in ((a, b), (b, c), (c, d), (d, a), (a, c), (b, d)):
        stroke(*ends)
    expect(remark).to_contain_text("would cross")
    press("Weight")
    bench.get_by_label("Weight to give").fill("1")
    stroke((0.65, 0.2))
    press("Vertex")
    stroke(b, (0.1, 0.6))
    expect(remark).to_contain_text("would cross")
    stroke(b, (0.9, 0.1))
    expect(remark).to_be_empty()
    bench.get_by_label("Problem").select_option("cycle")
    bench.get_by_label("Method").select_option("mnnw")
    press("Solve")
    expect(answer).to_contain_text("length 15")
    press("Delete")
    stroke((0.5, 0.5))
    press("Solve")
    expect(answer).to_contain_text("length 16")
    stroke(d)
    press("Solve")
    expect(answer).to_have_text("There is no cycle.")
    press("Undo")
    expect(bench.locator(".pv-title").first).to_have_text("4 vertices and 4 arcs")
