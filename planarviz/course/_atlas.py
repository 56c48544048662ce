"""The atlas of the leaves of Lemma 3, and a quiz on them."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from typing import Any

from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from .. import proof
from .._axes import AxesLike
from .._errors import InputError
from .._facade import core_of
from .._words import described
from ..draw import Mark, Panel, Show, figure, legend, show_of, stage
from ..proof import TREE, broken_by
from ..proof.atlas import Episode, Story, case_picture, meanings_in, question, show_of_stories
from ..widgets import Editor

_ASSUMPTIONS = {
    "P": "P is the shortest path from s to t",
    "C": "C is the shortest cycle",
    "C_i": "C_i is shortest in the DDG",
}


def lemma_3_atlas(leaf: str = "1b") -> DOMWidget:
    """Make an atlas of the proof of Lemma 3, with a drawing for each leaf of its decision tree.

    Choose a leaf, and step through its argument with the keys ← and →. The atlas says whether any
    weights make the drawing real, and lets you try weights of your own.

    `planarviz.export` writes only the leaf on show, as a film, as slides or as a page, without the
    tree. For all twenty, write a file for each::

        for name in proof.LEAVES:
            planarviz.export(proof.leaf(name), f"case-{name}.html")

    Parameters
    ----------
    leaf : str, default "1b"
        The leaf to open at, which is one of `planarviz.proof.LEAVES`.

    Returns
    -------
    ipywidgets.DOMWidget
        The atlas, which a notebook shows. Its ``configuration`` is the one on show, with the
        weights that you gave it. Its ``figure()`` draws that configuration.

    Raises
    ------
    InputError
        If there is no such leaf.

    See Also
    --------
    planarviz.proof.leaf : One leaf, as an object to compute with.
    lemma_3_quiz : Test yourself on the tree.

    Examples
    --------
    >>> from planarviz import course, proof
    >>> atlas = course.lemma_3_atlas("1b")
    >>> proof.classify(atlas.configuration)
    <Case 1b: p_k is strictly outside C_i; S is the separation finger; k < j and k < ℓ>
    """
    return Atlas(leaf)


def lemma_3_quiz(seed: int = 0) -> DOMWidget:
    """Make a quiz that asks you to place configurations in the decision tree of Lemma 3.

    The configurations come from the enumeration of all small drawings, and none is in the atlas.
    Any 17 questions in a row have 17 different answers.

    Parameters
    ----------
    seed : int, default 0
        The number of the first question. The same number gives the same questions.

    Returns
    -------
    ipywidgets.DOMWidget
        The quiz, which a notebook shows. Its ``figure()`` draws the question on show.

    Raises
    ------
    InputError
        If `seed` is not a whole number.

    See Also
    --------
    lemma_3_atlas : The tree, with a drawing for each leaf.

    Examples
    --------
    >>> from planarviz import course
    >>> course.lemma_3_quiz(seed=0)
    <Quiz on the cases of Lemma 3>
    """
    try:
        return Quiz(operator.index(seed))
    except TypeError:
        raise InputError(f"seed must be a whole number, not {seed!r}") from None


class Atlas(Editor):
    _kind = "atlas"

    def __init__(self, name: str) -> None:
        self._leaf, self._edited = proof.leaf(name), dict[proof.Leaf, proof.Configuration]()
        super().__init__()

    @property
    def configuration(self) -> proof.Configuration:
        return self._edited.get(self._leaf, self._leaf.configuration)

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        story = Story(core_of(self._leaf), core_of(self.configuration), has_bars=False)
        sheet, marks = story.view.sheet, story.opening().marks
        panel = Panel(sheet, marks + legend(sheet, 0, meanings_in(marks)), story.view.leaf.title)
        return figure(panel, description=described(self._leaf), ax=ax, theme=theme)

    def as_show(self) -> Show:
        """The drawing on show and the later ones of its leaf, with the weights that they have."""
        drawings = self._leaf.drawings[core_of(self._leaf).number :]
        weighted = (self._edited.get(each, each.configuration) for each in drawings)
        return show_of_stories(list(map(Story, map(core_of, drawings), map(core_of, weighted))))

    def __repr__(self) -> str:
        return repr(self._leaf)

    def _obey(self, message: dict[str, Any]) -> str:
        drawings, number = proof.leaf(message["leaf"]).drawings, message.get("drawing", 0)
        if number not in range(len(drawings)):
            raise InputError(f"case {message['leaf']} has no drawing {number!r}")
        self._leaf = drawings[number]
        if message["action"] == "restore":
            self._edited.pop(self._leaf, None)
        elif message["action"] == "weigh":
            self._edited[self._leaf] = self._reweighed(message["arc"], message["value"])
        return ""

    def _reweighed(self, arc: int, weight: object) -> proof.Configuration:
        """`arc` counts among the targets, which are the darts that have arcs."""
        plane = core_of(self.configuration).plane
        edited = proof.reweigh(self.configuration, {plane.ends_of(plane.arcs[arc]): weight})
        if not core_of(edited).plane.is_finite[plane.arcs].all():
            raise InputError("every arc of the drawing needs a finite weight")
        return edited

    def _describe(self) -> dict[str, Any]:
        return {"tree": TREE, "page": page_of(self._leaf, self.configuration)}


show_of.register(Atlas, Atlas.as_show)


def page_of(leaf: proof.Leaf, configuration: proof.Configuration) -> dict[str, Any]:
    """All that the browser needs for one leaf. Each mark is stored once."""
    core, whole = core_of(leaf), core_of(configuration)
    story, numbers = Story(core, whole), dict[Mark, int]()

    def numbered(marks: Sequence[Mark]) -> list[int]:
        return [numbers.setdefault(mark, len(numbers)) for mark in marks]

    def packed(frame: Episode) -> dict[str, Any]:
        key = list(meanings_in(frame.marks).values())
        return {**vars(frame), "marks": numbered(frame.marks), "key": key}

    broken = {each.name: each for each in broken_by(whole)}
    page = {
        "name": leaf.name,
        "drawing": core.number,
        "drawings": [script.when for script in core.scripts_of_the_leaf],
        "frames": list(map(packed, story.frames())),
        "weights": numbered(list(story.weights.values())),
        "reading": core.script.reading,
        "real": bool(leaf.verdict),
        "harmless": leaf.harmless,
        "clash": [packed(story.rival_frame(each)) for each in core.verdict.clash],
        "assumptions": [
            {
                "text": text,
                "tested": name != "C_i" or "P" not in broken,
                "rival": packed(story.rival_frame(broken[name])) if name in broken else None,
            }
            for name, text in _ASSUMPTIONS.items()
        ],
    }
    sheet = story.view.sheet
    marks = [*numbers, *legend(sheet, 0, meanings_in(numbers))]
    drawn = stage(sheet, marks, story.view.targets(), core.title, cropped=True)
    return {**page, "stage": drawn}


class Quiz(Editor):
    _kind = "quiz"

    def __init__(self, seed: int) -> None:
        self._seed, self._case = seed, question(seed)
        super().__init__()

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return figure(
            case_picture(core_of(self._case), _QUESTION), description=repr(self), ax=ax, theme=theme
        )

    def __repr__(self) -> str:
        return "<Quiz on the cases of Lemma 3>"

    def _obey(self, message: dict[str, Any]) -> str:
        self._seed += 1
        self._case = question(self._seed)
        return ""

    def _describe(self) -> dict[str, Any]:
        return {"tree": TREE, "page": question_page(self._case)}


_LEAST_ASPECT = 0.56
_QUESTION = "Which case is this hypothetical configuration?"


def question_page(case: proof.Case) -> dict[str, Any]:
    panel = case_picture(core_of(case), _QUESTION)
    drawn = stage(panel.sheet, panel.marks, [], panel.title, cropped=True)
    # A flat drawing gets margins, or on a phone there would be little room to zoom in on it.
    left, top, width, height = drawn["box"]
    margin = max(0, round((_LEAST_ASPECT * width - height) / 2))
    drawn["box"] = [left, top - margin, width, height + 2 * margin]
    return {"stage": drawn, "name": case.leaf}
