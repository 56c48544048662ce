"""Events as steps: for each method, its pseudocode, its scenes and its captions. Private."""

__all__: list[str] = []
