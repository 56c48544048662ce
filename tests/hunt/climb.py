"""Hill climbing on the weights of a graph, and the two scores that the hunt climbs on."""

import math


def paper_score(trial):
    """How near "paper" came to a wrong answer. Scores are compared term by term."""
    seen = trial.paper
    return (
        trial.paper_is_wrong,
        seen.loss is not None,
        seen.foreign_crossings > 0,
        any(split.finger_darts for split in seen.splits),
        len(seen.splits),
        max((split.closeness for split in seen.splits), default=0),
    )


def default_score(trial):
    """How near the default came to losing C.

    C is in most danger when a subpiece has a foreign hole, and C has to survive splits along
    cycles C_i that have fingers, that touch it, and that are hardly longer than it is.
    """
    seen = trial.default
    danger = sum(
        1 + min(split.finger_darts, 3) + 0.2 * split.shared + 2 * split.closeness
        for split in seen.splits
    )
    return seen.foreign_crossings > 0 and bool(seen.splits), danger, seen.rebuilt_subpieces


def climb(start, try_out, score, steps, rng, is_summit=lambda trial: False):
    """The best trial, and all those that were made after `start`.

    A change is kept unless it lowers the score, so the climb can wander across a plateau.
    """
    best, trials = start, []
    while len(trials) < steps and not is_summit(best):
        weights = _changed(best.given.graph.weights, best.optimum, rng)
        trials.append(try_out(best.given.with_weights(weights)))
        if score(trials[-1]) >= score(best):
            best = trials[-1]
    return best, trials


def _changed(weights, optimum, rng):
    changed = dict(weights)
    while changed == weights:
        change = rng.choice([_nudge, _open_short_cuts, _reroute])
        change(changed, max(optimum, 10), rng)
    return changed


def _nudge(weights, optimum, rng):
    """Scale a few of the light arcs. This moves C_i, and may move P or C."""
    light = sorted(weights, key=weights.get)[: len(weights) // 2]
    for arc in rng.sample(light, min(4, len(light))):
        weights[arc] = round((weights[arc] + 1) * math.exp(rng.gauss(0, 0.6)))


def _open_short_cuts(weights, optimum, rng):
    """Make a few arcs about as heavy as C. A finger or a rival of C may then use them."""
    for arc in rng.sample(list(weights), 3):
        weights[arc] = rng.randint(optimum // 10, optimum)


def _reroute(weights, optimum, rng):
    """Scale all the heavier arcs. This changes the tree within the blobs, and so the separators."""
    for arc in sorted(weights, key=weights.get)[len(weights) // 2 :]:
        weights[arc] = round(weights[arc] * math.exp(rng.gauss(-0.3, 0.5)))
