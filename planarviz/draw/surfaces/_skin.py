"""A fine mesh of quadrilaterals on a graph's faces, which can be cut along the graph's edges."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import coo_array, csr_array
from scipy.sparse.csgraph import connected_components

from ...graph import Bools, Embedding, Floats, Ints

_SMOOTH = 500  # quadrilaterals are enough for a round surface to look round


@dataclass(frozen=True, eq=False)
class Skin:
    """Each corner of each face has a square *patch* of nodes.

    In the patch of dart d, the node [0, 0] is d's tail. The first index runs along d to its middle,
    the second along the other edge of that corner, and the node [-1, -1] is the face's centre.
    """

    embedding: Embedding
    patches: Ints
    """For each dart, the numbers of its nodes. Patches share nodes, unless a cut parts them."""

    @classmethod
    def of(cls, embedding: Embedding, cut: Bools | None = None) -> Skin:
        """`cut` says which edges are cut open."""
        darts = np.arange(embedding.dart_count)
        side = math.ceil(math.sqrt(_SMOOTH / len(darts))) + 1
        loose = np.arange(len(darts) * side * side).reshape(-1, side, side)
        whole = darts if cut is None else darts[~cut[darts >> 1]]
        within_faces = loose[:, -1], loose[embedding.clockwise[darts ^ 1], :, -1]
        across_edges = loose[whole, :, 0], loose[embedding.clockwise[whole], 0]
        first, second = np.concatenate([within_faces, across_edges], axis=1).reshape(2, -1)
        joins = coo_array((np.ones(len(first)), (first, second)), shape=(loose.size, loose.size))
        _, nodes = connected_components(joins, directed=False)
        return cls(embedding, nodes[loose].astype(np.int64))

    @property
    def node_count(self) -> int:
        return int(self.patches.max()) + 1

    @cached_property
    def quads(self) -> Ints:
        """Each runs anticlockwise, as its face does."""
        p = self.patches
        corners = p[:, :-1, :-1], p[:, 1:, :-1], p[:, 1:, 1:], p[:, :-1, 1:]
        return np.stack(corners, axis=-1).reshape(-1, 4)

    @cached_property
    def banks(self) -> Ints:
        """For each dart, the nodes along it, on its left."""
        following = self.embedding.clockwise[np.arange(len(self.patches)) ^ 1]
        return np.hstack([self.patches[:, :, 0], self.patches[following, 0, -2::-1]])

    @cached_property
    def crossings(self) -> Ints:
        """For each dart, the nodes along its dual dart, if it is not cut."""
        reverses = np.arange(len(self.patches)) ^ 1
        return np.hstack([self.patches[:, -1, :0:-1], self.patches[reverses, -1]])

    @cached_property
    def is_cut(self) -> Bools:
        """For each dart."""
        middles = self.patches[:, -1, 0]
        return np.asarray(middles != middles[np.arange(len(middles)) ^ 1])

    def rim(self) -> Ints:
        """Of a skin that is cut into one disc: the nodes round it, anticlockwise."""
        banks = {int(bank[0]): bank for bank in self.banks[self.is_cut]}
        ring = [next(iter(banks.values()))]
        while len(ring) < len(banks):
            ring.append(banks[int(ring[-1][-1])])
        return np.array(ring)[:, :-1].ravel()

    def spread(self, at_vertices: Floats, steps: Floats) -> Floats:
        """Places for the nodes of each patch, from those of the vertices and each dart's step."""
        embedding = self.embedding
        boundaries = list(map(embedding.boundary, range(embedding.face_count)))
        darts, sizes = np.concatenate(boundaries), np.array(list(map(len, boundaries)))
        corners = steps[darts].cumsum(axis=0) - steps[darts]
        centres = np.add.reduceat(corners, sizes.cumsum() - sizes) / sizes[:, None]
        to_centre = np.empty_like(steps)
        to_centre[darts] = np.repeat(centres, sizes, axis=0) - corners
        along, aside = steps / 2, steps[np.argsort(embedding.clockwise)] / 2
        shares = np.linspace(0, 1, self.patches.shape[1])
        i, j = shares[:, None, None, None], shares[None, :, None, None]
        offsets = i * (1 - j) * along + (1 - i) * j * aside + i * j * to_centre
        return np.asarray(at_vertices[embedding.tail] + offsets).transpose(2, 0, 1, 3)

    def at_nodes(self, in_patches: Floats) -> Floats:
        """Each node gets its value from one of its patches."""
        values = np.empty((self.node_count, in_patches.shape[-1]))
        values[self.patches] = in_patches
        return values

    def inwards(self, less_cut: Skin | None = None) -> csr_array:
        """Times the places of the nodes, this gives each node on a cut a step away from the cut.

        With `less_cut`, only its cuts count, and nodes that it has not parted stay together.
        """
        coarse = less_cut or self
        corners, own = coarse.quads.ravel(), self.quads.ravel()
        is_on_cut = np.zeros(coarse.node_count)
        is_on_cut[coarse.banks[coarse.is_cut]] = 1
        shares = (is_on_cut / np.bincount(corners))[corners]
        # A node goes to the mean of the centres of the quadrilaterals round it.
        shape = coarse.node_count, self.node_count
        places = np.repeat(corners, 4), np.repeat(self.quads, 4, axis=0).ravel()
        steps = coo_array((np.repeat(shares / 4, 4), places), shape=shape)
        steps = steps - coo_array((shares, (corners, own)), shape=shape)
        coarse_node = np.empty(self.node_count, dtype=np.int64)
        coarse_node[own] = corners
        return csr_array(steps)[coarse_node]
