"""Where a surface's loops come from, and how they lead to its shortest cycle."""

from __future__ import annotations

import numpy as np
from ipywidgets import DOMWidget

from .. import gallery, parts, trace as ev
from .._facade import core_of
from .._numbers import in_brief
from ..api import play, shortest_cycle
from ..draw import LOOP_ROLES, Mark, Steps
from ..graph import ints
from ..trace import Recorder


def leftover_steps() -> Steps:
    surface = core_of(parts.surface(gallery.torus(4, 6, seed=1)))
    square, embedding = surface.views[0], surface.faced.embedding
    loops, steps = surface.loops(root=8), Steps()
    vertices, edges, faces = embedding.vertex_count, embedding.edge_count, embedding.face_count
    root = square.vertices("root", ints([loops.tree.root]))
    tree = square.along("tree", loops.tree.darts)
    used = embedding.edge_mask(np.append(loops.tree.darts, loops.closing))
    doors = square.across("faces-joined", 2 * np.flatnonzero(~used))
    rooms = square.faces("joined-face")
    closing = square.along("left-over", loops.closing)

    def show(caption: str, *marks: Mark) -> None:
        steps.add(caption, square.panel(marks))

    show(
        f"This small torus has {vertices} vertices, {edges} edges and {faces} faces. An edge that "
        "leaves the rectangle on one side comes back in on the opposite side."
    )
    show(
        f"Grow a tree of shortest paths from the large dot, its root. To reach {vertices} vertices "
        f"it needs {len(loops.tree.darts)} edges, which are drawn bold.",
        tree,
        root,
    )
    show(
        "Put a blue dot in each face, and join the dots into a tree without crossing a bold edge. "
        f"To reach {faces} faces it must cross {(~used).sum()} edges. In the plane, the two trees "
        "would use up every edge.",
        tree,
        root,
        doors,
        rooms,
    )
    show(
        f"Here they do not: {edges} − {len(loops.tree.darts)} − {(~used).sum()} = "
        f"{len(loops.closing)} edges are left over. They are red.",
        tree,
        root,
        doors,
        rooms,
        closing,
    )
    show(
        "Go down the bold tree to one end of a red edge, along that edge, and back up the tree. "
        "That closed walk is a loop. This one is L₁, and the red edge is its closing edge.",
        tree,
        *(mark for mark in square.loops(loops) if not mark.role.startswith(LOOP_ROLES[1])),
        square.along("left-over", loops.closing[:1]),
    )
    show(
        "The other red edge closes the loop L₂, which goes round the torus in another way.",
        tree,
        *square.loops(loops),
        closing,
    )
    show(
        "The blue tree crosses neither loop, and it reaches every face. So if we cut along both "
        "loops, the faces still hang together in one part.",
        doors,
        rooms,
        *square.loops(loops),
    )
    return steps


def loops_player() -> DOMWidget:
    """Its torus has one arc that leads down, so that each of the three cases improves the best."""
    torus, recorder = gallery.torus(4, 4, seed=494), Recorder()
    torus.add_edge(14, 10, weight=1)
    shortest_cycle(torus, method="loops", u_turns=False, hooks=[recorder])
    trace = recorder.trace
    (loops,) = (event for event in trace if isinstance(event, ev.LoopsFound))
    (rest,) = (event for event in trace if isinstance(event, ev.RemainderSolved))
    first, second, fork = (e for e in trace if isinstance(e, ev.SurfaceCycleFound) and e.walk)
    *_, across, at_fork, in_disc = (event for event in trace if isinstance(event, ev.Improved))
    captions: dict[ev.Event, str] = {
        trace[0]: (
            f"This is a torus of {len(torus)} vertices, drawn flat. The arcs across its glued "
            "sides now run round the outside. They cross in this drawing, but not on the torus. "
            "We want its shortest cycle."
        ),
        loops: (
            f"First find the {len(loops.loops)} loops from vertex {loops.root}. Here each is one "
            "shortest path, and a closing edge that leads back to the root."
        ),
        first: (
            f"Case 1: the cycle crosses the red path from {first.vertices[0]} to "
            f"{first.vertices[-1]}. One MSSP finds the best way round from each vertex of the path "
            f"to its own copy. The best of those is blue, and has length {in_brief(first.length)}."
        ),
        second: (
            f"Do the same for the other path, from {second.vertices[0]} to {second.vertices[-1]}. "
            f"The best cycle that crosses it has length {in_brief(second.length)}."
        ),
        across: (
            f"That is the best so far, so it turns green. If the shortest cycle is shorter than "
            f"{in_brief(across.length)}, it crosses neither path."
        ),
        fork: (
            "Case 2: the cycle passes a fork, so run Dijkstra's algorithm from each. The blue "
            f"cycle crosses the purple loop at vertex {fork.vertices[0]}. Case 1 missed it, "
            "because the path ends there."
        ),
        at_fork: f"It has length {in_brief(at_fork.length)}, so it is the new best.",
        rest: (
            "Case 3: the cycle stays in the disc. Cutting along the loops makes copies, so the "
            f"disc has {rest.vertices} vertices. It is a plane graph, and the paper's algorithm "
            "for the plane searches it."
        ),
        in_disc: (
            f"It finds a cycle of length {in_brief(in_disc.length)} that goes round one face, and "
            "not round the torus at all."
        ),
        trace[-1]: (
            "The three cases cover every shortest cycle, so the best of them is the answer. It "
            f"has length {in_brief(in_disc.length)}."
        ),
    }
    return play(trace, story={event.step: caption for event, caption in captions.items()})
