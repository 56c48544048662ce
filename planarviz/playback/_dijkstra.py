"""The pruned search from every vertex."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from functools import cached_property

import numpy as np

from .. import trace as ev
from .._numbers import in_brief
from .._words import vertices
from ..draw import Mark
from ._distances import Distances, widest_in
from ._lengths import added
from ._problem import ProblemTeller
from ._replay import Hops, Turn, hops_along, pruned_search
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows
from ._turns import Commentary, closed_by

SEARCH: Listing = (
    ("search", "Search(H): for each vertex v in turn"),
    ("search-source", "  grow paths from v, no further than the best so far"),
    ("keep", f"  if one returns to v: {KEEP}"),
    ("", "  leave v out of the later searches"),
)

# A player is sent every detail of a run before it shows any.
_MOST_TURNS_IN_A_STEP = 40
_MOST_TURNS_IN_A_RUN = 300


class DijkstraTeller(ProblemTeller):
    search_listing = SEARCH
    shows_queues = True
    _turns_told = 0

    @opens(ev.SearchStarted)
    def search_call(self, event: ev.SearchStarted, caller: ev.Event | None) -> Opened:
        return Opened(f"Search from {vertices(event.vertices)}", self.search_listing)

    @shows(ev.SearchStarted)
    def search_started(self, event: ev.SearchStarted, setting: Setting) -> Shown:
        return Shown(
            f"Run Dijkstra's algorithm from each of the {vertices(event.vertices)} in turn, and "
            "look for the shortest way back to it. A search can stop once its paths are as long as "
            "the best cycle so far.",
            setting.marks,
        )

    @shows(ev.SourceSearched)
    def source_searched(self, event: ev.SourceSearched, setting: Setting) -> Shown:
        heads = self.drawing.embedding.head[list(event.darts)]
        first_visits = [event.darts[i] for i in sorted(np.unique(heads, return_index=True)[1])]
        tree = self.tree(event.source, first_visits)
        if not (turns := self._replayed(event, setting)):
            marks = self.with_names(setting.marks + tree, [event.source])
            return Shown(self._in_short(event, len(first_visits)), marks)

        distances, words = self.distances_for(turns), Commentary(turns, self.name, self.lengths)
        spent = [vertex for vertex in setting.vertices if vertex < event.source]
        ground = self.nameless(setting.marks)
        details = self.details(
            distances, words, ground, setting.vertices, spent, words.why_it_stops()
        )
        marks = [
            *ground,
            *tree,
            *distances.after(turns, setting.vertices, spent),
            *distances.queue(words.queue(len(turns) - 1)),
        ]
        if cycle := closed_by(turns):
            marks = distances.written(cycle.darts, marks + distances.walk(cycle))
        return Shown(self._in_full(words, spent), marks, details=details)

    def _replayed(self, event: ev.SourceSearched, setting: Setting) -> list[Turn]:
        """None at all unless they reach the same darts as the event, in the same order."""
        if not self.has_turns or event.source not in setting.vertices:
            return []
        bound = math.inf if self.best is None else added(map(self.lengths.of, self._best_cycle))
        turns = pruned_search(self.hops_in(setting), event.source, bound)
        darts = tuple(dart for turn in turns[1:] for dart in turn.route.hops[-1].darts)
        return turns if darts == event.darts else []

    def _in_short(self, event: ev.SourceSearched, reached: int) -> str:
        outcome = f"reaches {vertices(reached)}" if reached else "has nowhere to go"
        caption = f"From {self.name(event.source)}, Dijkstra's algorithm {outcome}."
        if not isinstance(self.previous, ev.SearchStarted):
            caption += " It skips the vertices that have had their own search."
        if self.best is not None:
            caption += f" No path of length {in_brief(self.best)} or more can beat the best cycle."
        return caption

    def _in_full(self, words: Commentary, spent: Sequence[int]) -> str:
        source, settled = self.name(words.turns[0].route.vertex), words.settled()
        outcome = f"settles {settled}" if settled else "settles no other vertex"
        sentences = [f"From {source}, Dijkstra's algorithm {outcome}."]
        if len(spent) == 1:
            sentences.append(f"It skips {self.name(spent[0])}, which has had its own search.")
        elif spent:
            sentences.append(f"It skips the {len(spent)} pale vertices, which have had their turn.")
        if cycle := closed_by(words.turns):
            length = self.lengths.sum_along(cycle.darts, self.lengths.number(cycle.distance))
            sentences.append(f"The dashed way back to {source} has length {length}.")
        elif self.best is None:
            sentences.append(f"It finds no way back to {source}.")
        else:
            sentences.append(
                f"No way back to {source} beats {in_brief(self.best)}, the best cycle."
            )
        return " ".join(sentences)

    @cached_property
    def _distances(self) -> dict[str, Distances]:
        return {}

    def distances_for(self, turns: Sequence[Turn]) -> Distances:
        if (widest := widest_in(turns, self.lengths)) not in self._distances:
            places = dict(enumerate(zip(self.searched.names, self.drawing.points, strict=True)))
            labels = self.labels_among(self.lengths.marks())
            self._distances[widest] = Distances(
                self.sheet, self.lengths, places, self.drawing.line, labels, widest, self.names
            )
        return self._distances[widest]

    def hops_in(self, setting: Setting) -> Hops:
        """In the order in which the search scans them, which decides between equal routes."""
        embedding, is_stop = self.drawing.embedding, set(setting.vertices).__contains__
        darts = embedding.order[setting.present[embedding.order >> 1]].tolist()
        return hops_along(darts, embedding.tail.tolist().__getitem__, is_stop, self.lengths.of)

    def nameless(self, marks: Sequence[Mark]) -> list[Mark]:
        """During a search, each name comes with its distance instead."""
        return [mark for mark in marks if mark.role != "minor-name"]

    def has_room_for(self, turns: int, in_all: int = _MOST_TURNS_IN_A_RUN) -> bool:
        room = min(_MOST_TURNS_IN_A_STEP, in_all - self._turns_told)
        return self.has_turns and 1 < turns <= room

    def details(
        self,
        distances: Distances,
        words: Commentary,
        ground: Sequence[Mark],
        vertices: Collection[int],
        spent: Collection[int],
        ending: str,
    ) -> list[Shown]:
        """One for each turn. The last one's caption goes on to the `ending`."""
        if not self.has_room_for(len(words.turns)):
            return []
        self._turns_told += len(words.turns)
        details = []
        for number, turn in enumerate(words.turns):
            so_far = words.turns[: number + 1]
            marks = [
                *ground,
                *distances.turn(so_far),
                *distances.after(so_far, vertices, spent),
                *distances.queue(words.queue(number)),
            ]
            caption = words.caption(number) + f" {ending}" * (turn is words.turns[-1])
            details.append(Shown(caption, distances.with_lengths(turn, marks)))
        return details
