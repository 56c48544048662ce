"""Widgets in HTML pages that need no kernel and no network."""

from __future__ import annotations

import base64
import gzip
import html
from collections.abc import Iterable

from ..draw import Storyboard
from ..widgets import script, show_json, style

_SCRIPTS = {
    "player": ("player.js",),
    "atlas": ("cases.js", "atlas.js"),
    "quiz": ("cases.js", "quiz.js"),
}
_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:"


def embedded(kind: str, json_text: str, step: int = 0) -> str:
    """A place for a widget. Its data is packed, so that no name in it can be taken for markup."""
    packed = base64.b64encode(gzip.compress(json_text.encode(), mtime=0)).decode()
    return (
        f'<div data-widget="{kind}" data-start="{step}" data-packed="{packed}">'
        "<noscript>This picture needs JavaScript.</noscript></div>"
    )


def page(title: str, body: str, kinds: Iterable[str], css: str) -> str:
    """`kinds` are those of the widgets in `body`."""
    modules = (
        f'{script(*_SCRIPTS[kind], "standalone.js")}mountAll("{kind}");' for kind in sorted(set(kinds))
    )
    scripts = "".join(f'<script type="module">\n{module}\n</script>\n' for module in modules)
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>{html.escape(title)}</title>
<style>{style()}{css}</style>
{body}
{scripts}</html>
"""


def player_page(board: Storyboard, step: int = 0) -> str:
    body = f"<main>{embedded('player', show_json(board), step)}</main>"
    css = ":root{color-scheme:light dark} main{max-width:1080px;margin:auto}"
    return page("planarviz", body, ["player"], css)
