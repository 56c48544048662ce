"""The quiz's configurations. They are the enumeration's, and none is a drawing of the atlas.

``questions.txt`` has a line for each, with the moves by which the enumeration draws it. A first
word ``reversed`` turns every arc round. ``scripts/questions.py`` chooses them, and puts them in
rounds that have one for each leaf. The drawing and the answer are worked out here.
"""

from __future__ import annotations

import functools
from importlib.resources import files

from .._cases import Case, classify
from .._enumeration import Shape, grown
from ..sketches import Sketch


@functools.cache
def recipes() -> list[str]:
    return (files(__package__) / "questions.txt").read_text(encoding="utf-8").splitlines()


def sketch_of(recipe: str) -> Sketch:
    moves = [list(map(int, move.split(","))) for move in recipe.removeprefix("reversed").split()]
    shape = Shape.of(grown(moves))
    return (shape.reversed() if recipe.startswith("reversed") else shape).sketch()


def question(seed: int) -> Case:
    return classify(sketch_of(recipes()[seed % len(recipes())]).configuration())
