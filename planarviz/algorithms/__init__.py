"""The algorithms. All solve one problem: the shortest cycle that is not a dart and its reverse.

Private: see `planarviz.minimum_cut` and `planarviz.shortest_cycle`.
"""

__all__: list[str] = []
