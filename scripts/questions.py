"""Chooses the quiz's configurations, and writes them to planarviz/proof/atlas/questions.txt.

It takes seeded random ways down the enumeration's tree, with no linear program to prune them. Of
the configurations that the proof has a leaf for, it keeps those that are easiest to read, and that
are unlike each other and the atlas's own. It takes about three minutes.
"""

import random
from collections import defaultdict
from collections.abc import Hashable, Iterator
from itertools import pairwise
from pathlib import Path

from planarviz import proof
from planarviz._facade import core_of
from planarviz.graph import LEFT, RIGHT
from planarviz.proof._enumeration import Shape
from planarviz.proof._enumeration._growth import Prefix
from planarviz.proof._enumeration._map import BELOW, C_ARRIVES, P_I, arc_of, forwards, side_of
from planarviz.proof._enumeration._sketching import MOST_LANDINGS, moved
from planarviz.proof.sketches import Sketch, points_of

FILE = Path(__file__).parents[1] / "planarviz/proof/atlas/questions.txt"
TRIES, ROUNDS = 120_000, 3
MOST_NEW_ARCS, MOST_MEETINGS, MOST_SQUARES = 13, 6, (24, 10)


def may_land(parted: Prefix, dart: int, early_fingers: int) -> bool:
    """Only where the paper's C_i could, if it has so many fingers before the separation finger."""
    plane, arc, walk, index = parted.plane, arc_of(dart), parted.walk, parted.plane.index
    if plane.is_merge(plane.tail[arc]) and len(plane.leaving[plane.head[arc]]) == 2:
        return False  # that is within a crossing
    if arc in plane.C and arc not in plane.P:
        return arc not in walk and len(plane.C) < 10  # each crossing adds two arcs to C
    departures = [n for n, a in enumerate(walk) if a not in plane.P and plane.tail[a] in index]
    finished, start = len(departures) - 1, plane.tail[walk[departures[-1]]]
    if arc not in plane.P:  # Claim 1 says which fingers may cross, and each time an arc repeats
        may_cross = finished >= early_fingers and len(walk) - len(set(walk)) < 2
        return may_cross and arc not in walk[departures[-1] :]
    if finished == early_fingers:
        return side_of(dart) == BELOW != plane.bank[start]
    place = index[plane.head[arc]]
    is_backwards = side_of(dart) == plane.bank[start] and place <= index[start]
    return is_backwards and (finished < early_fingers or place >= index[P_I])


def old_arc_to_follow(prefix: Prefix, rng: random.Random) -> int | None:
    """C_i goes home along P once it can, and now and then it follows C across P."""
    plane, end = prefix.plane, prefix.end
    arcs = plane.leaving[end]
    is_home = any(plan.whereabouts[1:] == (BELOW, ()) for plan in prefix.plans)
    if is_home and end in plane.index and plane.index[end] < plane.index[P_I]:
        return next(arc for arc in arcs if arc in plane.P)
    along_C = next((arc for arc in arcs if arc in plane.C), None)
    is_before_P = along_C is not None and plane.head[along_C] == C_ARRIVES
    return along_C if end == C_ARRIVES or (is_before_P and rng.random() < 0.3) else None


def random_way(rng: random.Random) -> tuple[list[list[int]], Prefix] | None:
    """The moves and the finished map, or None. C_i mostly crosses whatever it meets."""
    prefix, moves, side = Prefix.first(MOST_LANDINGS), [], LEFT
    early = rng.choice([0, 2, 2, 2, 2, 4, 4, 4])
    while prefix.plans and not prefix.is_finished:
        plane = prefix.plane
        if not plane.leaving[prefix.end] or len(plane.faces) - 2 > MOST_NEW_ARCS:
            return None
        if moves and (arc := old_arc_to_follow(prefix, rng)) is not None:
            move, side = [arc], rng.choice([LEFT, RIGHT])
        else:
            arc = max(plane.leaving[prefix.end], key=plane.C.__contains__)
            parted = prefix.parting(arc, side)
            if not (darts := [dart for dart in parted.landings if may_land(parted, dart, early)]):
                return None
            move = [arc, side, dart := rng.choice(darts)]
            side = RIGHT if side_of(dart) == LEFT else LEFT
        moves.append(move)
        prefix = moved(prefix, move)
    return (moves, prefix) if prefix.plans else None


