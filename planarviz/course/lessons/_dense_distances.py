"""Lesson 4c: the dense distance graph, and its Monge blocks."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from itertools import combinations, groupby
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget

from ... import parts, structures
from ..._numbers import total
from ..._words import count, listed
from ...api import play
from ...draw import Mark, Panel, Sheet, Steps, dots
from ...draw.panels import cells, dense_piece_marks, matrix_panel, outline
from .._dense import row_names
from .._material import Prediction, exercise, prediction, story
from .._town import BOROUGHS, MIDDLE, town
from .._verdict import Verdict


def _bows(piece: int, pairs: Iterable[tuple[int, int]] | None = None) -> Mark:
    """Some DDG edges of a piece, or all. An edge and its reverse share one line."""
    pairs = pairs or combinations(town().core.piece(piece).vertices, 2)
    lines = [town().bow(piece, *pair) for pair in pairs]
    return Mark(f"piece-{piece}-dense", "lines", lines, grows=True)


@story("dense edges")
def _dense_edges() -> DOMWidget:
    here, steps = town(), Steps()
    middle, lengths = here.core.piece(MIDDLE), here.core.matrix(MIDDLE)
    a, z = map(here.plane.vertex, "az")
    row, column = middle.vertices.index(a), middle.vertices.index(z)
    darts, length = middle.path(row, column), lengths[row][column]
    path, bow = here.course_of(darts), here.bow(MIDDLE, a, z)
    steps.add(
        "Take two boundary vertices of the middle borough, a and z. If we keep to that borough, "
        f"the shortest path from one to the other has length {length}.",
        here.panel(
            *here.streets(),
            *here.vertices(),
            *here.sheet.walk("street-path", path, grows=True),
            *here.weights(darts, here.labeller()),
        ),
    )
    faint, corners = here.streets(faint=True), here.vertices(inner=False)
    steps.add(
        f"Replace the path by one edge of length {length}, from a to z. This is a DDG edge. The "
        "grey path, for which it stands, is said to lie beneath it.",
        here.panel(
            *faint,
            *corners,
            Mark("former", "lines", [path]),
            Mark("bowed-edge", "lines", [bow], before=[path]),
            here.sheet.heads("bowed-edge", [bow]),
            here.labeller().along("distance", str(length), bow),
        ),
    )
    others = [v for v in middle.vertices if v != a]
    written = [
        here.beyond("distance", str(lengths[row][j]), vertex, 31)
        for j, vertex in enumerate(middle.vertices)
        if vertex != a
    ]
    steps.add(
        f"Do the same from a to each of the other {len(others)} boundary vertices. The blue "
        "numbers are the lengths. One tree of MSSP gives them all.",
        here.panel(*faint, *corners, _bows(MIDDLE, [(a, v) for v in others]), *written),
    )
    bows = list(map(_bows, range(len(BOROUGHS))))
    steps.add(
        f"Do it from every boundary vertex. That makes {len(middle.vertices)} × {len(others)} = "
        f"{middle.entries} DDG edges. Each line here stands for two, one in each direction.",
        here.panel(*faint, *corners, bows[MIDDLE]),
    )
    steps.add(
        "The north and the south get their own DDG edges, for the paths within them. So two "
        "vertices that share two pieces are joined once for each.",
        here.panel(*faint, *corners, *bows),
    )
    steps.add(
        f"Now forget the streets. What is left is the dense distance graph, with "
        f"{len(here.dense.vertices)} vertices in place of {len(here.graph)}, and "
        f"{here.dense.entries} DDG edges.",
        here.panel(*corners, *bows),
    )
    return play(steps)


@prediction("roadworks")
def _roadworks() -> Prediction:
    here = town()
    slowed, labels = here.graph.copy(), nx.get_edge_attributes(here.graph, "piece")
    for street, borough in labels.items():
        if borough == "south":
            slowed.edges[street]["weight"] *= 2
    after = parts.dense_distance_graph(parts.division(parts.embed(slowed), labels))
    changed = [k for k in range(len(BOROUGHS)) if after.matrix(k) != here.dense.matrix(k)]
    _, near, every = choices = (
        "Only those of the south",
        "Those of the south, and some of the middle",
        "Some in every borough",
    )
    before, now = (nx.dijkstra_path_length(graph, "a", "z") for graph in (here.graph, slowed))
    reply = "Shortest paths in the town do change. But may the path beneath a DDG edge go anywhere?"
    return Prediction(
        "Roadworks double the length of every street in the south borough. Which DDG edges get "
        "a new length?",
        choices[len(changed) - 1],
        "A DDG edge knows only the paths within its own piece. The distance from a to z in the "
        f"town grows from {before} to {now}, but the DDG edge from a to z keeps its length, "
        f"{after.path(MIDDLE, 'a', 'z').length}. So a single DDG edge need not be a shortest way.",
        choices,
        {near: reply, every: reply},
    )


@story("paths beneath")
def _paths_beneath() -> DOMWidget:
    here, steps = town(), Steps()
    a, z = map(here.plane.vertex, "az")
    edges = list(structures.ddg_edges_in(here.core.search(a).structure.path_to(z)))
    labels, name = here.labeller(), here.plane.diagram.name
    pieces = list(map(here.borough_of, edges))
    bows = [here.bow(piece, e.tail, e.head) for piece, e in zip(pieces, edges, strict=True)]
    lengths = [here.plane.length_of(edge.trail.darts()) for edge in edges]
    shown = [
        [*here.sheet.arrows("bowed-edge", [bow], grows=True), labels.along("distance", str(x), bow)]
        for bow, x in zip(bows, lengths, strict=True)
    ]
    steps.add(
        f"With no roadworks, the shortest path from a to z in the DDG takes {len(edges)} DDG "
        f"edges. Its length is {' + '.join(map(str, lengths))} = {total(lengths)}.",
        here.panel(
            *map(_bows, range(len(BOROUGHS))),
            *here.vertices(inner=False),
            *(mark for marks in shown for mark in marks),
        ),
    )
    labels = here.labeller()
    for number, edge in enumerate(edges):
        darts = edge.trail.darts()
        path = here.course_of(darts)
        shown[number] = [
            Mark("street-path", "lines", [path], before=[bows[number]]),
            here.sheet.heads("street-path", list(map(here.plane.drawing.line, darts))),
            *here.weights(darts, labels),
        ]
        ending = " Together these are the shortest path in the town." if edge is edges[-1] else ""
        steps.add(
            f"Beneath the DDG edge from {name(edge.tail)} to {name(edge.head)} lies a path of "
            f"{count(len(darts), 'dart')} in the {BOROUGHS[pieces[number]]} borough, with the same "
            f"length, {lengths[number]}.{ending}",
            here.panel(*here.streets(), *here.vertices(), *(m for marks in shown for m in marks)),
        )
    return play(steps)


@story("monge blocks")
def _monge_blocks() -> DOMWidget:
    here, steps = town(), Steps()
    piece, names = here.core.piece(MIDDLE), row_names(here.core, MIDDLE)
    drawing = here.plane.drawing
    sheet = Sheet.showing(drawing.of_part(piece.piece.graph))
    ground = dense_piece_marks(here.plane.diagram, sheet, piece, names)
    matrix = matrix_panel([list(map(str, row)) for row in here.core.matrix(MIDDLE)], names)
    covered: list[Mark] = []

    def add(caption: str, blocks: list[structures.Block], colour: int) -> None:
        """The picture of the piece shows the first of the blocks."""
        for block in blocks:
            rows, columns = (range(min(s), max(s) + 1) for s in (block.rows, block.columns))
            entries = [(i, j) for i in rows for j in columns]
            covered.extend([cells(f"owner-{colour}-cell", entries), outline(rows, columns)])
        tails, heads = ([piece.vertices[k] for k in s] for s in (blocks[0].rows, blocks[0].columns))
        lines = [here.bow(MIDDLE, tail, head) for tail in tails for head in heads]
        marks = [
            *sheet.arrows(f"piece-{colour}-dense", lines, at=0.85, grows=True),
            dots(f"owner-{colour}-dot", drawing.points[tails]),
        ]
        steps.add(
            caption,
            Panel(matrix.sheet, [*matrix.marks, *covered], matrix.title),
            Panel(sheet, ground + marks, "The DDG edges of one block"),
        )

    def sides(block: structures.Block) -> str:
        rows, columns = (listed(sorted(names[k] for k in s)) for s in (block.rows, block.columns))
        return f"from {rows} to {columns}"

    by_size = sorted(piece.blocks, key=lambda block: -len(block.rows))
    halves, quarters, singles = (list(some) for _, some in groupby(by_size, lambda b: len(b.rows)))
    add(
        f"Halve the boundary vertices. The entries {sides(halves[0])} form a Monge block, since "
        "all its rows come before all its columns on the way round the hole.",
        halves[:1],
        0,
    )
    add(
        f"The entries the other way, {sides(halves[1])}, form a second block. Its rows come before "
        "its columns too, if we start our way round the hole at z.",
        halves[1:],
        0,
    )
    add(
        "That leaves the entries within each half. So halve the halves. The entries "
        f"{sides(quarters[0])} are one of {len(quarters)} smaller blocks.",
        quarters,
        1,
    )
    add(
        f"One more halving gives {len(singles)} blocks of one entry. Now each entry is in exactly "
        f"one block, and each row is cut into only {len(piece.row_in[0])} parts, one per halving.",
        singles,
        2,
    )
    return play(steps)


@exercise("4.2")
def _monge_entry(answer: Any) -> Verdict:
    parallel, crossing = 3 + operator.index(answer), 7 + 5
    if parallel > crossing:
        return Verdict(
            False,
            f"Then the paths that do not cross add up to {parallel}, and those that do to "
            f"{crossing}.",
        )
    return Verdict(
        parallel == crossing,
        "That is possible" + ("." if parallel == crossing else ", but so is more."),
    )


@exercise("4.7")
def _distance_by_matrices(answer: Any) -> Verdict:
    here, given = town(), operator.index(answer)
    distance = nx.dijkstra_path_length(here.graph, "w", "d")
    if given == distance:
        return Verdict(True, "A search in the whole town finds the same.")
    if given == here.dense.path(MIDDLE, "w", "d").length:
        return Verdict(False, "That is the best way within the middle borough. Try the others too.")
    return Verdict(False, f"The shortest path is {'shorter' if given > distance else 'longer'}.")
