"""Cutting C_i into fingers, at the places where it crosses P (section 3.2 of the paper)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..graph import LEFT, RIGHT, Route

ABOVE, BELOW, SEPARATION, REVERSE = "above", "below", "separation", "reverse"
_KINDS = {
    (True, True): ABOVE,
    (False, False): BELOW,
    (True, False): SEPARATION,
    (False, True): REVERSE,
}


@dataclass(frozen=True)
class Span:
    """A finger, as a range of the darts of C_i, from p_x to p_y."""

    kind: str
    places: range
    x: int
    y: int
    stray: bool
    """Whether C_i has crossed P to get here, and has yet to cross back."""


def spans_of(route: Route, walk: Sequence[int], bank: int) -> list[Span] | None:
    """The fingers of a walk from p_i on one `bank`, which is *above*, to p_i on the other.

    A finger ends where the walk crosses P. A stray one ends wherever it returns to P, since the
    walk may go on from there in another piece. A stretch along P belongs to the finger that
    follows, so that ℓ ≤ i as in the paper. Only the last stretch belongs to none. Returns None if
    the walk's crossings do not add up to one, from below to above.
    """
    embedding = route.embedding
    above = {d: side == bank for side in (LEFT, RIGHT) for d in route.leaving(side).tolist()}
    index = {vertex: n for n, vertex in enumerate(route.vertices.tolist())}
    spans: list[Span] = []
    start = end = debt = 0  # the debt counts crossings downwards, less those upwards
    sets_out: bool | None = None
    is_above = True

    def close() -> None:
        if sets_out is not None:
            x, y = (
                index[int(embedding.tail[walk[start]])],
                index[int(embedding.head[walk[end - 1]])],
            )
            spans.append(Span(_KINDS[sets_out, is_above], range(start, end), x, y, debt != 0))

    for place, dart in enumerate(walk):
        if dart in above:
            if above[dart] != is_above or debt:
                close()
                debt += is_above - above[dart]
                start, sets_out = end, None
            sets_out = above[dart] if sets_out is None else sets_out
        if dart ^ 1 in above:
            end, is_above = place + 1, above[dart ^ 1]
    close()
    return spans if debt + is_above == 0 else None
