"""Graphs, divisions and incisions to edit by hand, and what the algorithm does on them. Private."""

__all__: list[str] = []
