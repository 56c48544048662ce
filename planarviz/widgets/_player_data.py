"""What the browser's player is sent: every mark once, the frames, and the story."""

from __future__ import annotations

import json
import re
from dataclasses import replace
from typing import Any

from ..draw import Frame, Mark, Storyboard, stage
from ..playback import Place, Telling

_ADDRESS = re.compile(r"(\d+)(?:\.(\d+))?(?:-(story|run))?")


def address_of(place: Place) -> str:
    """As js/route.js reads it."""
    return str(place.index) if place.detail is None else f"{place.index}.{place.detail}"


def place_at(address: str) -> tuple[Place, str | None]:
    """Also the view, if the address names one."""
    found = _ADDRESS.fullmatch(address)
    step, detail, view = found.groups() if found else ("0", None, None)
    return Place(int(step), None if detail is None else int(detail)), view


def telling_json(telling: Telling) -> str:
    if (story := telling.story_on_offer) is None:
        return show_json(telling.run)
    stops = [
        _without_none(step=place.index, detail=place.detail, caption=caption)
        for place, caption in story.captions.items()
    ]
    return show_json(telling.run, story={"stops": stops, "isTold": telling.story is not None})


def opening_json(board: Storyboard, is_told: bool) -> str:
    """The first step alone, with the controls that the whole run will have."""
    story = {"stops": [{"step": 0}], "isTold": is_told}
    return show_json(replace(board, frames=board.frames[:1]), story=story, isOpening=True)


def show_json(board: Storyboard, **more: object) -> str:
    """Each mark is stored once, and a frame lists the marks that it shows."""
    numbers: list[dict[Mark, int]] = [{} for _ in board.sheets]
    titles = board.frames[0].titles

    def packed(frame: Frame) -> dict[str, Any]:
        return {
            "marks": [
                [seen.setdefault(mark, len(seen)) for mark in marks]
                for seen, marks in zip(numbers, frame.marks, strict=True)
            ],
            "caption": frame.caption,
            "best": frame.best,
            "call": frame.call,
            "line": frame.line,
        } | _without_none(
            titles=None if frame.titles == titles else frame.titles,
            landmark=frame.landmark or None,
            isInner=frame.is_inner_step or None,
            details=list(map(packed, frame.details)) or None,
        )

    frames = list(map(packed, board.frames))
    panels = zip(board.sheets, numbers, board.targets, titles, strict=True)
    listings = list(dict.fromkeys(call.pseudocode for call in board.calls))
    show = {
        "stages": [
            stage(sheet, list(marks), hover, title) for sheet, marks, hover, title in panels
        ],
        "frames": frames,
        "calls": [
            {
                "label": call.label,
                "listing": listings.index(call.pseudocode),
                "caller": call.caller,
                "first": call.first,
                "last": call.last,
            }
            for call in board.calls
        ],
        "listings": listings,
        "notice": board.notice,
    }
    return json.dumps(show | more, separators=(",", ":"), ensure_ascii=False)


def _without_none(**fields: object) -> dict[str, object]:
    return {name: value for name, value in fields.items() if value is not None}
