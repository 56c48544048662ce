"""The solvers' argument `division`, in each of its forms, as a label for each edge."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any

import networkx as nx
import numpy as np

from ._errors import InputError
from ._facade import core_of
from .graph import Ints, Network
from .parts import Division, DivisionCore

_FORMS = (
    "the name of an arc attribute, a mapping from arcs (u, v) to the names of their pieces, a list "
    "of pieces that are lists of arcs, or a parts.Division"
)
Named = tuple[list[int], object]
"""Some edges, and the name of their piece."""


def piece_labels(G: Any, network: Network, division: Any) -> Ints | None:
    """An edge that `division` does not mention is a piece of its own."""
    if division is None:
        return None
    if isinstance(division, Division):
        return _of_part(network, core_of(division))
    named = (
        _by_attribute(G, network, division)
        if isinstance(division, str)
        else _by_arcs(network, division)
    )
    label = np.full(len(network.tail) // 2, -1)
    number_of: dict[Hashable, int] = {}
    for edges, name in named:
        try:
            number = number_of.setdefault(name, len(number_of))
        except TypeError:
            raise InputError(f"{name!r} cannot name a piece, since it is not hashable") from None
        for edge in edges:
            if label[edge] not in (-1, number):
                ends = tuple(network.vertices[v] for v in network.tail[2 * edge : 2 * edge + 2])
                first = list(number_of)[label[edge]]
                raise InputError(f"the edge {ends!r} is in two pieces, {first!r} and {name!r}")
            label[edge] = number
    alone = label < 0
    label[alone] = len(number_of) + np.arange(np.count_nonzero(alone))
    return label


def _of_part(network: Network, division: DivisionCore) -> Ints:
    """A graph and its dual number their edges alike, so it may be a division of either."""
    plane, faces = division.plane, network.plane_embedding
    tail = plane.embedding.tail
    is_own = np.array_equal(tail, network.tail) and list(plane.names) == list(network.vertices)
    if not is_own and (faces is None or not np.array_equal(tail, faces.dual.tail)):
        raise InputError("division was made for another graph than this one or its dual")
    return division.piece_of_edge


def _by_attribute(G: Any, network: Network, attribute: str) -> list[Named]:
    arcs = range(len(network.weights)) if isinstance(G, nx.Graph) else ()
    found = [(network.arc_dart[i] >> 1, G.edges[network.arc(i)].get(attribute)) for i in arcs]
    named: list[Named] = [([edge], name) for edge, name in found if name is not None]
    if not named:
        raise InputError(f"division is {attribute!r}, but no arc has an attribute of that name")
    return named


def _by_arcs(network: Network, division: Any) -> Iterator[Named]:
    """Either direction names an edge. With no key, it names any parallel ones too."""
    keyed = range(len(network.weights)) if network.arc_keys is not None else ()
    by_key = {network.arc(index): [int(network.arc_dart[index]) >> 1] for index in keyed}
    between: dict[frozenset[Hashable], list[int]] = defaultdict(list)
    for edge, ends in enumerate(network.tail.reshape(-1, 2).tolist()):
        between[frozenset(network.vertices[v] for v in ends)].append(edge)
    for arc, name in division.items() if isinstance(division, Mapping) else _numbered(division):
        if not isinstance(arc, tuple | list) or len(arc) not in (2, 3):
            raise InputError(f"division holds {arc!r}, which is no arc (u, v); give {_FORMS}")
        try:
            edges = by_key.get(tuple(arc)) or between.get(frozenset(arc[:2]))
        except TypeError:
            edges = None
        if not edges:
            raise InputError(f"division names the arc {tuple(arc)!r}, which the graph lacks")
        yield edges, name


def _numbered(pieces: Any) -> Iterator[tuple[Any, int]]:
    if not isinstance(pieces, Iterable):
        raise InputError(f"division must be {_FORMS}, not {type(pieces).__name__}")
    for number, piece in enumerate(pieces):
        if not isinstance(piece, Iterable):
            raise InputError(f"division holds {piece!r}, which is no list of arcs; give {_FORMS}")
        yield from ((arc, number) for arc in piece)
