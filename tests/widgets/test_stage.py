"""What all widgets share: screens, the remote, the pointer, themes and files."""

import json
import sys
import types

import networkx as nx
import numpy as np
import pytest
from bare_host import BareHost
from fitting import HALL, LAPTOP, PHONE, assert_fits, resize
from playwright.sync_api import expect

import planarviz as pv
from planarviz import course, gallery, parts, proof

pytestmark = pytest.mark.browser


@pytest.fixture
def host(page, tmp_path):
    return BareHost(page, tmp_path)


@pytest.fixture
def phone(browser, tmp_path):
    size = {"width": PHONE[0], "height": PHONE[1]}
    with browser.new_page(viewport=size, has_touch=True, is_mobile=True) as page:
        yield BareHost(page, tmp_path)


@pytest.fixture(scope="module")
def player():
    return pv.explore(gallery.old_town(), problem="cycle")


def middle(locator):
    box = locator.bounding_box()
    return np.array([box["x"] + box["width"] / 2, box["y"] + box["height"] / 2])


def label(widget, text, role="name"):
    marks = widget.locator(f'.pv-figure:first-of-type .pv-on[data-role="{role}"] text')
    return marks.get_by_text(text, exact=True)


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def text_size(locator):
    return locator.evaluate(
        "(e) => parseFloat(getComputedStyle(e).fontSize) * (e.getScreenCTM?.().a ?? 1)"
    )


def head_size(widget):
    return widget.locator('.pv-on[data-shape="heads"] path').first.evaluate(
        """(path) => {
          const [x0, y0, x1, y1] = path.getAttribute("d").slice(1).split(" ").map(Number);
          return Math.hypot(x1 - x0, y1 - y0) * path.getScreenCTM().a;
        }"""
    )


# Screens


def test_everything_grows_with_the_screen(host, player):
    widget, sizes = host.show(player), []
    for size in (LAPTOP, HALL, (3840, 2160)):
        resize(host.page, size)
        assert_fits(widget)
        assert widget.bounding_box()["width"] > 0.95 * size[0]
        caption, name = widget.get_by_role("status"), label(widget, "a")
        sizes.append([text_size(caption), text_size(name), head_size(widget)])
    laptop, hall, wall = np.array(sizes)
    assert laptop[2] >= 10 and all(hall > 1.3 * laptop) and all(wall > 1.8 * hall)


@pytest.mark.parametrize("size", [LAPTOP, PHONE])
def test_no_step_moves_the_picture_or_spills_over(host, player, size):
    resize(host.page, size)
    widget, boxes = host.show(player), set()
    frames = json.loads(player.get_state()["_show"])["frames"]
    steps = sorted(range(len(frames)), key=lambda step: -len(frames[step]["caption"]))
    for step in (0, *steps[:3], len(frames) - 1):
        widget.get_by_role("slider").fill(str(step))
        assert_fits(widget)
        boxes.add(str(widget.locator(".pv-picture").filter(visible=True).first.bounding_box()))
    assert len(boxes) == 1


def test_the_pseudocode_folds_and_leaves_its_current_line(host, player):
    resize(host.page, LAPTOP)
    widget = host.show(player)
    widget.get_by_role("slider").fill("3")
    line, picture = widget.locator(".pv-code [aria-current]"), widget.locator(".pv-picture").first
    words, width = line.inner_text(), picture.bounding_box()["width"]
    press(widget, "Show or fold the pseudocode")
    expect(line).to_be_hidden()
    expect(widget.locator(".pv-current-line")).to_have_text(words)
    assert picture.bounding_box()["width"] > width
    assert_fits(widget)


def test_on_a_phone_the_picture_in_which_things_happen_is_in_front(phone, player):
    widget = phone.show(player)
    front = widget.locator('.pv-tabs [aria-pressed="true"]')
    expect(front).to_have_text("The graph")
    widget.get_by_role("slider").fill("3")
    expect(front).to_have_text("The search")
    expect(widget.locator(".pv-best")).to_be_visible()
    press(widget, "Show or fold the pseudocode")
    expect(widget.locator(".pv-code [aria-current]")).to_be_visible()
    assert_fits(widget)


