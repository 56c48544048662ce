"""What every widget shares: its script, its style, and a still picture to fall back on."""

from __future__ import annotations

from importlib import resources
from typing import Any

import anywidget
from matplotlib.figure import Figure

from .._axes import AxesLike
from ..draw import palette_css, still


def script(*names: str) -> str:
    """One module: what all widgets share, followed by the files that use it."""
    return "".join(_asset(f"js/{name}") for name in ("dom.js", "stage.js", *names))


def style() -> str:
    return palette_css() + _asset("style.css")


def _asset(name: str) -> str:
    return resources.files(__package__).joinpath(name).read_text(encoding="utf-8")


class PicturedWidget(anywidget.AnyWidget):
    """Its output also holds a PNG, which is shown wherever widgets cannot run."""

    _css = style()

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        raise NotImplementedError

    def _still_figure(self) -> Figure:
        return self.figure()

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        live, _ = super()._repr_mimebundle_(**options) or ({}, {})
        picture = self._still_figure()
        data, metadata = still(picture)
        return {**live, **data, "text/plain": picture.get_label()}, metadata
