"""Dijkstra's algorithm once more, turn by turn, to recover the queue that no event records."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from ._lengths import Length, added


class Hop(NamedTuple):
    """A dart of the graph that was really searched: one of ours, or a chain of merged ones."""

    darts: tuple[int, ...]
    head: int
    length: Length


class Route(NamedTuple):
    """A path from the source."""

    vertex: int
    distance: Length
    hops: tuple[Hop, ...] = ()

    @property
    def darts(self) -> list[int]:
        return [dart for hop in self.hops for dart in hop.darts]

    def followed_by(self, hop: Hop) -> Route:
        return Route(hop.head, added([self.distance, hop.length]), (*self.hops, hop))


class Verdict(Enum):
    NEW = auto()
    SHORTER = auto()
    SECOND = auto()
    """No shorter, but the best that leaves the source by another dart."""
    NO_BETTER = auto()
    TOO_LONG = auto()
    """At least as long as the best cycle."""
    U_TURN = auto()
    CLOSES = auto()


class Offer(NamedTuple):
    route: Route
    verdict: Verdict
    former: Length = math.inf
    """The distance that it beat."""


class Turn(NamedTuple):
    """One route leaves the queue, and the darts at its end are scanned."""

    route: Route
    is_second: bool
    """Whether its vertex was settled before."""
    offers: list[Offer]
    queue: list[Route]
    """Afterwards, nearest first, without the entries that have been beaten."""
    bound: Length = math.inf
    """The length of the best cycle, afterwards."""


Hops = Mapping[int, Sequence[Hop]]


def hops_along(
    darts: Iterable[int],
    tail_of: Callable[[int], int],
    is_stop: Callable[[int], bool],
    length_of: Callable[[int], Length],
) -> Hops:
    """The finite hops that leave each vertex, in order. They pass through merged vertices."""
    leaving = defaultdict(list)
    for dart in darts:
        leaving[tail_of(dart)].append(dart)
    hops = defaultdict(list)
    for vertex in filter(is_stop, leaving):
        for dart in leaving[vertex]:
            chain = [dart]
            while not is_stop(head := tail_of(chain[-1] ^ 1)) and len(leaving[head]) == 2:
                chain += [d for d in leaving[head] if d != chain[-1] ^ 1]
            if is_stop(head) and (length := added(map(length_of, chain))) != math.inf:
                hops[vertex].append(Hop(tuple(chain), head, length))
    return hops


def plain_search(
    hops: Hops, source: int, taken: Collection[int], target: int | None = None
) -> list[Turn]:
    """As in `shortest_path_tree`. Ties go to the darts that the run is known to have `taken`."""

    def cost(route: Route) -> tuple[Length, int, bool]:
        return route.distance, len(route.darts), route.darts[-1] not in taken

    queue, settled, turns = [Route(source, 0)], set(), []
    while queue and target not in settled:
        route, waiting, offers = queue[0], {each.vertex: each for each in queue[1:]}, []
        settled.add(route.vertex)
        for hop in () if route.vertex == target else hops.get(route.vertex, ()):
            new, old = route.followed_by(hop), waiting.get(hop.head)
            if hop.head not in settled and old is None:
                offers.append(Offer(new, Verdict.NEW))
            elif old is not None and new.distance < old.distance:
                offers.append(Offer(new, Verdict.SHORTER, old.distance))
            else:
                offers.append(Offer(new, Verdict.NO_BETTER))
            if hop.head not in settled and (old is None or cost(new) < cost(old)):
                waiting[hop.head] = new
        queue = sorted(waiting.values(), key=lambda r: (*cost(r)[:2], r.vertex < 0, abs(r.vertex)))
        turns.append(Turn(route, False, offers, queue))
    return turns


def pruned_search(hops: Hops, source: int, bound: Length) -> list[Turn]:
    """As in `algorithms._pruned_search`, which explains why a vertex may have two turns."""
    search = _PrunedSearch(hops, source, bound)
    turns = [search.turn(Route(source, 0))]
    while (queue := turns[-1].queue) and queue[0].distance < search.bound:
        turns.append(search.turn(queue[0]))
    return turns


@dataclass
class _PrunedSearch:
    hops: Hops
    source: int
    bound: Length
    routes: defaultdict[int, list[Route]] = field(default_factory=lambda: defaultdict(list))
    """For each vertex, its best route, and the best that begins with another dart."""
    visits: Counter[int] = field(default_factory=Counter)

    def turn(self, route: Route) -> Turn:
        self.visits[route.vertex] += 1
        usable = (hop for hop in self.hops.get(route.vertex, ()) if hop.head >= self.source)
        offers = [self._offer(route.followed_by(hop)) for hop in usable]
        waiting = (r for vertex, both in self.routes.items() for r in both[self.visits[vertex] :])
        is_second = self.visits[route.vertex] > 1
        return Turn(route, is_second, offers, sorted(waiting, key=_place_in_the_heap), self.bound)

    def _offer(self, new: Route) -> Offer:
        is_back = new.vertex == self.source
        if is_back and len(new.hops) > 1 and new.darts[-1] ^ 1 == new.darts[0]:
            return Offer(new, Verdict.U_TURN)
        if new.distance >= self.bound:
            return Offer(new, Verdict.TOO_LONG)
        if is_back:
            self.bound = new.distance
            return Offer(new, Verdict.CLOSES)
        both = self.routes[new.vertex]
        if not both:
            both.append(new)
            return Offer(new, Verdict.NEW)
        best, is_other_way = both[0], new.darts[0] != both[0].darts[0]
        if new.distance < best.distance:
            both[:] = [new, best] if is_other_way else [new, *both[1:]]
            return Offer(new, Verdict.SHORTER, best.distance)
        if is_other_way and all(new.distance < second.distance for second in both[1:]):
            both[1:] = [new]
            if not self.visits[new.vertex]:
                both.sort(key=_place_in_the_heap)
            return Offer(new, Verdict.SECOND)
        return Offer(new, Verdict.NO_BETTER)


def _place_in_the_heap(route: Route) -> tuple[Length, int, int]:
    return route.distance, route.hops[-1].darts[0], route.darts[0]
