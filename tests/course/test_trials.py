"""A student's function is tried from the smallest input up, and the first failure is drawn."""

import sys

import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from planarviz import gallery, parts
from planarviz.course._trials import Fault, Trial, try_function


def counting(rows):
    def judge(answer):
        return None if int(answer) == rows * 2 else Fault(f"It said {answer}.", draw)

    def draw():
        return parts.embed(gallery.grid(rows, 2)).figure(title=f"{rows} rows")

    return Trial((rows,), lambda: (list(gallery.grid(rows, 2)),), judge, draw)


def tried(function):
    return try_function(function, map(counting, (5, 2, 4, 3)), returns="a number")


def test_a_right_function():
    assert repr(tried(len)) == "✓ Right. Your function is right on all 4 inputs."


def test_the_smallest_failure_comes_with_its_input_as_it_was_given():
    def spoils(vertices):
        count = min(len(vertices), 6)
        vertices.clear()
        return count

    verdict = tried(spoils)
    assert not verdict and "passed 2 of the 4" in repr(verdict) and "It said 6." in repr(verdict)
    assert verdict.arguments == (list(range(8)),)
    assert "4 rows" in [text.get_text() for text in verdict.figure().texts]


def divides(vertices):
    return 1 / (len(vertices) - 4)


def never_ends(vertices):
    raise KeyboardInterrupt


@pytest.mark.parametrize(
    ("function", "says"),
    [
        (divides, "ZeroDivisionError: division by zero, in the line “return 1 / (len"),
        (lambda vertices: (1 / 0 for _ in vertices), "ZeroDivisionError"),
        (sys.exit, "SystemExit"),
        (never_ends, "never end"),
        (lambda vertices: None, "returned None, but it should return a number"),
        (lambda: 4, "TypeError"),
        (4, "no brackets"),
    ],
)
def test_what_goes_wrong_is_explained(function, says):
    assert says in repr(verdict := tried(function)) and not verdict


def test_a_notebook_shows_the_words_as_text_and_then_the_picture():
    InteractiveShell.instance()
    try:
        from IPython.display import display

        with capture_output() as shown:
            display(tried(lambda vertices: "<b>$x$</b>"))
    finally:
        InteractiveShell.clear_instance()
    words, picture = (output.data for output in shown.outputs)
    assert "<b>$x$</b>" in words["text/plain"]
    assert not {"<", "$"} & set(words["text/markdown"])
    assert "image/png" in picture
