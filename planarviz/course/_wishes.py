"""A linear program with two unknowns: choose two weights, and see which wishes they grant."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np
import shapely
from ipywidgets import DOMWidget

from .._errors import InputError, as_list
from .._facade import core_of
from .._numbers import Number, in_brief, total
from .._words import count
from ..draw import Labeller, Mark, Panel, Sheet, Target, dots, outlines_of, rings
from ..draw.geometry import Strands, joined, left_of
from ..graph import Floats
from ..parts import PlaneCore, PlaneGraph, takes_plane
from ..widgets import Board, Display, Slider

Vertices = Iterable[Hashable]
Choice = tuple[int, int]

HEAVIEST, _MOST_WISHES, _MOST_EDGES = 9, 4, 30
CHOICES: list[Choice] = [(x, y) for x, y in product(range(1, HEAVIEST + 1), repeat=2)]
_FRAME = shapely.box(0, 0, HEAVIEST + 0.7, HEAVIEST + 0.7)
_SHEET = Sheet(np.array([(-1.7, -1.7), (11.8, 10.9)]), 12.6 / 300, 45)


@takes_plane
def pick_weights(
    plane: PlaneGraph, x: Vertices, y: Vertices, wishes: Iterable[tuple[Vertices, Vertices]]
) -> DOMWidget:
    """Make a board for choosing the weights of two arcs, so that some walks beat their rivals.

    Each wish that one walk be shorter than another is an inequality in the two weights, x and y.
    The first picture has a dot for each choice of whole weights from 1 to 9, and a line for each
    wish. Clicking a dot tries it on the graph. A slider leaves out one wish at a time.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        A graph of at most 30 edges, as `planarviz.parts.embed` returns it.
    x : pair of vertices
        The arc whose weight is the unknown x.
    y : pair of vertices
        The arc whose weight is the unknown y. All other arcs keep their weights.
    wishes : list of pairs
        One to four. Each is a walk and the rival that it should beat, both given by their vertices.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If the graph is too large or lacks one of the arcs, if `x` and `y` are the same arc, if
        there are too few or too many wishes, or if a wish depends on neither unknown.

    See Also
    --------
    planarviz.proof.realise : The same question, with an unknown for every arc.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.detours())
    >>> course.pick_weights(plane, x="ab", y="bc", wishes=[("ac", "abc")])
    <Board: Try x = 2 and y = 9. ✓ Wish 1 holds: 10 is less than 11.>
    """
    return WishBoard(Wishes(core_of(plane), x, y, wishes))


@dataclass(frozen=True)
class Sum:
    """The length of a walk: so many times x, so many times y, and the known weights."""

    darts: Sequence[int]
    xs: int
    ys: int
    known: Number

    def at(self, choice: Choice) -> Number:
        return self.xs * choice[0] + self.ys * choice[1] + self.known

    def __str__(self) -> str:
        uses = {"x": self.xs, "y": self.ys}
        terms = [f"{n}{letter}" if n > 1 else letter for letter, n in uses.items() if n]
        return " + ".join([*terms, in_brief(self.known)] if self.known or not terms else terms)


@dataclass(frozen=True)
class Wish:
    walk: Sum
    rival: Sum

    def holds(self, choice: Choice) -> bool:
        return self.walk.at(choice) < self.rival.at(choice)

    def __str__(self) -> str:
        return f"{self.walk} < {self.rival}"

    def half_plane(self) -> shapely.Polygon:
        """As much of it as any picture could show."""
        normal = np.array([self.walk.xs - self.rival.xs, self.walk.ys - self.rival.ys], dtype=float)
        foot = normal * (float(self.rival.known) - float(self.walk.known)) / (normal @ normal)
        inwards = -normal * (4 * HEAVIEST + np.abs(foot).sum())
        along = left_of(inwards)
        return shapely.Polygon(foot + np.array([along, -along, inwards - along, inwards + along]))


class Wishes:
    """The inequalities, and their two pictures. Wishes are numbered from 0, and shown from 1."""

    def __init__(
        self,
        plane: PlaneCore,
        x: Vertices,
        y: Vertices,
        wishes: Iterable[tuple[Vertices, Vertices]],
    ) -> None:
        if plane.edge_count > _MOST_EDGES:
            raise InputError(f"this board takes {_MOST_EDGES} edges, not {plane.edge_count:,}")
        self._plane, self._unknown = plane, [*self._darts_of(plane, x), *self._darts_of(plane, y)]
        if len(self._unknown) != 2 or self._unknown[0] == self._unknown[1]:
            raise InputError("x and y must be two different arcs, each a pair of vertices")
        pairs = [as_list(pair, "walks") for pair in as_list(wishes, "wishes")]
        if not 1 <= len(pairs) <= _MOST_WISHES or any(len(pair) != 2 for pair in pairs):
            raise InputError(
                f"give 1 to {_MOST_WISHES} wishes, each a pair of a walk and its rival"
            )
        self.all = [Wish(*map(self._sum, pair)) for pair in pairs]
        for number, wish in enumerate(self.all, 1):
            if (wish.walk.xs, wish.walk.ys) == (wish.rival.xs, wish.rival.ys):
                raise InputError(f"wish {number} does not depend on x or y")
        self._sheet = Sheet.showing(plane.drawing, width=330, height=300, most_room=150)

    @staticmethod
    def _darts_of(plane: PlaneCore, walk: Vertices) -> list[int]:
        names = list(walk) if isinstance(walk, Iterable) else []
        darts = [plane.lightest_dart(u, v) for u, v in pairwise(names)]
        if not darts or not plane.has_arc[darts].all():
            raise InputError(f"{walk!r} is no walk along the graph's arcs")
        return darts

    def _sum(self, walk: Vertices) -> Sum:
        darts, lengths = self._darts_of(self._plane, walk), self._plane.lengths
        known = total(lengths[dart] for dart in darts if dart not in self._unknown)
        uses, (x, y) = Counter(darts), self._unknown
        return Sum(darts, uses[x], uses[y], known)

    def granting(self, numbers: Iterable[int]) -> list[Choice]:
        wishes = [self.all[number] for number in numbers]
        return [choice for choice in CHOICES if all(wish.holds(choice) for wish in wishes)]

    def chart(self, numbers: Sequence[int], choice: Choice | None = None) -> Panel:
        """A dot for each choice. Those that grant these wishes are green, and others shaded."""
        marks, labels, allowed = _axes(), Labeller(_SHEET), _FRAME
        labels.reserve(np.array(CHOICES, dtype=float), 2)
        labels.reserve([mark.parts[0] for mark in marks if mark.text], 6)
        for number in numbers:
            half = self.all[number].half_plane()
            allowed = allowed.intersection(half)
            marks.append(Mark("region", "areas", outlines_of(_FRAME.difference(half))))
            if len(border := shapely.get_coordinates(half.exterior.intersection(_FRAME))) > 1:
                marks += [Mark("plain", "lines", [border]), _name_of(number, border, labels)]
        marks.append(dots("copy-vertex", np.array(CHOICES, dtype=float)))
        if numbers:
            marks.append(Mark("wished-area", "areas", outlines_of(allowed)))
            marks.append(dots("best", np.array(self.granting(numbers), dtype=float)))
        if choice:
            marks.append(Mark("culprit", "lines", rings(_SHEET, [np.array(choice)]).parts))
        targets = [Target(np.array([c], dtype=float), f"x = {c[0]}, y = {c[1]}") for c in CHOICES]
        return Panel(_SHEET, marks, "All the choices", targets)

    def graph(self, number: int | None = None, choice: Choice | None = None) -> Panel:
        """With the walk and the rival of one wish."""
        diagram, sheet = self._plane.diagram, self._sheet
        labels, strands = Labeller(sheet, diagram.drawing.lines), Strands(diagram.drawing, sheet)
        marks, title = diagram.marks(sheet, labels, weights=False), "The graph"
        unknown = dict(zip(self._unknown, "xy", strict=True))
        for dart in np.flatnonzero(self._plane.has_arc).tolist():
            text = unknown.get(dart) or diagram.weight_text(dart)
            if dart in unknown and choice:
                text += f" = {choice[self._unknown.index(dart)]}"
            marks.append(labels.along("label", text, diagram.arc_line(sheet, dart)))
        if number is not None:
            wish, title = self.all[number], f"Wish {number + 1}: green is shorter than purple"
            for role, side in (("cycle", wish.walk), ("rival", wish.rival)):
                lines = strands.lay(side.darts)
                marks += [Mark(role, "lines", [joined(lines)]), sheet.heads(role, lines, at=0.64)]
        return Panel(sheet, marks, title, diagram.targets()[: len(diagram.names)])


def _axes() -> list[Mark]:
    end = HEAVIEST + 0.7
    marks = [Mark("graph", "lines", [np.array([(0, end), (0, 0), (end, 0)])])]
    for n in range(1, HEAVIEST + 1):
        marks += [
            Mark("coordinate", "text", [np.array(at)], str(n)) for at in ((n, -0.5), (-0.5, n))
        ]
    names = {"x": (end / 2, -1.2), "y": (-1.2, end / 2)}
    return marks + [Mark("label", "text", [np.array(at)], name) for name, at in names.items()]


def _name_of(number: int, border: Floats, labels: Labeller) -> Mark:
    """Where its line leaves the chart, at the top or on the right."""
    far = max(border[[0, -1]], key=lambda end: (round(end.max(), 6), end[1]))
    outwards = np.array([0, 1] if far[1] >= far[0] else [1, 0])
    return labels.beside("hole-label", f"wish {number + 1}", far, towards=outwards)


class WishBoard(Board):
    _hint = "Click a dot to try its weights. Slide to leave out a wish."

    def __init__(self, wishes: Wishes) -> None:
        self._wishes = wishes
        self._choice = max(CHOICES, key=lambda c: [wish.holds(c) for wish in wishes.all])
        self._left_out = 0
        """The number of a wish, counted from 1, or 0 for none."""
        super().__init__(range(len(CHOICES)))

    def _pick(self, target: int) -> None:
        self._choice = CHOICES[target]

    def _slide(self, value: int) -> None:
        self._left_out = value

    def _draw(self) -> Display:
        wishes, choice = self._wishes, self._choice
        numbers = [n for n in range(len(wishes.all)) if n + 1 != self._left_out]
        broken = next((n for n in numbers if not wishes.all[n].holds(choice)), None)
        panels = wishes.chart(numbers, choice), wishes.graph(broken, choice)
        label = f"without wish {self._left_out}" if self._left_out else "all the wishes"
        slider = Slider(label, len(wishes.all), self._left_out) if len(wishes.all) > 1 else None
        targets = [panel.targets for panel in panels]
        return Display(panels, targets, self._caption(numbers), slider=slider)

    def _caption(self, numbers: list[int]) -> str:
        sentences = ["Try x = {} and y = {}.".format(*self._choice)]
        for number in numbers:
            wish = self._wishes.all[number]
            walk, rival = (in_brief(side.at(self._choice)) for side in (wish.walk, wish.rival))
            sentences.append(
                f"✓ Wish {number + 1} holds: {walk} is less than {rival}."
                if wish.holds(self._choice)
                else f"✗ Wish {number + 1} fails: {walk} is not less than {rival}."
            )
        granting = self._wishes.granting(numbers)
        them = {1: "it", 2: "both"}.get(len(numbers), "them all")
        if not granting:
            sentences.append(f"No dot grants {them}.")
        elif self._choice not in granting:
            sentences.append(f"The {count(len(granting), 'green dot')} would grant {them}.")
        return " ".join(sentences)
