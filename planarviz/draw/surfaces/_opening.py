"""The motion in which a surface is cut along a system of loops, and opens until it lies flat."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..._words import count, listed
from ...graph import Floats, Graph, Loops, greedy_loops
from .. import motion as mo
from ._flattening import flattened
from ._handles import loops_by_handle, shares_in_handles
from ._rolling import loop_round_the_tube, rolled
from ._shape import Ring, Shape
from ._sides import Rim, loop_name, sides_of
from ._skin import Skin
from ._turning import surface_tracks
from ._unbending import as_large_as, loosened, unbent

_GAP = 0.55  # of a step inwards, by which each bank of a cut moves
_SPIN, _TILT = 20.0, 48.0
_SHARES = np.linspace(0, 1, 17)
_ROOTS_TO_TRY = 24
_MOST_CUTTING_PHASES = 6
_CUTTING = 0.3  # of a loop's time. In the rest, its handle gives way
_GIVES = 0.24, 0.26  # how much of its bend a handle loses at its first cut, and at its second


class Way(NamedTuple):
    """How a surface gets from time 1, when its loops are drawn, to lying flat."""

    points: mo.Keys
    phases: list[mo.Phase]
    opens_at: list[float]
    """For each loop, the time at which its two copies each get a name."""


def opening(shape: Shape, loops: Loops, name_of: Callable[[int], str]) -> mo.Motion:
    disc = Skin.of(shape.embedding, loops.edges)
    first = loop_round_the_tube(shape, loops)
    if isinstance(shape, Ring) and first is not None:
        way = _by_a_tube(shape, disc, loops, first)
    else:
        way = _handle_by_handle(shape, disc, loops)
    flat_at = 1 + len(way.phases)
    rim = Rim(disc, loops, way.points, flat_at)
    spin, tilt = (mo.ramp(flat_at - 0.7, flat_at, *turn) for turn in ((_SPIN, 0), (_TILT, 90)))
    surface = surface_tracks(shape, disc, way.points)
    room = min(26, 400 / math.sqrt(shape.embedding.face_count))
    bare = mo.Viewport("", surface, size=(520, 320), spin=spin, tilt=tilt, follows=True, room=room)
    roots = np.unique(disc.patches[shape.embedding.tail == loops.tree.root, 0, 0])
    tracks = [
        *surface,
        *rim.lines(0, 1),
        *rim.names_in_space(bare, way.opens_at),
        *rim.names_and_arrows(way.opens_at),
        *rim.twins(name_of),
        mo.dots("root", way.points, roots, behind=0.3),
    ]
    legend = {
        ("skin", "areas"): "outside",
        ("lining", "areas"): "inside",
        ("root", "dots"): f"the root, vertex {name_of(loops.tree.root)}",
    }
    phases = [*_first_phases(shape, loops, name_of), *way.phases, _last_phase(loops)]
    title = f"A surface of genus {shape.embedding.genus} opens"
    return mo.Motion(title, [replace(bare, tracks=tracks)], phases, legend, poster=flat_at - 0.62)


def clearest_root(shape: Shape, graph: Graph) -> int:
    """Of some vertices on top, the one whose loops are shortest and share the fewest edges."""
    heights = shape.points[shape.skin.patches[shape.embedding.order, 0, 0], 2]
    heights = heights[shape.embedding.offsets[:-1]].round(6)
    on_top = np.flatnonzero(heights >= np.quantile(heights, 0.8))

    def clutter(root: int) -> tuple[bool, int]:
        loops = greedy_loops(graph, root)
        edges, steps = int(loops.edges.sum()), sum(map(len, loops.walks))
        return loop_round_the_tube(shape, loops) is None, edges + 3 * (steps - edges)

    return min(on_top[:: math.ceil(len(on_top) / _ROOTS_TO_TRY)].tolist(), key=clutter)


def _by_a_tube(ring: Ring, disc: Skin, loops: Loops, first: int) -> Way:
    angles = ring.developed(disc)
    middle = angles.mean(axis=0)
    tube = Skin.of(ring.embedding, ring.embedding.edge_mask(loops.walks[first]))
    first_gap, both_gaps = (_GAP * (disc.inwards(skin) @ angles) for skin in (tube, disc))
    # As it straightens, the tube turns until the other loop lies on top.
    turn = (-math.pi / 2 - middle[1] + math.pi) % math.tau - math.pi

    def points_at(time: float) -> Floats:
        gaps = mo.eased(time, 1, 2) * first_gap + mo.eased(time, 3, 4) * (both_gaps - first_gap)
        facing = middle[1] + turn * mo.eased(time, 2.3, 3)
        bend, curl = 1 - mo.eased(time, 2, 3), 1 - mo.eased(time, 4, 5)
        return rolled(ring.radius, angles + gaps - middle, facing, bend, curl)

    one, other = loop_name(first), loop_name(1 - first)
    phases = [
        mo.Phase(
            f"Cut {one}",
            f"Cut along {one}, which goes round the tube. The cut has two banks, so each of its "
            f"{count(len(set(loops.walks[first] >> 1)), 'edge')} now has two copies. In the plane, "
            "such a cut would leave two parts. The torus stays in one.",
            1.5,
        ),
        mo.Phase(
            "Straighten",
            f"Now the ring can be straightened into a tube. A copy of {one} goes round each end, "
            f"and {other} runs from one end to the other.",
            4,
        ),
        mo.Phase(
            f"Cut {other}", f"Cut along {other} too. That slits the tube open lengthwise.", 1.5
        ),
        mo.Phase("Unroll", f"The tube unrolls {_flat_words(disc, loops)}", 4),
    ]
    times = np.concatenate([2 + _SHARES, 4 + _SHARES])
    opens_at = [2.0 if number == first else 4.0 for number in range(2)]
    return Way(mo.Keys.sampled(points_at, [1, *times]), phases, opens_at)


def _handle_by_handle(shape: Shape, disc: Skin, loops: Loops) -> Way:
    """Each loop is cut in turn, and its handle gives way. Then the whole is flattened."""
    points = shape.points_of(disc)
    flat = as_large_as(points, flattened(disc, _GAP), disc.quads)
    handles = loops_by_handle(disc, loops, points)
    order = [loop for handle in handles for loop in handle]
    in_handle = shares_in_handles(disc, loops, points, handles)
    phases, ends = _cutting_phases(loops, handles)
    pace = np.array([mo.eased(time) for time in np.linspace(0, 1, 9)])

    times, keys, opens_at = [1.0], [points], [0.0] * len(order)
    is_cut = np.zeros(shape.embedding.edge_count, dtype=bool)
    for turn, (loop, (start, end)) in enumerate(zip(order, pairwise([1, *ends]), strict=True)):
        is_cut[loops.walks[loop] >> 1] = True
        skin = Skin.of(shape.embedding, is_cut)
        shares = pace[:, None] * _GIVES[turn % 2] * in_handle[turn // 2]
        moved = loosened(skin.quads, skin.at_nodes(points[disc.patches]), flat[disc.quads], shares)
        gap = _GAP * disc.inwards(skin)
        for key in moved:
            points = disc.at_nodes(key[skin.patches])
            keys.append(points + gap @ points)
        times += np.linspace(start + _CUTTING * (end - start), end, len(pace)).tolist()
        opens_at[loop] = start + 0.6 * (end - start)

    later = np.linspace(0, 1, 17)
    opened = unbent(disc.quads, keys[-1], flat, np.array([mo.eased(time) for time in later]))
    keys += list(opened[1:] + keys[-1].mean(axis=0))
    times += (ends[-1] + later[1:]).tolist()
    phases.append(mo.Phase("Flatten", f"The surface spreads out {_flat_words(disc, loops)}", 6))
    return Way(mo.Keys(times, np.array(keys)), phases, opens_at)


def _cutting_phases(
    loops: Loops, handles: list[tuple[int, int]]
) -> tuple[list[mo.Phase], list[float]]:
    """Also the time at which each loop's turn ends. If they are many, several share a phase."""
    if len(loops.walks) <= _MOST_CUTTING_PHASES:
        phases = [
            phase
            for done, (one, other) in enumerate(handles, 1)
            for phase in _phases_of_a_handle(loop_name(one), loop_name(other), len(handles) - done)
        ]
        return phases, [2.0 + number for number in range(len(phases))]
    phases, ends, left = [], [], len(handles)
    for group in np.array_split(handles, min(len(handles), _MOST_CUTTING_PHASES)):
        *names, last = map(loop_name, group.ravel().tolist())
        left -= len(group)
        ends += (1 + len(phases) + np.arange(1, group.size + 1) / group.size).tolist()
        caption = (
            f"Cut along {listed(names)} and then {last}. Each pair of loops opens one handle, "
            f"and the surface stays in one part. {_handles_left(left)}"
        )
        phases.append(mo.Phase(f"Cut {len(phases) + 1}", caption, min(3 * group.size, 12)))
    return phases, ends


