"""OFF and OBJ meshes. Mesh libraries would weld vertices and cut faces into triangles."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import networkx as nx
import numpy as np

from .._errors import InputError
from ._build import Edge, graph_of
from ._options import Options, notice
from ._surface import rotation_of, sides_of

OFF = re.compile(r"(?:\s*#.*\n)*\s*(?:ST)?C?N?OFF(?=[\s\d]|$)")
OBJ = re.compile(r"^v([ \t]+[-+.\deE]+){3}", re.MULTILINE)
_IGNORED = frozenset({"vt", "vn", "vp", "o", "g", "s", "mg", "mtllib", "usemtl", "usemap", "p"})
Point = tuple[float, ...]


def _lines(text: str) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(text.split("\n"), start=1):
        if words := line.partition("#")[0].split():
            yield number, words


def _point(words: Sequence[str], line: int) -> Point:
    try:
        point = tuple(map(float, words[:3]))
    except ValueError:
        point = ()
    if len(point) < 3 or not all(abs(x) < 1e150 for x in point):
        raise InputError(f"line {line} is not a vertex with three finite coordinates")
    return point


def _integers(words: Sequence[str], line: int) -> list[int]:
    if not all(re.fullmatch(r"-?[0-9]{1,18}", word) for word in words):
        raise InputError(f"line {line} should hold whole numbers")
    return list(map(int, words))


def parse_off(text: str, options: Options) -> nx.Graph:
    """Vertices are "0" to "n - 1", as in the file."""
    options.choose(1)
    header = OFF.match(text)
    start = header.end() if header else 0
    rows = list(_lines("\n" * text.count("\n", 0, start) + text[start:]))
    line, words = rows[0] if rows else (1, [])
    if len(words) not in (2, 3):
        raise InputError(f"line {line} should count the vertices and the faces of an OFF mesh")
    n, count, *_ = _integers(words, line)
    if min(n, count) < 0 or len(rows) != 1 + n + count:
        raise InputError(
            f"it announces {n:,} vertices and {count:,} faces, but has {len(rows) - 1:,} "
            f"lines of them"
        )
    faces = []
    for line, words in rows[1 + n :]:
        (size,) = _integers(words[:1], line)
        if not 2 <= size < len(words):
            raise InputError(f"line {line} is not a face, with its number of vertices first")
        faces.append((line, _integers(words[1 : size + 1], line)))  # a colour may follow
    return _mesh([_point(words, line) for line, words in rows[1 : 1 + n]], faces, [], 0, options)


def parse_obj(text: str, options: Options) -> nx.Graph:
    """Vertices are "1" to "n", as in the file."""
    options.choose(1)
    points: list[Point] = []
    found: dict[str, list[tuple[int, list[int]]]] = {"f": [], "l": []}
    for line, (word, *words) in _lines(text.replace("\\\n", " ")):
        if word == "v":
            points.append(_point(words, line))
        elif word in found and len(words) >= 2 + (word == "f"):
            numbers = _integers([corner.partition("/")[0] for corner in words], line)
            found[word].append((line, [n - 1 if n >= 0 else len(points) + n for n in numbers]))
        elif word not in _IGNORED:
            raise InputError(f"line {line} is not a vertex, a face or a line of an OBJ mesh")
    return _mesh(points, found["f"], found["l"], 1, options)


def _mesh(
    points: list[Point],
    numbered_faces: list[tuple[int, list[int]]],
    lines: list[tuple[int, list[int]]],
    first: int,
    options: Options,
) -> nx.Graph:
    for line, corners in numbered_faces + lines:
        if not 0 <= min(corners) <= max(corners) < len(points):
            raise InputError(f"line {line} names a vertex that is not among the {len(points):,}")
    faces = [corners for _, corners in numbered_faces]
    pairs = [pair for face in faces for pair in sides_of(face)]
    pairs += [pair for _, corners in lines for pair in pairwise(corners)]
    if not pairs:
        raise InputError("the mesh has no faces")
    if collapsed := sum(u == v for u, v in pairs):
        notice(f"{collapsed:,} sides of faces join a vertex to itself, and are left out")
    names = [str(first + vertex) for vertex in range(len(points))]
    attributes = ("length", "weight") if options.weight == "weight" else ("length",)
    edges: list[Edge] = [
        (names[u], names[v], dict.fromkeys(attributes, math.dist(points[u], points[v])))
        for u, v in dict.fromkeys((min(pair), max(pair)) for pair in pairs if pair[0] != pair[1])
    ]
    graph = graph_of(
        ((name, {"xyz": p}) for name, p in zip(names, points, strict=True)), edges, False
    )
    around = rotation_of(faces) if not lines else "it has lines that are no sides of faces"
    if isinstance(around, str):
        graph.graph["no_surface"] = around
    else:
        graph.graph["rotation"] = {names[u]: [names[v] for v in row] for u, row in around.items()}
    nx.set_node_attributes(graph, dict(zip(names, _from_above(points, faces), strict=False)), "pos")
    return graph


def _from_above(points: list[Point], faces: list[list[int]]) -> list[Point]:
    """The view along an axis from which no face is seen from behind, as with a terrain. Or none."""
    space = np.array(points)
    sides = np.array(
        [(n, *pair) for n, face in enumerate(faces) for pair in sides_of(face)]
    ).reshape(-1, 3)
    swept = np.cross(space[sides[:, 1]] - space[0], space[sides[:, 2]] - space[0])
    for axis, view in ((2, [0, 1]), (1, [2, 0]), (0, [1, 2])):
        area = np.bincount(sides[:, 0], swept[:, axis])
        if len(area) and ((area > 0).all() or (area < 0).all()):
            return list(map(tuple, (space[:, view] * (np.sign(area[0]), 1)).tolist()))
    return []
