"""The figures as things to print."""

import functools
import io
import os
import re
import subprocess
import sys
from pathlib import Path

import matplotlib as mpl
import numpy as np
import pytest
from drawn.ink import Ink
from PIL import Image, ImageFilter
from pypdf import PdfReader

import planarviz as pv
from planarviz import figures, proof
from planarviz.cli import main

COMMITTED = Path(__file__).parent.parent.parent / "figures"
STEMS = {number: f"figure-{number:02}" for number in range(1, 11)}
STEMS["counterexample"] = "our-counterexample"
each_figure = pytest.mark.parametrize("number", STEMS)


@functools.cache
def made(number, theme="paper", width=None):
    name = f"figure_{number}" if isinstance(number, int) else f"our_{number}"
    return getattr(figures, name)(theme=theme, width=width)


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    folder = tmp_path_factory.mktemp("figures")
    with mpl.rc_context({"pdf.fonttype": 3, "font.size": 30, "savefig.bbox": "tight"}):
        assert main(["figures", "--out", str(folder)]) == 0
    return folder


@pytest.fixture(scope="module")
def fingerprints():
    """From a process of their own, as in `make figures`, so that no earlier test bears on them."""
    names = [f"figure_{n}" if isinstance(n, int) else f"our_{n}" for n in STEMS]
    code = f"import planarviz.figures as f\nfor n in {names}: print(getattr(f, n)().fingerprint)"
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    return dict(zip(STEMS, printed.split(), strict=True))


@each_figure
def test_the_committed_figures_are_not_stale(number, fresh, fingerprints):
    """Files carry a fingerprint of their marks, which owes nothing to matplotlib's version."""
    fingerprint = fingerprints[number]
    for suffix in ("svg", "pdf", "png"):
        assert fingerprint in (COMMITTED / f"{STEMS[number]}.{suffix}").read_bytes(), (
            "run `make figures`"
        )
    old, new = (
        np.asarray(
            Image.open(folder / f"{STEMS[number]}.png")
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
        assert text.count("is not in the paper") == 1 and "Figure 11" not in text
        assert text.index("Our own figure") < text.index("our-counterexample.svg")
    assert len(list(fresh.glob("figure-*.png"))) == 10
    assert {p.name for p in fresh.iterdir()} == {p.name for p in COMMITTED.iterdir()}


def test_the_fingerprint_notices_a_moved_label(monkeypatch):
    before = made(7).fingerprint
    monkeypatch.setitem(figures.PLANS["7"].vertices, "u", "ne")
    assert figures.figure_7().fingerprint != before


def test_another_process_writes_the_same_bytes(fresh, tmp_path):
    command = [sys.executable, "-m", "planarviz", "figures", "--out", tmp_path]
    subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert all(file.read_bytes() == (tmp_path / file.name).read_bytes() for file in fresh.iterdir())


@each_figure
def test_fonts_are_embedded_and_none_is_type_3(number, fresh):
    own = io.BytesIO()
    made(number).savefig(own, format="pdf")
    for file in (fresh / f"{STEMS[number]}.pdf", own):
        fonts = [
            font.get_object() for font in PdfReader(file).pages[0]["/Resources"]["/Font"].values()
        ]
        assert fonts and all(font["/Subtype"] == "/Type0" for font in fonts)
        assert all("/FontFile2" in f["/DescendantFonts"][0]["/FontDescriptor"] for f in fonts)
    assert "<text" not in (fresh / f"{STEMS[number]}.svg").read_text(encoding="utf-8")


@each_figure
@pytest.mark.parametrize(
    ("theme", "width"), [("paper", 3.2), ("paper", None), ("paper", 6.5), ("slides", None)]
)
def test_labels_and_arrowheads_are_legible_and_collide_with_nothing(number, theme, width):
    figure = made(number, theme, width)
    assert figure.get_figwidth() == pytest.approx(width or {"slides": 8}.get(theme, 3.4))
    assert min(text.get_fontsize() for axes in figure.axes for text in axes.texts) >= 9
    assert Ink(figure).collisions() == []


@pytest.mark.parametrize("where", ["arrowhead", "dot", "line", "label"])
def test_a_planted_collision_is_found(where):
    figure = figures.figure_7()
    (axes,) = figure.axes
    by_label = {patch.get_label(): patch for patch in axes.patches}
    head = by_label["_fine-path:heads"].get_path().vertices[:4]
    goal = {
        "arrowhead": by_label["_fine-candidate:heads"].get_path().vertices[:4].mean(axis=0),
        "dot": (7, -3),
        "line": (12, -2.5),
        "label": (4, -2.5),
    }[where]
    head += goal - head.mean(axis=0)
    assert any(f"fine-path meets the {where}" in each for each in Ink(figure).collisions())


@pytest.mark.parametrize("name", ["figure 4b", "looping finger"])
def test_the_arrowheads_of_a_scene_keep_off_each_other(name):
    ink = Ink(figures.from_scene(proof.preset(name), width=5))
    assert {"path", "candidate", "cycle"} <= {role for role, _ in ink.heads}
    assert not [each for each in ink.collisions() if "meets the arrowhead" in each]


def test_nothing_that_goes_with_a_grey_figure_names_a_colour(fresh):
    scene = figures.from_scene(proof.preset("figure 4b"), theme="greyscale")
    texts = [scene.get_label(), (fresh / "index.md").read_text(encoding="utf-8")]
    texts += [text.get_text() for n in STEMS for axes in made(n).axes for text in axes.texts]
    assert not re.findall(r"\b(?:red|green|blue|purple|amber|pink)\b", " ".join(texts), re.I)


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
