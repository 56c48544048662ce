"""Splitting a plane graph along a simple cycle."""

from __future__ import annotations

from ._embedding import Embedding
from ._kernel import Bools, Ints


def sides(embedding: Embedding, cycle: Ints) -> tuple[Bools, Bools]:
    """The edges on the left of `cycle`, and those on its right. Its own edges are in both."""
    region = embedding.dual.components(without=embedding.edge_mask(cycle))[embedding.left]
    on_left = (region == region[cycle[0]]).reshape(-1, 2)
    return on_left[:, 0] | on_left[:, 1], ~(on_left[:, 0] & on_left[:, 1])
