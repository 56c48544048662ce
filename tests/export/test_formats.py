import io
import json
import os
import shutil
import subprocess
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PIL import Image, ImageSequence
from pypdf import PdfReader
from tqdm import tqdm

import planarviz as pv
from planarviz._export import _formats
from planarviz.cli import main

NAMES = {"a": "</script>", "b": "<b>", "c": "$x_{", "d": "$y$"}


@pytest.fixture
def trace(record):
    return record(pv.minimum_cut, nx.relabel_nodes(pv.gallery.two_towns(), NAMES), small=0)


def test_a_pdf_has_a_page_for_each_step(trace, tmp_path):
    pv.export(trace, tmp_path / "run.pdf", steps=[0, 1, -1])
    pages = PdfReader(tmp_path / "run.pdf").pages
    texts = [page.extract_text() for page in pages]
    assert [
        f"Step {n} (of" in text for n, text in zip((0, 1, len(trace) - 1), texts, strict=True)
    ] == [True] * 3
    assert all(name in texts[0] for name in NAMES.values())
    assert {font.get_object()["/Subtype"] for font in pages[0]["/Resources"]["/Font"].values()} == {
        "/Type0"
    }


def test_one_step_as_a_figure(trace, tmp_path):
    for suffix in ("png", "svg", "pdf"):
        pv.export(trace, tmp_path / f"step.{suffix}", step=3)
    assert Image.open(tmp_path / "step.png").size == (1600, 900)
    assert len(PdfReader(tmp_path / "step.pdf").pages) == 1
    texts = {element.text for element in ElementTree.parse(tmp_path / "step.svg").iter()}
    assert texts >= {*NAMES.values(), f"Step 3 (of 0 to {len(trace) - 1})"}


def test_a_gif_moves_and_then_rests(trace, tmp_path):
    step = next(event.step for event in trace if event.kind == "tree_grown")
    pv.export(trace, tmp_path / "run.gif", steps=[step - 1, step], seconds=1)
    film = [
        (np.array(f.convert("RGB")), f.info["duration"])
        for f in ImageSequence.Iterator(Image.open(tmp_path / "run.gif"))
    ]
    assert sum(duration for _, duration in film) == 2000 and len(film) >= 6
    assert (film[-1][0] != film[-2][0]).any() and (film[-1][0][0, 0] == 255).all()
    pv.export(trace, tmp_path / "step.png", step=step)
    still = Image.open(tmp_path / "step.png").convert("RGB").resize((96, 54), Image.Resampling.BOX)
    last = Image.fromarray(film[-1][0]).resize((96, 54), Image.Resampling.BOX)
    assert np.abs(np.array(still, int) - np.array(last)).mean() < 2


def test_an_mp4(trace, tmp_path):
    if not shutil.which("ffprobe"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("ffmpeg is not installed")
    pv.export(trace, tmp_path / "run.mp4", steps=range(4), seconds=1)
    command = ["ffprobe", "-v", "error", "-show_streams", "-of", "json", tmp_path / "run.mp4"]
    (stream,) = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)[
        "streams"
    ]
    assert (stream["width"], stream["height"], stream["pix_fmt"]) == (1280, 720, "yuv420p")
    assert float(stream["duration"]) == pytest.approx(4, abs=0.3)


def test_without_a_working_ffmpeg(trace, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    (tmp_path / "run.mp4").write_text("old")
    with pytest.raises(pv.InputError, match="needs ffmpeg"):
        pv.export(trace, tmp_path / "run.mp4")
    (tmp_path / "ffmpeg").write_text("#!/bin/sh\necho no encoder >&2\nexit 1\n")
    (tmp_path / "ffmpeg").chmod(0o755)
    with pytest.raises(pv.InputError, match="no encoder"):
        pv.export(trace, tmp_path / "run.mp4", steps=[0])
    assert (tmp_path / "run.mp4").read_text() == "old"


@pytest.mark.parametrize("progress", [True, False])
def test_the_progress_bar(trace, tmp_path, monkeypatch, progress):
    shown = io.StringIO()
    monkeypatch.setattr(
        _formats, "tqdm", lambda *a, **k: tqdm(*a, **k | {"delay": 0, "file": shown})
    )
    pv.export(trace, tmp_path / "run.pdf", steps=range(2), progress=progress)
    assert ("2/2" in shown.getvalue()) == progress


@pytest.mark.parametrize("fixture", ["cut", "italiano", "mnnw", "not-strong", "search", "st-cut"])
def test_any_trace(fixture, tmp_path, request):
    saved = request.config.rootpath / "tests" / "trace" / "fixtures" / f"v1-{fixture}.json"
    firsts = {event.kind: event.step for event in reversed(pv.Trace.load(saved).events)}
    pv.export(saved, tmp_path / "run.gif", steps=firsts.values(), seconds=0.2)
    assert Image.open(tmp_path / "run.gif").n_frames >= len(firsts)


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("run.png", {}, "name a step"),
        ("run.gif", {"step": 2}, "one step goes to"),
        ("run.pdf", {"step": 999}, "steps 0 to"),
        ("run.pdf", {"steps": []}, "at least one"),
        ("run.pdf", {"steps": range(10**12)}, "steps 0 to"),
        ("run.html", {"steps": [1]}, "leave it out"),
        ("run.gif", {"seconds": 0}, "seconds must"),
        ("run.gif", {"theme": "night"}, "unknown theme"),
        ("run.html", {"theme": "dark"}, "leave theme out"),
        ("nowhere/run.gif", {}, "no such folder"),
    ],
)
def test_bad_arguments(trace, tmp_path, name, options, cause):
    with pytest.raises(pv.InputError, match=cause):
        pv.export(trace, tmp_path / name, **options)
    assert not list(tmp_path.iterdir())


def test_the_command(trace, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    trace.save("run.json")
    (tmp_path / "roads.csv").write_text("a,b,4\nb,c,2\nc,a,5\n")
    assert main(["export", "run.json", "run.pdf", "--steps", "2:4", "--quiet"]) == 0
    assert len(PdfReader("run.pdf").pages) == 3
    assert main(["export", "roads.csv", "last.svg", "--problem", "cycle", "--step", "-1"]) == 0
    assert "11" in "".join(ElementTree.parse("last.svg").getroot().itertext())
    for arguments in (
        ["run.json", "run.json"],
        ["run.json", "a.gif", "--steps", "x"],
        ["no.json", "a.gif"],
    ):
        assert main(["export", *arguments]) == 2
        assert len(capsys.readouterr().err.splitlines()) == 1
