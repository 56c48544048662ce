"""The scenes and the captions of the two methods for surfaces."""

from __future__ import annotations

from itertools import cycle

from .. import trace as ev
from .._numbers import in_brief
from .._words import count, vertices
from ..draw import LOOP_ROLES, Mark, dots
from ..draw.panels import walk_role
from ._captions import Captions
from ._scenes import Scenes, Setting


class SurfaceScenes(Scenes):
    def _scene(self, event: ev.Event, setting: Setting) -> list[Mark]:
        drawing, sheet = self._drawing, self.sheet
        match event:
            case ev.LoopsFound():
                setting.separator = [
                    Mark(
                        role, "lines", [sheet.beside(drawing.walk(walk), lane % 3 - 1)], grows=True
                    )
                    for lane, (role, walk) in enumerate(zip(cycle(LOOP_ROLES), event.loops))
                ]
                return [
                    *setting.marks,
                    *setting.separator,
                    dots("root", drawing.points[[event.root]]),
                ]
            case ev.PlanarizingSetFound():
                setting.separator = [
                    Mark("side-a", "lines", [drawing.lines[e] for e in event.edges])
                ]
                return setting.marks + setting.separator
            case ev.SurfaceCycleFound():
                marks = [*setting.marks, dots("path-vertex", drawing.points[list(event.vertices)])]
                marks += setting.separator * (event.what != "path")
                marks += sheet.walk("path", drawing.walk(event.path)) if event.path else []
                if event.walk:
                    line = sheet.beside(drawing.walk(event.walk))
                    marks += sheet.walk(walk_role(self._searched, event.walk), line, grows=True)
                return marks
            case ev.RemainderSolved():
                rest = self._part(self._mask(event.edges), range(len(drawing.points)), "active")
                return rest + [mark for mark in setting.separator if mark.role in LOOP_ROLES]
        return super()._scene(event, setting)


class SurfaceCaptions(Captions):
    def _caption(self, event: ev.Event) -> str:
        match event:
            case ev.LoopsFound(loops=()) | ev.PlanarizingSetFound(genus=0):
                return "This graph has genus 0: it is plane already."
            case ev.LoopsFound():
                return (
                    f"The surface has genus {len(event.loops) // 2}, so {len(event.loops)} "
                    f"loops from "
                    f"{self._name(event.root)} cut it flat. Each is two shortest paths and "
                    f"an edge. "
                    "A cycle crosses one of those paths, passes a fork, or stays in the flat part."
                )
            case ev.PlanarizingSetFound():
                return (
                    f"The surface has genus {event.genus}, but without the "
                    f"{count(len(event.edges), 'edge')} "
                    "in amber the graph is plane. MSSP finds the distances between their ends in "
                    "that plane part."
                )
            case ev.SurfaceCycleFound():
                return f"{self._task(event)} {self._outcome(event)}"
            case ev.RemainderSolved():
                return (
                    f"Any other cycle lies in a plane graph of {vertices(event.vertices)}. The "
                    "paper's algorithm for the plane solves that, here in one step."
                )
        return super()._caption(event)

    def _where_found(self, event: ev.Finished) -> str:
        crossing = (
            "crosses a loop's path, or passes a fork"
            if event.method == "loops"
            else "uses a removed edge"
        )
        return {"crossing": f" It {crossing}.", "piece": " It lies in the plane part."}.get(
            event.found_by, ""
        )

    def _task(self, event: ev.SurfaceCycleFound) -> str:
        first, last = self._name(event.vertices[0]), self._name(event.vertices[-1])
        if event.what == "path":
            return (
                f"Cutting along the red shortest path, from {first} to {last}, would open a "
                "face. So one MSSP gives the way round from each of its vertices to its copy."
            )
        if event.what == "fork":
            return (
                f"A cycle might pass the fork {first}, in red, and cross no path, so search "
                f"from there."
            )
        return (
            f"FR-Dijkstra finds the way back from the head of the red arc between {first} and "
            f"{last}."
        )

    def _outcome(self, event: ev.SurfaceCycleFound) -> str:
        if not event.walk or event.length == float("inf"):
            return (
                "There is no better cycle." if event.what == "fork" else "No cycle goes that way."
            )
        return f"The best such cycle, in blue, has length {in_brief(event.length)}."
