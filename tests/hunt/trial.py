"""Running the solver on one input, and holding its answer against independent code."""

from contextlib import contextmanager
from dataclasses import dataclass, replace

from hunt.inputs import Input
from hunt.observer import Observation, observe

import planarviz as pv


class Fault(Exception):
    """Something that must never happen. That "paper" gives too large an answer is no fault."""


@dataclass(frozen=True)
class Trial:
    given: Input
    optimum: int
    witness: list
    """The arcs of the minimum cut or the shortest cycle."""
    default: Observation
    paper: Observation | None = None
    paper_is_wrong: bool = False


def try_default(given):
    optimum = given.optimum()
    with _as_fault("the default", given):
        result, seen = observe(given, optimum)
        value = given.value_of(result)
        assert value == optimum, f"it answers {value}, but the minimum is {optimum}"
        given.check(result, optimum)
        assert not seen.loss, "a split loses the shortest cycle, though another step finds it"
    return Trial(given, optimum, result.arcs, seen)


def try_both(given):
    trial = try_default(given)
    if not trial.default.rebuilt_subpieces:  # With no foreign hole, the two runs are the same.
        return replace(trial, paper=trial.default)
    with _as_fault('cover="paper"', given):
        result, seen = observe(given, trial.optimum, cover="paper")
        value = given.value_of(result)
        given.check(result, value)  # Even a wrong answer is a real cut or cycle.
    return replace(trial, paper=seen, paper_is_wrong=value != trial.optimum)


def validate(trial):
    """With ``validate=True`` the default passes, and "paper" stops where it goes wrong."""
    given = trial.given
    with _as_fault("the default, with validate=True,", given):
        given.check(given.solve(validate=True), trial.optimum)
    if trial.paper_is_wrong:
        with _as_fault('cover="paper", with validate=True,', given):
            try:
                given.solve(cover="paper", validate=True)
            except pv.InvariantError as error:
                assert "Lemma 3" in str(error), str(error)
            else:
                raise AssertionError("it does not notice its wrong answer")


@contextmanager
def _as_fault(who, given):
    try:
        yield
    except Exception as error:
        raise Fault(f"{who} fails: {error!r}, on this input:\n{given.to_json()}") from error
