"""Results as the commands print them."""

from __future__ import annotations

import json
import sys

from ._numbers import in_full
from ._results import Cut, Cycle
from ._words import isolated
from .io import json_number


def as_text(result: Cut | Cycle | None) -> str:
    """The value alone on the first line, for scripts, and then the witness."""
    if result is None:
        return "no cycle"
    if isinstance(result, Cycle):
        tour = " -> ".join(map(_name, [*result.vertices, result.vertices[0]]))
        return f"{in_full(result.length)}\ncycle: {tour}"
    sizes = len(result.source_side), len(result.source_side) + len(result.sink_side)
    lines = [in_full(result.value), "source side: {:,} of {:,} vertices".format(*sizes)]
    arcs = [f"arc: {_name(arc[0])} -> {_name(arc[1])}" for arc in result.arcs]
    return "\n".join(lines + (arcs or ["no arc leaves it: the graph is not strongly connected"]))


def _name(vertex: object) -> str:
    """Only on a terminal is a name isolated. A script that reads the output needs it as it is."""
    name = str(vertex) if str(vertex).isprintable() else repr(vertex)
    is_shown = (
        sys.stdout is not None and sys.stdout.isatty() and sys.stdout.encoding.lower() == "utf-8"
    )
    return isolated(name) if is_shown else name


def as_json(result: Cut | Cycle | None) -> str:
    if result is None:
        return "null"
    if isinstance(result, Cut):
        name, value = "value", result.value
        witness = {
            "source_side": sorted(result.source_side, key=str),
            "sink_side": sorted(result.sink_side, key=str),
        }
    else:
        name, value, witness = "length", result.length, {"vertices": result.vertices}
    rest = {
        **witness,
        "arcs": result.arcs,
        "method": result.method,
        "found_by": result.found_by,
        "stats": result.stats,
    }
    return f'{{"{name}": {json_number(value)}, {json.dumps(rest)[1:]}'
