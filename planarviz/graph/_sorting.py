"""Sorting darts by vertex, in linear time where the degrees are small."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ._kernel import Ints, compiles, kernel

Ties = Callable[[Ints], Sequence[np.ndarray]]
"""Gives further keys for some indices. They are seldom needed."""


def sorted_indices(group: Ints, key: np.ndarray | None = None, ties: Ties | None = None) -> Ints:
    """By `group`, which is not negative, then by `key`, then by `ties`, and then by index."""

    def by_comparing(some: Ints) -> Ints:
        keys = [group[some], *([] if key is None else [key[some]]), *(ties(some) if ties else ())]
        return some[np.lexsort(keys[::-1])]

    if not compiles(group) or (count := int(group.max(initial=0)) + 1) > 8 * len(group):
        return by_comparing(np.arange(len(group)))
    order, places = _by_counting(group, count, group[:0] if key is None else key, bool(ties))
    order[places] = by_comparing(order[places])
    return order


@kernel
def _by_counting(group: Ints, count: int, key: np.ndarray, ties_matter: bool) -> tuple[Ints, Ints]:
    """Also returns the places of groups that have ties, or are too large to sort by insertion."""
    end = np.zeros(count + 1, np.int64)
    for member in group:
        end[member + 1] += 1
    for member in range(count):
        end[member + 1] += end[member]
    order, keys = np.empty(len(group), np.int64), key.copy()
    for index in range(len(group)):
        order[end[group[index]]] = index
        end[group[index]] += 1
    for place in range(len(key)):  # in a pass of its own, so that the cache misses overlap
        keys[place] = key[order[place]]

    unsorted, start = [0][:0], 0
    for stop in end[: count if len(key) else 0]:
        gives_up = stop - start > 24
        for place in range(start + 1, start if gives_up else stop):
            index, own = order[place], keys[place]
            while place > start and keys[place - 1] > own:
                order[place], keys[place] = order[place - 1], keys[place - 1]
                place -= 1
            order[place], keys[place] = index, own
            gives_up |= ties_matter and place > start and keys[place - 1] == own
        if gives_up:
            unsorted.extend(range(start, stop))
        start = stop
    return order, np.array(unsorted, np.int64)
