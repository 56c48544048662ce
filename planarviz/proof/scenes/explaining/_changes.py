"""Why an edit moved a cycle, or left it where it was."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

import networkx as nx

from ...._errors import InputError
from ...._numbers import in_brief
from ....parts import WalkCore
from ..._cores import ConfigurationCore
from ..._lemmas import self_crossings
from .._outcome import Outcome
from ._barriers import barrier_to, why_barred
from ._reason import NAMES, Reason

_MOST_DETOURS = 40


def as_it_is(outcome: Outcome) -> Reason:
    """Why Cᵢ strays, or does not."""
    whole = outcome.whole
    if outcome.mode == "explicit":
        return Reason("The graph is really cut open along P, so Cᵢ cannot stray across it.")
    if not whole.simple_fingers:
        return Reason(
            "" if outcome.why_explicit else "No detour across P that is allowed would be shorter."
        )
    plain = whole.incision.cycle(whole.i, whole.bank)
    if not len(plain.darts) or plain.length == math.inf:
        return Reason("It strays across P because there is no other way round t.")
    return Reason(f"It strays across P because staying on its side would cost {_cost(plain)}.")


def where_it_crosses_itself(outcome: Outcome) -> Reason:
    """With the types of Claim 1."""
    found = self_crossings(outcome.whole)
    kinds = " and ".join(sorted({crossing.type for crossing in found if crossing.type}))
    vertices = [crossing.vertex for crossing in found]
    return Reason(f"It crosses itself at the black rings, in type {kinds}.", vertices=vertices)


def after_an_edit(before: Outcome, now: Outcome) -> Reason:
    """The two have the same edges."""
    old, new = before.whole, now.whole
    if (old.on_P[0], old.on_P[-1]) != (new.on_P[0], new.on_P[-1]):
        return as_it_is(now)
    is_reweighed = old.plane.lengths != new.plane.lengths
    for name in ("P", "C_i", "C"):
        was, walk = old.walks[name], new.walks[name]
        if name != "P" and (old.i, before.k) != (new.i, now.k):
            return as_it_is(now)
        if sorted(was.darts.tolist()) != sorted(walk.darts.tolist()):
            reason = _why_it_moved(now, name, new.plane.walk(was.darts, was.start), is_reweighed)
            return replace(reason, about=name, former=was.darts.tolist())
    if is_reweighed:
        return Reason("Nothing has moved, since each walk is still the shortest of its kind.")
    if old.sides != new.sides:
        return Reason("No cycle moved, but the boundary vertices changed.")
    return as_it_is(now)


def _why_it_moved(now: Outcome, name: str, former: WalkCore, is_reweighed: bool) -> Reason:
    walk, subject = now.whole.walks[name], NAMES[name][0].upper() + NAMES[name][1:]
    if former.length == math.inf:
        return Reason(f"{subject} has moved, because its old route has lost an arc.")
    if former.length < walk.length:
        is_said = now.why_explicit and now.why_explicit in now.summary
        barrier = Reason("") if is_said else why_barred(now, former)
        return replace(
            barrier, text=f"Its old route ({_cost(former)}) is barred. {barrier.text}".strip()
        )
    if former.length == walk.length:
        return Reason(f"{subject} has moved to a route that is just as long, and wins the tie.")
    if is_reweighed:
        return Reason(f"{subject} has moved, because its old route now costs {_cost(former)}.")
    return Reason(f"This route was barred before, and it beats the old one ({_cost(former)}).")


def after_a_corridor(before: Outcome, now: Outcome, corridor: Sequence[int]) -> Reason:
    """If no walk has taken to the corridor, what it would have cost Cᵢ, or what bars it."""
    whole = now.whole
    if whole.plane.length_of(corridor) == math.inf or any(
        set(corridor) <= set(walk.darts.tolist()) for walk in whole.walks.values()
    ):
        return after_an_edit(before, now)
    if (detour := next(_detours(whole, corridor), None)) is None:
        return Reason("Cᵢ has not taken your corridor, since its own route is shorter.")
    darts = detour.darts.tolist()
    if detour.length < whole.C_i.length or barrier_to(now, detour):
        reason = why_barred(now, detour)
        return replace(reason, text=f"Cᵢ cannot take your corridor. {reason.text}", refused=darts)
    text = f"The dotted walk takes in your corridor, but it costs {_cost(detour)}."
    if _is_a_forward_finger(whole, detour):
        text += " A finger pays only if it leads back towards s, since P is the shortest way on."
    return Reason(text, refused=darts)


def _detours(whole: ConfigurationCore, corridor: Sequence[int]) -> Iterator[WalkCore]:
    """Cᵢ with one stretch replaced by a way through the corridor, the cheapest first."""
    plane, darts, embedding = whole.plane, whole.C_i_darts, whole.plane.embedding
    arcs, lengths = nx.DiGraph(), [float(min(length, 1e300)) for length in plane.lengths]
    arcs.add_nodes_from(range(embedding.vertex_count))
    for dart in sorted(plane.arcs, key=lengths.__getitem__, reverse=True):  # the lightest stays
        arcs.add_edge(embedding.tail[dart], embedding.head[dart], weight=lengths[dart], dart=dart)
    first, last = embedding.tail[corridor[0]], embedding.head[corridor[-1]]

    def search(start: int, graph: nx.DiGraph) -> tuple[dict[int, float], dict[int, list[int]]]:
        """It stops at P. A way that went across might add a turn round t."""

        def length(u: int, _: int, arc: dict[str, float]) -> float | None:
            return None if u != start and u in whole.place_of else arc["weight"]

        return nx.single_source_dijkstra(graph, start, weight=length)

    (to_it, ways_in), (from_it, ways_out) = search(first, arcs.reverse()), search(last, arcs)

    stops, gone = whole.C_i.vertices, [0.0]
    for dart in darts:
        gone.append(gone[-1] + lengths[dart])
    stretches = sorted(
        (to_it[stops[a]] + from_it[stops[b]] - gone[b] + gone[a], a, b)
        for b in range(len(stops))
        for a in range(b + 1)
        if stops[a] in to_it and stops[b] in from_it
    )

    def along(vertices: Sequence[int]) -> list[int]:
        return [arcs.edges[arc]["dart"] for arc in nx.utils.pairwise(vertices)]

    for _, a, b in islice(stretches, _MOST_DETOURS * len(stops)):
        way = [*along(ways_in[stops[a]][::-1]), *corridor, *along(ways_out[stops[b]])]
        walk = plane.walk([*darts[:a], *way, *darts[b:]], stops[0])
        crossings = whole.incision.route.crossings(walk.darts)
        if sum(1 if came_from != whole.bank else -1 for _, came_from in crossings) == 1:
            yield walk


def _is_a_forward_finger(whole: ConfigurationCore, walk: WalkCore) -> bool:
    try:
        fingers = ConfigurationCore(whole.incision, None, walk, whole.division).simple_fingers
    except InputError:
        return False
    return any(x < y for x, y in (finger.ends for finger in fingers))


def _cost(walk: WalkCore) -> str:
    return in_brief(walk.length)
