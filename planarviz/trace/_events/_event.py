"""What all events share, and the names that their fields give to parts of the graph."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, ClassVar, Union, get_args, get_origin, get_type_hints

# A field's annotation says what its numbers name, so that a trace can be checked against its graph.
Ids = tuple[int, ...]
Darts = Annotated[Ids, "dart"]
Edges = Annotated[Ids, "edge"]
Vertex = Annotated[int, "vertex"]
Vertices = Annotated[Ids, "vertex"]
InputVertices = Annotated[Ids, "input vertex"]

EVENT_TYPES: dict[str, type[Event]] = {}


@dataclass(frozen=True, kw_only=True)
class Event:
    """One step of a run. Every event is a frozen dataclass that derives from this one.

    Attributes
    ----------
    kind : str
        The name of this type of event, such as ``"separator_found"``.
    line : str
        The name of the line of pseudocode that it carries out.
    step : int
        Its number in the run, from 0.
    parent : int or None
        The step that opened the call in which it happened. None for the first event.
    """

    kind: ClassVar[str] = "event"
    line: ClassVar[str] = ""

    step: int
    parent: int | None

    def __init_subclass__(cls) -> None:
        """A user's class that has no kind gets one from its name, apart from all of ours."""
        if "kind" not in vars(cls) and (cls.kind == Event.kind or cls.kind.startswith("user_")):
            cls.kind = "user_" + re.sub("(?<=[a-z0-9])(?=[A-Z])", "_", cls.__name__).lower()
            EVENT_TYPES[cls.kind] = cls  # in a notebook, it may replace an earlier attempt
        EVENT_TYPES.setdefault(cls.kind, cls)


Hook = Callable[[Event], object]
"""Any callable that takes an `Event`. A solver calls it with each event, and ignores its result."""


def flattened(ids: tuple[Any, ...]) -> Ids:
    if ids and isinstance(ids[0], tuple):
        return tuple(i for group in ids for i in group)
    return ids


def things_named(event: Event) -> Iterator[tuple[str, str, Ids]]:
    """Each field that names parts of the graph, with the kind of part and their numbers."""
    ours: type = next(base for base in type(event).__mro__ if _is_ours(base))
    for name, thing in _naming_fields(ours):
        if (value := getattr(event, name)) is not None:
            yield name, thing, flattened(value) if isinstance(value, tuple) else (value,)


def _is_ours(kind: type) -> bool:
    return kind.__module__.rpartition(".")[0] == __package__


@cache
def _naming_fields(kind: type) -> list[tuple[str, str]]:
    found = []
    for name, hint in get_type_hints(kind, include_extras=True).items():
        hint = get_args(hint)[0] if get_origin(hint) in (tuple, Union) else hint
        if get_origin(hint) is Annotated:
            found.append((name, get_args(hint)[1]))
    return found
