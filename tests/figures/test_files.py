"""The figures as things to print."""

import io
import os
import subprocess
import sys
from itertools import combinations
from pathlib import Path

import matplotlib as mpl
import numpy as np
import pytest
import shapely
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.textpath import TextPath
from PIL import Image, ImageFilter
from pypdf import PdfReader

import planarviz as pv
from planarviz import figures, proof
from planarviz.cli import main

COMMITTED = Path(__file__).parent.parent.parent / "figures"
each_figure = pytest.mark.parametrize("number", range(1, 11))


def made(number, **options):
    return getattr(figures, f"figure_{number}")(**options)


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    folder = tmp_path_factory.mktemp("figures")
    with mpl.rc_context({"pdf.fonttype": 3, "font.size": 30, "savefig.bbox": "tight"}):
        assert main(["figures", "--out", str(folder)]) == 0
    return folder


@each_figure
def test_the_committed_figures_are_not_stale(number, fresh):
    """Files carry a fingerprint of their marks, which owes nothing to matplotlib's version."""
    fingerprint = made(number).fingerprint.encode()
    for suffix in ("svg", "pdf", "png"):
        assert fingerprint in (COMMITTED / f"figure-{number:02}.{suffix}").read_bytes(), (
            "run `make figures`"
        )
    old, new = (
        np.asarray(
            Image.open(folder / f"figure-{number:02}.png")
            .convert("L")
            .resize((340, 340))
            .filter(ImageFilter.BoxBlur(4)),
            float,
        )
        for folder in (COMMITTED, fresh)
    )
    assert np.abs(old - new).max() < 20, "the renderer has changed: run `make figures`"


def test_the_index(fresh):
    for name in ("index.md", "index.html"):
        text = (fresh / name).read_text(encoding="utf-8")
        assert text == (COMMITTED / name).read_text(encoding="utf-8"), "run `make figures`"
        assert "reconstructions" in text and text.count("cannot occur") == 5
    assert {p.name for p in fresh.iterdir()} == {p.name for p in COMMITTED.iterdir()}


def test_the_fingerprint_notices_a_moved_label(monkeypatch):
    before = made(7).fingerprint
    monkeypatch.setitem(figures.PLANS["7"].vertices, "u", "ne")
    assert made(7).fingerprint != before


def test_another_process_writes_the_same_bytes(fresh, tmp_path):
    command = [sys.executable, "-m", "planarviz", "figures", "--out", tmp_path]
    subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert all(file.read_bytes() == (tmp_path / file.name).read_bytes() for file in fresh.iterdir())


@each_figure
def test_fonts_are_embedded_and_none_is_type_3(number, fresh):
    own = io.BytesIO()
    made(number).savefig(own, format="pdf")
    for file in (fresh / f"figure-{number:02}.pdf", own):
        fonts = [
            font.get_object() for font in PdfReader(file).pages[0]["/Resources"]["/Font"].values()
        ]
        assert fonts and all(font["/Subtype"] == "/Type0" for font in fonts)
        assert all("/FontFile2" in f["/DescendantFonts"][0]["/FontDescriptor"] for f in fonts)
    assert "<text" not in (fresh / f"figure-{number:02}.svg").read_text(encoding="utf-8")


def ink_of(text):
    """The hull of its letters, in pixels."""
    outline = TextPath((0, 0), text.get_text(), prop=text.get_fontproperties())
    box, points = text.get_window_extent(), outline.vertices[outline.codes != outline.CLOSEPOLY]
    points = points * text.figure.dpi / 72
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    return shapely.MultiPoint(points - middle + box.get_points().mean(axis=0)).convex_hull


@each_figure
@pytest.mark.parametrize(
    ("theme", "width"), [("paper", 3.2), ("greyscale", None), ("paper", 6.5), ("slides", None)]
)
def test_labels_are_legible_and_collide_with_nothing(number, theme, width):
    figure = made(number, theme=theme, width=width)
    figure.set_dpi(200)
    FigureCanvasAgg(figure).draw()
    assert figure.get_figwidth() == pytest.approx(width or {"slides": 8}.get(theme, 3.4))
    texts = [(text, ink_of(text)) for axes in figure.axes for text in axes.texts]
    lines = [
        shapely.LineString(part)
        for axes in figure.axes
        for patch in axes.patches
        if not patch.get_fill() and sum(patch.get_edgecolor()[:3]) < 2.5  # not the faint grid
        for part in patch.get_path().to_polygons(axes.transData, closed_only=False)
    ]
    for text, ink in texts:
        assert text.get_fontsize() >= 9 and shapely.box(*figure.bbox.extents).contains(ink), text
        assert not shapely.intersects(ink, lines).any(), text
    for (first, one), (second, other) in combinations(texts, 2):
        assert not one.intersects(other), (first, second)


def test_options_choose_what_is_written(tmp_path):
    options = ["--figure", "4", "--formats", "png", "--width", "7", "--theme", "greyscale"]
    assert main(["figures", "--out", str(tmp_path), *options]) == 0
    assert sorted(p.name for p in tmp_path.iterdir()) == ["figure-04.png", "index.html", "index.md"]
    pixels = np.asarray(Image.open(tmp_path / "figure-04.png").convert("RGB"), int)
    assert abs(pixels.shape[1] - 2100) <= 1 and np.ptp(pixels, axis=2).max() == 0


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--figure", "11"], "no figure 11"),
        (["--formats", "jpg"], "no format 'jpg'"),
        (["--width", "0.5"], "width must be from"),
        (["--width", "nan"], "width must be from"),
        (["--theme", "neon"], "unknown theme"),
        ([], "not ours to replace"),
    ],
)
def test_bad_options_write_nothing(options, cause, tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["figures", "--out", str(tmp_path), *options]) == 2
    assert cause in capsys.readouterr().err and [p.name for p in tmp_path.iterdir()] == [
        "index.html"
    ]


def test_redrawing_a_saved_scene(tmp_path):
    proof.preset("figure 4b").save(tmp_path / "scene.json")
    figure = figures.from_scene(tmp_path / "scene.json", width=5, theme="greyscale")
    assert figure.get_figwidth() == pytest.approx(5) and "is lost" in figure.get_label()
    with pytest.raises(pv.InputError, match="Scene or a path"):
        figures.from_scene(3)
