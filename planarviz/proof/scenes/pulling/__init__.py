"""Pulling a cycle of a scene into a new shape, and finding weights that keep it there. Private."""

from ._pull import Pull as Pull, pulled as pulled, stroke_to as stroke_to

__all__: list[str] = []
