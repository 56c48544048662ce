"""Exercises that check themselves in a page, with verdicts that `course.check` gave beforehand.

exercises.js reads what is typed, and looks it up. An exercise that is not listed here has too many
right answers for that, and keeps only its folded solution.
"""

import html
import json
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, combinations_with_replacement, islice, product
from typing import Any

from planarviz import course, gallery, parts, proof

_FEW = 4  # how many answers a draft knows, where they are slow to check


def _verdict(exercise: str, answer: object) -> list[object]:
    verdict = course.check(exercise, answer)
    return [verdict.right, repr(verdict)]


Span = tuple[int, float]


@dataclass(frozen=True)
class Numbers:
    """The answer is a whole number."""

    spans: Callable[[int], Iterable[Span]]
    """Given the solution, the stretches of numbers that share a verdict, from the highest down."""
    are_slow: bool = False

    def table(self, exercise: str, solution: int, draft: bool) -> dict[str, Any]:
        spans = list(islice(self.spans(solution), _FEW if draft and self.are_slow else None))
        first, last = spans[-1][0], spans[0][1]
        end = "up" if last == math.inf else f"to {last}"
        return {
            "spans": [
                [low, None if high == math.inf else high, _verdict(exercise, low)]
                for low, high in spans
            ],
            "advice": f"This page can check a whole number from {first} {end}.",
        }


def _near_the_solution(solution: int) -> list[Span]:
    """For a checker that knows only too small, one too small, right and too large."""
    return [(solution + 1, math.inf), (solution,) * 2, (solution - 1,) * 2, (0, solution - 2)]


def _each(first: int, last: int, and_beyond: bool = False) -> Callable[[int], list[Span]]:
    """With `and_beyond`, all larger numbers get the verdict of the last."""
    lower = [(number, number) for number in reversed(range(first, last))]
    return lambda _: [(last, math.inf if and_beyond else last), *lower]


def _sizes_that_divide_alike(solution: int) -> Iterator[Span]:
    """Lowering r changes an r-division only once its largest piece no longer fits."""
    plane = parts.embed(gallery.grid(30))
    largest = len(plane.vertices)
    yield largest, math.inf
    while (r := largest - 1) >= 25:  # Smaller pieces are slow to check, and far too small.
        largest = max(len(piece.graph.vertices) for piece in parts.r_division(plane, r).pieces)
        yield largest, r


@dataclass(frozen=True)
class Names:
    """The answer is a name, or some names."""

    answers: Callable[[], Iterable[Any]]
    """Those that get a verdict of their own."""
    word: str
    """A regular expression for one name, by which names are told apart if no space parts them."""
    form: str
    """How they are read: as a "list" in order, as a "set", or as "edges", a set of pairs."""
    what: str
    other: object = None
    """An answer whose verdict is that of all that are not listed, if they do share one."""
    are_slow: bool = False

    def key(self, answer: Any) -> str:
        """As exercises.js makes it."""
        if self.form == "edges":
            return " ".join(sorted("-".join(sorted(map(str, edge))) for edge in answer))
        names = [answer] if isinstance(answer, str) else list(map(str, answer))
        return " ".join(sorted(set(names)) if self.form == "set" else names)

    def table(self, exercise: str, solution: Any, draft: bool) -> dict[str, Any]:
        is_whole = not (draft and self.are_slow)
        answers = list(self.answers()) if is_whole else [solution, *islice(self.answers(), _FEW)]
        has_other = is_whole and self.other is not None
        return {
            "word": self.word,
            "form": self.form,
            "verdicts": {self.key(answer): _verdict(exercise, answer) for answer in answers},
            "other": _verdict(exercise, self.other) if has_other else None,
            "advice": f"This page can check {self.what if is_whole else 'only a few answers'}.",
        }


def _sides() -> Iterable[tuple[str, ...]]:
    return (side for size in (2, 3, 4) for side in combinations(gallery.two_towns(), size))


def _pairs_in_town() -> Iterable[tuple[str, ...]]:
    return product(gallery.old_town(), repeat=2)


