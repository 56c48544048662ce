"""A story: a few of a run's steps, perhaps with captions of its own."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise

from .._errors import InputError
from .._words import shortened
from ..draw import Frame, Show, Steps, Storyboard
from ..trace import Event, SourceSearched, Trace, upper_levels
from ._story_choice import MOST_STEPS, chosen_steps

Step = int | tuple[int, int]
"""As a user names it: the number of an event, perhaps with that of one of its details."""
_MOST_LISTED = 10_000
_MOST_TURNS = 8


@dataclass(frozen=True)
class Place:
    """A frame of a storyboard, or one of that frame's details."""

    index: int
    detail: int | None = None

    @property
    def order(self) -> tuple[int, float]:
        """A frame sums up its details, so it comes after them."""
        return self.index, math.inf if self.detail is None else self.detail

    def frame_of(self, board: Storyboard) -> Frame:
        frame = board.frames[self.index]
        if self.detail is None:
            return frame
        return replace(frame.details[self.detail], call=frame.call)


@dataclass(frozen=True)
class Story:
    run: Storyboard
    captions: Mapping[Place, str | None]
    """Its steps, in the order of the run. None keeps the run's own caption."""
    numbers: Sequence[int]
    """For each frame of the run, the step of its event. A long run has gaps."""

    @property
    def places(self) -> list[Place]:
        return list(self.captions)

    def frame_at(self, place: Place) -> Frame:
        frame, caption = place.frame_of(self.run), self.captions[place]
        return frame if caption is None else replace(frame, caption=caption)

    def board(self) -> Storyboard:
        """The story alone, as if it were all of the run."""
        frames = [replace(self.frame_at(place), details=()) for place in self.captions]
        return replace(self.run, frames=frames, abridged=False)

    def as_given(self) -> dict[Step, str]:
        """In the form that ``story=`` takes."""
        steps: dict[Step, str] = {}
        for place in self.captions:
            number = self.numbers[place.index]
            step = number if place.detail is None else (number, place.detail)
            steps[step] = self.frame_at(place).caption
        return steps

    def most_telling(self) -> int:
        """The position of the step that can best stand for all: a loss, or else the fullest."""
        frames = self.board().frames

        def merit(position: int) -> tuple[bool, bool, int]:
            frame = frames[position]
            roles = {mark.role for marks in frame.marks for mark in marks if len(mark.parts)}
            return frame.landmark == "loss", frame.landmark == "finger", len(roles)

        return max(range(len(frames)), key=merit)


@dataclass(frozen=True)
class Telling:
    """What a player shows, and so what an export of it does."""

    source: Trace | Steps | Show
    run: Storyboard
    story: Story | None = None
    """The one that was asked for. Without it, a player opens on the full run."""

    def told_as(self, wanted: object) -> Telling:
        """`wanted` is a user's ``story=``."""
        trace = self.source if isinstance(self.source, Trace) else None
        return replace(self, story=_story_of(wanted, self.run, trace) if is_story(wanted) else None)

    @property
    def story_on_offer(self) -> Story | None:
        if self.story is None and isinstance(self.source, Trace):
            return _story_of(True, self.run, self.source)
        return self.story

    def board(self) -> Storyboard:
        """The steps that it opens on."""
        return self.story.board() if self.story else self.run

    def place_at(self, position: int) -> Place:
        """Of a step of that board, in the run."""
        return self.story.places[position] if self.story else Place(position)


def is_story(wanted: object) -> bool:
    return wanted is not None and wanted is not False


def _story_of(wanted: object, run: Storyboard, trace: Trace | None) -> Story:
    events = None if trace is None else upper_levels(trace).events
    steps = range(len(run.frames)) if trace is None else _steps_of(events or (), trace)
    if wanted is True:
        if events is None:
            raise InputError("only a recorded run can choose its own story; list the steps to tell")
        return Story(run, dict.fromkeys(_chosen_places(events, run)), steps)
    finder = _Finder(run, trace, {number: index for index, number in enumerate(steps)})
    told = [(finder.place_of(step), step, caption) for step, caption in _listed(wanted)]
    told.sort(key=lambda each: each[0].order)
    for (place, step, _), (next_place, _, _) in pairwise(told):
        if place == next_place:
            raise InputError(f"the story has {_named(step)} twice")
    return Story(run, {place: _checked(text, step) for place, step, text in told}, steps)