def test_on_a_phone_a_board_turns_to_the_picture_that_changes(phone):
    resize(phone.page, (260, 540))
    G = gallery.lakeland(2)
    pieces = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece")).pieces
    land = max(pieces, key=lambda piece: len(piece.holes))
    widget = phone.show(course.glue_copies(parts.homology_cover(land)))
    widget.get_by_role("slider").fill("1")
    expect(widget.locator('.pv-tabs [aria-pressed="true"]')).to_have_text("Its cover")


def test_labels_with_no_room_wait_for_a_zoom(phone):
    G = gallery.old_town()
    nx.set_edge_attributes(G, 25, "weight")
    resize(phone.page, (260, 540))  # what JupyterLab leaves of a phone
    widget = phone.show(pv.explore(G, problem="cycle", method="dijkstra"))
    weights = widget.locator('.pv-on[data-role="weight"] text').filter(visible=True)
    crowded = widget.get_by_text("Zoom in for more labels").first
    expect(crowded).to_be_visible()
    before = weights.count()
    for _ in range(3):
        widget.get_by_role("button", name="Zoom in").click()
    expect(crowded).to_be_hidden()
    assert weights.count() > before


@pytest.mark.parametrize(
    "make", [course.lemma_3_quiz, course.explore_fingers, course.lemma_3_atlas]
)
def test_a_phone_on_its_side(host, make):
    resize(host.page, PHONE[::-1])
    widget = host.show(make())
    widget.press("f")
    expect(widget).to_contain_class("pv-full")
    assert_fits(widget)


def test_what_follows_a_subscript_is_back_on_the_line(host):
    widget = host.show(course.explore_fingers("figure 4c"))  # which has the label pᵢ=pℓ
    letters = widget.locator(".pv-on text", has_text="=").first.evaluate(
        """(text) => [...text.textContent].map((letter, i) =>
          [letter, text.getStartPositionOfChar(i).y, text.getExtentOfChar(i).height])"""
    )
    first, subscript, _, second = letters[:4]
    assert first == pytest.approx(second)
    assert subscript[1] > first[1] and subscript[2] < first[2]


# The presenter


def test_a_remote_steps_each_kind_of_widget(host, player):
    keyboard, plane = host.page.keyboard, parts.embed(gallery.grid(5, 5))
    for widget, selector, before, after in [
        (player, ".pv-counter", "0 /", "1 /"),
        (course.lemma_3_atlas(), ".pv-counter", "1 /", "2 /"),
        (course.slide_r(plane, r=10), ".pv-slider", "r = 10", "r = 11"),
        (course.explore_fingers("looping finger"), ".pv-title", "paper's cover", "Repaired"),
    ]:
        root = host.show(widget)
        root.get_by_role("button", name="Full screen").click()
        expect(root).to_contain_class("pv-full")
        for key, words in [("PageDown", after), ("PageUp", before)]:
            keyboard.press(key)
            expect(root.locator(selector)).to_contain_text(words)
    keyboard.press(".")
    expect(root).to_have_css("background-color", "rgb(0, 0, 0)")
    keyboard.press("PageDown")
    expect(root).to_have_css("background-color", "rgb(255, 255, 255)")


def test_where_full_screen_is_refused_the_stage_covers_the_window(host, player):
    widget = host.show(player)
    host.page.evaluate("Element.prototype.requestFullscreen = undefined")  # as on an iPhone
    widget.press("f")
    assert widget.bounding_box() == {"x": 0, "y": 0, **host.page.viewport_size}
    assert_fits(widget, least_caption=20)
    widget.get_by_role("button", name="Leave full screen").click()
    assert widget.bounding_box()["x"] > 0


def test_autoplay_waits_for_the_reader(host):
    layout, steps = pv.draw.Layout(gallery.two_towns()), pv.draw.Steps()
    for caption in ("Start.", "word " * 40, "Three short words.", "The end."):
        steps.add(caption, layout.panel())
    host.page.clock.install()
    widget = host.show(pv.play(steps))
    host.page.clock.pause_at(10**11)
    widget.press("Space")
    for wait, step in [(12_000, "1"), (3_000, "2"), (2_000, "3")]:  # 200 words a minute take 12 s
        host.page.clock.run_for(wait)
        assert widget.get_attribute("data-step") == step


