"""Conquering by Reif's algorithm, in a graph that has been cut open along P."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from .. import trace as ev
from .._numbers import in_brief
from .._words import count, sub, vertices
from ..draw import Mark, dots
from ..draw.geometry import Opening, joined, unit
from ..draw.panels import copy_labels, incision_marks, moving, walk_role
from ..graph import LEFT, RIGHT, Floats
from ._distances import Distances, widest_in
from ._fit import require, required
from ._narrowing import NarrowingOpening
from ._replay import hops_along, plain_search
from ._separators import SeparatorTeller, dividing
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows
from ._turns import Commentary

DIVIDE = dividing(("incise", "  cut H open along P; Reif(H, P) in both directions"))
REIF: Listing = (
    ("reif", "Reif(H, P): let pᵢ be the middle vertex of P"),
    ("reif-path", "  Cᵢ ← the shortest path between the two copies of pᵢ"),
    ("keep", f"  {KEEP}"),
    ("reif-split", "  split H along Cᵢ"),
    ("", "  Reif(the side of s*, P before pᵢ)"),
    ("", "  Reif(the side of t*, P after pᵢ)"),
)

_MOST_NAMED_ON_P = 8
_MOST_TURNS = 120  # Reif's searches are many and alike, so the later ones leave room for trees
_RECEDED = {"graph": "elsewhere", "active": "graph"}

Entered = ev.ReifEntered | ev.CoarseEntered | ev.InnerEntered


def crossing_way(event: Entered) -> str:
    return "right to left" if event.from_bank == LEFT else "left to right"


def span_label(name: str, event: Entered, caller: ev.Event | None) -> str:
    """The first call after an incision also says which way its cycles cross."""
    label = f"{name} {sub('p', event.first)}"
    if event.last > event.first:
        label += f"…{sub('p', event.last)}"
    if isinstance(caller, ev.Incised | ev.DenseIncised):
        label += f", {crossing_way(event)}"
    return label


def crossing_label(event: ev.Incised | ev.DenseIncised) -> str:
    return f"Cross P: {vertices(len(event.vertices))}"


def vertex_of_path(setting: Setting, i: int) -> int:
    require(0 <= i < len(setting.on_path), f"names the vertex p_{i}, which is not on its path")
    return setting.on_path[i]


def opening_of(setting: Setting) -> Opening:
    return required(setting.opening, "an incision")


class ReifTeller(SeparatorTeller):
    divide_listing = DIVIDE
    reif_listing = REIF

    @opens(ev.Incised)
    def incision_call(self, event: ev.Incised, caller: ev.Event | None) -> Opened:
        return Opened(crossing_label(event), self.divide_listing)

    @shows(ev.Incised)
    def incised(self, event: ev.Incised, setting: Setting) -> Shown:
        require(event.vertices and len(event.corners) == 2, "needs a vertex and two corners")
        self.require_within(setting.present, [*event.path, *event.corners])
        banks, width = (event.left, event.right), self.sheet.gap_width
        kind = Opening if self.searched is self.graph else NarrowingOpening
        opening = kind(self.drawing, setting.present, event.path, event.corners, banks, width)
        setting.on_path, setting.opening, setting.terminals = event.vertices, opening, {}
        setting.labels = self.fresh_labels()
        one_way = [opening.line(dart) for dart in self.one_way if setting.present[dart >> 1]]
        setting.marks = [
            *self.erased(setting),
            moving("graph", opening, np.flatnonzero(setting.present).tolist()),
            self.sheet.heads("graph", one_way),
            self.bystanders(setting, opening.vertices),
            *incision_marks(opening, event.path, event.vertices, setting.labels),
        ]
        if event.path:
            setting.marks.append(
                setting.labels.along("path-label", "P", opening.walk(event.path), maths=True)
            )
        else:
            point = opening.point(event.vertices[0], LEFT)
            setting.marks.append(
                setting.labels.beside("path-label", "P", point, maths=True, clear=14)
            )
        last, labels, ends = len(event.vertices) - 1, setting.labels.fork(), []
        for i in {0, last}:
            ends += copy_labels("path-label", opening, event.vertices[i], i, labels)
        if last < _MOST_NAMED_ON_P:
            ends += self.names_on_p(setting, range(1, last), ends)
        doubled = (
            f"Each of its vertices, {sub('p', 0)} to {sub('p', last)}, gets"
            if last
            else f"Its one vertex, {sub('p', 0)}, gets"
        )
        return Shown(
            f"Cut the graph open along P, from the face s* to the face t*. {doubled} a copy on "
            "each bank. If the shortest cycle crosses the separator, it crosses P just once, so it "
            "is now a path from one copy of a vertex, round the gap, to the other.",
            setting.marks + ends,
        )

    def names_on_p(self, setting: Setting, indices: Iterable[int], among: list[Mark]) -> list[Mark]:
        """Each p_i once, beside its copy on the left bank, and clear of the labels `among`."""
        opening, labels, marks = opening_of(setting), setting.labels.fork(), []
        labels.keep_off(among)
        for i in indices:
            left, right = (opening.point(vertex_of_path(setting, i), b) for b in (LEFT, RIGHT))
            away = unit(left - right)
            marks.append(labels.beside("path-label", f"p_{{{i}}}", left, maths=True, towards=away))
        return marks

    @opens(ev.ReifEntered)
    def reif_call(self, event: ev.ReifEntered, caller: ev.Event | None) -> Opened:
        return Opened(span_label("Reif", event, caller), self.reif_listing)

    @shows(ev.ReifEntered)
    def reif_entered(self, event: ev.ReifEntered, setting: Setting) -> Shown:
        opening = opening_of(setting)
        region = Mark("active", "lines", [opening.line(2 * edge) for edge in event.edges])
        setting.entered, setting.region = event, [region, *self.terminals(setting, event.middle)]
        way, middle = crossing_way(event), sub("p", event.middle)
        if event.first == event.last:
            caption = (
                f"Of the cycles that cross P from {way}, only those through {middle} are left "
                f"here. The search for them needs only the {count(len(event.edges), 'bold edge')}."
            )
        else:
            caption = (
                f"The best cycle that crosses P from {way} at one of {sub('p', event.first)} to "
                f"{sub('p', event.last)} lies within the {count(len(event.edges), 'bold edge')}. "
                f"Try the middle vertex, {middle}, so that at most half are left on each side."
            )
        ends = sorted({event.first, event.last} - {event.middle})
        names = self.names_on_p(setting, ends, setting.region)
        return Shown(caption, setting.marks + setting.region + names)

    def terminals(self, setting: Setting, i: int) -> list[Mark]:
        """The two copies of p_i, with their names. Both directions use the same marks."""
        if i not in setting.terminals:
            opening, vertex = opening_of(setting), vertex_of_path(setting, i)
            copies = dots("terminal", [opening.point(vertex, bank) for bank in (LEFT, RIGHT)])
            names = copy_labels("candidate-label", opening, vertex, i, setting.labels.fork())
            setting.terminals[i] = [copies, *names]
        return setting.terminals[i]

    @shows(ev.CycleFound)
    def cycle_found(self, event: ev.CycleFound, setting: Setting) -> Shown:
        opening, entered = opening_of(setting), required(setting.entered, "a call of Reif")
        require(event.walk, "has an empty walk")
        role = walk_role(self.searched, event.walk)
        opened = self.sheet.beside(opening.walk(event.walk))
        closed = self.sheet.beside(joined(map(opening.closed_line, event.walk)))
        labels = setting.labels.fork()
        labels.keep_off(setting.region)
        labels.avoid([opened])
        name = labels.along("candidate-label", f"P_{{{event.index}}}", opened, maths=True)
        setting.cycle = [*self.sheet.walk(role, opened, grows=True), name]
        setting.cycle_on_input = [
            Mark(role, "lines", [closed], grows=True),
            self.label_on_input("candidate-label", f"C_{{{event.index}}}", closed),
        ]

        p, path, cycle = (sub(letter, event.index) for letter in "pPC")
        start, end = "⁰¹" if entered.from_bank == LEFT else "¹⁰"
        subject = f"The shortest path {path} from {p}{start} to {p}{end}"
        marks = setting.marks + setting.region + setting.cycle
        if event.length == math.inf:
            return Shown(
                f"{subject} needs an arc that is missing or infinite, so it counts as infinitely "
                f"long. The cycle {cycle} that it closes is no answer, but it still divides the "
                "work that is left.",
                marks,
                setting.cycle_on_input,
            )
        return Shown(
            f"{subject} has length {self.lengths.sum_along(event.walk, event.length)}. With the "
            f"gap closed, it is the cycle {cycle}. {self._verdict(event)}",
            self.with_lengths(marks, event.walk, line_of=opening.line),
            setting.cycle_on_input,
            details=self._search_round(event, setting),
        )

    def _search_round(self, event: ev.CycleFound, setting: Setting) -> list[Shown]:
        """The turns of the search for P_i. Every vertex on show has one, even if it was merged."""
        opening, entered = opening_of(setting), setting.entered
        if not isinstance(entered, ev.ReifEntered) or not self.has_room_for(2, _MOST_TURNS):
            return []
        tail, stops = self.drawing.embedding.tail.tolist(), set(setting.vertices)

        def copy_left_by(dart: int) -> int:
            vertex = tail[max(dart, ~dart)]
            return ~vertex if opening.bank_of(dart) == RIGHT else vertex

        darts = [2 * edge + back for edge in entered.edges for back in (0, 1)]
        hops = hops_along(darts, copy_left_by, lambda v: max(v, ~v) in stops, self.lengths.of)
        source, target = copy_left_by(event.walk[0]), copy_left_by(event.walk[-1] ^ 1)
        turns = plain_search(hops, source, set(event.walk), target)
        if tuple(turns[-1].route.darts) != event.walk:
            return []
        ground = [
            replace(mark, role=_RECEDED[mark.role], before=None) if mark.role in _RECEDED else mark
            for mark in (*setting.marks, *setting.region)
            if mark.role != "candidate-label"
        ]
        routes = [turn.route for turn in turns] + [route for turn in turns for route in turn.queue]
        places = {route.vertex: self._place_of(route.vertex, setting) for route in routes}
        labels, widest = setting.labels.fork(), widest_in(turns, self.lengths)
        distances = Distances(self.sheet, self.lengths, places, opening.line, labels, widest)
        ending = "That is the other copy of the start, so the search has found its way round."
        words = Commentary(turns, distances.name, self.lengths)
        return self.details(distances, words, ground, places, (), ending)

    def _place_of(self, copy: int, setting: Setting) -> tuple[str, Floats]:
        """The name and the point of a vertex in the opened graph."""
        vertex, bank = (~copy, RIGHT) if copy < 0 else (copy, LEFT)
        name = self.searched.names[vertex]
        if vertex in setting.on_path:
            name = sub("p", setting.on_path.index(vertex)) + "⁰¹"[bank]
        return name, opening_of(setting).point(vertex, bank)

    def _verdict(self, event: ev.CycleFound) -> str:
        if self.best is None:
            return "It is the first cycle that we have found."
        if event.length == self.best:
            return "That only ties with the best so far."
        outcome = "beats" if event.length < self.best else "does not beat"
        return f"That {outcome} {in_brief(self.best)}, the best so far."

    @shows(ev.ReifSplit)
    def reif_split(self, event: ev.ReifSplit, setting: Setting) -> Shown:
        opening, index = opening_of(setting), required(setting.entered, "a call of Reif").middle
        shared = set(event.s_edges) & set(event.t_edges)
        halves = [
            Mark(role, "lines", [opening.line(2 * edge) for edge in edges if edge not in shared])
            for role, edges in (("side-a", event.s_edges), ("side-b", event.t_edges))
        ]
        return Shown(
            f"No other shortest path round the gap needs to cross {sub('P', index)} (Lemma 2). So "
            f"the vertices of P before {sub('p', index)} search only the "
            f"{count(len(event.s_edges), 'edge')} on the side of s* (amber), and those after it "
            f"only the {len(event.t_edges):,} on the side of t* (purple).",
            setting.marks + self.terminals(setting, index) + setting.cycle + halves,
        )
