"""A sequence of captioned steps that a user puts together."""

from __future__ import annotations

import numbers
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from .._axes import AxesLike
from .._errors import InputError
from .._words import shortened
from ._own_marks import checked_role
from ._panel import Panel, check_panels
from ._storyboard import Call, Frame, Storyboard

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_PANELS = 4
_LONGEST_ENTRY = 40
_USUAL_LEGEND = {
    "side-a": "one side",
    "side-b": "the other side",
    "tree": "built so far",
    "path": "the path",
    "candidate": "being tried now",
    "best": "best so far",
}


class Steps:
    """An animation of your own: a sequence of pictures, each with a caption.

    Give it to `planarviz.play` for the player, or to `planarviz.export` for a page, a film or
    slides. ``len(steps)`` counts the steps.

    Parameters
    ----------
    pseudocode : list of str, optional
        Lines to show beneath the picture. Each step may light up one of them.
    legend : dict, optional
        What each of the `ROLES` means in your animation, in up to 40 characters, such as
        ``{"side-a": "in the queue"}``. Slides and films explain the roles that a step uses. A role
        that you leave out gets general words, such as "one side", though ``"plain"`` gets none.
        Give ``""`` to keep a role out of the legend.

    Raises
    ------
    InputError
        If `pseudocode` is not text, or `legend` has an unknown role or too many characters.

    Examples
    --------
    >>> import planarviz as pv
    >>> layout = pv.draw.Layout(pv.gallery.two_towns())
    >>> steps = pv.draw.Steps(["for each vertex v:", "  visit v"])
    >>> for v in "abc":
    ...     steps.add(f"Visit {v}.", layout.panel(layout.vertices([v], "candidate")), line=1)
    >>> pv.play(steps)
    <Player at step 0 of 0 to 2>
    """

    def __init__(
        self, pseudocode: Iterable[str] = (), *, legend: Mapping[str, str] | None = None
    ) -> None:
        lines = pseudocode.splitlines() if isinstance(pseudocode, str) else pseudocode
        if not isinstance(lines, Iterable):
            raise InputError(f"pseudocode must be a list of lines, not {type(lines).__name__}")
        self._pseudocode = tuple(_text(line, "a line of pseudocode") for line in lines)
        self._legend = _USUAL_LEGEND | _checked_legend({} if legend is None else legend)
        self._first: tuple[Panel, ...] = ()
        self._frames: list[Frame] = []

    def add(self, caption: str, *panels: Panel, line: int | None = None) -> None:
        """Add a step at the end.

        Parameters
        ----------
        caption : str
            What happens at this step, as plain text. Two sentences fit well.
        *panels : Panel
            One to four, side by side. Every step has the same layouts, in the same order.
        line : int, optional
            The line of pseudocode to light up, counted from 0.

        Raises
        ------
        InputError
            If the layouts differ from those of the first step, or there is no such line.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> steps = pv.draw.Steps()
        >>> steps.add("A graph, and its dual.", layout.panel(), layout.dual.panel())
        >>> len(steps)
        1
        """
        caption = _text(caption, "the caption, which comes first,")
        check_panels(panels)
        if len(panels) > _MOST_PANELS:
            raise InputError(f"a step has at most {_MOST_PANELS} panels, not {len(panels)}")
        first = self._first or panels
        if [panel.sheet for panel in panels] != [panel.sheet for panel in first]:
            raise InputError(
                "every step needs panels of the same layouts as the first, in the same order, so "
                "that the view stays still; make each Layout once, before the steps"
            )
        count = len(self._pseudocode)
        if line is not None and not (isinstance(line, numbers.Integral) and 0 <= line < count):
            has = f"has the lines 0 to {count - 1}" if count else "is empty"
            raise InputError(f"there is no line {line!r}: the pseudocode {has}")
        marks, titles = tuple(list(p.marks) for p in panels), tuple(p.title for p in panels)
        self._first = first
        self._frames.append(Frame(marks, titles, caption, line=None if line is None else int(line)))

    def figure(
        self, step: int = -1, *, ax: AxesLike | None = None, theme: str = "screen"
    ) -> Figure:
        """Draw the panels of one step.

        Parameters
        ----------
        step : int, default -1
            Counted from 0, or from the end if it is negative.
        ax : matplotlib Axes or list of Axes, optional
            Where to draw, with one for each panel. By default a new figure is made.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours, the fonts and the size.

        Returns
        -------
        matplotlib.figure.Figure
            The new figure, or the one that `ax` belongs to.

        Raises
        ------
        InputError
            If there is no such step or theme, or `ax` does not match the panels.

        Examples
        --------
        >>> import planarviz as pv
        >>> steps = pv.draw.Steps()
        >>> steps.add("The graph.", pv.draw.Layout(pv.gallery.two_towns()).panel())
        >>> steps.figure(0).get_label()
        'The graph.'
        """
        return self._storyboard().figure(step, ax=ax, theme=theme)

    def __len__(self) -> int:
        return len(self._frames)

    def __repr__(self) -> str:
        return f"<Steps: {len(self):,} so far; planarviz.play shows them>"

    def _storyboard(self) -> Storyboard:
        if not self._frames:
            raise InputError("there are no steps yet: add one with steps.add(caption, panel)")
        sheets, targets = [p.sheet for p in self._first], [p.targets for p in self._first]
        call = Call("", self._pseudocode, None, 0, len(self) - 1)
        return Storyboard(sheets, targets, list(self._frames), [call])


def storyboard_of(steps: Steps) -> Storyboard:
    """The steps so far, for a player or an export."""
    return steps._storyboard()  # noqa: SLF001


def legend_of(steps: Steps) -> Mapping[str, str]:
    """The words for each role."""
    return steps._legend  # noqa: SLF001


def _checked_legend(legend: object) -> dict[str, str]:
    if not isinstance(legend, Mapping):
        raise InputError(f"legend must be a dict from roles to words, not {type(legend).__name__}")
    checked = {}
    for role, words in legend.items():
        checked_role(role)
        checked[role] = _text(words, f"the legend of {role!r}").strip()
        if len(checked[role]) > _LONGEST_ENTRY:
            raise InputError(f"the legend of {role!r} may have {_LONGEST_ENTRY} characters at most")
    return checked


def _text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise InputError(f"{what} must be text, not {type(value).__name__}")
    text = value.expandtabs(4)
    return shortened(text, limit=len(text))  # whole, but on one line and with nothing unprintable
