"""Graphs for the lesson on incisions. Private."""

from __future__ import annotations

import math
import random
from collections.abc import Sequence

import networkx as nx

from ._teaching import lettered


def maelstrom() -> nx.DiGraph:
    """Seven rings, whose seven shortest ways round all differ. That from ring 4 is the best."""
    weights = [
        [7, 4, 7, 1, 9, 2, 9, 7],
        [6, 4, 6, 2, 9, 7, 2, 9],
        [8, 2, 5, 9, 2, 8, 4, 9],
        [6, 4, 9, 2, 7, 8, 6, 6],
        [6, 5, 3, 9, 5, 2, 8, 4],
        [5, 6, 3, 8, 7, 2, 5, 7],
        [3, 9, 9, 2, 9, 9, 7, 4],
    ]
    return _one_way_rings(weights, spoke=2)


def eddy(rings: int, cheapest: int) -> nx.DiGraph:
    """Rings of five vertices. The way round from the `cheapest` beats that from any other."""
    chance = random.Random(f"{rings} {cheapest}")
    spans = [(2, 4) if ring == cheapest else (5, 9) for ring in range(rings)]
    return _one_way_rings([[chance.randint(*span) for _ in range(5)] for span in spans], spoke=8)


def hill_town() -> nx.DiGraph:
    """One-way streets, whose minimum cut crosses the first separator of the dual."""
    shifts = [0.0, 0.1, -0.08, 0.12, -0.1, 0.05, -0.06]
    places = {
        name: (1.2 * (i % 4) + shifts[i % 7], 3 - i // 4 + shifts[3 * i % 7])
        for i, name in enumerate("abcdefghijklmnqr")
    }
    streets = (
        "ba8 bc1 cd8 ef6 gf4 gh8 ji3 kj5 kl8 mn8 nq1 rq6 ae8 fb8 "
        "gc9 hd9 ie7 fj2 kg6 hl9 mi5 nj5 qk6 lr6 fa3 dg3 jm9 kr5"
    )
    return lettered(places, streets)


def _one_way_rings(weights: Sequence[Sequence[int]], spoke: int) -> nx.DiGraph:
    """The vertices are pairs (ring, column). Column 0 points east, and has most room."""
    graph = nx.DiGraph()
    for ring, row in enumerate(weights):
        for column in range(len(row)):
            radius, angle = ring + 1.3, math.tau * column / len(row)
            place = radius * (1.25 * math.cos(angle) + 0.3), radius * math.sin(angle)
            graph.add_node((ring, column), pos=place)
        for column, weight in enumerate(row):
            graph.add_edge((ring, column), (ring, (column + 1) % len(row)), weight=weight)
            if ring:
                nx.add_cycle(graph, [(ring - 1, column), (ring, column)], weight=spoke)
    return graph
