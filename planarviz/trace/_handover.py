"""How a player hands one step of a trace over to a package that it may not import."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ._trace import Trace

EDITORS_OF_A_STEP: dict[str, Callable[[Trace, int], Any]] = {}
"""For a kind of widget, the function that makes one from a trace and the position of an event.

The top package, which is above all the others, fills this in.
"""
