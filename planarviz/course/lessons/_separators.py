"""Lesson 2: separators."""

from __future__ import annotations

from typing import Any

from ... import gallery, parts
from ..._facade import core_of
from ..._words import count, isolated
from ...api import shortest_cycle
from ...proof import stretches
from .._material import exercise
from .._verdict import Verdict


@exercise("2.1")
def _five_faces(answer: Any) -> Verdict:
    u, v = answer
    faces = parts.separator(parts.embed(gallery.old_town()), "a", (u, v)).faces
    return Verdict(5 in faces, "The sides have {} and {} faces.".format(*faces))


@exercise("2.2")
def _two_stretches(answer: Any) -> Verdict:
    source, target = answer
    plane = parts.embed(gallery.old_town())
    path = parts.shortest_path(plane, source, target)
    found = len(stretches(core_of(path), core_of(parts.walk(plane, "gafkrlg"))))
    route = " → ".join(map(isolated, path.vertices))
    return Verdict(found > 1, f"{route} meets the cycle in {count(found, 'stretch', 'stretches')}.")


@exercise("2.3")
def _one_separator(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.old_town(), method="reif", small=answer)
    assert cycle is not None
    found = cycle.stats["separators"]
    return Verdict(found == 1, f"That run uses {count(found, 'separator')}.")
