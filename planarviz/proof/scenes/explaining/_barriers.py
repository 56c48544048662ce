"""What keeps the dense distance graph from having a given walk as Cᵢ, whatever the weights."""

from __future__ import annotations

from collections import Counter
from itertools import pairwise

from ...._words import isolated
from ....parts import WalkCore
from ..._cores import ConfigurationCore, FingerCore
from .._outcome import Outcome
from ._reason import Reason

_REPAIR = (
    "A hole lies beyond P here, so the repair has really cut this part of the piece out, "
    "and no finger can leave it."
)


def barrier_to(outcome: Outcome, walk: WalkCore) -> Reason | None:
    """One that is plain from the shape of the walk. There may be others."""
    whole = outcome.whole
    fingers = ConfigurationCore(whole.incision, None, walk, whole.division).simple_fingers
    if fingers and outcome.mode == "explicit":
        return Reason("An explicit incision really cuts the graph open, so nothing can cross P.")
    for finger in fingers:
        if reason := _leaves_its_piece(finger) or _is_in_a_cut_piece(finger):
            return reason
    if outcome.mode == "repaired" and any(f.holes or f.lapped_holes for f in fingers):
        return Reason(_REPAIR)
    laps = Counter(hole for finger in fingers for hole in finger.holes)
    if outcome.mode == "cover" and any(times % 2 for times in laps.values()):
        return Reason(
            "That finger goes round a hole an odd number of times. "
            "The cover allows only an even number."
        )
    return None


def why_barred(outcome: Outcome, walk: WalkCore) -> Reason:
    """For a walk that the algorithm is known to pass over for a longer one."""
    if reason := barrier_to(outcome, walk):
        return reason
    whole = outcome.whole
    pieces = ConfigurationCore(whole.incision, None, walk, whole.division).pieces_of_simple_fingers
    if outcome.mode == "repaired" and any(len(whole.division.pieces[n].holes) > 1 for n in pieces):
        return Reason(_REPAIR)
    return Reason(
        "No chain of DDG edges makes that walk: wherever it stops at a boundary vertex, "
        "it must be back on its own side of P."
    )


def _leaves_its_piece(finger: FingerCore) -> Reason | None:
    whole = finger.whole
    off_P = [dart for dart in finger.darts if not whole.follows_P(dart)]
    for before, after in pairwise(off_P):
        if len(set(whole.division.pieces_along([before, after]))) > 1:
            (vertex,) = whole.plane.tails([after])
            return Reason(
                f"That finger passes into another piece at {isolated(whole.plane.names[vertex])}. "
                "A finger is part of one DDG edge, so it must stay in one piece.",
                vertices=[vertex],
            )
    return None


def _is_in_a_cut_piece(finger: FingerCore) -> Reason | None:
    whole = finger.whole
    end = whole.incision.route.end
    ends_within = not whole.division.structure.between_pieces[end]
    if ends_within and finger.pieces == set(whole.division.pieces_along([end])):
        return Reason("That finger lies in the piece of t, which is always really cut open.")
    for piece in (whole.division.pieces[number] for number in finger.pieces):
        corners = (whole.plane.tails(piece.corners_on(hole)) for hole in piece.holes)
        if sum(not whole.place_of.keys().isdisjoint(on_it) for on_it in corners) > 1:
            return Reason("P touches two holes of that finger's piece, so it is really cut open.")
    return None
