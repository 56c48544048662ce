"""The data structures of section 2 of the paper. Private: see `planarviz.parts`."""

__all__: list[str] = []
