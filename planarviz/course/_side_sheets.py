"""The sheet of a small chart that stands beside a graph."""

import numpy as np

from ..draw import Sheet

_MARGIN = 8.0
_LEAST_HEIGHT = 280.0  # a phone would squeeze a lower one in under the graph, too small to read


def side_sheet(width: float, height: float) -> Sheet:
    """It is measured in points. The chart hangs from the origin, down and to the right."""
    spare = max((_LEAST_HEIGHT - height) / 2, _MARGIN)
    return Sheet(np.array([(-_MARGIN, -height - spare), (width + _MARGIN, spare)]), 1.0, 60.0)
