"""A question that keeps its answer back. The browser does all the work: see js/question.js."""

from __future__ import annotations

import html
import json
from collections.abc import Mapping, Sequence
from typing import Any

import anywidget
import traitlets
from matplotlib.figure import Figure

from ..draw import still
from ._base import PicturedWidget
from ._outputs import Bundle
from ._scripts import embedded


class Question(PicturedWidget):
    """With no `choices`, the answer is a whole number. `hides` counts the cells to blur."""

    _kind = "question"
    _asked = traitlets.Unicode().tag(sync=True)

    def __init__(
        self,
        question: str,
        answer: str,
        because: str,
        *,
        choices: Sequence[str],
        replies: Mapping[str, str],
        picture: Figure | None,
        hides: int,
    ) -> None:
        self._question, self._answer, self._because = question, answer, because
        self._choices = list(choices)
        asked = {
            "question": question,
            "answer": answer,
            "because": because,
            "choices": self._choices,
            "replies": dict(replies),
            "picture": None if picture is None else _packed(picture),
            "hides": hides,
        }
        super().__init__(_asked=json.dumps(asked))

    def __repr__(self) -> str:
        return f"Predict: {self._question}"

    def slot(self) -> str:
        """For a page with no kernel."""
        return embedded(self._kind, self._asked)

    def _snapshot(self) -> str:
        return self._asked

    def _on_message(self, _widget: object, message: dict[str, Any], buffers: Any) -> None:
        """It sends none."""

    def _repr_mimebundle_(self, **options: Any) -> Bundle:
        """Where no script runs, our answer is folded away."""
        live, for_host = anywidget.AnyWidget._repr_mimebundle_(self, **options) or ({}, {})
        choices = "".join(f"<li>{html.escape(choice)}</li>" for choice in self._choices)
        folded = (
            f"<p><b>Predict:</b> {html.escape(self._question)}</p>"
            + (f"<ul>{choices}</ul>" if choices else "")
            + f"<details><summary>Our answer</summary><p><b>{html.escape(self._answer)}</b></p>"
            f"<p>{html.escape(self._because)}</p></details>"
        )
        return {**live, "text/html": folded, "text/plain": repr(self)}, for_host


def _packed(picture: Figure) -> dict[str, Any]:
    data, metadata = still(picture)
    return {
        "png": data["image/png"],
        "width": metadata["image/png"]["width"],
        "words": picture.get_label(),
    }
