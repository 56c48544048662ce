"""Readers. Private: see `planarviz.read`."""

__all__: list[str] = []
