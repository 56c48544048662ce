"""The inner recursion (section 3, "Applying Reif's algorithm to P")."""

from __future__ import annotations

from dataclasses import replace

from ...graph import LEFT, RIGHT, ints
from ...structures import Path, darts_beneath, fr_dijkstra, original_vertex, stops_of
from ._attaching import attach
from ._incision import DenseIncision
from ._observer import Observer
from ._setup import Setup
from ._zone import Zone, contract_degree_two


def inner_reif(
    setup: Setup, incision: DenseIncision, candidates: list[int], observer: Observer
) -> None:
    """Try the `candidates`, which are vertices of P, for both directions of crossing."""
    with observer.incision(incision, candidates):
        for from_bank in (LEFT, RIGHT):
            whole = Zone.whole(incision, candidates, from_bank)
            observer.direction(whole)
            reif(setup, whole, observer)


def reif(setup: Setup, zone: Zone, observer: Observer) -> None:
    """Reif's divide and conquer: offer the run the cycle C_i for each p_i of the zone."""
    with observer.zone(zone):
        i = zone.middle
        path = shortest_path_around(zone, i, observer)
        if not path:
            _pass_over(setup, zone, i, observer)
            return
        _offer(setup, path)
        if len(zone.indices) == 1:
            return

        # Lemma 3: if the shortest cycle crosses P at another vertex, that vertex's side has it.
        sides = split_along(zone, i, path, observer)
        # Without this, a stretch that many cycles share would be searched in every zone.
        parts = [contract_degree_two(side) for side in sides if side.indices]
        observer.contracted(zone, path, sides, parts)
        for part in parts:
            reif(setup, part, observer)


def shortest_path_around(zone: Zone, i: int, observer: Observer) -> Path:
    """P_i: the shortest path of the zone from one copy of p_i to the other. It may be empty."""
    source, target = zone.copies_of(i)
    attached = attach(zone.incision, source, target, zone.vertices)
    if zone.is_tiny:  # So few edges need no Monge heaps, and this is plain Dijkstra.
        edges = [*attached, *zone.chains, *zone.ddg_edges()]
        search, read = fr_dijkstra({}, source, (), target, edges), len(edges)
    else:
        edges = [*attached, *zone.chains]
        search = fr_dijkstra(zone.terminals, source, zone.vertices, target, edges)
        read = search.entries_read
    path = search.path_to(target)
    observer.searched(zone, i, path, len(attached), read)
    return path


def split_along(zone: Zone, i: int, path: Path, observer: Observer) -> tuple[Zone, Zone]:
    """DDG_s and DDG_t: the two sides of P_i, found without looking inside any piece."""
    P, skeleton = zone.incision.path, zone.incision.pieces.skeleton
    # The skeleton graph knows which of the faces between pieces lie across C_i from s*.
    faces = zone.faces_round(zone.vertices)
    far = skeleton.far_faces(path, faces)
    beyond = faces - far if P.s_face in far else far

    on_both = zone.vertices.intersection(stops_of(path)) | zone.incision.always_kept
    ddg_s, ddg_t = on_both.copy(), on_both
    depth, p_i = P.tree.tree.depth, zone.candidates[i]
    for copy in zone.vertices:
        vertex = original_vertex(copy)
        if vertex in P.banks:  # The vertices of P go by their order, even if C_i crosses P again.
            (ddg_t if depth[vertex] > depth[p_i] else ddg_s).add(copy)
        else:
            for face in skeleton.faces_at[vertex]:
                (ddg_t if face in beyond else ddg_s).add(copy)

    before, after = zone.around(i)
    sides = zone.part(before, ddg_s, zone.inner, path), zone.part(after, ddg_t, path, zone.outer)
    observer.split(zone, i, path, sides, len(faces))
    return sides


def _offer(setup: Setup, path: Path) -> None:
    """C_i is spelt out in the graph beneath only if it is the best so far."""
    if setup.pieces.weight_of(path) < setup.run.best_weight:
        setup.run.offer(setup.graph, ints(darts_beneath(path)), "crossing")


def _pass_over(setup: Setup, zone: Zone, i: int, observer: Observer) -> None:
    """There is no P_i, and so nothing to split along. Both halves of P keep the whole zone."""
    if not zone.inner and not zone.outer:  # P still leads both ways, so there is no P_j either.
        observer.nothing_crosses()
        return
    for indices in filter(None, zone.around(i)):
        reif(setup, replace(zone, indices=indices), observer)
