"""Reif's recursion, one search and one split at a time, for a story and an exercise. Private."""

from ._exercise import trials as trials
from ._story import reif_steps as reif_steps

__all__: list[str] = []
