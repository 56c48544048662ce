"""Geometry, scenes and their rendering. Private: results and parts have a method ``figure``."""

__all__: list[str] = []
