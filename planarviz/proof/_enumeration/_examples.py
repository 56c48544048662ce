"""A varied choice of the configurations that lose C, with weights, as data for JSON."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, zip_longest
from typing import Any

import networkx as nx

from ...algorithms import Version
from .._weights import realise
from ._candidate import Candidate
from ._confirm import step_loses_C
from ._drawing import drawing_of


def varied(candidates: Iterable[Candidate], most: int, rng: random.Random) -> list[Candidate]:
    """Of those with just one piece R, take one of each kind in turn."""
    kinds = defaultdict(list)
    for candidate in filter(_has_one_piece, candidates):
        sizes = candidate.new_arcs, len(candidate.holes), len(candidate.fingers)
        kinds[*sizes, candidate.crosses_P_again].append(candidate)
    shuffled = [rng.sample(kinds[kind], len(kinds[kind])) for kind in sorted(kinds)]
    in_turn: Iterator[Candidate] = (c for turn in zip_longest(*shuffled) for c in turn if c)
    return list(islice(in_turn, most))


def _has_one_piece(candidate: Candidate) -> bool:
    plane = candidate.plane
    return nx.is_connected(nx.Graph((plane.tail[arc], plane.head[arc]) for arc in candidate.piece))


def example_of(candidate: Candidate, version: Version) -> dict[str, Any]:
    """With weights under which this `version` finds this C_i, and the versions that then lose C."""
    drawing = drawing_of(candidate)
    real = realise(drawing.configuration(), cover=version.value).configuration
    if real is None:
        raise ValueError("no weights make this configuration real")
    weight = {(tail, head): length for tail, head, length in real.plane.darts}
    in_order = dict.fromkeys([version, *Version])
    return {
        "rotation": drawing.rotation,
        "arcs": [[*arc, weight[arc]] for arc in drawing.arcs],
        "piece_R": drawing.piece_R,
        "P": drawing.P,
        "C": drawing.C,
        "C_i": drawing.C_i,
        "lost_under": [other.value for other in in_order if step_loses_C(real, other)],
    }
