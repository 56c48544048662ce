"""`make lab` with old Pythons and broken environments. Stand-ins play Python, so none installs."""

import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent.parent
pytestmark = pytest.mark.skipif(not shutil.which("make"), reason="make is not on PATH")
TOOLS = ("cat", "chmod", "dirname", "find", "grep", "ln", "make", "mkdir", "rm", "sh", "touch")

# Like the real thing, its venv links to it and keeps a link that is already there, and the
# programs in that venv name their folder. Code given with -c runs, and sees the pretended version.
STAND_IN = """#!/bin/sh
home=$(dirname "$0")/..
case "$1 $2" in
  --version*) echo "Python 3.{minor}.0" ;;
  "-c import pip") [ -d "$home/lib/python3.{minor}/pip" ] ;;
  -c*) "{real}" -I -S -c "import sys
sys.version_info, sys._base_executable = (3, {minor}, 0), '{path}'
$2" ;;
  "-m venv")
    mkdir -p "$3/bin" "$3/lib/python3.{minor}/pip" && touch "$3/pyvenv.cfg"
    [ -L "$3/bin/python" ] || ln -s "{path}" "$3/bin/python"
    printf '#!/bin/sh\\necho "pip from %s/lib"' "$(pwd -P)/$3" >"$3/bin/pip"
    chmod +x "$3/bin/pip" ;;
  "-m pip")
    echo "pip was run"
    [ -z "$NO_NETWORK" ] && [ {minor} -ge 11 ] || exit 1
    printf '#!/bin/sh\\necho "lab runs on 3.{minor}"' >"$home/bin/planarviz"
    chmod +x "$home/bin/planarviz" ;;
esac
"""


class Computer:
    """A clone, and a PATH with no Python until one is installed."""

    def __init__(self, folder):
        self.bin, self.clone = folder / "bin", folder / "my clone"
        self.bin.mkdir()
        (self.clone / "scripts").mkdir(parents=True)
        for name in ("Makefile", "pyproject.toml", "scripts/environment.sh"):
            shutil.copy2(ROOT / name, self.clone / name)
        for tool in TOOLS:
            (self.bin / tool).symlink_to(shutil.which(tool))

    @property
    def venv(self):
        return self.clone / ".venv"

    def install(self, name, minor):
        path = self.bin / name
        path.write_text(STAND_IN.format(minor=minor, path=path, real=sys.executable))
        path.chmod(0o755)

    def run(self, *command):
        options = {"cwd": self.clone, "env": {"PATH": str(self.bin)}, "text": True}
        return subprocess.run(command, capture_output=True, **options)

    def lab(self, *arguments):
        run = self.run("make", "lab", *arguments)
        assert run.returncode == 0, run.stderr
        return run.stdout

    def refusal(self, *arguments):
        run = self.run("make", "lab", *arguments)
        line, makes_own = run.stderr.splitlines()
        assert run.returncode and makes_own.startswith("make: ***")
        return line


@pytest.fixture
def computer(tmp_path):
    return Computer(tmp_path)


def test_an_old_python_gets_one_line_and_leaves_nothing(computer):
    assert "python3 is not on PATH" in computer.refusal()
    computer.install("python3", 10)
    oldest = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["requires-python"]
    said = f"needs Python {oldest.removeprefix('>=')} or later, but python3 is Python 3.10.0."
    assert said in computer.refusal()
    assert not computer.venv.exists()


def test_a_newer_python_on_the_path_is_used_unless_another_is_named(computer):
    for name, minor in (("python3", 10), ("python3.12", 12), ("python3.13", 13)):
        computer.install(name, minor)
    assert "PYTHON=python3 is not" in computer.refusal("PYTHON=python3")
    assert "lab runs on 3.13" in computer.lab("PYTHON=python3.13")
    shutil.rmtree(computer.venv)
    assert "lab runs on 3.12" in computer.lab()


@pytest.mark.parametrize("folder", [".venv", ".venv-test"])
def test_what_an_old_python_left_is_replaced(computer, folder):
    computer.install("python3", 10)
    computer.run("python3", "-m", "venv", folder)
    venv = computer.clone / folder
    (venv / "notes.txt").write_text("mine")
    computer.refusal()
    assert (venv / "lib" / "python3.10").exists()
    computer.install("python3.11", 11)
    assert computer.run("make", f"{folder}/.ready").returncode == 0
    assert [path.name for path in (venv / "lib").iterdir()] == ["python3.11"]
    assert (venv / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize("mishap", ["removed", "upgraded", "moved", "no pip", "only folders"])
def test_an_environment_that_stopped_working_is_made_again(computer, mishap):
    computer.install("python3", 11)
    computer.install("python3.12", 12)
    computer.lab()
    if mishap == "removed":
        (computer.bin / "python3").unlink()
    elif mishap == "upgraded":
        computer.install("python3", 12)
    elif mishap == "moved":
        computer.clone = computer.clone.rename(computer.clone.with_name("elsewhere"))
    elif mishap == "no pip":
        shutil.rmtree(computer.venv / "lib")
    else:
        shutil.rmtree(computer.venv)
        (computer.venv / "bin").mkdir(parents=True)
    said = computer.lab()
    assert "made again" in said and "pip was run" in said and "lab runs" in said
    assert "pip was run" not in computer.lab()


def test_a_working_environment_is_kept_and_completed(computer):
    computer.install("python3", 11)
    assert computer.run("make", "lab", "NO_NETWORK=1").returncode
    (computer.venv / "lib" / "my_package.py").touch()
    assert "pip was run" in computer.lab()
    assert "pip was run" not in computer.lab()
    os.utime(computer.venv / ".ready", (0, 0))  # as if pyproject.toml had changed since
    assert "pip was run" in computer.lab()
    assert (computer.venv / "lib" / "my_package.py").exists()


@pytest.mark.parametrize("kind", ["file", "folder", "link"])
def test_what_is_not_our_environment_is_left_alone(computer, kind, tmp_path):
    computer.install("python3", 11)
    mine = computer.venv if kind == "file" else computer.venv / "lib" / "thesis.tex"
    if kind == "link":
        (tmp_path / "other").mkdir()
        (tmp_path / "other" / "pyvenv.cfg").touch()
        computer.venv.symlink_to(tmp_path / "other")
    mine.parent.mkdir(parents=True, exist_ok=True)
    mine.write_text("mine")
    assert ".venv is in the way" in computer.refusal()
    assert mine.read_text() == "mine"
