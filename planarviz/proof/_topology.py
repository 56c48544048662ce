"""Crossings and enclosure, as section 2 of the paper defines them. Neither reads coordinates."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._facade import core_of
from .._words import printed
from ..graph import LEFT, RIGHT, Bools, Embedding, Ints, face_name, ints
from ..parts import Walk, WalkCore, direction_from


class Meeting(NamedTuple):
    """A crossing, by places along the two walks. Place n is the tail of dart n."""

    places: list[tuple[int, int]]
    """The shared subpath, in the order of the first walk."""
    from_side: int
    """The side of the second walk from which the first one comes."""


def meetings(embedding: Embedding, walk: Sequence[int], other: Sequence[int]) -> Iterator[Meeting]:
    """The crossings of two walks, in the order of the first. A U-turn crosses nothing.

    A walk that ends where it starts is closed. Otherwise its ends are part of no crossing.
    """
    first, second = _Strand(embedding, walk), _Strand(embedding, other)
    at_vertex = defaultdict(list)
    for q, (_, out) in second.turns.items():
        at_vertex[embedding.tail[out]].append(q)
    for start, (back, _) in first.turns.items():
        for q in at_vertex.get(embedding.tail[back], ()):
            if back in second.turns[q]:
                continue  # the two have already met
            p, places, came_from = start, [], second.side(q, back)
            while p in first.turns and q in second.turns:
                places.append((first.place[p], second.place[q]))
                if (out := first.turns[p][1]) not in second.turns[q]:
                    if second.side(q, out) != came_from:
                        yield Meeting(places, came_from)
                    break
                p, q = first.step(p, 1), second.step(q, 1 if out == second.turns[q][1] else -1)


class _Strand:
    """A walk without its U-turns."""

    def __init__(self, embedding: Embedding, walk: Sequence[int]) -> None:
        self._position = embedding.position
        self._closed = bool(walk) and embedding.tail[walk[0]] == embedding.head[walk[-1]]
        kept: list[int] = []
        for place, dart in enumerate(walk):
            if kept and walk[kept[-1]] == dart ^ 1:
                kept.pop()
            else:
                kept.append(place)
        while self._closed and kept and walk[kept[0]] == walk[kept[-1]] ^ 1:
            kept = kept[1:-1]
        self.place = kept
        inner = range(0 if self._closed else 1, len(kept))
        self.turns = {n: (walk[kept[n - 1]] ^ 1, walk[kept[n]]) for n in inner}
        """At each inner vertex, the darts that lead back and ahead."""

    def step(self, n: int, by: int) -> int:
        return (n + by) % len(self.place) if self._closed else n + by

    def side(self, n: int, dart: int) -> int:
        back, ahead = self._position[list(self.turns[n])]
        own = self._position[dart]
        clockwise = ahead < own < back or own < back < ahead or back < ahead < own
        return RIGHT if clockwise else LEFT


def self_meetings(embedding: Embedding, walk: Sequence[int]) -> list[Meeting]:
    """Each crossing of a walk with itself, once."""
    found: dict[frozenset[frozenset[int]], Meeting] = {}
    for meeting in meetings(embedding, walk, walk):
        found.setdefault(frozenset(map(frozenset, meeting.places)), meeting)
    return list(found.values())


def odd_faces(embedding: Embedding, darts: Iterable[int], outside: int) -> Bools:
    """The faces that a curve from `outside` reaches by crossing a closed walk an odd number of
    times. Only the walk's edges matter, and not their order or direction.
    """
    is_odd = np.bincount(ints(list(darts)) >> 1, minlength=embedding.edge_count) % 2 == 1
    nothing = np.zeros(embedding.face_count, dtype=np.int64)
    tree, _ = embedding.dual.subtree_totals(nothing, np.zeros_like(is_odd), outside)
    odd = [False] * embedding.face_count
    steps = embedding.left[tree], embedding.left[tree ^ 1], is_odd[tree >> 1]
    for near, far, flips in zip(*(step.tolist() for step in steps), strict=True):
        odd[far] = odd[near] ^ flips
    return np.array(odd)


def winding_numbers(embedding: Embedding, darts: Iterable[int], outside: int) -> Ints:
    """How often a closed walk goes anticlockwise round each face, less how often clockwise."""
    uses = np.bincount(ints(list(darts)), minlength=embedding.dart_count)
    winding = np.zeros(embedding.face_count, dtype=np.int64)
    no_edges = np.zeros(embedding.edge_count, dtype=bool)
    for dart in embedding.dual.spanning_darts(no_edges, outside).tolist():
        left, right = embedding.left[[dart, dart ^ 1]]
        winding[right] = winding[left] - uses[dart] + uses[dart ^ 1]
    return winding


@dataclass(frozen=True)
class Crossing:
    """A place where one walk comes from one side of another, and leaves on its other side.

    `crossings` returns a list of them.

    Attributes
    ----------
    vertices : list
        The subpath that the two share meanwhile, in the order of the first walk. It may be one
        vertex.
    direction : str
        ``"right-to-left"`` or ``"left-to-right"``, as seen along the second walk.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.old_town())
    >>> [crossing] = proof.crossings(parts.walk(plane, "dijq"), parts.walk(plane, "hije"))
    >>> crossing.vertices, crossing.direction
    (['i', 'j'], 'left-to-right')
    """

    vertices: list[Hashable]
    direction: str

    @printed
    def __repr__(self) -> str:
        return f"Crossing(vertices={self.vertices!r}, direction={self.direction!r})"


def checked_walk(walk: Walk, name: str, closed: bool = False) -> WalkCore:
    """The core of the argument `name` of a public function."""
    if not isinstance(walk, Walk):
        raise InputError(f"{name} must be what parts.walk returns, not {type(walk).__name__}")
    if closed and not core_of(walk).is_closed:
        raise InputError(f"{name} must be a closed walk: repeat its first vertex at the end")
    return core_of(walk)


def crossings(walk: Walk, other: Walk | None = None) -> list[Crossing]:
    """Find where a walk crosses another walk, or itself.

    A walk *crosses* another if it joins it from one side and leaves on the other (section 2 of the
    paper). In between they may share a subpath, in either direction. To touch and leave on the same
    side is no crossing. A U-turn crosses nothing, and nor do the ends of a walk that is not closed.

    Parameters
    ----------
    walk : planarviz.parts.Walk
        The walk that crosses.
    other : planarviz.parts.Walk, default None
        The walk that is crossed, in the same graph. None finds the crossings of `walk` with itself,
        each once.

    Returns
    -------
    list of Crossing
        The crossings in the order of `walk`, each with its shared ``vertices`` and its
        ``direction``.

    Raises
    ------
    InputError
        If the arguments are not walks in one graph.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.old_town())
    >>> proof.crossings(parts.walk(plane, "dijq"), parts.walk(plane, "hije"))
    [Crossing(vertices=['i', 'j'], direction='left-to-right')]
    >>> proof.crossings(parts.walk(plane, "nijq"), parts.walk(plane, "hije"))
    []
    """
    first = checked_walk(walk, "walk")
    plane, darts, names = first.plane, first.darts.tolist(), first.names
    if other is None:
        found = self_meetings(plane.embedding, darts)
    else:
        found = list(meetings(plane.embedding, darts, plane.darts_of(other)))
    return [Crossing([names[p] for p, _ in m.places], direction_from(m.from_side)) for m in found]


def enclosed_faces(cycle: Walk, outside: str | None = None) -> list[str]:
    """List the faces that a closed walk encloses.

    A walk *encloses* a face if a curve to there from the outside crosses the walk an odd number of
    times (section 2 of the paper). So a walk that goes twice round a face does not enclose it.

    Parameters
    ----------
    cycle : planarviz.parts.Walk
        A closed walk, which need not be simple.
    outside : str, default None
        The name of the face that counts as the outside. None takes the unbounded face of the
        graph's picture.

    Returns
    -------
    list of str
        The names of the enclosed faces.

    Raises
    ------
    InputError
        If `cycle` is not a closed walk, or the graph has no face `outside`.

    See Also
    --------
    planarviz.parts.cycle_around : The cycle round given faces.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.two_towns())
    >>> proof.enclosed_faces(parts.walk(plane, "abca"))
    ['f1']
    >>> proof.enclosed_faces(parts.walk(plane, "abcabca"))
    []
    """
    plane = checked_walk(cycle, "cycle", closed=True).plane
    face = plane.outer_face if outside is None else plane.face(outside)
    odd = odd_faces(plane.embedding, plane.darts_of(cycle), face)
    return [face_name(face) for face in np.flatnonzero(odd).tolist()]


def stretches(path: WalkCore, cycle: WalkCore) -> list[list[Hashable]]:
    """The names along each longest subpath that the two have in common, in either direction."""
    on_cycle = set(cycle.names)
    arrives_along = [False, *np.isin(path.darts >> 1, cycle.darts >> 1)]
    found: list[list[Hashable]] = []
    for vertex, continued in zip(path.names, arrives_along, strict=True):
        if continued:
            found[-1].append(vertex)
        elif vertex in on_cycle:
            found.append([vertex])
    return found
