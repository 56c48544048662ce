"""A target is checked before the work, and a full disk gets one line and leaves nothing behind."""

import contextlib
import errno
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import planarviz as pv
from planarviz import api, cli, figures
from planarviz.figures import _folder

resource = pytest.importorskip("resource")


@contextlib.contextmanager
def room_for(size):
    """The system itself then refuses to let a file grow past `size` bytes."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.fixture
def here(tmp_path, monkeypatch):
    """A folder with a graph in it, and a temporary folder of its own."""
    monkeypatch.chdir(tmp_path)
    Path("roads.csv").write_text("a,b,4\nb,c,2\nc,a,5\n")
    Path("scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    return tmp_path


@pytest.fixture
def no_work(monkeypatch):
    for module, name in ((cli, "read"), (api, "_storyboard"), (_folder, "styled")):
        monkeypatch.setattr(module, name, lambda *_, **__: pytest.fail("the work has begun"))


def everything_in(folder):
    return sorted(folder.rglob("*"))


def complaint(capsys, *arguments):
    assert cli.main(arguments) == 2
    (line,) = capsys.readouterr().err.splitlines()
    return line


def bad_targets(suffix):
    Path(f"folder{suffix}").mkdir()
    Path(f"loop{suffix}").symlink_to(f"loop{suffix}")
    os.mkfifo(f"pipe{suffix}")
    return {
        f"nowhere/out{suffix}": "no such folder",
        f"roads.csv/out{suffix}": "no such folder",
        f"folder{suffix}": "it is a folder",
        f"pipe{suffix}": "not an ordinary file",
        f"loop{suffix}": os.strerror(errno.ELOOP),
        f"{'x' * 300}{suffix}": os.strerror(errno.ENAMETOOLONG),
        f"nul\0{suffix}": "null",
    }


@pytest.mark.parametrize(
    ("words", "suffix"),
    [
        ("export roads.csv", ".pdf"),
        ("cut roads.csv --plot", ".png"),
        ("cut roads.csv --html", ".html"),
        ("cycle roads.csv --arcs", ".csv"),
    ],
)
def test_a_command_checks_before_it_solves(words, suffix, here, no_work, capsys):
    targets, before = bad_targets(suffix), everything_in(here)
    for target, cause in targets.items():
        assert cause in complaint(capsys, *words.split(), target)
    with room_for(0):
        line = complaint(capsys, *words.split(), f"out{suffix}")
    assert line == f"planarviz: cannot write out{suffix}: {os.strerror(errno.EFBIG)}"
    assert everything_in(here) == before


def test_the_other_checks_come_first_too(here, no_work, capsys, monkeypatch):
    monkeypatch.setenv("PATH", str(here))
    Path("figures/figure-10.png").mkdir(parents=True)
    for words, cause in {
        "export roads.csv out.pptx": "a run goes to",
        "export roads.csv out.mp4": "needs ffmpeg",
        "export roads.csv out.pdf --theme night": "unknown theme",
        "export roads.csv out.gif --seconds 0": "seconds must",
        "cut roads.csv --html out.csv --arcs ./out.csv": "different files",
        "figures": "figure-10.png: it is a folder",
    }.items():
        assert cause in complaint(capsys, *words.split())


def test_the_library_checks_before_it_draws(here, no_work, record):
    G = pv.gallery.two_towns()
    trace, cut = record(pv.minimum_cut, G), pv.minimum_cut(G)
    for write, suffix in ((lambda path: pv.export(trace, path), ".gif"), (cut.save, ".csv")):
        for target, cause in bad_targets(suffix).items():
            with pytest.raises(pv.InputError, match=cause):
                write(target)
    with pytest.raises(pv.InputError, match="cannot write"), room_for(0):
        figures.write("figures")


def test_a_disk_that_fills_up_keeps_the_old_file(here, capsys):
    Path("out.svg").write_text("old")
    before = everything_in(here)
    with room_for(2000):
        line = complaint(capsys, "export", "roads.csv", "out.svg", "--step", "0")
    assert line == f"planarviz: cannot write out.svg: {os.strerror(errno.EFBIG)}"
    assert Path("out.svg").read_text() == "old" and everything_in(here) == before


def test_a_full_temporary_folder(here, capsys, monkeypatch):
    ffmpeg = here / "ffmpeg"  # as some versions do, it leaves half a film and reports success
    ffmpeg.write_text(f"#!/bin/sh\necho half >film.mp4\necho '{os.strerror(errno.ENOSPC)}' >&2\n")
    ffmpeg.chmod(0o755)
    monkeypatch.setenv("PATH", str(here))
    before = everything_in(here)
    command = "export", "roads.csv", "out.mp4", "--steps", "0:0", "--quiet"
    start = f"planarviz: cannot write to the temporary folder {here / 'scratch'}: "
    assert complaint(capsys, *command).startswith(start + os.strerror(errno.ENOSPC))
    with room_for(2000):
        line = complaint(capsys, *command)
    assert line.startswith(start + os.strerror(errno.EFBIG))
    assert everything_in(here) == before


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_to_a_full_disk(here):
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "planarviz", "cut", "roads.csv"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert done.returncode == 2
    assert done.stderr == f"planarviz: cannot write the output: {os.strerror(errno.ENOSPC)}\n"
