"""Upload or draw a graph, solve it, play the run and save it."""

from __future__ import annotations

import argparse
import json
import re
import shlex
from pathlib import Path
from typing import Any, NoReturn

import networkx as nx
import numpy as np
import traitlets
from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from .. import api
from .._axes import AxesLike
from .._errors import InputError, NotPlanarError
from .._numbers import in_brief
from .._repairs import largest_component, planarize
from .._results import Cut, Cycle
from .._words import count, isolated, listed, vertices
from ..algorithms import METHODS
from ..draw import MOST_EDGES, Diagram, Labeller, Mark, Panel, Sheet, Target, figure, stage
from ..draw.panels import bridge_marks, cut_marks, cycle_marks
from ..graph import network_of
from ..io import File, Options, add_options, notices, options_in, read_files
from ..playback import Telling, storyboard
from ..trace import Recorder, Trace
from ..widgets import Editor, telling_json
from . import _canvas
from ._gestures import typed_weight

_COORDINATES = re.compile(r"\.co$|coord|node|vert|pos", re.IGNORECASE)
_PLAYED_UP_TO = 3000


def workbench(G: nx.Graph | None = None) -> DOMWidget:
    """Make a canvas on which to draw or upload a graph, solve it, play the run and save it.

    It takes uploads of up to 8 MB, in the formats of `planarviz.read`. Its buttons also keep the
    largest strong component, and make crossings into vertices.

    Parameters
    ----------
    G : networkx graph, default None
        The graph to start from. It is not changed. None starts with an empty canvas.

    Returns
    -------
    ipywidgets.DOMWidget
        The workbench, which a notebook shows, and which needs a running kernel. Its ``graph`` is a
        copy of the one on show, and its ``figure()`` draws that. After solving, ``result`` is the
        cut or the cycle and ``trace`` is the run. Until then both are None.

    Raises
    ------
    InputError
        If `G` is neither a networkx graph nor None, or if a weight is negative, NaN, no number, or
        missing on some arc.

    Examples
    --------
    >>> import planarviz as pv
    >>> from planarviz import course
    >>> bench = course.workbench(pv.gallery.two_towns())
    >>> bench
    <Workbench: 6 vertices and 10 arcs>
    >>> pv.minimum_cut(bench.graph).value
    5
    """
    if G is not None and not isinstance(G, nx.Graph):
        raise InputError(f"workbench needs a networkx graph, or nothing, not {type(G).__name__}")
    return Workbench(nx.DiGraph() if G is None else G)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"in the options: {message}")


