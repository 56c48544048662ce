"""A recorded run, and its file format."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .._errors import InputError
from .._files import PathLike, write_atomically
from ._codec import decode, encode
from ._documents import document_of, load_document
from ._events import EVENT_TYPES, Event
from ._integrity import check_events

VERSION = 1


@dataclass(frozen=True, repr=False)
class Trace:
    """The events of one run, in order. The first holds the graph, so a trace stands alone."""

    events: tuple[Event, ...]
    omitted: int = 0
    """How many events were left out, from the deepest levels, to keep the trace small."""

    def __len__(self) -> int:
        return len(self.events)

    def __iter__(self) -> Iterator[Event]:
        return iter(self.events)

    def __getitem__(self, index: int) -> Event:
        return self.events[index]

    def __repr__(self) -> str:
        cut = f", cut to its upper levels: {self.omitted:,} more left out" if self.omitted else ""
        return f"<Trace of {len(self):,} events{cut}>"

    def save(self, path: PathLike) -> None:
        """Write the trace as JSON. Every later release can load it."""
        if not self.events:
            raise InputError("the trace is empty: pass the recorder to a solver first")
        events = [{"kind": event.kind, **encode(event)} for event in self.events]
        write_atomically(path, document_of("trace", VERSION, omitted=self.omitted, events=events))

    @classmethod
    def load(cls, path: PathLike) -> Trace:
        """Read a trace that `save` wrote. Loading runs no code from the file."""
        return load_document(path, "trace", VERSION, cls._from_document)

    @classmethod
    def _from_document(cls, document: dict[str, Any]) -> Trace:
        if not isinstance(items := document.get("events"), list):
            raise InputError("it has no list of events")
        events = []
        for number, item in enumerate(items):
            kind = str(item.get("kind")) if isinstance(item, dict) else None
            if kind not in EVENT_TYPES:
                raise InputError(f"event {number} has the unknown kind {kind!r}")
            events.append(decode(item, EVENT_TYPES[kind], f"event {number}"))
        check_events(events)
        return cls(tuple(events), decode(document.get("omitted"), int, "'omitted'"))
