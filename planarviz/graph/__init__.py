"""Darts, faces, duals, exact lengths and the operations on them. Private: see `planarviz.parts`."""

__all__: list[str] = []
