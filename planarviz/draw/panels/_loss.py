"""The picture of the step at which a run lost its shortest cycle."""

from __future__ import annotations

from ...algorithms.mnnw import Loss
from ...trace import Snapshot
from .._diagram import Diagram, sheet_for
from .._holes import holes
from .._labels import Labeller
from .._legend import legend, with_room_below
from .._marks import rings, shading
from .._panel import Panel
from ..geometry import Strands, joined

_KEY = {
    "path": "P",
    "candidate": "Cᵢ",
    "cycle": "C, the shortest cycle",
    "witness": "parted from C",
    "foreign-hole": "foreign hole",
}
_KEY_WIDTH = 440


def loss_panel(graph: Snapshot, in_dual: bool, loss: Loss) -> Panel:
    has_faces = graph.rotation is not None  # a surface is drawn flat, with crossings
    diagram = Diagram.of(graph, faces_matter=has_faces)
    diagram = diagram.dual if in_dual else diagram
    sheet, drawing = sheet_for(diagram), diagram.drawing
    sheet = with_room_below(sheet.filling(max(sheet.size[0], _KEY_WIDTH), sheet.size[1]), 1)
    strands, labels = Strands(drawing, sheet), Labeller(sheet, drawing.lines)
    rims = {frozenset(rim.tolist()): rim.tolist() for rim in loss.holes} if has_faces else {}
    marks = holes(sheet, map(drawing.walk, rims.values()))
    marks += [shading("foreign-hole", sheet, [drawing.walk(rim)]) for rim in rims.values()]
    walks = ("path", loss.path, 1), ("candidate", loss.candidate, -1), ("cycle", loss.cycle, 1)
    for role, darts, side in walks:
        if len(darts):
            line = joined(strands.lay(darts.tolist(), side))
            labels.avoid([line])
            marks += sheet.walk(role, line)
    marks.append(rings(sheet, drawing.points[loss.lost], radius=12))
    shown = {mark.role for mark in marks if len(mark.parts)}
    marks += legend(sheet, 0, {role: text for role, text in _KEY.items() if role in shown})
    marks = diagram.marks(sheet, labels, weights=diagram.has_discs(sheet)) + marks
    if len(loss.candidate):
        p_i = drawing.points[drawing.embedding.tail[loss.candidate[0]]]
        marks.append(labels.beside("candidate-label", "p_i", p_i, maths=True, clear=6))
    return Panel(sheet, marks, "The step that loses C")
