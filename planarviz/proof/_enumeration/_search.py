"""The walks among which the search for P_i chooses, as the paths of one small graph of states."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ._map import ABOVE, BELOW, P_I, Arcs
from ._piece import Flap, HoleSite, PieceFrame
from ._seams import flips_of


class State(NamedTuple):
    vertex: int
    bank: int
    """The bank that the walk is on, or that its finger set out from. Otherwise it is `ABOVE`."""
    chord: int | None
    """The chord that the walk has crossed, while it is in a finger."""
    label: int
    """The holes that the fingers of the present DDG edge have enclosed, by parity."""


START, GOAL = State(P_I, ABOVE, None, 0), State(P_I, BELOW, None, 0)


@dataclass(frozen=True)
class SimpleFinger:
    flap: Flap
    arcs: Arcs
    base: Arcs
    """It is empty until the finger is back on its chord."""


class Search:
    """A walk may cross P only by a finger, which stays in R until it is back on the same chord.

    With `parity`, the walk must also stay in R until its label is 0. If `flaps` are given, then a
    finger may enter no others.
    """

    def __init__(
        self,
        frame: PieceFrame,
        holes: Sequence[HoleSite],
        *,
        parity: bool = False,
        flaps: Collection[Flap] | None = None,
    ) -> None:
        self.plane, self._chord, self._flaps = frame.plane, frame.chord, flaps
        self._piece = frame.piece(holes)
        self._flips = flips_of(frame.plane, holes if parity else ())

    def step(self, state: State, arc: int) -> State | None:
        """Where an arc leads, if the walk may take it."""
        plane = self.plane
        vertex, bank, chord, label = state
        head, is_off_P = plane.head[arc], arc not in plane.P
        if chord is None and is_off_P and plane.bank.get(vertex, bank) != bank:
            chord = self._chord[vertex]
            if self._flaps is not None and (chord, bank) not in self._flaps:
                return None
        if (chord is not None or label) and arc not in self._piece:
            return None
        if chord is None:
            return State(head, plane.bank.get(head, ABOVE) if is_off_P else bank, None, label)
        is_back = self._chord.get(head) == chord
        return State(head, bank, None if is_back else chord, label ^ self._flips[arc])

    def states(self, walk: Arcs) -> list[State] | None:
        """Those of a walk from p_i, if the search can take it."""
        states = [START]
        for arc in walk:
            if (state := self.step(states[-1], arc)) is None:
                return None
            states.append(state)
        return states

    def fingers(self, walk: Arcs, states: Sequence[State]) -> list[SimpleFinger]:
        plane, fingers = self.plane, []
        at_home = [place for place, state in enumerate(states) if state.chord is None]
        for start, end in zip(at_home, [*at_home[1:], len(walk)], strict=True):
            x, bank = states[start].vertex, states[start].bank
            if start < end and walk[start] not in plane.P and plane.bank.get(x, bank) != bank:
                base = plane.base(x, states[end].vertex) if end in at_home else ()
                fingers.append(SimpleFinger((self._chord[x], bank), walk[start:end], base))
        return fingers
