"""A real graph and an argument for each leaf of the proof of Lemma 3. Private."""

__all__: list[str] = []
