"""Formulas, drawn in advance by matplotlib so that a page needs no script or font for them."""

import functools
import html
import re

from docutils import nodes
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

_SIZE = 100  # units of a formula's outline to one em
_SPELLINGS = {r"\le": r"\leq", r"\ge": r"\geq", r"\ne": r"\neq", r"\to": r"\rightarrow"}
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}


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


def write_inline(writer: HTML5Translator, node: nodes.math) -> None:
    writer.body.append(formula(node.astext().strip()))
    raise nodes.SkipNode


def write_block(writer: HTML5Translator, node: nodes.math_block) -> None:
    writer.body.append(f'<p class="display">{formula(node.astext().strip())}</p>')
    raise nodes.SkipNode


def keep_punctuation(app: Sphinx, tree: nodes.document, name: str) -> None:
    """A browser may break a line after any picture, so tie each formula to the mark after it."""
    for maths in list(tree.findall(nodes.math)):
        after = maths.next_node(descend=False, siblings=True)
        if isinstance(after, nodes.Text) and (marks := re.match(r"[.,:;?)]+", after)):
            maths.parent.replace(after, nodes.Text(after[marks.end() :]))
            tied = nodes.inline(
                "", "", maths.deepcopy(), nodes.Text(marks[0]), classes=["unbroken"]
            )
            maths.replace_self(tied)


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("outlines", (write_inline, None), (write_block, None))
    app.connect("doctree-resolved", keep_punctuation)
