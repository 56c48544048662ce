"""The base of everything that shows itself in a notebook."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ._axes import AxesLike

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DRAWN_UNASKED = 5000
"""A notebook shows a result as a picture by itself up to this many edges."""


class Pictured:
    """Anything with a `figure` shows itself in a notebook."""

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        raise NotImplementedError

    def _edge_count(self) -> int:
        raise NotImplementedError

    def _repr_mimebundle_(self, **_: Any) -> Any:
        if self._edge_count() > _DRAWN_UNASKED:
            return {"text/plain": repr(self)}
        from .draw import still

        data, metadata = still(self.figure())
        return {"text/plain": repr(self), **data}, metadata
