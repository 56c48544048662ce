"""All that the hunt does with one seed: plant, shape, climb twice, and count."""

import random
from collections import Counter
from dataclasses import dataclass, field

from hunt.climb import climb, closeness, default_score, paper_score, shaken
from hunt.configurations import enumerated, gadgets
from hunt.forecast import Stage
from hunt.shaping import Aim, shape
from hunt.trial import Fault, try_both, try_default, validate

ENUMERATED_SEEDS = range(240, 300)
"""These plant the enumerated configurations in turn. All other seeds plant a gadget."""
MANY_GRAPHS, FEW_GRAPHS = 100, 12
"""How many graphs a seed gives to the default. They differ in their weights."""
LONG_CLIMB, SHORT_CLIMB = 25, 6
"""The most steps against "paper", if the whole configuration is in place and if it is not."""
AIMS = [
    Aim("cycle", "mnnw"),
    Aim("cut", "mnnw"),
    Aim("cycle", "mnnw", in_bootstrap=True),
    Aim("cut", "mnnw", in_bootstrap=True),
    Aim("cycle", "loops"),
    Aim("cycle", "planarizing"),
    Aim("cut", "mnnw"),
]


@dataclass
class Findings:
    seed: int
    configuration: str
    shape: str
    vertices: int
    checked: set = field(default_factory=set)
    """The fingerprints of the graphs on which the default was right."""
    wrong: str | None = None
    """That of the graph on which "paper" was wrong. Its climb ends there."""
    places: list = field(default_factory=list)
    """Where "paper" lost C on that graph."""
    counts: Counter = field(default_factory=Counter)
    fault: str | None = None


def expedition(seed, most_graphs=MANY_GRAPHS):
    rng = random.Random(seed)
    configuration = _configuration_for(seed, rng)
    if rng.random() < 0.2:
        configuration = configuration.reversed()
    given, stage = shape(configuration, AIMS[seed % len(AIMS)], rng)
    if rng.random() < 0.3:
        given = shaken(given, rng)
    findings = Findings(seed, configuration.name, given.shape(), len(given.graph.rotation))
    findings.counts["in place"] = int(stage is Stage.READY)
    try:
        steps = LONG_CLIMB if stage is Stage.READY else SHORT_CLIMB
        summit = _hunt_paper(given, steps, findings, rng)
        # The time goes where the configuration is in place. Runs with small=0 are the slowest.
        graphs = most_graphs if stage is Stage.READY and given.options["small"] else FEW_GRAPHS
        _hunt_default(summit, min(graphs, most_graphs) - len(findings.checked), findings, rng)
    except Fault as fault:
        findings.fault = f"seed {seed}: {fault}"
    return findings


def _configuration_for(seed, rng):
    if seed in ENUMERATED_SEEDS:
        return enumerated()[ENUMERATED_SEEDS.index(seed) % len(enumerated())]
    return rng.choices(gadgets(), [4, 15, 1])[0]


def _hunt_paper(given, steps, findings, rng):
    start = try_both(given)
    best, trials = climb(
        start, try_both, paper_score, steps, rng, lambda trial: trial.paper_is_wrong
    )
    _record([start, *trials], best, findings)
    if best.paper_is_wrong:
        findings.wrong, findings.places = best.given.fingerprint(), _places(best)
        findings.counts["wrong after climbing" if trials else "wrong as planted"] += 1
    return best


def _hunt_default(start, steps, findings, rng):
    """This climb sets out from the graph that was worst for "paper"."""
    best, trials = climb(start, try_default, default_score, steps, rng)
    if trials:
        _record(trials, best, findings)
        findings.counts["climbs that gained"] += default_score(best) > default_score(start)


def _record(trials, best, findings):
    """Count the default's runs in a climb, and repeat the best one with ``validate=True``."""
    counts = findings.counts
    for trial in trials:
        seen = trial.default
        findings.checked.add(trial.given.fingerprint())
        counts["runs"] += 1
        counts["rebuilt"] += seen.rebuilt_subpieces > 0
        counts["split"] += bool(seen.splits)
        counts["split beside a foreign hole"] += bool(seen.splits and seen.foreign_crossings)
        counts["split with a finger"] += any(split.finger_darts for split in seen.splits)
        counts["close split"] += any(closeness(trial.optimum, s.length) >= 0.9 for s in seen.splits)
    validate(best)
    counts["validated"] += 1


def _places(trial):
    given, loss = trial.given, trial.paper.loss
    places = [("Problem", given.problem), ("Method", given.options["method"])]
    if loss is None:
        return [*places, ("Step", "not a split")]
    return [
        *places,
        ("C leaves P", "on the left" if loss.from_left else "on the right"),
        ("Level", "bootstrap" if loss.in_bootstrap else "top"),
        ("Outer depth", _depth(loss.outer_depth)),
        ("Inner depth", _depth(loss.inner_depth)),
    ]


def _depth(depth):
    return str(depth) if depth < 2 else "2 or more"
