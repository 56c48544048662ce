"""Still pictures on a dark page, and figures in the dark theme."""

import base64
import colorsys
import io
import sys

import nbformat
import numpy as np
import pytest
from jupyter_lab import command
from matplotlib.colors import to_rgb
from PIL import Image

import planarviz as pv
from planarviz import course, figures
from planarviz.draw import COLOURS, Picture

NAMED = ("paper", "ink", "red", "amber", "green", "blue", "purple")


def swatches():
    picture = Picture(figsize=(7, 1), facecolor="white")
    axes = picture.add_axes((0, 0, 1, 1), xlim=(0, len(NAMED)), ylim=(0, 1))
    axes.set_axis_off()
    axes.bar(np.arange(len(NAMED)) + 0.5, 1, width=1, color=[COLOURS[name][0] for name in NAMED])
    return picture


def photograph():
    picture = Picture(figsize=(7, 1), facecolor="white")
    axes = picture.add_axes((0, 0, 1, 1))
    axes.imshow([[to_rgb(COLOURS[name][0]) for name in NAMED]], aspect="auto")
    return picture


def opened(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB")) / 255


def seen_in(image):
    pixels = opened(image.screenshot())
    columns = (np.arange(len(NAMED)) + 0.5) * pixels.shape[1] / len(NAMED)
    return dict(zip(NAMED, pixels[len(pixels) // 2, columns.astype(int)], strict=True))


def assert_as_drawn(image):
    for name, colour in seen_in(image).items():
        assert colour == pytest.approx(to_rgb(COLOURS[name][0]), abs=0.03), name


def assert_dark(image, page_colour):
    seen = seen_in(image)
    assert seen.pop("paper") == pytest.approx(to_rgb(page_colour))
    assert seen.pop("ink").min() > 0.8
    for name, colour in seen.items():
        hue, _, brightness = colorsys.rgb_to_hsv(*colour)
        assert hue == pytest.approx(colorsys.rgb_to_hsv(*to_rgb(COLOURS[name][0]))[0], abs=0.02)
        assert brightness > 0.65, name


def packed_again(encoded):
    """As the course's notebooks are, before they are stored."""
    Image.open(io.BytesIO(base64.b64decode(encoded))).save(
        buffer := io.BytesIO(), format="png", optimize=True
    )
    return base64.b64encode(buffer.getvalue()).decode()


@pytest.mark.browser
def test_stills_follow_jupyterlab_even_if_the_notebook_is_untrusted(lab, page):
    pngs = [packed_again(p._repr_mimebundle_()[0]["image/png"]) for p in (swatches(), photograph())]
    outputs = [nbformat.v4.new_output("display_data", {"image/png": png}) for png in pngs]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("", outputs=outputs)])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, lab.folder / "stills.ipynb")
    lab.open(page, "stills.ipynb")
    assert not page.evaluate("jupyterapp.shell.currentWidget.content.widgets[0].model.trusted")
    drawing, photo = (page.locator(".jp-RenderedImage img").nth(n) for n in (0, 1))
    page.wait_for_selector("#jupyterlab-splash", state="detached")
    assert_as_drawn(drawing)

    command(page, "apputils:change-theme", {"theme": "JupyterLab Dark"})
    page.wait_for_selector("body[data-jp-theme-light=false]", state="attached")
    page.wait_for_selector("#jupyterlab-splash", state="detached")
    assert_dark(drawing, "#111111")
    assert_as_drawn(photo)


@pytest.mark.browser
def test_in_colab_and_vs_code_a_still_brings_its_own_style(offline, monkeypatch):
    for name in ("VSCODE_PID", "VSCODE_CWD"):
        monkeypatch.delenv(name, raising=False)
    picture = swatches()
    picture.set_label('"><b>bold</b>')
    assert picture._repr_mimebundle_()[0].keys() == {"text/plain", "image/png"}
    with monkeypatch.context() as in_colab:
        in_colab.setitem(sys.modules, "google.colab", object())
        data, _ = picture._repr_mimebundle_()
    monkeypatch.setenv("VSCODE_PID", "1")
    assert picture._repr_mimebundle_()[0] == data and "image/png" in data
    for start in ('<html theme="dark"><body', '<html><body class="vscode-dark"'):
        offline.set_content(f'{start} style="background:#383838">{data["text/html"]}')
        assert_dark(offline.locator("img"), "#383838")
    offline.set_content(data["text/html"])
    assert_as_drawn(offline.locator("img"))
    assert offline.locator("img").get_attribute("alt") == picture.get_label()


def test_a_figure_in_the_dark_theme_has_no_white_and_is_not_darkened_twice():
    cut = pv.minimum_cut(pv.gallery.two_towns())
    signature = base64.b64encode(b"planarviz").decode()
    assert signature in cut._repr_mimebundle_()[0]["image/png"]
    for picture in (
        cut.figure(theme="dark"),
        figures.figure_3(theme="dark"),
        course.plot_work([cut], theme="dark"),
    ):
        encoded = picture._repr_mimebundle_()[0]["image/png"]
        pixels = opened(base64.b64decode(encoded))
        assert pixels[0, 0] == pytest.approx(to_rgb(COLOURS["paper"][1]), abs=0.02)
        assert 0.7 < pixels.min(axis=2).max() < 0.95 and pixels.min() > 0.05
        assert signature not in encoded
