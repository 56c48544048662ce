"""How a file is to be read, and how to tell a user about it."""

from __future__ import annotations

import argparse
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, fields
from typing import Any

from .._errors import InputError

FORMATS = ("table", "graphml", "gml", "json", "dimacs", "graph6", "planar_code", "off", "obj")


@dataclass(frozen=True)
class Options:
    """Those of `read`."""

    weight: str | None = "weight"
    format: str | None = None
    index: int | None = None
    undirected: bool = False
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    header: int | None = None
    source: str | None = None
    target: str | None = None

    def __post_init__(self) -> None:
        def is_count(value: object) -> bool:
            return hasattr(value, "__index__") and value.__index__() >= 0

        rules = {
            "weight": (isinstance(self.weight, str), "a name"),
            "format": (self.format in FORMATS, f"one of {', '.join(FORMATS)}"),
            "index": (is_count(self.index), "a whole number from 0 up"),
            "encoding": (isinstance(self.encoding, str), "a name such as 'cp1252'"),
            "delimiter": (
                self.delimiter in ("tab", "space", *",;\t|: "),
                "one of , ; | : tab space",
            ),
            "decimal": (self.decimal in (".", ","), "'.' or ','"),
            "header": (is_count(self.header), "the number of a line, or 0 for none"),
            "source": (isinstance(self.source, str), "the name of a column"),
            "target": (isinstance(self.target, str), "the name of a column"),
        }
        for name, (holds, wanted) in rules.items():
            if not holds and (value := getattr(self, name)) is not None:
                raise InputError(f"{name} must be {wanted}, not {value!r}")
        if (self.source is None) != (self.target is None):
            raise InputError("give both source and target, or neither")

    def choose(self, count: int) -> int:
        """Which of a file's graphs to read."""
        if self.index is None and count > 1:
            raise InputError(
                f"it has {count:,} graphs; choose one from 0 up with {option('index', 0)}"
            )
        if (self.index or 0) >= count:
            raise InputError(
                f"it has no graph {self.index or 0}: it holds {count:,}, counted from 0"
            )
        return self.index or 0


def option(name: str, value: object) -> str:
    """As a command takes it, and as Python does."""
    return f"--{name} {value} ({name}={value!r})"


def add_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading")
    group.add_argument(
        "--weight", default="weight", metavar="NAME", help="the attribute or column of the weights"
    )
    group.add_argument(
        "--unweighted", action="store_const", const=None, dest="weight", help="every arc weighs 1"
    )
    group.add_argument("--undirected", action="store_true", help="every arc counts both ways")
    group.add_argument(
        "--format", help=f"one of {', '.join(FORMATS)}; by default the content tells"
    )
    group.add_argument("--index", type=int, metavar="N", help="which of many graphs, from 0")
    group.add_argument("--encoding", metavar="NAME", help="such as cp1251")
    group.add_argument("--delimiter", metavar="CHAR", help="of a table: , ; | : tab or space")
    group.add_argument("--decimal", metavar="CHAR", help="of a table's numbers: . or ,")
    group.add_argument("--header", type=int, metavar="LINE", help="of a table; 0 if it has none")
    group.add_argument("--source", metavar="COLUMN", help="where arcs start")
    group.add_argument("--target", metavar="COLUMN", help="where arcs end")


def options_in(parsed: argparse.Namespace) -> dict[str, Any]:
    return {field.name: getattr(parsed, field.name) for field in fields(Options)}


class Notice(UserWarning):
    """Something in a file was left out, or could have been read in another way."""


def notice(text: str) -> None:
    warnings.warn(text, Notice, stacklevel=2)


@contextmanager
def notices() -> Iterator[list[str]]:
    """Gathers their texts, for a command or a widget to show. Other warnings go their usual way."""
    texts: list[str] = []
    with warnings.catch_warnings():
        warnings.simplefilter("always", Notice)
        usual = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *where: Any, **more: Any) -> None:
            if category is Notice:
                texts.append(str(message))
            else:
                usual(message, category, *where, **more)

        warnings.showwarning = show
        yield texts
