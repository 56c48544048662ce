"""The docstring of each figure's function, which says what the index says of it."""

from __future__ import annotations

import textwrap

from ._catalogue import EVERY_ENTRY, NOT_THE_PAPERS, OURS, Key, function_name, heading

_TEMPLATE = """Draw {which}: {summary}.

{description}

Parameters
----------
width : float, default None
    The printed width in inches: from 3.2 up, or 4 for the screen, or 6 for slides. None stands
    for 3.4, a journal's column, or for slides 8, or for the screen 6.
theme : {{"paper", "slides", "greyscale", "screen", "dark"}}, default "paper"
    The colours and the type to draw with. Slides have DejaVu Sans at 18 pt, and the two for print
    have STIX at 9.6 pt.
ax : matplotlib.axes.Axes or list of Axes, default None
    The Axes to draw into, or a list with one for each panel. None makes a new figure.

Returns
-------
matplotlib.figure.Figure
    The picture. A notebook shows it, and ``savefig`` writes it to a file, which may be TikZ. The
    label of a new figure describes it in words.

Raises
------
InputError
    If `width` is out of range. Also if the theme is unknown, or `ax` does not have one Axes for
    each panel.

See Also
--------
write : Write the figures to files, with an index.

Examples
--------
>>> from planarviz import figures
>>> picture = figures.{function}(width=6.5)
>>> picture.get_label(), round(float(picture.get_figwidth()), 1)
({heading!r}, 6.5)
"""


def docstring(key: Key) -> str:
    entry = EVERY_ENTRY[key]
    paragraphs = [f"**{NOT_THE_PAPERS}** {entry.caption}" if key in OURS else entry.caption]
    if entry.impossible:
        paragraphs.append(f"**Hypothetical: this cannot occur.** {entry.impossible}")
    return _TEMPLATE.format(
        which="a figure of our own" if key in OURS else f"Figure {key} of the paper",
        function=function_name(key),
        heading=heading(key),
        summary=entry.title[0].lower() + entry.title[1:],
        description="\n\n".join(textwrap.fill(paragraph, 96) for paragraph in paragraphs),
    )