class Workbench(Editor):
    _kind = "workbench"
    _run = traitlets.Unicode().tag(sync=True)

    def __init__(self, graph: nx.Graph) -> None:
        self._past: list[tuple[nx.Graph, bool]] = []
        self._files: list[File] = []
        self.result: Cut | Cycle | None = None
        self.trace: Trace | None = None
        self._answer, self._refusal = "", frozenset[frozenset[Any]]()
        drawn = _canvas.on_canvas(graph)
        self._graph, self._drawn = (graph.copy(), False) if drawn is None else (drawn, True)
        super().__init__()

    @property
    def graph(self) -> nx.Graph:
        return self._graph.copy()

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return figure(self._picture()[0], description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return f"<Workbench: {self._size()}>"

    def _snapshot(self) -> str:
        return json.dumps({"state": {**json.loads(self._state), "run": self._run}})

    def _size(self) -> str:
        links = count(self._graph.number_of_edges(), "arc" if self._graph.is_directed() else "edge")
        return f"{vertices(len(self._graph))} and {links}"

    def _go_to(self, graph: nx.Graph, drawn: bool) -> None:
        self._past.append((self._graph, self._drawn))
        self._graph, self._drawn = graph, drawn
        self._forget()

    def _forget(self) -> None:
        self.result = self.trace = None
        self._answer, self._run, self._refusal = "", "", frozenset()

    def _obey(self, message: dict[str, Any]) -> str:
        action = message["action"]
        if action == "save":
            return self._saving(str(message["name"]), self._save, bool(message.get("download")))
        if action == "solve":
            return self._solve(message["problem"], message["method"], bool(message["uTurns"]))
        if action == "read":
            if message["names"]:
                self._files = [
                    File(*pair)
                    for pair in zip(message["names"], map(bytes, message["buffers"]), strict=True)
                ]
            return self._read(message["options"])
        if action == "undo" and self._past:
            self._graph, self._drawn = self._past.pop()
            self._forget()
        elif action == "clear":
            self._go_to(nx.DiGraph(), drawn=True)
        elif action == "component":
            self._go_to(largest_component(self._graph), self._drawn)
        elif action == "planarize":
            self._go_to(graph := planarize(self._graph), self._drawn)
            return f"Planarizing {graph.graph['planarized']}."
        elif action != "undo":
            self._go_to(self._edited(message), drawn=True)
        return ""

    def _read(self, words: str) -> str:
        if not 1 <= len(self._files) <= 2:
            raise InputError("upload one file, or one with its table of coordinates")
        add_options(parser := _Parser(add_help=False))
        try:
            typed = shlex.split(words)
        except ValueError:
            raise InputError("a quote in the options is not closed") from None
        file, *second = sorted(self._files, key=lambda file: bool(_COORDINATES.search(file.name)))
        with notices() as remarks:
            graph = read_files(
                file, next(iter(second), None), Options(**options_in(parser.parse_args(typed)))
            )
        self._go_to(graph, drawn=False)
        return " ".join([f"Read {file.name}.", *(f"Note: {remark}." for remark in remarks)])

    def _edited(self, message: dict[str, Any]) -> nx.DiGraph:
        """Targets are the vertices, and then the arcs."""
        if not self._drawn:
            raise InputError("this graph is not one for the mouse; press Clear to draw your own")
        action, graph = message["action"], self._graph
        things = [*graph, *graph.edges]
        if not all(index in range(len(things)) for index in message["picked"]):
            raise InputError("that is no longer in the picture")
        picked = [things[index] for index in message["picked"]]
        if action == "vertex":
            x, y = message["point"]
            return _canvas.with_vertex(graph, (x, _canvas.HEIGHT - y), *picked)
        if action == "delete":
            graph = graph.copy()
            is_vertex = message["picked"][0] < len(graph)
            (graph.remove_nodes_from if is_vertex else graph.remove_edges_from)(picked)
            return graph
        u, v = picked if action == "arc" else picked[0]
        return _canvas.with_arc(graph, u, v, typed_weight(message["weight"]))

    def _solve(self, problem: str, method: str, u_turns: bool) -> str:
        self._forget()
        recorder, is_small = (
            Recorder(bootstrap=True),
            self._graph.number_of_edges() <= _PLAYED_UP_TO,
        )
        options: dict[str, Any] = {"method": method, "hooks": [recorder] if is_small else []}
        if len(self._graph) <= 12:  # or the base case would do it all, with nothing to watch
            options["small"] = 0
        try:
            if problem == "cut":
                self.result = api.minimum_cut(self._graph, **options)
            else:
                self.result = api.shortest_cycle(self._graph, u_turns=u_turns, **options)
        except NotPlanarError as error:
            self._refusal = frozenset(map(frozenset, error.kuratowski.edges))
            raise InputError(
                "the graph is not planar, as the red paths prove; try Planarize"
            ) from None
        self._answer = _in_words(self.result)
        if not is_small:
            return f"Runs are played for up to {_PLAYED_UP_TO:,} arcs."
        self.trace = recorder.trace
        self._run = telling_json(Telling(self.trace, storyboard(self.trace)))
        return ""

    def _save(self, name: str) -> None:
        if Path(name).suffix.lower() in (".csv", ".geojson") and self.result:
            self.result.save(name)
        elif self.trace is None:
            raise InputError("there is no run to save; press Solve")
        elif Path(name).suffix.lower() == ".json":
            self.trace.save(name)
        else:
            last = -1 if Path(name).suffix.lower() in (".png", ".svg") else None
            api.export(self.trace, name, step=last, progress=False)

    def _picture(self) -> tuple[Panel, list[Target]]:
        if not 0 < len(self._graph) + self._graph.number_of_edges() <= 2 * MOST_EDGES:
            words = (
                "Too large to draw" if self._graph else "Click to add a vertex, or upload a file"
            )
            return Panel(
                _canvas.SHEET,
                [Mark("piece-label", "text", [_canvas.SHEET.extent.mean(axis=0)], words)],
            ), []
        network = network_of(self._graph, "weight")
        if self._drawn:
            diagram, sheet = _canvas.diagram_of(network), _canvas.SHEET
        else:
            diagram = Diagram.of(network.snapshot(), faces_matter=False)
            sheet = Sheet.showing(diagram.drawing, width=640, height=420)
            sheet = sheet.filling(640, sheet.size[1])
        drawing, labels = diagram.drawing, Labeller(sheet, diagram.drawing.lines)
        marks, targets = diagram.marks(sheet, labels, weights=not self._drawn), diagram.targets()
        if self._drawn:
            del targets[len(self._graph) :]
            for dart in network.arc_dart.tolist():
                line, text = diagram.arc_line(sheet, dart), diagram.weight_text(dart)
                marks.append(labels.along("weight", text, line, only_right=True))
                # Two opposite arcs may be drawn as one line. Each then takes its own side of it.
                own = sheet.beside(diagram.drawing.line(dart), 0.7)
                own = own if diagram.weights[dart ^ 1] else line
                targets.append(Target(own, f"{diagram.arc_text(dart)}: weight {text}"))
        if isinstance(self.result, Cut):
            side = np.array([vertex in self.result.source_side for vertex in network.vertices])
            marks += cut_marks(diagram, sheet, side)
        elif self.result:
            dart_of = {network.arc(n): dart for n, dart in enumerate(network.arc_dart.tolist())}
            marks += cycle_marks(diagram, sheet, [dart_of[arc] for arc in self.result.arcs])
        ends = (
            frozenset(network.vertices[v] for v in pair) for pair in network.tail.reshape(-1, 2)
        )
        marks.append(
            Mark(
                "path",
                "lines",
                [
                    line
                    for line, pair in zip(drawing.lines, ends, strict=True)
                    if pair in self._refusal
                ],
            )
        )
        if self._refusal and network.positions is not None:
            marks += bridge_marks(diagram, sheet, labels)
        return Panel(sheet, marks), targets

    def _describe(self) -> dict[str, Any]:
        panel, targets = self._picture()
        return {
            "stage": stage(panel.sheet, panel.marks, targets, self._size()),
            "drawn": self._drawn,
            "canUndo": bool(self._past),
            "methods": METHODS,
            "answer": self._answer,
        }


def _in_words(result: Cut | Cycle | None) -> str:
    if result is None:
        return "There is no cycle."
    if isinstance(result, Cycle):
        tour = listed(list(map(isolated, [*result.vertices, result.vertices[0]])), " → ")
        return f"The shortest cycle has length {in_brief(result.length)}: {tour}."
    if not result.arcs:
        return (
            "The minimum cut is 0, as the graph is not strongly connected. Try Largest component."
        )
    arcs = listed([f"{isolated(u)} → {isolated(v)}" for u, v, *_ in result.arcs], limit=6)
    return f"The minimum cut weighs {in_brief(result.value)}: {arcs}."
