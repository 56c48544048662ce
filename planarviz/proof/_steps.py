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
    """Run the paper's algorithm on a division, and list the steps of its inner recursion.

    The inner recursion is Reif's algorithm on the dense distance graph (section 3 of the paper).
    Each step finds one Cᵢ, and splits along it. The steps within a bootstrap are left out.

    Parameters
    ----------
    division : planarviz.parts.Division
        The pieces, and with them the graph.
    incision : planarviz.parts.Incision, default None
        An incision along a shortest path, to run on that path alone. None runs on all the
        algorithm's own separators.
    cover : {True, "paper", False}, default True
        What is done about a hole beyond P. True cuts out each subpiece that has one, ``"paper"``
        uses the homology cover as printed, and False does nothing.

    Returns
    -------
    list of Configuration
        One for each step, in order. In each, C is the graph's shortest cycle, and the ``sides`` are
        those that the run made.

    Raises
    ------
    InputError
        If `division` is not a division, if `incision` is not one of the same graph along a shortest
        path, or if `cover` is any other text.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.whirlpool())
    >>> steps = proof.inner_steps(parts.r_division(plane, 12))
    >>> steps[0]
    <Configuration with i = 5, ℓ = 5, j = 1, k = 3; fingers: separation>
    >>> all(proof.check_lemma_3(step) for step in steps)
    True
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
