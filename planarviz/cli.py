"""The command line."""

from __future__ import annotations

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from . import __version__
from ._errors import InputError, NotPlanarError
from ._files import NO_ROOM, check_writable, make_folder, read_bytes, write_atomically
from ._lab import copy_course, lab_command, report, trust
from ._printing import as_json, as_text
from ._repairs import largest_component, planarize
from ._results import Cut, Cycle
from .algorithms import METHODS
from .api import export, minimum_cut, shortest_cycle
from .io import add_options, arc_writer, notice, notices, options_in, read
from .trace import Recorder, Trace

__all__ = ["main"]

_PLOT_FORMATS = ("png", "svg", "pdf", "tikz", "tex")


def main(arguments: Sequence[str] | None = None) -> int:
    r"""Run a command of the program ``planarviz``, and return its exit status.

    ``planarviz COMMAND --help`` lists the options of each of these commands.

    ``cut FILE``, ``cycle FILE``
        Print the value on the first line, and then the witness; or ``no cycle``. ``--json`` prints
        the result's fields instead, or ``null``, with ``"Infinity"`` for an infinite value.
        ``--plot``, ``--html`` and ``--arcs`` write a picture, a player and the arcs. ``--method``,
        ``--progress`` and ``--no-u-turns`` go to the solver, and ``--planarize`` and
        ``--largest-component`` prepare the graph. Each argument of `planarviz.read` is an option
        too, and ``weight=None`` is ``--unweighted``.
    ``export FILE OUT``
        Write a saved trace or scene, or a run on a graph, as a page, a film, slides or a figure.
    ``figures``
        Write the paper's ten figures, our counterexample, and an index.
    ``lab [FOLDER]``
        Copy the notebooks that the folder lacks, by default to ``planarviz-course``, and open
        JupyterLab there, with its usual token, in place of this process. No file is overwritten.
        A copy that is out of date is named, and gets the new edition beside it. Other options go
        to JupyterLab, and ``--copy-only`` stops after copying.
    ``slides [WHICH ...]``
        Write the course's stories as slides, by default all of them and to ``planarviz-slides``.
        Each word is the name of a story or the number of a lesson, and ``--list`` prints them.

    Parameters
    ----------
    arguments : sequence of str, default None
        The words after the program's name. None takes those of ``sys.argv``.

    Returns
    -------
    int
        0 for success, 2 for a fault in the input or a full disk, and 130 for Ctrl-C. The fault is
        printed as one line on standard error, where notes go too.

    Raises
    ------
    SystemExit
        After ``--help`` or ``--version``, and with the status 2 if the words make no command.

    Examples
    --------
    >>> import tempfile
    >>> from pathlib import Path
    >>> from planarviz import cli
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "roads.csv")
    ...     with path.open("w") as file:
    ...         print("source,target,weight", "a,b,4", "b,c,2", "c,a,5", sep="\n", file=file)
    ...     status = cli.main(["cycle", str(path)])
    11
    cycle: a -> b -> c -> a
    >>> status
    0
    """
    ours, extra = _without_jupyter_options(list(sys.argv[1:] if arguments is None else arguments))
    options = _parser().parse_args(ours)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a name may not fit the encoding
    try:
        with notices() as remarks:
            if options.command == "lab":
                _lab(Path(options.folder), options.copy_only, extra)
            else:
                commands = {"figures": _figures, "export": _export, "slides": _slides}
                commands.get(options.command, _solve)(options)
    except InputError as error:
        print("planarviz:", *str(error).splitlines(), file=sys.stderr)
        return 2
    except OSError as error:  # from a library's cache, say, or from printing into a file
        if error.errno not in NO_ROOM:
            raise
        where = f" {error.filename}" if error.filename else ""
        print(f"planarviz: cannot write{where}: {error.strerror}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("planarviz: interrupted", file=sys.stderr)
        return 130
    for remark in remarks:
        print("planarviz: note:", *remark.splitlines(), file=sys.stderr)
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

    slides = commands.add_parser("slides", help="write the course's stories as slides")
    slides.add_argument(
        "which", nargs="*", help="names of stories, or lessons such as 2 or 4b; default: all"
    )
    slides.add_argument(
        "--out", default="planarviz-slides", metavar="DIR", help="default: %(default)s"
    )
    slides.add_argument(
        "--format", default="pdf", choices=("pdf", "html", "gif", "mp4"), help="default: pdf"
    )
    slides.add_argument("--theme", default="screen", help="screen, dark, paper or greyscale")
    slides.add_argument("--list", action="store_true", help="only print the lessons and stories")

    for name, answer in (("cut", "minimum cut"), ("cycle", "shortest cycle")):
        solver = commands.add_parser(name, help=f"print the {answer} of a graph")
        solver.add_argument("file", help="a table, a map, a mesh or a graph file")
        _add_solving(solver, "auto")
        solver.add_argument("--json", action="store_true", help="print the whole result as JSON")
        solver.add_argument(
            "--plot", metavar="FILE", help="draw the answer, as .png, .svg, .pdf, .tikz or .tex"
        )
        solver.add_argument("--html", metavar="FILE", help="write a page that plays the run")
        solver.add_argument("--arcs", metavar="FILE", help="write the arcs, as .csv or .geojson")

    drawn = commands.add_parser(
        "figures", help="write the paper's ten figures, our counterexample, and an index"
    )
    drawn.add_argument("--out", default="figures", metavar="DIR", help="default: %(default)s")
    drawn.add_argument(
        "--figure",
        type=lambda word: int(word) if word.isdecimal() else word,
        action="append",
        metavar="N",
        help="only this one: 1 to 10, or counterexample; may be repeated",
    )
    drawn.add_argument(
        "--formats",
        default="svg,pdf,png",
        help="any of svg, pdf, png, tikz and tex; default: %(default)s",
    )
    drawn.add_argument(
        "--width", type=float, metavar="INCHES", help="default: a column, or for slides 8"
    )
    drawn.add_argument("--theme", default="paper", help="paper, slides, greyscale or dark")

    film = commands.add_parser(
        "export", help="write a run or a scene as a page, a film, slides or a figure"
    )
    film.add_argument("file", help="a saved trace or scene, or a graph to solve")
    film.add_argument("out", help=".html, .gif, .mp4 or .pdf; with --step also .png or .svg")
    film.add_argument("--step", type=int, metavar="N", help="draw this step alone; -1 is the last")
    film.add_argument("--steps", metavar="FIRST:LAST", help="only these, for a film or a PDF")
    film.add_argument("--story", action="store_true", help="at most 25 steps, chosen from the run")
    film.add_argument("--seconds", type=float, default=1.5, help="for each step of a film")
    film.add_argument("--theme", default="screen", help="screen, dark, paper or greyscale")
    film.add_argument("--quiet", action="store_true", help="show no progress bar")
    film.add_argument("--problem", choices=("cut", "cycle"), default="cut", help="for a graph")
    _add_solving(film, "reif")
    return parser


def _add_solving(command: argparse.ArgumentParser, method: str) -> None:
    command.add_argument("--method", default=method, help=f"one of {', '.join(METHODS)}")
    command.add_argument("--coordinates", metavar="FILE", help="a table, or DIMACS's .co")
    command.add_argument("--planarize", action="store_true", help="make crossings into vertices")
    command.add_argument(
        "--largest-component", action="store_true", help="solve only the largest strong component"
    )
    command.add_argument(
        "--no-u-turns", action="store_true", help="a cycle may not go straight back along an edge"
    )
    command.add_argument(
        "--progress", action="store_true", help="show a progress bar while solving"
    )
    add_options(command)


def _solved(options: argparse.Namespace, problem: str, hooks: list[Recorder]) -> Cut | Cycle | None:
    if options.no_u_turns and problem == "cut":
        raise InputError("--no-u-turns applies to cycles only")
    graph = read(options.file, coordinates=options.coordinates, **options_in(options))
    if options.planarize:
        graph = planarize(graph)
        notice(f"--planarize {graph.graph['planarized']}")
    if options.largest_component:
        before, graph = len(graph), largest_component(graph)
        notice(f"the largest strong component has {len(graph):,} of the {before:,} vertices")
    common = {"method": options.method, "hooks": hooks, "progress": options.progress}
    if problem == "cut":
        return minimum_cut(graph, **common)
    return shortest_cycle(graph, u_turns=not options.no_u_turns, **common)


def _figures(options: argparse.Namespace) -> None:
    from . import figures

    formats = options.formats.lower().replace(",", " ").split()
    written = figures.write(
        options.out, options.figure, formats=formats, width=options.width, theme=options.theme
    )
    _say(f"{options.out}: {len(written)} files written; open index.html")


def _slides(options: argparse.Namespace) -> None:
    from .course import decks
    from .draw import theme_named

    chosen, folder = decks(options.which), Path(options.out)
    if options.list:
        _say("\n".join(f"{deck.lesson.removeprefix('0'):4}{deck.story}" for deck in chosen))
        return
    theme_named(options.theme)  # which checks it, before a folder is made
    make_folder(folder)
    for deck in chosen:
        _say(str(deck.write(folder, options.format, options.theme)))


def _export(options: argparse.Namespace) -> None:
    from ._export import Export

    _check_outputs(options, options.out)
    steps = None
    if options.steps is not None:
        if not (found := re.fullmatch(r"(\d{1,9}):(\d{1,9})", options.steps)):
            raise InputError(
                f"--steps needs the first and the last, as in 10:40, not {options.steps}"
            )
        steps = range(int(found[1]), int(found[2]) + 1)
    wanted = {
        "step": options.step,
        "steps": steps,
        "seconds": options.seconds,
        "theme": options.theme,
    }
    Export(options.out, **wanted)  # which checks them, before the graph is solved
    beginning = read_bytes(options.file)[:200]
    source: object
    if b"planarviz-trace" in beginning:
        source = Trace.load(options.file)
    elif b"planarviz-scene" in beginning:
        from .proof import Scene

        source = Scene.load(options.file)
    else:
        recorder = Recorder(bootstrap=True)
        _solved(options, options.problem, [recorder])
        source = recorder.trace
    export(source, options.out, story=options.story, progress=not options.quiet, **wanted)


def _check_outputs(options: argparse.Namespace, *outputs: str | None) -> None:
    """Before the graph is read and solved, which may take long."""
    inputs = {os.path.realpath(name) for name in (options.file, options.coordinates) if name}
    taken = set()
    for output in filter(None, outputs):
        check_writable(output)
        if (path := os.path.realpath(output)) in inputs:
            raise InputError(f"writing {output} would overwrite the input")
        if path in taken:
            raise InputError("--plot, --html and --arcs need different files")
        taken.add(path)


def _say(text: str) -> None:
    try:
        print(text, flush=True)
    except OSError as error:
        # Python would try again as it exits, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):  # after `| head -1`, files are still wanted
            raise InputError(f"cannot write the output: {error.strerror}") from None


def _lab(folder: Path, copy_only: bool, extra: list[str]) -> None:
    copies = copy_course(folder)
    _say(report(folder, copies))
    if not copy_only:
        if fresh := [copy.path for copy in copies if copy.is_fresh]:
            trust(fresh)
        # JupyterLab finds our extension there, by which still pictures follow a dark theme.
        paths = os.environ.get("JUPYTER_PATH"), str(Path(__file__).with_name("_jupyter"))
        os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, paths))
        command = lab_command(folder, extra)
        if os.name == "posix":  # so that signals, and Ctrl-C's question, reach JupyterLab
            os.execv(command[0], command)
        sys.exit(os.spawnv(os.P_WAIT, command[0], [f'"{word}"' for word in command]))


