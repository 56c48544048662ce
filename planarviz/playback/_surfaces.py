"""The two methods for graphs on surfaces."""

from __future__ import annotations

import math
from itertools import cycle

from .. import trace as ev
from .._numbers import in_brief
from .._words import count, vertices
from ..draw import LOOP_ROLES, Mark
from ..draw.panels import walk_role
from ._fit import require
from ._problem import CYCLE, ProblemTeller
from ._teller import Listing, Setting, Shown, shows

_ALREADY_PLANE = "This graph has genus 0: it is plane already."


class _SurfaceTeller(ProblemTeller):
    steps: Listing
    how_it_crosses: str

    def main_listing(self) -> Listing:
        return (*CYCLE[:2], *self.steps, *CYCLE[-2:])

    @shows(ev.SurfaceCycleFound)
    def surface_cycle_found(self, event: ev.SurfaceCycleFound, setting: Setting) -> Shown:
        require(event.vertices, "names no vertex")
        marks = [*setting.marks, self.dots_at("path-vertex", event.vertices)]
        if event.what != "path":
            marks += setting.separator
        if event.path:
            marks += self.sheet.walk("path", self.drawing.walk(event.path))
        if event.walk:
            line = self.sheet.beside(self.drawing.walk(event.walk))
            marks += self.sheet.walk(walk_role(self.searched, event.walk), line, grows=True)
        return Shown(f"{self._task(event)} {_outcome(event)}", marks)

    def _task(self, event: ev.SurfaceCycleFound) -> str:
        first, last = self.name(event.vertices[0]), self.name(event.vertices[-1])
        if event.what == "path":
            return (
                f"Cutting along the red shortest path, from {first} to {last}, would open a face. "
                "So one MSSP gives the way round from each of its vertices to its copy."
            )
        if event.what == "fork":
            return (
                f"A cycle might pass the fork {first}, in red, and cross no path, so search from "
                "there."
            )
        return (
            f"FR-Dijkstra finds the way back from the head of the red arc between {first} and "
            f"{last}."
        )

    @shows(ev.RemainderSolved)
    def remainder_solved(self, event: ev.RemainderSolved, setting: Setting) -> Shown:
        rest = self.part(self.mask(event.edges), range(len(self.drawing.points)), "active")
        return Shown(
            f"Any other cycle lies in a plane graph of {vertices(event.vertices)}. The paper's "
            "algorithm for the plane solves that, here in one step.",
            rest + [mark for mark in setting.separator if mark.role in LOOP_ROLES],
        )

    def where_found(self, event: ev.Finished) -> str:
        places = {"crossing": f" It {self.how_it_crosses}.", "piece": " It lies in the plane part."}
        return places.get(event.found_by, "")


def _outcome(event: ev.SurfaceCycleFound) -> str:
    if not event.walk or event.length == math.inf:
        return "There is no better cycle." if event.what == "fork" else "No cycle goes that way."
    return f"The best such cycle, in blue, has length {in_brief(event.length)}."


class LoopsTeller(_SurfaceTeller):
    steps = (
        ("loops", "  find a greedy system of 2g loops"),
        ("surface-cycle", "  seek the best cycle across each path, and through each fork"),
        ("remainder", "  cut along the loops, and solve the plane graph"),
    )
    how_it_crosses = "crosses a loop's path, or passes a fork"

    @shows(ev.LoopsFound)
    def loops_found(self, event: ev.LoopsFound, setting: Setting) -> Shown:
        require(all(event.loops), "has an empty loop")
        setting.separator = []
        for number, (role, loop) in enumerate(zip(cycle(LOOP_ROLES), event.loops)):
            line = self.sheet.beside(self.drawing.walk(loop), lane=number % 3 - 1)
            setting.separator.append(Mark(role, "lines", [line], grows=True))
        caption = (
            f"The surface has genus {len(event.loops) // 2}, so {len(event.loops)} loops from "
            f"{self.name(event.root)} cut it flat. Each is two shortest paths and an edge. A cycle "
            "crosses one of those paths, passes a fork, or stays in the flat part."
        )
        return Shown(
            caption if event.loops else _ALREADY_PLANE,
            [*setting.marks, *setting.separator, self.dots_at("root", [event.root])],
        )


class PlanarizingTeller(_SurfaceTeller):
    steps = (
        ("planarize", "  R ← few edges without which G is plane"),
        ("surface-cycle", "  for each arc uv of R: FR-Dijkstra from v to u"),
        ("remainder", "  solve the plane graph G − R"),
    )
    how_it_crosses = "uses a removed edge"

    @shows(ev.PlanarizingSetFound)
    def planarizing_set_found(self, event: ev.PlanarizingSetFound, setting: Setting) -> Shown:
        setting.separator = [self.lines_of("side-a", event.edges)]
        caption = (
            f"The surface has genus {event.genus}, but without the "
            f"{count(len(event.edges), 'edge')} in amber the graph is plane. MSSP finds the "
            "distances between their ends in that plane part."
        )
        return Shown(caption if event.genus else _ALREADY_PLANE, setting.marks + setting.separator)
