"""Hill climbing on the weights of a graph, and the two scores that the hunt climbs on."""

import math


def closeness(length, other):
    """1 for equal lengths, and near 0 for very different ones."""
    return (min(length, other) + 1) / (max(length, other) + 1)


def paper_score(trial):
    """How near "paper" came to a wrong answer. Scores are compared term by term.

    The last term leads on where the others are level. It rises as the planted C comes nearer to
    being the shortest cycle, and the planted C_i to being the path that a search finds.
    """
    given, seen = trial.given, trial.paper
    planted_rival = given.weight_of(given.rival)
    nearness = closeness(trial.optimum, given.weight_of(given.cycle)) + max(
        (closeness(split.length, planted_rival) for split in seen.splits), default=0
    )
    with_fingers = [split for split in seen.splits if split.finger_darts]
    return (
        trial.paper_is_wrong,
        seen.loss is not None,
        seen.foreign_crossings > 0,
        bool(with_fingers),
        sum(split.exposed for split in with_fingers),
        nearness,
    )


def default_score(trial):
    """How near the default came to losing C.

    C is in most danger when a subpiece has a foreign hole, and C has to survive splits along
    cycles C_i that have fingers, that touch it, and that are hardly longer than it is.
    """
    seen = trial.default
    danger = sum(
        1
        + min(split.finger_darts, 3)
        + 0.2 * split.shared
        + 2 * closeness(trial.optimum, split.length)
        for split in seen.splits
    )
    return seen.foreign_crossings > 0 and bool(seen.splits), danger, seen.rebuilt_subpieces


def climb(start, try_out, score, steps, rng, is_summit=lambda trial: False):
    """The best trial, and all those that were made after `start`.

    A change is kept unless it lowers the score, so the climb can wander across a plateau.
    """
    best, trials = start, []
    while len(trials) < steps and not is_summit(best):
        weights = _changed(best, rng)
        trials.append(try_out(best.given.with_weights(weights)))
        if score(trials[-1]) >= score(best):
            best = trials[-1]
    return best, trials


def shaken(given, rng):
    """The planted C and C_i get quite other weights, so that the climb has to find its own."""
    weights = dict(given.graph.weights)
    for arc in dict.fromkeys([*given.cycle, *given.rival]):
        weights[arc] = round(weights[arc] * math.exp(rng.gauss(0.3, 0.6)))
    return given.with_weights(weights)


def _changed(trial, rng):
    weights = dict(trial.given.graph.weights)
    while weights == trial.given.graph.weights:
        change = rng.choice([_nudge, _open_short_cuts, _reroute, _detour, _favour_planted])
        change(weights, trial, rng)
    return weights


def _nudge(weights, trial, rng):
    """Scale a few of the lighter arcs. This moves C_i, and may move P or C."""
    light = sorted(weights, key=weights.get)[: len(weights) // 2]
    for arc in rng.sample(light, min(4, len(light))):
        weights[arc] = round((weights[arc] + 1) * math.exp(rng.gauss(0, 0.6)))


def _favour_planted(weights, trial, rng):
    """Lighten half of the planted C, or half of the planted C_i."""
    walk = rng.choice([trial.given.cycle, trial.given.rival])
    for arc in rng.sample(walk, len(walk) // 2):
        weights[arc] = round(weights[arc] * rng.uniform(0.3, 0.9))


def _open_short_cuts(weights, trial, rng):
    """Make a few arcs about as heavy as C. A finger or a rival of C may then use them."""
    for arc in rng.sample(list(weights), 3):
        weights[arc] = rng.randint(trial.optimum // 10, trial.optimum)


def _reroute(weights, trial, rng):
    """Scale all the heavier arcs. This changes the tree within the blobs, and so the separators."""
    for arc in sorted(weights, key=weights.get)[len(weights) // 2 :]:
        weights[arc] = round(weights[arc] * math.exp(rng.gauss(-0.3, 0.5)))


def _detour(weights, trial, rng):
    """Lead C round one of its arcs, and so past other vertices, at a little less than that cost."""
    arc = rng.choice(trial.witness)
    if detours := trial.given.detours(arc):
        detour = rng.choice(detours)
        for other in detour:
            weights[other] = min(weights[other], weights[arc] // (len(detour) + 1))
