"""Choosing the steps that tell a run."""

from __future__ import annotations

from collections.abc import Sequence

from .. import trace as ev

MOST_STEPS = 25


def chosen_steps(events: Sequence[ev.Event]) -> list[int]:
    """As places in `events`: the first of each kind, each improvement, and the last."""
    firsts = {event.kind: index for index, event in reversed(list(enumerate(events)))}
    better = [index for index, event in enumerate(events) if isinstance(event, ev.Improved)]
    wanted = dict.fromkeys([0, len(events) - 1, *sorted(firsts.values()), *reversed(better)])
    return sorted(list(wanted)[:MOST_STEPS])
