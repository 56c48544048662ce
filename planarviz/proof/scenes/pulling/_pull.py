"""One pull, from the stroke to the new scene or the reason why there is none."""

from __future__ import annotations

import math
import operator
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median_low

import numpy as np
import shapely

from ...._errors import InputError
from ...._numbers import Number
from ...._words import count
from ....draw.geometry import point_along
from ....graph import Floats, Ints
from ....parts import WalkCore
from ..._cores import ConfigurationCore
from ...pictures import own_faces
from .._bench import SceneCore
from ..explaining import NAMES, Reason, barrier_to, why_barred
from ._stroke import Stroke, faces_of
from ._weighing import Demand, Weighing, unit_for, weights_for


@dataclass(frozen=True)
class Pull:
    scene: SceneCore | None
    """None if no weights make the algorithm take the walk."""
    reason: Reason


def pulled(scene: SceneCore, name: str, points: Floats) -> Pull:
    """Pull the walk ``"C_i"`` or ``"C"`` along a stroke, which starts on it."""
    whole = scene.outcome.whole
    darts, start = _asked_for(whole, name, points)
    if not darts:
        raise InputError("that would shrink the cycle to nothing")
    refusal = Reason("", refused=darts, about=name, instead=True)
    if start is None or (name == "C" and len(whole.incision.route.crossings(np.array(darts))) > 1):
        return Pull(None, replace(refusal, text=_NOT_ROUND if start is None else _CROSSES_AGAIN))
    walk = whole.plane.walk(darts, start)
    if name == "C_i" and (barrier := barrier_to(scene.outcome, walk)):
        return Pull(None, replace(barrier, refused=darts, instead=True))

    if whole.P.length == math.inf:
        raise InputError(
            "P goes against a one-way arc in this step, so no weights make it shortest"
        )
    # A cycle that needs a missing arc has no place to keep.
    walks = {n: each for n, each in whole.walks.items() if each.length < math.inf} | {name: walk}
    guess = _first_guess(whole, name, walks)
    weighing = weights_for(scene, walks, guess)
    other = "C" if name == "C_i" else "C_i"
    gives_way = other in (weighing.barred, *(demand.name for demand in weighing.clash))
    if gives_way:
        weighing = weights_for(scene, {"P": whole.P, name: walk}, guess)
    if weighing.barred == "C":
        return Pull(None, replace(refusal, text=_CROSSES_AGAIN))
    if weighing.barred:
        return Pull(None, replace(why_barred(scene.outcome, walk), refused=darts, instead=True))
    if (result := weighing.scene) is None:
        return Pull(None, _forbidden_by(weighing.clash, whole, refusal))

    changes = sum(map(operator.ne, result.plane.lengths, whole.plane.lengths))
    if start != whole.walks[name].start:
        content, vertex = result.content, str(whole.plane.names[start])
        moved = replace(content, p_i=vertex) if name == "C_i" else replace(content, p_k=vertex)
        result = SceneCore(moved, result)
    if sorted(result.outcome.whole.walks[name].darts.tolist()) != sorted(darts):
        return Pull(None, replace(refusal, text=_NONE_FOUND))
    text = _success(name, changes, weighing)
    if gives_way:
        text += f" No weights keep {NAMES[other]} where it was as well, so it gave way."
    return Pull(result, Reason(text))


def stroke_to(scene: SceneCore, name: str, face: int) -> Floats:
    """A straight stroke to a face, for those who cannot drag.

    Cᵢ is taken from across P if it can be, so that the pull makes a finger.
    """
    whole, drawing = scene.outcome.whole, scene.plane.drawing
    target, P = faces_of(drawing).middles[face], shapely.LineString(drawing.walk(whole.P_darts))
    starts = [point_along(drawing.line(d), 0.5)[0] for d in whole.walks[name].darts.tolist()]
    strokes = sorted((np.array([start, target]) for start in starts), key=_length)
    across = [s for s in strokes if name == "C_i" and P.crosses(shapely.LineString(s))]
    return (across or strokes)[0]


def _length(stroke: Floats) -> float:
    return math.dist(*stroke)


_NOT_ROUND = "Your walk no longer goes once round t, as each cycle that the step looks for does."
_NONE_FOUND = "The linear program found no weights for your walk in time."
_CROSSES_AGAIN = (
    "Your walk crosses P again. The green cycle stands for a shortest cycle, "
    "and by Lemma 1 that crosses the shortest path P only once."
)


