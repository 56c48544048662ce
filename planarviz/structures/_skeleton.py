"""Telling the two sides of a cycle of a dense distance graph, without the graph beneath it.

This does the job of Łącki and Sankowski's recursion graph and division edges (section 5).
"""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable

import networkx as nx
import numpy as np

from ._ancestry import Ancestry
from ._dense import dual_path
from ._distances import Distances
from ._division import Division
from ._fr_dijkstra import Chain, DdgEdge


class Skeleton:
    """A spanning tree of the faces that lie between pieces. Its size is that of the boundary.

    Its edges are *links*: short curves across edges of one piece only. Most go round a boundary
    vertex, and the rest lead from hole to hole, like the paper's paths K. A DDG edge can tell in
    one query which links it crosses an odd number of times, which is all that a division edge says.
    """

    def __init__(self, division: Division) -> None:
        embedding = division.graph.embedding
        left, following = embedding.left.tolist(), embedding.clockwise.tolist()
        between = division.between_pieces.tolist()
        self.faces_at: dict[int, list[int]] = defaultdict(list)
        """The skeleton's faces round each boundary vertex."""
        links = []  # each is the darts that it crosses, from left to right
        for corner in np.flatnonzero(division.between_pieces).tolist():
            self.faces_at[int(embedding.tail[corner])].append(left[corner])
            links.append([corner])
            while not between[following[links[-1][-1]]]:
                links[-1].append(following[links[-1][-1]])
        for piece in division.pieces:
            if len(piece.holes) > 1:
                first, *others = piece.holes.tolist()
                paths = dual_path(piece.graph.embedding, first, others).values()
                links += [piece.darts[path].tolist() for path in paths]

        graph = nx.Graph((left[link[0]], left[link[-1] ^ 1], {"crosses": link}) for link in links)
        parent, top_down = [0] * embedding.face_count, [next(iter(graph))]
        self._links_across: dict[int, list[int]] = defaultdict(list)  # named by their lower faces
        for above, face in nx.bfs_edges(graph, top_down[0]):
            parent[face] = above
            top_down.append(face)
            for dart in graph[above][face]["crosses"]:
                self._links_across[dart >> 1].append(face)
        self._tree = Ancestry(parent, top_down)
        self._masks: dict[Distances, tuple[list[int], list[int]]] = {}

    def far_faces(
        self, path: Iterable[DdgEdge | Chain], faces: set[int], darts: Iterable[int] = ()
    ) -> set[int]:
        """Those of `faces` whose way to the root crosses `path` and `darts` an odd number of times.

        For a closed walk, these are the ones on one side of it. The time depends on the numbers of
        DDG edges and faces alone.
        """
        crossed = [link for dart in darts for link in self._links_across.get(dart >> 1, ())]
        far: set[int] = set()
        for part in path:
            if isinstance(part, DdgEdge):
                crossed += self._crossed_by(part)
            else:
                far ^= faces & part.far_faces
        tree = self._tree
        borders = sorted(x for link in crossed for x in (tree.enter[link], tree.leave[link]))
        return far ^ {face for face in faces if bisect_right(borders, tree.enter[face]) % 2}

    def _crossed_by(self, ddg_edge: DdgEdge) -> list[int]:
        distances = ddg_edge.trail.distances
        if distances not in self._masks:
            bit: dict[int, int] = {}
            masks = [0] * len(distances.darts)
            for own, dart in enumerate(distances.darts):
                for link in self._links_across.get(dart >> 1, ()):
                    masks[own] ^= 1 << bit.setdefault(link, len(bit))
            self._masks[distances] = list(bit), masks
        links, masks = self._masks[distances]
        mask, crossed = ddg_edge.trail.parity("links", lambda: masks), []
        while mask:
            crossed.append(links[mask.bit_length() - 1])
            mask ^= 1 << mask.bit_length() - 1
        return crossed
