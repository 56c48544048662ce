"""What the turns of a search say."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from .._words import count
from ._lengths import Length, Lengths
from ._replay import Offer, Route, Turn, Verdict

_MOST_NAMED = 4
_MOST_LETTERS_IN_THE_QUEUE = 34


def in_a_row(items: Sequence[str]) -> str:
    """Such as "b, c and d"."""
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def closed_by(turns: Sequence[Turn]) -> Route | None:
    """The best cycle that these turns found."""
    found = [o.route for turn in turns for o in turn.offers if o.verdict is Verdict.CLOSES]
    return found[-1] if found else None


def gains(turn: Turn) -> list[Offer]:
    """The offers that stand in the queue after the turn, nearest first."""
    offers = {o.route: o for o in turn.offers if o.verdict is not Verdict.NO_BETTER}
    return [offers[route] for route in turn.queue if route in offers]


def is_second(route: Route, turns: Sequence[Turn]) -> bool:
    """Whether, after these turns, another route to its vertex has come first or will do so."""
    in_order = (*(turn.route for turn in turns), *turns[-1].queue)
    return route != next(each for each in in_order if each.vertex == route.vertex)


@dataclass(frozen=True)
class Commentary:
    turns: Sequence[Turn]
    name: Callable[[int], str]
    lengths: Lengths

    def caption(self, number: int) -> str:
        turn = self.turns[number]
        sentences = [self._whose_turn(turn), self._what_it_queues(number), self._way_back(turn)]
        if not any(sentences[1:]) and turn.offers:
            sentences.append("No step from there gives a route worth keeping.")
        return " ".join(filter(None, sentences))

    def why_it_stops(self) -> str:
        last = self.turns[-1]
        if not last.queue:
            return "The queue is empty, so the search ends."
        return (
            f"Nothing in the queue is nearer than {self._text(last.bound)}, the best cycle, so the "
            "search stops."
        )

    def queue(self, number: int) -> str:
        """As many of its entries as fit on a line."""
        seen = {turn.route.vertex for turn in self.turns[: number + 1]}
        entries = []
        for route in self.turns[number].queue:
            again = " again" * (route.vertex in seen)
            entries.append(f"{self.name(route.vertex)}{again} at {self._text(route.distance)}")
            seen.add(route.vertex)
        shown = len(entries)
        while shown > 1 and len(", ".join(entries[:shown])) > _MOST_LETTERS_IN_THE_QUEUE:
            shown -= 1
        more = [f"{len(entries) - shown} more"] if shown < len(entries) else []
        return "Queue: " + (", ".join([*entries[:shown], *more]) or "empty")

    def settled(self) -> str:
        """What the whole search settled, apart from its source, as the object of a sentence."""
        routes = [turn.route for turn in self.turns[1:] if not turn.is_second]
        if len(routes) > _MOST_NAMED:
            return (
                f"{count(len(routes), 'vertex', 'vertices')}, of which the furthest is "
                f"{self.name(routes[-1].vertex)}, at distance {self._text(routes[-1].distance)}"
            )
        return in_a_row(
            [
                f"{self.name(r.vertex)} at {'distance ' * (r is routes[0])}{self._text(r.distance)}"
                for r in routes
            ]
        )

    def _whose_turn(self, turn: Turn) -> str:
        name, distance = self.name(turn.route.vertex), self._text(turn.route.distance)
        if not turn.route.hops:
            return f"Dijkstra's algorithm starts at {name}, at distance 0."
        if turn.is_second:
            return (
                f"Next comes {name} again, at {distance}, by a second route. That one left "
                f"{self._source} by another edge, so it may return by the edge that the first took."
            )
        return f"The nearest in the queue is {name}, so its distance is settled at {distance}."

    def _what_it_queues(self, number: int) -> str:
        """An offer that beat only another of the same turn is simply new."""
        so_far, turn = self.turns[: number + 1], self.turns[number]
        fresh = {offer.route.vertex for offer in turn.offers if offer.verdict is Verdict.NEW}
        new, shorter, second = [], [], []
        for route, verdict, former in gains(turn):
            name = self.name(route.vertex)
            if route.vertex in fresh and not is_second(route, so_far):
                new.append(f"{name} at {self._sum(route)}")
            elif verdict is Verdict.SHORTER and not is_second(route, so_far):
                shorter.append(f"{name} from {self._text(former)} to {self._sum(route)}")
            else:
                second.append(name)
        clauses = [f"queues {_at_most_a_few(new)}"] if new else []
        clauses += [f"lowers {_at_most_a_few(shorter)}"] if shorter else []
        if second:
            clauses.append(f"keeps a second route to {_at_most_a_few(second)} in reserve")
        return f"From there the search {', and '.join(clauses)}." if clauses else ""

    def _way_back(self, turn: Turn) -> str:
        if cycle := closed_by([turn]):
            return f"A step back to {self._source} closes a cycle of length {self._sum(cycle)}."
        if any(offer.verdict is Verdict.U_TURN for offer in turn.offers):
            return f"Going back to {self._source} by the route's first edge would be a U-turn."
        return ""

    @property
    def _source(self) -> str:
        return self.name(self.turns[0].route.vertex)

    def _sum(self, route: Route) -> str:
        if len(route.hops) == 1:
            return self._text(route.distance)
        step = route.hops[-1].length
        terms = route.distance - step, step, route.distance
        return "{} + {} = {}".format(*map(self._text, terms))

    def _text(self, length: Length) -> str:
        return self.lengths.text(length)


def _at_most_a_few(items: Sequence[str]) -> str:
    if len(items) <= _MOST_NAMED:
        return in_a_row(items)
    return in_a_row([*items[: _MOST_NAMED - 1], f"{len(items) - _MOST_NAMED + 1} more"])