def _two_of_fifteen() -> Iterable[tuple[int, ...]]:
    return combinations(range(15), 2)


def _pairs_in_the_waterworks() -> Iterable[tuple[str, ...]]:
    return product(gallery.waterworks(), repeat=2)


def _two_weights() -> Iterable[tuple[int, ...]]:
    return product(range(13), repeat=2)


def _faces_of_the_grid() -> Iterable[list[str]]:
    return proof.preset("figure 4c").configuration.plane.faces.values()


def _three_edges() -> Iterable[tuple[tuple[int, int], ...]]:
    return combinations_with_replacement(gallery.torus(3, 4).to_undirected().edges, 3)


_ONE_NUMBER = Numbers(_near_the_solution)
_IN_TOWN = Names(_pairs_in_town, "[a-z]", "list", "two vertices of the town")
SHORT: dict[str, Numbers | Names] = {
    "0.1": _ONE_NUMBER,
    "0.2": _ONE_NUMBER,
    "1.1": Names(_sides, "[a-z]", "set", "some of the vertices a to f", other=()),
    "1.2": _ONE_NUMBER,
    "1.3": Numbers(_each(0, 100)),
    "2.1": _IN_TOWN,
    "2.2": _IN_TOWN,
    "2.3": Numbers(_each(0, 21, and_beyond=True)),
    "3.2": Numbers(_each(0, 9)),
    "3.3": _ONE_NUMBER,
    "3.5": Names(_two_of_fifteen, r"\d+", "set", "two numbers from 0 to 14", other=(0, 0)),
    "3.6": Names(_pairs_in_the_waterworks, "[a-z]", "list", "two vertices of the waterworks"),
    "3.7": Numbers(_each(0, 20)),
    "4.2": Numbers(_each(0, 100)),
    "4.3": Numbers(_sizes_that_divide_alike, are_slow=True),
    "4.5": Numbers(_each(0, 40)),
    "4.6": _ONE_NUMBER,
    "4.7": Numbers(_each(0, 60)),
    "4.9": Numbers(_each(0, 21, and_beyond=True)),
    "4.10": Numbers(_each(0, 200)),
    "5.1": Names(_faces_of_the_grid, r"[a-z]\d+", "set", "a face", other=(), are_slow=True),
    "5.2": _ONE_NUMBER,
    "5.3": Names(_two_weights, r"\d+", "list", "two whole weights up to 12", are_slow=True),
    "5.4": Numbers(_each(0, 10, and_beyond=True)),
    "6.1": _ONE_NUMBER,
    "6.3": _ONE_NUMBER,
    "7.1": Names(lambda: proof.LEAVES, r"[\w-]+", "list", "the name of a leaf", other=""),
    "8.1": Numbers(_each(2, 64, and_beyond=True), are_slow=True),
    "8.2": Numbers(_each(2, 300)),
    "9.1": _ONE_NUMBER,
    "9.2": Names(_three_edges, r"\d+", "edges", "three edges", other=(), are_slow=True),
    "10.1": _ONE_NUMBER,
    "10.2": _ONE_NUMBER,
    "10.3": _ONE_NUMBER,
    "11.1": _ONE_NUMBER,
    "11.2": Names(lambda: ("00", "01", "10", "11"), r"\w+", "list", "a label", other=""),
}


def form(exercise: str, solution: object, draft: bool) -> str:
    """A field and a button, with all the verdicts."""
    answers = SHORT[exercise]
    table = json.dumps(answers.table(exercise, solution, draft), ensure_ascii=False)
    keys = "numeric" if isinstance(answers, Numbers) else "text"
    return (
        f'<form class="exercise" data-exercise="{exercise}" data-table="{html.escape(table)}">'
        f'<input aria-label="Your answer to exercise {exercise}" placeholder="Your answer" '
        f'inputmode="{keys}" autocomplete="off" autocapitalize="off" spellcheck="false">'
        "<button>Check</button><output></output></form>"
    )
