"""Single pictures of the building blocks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...algorithms import Separator
from ...graph import LEFT, RIGHT, Graph, Route, Tree, sides
from .._diagram import Diagram, sheet_for
from .._labels import Labeller
from .._marks import Mark, Sheet, dots, shading
from .._panel import Panel
from ..geometry import Drawing, Opening, point_along
from ._answers import cycle_marks
from ._separators import (
    SeparatorShape,
    closing_line,
    copy_labels,
    incision_marks,
    moving,
    separator_marks,
    side_label,
    walk_role,
)

Darts = Sequence[int]


def plane_panel(
    diagram: Diagram,
    path: Darts | None = None,
    cycle: Darts | None = None,
    best: Darts | None = None,
    title: str = "",
    bold: Darts = (),
) -> Panel:
    sheet, drawing = sheet_for(diagram), diagram.drawing
    labels = Labeller(sheet, drawing.lines)
    marks = cycle_marks(diagram, sheet, best) if best else []
    if path:
        shared = {dart >> 1 for dart in best or ()}
        lines = [
            sheet.beside(drawing.line(d), 1.8) if d >> 1 in shared else diagram.arc_line(sheet, d)
            for d in path
        ]
        marks += sheet.arrows("path", lines, at=0.64)
    if cycle:
        line = sheet.beside(drawing.walk(cycle))
        marks += sheet.walk("candidate", line)
        labels.avoid([line])
    marks += sheet.arrows("branch", [diagram.arc_line(sheet, dart) for dart in bold], at=0.64)
    labelled = diagram.primal is not None and bool(path or best)
    marks = diagram.marks(sheet, labels, weights=not labelled) + marks
    for role, darts in (("path-label", path), ("best-label", best)):
        marks += crossing_labels(diagram, sheet, role, darts or (), labels)
    return Panel(sheet, marks, title)


def crossing_labels(
    dual: Diagram, sheet: Sheet, role: str, darts: Darts, labels: Labeller
) -> list[Mark]:
    """The lengths of dual darts, each where it crosses its edge."""
    if dual.primal is None or not dual.is_named(sheet):
        return []
    crossings = [point_along(dual.primal.drawing.line(dart), 0.5)[0] for dart in darts]
    return [
        labels.beside(role, dual.weight_text(d), at) for d, at in zip(darts, crossings, strict=True)
    ]


def separator_panel(diagram: Diagram, tree: Tree, separator: Separator, best: Darts) -> Panel:
    sheet, drawing = sheet_for(diagram), diagram.drawing
    ends = separator.triangulation.corner[[separator.closing, separator.closing ^ 1]].tolist()
    closing = [] if separator.is_chord else ends[:1]
    chord = ends if separator.is_chord else []
    shape = SeparatorShape(
        separator.start, separator.path.tolist(), separator.other_path.tolist(), closing, chord
    )
    everything = np.ones(len(drawing.lines), dtype=bool)
    labels = Labeller(sheet, drawing.lines)
    marks = diagram.marks(sheet, labels)
    branches = set(tree.darts.tolist()) - {*shape.path, *shape.other_path}
    marks += sheet.arrows(
        "branch", [diagram.arc_line(sheet, dart) for dart in sorted(branches)], at=0.64
    )
    marks += cycle_marks(diagram, sheet, best)
    clear = 6 if diagram.has_discs(sheet) else 0
    marks += separator_marks(drawing, everything, shape, sheet, labels, clear)
    if tree.root != separator.start:
        marks.append(labels.beside("label", "root", drawing.points[tree.root], clear=clear))

    arms = [
        drawing.line(dart) for dart in SeparatorShape(0, shape.path, shape.other_path, [], []).walk
    ]
    ring = np.vstack([*arms, closing_line(drawing, everything, shape)])
    marks += [shading("side-a-area", sheet, [ring]), shading("side-b-area", sheet, [ring[::-1]])]
    masks = sides(separator.triangulation.embedding, separator.cycle)
    for name, own in zip("AB", (masks[0] & ~masks[1], masks[1] & ~masks[0]), strict=True):
        if lines := [line for line, mine in zip(drawing.lines, own, strict=False) if mine]:
            marks.append(side_label(name, lines, labels))
    title = "Faces on side A: {:,}. On side B: {:,}".format(*separator.faces)
    return Panel(sheet, marks, title + ". The chord cuts one more in two" * separator.is_chord)


class IncisionView:
    """One graph and one route, closed or opened, in the same frame."""

    def __init__(self, diagram: Diagram, route: Route) -> None:
        self.diagram, self._route = diagram, route
        self.sheet = sheet_for(diagram, padding=42)
        everything = np.ones(len(diagram.drawing.lines), dtype=bool)
        banks = route.leaving(LEFT).tolist(), route.leaving(RIGHT).tolist()
        path, corners = route.path.tolist(), (route.start, route.end)
        self.opening = Opening(
            diagram.drawing, everything, path, corners, banks, 1.3 * self.sheet.gap_width
        )

    def drawing_of(self, opened: Graph) -> Drawing:
        assert opened.origin is not None
        whole = len(self.diagram.names)
        vertices = enumerate(opened.origin.vertices.tolist())
        points = np.array(
            [self.opening.point(v, RIGHT if i >= whole else LEFT) for i, v in vertices]
        )
        return Drawing(
            opened.embedding,
            points,
            [self.opening.line(d) for d in opened.origin.darts[::2].tolist()],
        )

    def closed(self, cycles: Sequence[Darts] = (), title: str = "", directed: bool = True) -> Panel:
        """P with its two faces, and cycles that may cross it.

        Unless `directed`, the edges have no arrows, and a cycle may run along them either way.
        """
        diagram = self.diagram if directed else replace(self.diagram, directed=False)
        sheet, drawing, opening = self.sheet, self.diagram.drawing, self.opening
        lines = [sheet.beside(drawing.walk(cycle)) for cycle in cycles]
        labels = Labeller(sheet, [*drawing.lines, *lines])
        marks = diagram.marks(sheet, labels, weights=False)
        marks += sheet.arrows(
            "path", [diagram.arc_line(sheet, dart) for dart in self._route.path], at=0.64
        )
        ends = drawing.points[self._route.vertices[[0, -1]]]
        tips = ends + 1.3 * (opening.tips - ends)
        marks.append(Mark("other-path", "lines", list(np.stack([ends, tips], axis=1))))
        marks += [
            labels.beside("path-label", name, tip, maths=True, clear=-2)
            for name, tip in zip(("s^*", "t^*"), tips, strict=True)
        ]
        for cycle, line in zip(cycles, lines, strict=True):
            marks += sheet.walk(walk_role(self.diagram, cycle) if directed else "candidate", line)
        return Panel(sheet, marks, title)

    def opened(self, paths: Mapping[int, Darts], title: str = "") -> Panel:
        """`paths` gives P_i for some i, with darts on the right bank written ~d."""
        sheet, opening, diagram = self.sheet, self.opening, self.diagram
        on_path = self._route.vertices.tolist()
        edges = [
            e for e in range(len(diagram.drawing.lines)) if e not in set(self._route.path >> 1)
        ]
        # Where paths share an edge, those nearer to s* keep to its side.
        step = 1.5 if not paths or opening.bank_of(paths[min(paths)][0]) == LEFT else -1.5
        ranks = {i: rank for rank, i in enumerate(sorted(paths))}
        lanes = {
            i: step * (k - (len(paths) - 1) / 2) if len(paths) > 1 else 1 for i, k in ranks.items()
        }
        walks = {i: sheet.beside(opening.walk(darts), lanes[i]) for i, darts in paths.items()}
        labels = Labeller(sheet, [opening.line(2 * edge) for edge in edges])
        labels.avoid(walks.values())
        one_way = [opening.line(d) for d in diagram.one_way_darts(sheet) if d >> 1 in edges]
        marks = [moving("graph", opening, edges), sheet.heads("graph", one_way)]
        marks.append(dots("vertex", np.delete(diagram.drawing.points, on_path, axis=0)))
        marks += incision_marks(opening, self._route.path.tolist(), on_path, labels)
        for i in range(len(on_path)) if len(on_path) <= 12 else paths:
            marks += copy_labels(
                "candidate-label" if i in paths else "path-label", opening, on_path[i], i, labels
            )
        for i, line in walks.items():
            role = ("candidate", "second-candidate", "third-candidate")[ranks[i] % 3]
            marks += sheet.walk(walk_role(diagram, paths[i], role), line, grows=True)
            marks.append(
                dots("terminal", [opening.point(on_path[i], bank) for bank in (LEFT, RIGHT)])
            )
            marks.append(labels.along(f"{role}-label", f"P_{{{i}}}", line[:2], maths=True))
        return Panel(sheet, marks + diagram.credit_marks(sheet), title)