def _asked_for(whole: ConfigurationCore, name: str, points: Floats) -> tuple[list[int], int | None]:
    """The darts, and the vertex of P from which they start. It is None if they miss t."""
    old, route = whole.walks[name], whole.incision.route
    stroke = Stroke(whole.plane.drawing, old.darts.tolist(), points)
    darts, keeps_start = stroke.pushed()
    finger = whole.finger_at(stroke.grabbed)
    strays = len(route.crossings(np.array(darts, dtype=np.int64))) > len(route.crossings(old.darts))
    if name == "C_i" and (strays or (finger and finger.simple)):
        # A finger stays in its piece, so it passes a hole on one side or on the other.
        darts, keeps_start = stroke.pushed(_holes_off_P(whole))

    crossings = route.crossings(np.array(darts, dtype=np.int64))
    forwards = [vertex for vertex, came_from in crossings if came_from != whole.bank]
    if 2 * len(forwards) - len(crossings) != 1:
        return darts, None
    if keeps_start and (name == "C_i" or _crosses_at_its_start(whole, darts)):
        return darts, old.start
    place = whole.place_of
    start = min(forwards, key=lambda vertex: abs(place[vertex] - place[old.start]))
    exits, tails = set(route.leaving(whole.bank).tolist()), whole.plane.tails(darts)
    at = next(n for n, dart in enumerate(darts) if tails[n] == start and dart in exits)
    return darts[at:] + darts[:at], start


def _crosses_at_its_start(whole: ConfigurationCore, darts: Sequence[int]) -> bool:
    """Or on the stretch of P that it follows there."""
    off_P, route = [d for d in darts if not whole.follows_P(d)], whole.incision.route
    return off_P[0] in route.leaving(whole.bank) and off_P[-1] ^ 1 in route.leaving(1 - whole.bank)


def _holes_off_P(whole: ConfigurationCore) -> list[Ints]:
    """For each hole that P does not touch, of the pieces that it runs through, the faces in it.

    The faces of its bays come with it, since a rubber band would not go into those.
    """
    plane, division, darts = whole.plane, whole.division, whole.P.darts
    left, middles = plane.embedding.left, faces_of(plane.drawing).middles
    beside_P, blocks = [*left[darts], *left[darts ^ 1], plane.outer_face], []
    for number in set(division.pieces_along(darts)):
        piece = division.pieces[number]
        for faces in map(piece.faces_in, piece.holes):
            if not np.isin(beside_P, faces).any():
                corners = np.vstack([plane.drawing.face(face) for face in faces.tolist()])
                hull = shapely.MultiPoint(corners).convex_hull.buffer(plane.drawing.spacing / 100)
                bays = shapely.contains_xy(hull, *middles.T) & own_faces(whole, number)
                bays[beside_P] = False
                blocks.append(np.append(faces, np.flatnonzero(bays)))
    return blocks


def _first_guess(whole: ConfigurationCore, name: str, walks: dict[str, WalkCore]) -> list[Number]:
    """The arcs that the walk has gained become light, and those that it has left become usual."""
    lengths, old = list(whole.plane.lengths), whole.walks[name].darts.tolist()
    usual = median_low(length for length in lengths if length < math.inf)
    light = max(unit_for(lengths), min(usual, *(lengths[dart] for dart in old)))
    in_use = {
        d for walk in whole.walks.values() for d in walk.darts.tolist() if lengths[d] < math.inf
    }
    for dart in set(walks[name].darts.tolist()) - in_use:
        lengths[dart] = min(lengths[dart], light)
    for dart in set(old).difference(*(walk.darts.tolist() for walk in walks.values())):
        lengths[dart] = max(lengths[dart], usual)
    return lengths


def _success(name: str, changes: int, weighing: Weighing) -> str:
    weights = count(changes, "new weight")
    if not weighing.rivals:
        return f"Your walk is {NAMES[name]} now: {weights} left it no rival."
    rivals = count(weighing.rivals, "rival")
    return f"Your walk is {NAMES[name]} now: the linear program beat {rivals} with {weights}."


def _forbidden_by(clash: Sequence[Demand], whole: ConfigurationCore, refusal: Reason) -> Reason:
    own = [demand for demand in clash if demand.name == refusal.about]
    if not own:
        return replace(refusal, text=_NONE_FOUND)
    gained = Counter(own[0].rival) - Counter(own[0].walk)
    if len(own) > 1:
        text = f"Whatever the weights, one of {len(own)} rivals is as short as your walk."
        text += " The purple line shows where one of them differs."
    elif not gained:
        text = "The purple rival takes only arcs of your walk, and leaves some out. "
        text += "So it is shorter, whatever the weights."
    elif gained.keys() <= set(whole.P_darts):
        text = "A rival can skip your detour by the purple short cut, along P. "
        text += "P is a shortest path, so no weights can make your walk the shorter."
    else:
        text = "While P stays a shortest path, no weights let your walk beat the purple rival."
    return replace(refusal, text=text, rival=own[0].rival)
