"""A motion as slides, films and pictures."""

import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from motions import ramp_motion
from PIL import Image, ImageSequence
from pypdf import PdfReader

import planarviz as pv
from planarviz.draw import motion as mo
from planarviz.widgets import MotionPlayer


def test_slides_of_the_phases(tmp_path):
    pv.export(ramp_motion(), tmp_path / "ramp.pdf")
    pages = [page.extract_text() for page in PdfReader(tmp_path / "ramp.pdf").pages]
    for page, caption in zip(pages, ["A ring.", "It rises.", "A dot walks."], strict=True):
        assert caption in page and "a hole" in page and "The map" in page
    assert ["the way so far" in page for page in pages] == [False, False, True]
    assert ["<b>1" in page for page in pages] == [False, False, True]


def test_a_gif_moves_all_the_way_and_keeps_its_shades(tmp_path):
    pv.export(ramp_motion(), tmp_path / "ramp.gif", steps=[1], seconds=1)
    pv.export(ramp_motion(), tmp_path / "end.png", step=1)
    film = ImageSequence.all_frames(Image.open(tmp_path / "ramp.gif"))
    assert [frame.info["duration"] for frame in film] == [40, 40, 40, 40, 1000]
    pictures = film[-1], Image.open(tmp_path / "end.png")
    last, wanted = (np.asarray(p.convert("RGB").resize((96, 54)), dtype=float) for p in pictures)
    assert np.abs(last - wanted).mean() < 1


@pytest.mark.skipif(not shutil.which("ffprobe"), reason="ffmpeg is not on PATH")
def test_an_mp4_has_every_picture(tmp_path):
    pv.export(ramp_motion(with_map=False), tmp_path / "ramp.mp4", steps=[2], seconds=0.2)
    options = ["-v", "error", "-show_entries", "stream=r_frame_rate,nb_frames", "-of", "csv=p=0"]
    rate, count = subprocess.check_output(["ffprobe", *options, tmp_path / "ramp.mp4"]).split(b",")
    assert rate == b"25/1" and 9 <= int(count) <= 15


def test_a_widget_is_exported_as_the_reader_left_it(tmp_path):
    alone = ramp_motion("Alone", with_map=False)
    widget = pv.play(MotionPlayer(ramp_motion(), alone))
    widget.set_state({"_view": {"chosen": 1, "turns": [[40, -10]]}, "step": 1.5})
    assert repr(widget) == "<Motion at step 1.5 of 0 to 2: Alone>"
    assert widget.figure().get_label() == "A dot walks."
    files = []
    for source in (widget, replace(alone, turns=[mo.Turn(40, -10)]), alone):
        pv.export(source, tmp_path / "one.svg", step=1.5)
        files.append((tmp_path / "one.svg").read_bytes())
    assert files[0] == files[1] != files[2] and b"Step 1.5 (of 0 to 2)" in files[0]


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [("a.png", {"step": 2.5}, "step 0 to step 2"), ("a.pdf", {"steps": [0.5]}, "whole phases")],
)
def test_bad_steps(tmp_path, name, options, cause):
    with pytest.raises(pv.InputError, match=cause):
        pv.export(ramp_motion(), tmp_path / name, **options)
    assert not list(tmp_path.iterdir())
