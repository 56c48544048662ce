"""Example graphs. Each is a new networkx digraph, with ``weight`` and coordinates."""

from ._counterexamples import cancelling_fingers, looping_finger, trapdoor, wrong_cycle
from ._families import delaunay, grid, onion, vortex
from ._real import helsinki, terrain
from ._surfaces import pretzel, torus
from ._teaching import crosswind, lakeland, old_town, two_towns, whirlpool, zigzag

__all__ = [
    "cancelling_fingers",
    "crosswind",
    "delaunay",
    "grid",
    "helsinki",
    "lakeland",
    "looping_finger",
    "old_town",
    "onion",
    "pretzel",
    "terrain",
    "torus",
    "trapdoor",
    "two_towns",
    "vortex",
    "whirlpool",
    "wrong_cycle",
    "zigzag",
]
