"""A notebook's Markdown as HTML, with its maths drawn in advance so that no script is needed."""

import functools
import html
import re

import mistune
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath

_SIZE = 100  # units of a formula's outline to one em
_CODE_OR_MATHS = re.compile(r"(```.*?```|`[^`]*`)|\$\$(.+?)\$\$|\$([^$\n]+)\$", re.DOTALL)
_SPELLINGS = {r"\le": r"\leq", r"\ge": r"\geq", r"\ne": r"\neq", r"\to": r"\rightarrow"}
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_markdown = mistune.create_markdown(escape=False, plugins=["table"])


@functools.cache
def formula(tex: str) -> str:
    """An SVG that sits on the line, and takes the colour of the text."""
    known = re.sub(r"\\[a-z]+", lambda match: _SPELLINGS.get(match[0], match[0]), tex)
    known = known.replace("^*", r"^{\!*}").replace("'", r"^{\!\prime}")
    known = re.sub(r"\\sqrt (\w)", r"\\sqrt{\1}", known)
    font = FontProperties(family="STIXGeneral", math_fontfamily="stix")
    path = TextPath((0, 0), f"${known}$", size=_SIZE, prop=font)
    (left, low), (right, high) = path.get_extents().padded(4).get_points()
    outline = "".join(
        _COMMANDS[code] + " ".join(f"{number:.1f}" for number in points)
        if code in _COMMANDS
        else "Z"
        for points, code in path.iter_segments(simplify=False)
    )
    box = f"{left:.0f} {-high:.0f} {right - left:.0f} {high - low:.0f}"
    place = f"height:{(high - low) / _SIZE:.2f}em;vertical-align:{low / _SIZE:.2f}em"
    return (
        f'<svg class="maths" role="img" aria-label="{html.escape(tex)}" viewBox="{box}" '
        f'style="{place}"><path transform="scale(1 -1)" d="{outline}"/></svg>'
    )


def prose(source: str) -> str:
    formulas: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        if match[1]:
            return match[1]
        drawn = formula((match[2] or match[3]).strip())
        formulas.append(f'<span class="display">{drawn}</span>' if match[2] else drawn)
        return f"\ue000{len(formulas) - 1}\ue001"

    text = str(_markdown(_CODE_OR_MATHS.sub(set_aside, source)))
    text = re.sub(r'href="([\w-]+)\.ipynb', r'href="\1.html', text)
    # A formula keeps the punctuation after it on its line.
    return re.sub(
        "\ue000(\\d+)\ue001([.,:;?)]*)",
        lambda match: f'<span class="unbroken">{formulas[int(match[1])]}{match[2]}</span>',
        text,
    )
