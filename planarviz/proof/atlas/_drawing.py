"""One drawing of the atlas: a script, with what its names and its notation mean in its graph."""

from __future__ import annotations

from functools import cached_property

from ..._facade import core_of
from ...graph import Bools
from .._cores import ConfigurationCore, FingerCore
from .._decision_tree import case_of
from .._linear_program import RealisationCore, realisation_of
from .._rivals import InequalityCore
from .._weights import reweigh
from ._script import Splice
from ._scripts import SCRIPTS
from ._stretches import Graft, Stretch, as_stretches, darts_of
from ._to_scale import weighted_to_scale

ORDINALS = ("first", "second", "third")


class LeafCore:
    """`number` counts the drawings of a leaf, from 0."""

    def __init__(self, name: str, number: int = 0) -> None:
        self.name, self.number = name, number
        self.scripts_of_the_leaf, self.script = SCRIPTS[name], SCRIPTS[name][number]
        drawn, lengths = self.script.sketch.configuration(), self.script.lengths
        self.drawn = core_of(reweigh(drawn, lengths) if lengths else drawn)
        """With the lengths of its lines as weights."""
        self.case = case_of(self.drawn)

    @property
    def edge_count(self) -> int:
        return self.drawn.edge_count

    @property
    def title(self) -> str:
        which = f", {ORDINALS[self.number]} drawing" if self.number else ""
        return f"Case {self.name}{which}" + (
            "" if self.verdict.whole else ", a hypothetical configuration"
        )

    @cached_property
    def verdict(self) -> RealisationCore:
        return realisation_of(self.drawn)

    @cached_property
    def weighted(self) -> ConfigurationCore:
        """With weights that make it real, or else under which just one walk has a better rival."""
        if self.verdict.whole:
            return self.verdict.whole
        against_C_i = [each for each in self.verdict.clash if each.name == "C_i"]
        broken, *_ = self.exchange(self.drawn) or against_C_i
        rival = as_stretches(self.drawn, broken.rival_darts, broken.name)
        graft = Graft.of(self.drawn, broken.name, rival)
        compared = darts_of(self.drawn, graft.dropped + graft.taken)
        return weighted_to_scale(self.drawn, broken, compared)

    @cached_property
    def trap(self) -> Bools:
        """The faces on that side of the script's closed curve where C is, just after a."""
        whole = self.drawn
        odd = whole.enclosed_by(self.darts(" ".join(self.script.exits)))
        return odd == odd[whole.plane.embedding.left[whole.C_darts[self.place_of_the_trap]]]

    @property
    def place_of_a(self) -> int:
        """Along C."""
        return self.drawn.on_C.index(self.vertex("a"))

    @property
    def place_of_the_trap(self) -> int:
        return self.drawn.on_C.index(self.vertex(self.script.trapped_at))

    @cached_property
    def round_a(self) -> Stretch:
        """C from b₁ to b₂, its last boundary vertex before a and its first one after."""
        on_C, boundary = self.drawn.on_C, self.drawn.boundary
        onwards = [(self.place_of_a + n) % len(on_C) for n in range(len(on_C))]
        stops = [n for n, place in enumerate(onwards) if on_C[place] in boundary]
        return Stretch("C", (*onwards[stops[-1] :], *onwards[: stops[0]]))

    @property
    def other_finger(self) -> FingerCore | None:
        """S′."""
        place = self.script.other_finger
        return None if place is None else self.drawn.fingers[place]

    @property
    def sheltering(self) -> tuple[str, FingerCore]:
        """The finger within which C strays across P, and its name."""
        if self.case.side_finger:
            return "S", self.case.side_finger
        assert self.other_finger is not None
        return "S′", self.other_finger

    @property
    def splices(self) -> tuple[Splice, ...]:
        return self.script.exchange.splices if self.script.exchange else ()

    def exchange(self, whole: ConfigurationCore) -> list[InequalityCore]:
        """`whole` is the drawing, with any weights."""
        return [
            InequalityCore.of(whole, each.name, self.darts(each.parts)) for each in self.splices
        ]

    def stretches(self, text: str) -> list[Stretch]:
        """Some parts of P, C and C_i, in the notation of the scripts."""
        stretches = []
        for part in text.split():
            name, ends = part.split(":")
            first, last = (self.vertex(end.rstrip("'")) for end in ends.split(">"))
            walk = self.drawn.walks[name]
            once = walk.vertices
            visits = once if name == "P" else once[:-1] * 2
            start = visits.index(first, visits.index(first) + 1 if "'" in ends else 0)
            places = range(start, visits.index(last, start + 1))
            stretches.append(Stretch(name, tuple(n % len(walk.darts) for n in places)))
        return stretches

    def darts(self, text: str) -> list[int]:
        return darts_of(self.drawn, self.stretches(text))

    def ends_of(self, stretch: Stretch) -> tuple[int, int]:
        vertices = self.drawn.walks[stretch.walk].vertices
        return vertices[stretch.places[0]], vertices[stretch.places[-1] + 1]

    def vertex(self, name: str) -> int:
        """A letter such as k stands for p_k, and any other name is the sketch's own."""
        places = self.case.numbers
        return self.drawn.on_P[places[name]] if name in places else self.drawn.plane.vertex(name)
