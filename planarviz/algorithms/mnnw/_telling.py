"""The events that spell out what lies beneath an incision. Only a run with a hook comes here."""

from __future__ import annotations

from collections.abc import Iterable

from ... import trace as ev
from ...graph import Graph, Ints, ints
from ...structures import DdgEdge, Path, ddg_edges_in
from .._audience import first_darts
from .._run import Run
from .._version import Version
from ._fingers import Beneath, Finger, RealSubpiece

Groups = tuple[tuple[int, ...], ...]


def subpiece_fields(graph: Graph, beneath: Beneath) -> dict[str, object]:
    """Those of `DenseIncised` that say how P parts the pieces."""
    subpieces = beneath.subpieces
    foreign = [(n, each.rim(hole)) for n, each in enumerate(subpieces) for hole in each.foreign]
    along = {dart >> 1 for dart in beneath.incision.path.darts().tolist()}
    return {
        "subpieces": tuple(_edges(graph, each, along) for each in subpieces),
        "piece_of": tuple(each.piece for each in subpieces),
        "foreign_holes": _walks(graph, (rim for _, rim in foreign)),
        "foreign_to": tuple(number for number, _ in foreign),
        "cut_open": tuple(sorted(beneath.incision.opened)),
    }


def tell_fingers(run: Run, graph: Graph, beneath: Beneath, i: int, path: Path) -> None:
    """For each DDG edge of C_i in turn: its way through the cover, if any, and its fingers."""
    for number, ddg_edge in enumerate(ddg_edges_in(path)):
        subpiece = beneath.subpiece_of(ddg_edge)
        if subpiece is None or subpiece not in beneath.subpieces:
            continue
        place = {"index": i, "ddg_edge": number, "subpiece": beneath.subpieces.index(subpiece)}
        if subpiece.foreign and run.version is Version.PAPER:
            run.tell(ev.PathLifted, **place, **_lift_fields(graph, subpiece, ddg_edge))
        for finger in beneath.fingers_of(ddg_edge):
            run.tell(ev.FingerFound, **place, **_finger_fields(graph, subpiece, finger))


def _lift_fields(graph: Graph, subpiece: RealSubpiece, ddg_edge: DdgEdge) -> dict[str, object]:
    """The label is that of the cover's own vertex, at which the search for this edge ended."""
    trail, holes = ddg_edge.trail, subpiece.foreign
    first, last = trail.ends()
    size = len(subpiece.holes.dense.piece.vertices)
    label = first // size ^ last // size
    return {
        "path": graph.original_darts(ints(trail.darts())),
        "holes": _walks(graph, map(subpiece.rim, holes)),
        "seams": tuple(_crossed(graph, subpiece.seam(hole)) for hole in holes),
        "label": tuple(label >> bit & 1 for bit in range(len(holes))),
    }


def _finger_fields(graph: Graph, subpiece: RealSubpiece, finger: Finger) -> dict[str, object]:
    enclosed = [hole for hole, winding in enumerate(finger.windings) if winding]
    return {
        "finger": graph.original_darts(ints(finger.darts)),
        "base": graph.original_darts(ints(finger.base)),
        "holes": _walks(graph, map(subpiece.rim, enclosed)),
        "windings": tuple(finger.windings[hole] for hole in enclosed),
    }


def _walks(graph: Graph, walks: Iterable[Ints]) -> Groups:
    return tuple(tuple(graph.original_darts(walk).tolist()) for walk in walks)


def _crossed(graph: Graph, darts: Ints) -> tuple[int, ...]:
    """Of a merged edge, a seam crosses just one real edge: the same one in both directions."""
    return tuple((first_darts(graph, darts & ~1) ^ darts & 1).tolist())


def _edges(graph: Graph, subpiece: RealSubpiece, along: set[int]) -> tuple[int, ...]:
    """An edge `along` P is written ~e if the subpiece has its copy on the right bank."""
    part = subpiece.part
    darts = part.darts[::2]
    tails = part.vertices[part.graph.embedding.tail[::2]]
    on_right = [d >> 1 in along and v < 0 for d, v in zip(darts.tolist(), tails, strict=True)]
    named = ints([~d if right else d for d, right in zip(darts.tolist(), on_right, strict=True)])
    return tuple(sorted((graph.original_darts(named) >> 1).tolist()))
