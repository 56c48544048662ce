"""A shot, in matplotlib."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from ..._axes import AxesLike
from ...graph import Floats
from .._marks import Sheet
from .._panel import Panel, arranged, one_for_each
from .._picture import own_style
from .._render import add
from .._theme import Theme, theme_named
from ..looks import look_of
from ._shot import Face, Shot, shot_of
from ._viewport import Turn, Viewport

_SHADE, _SHINE = 0.42, 0.2


def figure_of(
    panels: Sequence[Panel | Viewport],
    description: str,
    time: float = 0,
    turns: Sequence[Turn] = (),
    *,
    ax: AxesLike | None = None,
    theme: str = "screen",
) -> Figure:
    """As `draw.figure`, but any panel may be one that moves. Four are drawn in two rows."""
    stills = [p if isinstance(p, Panel) else Panel(p.sheet, [], p.title) for p in panels]
    columns = 2 if len(panels) == 4 else 0
    picture = arranged(stills, description=description, ax=ax, theme=theme, columns=columns)
    hosts = picture.axes if ax is None else one_for_each(ax, len(panels))
    for panel, axes, turn in zip(panels, hosts, turns or [Turn()] * len(panels), strict=True):
        if isinstance(panel, Viewport):
            room = axes.get_position(original=True).transformed(axes.figure.transSubfigure)
            zoom = float(min(np.array(room.size) * 72 / axes.figure.dpi / panel.size))
            fitted = replace(theme_named(theme), zoom=zoom)
            with own_style():
                paint(axes, panel.sheet, shot_of(panel, time, turn), fitted)
    return picture


def paint(axes: Axes, sheet: Sheet, shot: Shot, theme: Theme) -> list[Artist]:
    """Returns the artists that it has added."""
    artists: list[Artist] = []
    if shot.faces:
        colours = _colours(shot.faces, theme)
        surface = PolyCollection(
            [face.corners for face in shot.faces],
            facecolors=colours,
            edgecolors=colours,
            # A thin rim closes the hairline between two faces. On faint ones it would show.
            linewidths=np.where(colours[:, 3] < 1, 0, 0.6).tolist(),
            joinstyle="round",
            zorder=-1,
            clip_on=False,
            snap=False,
        )
        artists.append(axes.add_collection(surface, autolim=False))
    for mark, share, level in shot.marks:
        if artist := add(axes, sheet, mark, theme):
            artist.set_zorder(artist.get_zorder() + (1e6 if mark.text else 100 * level))
            if share < 1:
                artist.set_alpha(share * (1 if (own := artist.get_alpha()) is None else own))
            artists.append(artist)
    return artists


def _colours(faces: Sequence[Face], theme: Theme) -> Floats:
    """A face is paper, tinted by its look. Shade darkens it; on dark paper, light brightens it."""
    paper, ink = (np.array(to_rgb(theme.colours[name])) for name in ("paper", "ink"))
    tints = {}
    for role in {face.role for face in faces}:
        look = look_of(role, "areas")
        tints[role] = paper + look.opacity * (to_rgb(theme.colours[look.colour]) - paper)
    colours = np.array([tints[face.role] for face in faces])
    light = np.array([[face.light] for face in faces])
    inked = _SHADE * (1 - light) if paper.sum() > ink.sum() else _SHINE * light**2
    return np.column_stack([colours + inked * (ink - colours), [face.opacity for face in faces]])
