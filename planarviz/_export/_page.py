"""A player in an HTML page that needs no kernel and no network."""

from __future__ import annotations

from ..draw import COLOURS, Storyboard
from ..widgets import embedded, runtime, show_json

_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' blob:; style-src 'unsafe-inline'; img-src data:"
)


def player_page(board: Storyboard, step: int = 0) -> str:
    light, dark = COLOURS["paper"]
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>planarviz</title>
<style>
body {{ margin: 6px; background: {light} }}
@media (prefers-color-scheme: dark) {{ body {{ background: {dark}; color: {light} }} }}
</style>
<main data-alone>{embedded("player", show_json(board), step)}</main>
<noscript>This page needs JavaScript.</noscript>
{runtime()}
</html>
"""
