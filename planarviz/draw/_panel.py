"""Panels, and the figure that shows some of them."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._words import printed
from ._fonts import fit_fonts
from ._marks import PRIVATE, Mark, Sheet, Target
from ._picture import Picture, own_style, still
from ._render import add, axes_for
from ._theme import Theme, theme_named

_TITLE, _NOTE = 20.0, 13.0  # the heights of their lines, in points


@dataclass(frozen=True, eq=False, repr=False)
class Panel:
    """A picture of one graph, with marks on it. Only `Layout.panel` makes one.

    A panel shows itself in a notebook. Give it to `Steps.add` to make it one step of an animation.

    Attributes
    ----------
    marks : list of Mark
        Everything in the picture, the graph itself included.
    title : str
        The words above it. Any other attributes are private.

    Examples
    --------
    >>> import planarviz as pv
    >>> layout = pv.draw.Layout(pv.gallery.two_towns())
    >>> layout.panel(layout.vertices(["a", "b"], "side-a"), title="Two vertices").title
    'Two vertices'
    """

    sheet: Sheet = field(metadata=PRIVATE)
    marks: Sequence[Mark]
    title: str = ""
    targets: Sequence[Target] = field(default=(), metadata=PRIVATE)

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the panel with matplotlib. The function `planarviz.draw.figure` draws several.

        Parameters
        ----------
        ax : matplotlib Axes, optional
            Where to draw. By default a new figure is made.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours, the fonts and the size.

        Returns
        -------
        matplotlib.figure.Figure
            The new figure, or the one that `ax` belongs to.

        Raises
        ------
        InputError
            If the theme is unknown, or `ax` is not one Axes.

        Examples
        --------
        >>> import planarviz as pv
        >>> pv.draw.Layout(pv.gallery.two_towns()).panel(title="Two towns").figure().get_label()
        'Two towns'
        """
        return figure(self, description=self.title, ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return f"<Panel: {self.title}>" if self.title else "<Panel>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = still(figure(self))
        return {"text/plain": repr(self), **data}, metadata


def check_panels(panels: Sequence[object]) -> None:
    if not panels:
        raise InputError("expected at least one panel, such as layout.panel() makes")
    for panel in panels:
        if not isinstance(panel, Panel) or not isinstance(panel.sheet, Sheet):
            found = type(panel).__name__
            raise InputError(f"expected a panel, such as layout.panel(marks) makes, not {found}")


def figure(
    *panels: Panel, description: str = "", ax: AxesLike | None = None, theme: str = "screen"
) -> Figure:
    """Draw panels side by side, each under its title.

    Parameters
    ----------
    *panels : Panel
        One or more.
    description : str, optional
        What the picture shows, for a reader who cannot see it.
    ax : matplotlib Axes or list of Axes, optional
        Where to draw, with one for each panel. Lines and text are scaled to the size that the axes
        have now. By default a new figure is made, without pyplot.
    theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
        The colours, the fonts and the size.

    Returns
    -------
    matplotlib.figure.Figure
        The new figure, or the one that `ax` belongs to.

    Raises
    ------
    InputError
        If there is no panel, the theme is unknown, or `ax` does not match the panels.

    Examples
    --------
    >>> import planarviz as pv
    >>> layout = pv.draw.Layout(pv.gallery.two_towns())
    >>> picture = pv.draw.figure(layout.panel(), layout.dual.panel(), theme="paper")
    >>> len(picture.axes)
    2
    """
    check_panels(panels)
    return arranged(panels, description=description, ax=ax, theme=theme)


def arranged(
    panels: Sequence[Panel],
    *,
    description: str = "",
    ax: AxesLike | None = None,
    theme: str = "screen",
    columns: int = 0,
    notes: str = "",
) -> Figure:
    """As `figure`, but in rows of so many `columns`, and above `notes`."""
    with own_style():
        if ax is not None:
            return _into_axes(panels, one_for_each(ax, len(panels)), theme_named(theme), notes)
        picture = _new_picture(panels, theme_named(theme), columns or len(panels), notes)
    picture.set_label(description)
    return picture


def _new_picture(panels: Sequence[Panel], theme: Theme, columns: int, notes: str) -> Picture:
    rows = [panels[start : start + columns] for start in range(0, len(panels), columns)]
    title_lines = max(len(panel.title.splitlines()) for panel in panels)
    heading = _TITLE + _NOTE * (title_lines - 1) if title_lines else 0.0
    widths = [sum(panel.sheet.size[0] for panel in row) for row in rows]
    heights = [max(panel.sheet.size[1] for panel in row) + heading for row in rows]
    lines = _wrapped(notes, max(widths))
    whole = np.array([max(widths), sum(heights) + (_NOTE * (len(lines) + 0.5) if lines else 0)])
    picture = Picture(figsize=tuple(whole * theme.zoom / 72), facecolor=theme.colours["paper"])
    picture.outlines_text, top = theme.for_print, whole[1]
    for row, row_width, row_height in zip(rows, widths, heights, strict=True):
        left = (whole[0] - row_width) / 2
        for panel in row:
            width, height = panel.sheet.size
            bottom = top - (row_height + heading + height) / 2
            box = np.array([left, bottom, width, height]) / np.tile(whole, 2)
            axes = axes_for(picture, panel.sheet, box)
            for mark in panel.marks:
                add(axes, panel.sheet, mark, theme)
            x, y = np.array([left + width / 2, top - heading / 2 - 0.1 * _TITLE]) / whole
            picture.text(x, y, panel.title, ha="center", va="center", **_lettering(theme, 10.5))
            left += width
        top -= row_height
    for line in lines:
        top -= _NOTE
        picture.text(0.03, top / whole[1], line, **_lettering(theme, 9))
    return picture


def one_for_each(ax: object, count: int) -> list[Axes]:
    given = list(ax.flat) if isinstance(ax, np.ndarray) else ax
    hosts: list[Any] = list(given) if isinstance(given, list | tuple) else [given]
    for host in hosts:
        if not isinstance(host, Axes):
            raise InputError(f"ax must be matplotlib Axes, not {type(host).__name__}")
    if len(hosts) != count:
        wanted = "one panel, so ax must be one Axes"
        if count > 1:
            wanted = f"{count} panels, so ax must be a list of {count} Axes"
        raise InputError(f"this picture has {wanted}, not {len(hosts)}")
    return hosts


def _into_axes(panels: Sequence[Panel], hosts: list[Axes], theme: Theme, notes: str) -> Figure:
    for panel, axes in zip(panels, hosts, strict=True):
        room = axes.get_position(original=True).transformed(axes.figure.transSubfigure)
        zoom = float(min(np.array(room.size) * 72 / axes.figure.dpi / panel.sheet.size))
        fitted = replace(theme, zoom=zoom)
        axes.set_axis_off()
        axes.set(xlim=panel.sheet.extent[:, 0], ylim=panel.sheet.extent[:, 1], aspect="equal")
        for mark in panel.marks:
            add(axes, panel.sheet, mark, fitted)
        if panel.title:
            fit_fonts(axes.set_title(panel.title, **_lettering(fitted, 10.5)))
    if notes:
        text = "\n".join(_wrapped(notes, panel.sheet.size[0]))
        lettering = _lettering(fitted, 9)
        fit_fonts(axes.text(0.03, 0, text, transform=axes.transAxes, va="top", **lettering))
    root: Figure = hosts[0].figure.figure  # the same, unless the axes are in a subfigure
    return root


def _wrapped(notes: str, width: float) -> list[str]:
    return [
        part
        for line in notes.splitlines()
        for part in textwrap.wrap(line, int(width / 5.4), subsequent_indent="    ")
    ]


def _lettering(theme: Theme, size: float) -> dict[str, Any]:
    colour = theme.colours["ink"]
    return {"color": colour, "size": size * theme.zoom, "family": theme.fonts, "parse_math": False}
