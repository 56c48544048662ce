"""The quick part of `make hunt`: a few of its seeds, with short climbs for the default."""

import random

import pytest
from hunt import __main__ as command, expedition as expeditions
from hunt.configurations import enumerated, gadgets
from hunt.embedded import with_cuts_for_cycles
from hunt.expedition import expedition
from hunt.planting import SCALE, plant
from hunt.report import Report
from oracles import best_cut, best_cycle

import planarviz as pv
from planarviz.algorithms._version import Version

SEEDS = [0, 16, 24, 60, 61, 65]
"""Together they fill every category. If a change to the division or the separators empties one,
choose others from the lines of `make hunt ARGS=--verbose`."""
GRAPHS = 4


@pytest.fixture(scope="module")
def replay():
    """The findings for each seed, and the trial in which "paper" was wrong."""
    findings, wrong, validate = [], {}, expeditions.validate

    def keep_and_validate(trial):
        if trial.paper_is_wrong:
            wrong[seed] = trial
        validate(trial)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(expeditions, "validate", keep_and_validate)
        for seed in SEEDS:
            findings.append(expedition(seed, GRAPHS))
    return findings, wrong


def test_the_paper_is_wrong_in_every_category_and_the_default_never(replay):
    report = Report(replay[0])
    assert not report.shortfalls(least_wrong=len(SEEDS), least_checked=GRAPHS * len(SEEDS))
    assert report.counts["wrong after climbing"]
    for found in report.findings:
        assert found.wrong in found.checked and found.counts["rebuilt"]


def test_a_hunt_that_falls_short_fails(replay):
    reasons = "\n".join(Report(replay[0][:1]).shortfalls())
    for reason in ("not 100", "not 20,000", "never wrong with Method: loops"):
        assert reason in reasons


@pytest.mark.parametrize("version", [Version.PAPER, Version.NO_COVER])
def test_the_hunt_fails_if_the_repair_is_switched_off(version, monkeypatch, capsys):
    monkeypatch.setattr(Version, "of", lambda cover: version)
    assert command.main(["--processes", "1", "--seeds", str(SEEDS[0])]) == 1
    assert "the default fails: AssertionError('it answers" in capsys.readouterr().out


def test_the_observer_agrees_with_the_hooks(replay):
    """A validated run stops at the loss, so the calls that are still open say where that was."""
    audible = [
        trial
        for trial in replay[1].values()
        if trial.given.options["method"] == "mnnw" and not trial.paper.loss.in_bootstrap
    ]
    assert audible
    for trial in audible:
        events, loss = [], trial.paper.loss
        with pytest.raises(pv.InvariantError, match="Lemma 3"):
            trial.given.solve(cover="paper", validate=True, hooks=[events.append])
        calls = [events[events[-1].parent]]
        while calls[-1].parent is not None:
            calls.append(events[calls[-1].parent])
        kinds = [call.kind for call in calls]
        assert kinds.count("dense_subproblem_entered") == loss.outer_depth + 1
        assert kinds.count("inner_entered") == loss.inner_depth + 1
        assert (calls[0].from_bank == 0) == loss.from_left


def test_a_lost_cut_and_a_cycle_lost_on_a_surface_can_be_drawn_too(replay):
    for trial in replay[1].values():
        with pytest.raises(pv.InvariantError, match="whose side lacks") as caught:
            trial.given.solve(cover="paper", validate=True)
        assert ("lacks ['f" in str(caught.value)) == (trial.given.problem == "cut")
        assert caught.value.figure().get_label() == str(caught.value)


def test_planting_keeps_the_shortest_cycle_and_the_dual_makes_it_a_cut():
    rng = random.Random(0)
    for configuration in [*gadgets(), *enumerated()]:
        shortest = SCALE * best_cycle(configuration.graph.to_networkx(), u_turns=False)
        planting = plant(configuration, rng)
        planting.add_heavy_reverses()
        assert sum(planting.graph.weights[arc] for arc in planting.cycle) == shortest
        assert best_cycle(planting.graph.to_networkx(), u_turns=False) == shortest
        primal, _ = with_cuts_for_cycles(planting.graph, planting.heavy)
        assert best_cut(primal.to_networkx()) == shortest
        assert _genus(planting.graph) == _genus(primal) == 0


@pytest.mark.parametrize("genus", [1, 2])
def test_each_handle_raises_the_genus(genus):
    assert _genus(plant(gadgets()[0], random.Random(0), genus).graph) == genus


def _genus(graph):
    return (2 - len(graph.rotation) + len(graph.darts()) // 2 - len(graph.faces())) / 2
