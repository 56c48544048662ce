"""The two methods for graphs on surfaces."""

from __future__ import annotations

import math
from itertools import cycle

from .. import trace as ev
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
        marks = self.with_names(marks, [event.vertices[0], event.vertices[-1]])
        if not event.walk or event.length == math.inf:
            outcome = (
                "There is no better one." if event.what == "fork" else "No cycle goes that way."
            )
            return Shown(f"{self._task(event)} {outcome}", marks)
        length = self.lengths.sum_along(event.walk, event.length)
        return Shown(f"{self._task(event)} The best one, in blue, has length {length}.", marks)

    def _task(self, event: ev.SurfaceCycleFound) -> str:
        first, last = self.name(event.vertices[0]), self.name(event.vertices[-1])
        if event.what == "path":
            return (
                f"We seek the cycles that cross the red shortest path from {first} to {last}. "
                "Cutting along it opens a face, so one run of MSSP finds the way round from each "
                "of its vertices to that vertex's copy."
            )
        if event.what == "fork":
            return (
                f"A cycle might pass through {first}, the red vertex where the loops fork, and "
                "cross none of their paths. So we search for one from there."
            )
        return (
            f"We seek the cycles that use the red arc between {first} and {last}. FR-Dijkstra "
            "looks for the shortest way back from its head to its tail."
        )

    @shows(ev.RemainderSolved)
    def remainder_solved(self, event: ev.RemainderSolved, setting: Setting) -> Shown:
        rest = self.part(self.mask(event.edges), range(len(self.drawing.points)), "active")
        return Shown(
            f"Every cycle that is left lies in a plane graph of {vertices(event.vertices)}. The "
            "algorithm for the plane solves that graph, and is shown here as one step.",
            rest + [mark for mark in setting.separator if mark.role in LOOP_ROLES],
        )

    def where_found(self, event: ev.Finished) -> str:
        places = {"crossing": f" It {self.how_it_crosses}.", "piece": " It lies in the plane part."}
        return places.get(event.found_by, "")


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
            self.with_names(
                [*setting.marks, *setting.separator, self.dots_at("root", [event.root])],
                [event.root],
            ),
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
