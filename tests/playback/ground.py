"""The pieces and holes that lie beneath every step, against what shapely makes of the edges."""

import functools

import numpy as np
import shapely

PITS = "hole-ground", "hole", "hole-shadow", "hole-rim"


def middles(plan, edges):
    return shapely.line_interpolate_point(plan.shapes[sorted(edges)], 0.5, normalized=True)


def painted(reader, role):
    """Where the outlines of a role leave ink. Clockwise ones cut holes in the others."""
    rings = [shapely.Polygon(ring) for ring in reader.parts(role, "areas")]
    signs = [1 if ring.exterior.is_ccw else -1 for ring in rings]

    def is_inked(points):
        windings = np.zeros(len(points), dtype=int)
        for sign, ring in zip(signs, rings, strict=True):
            windings += sign * shapely.contains(ring, points)
        return windings != 0

    return is_inked


@functools.cache
def inner_holes(plan, pieces):
    """The areas that a piece surrounds, and in which another has an edge."""
    found = []
    for piece in pieces:
        others = middles(plan, set().union(*pieces) - set(piece))
        faces = shapely.get_parts(shapely.polygonize(plan.shapes[list(piece)]))
        holes = [face for face in faces if shapely.contains(face, others).any()]
        is_surrounded = not shapely.contains(shapely.union_all(faces), others).all()
        found += holes if is_surrounded else sorted(holes, key=shapely.area)[:-1]
    return found


def ground(now):
    """Each piece is faintly tinted, and once more where it is in the subproblem."""
    search, plan, divisions = now.search, now.plan, now.divisions()
    if not divisions:
        return
    far, near = (
        [r for r in search.roles("piece-", "areas") if r.endswith(e)] for e in ("far", "near")
    )
    search.skip(*far, *near, *PITS)
    present = now.present()
    marks = tuple(m for m in now.frame.marks[1] if m.role in (*far, *near, *PITS))
    if (key := (marks, frozenset(present), divisions[-1].step)) in now.run.grounds_seen:
        return
    now.run.grounds_seen.add(key)

    for piece in divisions[-1].pieces:
        points, is_present = middles(plan, piece), [edge in present for edge in sorted(piece)]
        colours = [role for role in far if painted(search, role)(points).all()]
        assert colours, "a piece has no tint"
        if any(is_present):
            inks = [painted(search, role.replace("far", "near")) for role in colours]
            assert any(ink(points)[is_present].all() for ink in inks)
    if not now.run.in_dual:  # whose edges run too close to each other
        absent = middles(plan, set(range(len(plan.lines))) - present)
        assert not any(painted(search, role)(absent).any() for role in near)

    wanted = [hole for each in divisions for hole in inner_holes(plan, each.pieces)]
    drawn = [shapely.Polygon(ring) for ring in search.parts("hole", "areas")]
    assert len(drawn) == len(wanted)
    for hole in wanted:
        assert any(abs(pit.area - hole.area) < 1 and pit.buffer(1).contains(hole) for pit in drawn)
    assert bool(search.parts("hole-shadow", "areas")) == bool(wanted)
