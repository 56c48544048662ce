import re
from pathlib import Path

import nbformat
import pytest

import planarviz as pv
from planarviz import course

NOTEBOOKS = sorted((Path(__file__).parent.parent.parent / "notebooks").glob("*.ipynb"))
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def outputs(notebook):
    return [output for cell in notebook.cells for output in cell.get("outputs", ())]


@each_notebook
def test_it_is_stored_with_stills_and_without_widgets(path):
    assert "vnd.jupyter.widget" not in path.read_text(encoding="utf-8")
    assert (
        sum("image/png" in output.get("data", {}) for output in outputs(nbformat.read(path, 4)))
        >= 2
    )


@each_notebook
def test_each_exercise_has_a_solution_that_passes(path):
    text = "\n".join(cell.source for cell in nbformat.read(path, 4).cells)
    asked = re.findall(r'course\.check\("([\d.]+)", \.\.\.\)', text)
    solutions = re.findall(r'`(course\.check\("([\d.]+)", .*?\))`', text)
    assert len(asked) >= 2 and asked == [name for _, name in solutions]
    for solution, name in solutions:
        assert eval(solution), solution
        assert not any(
            course.check(name, wrong) for wrong in (..., -4, "a", ("b", "c"), ["f0"], None)
        )


def test_an_unknown_exercise():
    with pytest.raises(pv.InputError, match="no exercise"):
        course.check("0.0", 1)
