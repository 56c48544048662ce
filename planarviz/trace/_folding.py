"""Leaving out calls of the bootstrap, so that they do not crowd the paper's own steps out."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ._events import BootstrapEntered, CycleLost, Event, Improved


class Folding:
    """Passes events on, less the calls of one `level` that do not fit in `room` steps in all.

    A call is kept whole or not at all, so it is held back until it ends. One that loses the
    shortest cycle may take more room. Of one that is left out, that loss and the last better answer
    remain. Later steps are numbered so as to leave no gap.
    """

    def __init__(self, level: int, room: int) -> None:
        self._level, self._room, self._most_held = level, room, 3 * room
        self._call: BootstrapEntered | None = None
        self._size = 0
        self._held: list[Event] = []
        self._lasting: list[Event] = []
        self._left_out = 0
        self._numbers: list[tuple[int, int]] = []
        """The old and the new number of each step from the first event down to the latest."""

    def passing(self, events: Iterable[Event]) -> list[Event]:
        passed = []
        for event in events:
            if self._call and (event.parent is None or event.parent < self._call.step):
                passed += self._end_call(self._call)
            if isinstance(event, BootstrapEntered) and event.level >= self._level:
                self._call = self._call or event
            if self._call:
                self._hold(event)
            else:
                passed.append(self._renumbered(event))
        return passed

    def _hold(self, event: Event) -> None:
        self._size += 1
        if self._size <= self._most_held:
            self._held.append(event)
        if isinstance(event, Improved):
            self._lasting = [each for each in self._lasting if not isinstance(each, Improved)]
        if isinstance(event, Improved | CycleLost):
            self._lasting.append(event)

    def _end_call(self, call: BootstrapEntered) -> list[Event]:
        has_loss = any(isinstance(event, CycleLost) for event in self._lasting)
        if self._size <= (self._most_held if has_loss else self._room):
            kept = list(map(self._renumbered, self._held))
            self._room -= self._size
        else:
            kept = [
                self._renumbered(replace(event, step=step, parent=call.parent))
                for step, event in enumerate(self._lasting, start=call.step)
            ]
            self._left_out += self._size - len(kept)
        self._call, self._size, self._held, self._lasting = None, 0, [], []
        return kept

    def _renumbered(self, event: Event) -> Event:
        numbers = self._numbers
        while numbers and numbers[-1][0] != event.parent:
            numbers.pop()
        step, parent = event.step - self._left_out, numbers[-1][1] if numbers else event.parent
        numbers.append((event.step, step))
        return replace(event, step=step, parent=parent) if self._left_out else event
