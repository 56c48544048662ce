"""Chooses the quiz's configurations, and writes them to planarviz/proof/atlas/questions.txt.

It takes seeded random ways down the enumeration's tree, with no linear program to prune them. Of
the configurations that the proof has a leaf for, it keeps those that are easiest to read, and that
are unlike each other and the atlas's own. It takes about two minutes.
"""

import random
from collections import Counter, defaultdict
from itertools import pairwise
from pathlib import Path

from planarviz import proof
from planarviz._facade import core_of
from planarviz.graph import LEFT, RIGHT
from planarviz.proof._enumeration import Shape
from planarviz.proof._enumeration._growth import Prefix
from planarviz.proof._enumeration._map import BELOW, C_ARRIVES, P_I, arc_of, forwards, side_of
from planarviz.proof._enumeration._sketching import MOST_LANDINGS, moved
from planarviz.proof.sketches import points_of

FILE = Path(__file__).parents[1] / "planarviz/proof/atlas/questions.txt"
TRIES, ROUNDS = 60_000, 3
MOST_NEW_ARCS, MOST_MEETINGS, MOST_SQUARES = 13, 6, (24, 10)


def may_land(parted, dart):
    """Not within a crossing, and on P only where one of the paper's fingers could end."""
    plane, arc = parted.plane, arc_of(dart)
    is_shared = plane.is_merge(plane.tail[arc]) and len(plane.leaving[plane.head[arc]]) == 2
    if is_shared or arc == parted.walk[-1]:
        return False
    if arc not in plane.P:  # each crossing adds two arcs to C, or repeats one of C_i
        repeats = len(parted.walk) - len(set(parted.walk))
        return len(plane.C) < 10 if arc in plane.C else repeats < 2
    index, off_P = plane.index, [each for each in parted.walk if each not in plane.P]
    starts = [plane.tail[each] for each in off_P if plane.tail[each] in index]
    ends = [plane.head[each] for each in off_P if plane.head[each] in index]
    is_past_separation = any(
        plane.bank[start] != plane.bank[end] for start, end in zip(starts, ends, strict=False)
    )
    if side_of(dart) != plane.bank[starts[-1]]:  # so this is the separation finger
        return side_of(dart) == BELOW and not is_past_separation
    place = index[plane.head[arc]]
    return place <= index[starts[-1]] and (place >= index[P_I] + (side_of(dart) != BELOW)
        or not is_past_separation)


def old_arc_to_follow(prefix, rng):
    """C_i goes home along P once it can, and now and then it runs along C."""
    plane, end = prefix.plane, prefix.end
    arcs = plane.leaving[end]
    is_home = any(plan.whereabouts[1:] == (BELOW, ()) for plan in prefix.plans)
    if is_home and end in plane.index and plane.index[end] < plane.index[P_I]:
        return next(arc for arc in arcs if arc in plane.P)
    along_C = next((arc for arc in arcs if arc in plane.C), None)
    must_go_on = len(arcs) == 2 or end == C_ARRIVES
    return along_C if must_go_on or rng.random() < 0.15 else None


def random_way(rng):
    """The moves and the finished map, or None. C_i mostly crosses whatever it meets."""
    prefix, moves, side = Prefix.first(MOST_LANDINGS), [], LEFT
    while prefix.plans and not prefix.is_finished:
        plane = prefix.plane
        if not plane.leaving[prefix.end] or len(plane.faces) - 2 > MOST_NEW_ARCS:
            return None
        if moves and (arc := old_arc_to_follow(prefix, rng)) is not None:
            move, side = [arc], rng.choice([LEFT, RIGHT])
        else:
            parted = prefix.parting(arc := plane.leaving[prefix.end][0], side)
            if not (darts := [dart for dart in parted.landings if may_land(parted, dart)]):
                return None
            move = [arc, side, dart := rng.choice(darts)]
            side = RIGHT if side_of(dart) == LEFT else LEFT
        moves.append(move)
        prefix = moved(prefix, move)
    return (moves, prefix) if prefix.plans else None


