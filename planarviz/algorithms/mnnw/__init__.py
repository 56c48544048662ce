"""The O(n log log n) algorithm of Mozes, Nikolaev, Nussbaum and Weimann (sections 3 to 5)."""

__all__: list[str] = []
