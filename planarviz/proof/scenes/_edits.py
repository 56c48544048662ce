"""Edits of a scene, by the numbers of its vertices, darts and faces. `Scene` has them by name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..._errors import InputError
from ..._numbers import Number
from ..._words import count
from ...draw.geometry import distances_along
from ...graph import Floats, Ints, checked, ints
from ._bench import SceneCore
from ._content import PUNCHED, Content, Point


def reweighed(scene: SceneCore, weights: Mapping[int, Number]) -> SceneCore:
    """With new weights for some darts."""
    edges = list(scene.content.edges)
    for dart, weight in weights.items():
        new, (there, back) = checked(weight, scene.plane.ends_of(dart)), edges[dart >> 1].weights
        both = (there, new) if dart & 1 else (new, back)
        edges[dart >> 1] = replace(edges[dart >> 1], weights=both)
    return SceneCore(replace(scene.content, edges=tuple(edges)), scene)


def vertex_moved(scene: SceneCore, vertex: int, drawn: Sequence[float] | Floats) -> SceneCore:
    """With a vertex at another point of the scene's drawing."""
    return vertex_placed(scene, vertex, scene.bench.shape.own_point(drawn))


def vertex_placed(scene: SceneCore, vertex: int, point: Point) -> SceneCore:
    """The same, in the content's own units. The bends of an edge follow, the nearest the most."""
    shape, vertices, edges = scene.bench.shape, list(scene.content.vertices), [*scene.content.edges]
    vertices[vertex] = replace(vertices[vertex], point=point)
    shift = np.subtract(point, shape.points[vertex])
    for edge in set((shape.embedding.darts_at(vertex) >> 1).tolist()):
        if edges[edge].bends:
            along = distances_along(shape.courses[edge])
            at_start, at_end = shape.tail[2 * edge : 2 * edge + 2] == vertex
            share = np.interp(along[1:-1], along[[0, -1]], [float(at_start), float(at_end)])
            bends = np.array(edges[edge].bends) + np.outer(share, shift)
            edges[edge] = replace(edges[edge], bends=tuple((x, y) for x, y in bends.tolist()))
    return SceneCore(replace(scene.content, vertices=tuple(vertices), edges=tuple(edges)), scene)


def hole_toggled(scene: SceneCore, face: int) -> SceneCore:
    """With a hole punched in a face, or filled if one was there."""
    punched = scene.bench.punched
    if face in punched:
        return SceneCore(_with_holes(scene, [f for f in punched if f != face]), scene)
    _require_room_for_hole(scene, face)
    return SceneCore(_with_holes(scene, [*punched, face]), scene)


def hole_moved(scene: SceneCore, face: int, to_face: int) -> SceneCore:
    punched = scene.bench.punched
    if face not in punched:
        raise InputError("no hole was punched in the face that it should leave")
    if to_face != face:
        if to_face in punched:
            raise InputError("that face has a hole already")
        _require_room_for_hole(scene, to_face)
    return SceneCore(_with_holes(scene, [to_face if f == face else f for f in punched]), scene)


def _require_room_for_hole(scene: SceneCore, face: int) -> None:
    if face == scene.plane.outer_face:
        raise InputError("the outside is no place for a hole")
    if len({scene.content.edges[edge].piece for edge in scene.bench.shape.edges_round(face)}) > 1:
        raise InputError("that face lies between two pieces, so it is part of a hole already")


def _with_holes(scene: SceneCore, faces: Sequence[int]) -> Content:
    shape = scene.bench.shape
    holes = tuple(map(shape.names_round, faces))
    corners = (
        int(shape.embedding.boundary(face)[0])
        for face, hole in zip(faces, holes, strict=True)
        if len(set(shape.faces_with(hole)) - {scene.plane.outer_face}) > 1
    )
    return replace(scene.content, holes=holes, hole_corners=tuple(corners))


def painted(
    scene: SceneCore, faces: Iterable[int] = (), edges: Iterable[int] = (), piece: int | None = None
) -> SceneCore:
    """With some edges, and those round some faces, in a piece of the division or in a new one.

    A punched hole stays when faces beside it are painted, and is then a hole in their piece. It is
    filled when it is painted itself, or one of its edges is. A piece is connected, so edges of one
    colour that do not touch are separate pieces, until a later stroke joins them.
    """
    bench, faces, chosen = scene.bench, set(faces), set(edges)
    if not faces and not chosen:
        raise InputError("there is nothing to paint: give a face or an edge")
    if scene.plane.outer_face in faces:
        raise InputError("the outside belongs to no piece; paint the faces or the edges within")
    rims = {face: set(bench.shape.edges_round(face).tolist()) for face in (*faces, *bench.punched)}
    filled = {face for face in bench.punched if face in faces or rims[face] & chosen}
    brushed = chosen.union(*(rims[face] for face in faces))

    colour = ints([edge.piece for edge in scene.content.edges])
    own = np.flatnonzero(bench.piece_of_edge == piece).tolist()
    dissolved = set()
    if own and bench.labels[own[0]] == PUNCHED:  # That island grows, and is a plain piece now.
        dissolved = {face for face in bench.punched if rims[face] <= set(own)}
        brushed, own = brushed.union(own), []
    others = set(np.delete(colour, sorted(brushed)).tolist())
    colour[sorted(brushed)] = colour[own[0]] if own else min(set(range(len(colour))) - others)

    content = _with_holes(scene, [f for f in bench.punched if f not in filled | dissolved])
    recoloured = (
        edge if edge.piece == new else replace(edge, piece=new)
        for edge, new in zip(content.edges, colour.tolist(), strict=True)
    )
    result = SceneCore(replace(content, edges=tuple(recoloured)), scene)
    remarks = _on_pieces(scene, result, ints(sorted(brushed)), ints(own))
    if filled:
        remarks.insert(0, f"The paint filled {count(len(filled), 'punched hole')}.")
    result.remark = " ".join([*remarks, result.remark]).strip()
    return result


def _on_pieces(before: SceneCore, after: SceneCore, brushed: Ints, own: Ints) -> list[str]:
    """What a stroke did besides the obvious. `own` are the edges of the piece that it extends."""
    old, new, remarks = before.bench.piece_of_edge, after.bench.piece_of_edge, []
    painted_edges = brushed[after.bench.labels[brushed] != PUNCHED]
    stroke = set(new[painted_edges].tolist())
    if len(own) and stroke - {new[own[0]]}:
        remarks.append(
            "A piece must be connected, so the paint that does not touch it is a piece of its own."
        )
    elif len(stroke) > 1:
        remarks.append(f"A piece must be connected, so the paint makes {len(stroke)} pieces.")
    for piece in np.unique(old[painted_edges]).tolist():
        if (parts := len(set(new[old == piece].tolist()) - stroke)) > 1:
            remarks.append(f"Another piece fell apart, and its {parts} parts are now pieces.")
    return remarks
