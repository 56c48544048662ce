"""Changing the shape of a planted graph until the solver's own division makes the holes."""

from dataclasses import dataclass

from hunt.embedded import with_cuts_for_cycles
from hunt.forecast import Stage, forecast
from hunt.inputs import Input
from hunt.planting import plant

MOST_TRIES = 300
PATIENCE = 25
"""After so many changes in vain, the shaping starts again with a new planting."""
MOST_VERTICES = 32


@dataclass(frozen=True)
class Aim:
    """Where the configuration is meant to strike."""

    problem: str
    method: str
    in_bootstrap: bool = False


def shape(configuration, aim, rng):
    """The most promising input among at most `MOST_TRIES`, and the stage that it reached."""
    genus = 0 if aim.method == "mnnw" else rng.choice([1, 1, 1, 2])
    best_input, best_stage = None, Stage.NOTHING
    current, stage, failures = None, Stage.NOTHING, 0
    for _ in range(MOST_TRIES):
        if stage is Stage.NOTHING or failures > PATIENCE:
            planting, stage = plant(configuration, rng, genus), Stage.NOTHING
        else:
            planting = _changed(current, rng)
        given, reached = _as_input(planting.copy(), aim, rng)
        failures = 0 if reached > stage else failures + 1
        if reached >= stage:
            current, stage = planting, reached
        if best_input is None or reached > best_stage:
            best_input, best_stage = given, reached
        if reached is Stage.READY:
            break
    return best_input, best_stage


def _changed(planting, rng):
    """The division, the tree and the separators all depend on such details."""
    planting = planting.copy()
    if rng.random() < 0.6 and len(planting.graph.rotation) < MOST_VERTICES:
        planting.grow(planting.blobs()[0], 1)
    if rng.random() < 0.5:
        planting.shuffle_vertices()
    planting.redraw_heavy_weights()
    if rng.random() < 0.5:
        planting.divert_tree(planting.blobs()[0])
    return planting


def _as_input(planting, aim, rng):
    if aim.problem == "cut" or rng.random() < 0.5 or not planting.is_strongly_connected():
        planting.add_heavy_reverses()
    if aim.problem == "cut":
        graph, arc_of = with_cuts_for_cycles(planting.graph, planting.heavy)
    else:
        graph, arc_of = planting.graph, {dart: dart for dart in planting.graph.darts()}

    ahead = forecast(planting, graph, arc_of, aim.problem, aim.method, aim.in_bootstrap)
    # The largest `small` that keeps the step makes for the quickest run.
    r, small = ahead.r, rng.choice([0, *[ahead.size or 4] * 7])
    if aim.in_bootstrap:
        # As with the paper's own r, the whole graph is one piece, and goes to the bootstrap.
        r = 100
    options = {"method": aim.method, "r": r, "small": small}
    cycle, rival = ([arc_of[arc] for arc in walk] for walk in (planting.cycle, planting.rival))
    return Input(graph, aim.problem, options, cycle, rival), ahead.stage