# The pointer


def test_a_face_is_clicked_anywhere_inside_it(host):
    plane = parts.embed(gallery.old_town())
    widget = host.show(course.pick_faces(parts.incise(plane, parts.separator(plane).path), []))
    b, c, h = (middle(label(widget, name)) for name in "bch")
    host.page.mouse.click(*(c + 0.12 * (b - c) + 0.12 * (h - c)))  # in a corner, far from its dot
    (face,) = (name for name, corners in plane.faces.items() if {*"bch"} <= {*corners})
    expect(widget.get_by_role("status")).to_contain_text(f"The shaded face is {face},")


def test_an_arc_is_clicked_near_its_tail_or_on_its_weight(host):
    bench = course.workbench(gallery.two_towns())
    widget = host.show(bench)
    press(widget, "Weight")

    def weigh(weight, point):
        widget.get_by_label("Weight to give").fill(weight)
        host.page.mouse.click(*point)
        expect(label(widget, weight, "weight")).to_have_count(1)

    weigh("21", middle(label(widget, "1", "weight")))
    weigh("22", middle(label(widget, "2", "weight")))
    c, e = middle(label(widget, "c")), middle(label(widget, "e"))
    weigh("23", c + 0.15 * (e - c) + (0, 5))  # on the right of c → e
    assert (bench.graph["e"]["c"]["weight"], bench.graph["c"]["e"]["weight"]) == (21, 23)


def test_the_explorer_takes_a_click_on_a_weight(host):
    explorer = course.explore_fingers("looping finger")
    widget = host.show(explorer)
    (arc,) = [(u, v) for u, v, weight in explorer.scene.graph.edges(data="weight") if weight == 5]
    press(widget, "Weight")
    widget.get_by_label("Weight to give").fill("6")
    host.page.mouse.click(*middle(label(widget, "5", "weight")))
    expect(label(widget, "6", "weight")).to_have_count(1)
    assert explorer.scene.graph.edges[arc]["weight"] == 6


def test_a_dragged_vertex_takes_its_arcs_along(host):
    bench = course.workbench(gallery.two_towns())
    widget, mouse = host.show(bench), host.page.mouse
    name, weight = label(widget, "a"), label(widget, "3", "weight")
    start, elsewhere, before = middle(name), middle(weight), bench.graph.nodes["a"]["pos"]
    arcs = widget.locator('[data-role="graph"][data-shape="lines"] path')
    left = arcs.bounding_box()["x"]
    mouse.move(*start)
    mouse.down()
    mouse.move(*(start + (40, 30)), steps=3)
    assert np.allclose(middle(name), start + (40, 30), atol=3)
    assert arcs.bounding_box()["x"] == pytest.approx(left + 40, abs=3)
    assert np.allclose(middle(weight), elsewhere)
    assert tuple(bench.graph.nodes["a"]["pos"]) == tuple(before)
    mouse.up()
    expect(widget).to_have_attribute("data-serial", "2")
    assert np.allclose(middle(name), start + (40, 30), atol=3)


def test_the_explorer_has_a_handle_at_the_pointer(host):
    widget, mouse = host.show(course.explore_fingers("looping finger")), host.page.mouse
    press(widget, "pₖ")
    start = middle(label(widget, "k"))
    mouse.move(*start)
    mouse.down()
    mouse.move(*(start + (70, -25)), steps=3)
    assert np.allclose(middle(widget.locator(".pv-handle")), start + (70, -25), atol=2)
    mouse.up()
    expect(widget.locator(".pv-handle")).to_have_count(0)


def test_a_tap_does_what_hovering_does(phone, player):
    widget = phone.show(player)
    phone.page.touchscreen.tap(*middle(label(widget, "m")))
    expect(widget.locator(".pv-tip").first).to_have_text("vertex m")
    expect(widget.locator(".pv-tip").first).to_be_visible()
    phone.page.touchscreen.tap(*(middle(label(widget, "a")) + middle(label(widget, "f"))) / 2)
    expect(widget.locator(".pv-tip").first).to_contain_text("weight 5")


