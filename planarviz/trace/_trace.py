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
    """The events of one run, in order.

    A `Recorder` makes one, and `Trace.load` reads one from a file. It has a length, and can be
    indexed and iterated. The first event holds the graph, so a trace can be played without the
    input.

    Attributes
    ----------
    events : tuple of Event
        The events that were kept.
    omitted : int
        How many events were left out, from the deepest levels, to keep the trace small.

    See Also
    --------
    planarviz.play : Step through it in a notebook.
    planarviz.export : Write it as a page, a film or slides.

    Examples
    --------
    >>> import planarviz as pv
    >>> recorder = pv.Recorder()
    >>> cut = pv.minimum_cut(pv.gallery.two_towns(), method="reif", hooks=[recorder])
    >>> trace = recorder.trace
    >>> trace[0].kind, trace[-1].kind, trace[-1].value, trace.omitted
    ('started', 'finished', 5, 0)
    """

    events: tuple[Event, ...]
    omitted: int = 0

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
        """Write the trace as JSON, which every later release can load.

        The file has the format ``planarviz-trace``, version 1. It holds the graph, with vertex
        names as text.

        Parameters
        ----------
        path : str or path-like
            The file. If it exists, it is replaced in one step, so a failure leaves the old one
            whole.

        Raises
        ------
        InputError
            If the trace is empty, or the file cannot be written.

        Examples
        --------
        >>> import tempfile
        >>> from pathlib import Path
        >>> import planarviz as pv
        >>> recorder = pv.Recorder()
        >>> cut = pv.minimum_cut(pv.gallery.two_towns(), method="reif", hooks=[recorder])
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     recorder.trace.save(Path(folder, "run.json"))
        ...     print(Path(folder, "run.json").read_text()[:40])
        {"format":"planarviz-trace","version":1,
        """
        if not self.events:
            raise InputError("the trace is empty: pass the recorder to a solver first")
        events = [{"kind": event.kind, **encode(event)} for event in self.events]
        write_atomically(path, document_of("trace", VERSION, omitted=self.omitted, events=events))

    @classmethod
    def load(cls, path: PathLike) -> Trace:
        """Read a trace that `save` wrote. Loading runs no code from the file.

        Parameters
        ----------
        path : str or path-like
            The file.

        Returns
        -------
        Trace
            The run, equal to the one that was saved.

        Raises
        ------
        InputError
            If the file cannot be read, is no trace, is damaged, has a newer version, or exceeds the
            limits of `planarviz.read`.

        Examples
        --------
        >>> import tempfile
        >>> from pathlib import Path
        >>> import planarviz as pv
        >>> recorder = pv.Recorder()
        >>> cut = pv.minimum_cut(pv.gallery.two_towns(), method="reif", hooks=[recorder])
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     recorder.trace.save(Path(folder, "run.json"))
        ...     loaded = pv.Trace.load(Path(folder, "run.json"))
        >>> loaded == recorder.trace
        True
        """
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