def _solve(options: argparse.Namespace) -> None:
    plot_format = Path(options.plot or "").suffix[1:].lower()
    if options.plot and plot_format not in _PLOT_FORMATS:
        raise InputError(
            f"--plot needs a name that ends in .png, .svg, .pdf, .tikz or .tex, not {options.plot}"
        )
    _check_outputs(options, options.plot, options.html, options.arcs)
    if options.arcs:
        arc_writer(options.arcs)

    def plot(shown: Cut | Cycle | NotPlanarError) -> None:
        from .draw import image

        write_atomically(options.plot, image(shown.figure(), plot_format))

    recorder = Recorder(bootstrap=True)
    try:
        result = _solved(options, options.command, [recorder] if options.html else [])
    except NotPlanarError as error:
        if options.plot:
            plot(error)
        raise InputError(
            f"{error}; {f'{options.plot} shows' if options.plot else '--plot draws'} the proof"
        ) from None
    _say(as_json(result) if options.json else as_text(result))
    if isinstance(result, Cut) and not result.arcs:
        notice("the cut is 0 because the graph is not strongly connected; try --largest-component")

    for name in filter(None, (options.plot, options.arcs) if result is None else ()):
        notice(f"there is no cycle to draw in {name}")
    if options.plot and result is not None:
        plot(result)
    if options.arcs and result is not None:
        result.save(options.arcs)
    if options.html:
        from ._export import telling_page
        from .playback import Telling, storyboard

        page = telling_page(Telling(recorder.trace, storyboard(recorder.trace)))
        write_atomically(options.html, page.encode())
