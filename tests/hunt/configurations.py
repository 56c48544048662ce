"""The small arrangements of P, C, C_i and a piece R that the hunt plants."""

import json
import math
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

from hunt.embedded import EmbeddedGraph

TESTS = Path(__file__).parent.parent


@dataclass(frozen=True)
class Configuration:
    name: str
    graph: EmbeddedGraph
    piece: list
    """The arcs of R."""
    path: list
    """The arcs of P, from s to t."""
    cycle: list
    """The arcs of C."""
    rival: list
    """The arcs of C_i, from p_i."""

    @classmethod
    def of(cls, name, fields):
        """From a file in the layout of tests/cover. Its vertices are numbered from 0."""
        rotation = fields.get("rotation") or _rotation_of_drawing(fields)
        number = {vertex: i for i, vertex in enumerate(rotation)}
        graph = EmbeddedGraph(
            {number[u]: [number[v] for v in around] for u, around in rotation.items()},
            {(number[u], number[v]): weight for u, v, weight in fields["arcs"]},
        )
        walks = [pairwise(fields[walk]) for walk in ("P", "C", "C_i")]
        arcs = [[(number[u], number[v]) for u, v in part] for part in (fields["piece_R"], *walks)]
        return cls(name, graph, *arcs)

    def reversed(self):
        """Every arc is turned round, so P runs from t to s."""
        weights = {(v, u): weight for (u, v), weight in self.graph.weights.items()}
        graph = EmbeddedGraph(self.graph.rotation, weights)
        parts = self.piece, self.path, self.cycle, self.rival
        arcs = [[(v, u) for u, v in reversed(part)] for part in parts]
        return Configuration(self.name, graph, *arcs)


def _rotation_of_drawing(fields):
    pos, edges = fields["pos"], [{u, v} for u, v, _ in fields["arcs"]]

    def clockwise_round(vertex):
        x, y = pos[vertex]
        neighbours = [other for other in pos if {vertex, other} in edges]
        return sorted(neighbours, key=lambda v: -math.atan2(pos[v][1] - y, pos[v][0] - x))

    return {vertex: clockwise_round(vertex) for vertex in pos}


def _read(file):
    return json.loads((TESTS / file).read_text("utf-8"))


@cache
def gadgets():
    """Two that fool the paper's cover, and the trapdoor, which only fools ``cover=False``."""
    return [
        Configuration.of("looping-finger", _read("cover/looping-finger.json")),
        Configuration.of("cancelling-fingers", _read("cover/cancelling-fingers.json")),
        Configuration.of("trapdoor", _read("hunt/trapdoor.json")),
    ]


@cache
def enumerated():
    """Those that the enumeration found to lose C, with the paper's cover or with none."""
    return [
        Configuration.of(f"configuration {number}", fields)
        for number, fields in enumerate(_read("hunt/configurations.json"))
    ]
