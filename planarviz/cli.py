"""The command line."""

from __future__ import annotations

import argparse
import io
import json
import math
import os
import sys
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from . import __version__
from ._errors import InputError
from ._files import write_atomically
from ._lab import copy_course, lab_command
from ._numbers import Number, in_full
from ._results import Cut, Cycle
from .algorithms._methods import METHODS
from .api import minimum_cut, shortest_cycle
from .io._read import read
from .trace import Recorder

__all__ = ["main"]

_PLOT_FORMATS = ("png", "svg", "pdf")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status: 0, or 2 for a fault in the input."""
    ours, extra = _without_jupyter_options(list(sys.argv[1:] if arguments is None else arguments))
    options = _parser().parse_args(ours)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a name may not fit the encoding
    try:
        if options.command == "lab":
            _lab(Path(options.folder), options.copy_only, extra)
        else:
            _solve(options)
    except InputError as error:
        print("planarviz:", *str(error).splitlines(), file=sys.stderr)
        return 2
    return 0


def _without_jupyter_options(words: list[str]) -> tuple[list[str], list[str]]:
    """After ``lab``, the first option that is not ours starts those for JupyterLab."""
    own = ("--copy-only", "--help", "-h")
    foreign = [i for i, word in enumerate(words) if word.startswith("-") and word not in own]
    if words[:1] != ["lab"] or not foreign:
        return words, []
    rest = words[foreign[0] :]
    return words[: foreign[0]] + [w for w in rest if w in own], [w for w in rest if w not in own]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="planarviz", description="Exact cuts and cycles of directed planar graphs."
    )
    parser.add_argument("--version", action="version", version=f"planarviz {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)

    lab = commands.add_parser(
        "lab",
        help="copy the course to a folder, and open it in JupyterLab",
        epilog="Other options, such as --port=8890 or --no-browser, go to JupyterLab.",
        allow_abbrev=False,
    )
    lab.add_argument("folder", nargs="?", default="planarviz-course", help="default: %(default)s")
    lab.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")

    for name, answer in (("cut", "minimum cut"), ("cycle", "shortest cycle")):
        solver = commands.add_parser(name, help=f"print the {answer} of a graph")
        solver.add_argument("file", help="GraphML, or a CSV edge list")
        solver.add_argument(
            "--weight",
            default="weight",
            metavar="NAME",
            help="the attribute or column of the weights",
        )
        solver.add_argument("--method", default="auto", help=f"one of {', '.join(METHODS)}")
        solver.add_argument("--json", action="store_true", help="print the whole result as JSON")
        solver.add_argument("--plot", metavar="FILE", help="draw the answer, as .png, .svg or .pdf")
        solver.add_argument("--html", metavar="FILE", help="write a page that plays the run")
    return parser


def _lab(folder: Path, copy_only: bool, extra: list[str]) -> None:
    copied, kept = copy_course(folder)
    print(
        f"{folder}: {len(copied)} notebooks copied, {len(kept)} already there and left alone",
        flush=True,
    )
    if not copy_only:
        command = lab_command(folder, extra)
        if os.name == "posix":  # so that signals, and Ctrl-C's question, reach JupyterLab
            os.execv(command[0], command)
        sys.exit(os.spawnv(os.P_WAIT, command[0], [f'"{word}"' for word in command]))


def _solve(options: argparse.Namespace) -> None:
    plot_format = Path(options.plot or "").suffix[1:].lower()
    if options.plot and plot_format not in _PLOT_FORMATS:
        raise InputError(f"--plot needs a name that ends in .png, .svg or .pdf, not {options.plot}")
    if options.plot and options.plot == options.html:
        raise InputError("--plot and --html need different files")
    for output in filter(None, (options.plot, options.html)):
        if Path(output).resolve() == Path(options.file).resolve():
            raise InputError(f"writing {output} would overwrite the input")

    recorder = Recorder()
    solver = minimum_cut if options.command == "cut" else shortest_cycle
    graph = read(options.file, options.weight)
    result = solver(graph, method=options.method, hooks=[recorder] if options.html else [])
    print(_as_json(result) if options.json else _as_text(result))

    if options.plot and result is None:
        print(f"planarviz: there is no cycle to draw in {options.plot}", file=sys.stderr)
    elif options.plot and result is not None:
        from .draw._render import image

        write_atomically(options.plot, image(result.figure(), plot_format))
    if options.html:
        from .widgets._player import standalone_page

        write_atomically(options.html, standalone_page(recorder.trace).encode())


def _as_text(result: Cut | Cycle | None) -> str:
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
    return str(vertex) if str(vertex).isprintable() else repr(vertex)


def _as_json(result: Cut | Cycle | None) -> str:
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
    return f'{{"{name}": {_json_number(value)}, {json.dumps(rest)[1:]}'


def _json_number(value: Number) -> str:
    """Every digit, which `json` will not write for large integers. JSON has no infinity."""
    if isinstance(value, float):
        return '"Infinity"' if value == math.inf else repr(value)
    return in_full(value if isinstance(value, int | Decimal) else round(value))
