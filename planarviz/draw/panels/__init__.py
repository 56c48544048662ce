"""Pictures of answers, separators, pieces, matrices, covers and surfaces. Private."""

__all__: list[str] = []
