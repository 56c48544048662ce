"""The regions into which the paths P_i divide an opened graph."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..._numbers import Number
from ...graph import Bools, Ints, Slit, incise, shortest_path_tree, sides
from ...parts import IncisionCore


class Search(NamedTuple):
    """One from p_i^0 to p_i^1, and what it found."""

    region: Region
    i: int
    darts: Ints
    length: Number


@dataclass(frozen=True, eq=False)
class Region:
    """Some edges and faces of the slit. A rung is among the edges until its path splits them."""

    incision: IncisionCore
    slit: Slit
    edges: Bools
    faces: Bools
    """Without s*, t* and the gap. Two regions share edges, but never a face."""
    level: int = 0
    """The number of splits that it comes from."""

    @classmethod
    def whole(cls, incision: IncisionCore) -> Region:
        slit = incise(incision.plane.graph, incision.route)
        embedding = slit.graph.embedding
        faces = np.ones(embedding.face_count, dtype=bool)
        faces[embedding.left[np.concatenate([slit.rungs, slit.rungs ^ 1])]] = False
        return cls(incision, slit, np.ones(embedding.edge_count, dtype=bool), faces)

    @cached_property
    def places(self) -> list[int]:
        """Each i for which p_i is still to be tried here."""
        return np.flatnonzero(self.edges[self.slit.rungs >> 1]).tolist()

    @property
    def face_count(self) -> int:
        return int(self.faces.sum())

    def search(self, i: int) -> Search:
        graph, rung = self.slit.graph, self.slit.rungs[i]
        embedding = graph.embedding
        source, target = int(embedding.tail[rung]), int(embedding.head[rung])
        closed = ~self.edges | embedding.edge_mask(self.slit.rungs)
        darts = shortest_path_tree(graph, source, target=target, without=closed).path_to(target)
        return Search(self, i, darts, self.incision.plane.scale.total(graph.weight[darts]))

    def split(self, search: Search) -> tuple[Region, Region]:
        """The side of s*, which is on the left of the path, and the side of t*."""
        embedding, rung = self.slit.graph.embedding, self.slit.rungs[search.i]
        cycle = np.append(search.darts, rung ^ 1)
        parts = embedding.dual.components(without=embedding.edge_mask(cycle))
        on_left = parts == parts[embedding.left[cycle[0]]]
        left, right = sides(embedding, cycle)
        edges = self.edges.copy()
        edges[rung >> 1] = False
        incision, slit, level = self.incision, self.slit, self.level + 1
        return (
            Region(incision, slit, edges & left, self.faces & on_left, level),
            Region(incision, slit, edges & right, self.faces & ~on_left, level),
        )
