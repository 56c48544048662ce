"""The course's stories as files to lecture from: ``planarviz slides``."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from .._errors import InputError
from .._lab import course_notebooks
from ..api import export
from ._material import STORIES
from ._stories import story

_TOLD = re.compile(r'course\.story\("([^"]+)"\)')


class Deck(NamedTuple):
    lesson: str
    """As the name of its notebook begins, such as ``"04b"``."""
    story: str

    def write(self, folder: Path, suffix: str, theme: str) -> Path:
        words = re.sub(r"\W+", "-", self.story.replace("'", "").lower())
        path = folder / f"{self.lesson}-{words}.{suffix}"
        export(story(self.story), path, theme=theme, progress=False)
        return path


def decks(wanted: Sequence[str] = ()) -> list[Deck]:
    """In the order of the course. Each of `wanted` is a story's name or a lesson's number."""
    told: dict[str, Deck] = {}
    for path in course_notebooks():
        cells = json.loads(path.read_bytes())["cells"]
        for name in _TOLD.findall("".join(line for cell in cells for line in cell["source"])):
            told.setdefault(name, Deck(path.name.partition("-")[0], name))
    every = [deck for deck in told.values() if deck.story in STORIES]
    for word in wanted:
        if not any(_is_meant(deck, word) for deck in every):
            raise InputError(
                f"{word!r} is neither a story nor a lesson that has one; --list shows them all"
            )
    return [deck for deck in every if not wanted or any(_is_meant(deck, w) for w in wanted)]


def _is_meant(deck: Deck, word: str) -> bool:
    return word.lower() in (deck.story.lower(), deck.lesson, deck.lesson.removeprefix("0"))
