"""An exchange as surgery: two parts are cut, lifted out, compared, and put back swapped."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..._numbers import in_brief
from ...draw import Mark
from ...draw.geometry import joined
from ...graph import Floats
from .._rivals import InequalityCore
from ._bars import Bars, Row, straightened
from ._episode import Episode
from ._script import Splice
from ._stretches import Graft, Stretch, darts_of
from ._view import LABEL_ROLES, ROLES, View

_COLOURS = {"P": "red", "C_i": "blue", "C": "green"}
_SHORTEST = {
    "P": "the only shortest path from s to t",
    "C": "the only shortest cycle",
    "C_i": "the only shortest walk from p_i in the DDG",
}


def band(view: View, lines: Sequence[Floats]) -> Mark:
    """It runs once along a new walk, beneath the parts that this is made of."""
    return Mark("new-walk", "lines", [joined(lines)], grows=True)


def comparison(view: View, name: str, graft: Graft) -> Bars:
    """A walk above its rival."""
    old = Row.of_walk(name, graft.dropped, graft.kept)
    return Bars(view, old, Row("new walk", "rival-label", graft.taken, graft.kept))


class Surgery:
    """The steps of a leaf's exchange, with the weights that its `view` has."""

    def __init__(self, view: View, weights: dict[int, Mark]) -> None:
        self._view, leaf, whole = view, view.leaf, view.whole
        first = leaf.splices[0]
        _, own, other = Graft.of(whole, first.name, leaf.stretches(first.parts))
        self._own, self._other, self._parts = own, other, own + other
        self._on_bars = Bars(view, self._row(own), self._row(other))
        self._ends = [view.name_of(end) for end in leaf.ends_of(own[0])]
        self._rest = view.faded(but=self._parts) + view.labels(*self._ends)
        self._gaps = [mark for stretch in self._parts for mark in view.gap(stretch)]
        # A user's own weights need not agree with the drawing, so they are then written on it.
        self._is_to_scale = whole is leaf.weighted
        compared = [] if self._is_to_scale else darts_of(whole, self._parts)
        self._weights = [weights[dart] for dart in compared]

    @staticmethod
    def _row(part: Sequence[Stretch]) -> Row:
        return Row(f"{_COLOURS[part[0].walk]} part", LABEL_ROLES[part[0].walk], part)

    def episodes(self) -> Iterator[Episode]:
        """The new walks use just the arcs of the old ones, so one at least is no longer than the
        walk that it rivals. That one comes last."""
        leaf = self._view.leaf
        yield self._cutting()
        yield self._lifting()
        swaps = list(zip(leaf.splices, leaf.exchange(self._view.whole), strict=True))
        fatal = next(swap for swap in swaps if swap[1].rival.length <= swap[1].walk.length)
        for splice, inequality in swaps:
            if splice is not fatal[0]:
                marks, _ = self._swapped(splice)
                caption = f"{splice.says} {_verdict_on(inequality)}"
                yield self._episode(f"The swap, for {splice.name}", caption, marks)

        splice, inequality = fatal
        marks, bars = self._swapped(splice)
        yield self._episode(f"The swap, for {splice.name}", splice.says, marks)
        yield self._episode("The contradiction", _contradiction(inequality), marks + bars.saving())
        if self._view.hole:
            yield self._with_a_hole()

    def _episode(self, title: str, caption: str, marks: list[Mark]) -> Episode:
        view = self._view
        piece = [*view.pieces, *view.shaded(view.leaf.sheltering[1])] if " R" in caption else []
        return Episode(title, caption, [*piece, *self._rest, *marks, *self._weights])

    def _cutting(self) -> Episode:
        view, exchange = self._view, self._view.leaf.script.exchange
        assert exchange is not None
        marks = []
        for stretch, line in zip(self._parts, self._lines(self._parts), strict=True):
            marks += view.sheet.walk(ROLES[stretch.walk], line)
        return self._episode("Two ways", f"{exchange.cut} The rest can fade for now.", marks)

    def _lifting(self) -> Episode:
        own, other = (_COLOURS[part[0].walk] for part in (self._own, self._other))
        first, second = map(in_brief, self._on_bars.totals)
        whose = "this drawing's weights"
        if not self._is_to_scale:
            whose = "your weights, which need not be to scale"
        caption = (
            f"Lift the two parts out, and lay them straight. With {whose}, the {own} part has "
            f"length {first}, and the {other} part {second}."
        )
        marks = [*self._gaps, *self._on_bars.marks(), *self._on_bars.lifted()]
        return self._episode("The parts, lifted out", caption, marks)

    def _lines(self, stretches: Sequence[Stretch]) -> list[Floats]:
        """A stretch that is taken for the second time runs beside the first."""
        view, lines, seen = self._view, [], set[tuple[str, int]]()
        for stretch in stretches:
            arcs = {(stretch.walk, place) for place in stretch.places}
            lines.append(view.beside(view.line(stretch)) if arcs <= seen else view.line(stretch))
            seen |= arcs
        return lines

    def _swapped(self, splice: Splice) -> tuple[list[Mark], Bars]:
        """The new walk. What it takes from the other walk flies in from that one's bar."""
        view = self._view
        new_walk = view.leaf.stretches(splice.parts)
        graft, lines = Graft.of(view.whole, splice.name, new_walk), self._lines(new_walk)
        marks = [*self._gaps, band(view, lines)]
        for stretch, line in zip(new_walk, lines, strict=True):
            if stretch in graft.kept:
                marks += view.walk(stretch)
                continue
            flat = straightened(line, self._on_bars.ends_of(stretch))
            role, heads = ROLES[stretch.walk], view.sheet.walk(ROLES[stretch.walk], line)[1]
            marks += [Mark(role, "lines", [line], before=[flat]), heads]
        bars = comparison(view, splice.name, graft)
        return marks + bars.marks(), bars

    def _with_a_hole(self) -> Episode:
        view, (name, finger) = self._view, self._view.leaf.sheltering
        caption = (
            f"But suppose that R had a hole within {name}. The green part would leave R there, so "
            "C_i could not take it, and this swap would prove nothing. The repair rules this "
            f"out. The paper's cover does not, if {name} goes twice round the hole."
        )
        green = [stretch for stretch in self._parts if stretch.walk == "C"][:1]
        blue = Stretch("C_i", tuple(finger.span.places))
        marks = [*view.pieces, *view.shaded(finger), *view.faded(), *view.hole]
        marks += view.labels(*self._ends)
        for stretch in (*green, blue):
            marks += view.walk(stretch)
        return Episode("If there were a hole", caption, marks)


def _lengths(each: InequalityCore) -> tuple[str, str]:
    return in_brief(each.rival.length), in_brief(each.walk.length)


def _verdict_on(each: InequalityCore) -> str:
    new, old = _lengths(each)
    outcome = "and it is" if each.rival.length > each.walk.length else "but it is not"
    return (
        f"As {each.name} is {_SHORTEST[each.name]}, the new walk must be longer, {outcome}: "
        f"{new} against {old}."
    )


def _contradiction(each: InequalityCore) -> str:
    new, old = _lengths(each)
    return (
        f"The new walk has length {new}, and {each.name} has {old}. But {each.name} was "
        f"{_SHORTEST[each.name]}, so this drawing cannot occur. No other weights help: the swap "
        "only moves arcs, so what one walk gains, the other loses."
    )