def test_two_fingers_zoom(phone, player):
    widget = phone.show(player)
    x, y = middle(label(widget, "m"))
    before, touch = (
        middle(label(widget, "n"))[0] - x,
        phone.page.context.new_cdp_session(phone.page),
    )
    for kind, reach in [("touchStart", 20), ("touchMove", 30), ("touchMove", 40), ("touchEnd", 0)]:
        fingers = [{"x": x + side * reach, "y": y} for side in (-1, 1) if reach]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    after = middle(label(widget, "n")) - middle(label(widget, "m"))
    assert after[0] == pytest.approx(2 * before, rel=0.1)


# Other hosts


@pytest.fixture
def colab(monkeypatch):
    """As much of Colab as anywidget looks at."""
    output = types.SimpleNamespace(
        enable_custom_widget_manager=lambda: None,
        _widgets=types.SimpleNamespace(_installed_url="manager.js"),
    )
    monkeypatch.setitem(sys.modules, "google.colab", types.SimpleNamespace(output=output))
    monkeypatch.setitem(sys.modules, "google.colab.output", output)


def test_in_colab(host, colab, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    explorer = course.explore_fingers("looping finger")
    data, metadata = explorer._repr_mimebundle_()
    view = "application/vnd.jupyter.widget-view+json"
    assert metadata[view]["colab"]["custom_widget_manager"] == {"url": "manager.js"}
    assert view in data and "image/png" in data and "image/png" in metadata

    widget = host.show(explorer)
    host.page.evaluate("document.documentElement.setAttribute('theme', 'dark')")
    expect(widget).to_have_css("background-color", "rgb(22, 24, 28)")
    with host.page.expect_download() as download:
        press(widget, "Save")
    assert download.value.suggested_filename == "scene.json"
    assert proof.Scene.load(download.value.path()) == explorer.scene
    assert not (tmp_path / "scene.json").exists()


def test_downloading_and_uploading(host, tmp_path):
    proof.preset("figure 4a").save(tmp_path / "mine.json")
    (tmp_path / "broken.json").write_text("{")
    widget = host.show(explorer := course.explore_fingers("looping finger"))
    widget.locator("[type=file]").set_input_files(tmp_path / "broken.json")
    expect(widget.get_by_role("alert")).to_contain_text("Not done: cannot load broken.json")
    widget.locator("[type=file]").set_input_files(tmp_path / "mine.json")
    expect(widget.get_by_role("alert")).to_have_text("Loaded mine.json.")
    assert explorer.scene == proof.preset("figure 4a")

    widget = host.show(course.workbench(gallery.two_towns()))
    press(widget, "Solve")
    widget.get_by_label("File:").fill("cut.csv")
    with host.page.expect_download() as download:
        press(widget, "Download")
    download.value.save_as(tmp_path / "cut.csv")
    assert set(pv.read(tmp_path / "cut.csv").edges) == {("b", "d"), ("c", "e")}


def test_a_kernel_that_falls_silent_is_reported(host):
    host.page.clock.install()
    widget = host.show(course.pick_side(parts.embed(gallery.two_towns()), "abc"))
    host.is_alive = False
    press(widget, "Swap sides")
    host.page.clock.run_for(4000)
    expect(widget.get_by_role("alert")).to_contain_text("run this cell again")
    host.is_alive = True
    press(widget, "Swap sides")
    expect(widget.get_by_role("status")).to_contain_text("weigh 10")
    expect(widget.get_by_role("alert")).to_be_empty()


def test_two_arabic_names_leave_the_arrow_pointing_forwards(host):
    names = {"b": "القاهرة", "d": "دمشق"}
    widget = host.show(course.workbench(nx.relabel_nodes(gallery.two_towns(), names)))
    press(widget, "Solve")
    expect(widget.get_by_role("status")).to_contain_text("weighs 5")
    tail, head = widget.get_by_role("status").evaluate(
        """({ firstChild: text }, names) => names.map((name) => {
          const range = document.createRange(), start = text.data.indexOf(name);
          range.setStart(text, start);
          range.setEnd(text, start + name.length);
          return range.getBoundingClientRect().x;
        })""",
        list(names.values()),
    )
    assert tail < head
