"""Each story is short, labels what its captions name, and has slides."""

import re
from pathlib import Path

import nbformat
import pytest
from drawn import unlabelled_in
from pypdf import PdfReader

import planarviz as pv
from planarviz import course
from planarviz.cli import main
from planarviz.course._material import STORIES

NOTEBOOKS = sorted((Path(__file__).parent.parent.parent / "notebooks").glob("*.ipynb"))


@pytest.fixture(scope="module", params=STORIES)
def board(request):
    return course.story(request.param).telling.board()


def test_a_story_has_at_most_25_steps(board):
    assert 2 <= len(board.frames) <= 25


def test_all_that_a_caption_names_is_labelled_in_its_picture(board):
    assert not unlabelled_in(board)


def test_each_step_has_sentences_of_its_own(board):
    captions = [frame.caption for frame in board.frames]
    assert len(set(captions)) == len(captions)
    assert all(re.search(r"[.?!][)”]?$", caption) for caption in captions)
    assert not [caption for caption in captions if re.search(r"\['|\{'|\('", caption)]


def test_every_story_is_told_and_no_lesson_has_another_player():
    """fitting.py also counts the steps of each player in JupyterLab."""
    cells = [cell for path in NOTEBOOKS for cell in nbformat.read(path, 4).cells]
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    assert set(re.findall(r'course\.story\("(.*?)"\)', code)) == set(STORIES)
    calls = re.findall(r"pv\.(?:play|explore)\(.*", code)
    assert not [call for call in calls if "story=" not in call]


def test_an_unknown_story():
    with pytest.raises(pv.InputError, match="no story 'the moon'"):
        course.story("the moon")


def listed(capsys, *words):
    assert main(["slides", "--list", *words]) == 0
    return [tuple(line.split(maxsplit=1)) for line in capsys.readouterr().out.splitlines()]


def test_slides_are_chosen_by_lesson_or_by_name(capsys, tmp_path):
    every = listed(capsys)
    assert sorted(name for _, name in every) == sorted(STORIES)
    assert listed(capsys, "1") == [deck for deck in every if deck[0] == "1"] != []
    assert listed(capsys, "04E", every[0][1]) == [every[0], *(d for d in every if d[0] == "4e")]
    for wrong in (["12"], ["--theme", "pink"]):
        assert main(["slides", "--out", str(tmp_path / "slides"), *wrong]) == 2
    assert not list(tmp_path.iterdir())


def test_a_story_has_a_slide_for_each_step_with_its_caption(tmp_path):
    assert main(["slides", "lemma 1 splice", "--out", str(tmp_path)]) == 0
    pages = PdfReader(tmp_path / "02-lemma-1-splice.pdf").pages
    frames = course.story("lemma 1 splice").telling.board().frames
    for page, frame in zip(pages, frames, strict=True):
        words = re.findall("[a-z]{4,}", frame.caption)
        assert words and all(word in page.extract_text() for word in words)
