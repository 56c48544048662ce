"""The player and the boards. Private: see `planarviz.play` and `planarviz.course`."""

__all__: list[str] = []
