"""Where things lie: layouts, the curves of a dual, strands and opened incisions. Private."""

__all__: list[str] = []
