"""The player of motions, and the boards that turn, in a browser with no Jupyter."""

import base64
import io
from dataclasses import replace

import numpy as np
import pytest
from bare_host import BareHost
from fitting import assert_fit_everywhere
from motions import ramp_motion
from PIL import Image
from playwright.sync_api import expect

import planarviz as pv
from planarviz import course, gallery, parts
from planarviz.draw import motion as mo
from planarviz.widgets import MotionPlayer, runtime

pytestmark = pytest.mark.browser

SHOT = """({ viewport }) => {
  viewport.draw();
  const { shot: { faces, marks }, turn, canvas } = viewport;
  const cornersOf = ({ cloud, corners }) =>
    [...corners].map((i) => [cloud[3 * i], cloud[3 * i + 1]]);
  return { turn, faces: faces.map(cornersOf), marks, png: canvas.toDataURL().split(",")[1] };
}"""


@pytest.fixture
def player(offline, tmp_path):
    widget = MotionPlayer(ramp_motion(), ramp_motion("Alone", with_map=False))
    pv.export(widget, tmp_path / "page.html", step=1.8)
    offline.goto((tmp_path / "page.html").as_uri())
    expect(offline.locator("[data-drawn]")).to_have_count(2)
    return offline.locator(".pv")


def drag(picture, right, down):
    box, mouse = picture.bounding_box(), picture.page.mouse
    x, y = box["x"] + 30, box["y"] + box["height"] - 20
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + right, y + down, steps=2)
    mouse.up()


def in_matplotlib(viewport, time, turn, size):
    unlettered = [track for track in viewport.tracks if not track.words]
    figure = mo.figure_of([replace(viewport, title="", tracks=unlettered)], "", time, [turn])
    figure.savefig(file := io.BytesIO(), dpi=size[0] / figure.get_figwidth())
    return Image.open(file).convert("RGB").resize(size)


def test_the_browser_shows_what_the_library_does(player):
    pictures = player.locator(".pv-picture")
    drag(pictures.first, 130, -25)
    for picture, viewport in zip(pictures.all(), ramp_motion().viewports, strict=True):
        drawn = picture.evaluate(SHOT)
        turn = mo.Turn(*drawn["turn"])
        assert (turn.spin > 20 and turn.tilt < 0) == viewport.is_in_space
        shot = mo.shot_of(viewport, 1.8, turn)
        ours, theirs = (
            np.reshape(faces, (-1, 8))
            for faces in ([f.corners for f in shot.faces], drawn["faces"])
        )
        assert len(ours) == len(theirs)
        for place, face in enumerate(ours):  # rounding may swap two that are equally near
            assert np.abs(theirs[max(place - 2, 0) : place + 3] - face).max(axis=1).min() < 0.2
        for mark, share, _ in shot.marks:
            if mark.role in ("path", "vertex", "terminal"):
                look = mark.role, mark.shape, share
                (twin,) = (
                    m for m in drawn["marks"] if (m["role"], m["shape"], m["opacity"]) == look
                )
                assert len(twin["parts"]) == len(mark.parts)
                ends = [np.atleast_2d(part)[-1, :2] for part in twin["parts"]]
                wanted = [np.atleast_2d(part)[-1] for part in mark.parts]
                assert np.allclose(ends, wanted, atol=5 if mark.shape == "lines" else 0.3)

        canvas = Image.open(io.BytesIO(base64.b64decode(drawn["png"])))
        on_paper = Image.alpha_composite(Image.new("RGBA", canvas.size, "white"), canvas)
        both = on_paper.convert("RGB"), in_matplotlib(viewport, 1.8, turn, canvas.size)
        one, other = (np.asarray(each.reduce(8), dtype=float) for each in both)
        assert np.abs(one - other).max() < 40 and np.abs(one - other).mean() < 1
    expect(player.locator(".pv-label")).to_have_text(["h1", "<b>1"])


def test_the_controls(player):
    caption, picture, page = (
        player.get_by_role("status"),
        player.locator(".pv-turning"),
        player.page,
    )
    for key, step, words in [("PageUp", 1, "It rises."), ("Home", 0, "A ring."), (" ", 2, "walks")]:
        page.keyboard.press(key)
        expect(player).to_have_attribute("data-step", str(step))
        expect(caption).to_contain_text(words)
    player.get_by_role("slider").fill("250")
    expect(player.get_by_role("button", name="Rise")).to_have_attribute("aria-pressed", "true")
    expect(player.locator(".pv-legend .pv-idle")).to_have_text("the way so far")
    page.wait_for_url("**#step=0.25")
    for key in ("Shift+ArrowRight", "Shift+ArrowUp", "]"):
        page.keyboard.press(key)
    expect(picture).to_have_attribute("data-drawn", "0.3,10,-10")
    player.get_by_role("button", name="Reset view").click()
    expect(picture).to_have_attribute("data-drawn", "0.3,0,0")
    assert_fit_everywhere(page)

    player.get_by_role("button", name="Alone").click()
    expect(player.locator(".pv-picture")).to_have_count(1)
    page.keyboard.press("PageDown")
    expect(picture).to_have_attribute("data-drawn", "1,0,0")


def test_a_board_picks_only_what_its_view_shows(page, tmp_path):
    G = gallery.pretzel(1)
    board = BareHost(page, tmp_path).show(course.pick_dual_cycle(parts.surface(G)))
    picture, heights = board.locator("[data-drawn]"), [z for _, (_, _, z) in G.nodes(data="xyz")]
    lowest = int(np.argmin(heights))
    place = """({ viewport }, index) => {
      viewport.draw();
      const { svg, targets } = viewport.picture;
      const { x, y } = new DOMPoint(...targets[index].line).matrixTransform(svg.getScreenCTM());
      return [x, y];
    }"""
    assert picture.evaluate(place, lowest)[0] < 0
    drag(picture, 40, -420)  # which picks nothing
    page.mouse.click(*picture.evaluate(place, lowest))
    expect(board.get_by_role("status")).to_contain_text("The amber side has 1 vertex")
    expect(board.locator(".pv-tip")).to_have_text(f"vertex {lowest}")
    assert picture.evaluate("({ viewport }) => viewport.turn[1]") < -100


def test_the_site_turns_a_surface_and_moves_a_motion(offline, tmp_path):
    widgets = course.turn_surface(parts.surface(gallery.torus(3, 4))), MotionPlayer(ramp_motion())
    slots = "".join(map(course.recorded_html, widgets))
    (tmp_path / "site.html").write_text(f'<meta charset="utf-8">{slots}{runtime()}', "utf-8")
    offline.goto((tmp_path / "site.html").as_uri())
    expect(offline.locator("[data-drawn]")).to_have_count(3)
    offline.locator(".pv-board").press("ArrowRight")
    expect(offline.locator(".pv-board .pv-turning")).to_have_attribute("data-drawn", "0,10,0")
    offline.locator(".pv-motion").press("End")
    expect(offline.locator(".pv-motion .pv-turning")).to_have_attribute("data-drawn", "2,0,0")
