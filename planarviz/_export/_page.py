"""A player in an HTML page that needs no kernel and no network."""

from __future__ import annotations

from collections.abc import Sequence

from ..draw import COLOURS
from ..draw.motion import Motion
from ..playback import Telling
from ..widgets import address_of, embedded, motion_json, runtime, telling_json

_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' blob:; style-src 'unsafe-inline'; img-src data:"
)


def telling_page(telling: Telling, step: int = 0) -> str:
    return _page(embedded("player", telling_json(telling), address_of(telling.place_at(step))))


def motion_page(motions: Sequence[Motion], chosen: int, time: float) -> str:
    return _page(embedded("motion", motion_json(*motions, chosen=chosen), time))


def _page(slot: str) -> str:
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
<main data-alone>{slot}</main>
<noscript>This page needs JavaScript.</noscript>
{runtime()}
</html>
"""
