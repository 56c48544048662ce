"""Every "Predict" takes the student's answer, and hides ours until then."""

import re
from pathlib import Path

import nbformat
import pytest
from bare_host import BareHost
from playwright.sync_api import expect

import planarviz as pv
from planarviz import course, gallery, parts
from planarviz.course._material import PREDICTIONS, Prediction

NOTEBOOKS = sorted((Path(__file__).parent.parent.parent / "notebooks").glob("*.ipynb"))
LESSONS = [nbformat.read(path, 4).cells for path in NOTEBOOKS]
ASKING = re.compile(r'course\.predict\("([^"]+)"(?:, hides=(\d+))?\)')


@pytest.mark.parametrize("name", PREDICTIONS)
def test_a_question_can_be_answered(name):
    asked = PREDICTIONS[name]()
    assert "?" in asked.question and asked.because.endswith((".", "!"))
    assert asked.answer not in asked.replies
    if asked.choices:
        assert len(set(asked.choices)) == len(asked.choices) >= 2
        assert {asked.answer, *asked.replies} <= set(asked.choices)
    else:
        assert all(re.fullmatch(r"-?\d+", str(each)) for each in (asked.answer, *asked.replies))


def test_each_question_is_asked_once_and_by_the_widget():
    every = [cell for cells in LESSONS for cell in cells]
    asked = [found[1] for cell in every if (found := ASKING.fullmatch(cell.source))]
    assert sorted(asked) == sorted(PREDICTIONS)
    assert not [cell.source for cell in every if re.search(r"\*\*Predict:\*\*", cell.source)]


def test_no_heading_is_blurred():
    """On the site it would begin a section, which the blur does not reach."""
    for cells in LESSONS:
        for number, cell in enumerate(cells):
            if found := ASKING.fullmatch(cell.source):
                hidden = cells[number + 1 :][: int(found[2] or 0)]
                prose = [each.source for each in hidden if each.cell_type == "markdown"]
                assert not any(re.search("^#", text, re.MULTILINE) for text in prose), found[1]


@pytest.fixture
def asking(monkeypatch):
    def asking(*arguments, **options):
        monkeypatch.setitem(PREDICTIONS, "trial", lambda: Prediction(*arguments, **options))
        return course.predict("trial")

    return asking


def test_bad_arguments(asking):
    asking("How many?", 3, "Count them.")
    with pytest.raises(pv.InputError, match="no question 'other'"):
        course.predict("other")
    with pytest.raises(pv.InputError, match="number of cells"):
        course.predict("trial", hides=-1)


@pytest.mark.browser
def test_a_choice_and_a_number(asking, page, tmp_path):
    host, picture = BareHost(page, tmp_path), parts.embed(gallery.two_towns()).figure
    choices = ("<i>a</i>", "b")
    replies = {"<i>a</i>": "That is heavier."}
    question = host.show(asking("Which?", "b", "It weighs 5.", choices, replies, picture))
    expect(question).to_contain_text("Predict: Which?")
    assert "weighs 5" not in question.text_content() and not question.locator("img, i").count()
    question.get_by_role("button", name="<i>a</i>").click()
    expect(question.get_by_role("status")).to_have_text(
        "✗ Not quite. That is heavier. The answer is: bIt weighs 5."
    )
    expect(question.locator("img")).to_be_visible()
    expect(question.get_by_role("button", name="b", exact=True)).to_be_disabled()

    question = host.show(asking("How many?", 1200, "Count them."))
    for typed, reply in (
        ("many", "Type a whole number first."),
        (" 1,200", "✓ Right. Count them."),
    ):
        question.locator("input").fill(typed)
        question.locator("input").press("Enter")
        expect(question.get_by_role("status")).to_have_text(reply)

    question = host.show(asking("How many?", 7, "Count them."))
    question.get_by_text("Skip").click()
    expect(question.get_by_role("status")).to_have_text("The answer is: 7Count them.")
