"""Lesson 4 and its sequels: pieces and their distances."""

from __future__ import annotations

import operator
from typing import Any

from ... import gallery, parts
from .._material import exercise
from .._verdict import Verdict


@exercise("4.1")
def _hole_count(answer: Any) -> Verdict:
    plane = parts.embed(gallery.grid(9))
    chosen = set(answer)
    labels = {(u, v): u in chosen or v in chosen for u, v, _ in plane.darts}
    pieces = parts.division(plane, labels, connect=True).pieces
    holes = max(len(piece.holes) for piece in pieces)
    return Verdict(holes == 3, f"The piece with the most holes then has {holes}.")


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


@exercise("4.3")
def _few_reads(answer: Any) -> Verdict:
    dense = parts.dense_distance_graph(parts.r_division(parts.embed(gallery.grid(30)), answer))
    if not dense.vertices:
        return Verdict(False, "With a single piece there are no boundary vertices to search.")
    search = parts.fr_dijkstra(dense, dense.vertices[0])
    share = search.entries_read / dense.entries
    return Verdict(share < 0.6, f"FR-Dijkstra then reads {share:.1%} of the entries.")