def outline(case: proof.Case) -> Hashable:
    """What a reader would know a drawing by: where C_i and C cross P, and how often they meet."""
    whole = case.configuration
    stops = [place for finger in whole.fingers for place in finger.ends] + [whole.k, whole.i]
    rank = sorted(set(stops)).index
    crossings = (len(proof.crossings(whole.C_i, walk)) for walk in (whole.C, whole.C_i))
    return tuple(map(rank, stops)), *crossings


def is_fair(case: proof.Case) -> bool:
    """Whether C_i is of the kind that the paper describes, and C crosses it at one vertex.

    The two run side by side only in the cases with k = ℓ, where they have to.
    """
    whole = case.configuration
    sides = [finger for finger in whole.fingers if finger.kind != "separation"]
    return bool(
        case.leaf
        and len(sides) == len(whole.fingers) - 1
        and all(finger.kind != "reverse" and finger.ends[0] > finger.ends[1] for finger in sides)
        and not any(core_of(whole).follows_P(core_of(f).darts[0]) for f in whole.fingers)
        and all(finger.ends[1] >= whole.i for finger in core_of(whole).later_fingers)
        and (case.leaf in ("5a", "6a") or not core_of(whole).C.edges & core_of(whole).C_i.edges)
        and proof.check_claim_1(whole)
        and any(each.vertices == [case.a] for each in proof.crossings(whole.C, whole.C_i))
    )


def clutter(sketch: Sketch) -> int | None:
    """How hard it is to read, or None if it is too hard."""
    routes = [points_of(route) for route in (sketch.C_i, sketch.C)]
    xs, ys = zip(*routes[0], *routes[1], strict=True)
    width, height = max(xs) + 1, max(ys) - min(ys)
    steps = [step for route in routes for step in pairwise(route)]
    looks_like_P = any(u[1] == v[1] == 0 and u[0] > sketch.t for u, v in steps)
    if width > MOST_SQUARES[0] or height > MOST_SQUARES[1] or min(xs) < 0 or looks_like_P:
        return None
    return len(steps) + 3 * (sketch.C_i + sketch.C).count("L")


def rough_kind(shape: Shape) -> Hashable:
    """Much quicker than `outline`: the order in which the walks visit P, and where C meets C_i."""
    start = {dart: vertex for vertex, darts in enumerate(shape.rotation) for dart in darts}
    P, C_i, C = ([start[forwards(arc)] for arc in walk] for walk in shape.walks)
    place = next(n for n, vertex in reversed(list(enumerate(C))) if vertex in P)
    a = next((vertex for vertex in C[place:] + C if vertex in C_i and vertex not in P), None)
    visits = (P.index(v) if v in P else "a" for v in C_i if v in P or v == a)
    return *visits, P.index(C[place]), len(C) // 4, {*shape.walks[1]}.isdisjoint(shape.walks[2])


def candidates() -> Iterator[tuple[int, str, proof.Case]]:
    """The smallest of each rough kind, with its clutter and its recipe."""
    rng, smallest = random.Random(0), {}
    for way in filter(None, (random_way(rng) for _ in range(TRIES))):
        shape, words = Shape.of(way[1]), [",".join(map(str, move)) for move in way[0]]
        for each, recipe in ((shape, words), (shape.reversed(), ["reversed", *words])):
            P, C_i, C = each.walks
            if {*P} & {*C}:  # where C runs along P, it is hard to see which vertex is p_k
                continue
            if C_i[0] not in P and len(set(C_i)) == len(C_i) and 1 < len(C) <= MOST_MEETINGS:
                entry, kind = (len(each.rotation), " ".join(recipe), each), rough_kind(each)
                smallest[kind] = min(smallest.get(kind, entry), entry, key=lambda e: e[0])
    for _, recipe, shape in smallest.values():
        if (cost := clutter(sketch := shape.sketch())) is not None:
            yield cost, recipe, proof.classify(sketch.configuration())


def main() -> None:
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
