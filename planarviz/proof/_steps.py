"""Configurations that the algorithm itself produces."""

from __future__ import annotations

from .._errors import InputError
from .._facade import core_of, facade_of
from ..algorithms import CoverArgument, Run, Settings, Version
from ..algorithms.mnnw import Observer, Setup, divide
from ..graph import Route, ints
from ..parts import Division, DivisionCore, Incision, IncisionCore, takes
from ..trace import DenseIncised, Event, InnerCycleFound, InnerEntered, InnerSplit
from ._configuration import Configuration
from ._conquest import Conquest, mode_of, shortest_cycle_in
from ._cores import ConfigurationCore


@takes(Division, "division")
def inner_steps(
    division: Division, incision: Incision | None = None, *, cover: CoverArgument = True
) -> list[Configuration]:
    """Run the paper's algorithm on a division, and return each step of its inner recursion.

    An `incision` along a shortest path takes the place of the algorithm's separators. In each step,
    C is the graph's shortest cycle, and the `sides` are those of the run. `cover` is as for
    `shortest_cycle`.
    """
    core, events, version = core_of(division), list[Event](), Version.of(cover)
    plane = core.plane
    if incision is not None:
        if not isinstance(incision, Incision) or core_of(incision).plane is not plane:
            raise InputError("expected an incision of this same graph, such as parts.incise makes")
        Conquest(core_of(incision).route, core, mode_of(cover), [events.append]).run()
    elif core.boundary:
        run = Run(plane.graph, plane.scale, Settings("mnnw", [events.append], version=version))
        setup = Setup(core.structure, run, small=0)
        divide(setup, setup.tree.whole, bootstrap=lambda *_: None, observer=Observer(setup))
    return [facade_of(step, Configuration) for step in _configurations(events, core)]


def _configurations(events: list[Event], division: DivisionCore) -> list[ConfigurationCore]:
    plane, steps = division.plane, list[ConfigurationCore]()
    best = shortest_cycle_in(plane)
    for event in events:
        if isinstance(event, DenseIncised):
            start, end = event.corners
            incision = IncisionCore(plane, Route(plane.embedding, start, ints(event.path), end))
            candidates = event.vertices
        elif isinstance(event, InnerEntered):
            call = event
        elif isinstance(event, InnerCycleFound):
            walk = plane.walk(event.walk, candidates[event.index])
            steps.append(step := ConfigurationCore(incision, best, walk, division))
            step.zone = step.boundary.intersection(call.boundary)
            step.untried = [step.place_of[v] for v in candidates[call.first : call.last + 1]]
        elif isinstance(event, InnerSplit):
            step.real_sides = step.zone & {*event.s_boundary}, step.zone & {*event.t_boundary}
    return steps
