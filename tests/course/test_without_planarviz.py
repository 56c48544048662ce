"""A notebook of the course, run by a Python that lacks planarviz."""

import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

NOTEBOOKS = sorted((Path(__file__).parent.parent.parent / "notebooks").glob("*.ipynb"))


def first_code(path):
    return next(cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code")


def test_every_notebook_starts_with_the_same_folded_check():
    cells = [first_code(path) for path in NOTEBOOKS]
    assert len(cells) >= 12 and len({cell.source for cell in cells}) == 1
    for cell in cells:
        assert cell.metadata.jupyter.source_hidden and not cell.outputs
        assert "remove-cell" in cell.metadata.tags  # The site leaves it out.


@pytest.mark.parametrize("beside_a_clone", [False, True])
def test_it_says_how_to_install(beside_a_clone, tmp_path):
    if beside_a_clone:  # Python takes any folder of that name for an empty package.
        (tmp_path / "planarviz").mkdir()
    no_packages = [sys.executable, "-E", "-S", "-c", first_code(NOTEBOOKS[0]).source]
    run = subprocess.run(no_packages, cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 1
    advice = run.stderr.partition("ModuleNotFoundError: ")[2]
    assert advice.startswith("planarviz is not installed")
    assert "Colab" in advice and "%pip install ./planarviz.zip" in advice
