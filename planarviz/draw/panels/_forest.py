"""The picture of a dynamic forest."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import networkx as nx
import numpy as np

from ...graph import Embedding, ints
from .._diagram import Diagram
from .._labels import Labeller
from .._marks import Mark, Sheet
from .._panel import Panel
from ..geometry import Drawing


def forest_panel(
    names: Sequence[str], roots: Sequence[int], darts: Mapping[tuple[int, int], tuple[int, bool]]
) -> Panel:
    """`darts` gives the value of each, and whether it is on a path that is stored together."""
    forest = nx.empty_graph(len(names))
    forest.add_edges_from(darts)
    points, edges, leaves = np.zeros((len(names), 2)), [], 0
    for root in roots:
        tree = nx.dfs_tree(forest, root)
        edges += list(tree.edges)
        for parent, child in nx.dfs_edges(tree, root):
            points[child, 1] = points[parent, 1] - 1
        for vertex in nx.dfs_postorder_nodes(tree, root):
            children = list(tree[vertex])
            leaves += not children
            points[vertex, 0] = points[children, 0].mean() if children else 1.3 * leaves

    ends = ints(edges).reshape(-1, 2)
    drawing = Drawing(Embedding.sorted_by(ends.ravel(), len(names)), points, list(points[ends]))
    values = [[darts[dart][0]] for u, v in edges for dart in ((u, v), (v, u))]
    sheet = Sheet.showing(drawing, width=420, height=300)
    together = [line for line, edge in zip(drawing.lines, edges, strict=True) if darts[edge][1]]
    marks = Diagram(drawing, names, values).marks(sheet, Labeller(sheet, drawing.lines))
    return Panel(sheet, [*marks, Mark("best", "lines", together)])
