"""Pixels beneath a graph: a photograph, or the shaded relief of the ground."""

from __future__ import annotations

import base64
import io
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from matplotlib.colors import LightSource, LinearSegmentedColormap
from numpy.typing import NDArray
from PIL import Image

from ..graph import Floats

_ACROSS = 360  # pixels along the longer side of a relief that is made from vertices
_TINTS = LinearSegmentedColormap.from_list(
    "heights", ["#a9c4a0", "#d3d8ae", "#e9dcb4", "#dcbd9a", "#f4ece4"]
)
_SUN = LightSource(azdeg=315, altdeg=45)
_TYPICAL_SLOPE = 0.45


@dataclass(frozen=True, eq=False)
class Raster:
    pixels: NDArray[np.uint8]
    """Rows of red, green, blue and opacity, from the top row down."""
    corners: Floats
    """The lower left and the upper right."""

    @property
    def outline(self) -> Floats:
        (x0, y0), (x1, y1) = self.corners
        return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)])

    @cached_property
    def address(self) -> str:
        """For a browser, with the pixels in it."""
        buffer = io.BytesIO()
        Image.fromarray(self.pixels).save(buffer, format="webp", quality=88)
        return f"data:image/webp;base64,{base64.b64encode(buffer.getvalue()).decode()}"


def photograph(brightness: Floats, corners: Floats) -> Raster:
    """`brightness` runs from 0 to 1, with the top row first."""
    return _raster(np.dstack([brightness] * 3), np.ones_like(brightness), corners)


def relief(heights: Floats, corners: Floats) -> Raster:
    """A grid of heights, tinted by height and lit from the upper left. The top row is first."""
    return _raster(_deepened(_shaded(heights, corners), 1.5), np.full_like(heights, 0.62), corners)


def _shaded(heights: Floats, corners: Floats) -> Floats:
    """Heights and coordinates seldom share a unit, so slopes are scaled until they show well."""
    dx, dy = np.ptp(corners, axis=0) / heights.shape[::-1]
    slope = np.hypot(*np.gradient(heights, dy, dx)).mean()
    light = _SUN.hillshade(heights, _TYPICAL_SLOPE / (slope or 1), dx, dy)
    tints = _TINTS((heights - heights.min()) / (np.ptp(heights) or 1))[..., :3]
    return tints * (0.58 + 0.5 * light[..., None])


def relief_between(points: Floats, heights: Floats, reach: float) -> Raster | None:
    """Smooth ground through some points. It fades out beyond `reach` from the nearest of them.

    There is none if the ground is level, or if the points lie on a line.
    """
    from scipy.interpolate import CloughTocher2DInterpolator
    from scipy.ndimage import gaussian_filter
    from scipy.spatial import KDTree, QhullError

    if heights.min() == heights.max():
        return None
    heights = heights / np.abs(heights).max()
    try:
        surface = CloughTocher2DInterpolator(points, heights)
    except QhullError:
        return None
    corners = np.array([points.min(axis=0), points.max(axis=0)])
    size = np.ptp(corners, axis=0)
    columns, rows = np.maximum(_ACROSS * size / size.max(), 2).astype(int)
    across, down = (np.arange(columns) + 0.5) / columns, (np.arange(rows)[::-1] + 0.5) / rows
    places = corners[0] + np.dstack(np.meshgrid(across, down)) * size
    gaps, nearest = KDTree(points).query(places)
    ground = surface(places).clip(heights.min(), heights.max())
    is_known = np.isfinite(ground)
    blur = min(0.1 * reach * _ACROSS / size.max(), 12)  # or the triangles between them would show
    ground = gaussian_filter(np.where(is_known, ground, heights[nearest]), blur, mode="nearest")
    colours = _deepened(_shaded(ground, corners), 1.3)
    return _raster(colours, 0.55 * is_known * np.clip(2 - gaps / reach, 0, 1), corners)


def _deepened(colours: Floats, factor: float) -> Floats:
    """Deep colours, laid on thinly, leave lines readable on light paper and on dark."""
    return 1 - factor * (1 - colours)


def _raster(colours: Floats, opacity: Floats, corners: Floats) -> Raster:
    pixels = np.rint(255 * np.dstack([colours, opacity]).clip(0, 1)).astype(np.uint8)
    return Raster(pixels, corners)