def _steps_of(kept: Sequence[Event], trace: Trace) -> list[int]:
    """Their numbers in `trace`. Leaving out calls of the bootstrap numbers the rest anew."""
    if len(kept) == len(trace):
        return [event.step for event in kept]

    def content(event: Event) -> tuple[type, dict[str, object]]:
        return type(event), vars(event) | {"step": None, "parent": None}

    ahead = iter(trace)
    return [next(each.step for each in ahead if content(each) == content(event)) for event in kept]


def _chosen_places(events: Sequence[Event], run: Storyboard) -> list[Place]:
    """If there is room, the first search from a vertex opens into the first turns of its queue."""
    places = list(map(Place, chosen_steps(events)))
    searches = [place.index for place in places if isinstance(events[place.index], SourceSearched)]
    for search in searches[:1]:
        turns = min(len(run.frames[search].details), _MOST_TURNS, MOST_STEPS - len(places))
        places += [Place(search, turn) for turn in range(turns)]
    return sorted(places, key=lambda place: place.order)


def _listed(wanted: object) -> list[tuple[object, object]]:
    if isinstance(wanted, Mapping):
        listed = list(wanted.items())
    elif isinstance(wanted, Iterable) and not isinstance(wanted, str | bytes):
        listed = [(step, None) for step in islice(wanted, _MOST_LISTED + 1)]
    else:
        raise InputError(
            "story must be True, a list of steps, or a dict from steps to captions, not "
            f"{type(wanted).__name__}"
        )
    if not 0 < len(listed) <= _MOST_LISTED:
        raise InputError(f"a story needs at least one step, and takes at most {_MOST_LISTED:,}")
    return listed


def _checked(caption: object, step: object) -> str | None:
    if caption is None:
        return None
    if not isinstance(caption, str):
        raise InputError(
            f"the caption of {_named(step)} must be text, or None for the run's own, not "
            f"{type(caption).__name__}"
        )
    text = " ".join(caption.split())
    return shortened(text, limit=len(text))  # whole, but with nothing unprintable


def _named(step: object) -> str:
    if isinstance(step, tuple):
        return f"detail {step[1]} of {_named(step[0])}"
    return f"step {step.step if isinstance(step, Event) else step}"


def _is_whole(value: object) -> bool:
    return isinstance(value, numbers.Integral) and not isinstance(value, bool)


@dataclass(frozen=True)
class _Finder:
    """Finds the steps that a user names."""

    run: Storyboard
    trace: Trace | None
    index_of: Mapping[int, int]

    def place_of(self, step: object) -> Place:
        if not (isinstance(step, tuple) and len(step) == 2 and _is_whole(step[1])):
            return Place(self._index(step))
        index, detail = self._index(step[0]), int(step[1])
        count = len(self.run.frames[index].details)
        if not -count <= detail < count:
            has = f"the details 0 to {count - 1}" if count else "no details"
            raise InputError(f"the story asks for {_named(step)}, but that step has {has}")
        return Place(index, detail % count)

    def _index(self, step: object) -> int:
        if isinstance(step, Event):
            if self.trace is None or step not in self.trace.events:
                raise InputError(f"the story's event {step.kind!r} is not one of this run")
            step = step.step
        if not isinstance(step, numbers.Integral) or isinstance(step, bool):
            raise InputError(
                "a step of a story is a number, an event, or a pair (step, k) for its detail k, "
                f"not {shortened(repr(step))}"
            )
        number, count, last = int(step), len(self.run.frames), max(self.index_of)
        if not -count <= number <= last:
            raise InputError(f"the story asks for step {number}, but the run has 0 to {last}")
        if number >= 0 and number not in self.index_of:
            raise InputError(
                f"the story asks for step {number}, but this run is cut to its upper levels, "
                "and that step lies deeper"
            )
        return count + number if number < 0 else self.index_of[number]
