"""The door between the objects that users hold and those that our own code works with.

A *facade*, such as `parts.Walk`, speaks of the user's own vertices and weights. Its names are
public, so we keep them for ever. Behind it stands a *core*, such as `WalkCore`, which speaks of
darts and numbers, and which we are free to change. A public function takes the cores of its
arguments once, hands only cores to the code beneath it, and puts a facade on the result.
"""

from __future__ import annotations

from typing import Any, Generic, Protocol, TypeVar
from weakref import WeakValueDictionary

from ._pictured import Pictured


class Core(Protocol):
    @property
    def edge_count(self) -> int:
        """How many edges its picture has."""


_Core = TypeVar("_Core", bound=Core)
_Facade = TypeVar("_Facade", bound="Facade[Any]")
_facades: WeakValueDictionary[int, Any] = WeakValueDictionary()
"""By the id of the core. A facade keeps its core alive, so no other object can take that id."""


class Facade(Pictured, Generic[_Core]):
    def __init__(self, core: _Core) -> None:
        self._given_core = core
        _facades[id(core)] = self
        self._set_attributes()

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A deep copy, or one that was pickled, has a core of its own, whose facade it becomes."""
        vars(self).update(state)
        if "_given_core" in state:
            _facades.setdefault(id(self._given_core), self)

    @property
    def _core(self) -> _Core:
        """A facade that is a dataclass overrides this, and works the core out from its fields."""
        return self._given_core

    def _set_attributes(self) -> None:
        """For a facade that has plain attributes as well as properties."""

    def _edge_count(self) -> int:
        return self._core.edge_count


def core_of(facade: Facade[_Core]) -> _Core:
    return facade._core  # noqa: SLF001


def facade_of(core: Core, kind: type[_Facade]) -> _Facade:
    """The facade that a user already holds for `core`, or else a new one.

    So a user who passes in a division finds that very object in the result, and not a twin.
    """
    facade = _facades.get(id(core))
    if facade is None:
        facade = kind.__new__(kind)  # its own constructor may ask for other facades
        Facade.__init__(facade, core)
    return facade
