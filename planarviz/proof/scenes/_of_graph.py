"""A scene from any planar graph."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np

from ..._errors import InputError
from ..._given_pieces import piece_labels
from ..._numbers import Number
from ..._results import picturing_refusal
from ..._words import count, isolated, listed, vertices
from ...draw.geometry import Drawing, evened, lay_out
from ...graph import Ints, Network, darts_of, network_of
from ...parts import DivisionCore
from ...trace import Snapshot
from ._bench import Bench, SceneCore
from ._choosing import NO_CYCLE, richest_in_cycles, with_roles
from ._content import MOST_EDGES, Content
from ._drawn import content_of, distinct


def core_of_graph(
    G: Any, r: int | None, s: Hashable | None, t: Hashable | None, weight: Hashable | None
) -> SceneCore:
    """The arguments are those of `Scene.from_graph`."""
    network = network_of(G, weight)
    with picturing_refusal(network):
        embedding = network.require_plane()
    snapshot = network.snapshot()
    names = distinct(snapshot.labels)
    ends = [None if end is None else _vertex(network, names, end) for end in (s, t)]

    edges = _component(network, [end for end in ends if end is not None])
    if len(edges) > MOST_EDGES:
        raise InputError(f"a scene takes {MOST_EDGES:,} edges, not {len(edges):,}")
    part, kept = embedding.made_of(darts_of(edges))
    shown = replace(
        snapshot,
        labels=tuple(names[vertex] for vertex in kept),
        tails=tuple(part.tail.tolist()),
        rotation=tuple(part.order.tolist()),
        positions=snapshot.positions and tuple(snapshot.positions[vertex] for vertex in kept),
        courses=snapshot.courses and tuple(snapshot.courses[edge] for edge in edges),
    )
    drawing, is_relaid = _drawing(shown)
    lengths = _lengths(network)
    labels = _own_pieces(G, network) if r is None else None
    content = content_of(
        drawing,
        shown.labels,
        [lengths[dart] for dart in darts_of(edges)],
        np.zeros_like(edges) if labels is None else labels[edges],
        network.credit,
    )
    if labels is None:
        content = _divided(content, _roomy_r(len(kept)) if r is None else r)
    start, end = (None if vertex is None else names[vertex] for vertex in ends)
    remark = _remark(network, names, kept, is_relaid)
    return SceneCore(with_roles(content, start, end), None, remark)


def _vertex(network: Network, names: list[str], given: object) -> int:
    """By the vertex itself, or by the name that the scene will have for it."""
    number = {vertex: index for index, vertex in enumerate(network.vertices)}
    if isinstance(given, Hashable) and given in number:
        return number[given]
    if str(given) in names:
        return names.index(str(given))
    raise InputError(f"the graph has no vertex {given!r}")


def _component(network: Network, ends: list[int]) -> Ints:
    """The edges of the one that has the `ends`, or else the most cycles."""
    embedding, integers = network.require_plane(), network.integers
    label, usable = embedding.components(), network.distances(integers) < integers.scale.too_long
    names = [isolated(str(network.vertices[end])) for end in ends]
    if len(set(label[ends].tolist())) > 1:
        raise InputError(f"no path would lead from s = {names[0]} to t = {names[1]}")
    if not (central := richest_in_cycles(embedding, usable)).any():
        raise InputError(NO_CYCLE)
    is_chosen = label[embedding.tail] == label[ends[0] if ends else np.argmax(central)]
    if not richest_in_cycles(embedding, usable & is_chosen).any():
        raise InputError(f"no directed cycle lies in the part of the graph that has {names[0]}")
    return np.flatnonzero(is_chosen[::2])


def _drawing(graph: Snapshot) -> tuple[Drawing, bool]:
    """In the graph's own units where it has any, and whether its coordinates were given up."""
    drawing, is_relaid = lay_out(graph, faces_matter=True)
    if is_relaid or not graph.positions:
        return evened(drawing), is_relaid
    if graph.geographic:  # A degree of longitude is shorter than one of latitude.
        return drawing, False
    own = np.array(graph.positions, dtype=float)
    centre = own.min(axis=0) / 2 + own.max(axis=0) / 2
    size = np.abs(own - centre).max() or 1.0
    points = centre + size * drawing.points
    points = np.where(np.abs(points - own) < 1e-9 * size, own, points)
    lines = [centre + size * line for line in drawing.lines]
    return Drawing(drawing.embedding, points, lines), False


def _lengths(network: Network) -> list[Number]:
    """For each dart, its lightest arc."""
    lengths: list[Number] = [math.inf] * len(network.tail)
    for dart, weight in zip(network.arc_dart.tolist(), network.arc_weights, strict=True):
        lengths[dart] = min(lengths[dart], weight)
    return lengths


def _own_pieces(G: Any, network: Network) -> Ints | None:
    """As the solvers read them, with ``division="piece"``."""
    arcs = G.edges(data="piece") if isinstance(G, nx.Graph) else ()
    has_pieces = any(piece is not None for *_, piece in arcs)
    return piece_labels(G, network, "piece") if has_pieces else None


def _roomy_r(n: int) -> int:
    """Small enough for several pieces, and where that allows, large enough for fingers."""
    return max(n // 3, min(2 * n // 3, 8), 3)


def _divided(content: Content, r: int) -> Content:
    pieces = DivisionCore.for_r(Bench(content, None).plane, r).piece_of_edge.tolist()
    edges = (replace(edge, piece=piece) for edge, piece in zip(content.edges, pieces, strict=True))
    return replace(content, edges=tuple(edges))


def _remark(network: Network, names: list[str], kept: Ints, is_relaid: bool) -> str:
    remarks = []
    if len(gone := np.setdiff1d(np.arange(len(names)), kept)):
        parts = int(network.require_plane().components().max())
        some = listed([isolated(names[vertex]) for vertex in gone], limit=5)
        remarks.append(
            f"The graph is not connected, so the scene leaves out {count(parts, 'part')} of it, "
            f"with {vertices(len(gone))}: {some}."
        )
    if is_relaid:
        remarks.append("The graph is drawn afresh, since its own coordinates make edges cross.")
    labels = network.snapshot().labels
    if renamed := [isolated(names[v]) for v in kept.tolist() if names[v] != labels[v]]:
        remarks.append(f"Some names read the same, and got a number: {listed(renamed, limit=5)}.")
    return " ".join(remarks)
