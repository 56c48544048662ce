"""TikZ output. One test compiles it, where pdflatex is installed; the others read it."""

import io
import re
import shutil
import subprocess

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn.ink import parts_of
from matplotlib.figure import Figure
from PIL import Image, ImageFilter
from pypdf import PdfReader

import planarviz as pv
from planarviz import figures, proof
from planarviz.cli import main

ESCAPED = {
    r"\input{x}": r"\textbackslash{}input\{x\}",
    "5% $a_b$": r"5\% \$a\_b\$",
    "Zoë--#&": r"Zo\"{e}-{}-\#\&",
    "α<x₁": r"$\alpha$\textless{}x\textsubscript{1}",
    "}^^5c~": r"\}\textasciicircum{}\textasciicircum{}5c\textasciitilde{}",
}


def tikz_of(figure):
    file = io.StringIO()
    figure.savefig(file, format="tikz")
    return file.getvalue()


def nodes_in(text):
    return re.findall(r"^\\node\[.*?\] at \(.*?\) \{(.*)\};$", text, re.M)


@pytest.fixture(scope="module")
def seven():
    return figures.figure_7()


@pytest.fixture(scope="module")
def awkward_names():
    G = pv.gallery.two_towns()
    return pv.minimum_cut(
        nx.relabel_nodes(G, dict(zip(G, [*ESCAPED, "Київ"], strict=True)))
    ).figure()


def test_the_lines_are_where_matplotlib_has_them(seven):
    text, (axes,) = tikz_of(seven), seven.axes
    for role in ("fine-path", "fine-candidate", "marked"):
        (command,) = re.findall(rf"\\path\[pv {role}\](.*?);", text, re.S)
        written = np.array(re.findall(r"\((.*?),(.*?)\)", command), dtype=float)
        (patch,) = (patch for patch in axes.patches if patch.get_label() == f"_{role}:lines")
        drawn = axes.transData.transform(*parts_of(patch.get_path())) * 72 / seven.dpi
        assert shapely.LineString(written).hausdorff_distance(shapely.LineString(drawn)) < 0.05
    assert re.search(r"\\path\[pv fine-path\] \S+ -- \S+;", text), "a straight line has two points"
    assert r"\useasboundingbox (0,0) rectangle (244.8," in text


def test_colours_and_styles_have_names_and_labels_are_tex(seven):
    text = tikz_of(seven)
    assert text.isascii() and r"\providecolor{pvBlue}{HTML}{0066B8}" in text
    assert re.search(r"pv fine-candidate/\.style=\{draw=pvBlue, .*dash pattern=on", text)
    defined, used = (
        set(re.findall(each, text)) for each in (r"(pv [^/\n]+)/\.st", r"\[(pv [^],]+)")
    )
    assert defined == used and {"pv vertex-dot", "pv fine-path-arrow", "pv label"} < used
    assert set(re.findall(r"=(pv\w+)", text)) == set(re.findall(r"color\{(\w+)", text))
    assert {r"$p_\ell$", "$p_i{=}p_j$", "$C_i$", "separation finger"} < set(nodes_in(text))


def test_changes_to_a_figure_are_written_and_writing_changes_nothing():
    figure = figures.figure_1(theme="screen")
    label = figure.axes[0].texts[0]
    label.set(text=r"50% of $Q_1$, or \$2", color="crimson")
    before = [
        (each.get_gid(), each.get_visible(), each.get_path_effects()) for each in figure.findobj()
    ]
    text = tikz_of(figure)
    assert r"50\% of $Q_1$, or \$2" in nodes_in(text) and "text=pvCrimson" in text
    assert "pv candidate-label 2/.style={text=pvBlue" in text and figure.dpi != 72
    assert before == [
        (e.get_gid(), e.get_visible(), e.get_path_effects()) for e in figure.findobj()
    ]


def test_names_stay_text(awkward_names):
    awkward_names.set_label("two\n\\lines")
    text = tikz_of(awkward_names)
    assert set(ESCAPED.values()) < set(nodes_in(text)) and text.startswith("% two \\lines\n")
    assert re.search(r"^% In outlines.*: Київ\n\\path\[.*controls", text, re.M | re.S)
    assert all(line.isascii() for line in text.splitlines() if not line.startswith("%"))


def test_an_image_is_refused_and_the_old_file_stays(tmp_path):
    page = Figure()
    page.subplots().imshow(np.eye(2))
    (tmp_path / "page.tikz").write_text("old")
    with pytest.raises(pv.InputError, match="pixels of an image"):
        page.savefig(tmp_path / "page.tikz")
    assert (tmp_path / "page.tikz").read_text() == "old"


def test_the_command_needs_no_tex(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert main(["figures", "--out", str(tmp_path), "--figure", "1", "--formats", "tikz,tex"]) == 0
    picture, document = ((tmp_path / f"figure-01.{s}").read_text() for s in ("tikz", "tex"))
    assert picture[picture.index(r"\begingroup") :] in document
    assert r"\documentclass" in document and r"\documentclass" not in picture
    assert '<a href="figure-01.tikz">TikZ</a>' in (tmp_path / "index.html").read_text("utf-8")


@pytest.mark.skipif(not all(map(shutil.which, ("pdflatex", "pdftoppm"))), reason="needs TeX")
def test_it_compiles_and_looks_like_the_png(tmp_path, awkward_names):
    def compiled(name):
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"]
        subprocess.run([*command, name], cwd=tmp_path, check=True, capture_output=True)
        (page,) = PdfReader(tmp_path / f"{name}.pdf").pages
        subprocess.run(
            ["pdftoppm", "-r", "100", "-png", "-singlefile", f"{name}.pdf", name],
            cwd=tmp_path,
            check=True,
        )
        return page.extract_text(), Image.open(tmp_path / f"{name}.png").convert("RGB")

    scene = figures.from_scene(proof.preset("figure 4b"), width=5)
    scene.savefig(tmp_path / "scene.tex")
    scene.savefig(tmp_path / "ours.png", dpi=100)
    ours = Image.open(tmp_path / "ours.png").convert("RGB")
    theirs = compiled("scene")[1].crop((0, 0, *ours.size))
    first, second = (np.asarray(i.filter(ImageFilter.BoxBlur(5)), float) for i in (ours, theirs))
    assert np.abs(first - second).max() < 35

    awkward_names.savefig(tmp_path / "names.tikz")
    (tmp_path / "paper.tex").write_text(
        r"\documentclass{article} \usepackage{tikz} \definecolor{pvGreen}{HTML}{FF00FF}"
        r"\tikzset{planarviz/.style={pv cut/.append style={line width=6bp}}}"
        r"\begin{document} \input{names.tikz} \end{document}"
    )
    words, image = compiled("paper")
    assert "input{x}" in words.replace(" ", "") and "5%" in words
    assert (np.asarray(image) == (255, 0, 255)).all(axis=2).sum() > 2000, "restyled in the preamble"
