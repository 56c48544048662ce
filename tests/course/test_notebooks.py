import re
from pathlib import Path

import nbformat
import pytest

import planarviz as pv
from planarviz import course
from planarviz.course._material import EXERCISES

NOTEBOOKS = sorted((Path(__file__).parent.parent.parent / "notebooks").glob("*.ipynb"))
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
WRONG = (..., -4, "a", ("b", "c"), ["f0"], None)


def cells(path):
    return nbformat.read(path, 4).cells


def has_a_still(cell):
    return any("image/png" in output.get("data", {}) for output in cell.get("outputs", ()))


@each_notebook
def test_it_is_stored_with_stills_and_without_widgets(path):
    assert "vnd.jupyter.widget" not in path.read_text(encoding="utf-8")
    assert sum(map(has_a_still, cells(path))) >= 2


@each_notebook
def test_it_opens_with_a_picture(path):
    first = next(number for number, cell in enumerate(cells(path)) if has_a_still(cell))
    prose = " ".join(cell.source for cell in cells(path)[:first] if cell.cell_type == "markdown")
    assert len(prose.split()) <= 150


@each_notebook
def test_its_links_lead_to_notebooks(path):
    linked = {name for cell in cells(path) for name in re.findall(r"\]\((\d[^)#]*)", cell.source)}
    assert linked and linked <= {other.name for other in NOTEBOOKS}


@each_notebook
def test_each_exercise_has_a_solution_that_passes(path):
    text = "\n".join(cell.source for cell in cells(path))
    asked = re.findall(r'course\.check\("([\d.]+)", \.\.\.\)', text)
    solutions = re.findall(r'`(course\.check\("([\d.]+)", .*?\))`', text)
    assert asked and asked == [name for _, name in solutions]
    assert len(asked) + len(list(functions_to_write(path))) >= 2
    for solution, name in solutions:
        assert eval(solution), solution
        assert not any(course.check(name, wrong) for wrong in WRONG)


def functions_to_write(path):
    """For each such exercise, its number, the function's name, and the blank and solved code."""
    every = cells(path)
    for number, cell in enumerate(every):
        asked = re.search(r'course\.check\("([\d.]+)", (\w+)\)$', cell.source)
        if asked and cell.cell_type == "code":
            folded = next(c.source for c in every[number:] if "<summary>Solution" in c.source)
            (solution,) = re.findall(r"```python\n(.*?)```", folded, re.DOTALL)
            yield *asked.groups(), cell.source[: asked.start()], solution


TO_WRITE = [each for path in NOTEBOOKS for each in functions_to_write(path)]


def test_the_student_writes_the_dual_a_separator_reifs_recursion_and_a_label():
    assert {number for number, *_ in TO_WRITE} >= {"1.4", "2.4", "3.4", "6.4"}


@pytest.mark.parametrize("exercise", TO_WRITE, ids=lambda exercise: exercise[0])
def test_a_blank_function_fails_with_a_picture_and_the_solution_passes(exercise):
    number, name, blank, solution = exercise
    names = {"pv": pv, "course": course, "parts": pv.parts}
    exec(blank, names)
    verdict = course.check(number, names[name])
    assert not verdict and verdict.arguments and verdict.figure().axes
    exec(solution, names)
    assert course.check(number, names[name])
    assert not any(course.check(number, wrong) for wrong in WRONG)


def test_each_exercise_is_set_once():
    code = [cell.source for path in NOTEBOOKS for cell in cells(path) if cell.cell_type == "code"]
    assert sorted(re.findall(r'course\.check\("([\d.]+)"', "\n".join(code))) == sorted(EXERCISES)


def test_an_unknown_exercise():
    with pytest.raises(pv.InputError, match="no exercise"):
        course.check("0.0", 1)
