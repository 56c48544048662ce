"""Where a surface's loops come from, and how they lead to its shortest cycle."""

from __future__ import annotations

from collections.abc import Sequence

import networkx as nx
import numpy as np

from .. import gallery, parts, trace as ev
from .._facade import core_of
from .._numbers import in_brief
from ..api import shortest_cycle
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
        "Put a purple dot in each face, and join the dots into a tree without crossing a bold "
        f"edge. To reach {faces} faces it must cross {(~used).sum()} edges. In the plane, the two "
        "trees would use up every edge.",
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
        "Here both loops are amber. The purple tree crosses neither, and it reaches every face. So "
        "if we cut along both loops, the faces still hang together in one part.",
        doors,
        rooms,
        square.along(LOOP_ROLES[0], np.concatenate(loops.walks)),
    )
    return steps


def run_with_three_cases() -> tuple[nx.DiGraph, ev.Trace]:
    """Its torus has one arc that leads down, so that each of the three cases improves the best."""
    torus, recorder = gallery.torus(4, 4, seed=494), Recorder()
    torus.add_edge(14, 10, weight=1)
    shortest_cycle(torus, method="loops", u_turns=False, hooks=[recorder])
    return torus, recorder.trace


def three_cases_steps() -> Steps:
    torus, trace = run_with_three_cases()
    surface, steps = core_of(parts.surface(torus)), Steps()
    square, faced = surface.views[0], surface.faced
    (found,) = (event for event in trace if isinstance(event, ev.LoopsFound))
    (rest,) = (event for event in trace if isinstance(event, ev.RemainderSolved))
    first, second, fork = (e for e in trace if isinstance(e, ev.SurfaceCycleFound) and e.walk)
    *_, in_disc = (event for event in trace if isinstance(event, ev.Improved))
    loops = [mark for mark in square.loops(surface.loops(found.root)) if mark.role != "root"]
    names = square.names(list(map(str, faced.names)))

    def show(caption: str, *marks: Mark) -> None:
        steps.add(caption, square.panel([*marks, *names]))

    def cycle(role: str, darts: Sequence[int]) -> list[Mark]:
        weights = [in_brief(faced.length_of([dart])) for dart in darts]
        label = "best-label" if role == "best" else "distance"
        return [*square.cycle(role, ints(darts)), *square.weights(label, ints(darts), weights)]

    def added_up(darts: Sequence[int]) -> str:
        terms = " + ".join(in_brief(faced.length_of([dart])) for dart in darts)
        return f"{terms} = {in_brief(faced.length_of(darts))}"

    show(
        f"We want the shortest cycle of this torus, which has {len(torus)} vertices. An edge with "
        "no arrowhead has an arc each way. We shall show the weights of just the arcs that we use."
    )
    show(
        f"First find the {len(found.loops)} loops from vertex {found.root}. Here each is one "
        "shortest path, and a closing edge that leads back to the root.",
        *loops,
    )
    show(
        f"Case 1: the cycle crosses the red path from {first.vertices[0]} to "
        f"{first.vertices[-1]}. One MSSP finds the best way round from each vertex of the path to "
        f"its own copy. The best of those is blue, and has length {added_up(first.walk)}.",
        *square.cycle("path", ints(first.path)),
        *cycle("candidate", first.walk),
    )
    show(
        f"Do the same for the other path, from {second.vertices[0]} to {second.vertices[-1]}. "
        f"The best cycle that crosses it has length {added_up(second.walk)}. So any cycle that is "
        "shorter still crosses neither path.",
        *square.cycle("path", ints(second.path)),
        *cycle("candidate", second.walk),
    )
    show(
        "Case 2: the cycle passes a fork, so run Dijkstra's algorithm from each. The blue cycle "
        f"passes vertex {fork.vertices[0]}, where the red path ends, so case 1 missed it. It is "
        f"the new best, with length {added_up(fork.walk)}.",
        *square.cycle("path", ints(second.path)),
        *cycle("candidate", fork.walk),
    )
    show(
        "Case 3: the cycle stays in the disc. Cutting along the loops makes copies, so the disc "
        f"has {rest.vertices} vertices. It is a plane graph, and the algorithm for the plane finds "
        f"the blue cycle in it, of length {added_up(in_disc.cycle)}.",
        *loops,
        *cycle("candidate", in_disc.cycle),
    )
    show(
        "The three cases cover every shortest cycle, so the best of them is the answer. It has "
        f"length {in_brief(in_disc.length)}. It goes round one face, and not round the torus.",
        *cycle("best", in_disc.cycle),
    )
    return steps