def outline(case):
    """What a reader would know a drawing by: where C_i and C cross P, and how often they meet."""
    whole = case.configuration
    stops = [place for finger in whole.fingers for place in finger.ends] + [whole.k, whole.i]
    rank = sorted(set(stops)).index
    crossings = (len(proof.crossings(whole.C_i, walk)) for walk in (whole.C, whole.C_i))
    return tuple(map(rank, stops)), *crossings


def is_fair(case):
    """Whether C_i is of the kind that the paper describes, and C crosses it at one vertex."""
    whole = case.configuration
    sides = [finger for finger in whole.fingers if finger.kind != "separation"]
    return (
        case.leaf
        and len(sides) == len(whole.fingers) - 1
        and all(finger.kind != "reverse" and finger.ends[0] > finger.ends[1] for finger in sides)
        and not any(core_of(whole).follows_P(core_of(f).darts[0]) for f in whole.fingers)
        and all(finger.ends[1] >= whole.i for finger in core_of(whole).later_fingers)
        and proof.check_claim_1(whole)
        and any(each.vertices == [case.a] for each in proof.crossings(whole.C, whole.C_i))
    )


def clutter(sketch):
    """How hard it is to read, or None if it is too hard."""
    routes = [points_of(route) for route in (sketch.C_i, sketch.C)]
    xs, ys = zip(*routes[0], *routes[1], strict=True)
    width, height = max(xs) + 1, max(ys) - min(ys)
    steps = [step for route in routes for step in pairwise(route)]
    looks_like_P = any(u[1] == v[1] == 0 and u[0] > sketch.t for u, v in steps)
    if width > MOST_SQUARES[0] or height > MOST_SQUARES[1] or min(xs) < 0 or looks_like_P:
        return None
    return len(steps) + 3 * (sketch.C_i + sketch.C).count("L")


def rough_kind(shape):
    """Much quicker than `outline`: the order in which the walks visit P, and how large it is."""
    start = {dart: vertex for vertex, darts in enumerate(shape.rotation) for dart in darts}
    P, C_i, C = ([start[forwards(arc)] for arc in walk] for walk in shape.walks)
    visits = (tuple(P.index(v) if v in P else v in C for v in walk) for walk in (C_i, C))
    return str(list(visits))


def candidates():
    rng, seen = random.Random(0), Counter()
    for way in filter(None, (random_way(rng) for _ in range(TRIES))):
        shape, words = Shape.of(way[1]), [",".join(map(str, move)) for move in way[0]]
        for each, recipe in ((shape, words), (shape.reversed(), ["reversed", *words])):
            P, C_i, C = each.walks
            if C_i[0] in P or len(set(C_i)) < len(C_i) or not 1 < len(C) <= MOST_MEETINGS:
                continue
            seen[kind := rough_kind(each)] += 1
            if seen[kind] == 1 and (cost := clutter(sketch := each.sketch())) is not None:
                yield cost, " ".join(recipe), proof.classify(sketch.configuration())


def main():
    taken = {
        outline(proof.classify(drawing.configuration))
        for name in proof.LEAVES
        for drawing in proof.leaf(name).drawings
    }
    chosen = defaultdict(list)
    fair = [each for each in candidates() if is_fair(each[2])]
    for _, recipe, case in sorted(fair, key=lambda each: each[:2]):
        if len(chosen[case.leaf]) < ROUNDS and outline(case) not in taken:
            taken.add(outline(case))
            chosen[case.leaf].append(recipe)
    print({name: len(chosen[name]) for name in proof.LEAVES})
    order = [name for name in proof.LEAVES if chosen[name]]
    random.Random(1).shuffle(order)
    order.sort(key=lambda name: name != "4")  # an easy one to start with
    # Every round has the same order, so any so many questions in a row cover all the leaves.
    lines = [chosen[name][n % len(chosen[name])] for n in range(ROUNDS) for name in order]
    FILE.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
