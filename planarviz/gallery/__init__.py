"""Example graphs. Each is a new networkx digraph, with ``weight`` and coordinates."""

from ._counterexamples import trapdoor
from ._families import delaunay, grid, onion, vortex
from ._real import helsinki, terrain
from ._surfaces import pretzel, torus
from ._teaching import crosswind, lakeland, old_town, two_towns, whirlpool, zigzag

__all__ = [
    "crosswind",
    "delaunay",
    "grid",
    "helsinki",
    "lakeland",
    "old_town",
    "onion",
    "pretzel",
    "terrain",
    "torus",
    "trapdoor",
    "two_towns",
    "vortex",
    "whirlpool",
    "zigzag",
]