def _phases_of_a_handle(one: str, other: str, left: int) -> list[mo.Phase]:
    return [
        mo.Phase(
            f"Cut {one}",
            f"Cut along {one}, and a handle lets go. The two banks of the cut move apart, each "
            f"with a copy of {one}, but the surface stays in one part. {_handles_left(left)}",
            4,
        ),
        mo.Phase(
            f"Cut {other}",
            f"The cut along {one} left two rims, and {other} leads from one to the other. Cut "
            "along it too. The two rims become one, and what was the handle begins to uncurl.",
            4,
        ),
    ]


def _handles_left(left: int) -> str:
    return f"It still has {count(left, 'handle')}." if left else "It has no handle left."


def _first_phases(shape: Shape, loops: Loops, name_of: Callable[[int], str]) -> list[mo.Phase]:
    embedding = shape.embedding
    v, e, f = embedding.vertex_count, embedding.edge_count, embedding.face_count
    euler = str(v - e + f).replace("-", "−")
    *others, last = (f"{loop_name(n)} has {len(walk)}" for n, walk in enumerate(loops.walks))
    is_shared = any(side.lane for side in sides_of(loops))
    return [
        mo.Phase(
            "Surface",
            f"This graph has V − E + F = {v:,} − {e:,} + {f:,} = {euler}, so its surface has "
            f"{count(embedding.genus, 'handle')}. Drag it to see all sides, and then move the "
            "slider.",
        ),
        mo.Phase(
            "Loops",
            f"The {len(loops.walks)} greedy loops start and end at the root, vertex "
            f"{name_of(loops.tree.root)}. {', '.join(others)} and {last} edges. They are pale "
            f"where they pass behind{', and side by side where they share an edge' * is_shared}.",
            min(1.5 * len(loops.walks), 8),
        ),
    ]


def _flat_words(disc: Skin, loops: Loops) -> str:
    edges = int(loops.edges.sum())
    return (
        f"until all {disc.embedding.face_count:,} faces lie flat, and no edges cross. This is a "
        f"disc: one part with one rim, which is made of the 2 × {edges} = {2 * edges} "
        "copies of the cut edges."
    )


def _last_phase(loops: Loops) -> mo.Phase:
    return mo.Phase(
        "Match",
        "Two dots of one colour are copies of one vertex, so they have the same name as they "
        "travel. Glue every side to its twin, arrow on arrow, and the surface is back.",
        min(4 * len(loops.walks), 16),
    )
