"""Conquering by Reif's algorithm, in a graph that has been cut open along P."""

from __future__ import annotations

import math

import numpy as np

from .. import trace as ev
from .._numbers import in_brief
from .._words import count, sub, vertices
from ..draw import Mark, dots
from ..draw.geometry import Opening, joined
from ..draw.panels import copy_labels, incision_marks, moving, walk_role
from ..graph import LEFT, RIGHT
from ._fit import require, required
from ._narrowing import NarrowingOpening
from ._separators import SeparatorTeller, dividing
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows

DIVIDE = dividing(("incise", "  cut H open along P; Reif(H, P) in both directions"))
REIF: Listing = (
    ("reif", "Reif(H, P): let pᵢ be the middle vertex of P"),
    ("reif-path", "  Cᵢ ← the shortest path between the two copies of pᵢ"),
    ("keep", f"  {KEEP}"),
    ("reif-split", "  split H along Cᵢ"),
    ("", "  Reif(the side of s*, P before pᵢ)"),
    ("", "  Reif(the side of t*, P after pᵢ)"),
)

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
        last, labels, ends = len(event.vertices) - 1, setting.labels.fork(), []
        for i in {0, last}:
            ends += copy_labels("path-label", opening, event.vertices[i], i, labels)
        doubled = f"{sub('p', 0)} to {sub('p', last)} each get" if last else f"{sub('p', 0)} gets"
        return Shown(
            "A shortest cycle that crosses the separator crosses P exactly once. So cut along P, "
            f"from the face s* to the face t*: {doubled} a copy on both banks. Such a cycle is now "
            "a path from one copy of a vertex, round the gap, to the other.",
            setting.marks + ends,
        )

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
                f"Only {middle} is left here, for cycles that cross P from {way}. Its path lies in "
                "the dark part."
            )
        else:
            caption = (
                f"Cycles that cross P from {way} at one of {sub('p', event.first)} to "
                f"{sub('p', event.last)} lie in the bold part. Try the middle one, {middle}, so "
                "that half remain on each side."
            )
        return Shown(caption, setting.marks + setting.region)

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
        setting.cycle = self.sheet.walk(role, opened, grows=True)

        p, cycle = sub("p", event.index), sub("C", event.index)
        start, end = "⁰¹" if entered.from_bank == LEFT else "¹⁰"
        outcome = (
            f"is infinitely long: it has to use an arc that is missing or infinite. So {cycle} is "
            "no candidate, but it still divides the rest."
            if event.length == math.inf
            else f"has length {in_brief(event.length)}. With the gap closed, it is the cycle "
            f"{cycle}. {self._verdict(event)}"
        )
        return Shown(
            f"The shortest path from {p}{start} to {p}{end} {outcome}",
            setting.marks + setting.region + setting.cycle,
            on_input=[Mark(role, "lines", [closed], grows=True)],
        )

    def _verdict(self, event: ev.CycleFound) -> str:
        if self.best is None:
            return "It is the first cycle found."
        if event.length == self.best:
            return "That only ties with the best so far."
        outcome = "beats" if event.length < self.best else "does not beat"
        return f"That {outcome} {in_brief(self.best)}."

    @shows(ev.ReifSplit)
    def reif_split(self, event: ev.ReifSplit, setting: Setting) -> Shown:
        opening, index = opening_of(setting), required(setting.entered, "a call of Reif").middle
        shared = set(event.s_edges) & set(event.t_edges)
        halves = [
            Mark(role, "lines", [opening.line(2 * edge) for edge in edges if edge not in shared])
            for role, edges in (("side-a", event.s_edges), ("side-b", event.t_edges))
        ]
        return Shown(
            f"The other paths need not cross {sub('C', index)} (Lemma 2). So vertices of P before "
            f"{sub('p', index)} search only the {count(len(event.s_edges), 'edge')} on the side of "
            f"s* (amber), and those after it the {len(event.t_edges):,} on the side of t* "
            "(purple).",
            setting.marks + self.terminals(setting, index) + setting.cycle + halves,
        )
