"""Telling a file's format, and handing it to its parser."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

import networkx as nx

from .._errors import InputError
from ._codes import PLANAR_CODE, is_graph6, parse_graph6, parse_planar_code
from ._dimacs import PROBLEM, parse_dimacs
from ._gml import parse_gml
from ._graphml import parse_graphml
from ._json import parse_json_graph
from ._meshes import OBJ, OFF, parse_obj, parse_off
from ._options import Options
from ._table import parse_edge_list
from ._text import decode, opening

_TEXT_PARSERS: dict[str, Callable[[str, Options], nx.Graph]] = {
    "table": parse_edge_list,
    "gml": parse_gml,
    "json": parse_json_graph,
    "dimacs": parse_dimacs,
    "graph6": parse_graph6,
    "off": parse_off,
    "obj": parse_obj,
}
_SUFFIXES = {
    "graphml": "graphml xml",
    "gml": "gml",
    "json": "json geojson",
    "dimacs": "gr max",
    "graph6": "g6 s6 graph6",
    "planar_code": "pc plc planar_code",
    "off": "off",
    "obj": "obj",
}
_FOREIGN = {
    r"%%MatrixMarket": "a Matrix Market file; load it with scipy.io.mmread, and pass the matrix",
    r"(strict\s+)?(di)?graph\s*\S*\s*\{": "a Graphviz file; convert it with gv2gml",
    r"(?i)\*(vertices|network)\s": "a Pajek file; load it with networkx.read_pajek",
    r"ply\s+format|solid\b.*\s+facet": "a mesh in PLY or STL; save it as OBJ or OFF",
}


def format_of(name: str, content: bytes, options: Options) -> str:
    """Content that is beyond doubt outranks the suffix."""
    if PLANAR_CODE.match(content):
        return "planar_code"
    start = opening(content, options.encoding).replace("\r", "\n").lstrip()
    for pattern, what in _FOREIGN.items():
        if re.match(pattern, start[:400]):
            raise InputError(f"this is {what}")
    code = "\n".join(line for line in start.split("\n") if line.strip() and line[0] != "#")
    sure = {
        "graphml": start.startswith(("<?xml", "<graphml", "<!--", "<!DOCTYPE")),
        "json": re.match(r'(\[\s*)?\{\s*"', start),
        "gml": re.match(r'(?:\w+\s+(?:"[^"]*"|[\d.]+)\s+){0,9}graph\s*\[', code),
        "off": OFF.match(start) and re.match(r"\w*OFF\s*\d+\s+\d+(\s+\d+)?\s*\n", code),
        "graph6": start.startswith((">>graph6<<", ">>sparse6<<")),
    }
    suffix = Path(name.lower().removesuffix(".gz")).suffix[1:]
    named = {kind: suffix in suffixes.split() for kind, suffixes in _SUFFIXES.items()}
    lines = code.split("\n")
    first = next((line for line in lines if not re.match(r"c(\s|$)", line)), "")
    likely = {
        "dimacs": PROBLEM.match(first),
        "obj": OBJ.search(code) and re.match(r"(v|mtllib|o|g|usemtl|s)\s", code),
        "graph6": all(map(is_graph6, lines[: max(1, len(lines) - 1)][:20]))
        and suffix not in ("csv", "tsv"),
    }
    found = (kind for signs in (sure, named, likely) for kind, sign in signs.items() if sign)
    return next(found, "table")


def parse(content: bytes, kind: str, options: Options) -> nx.Graph:
    if kind == "planar_code":
        return parse_planar_code(content, options)
    if kind == "graphml":
        return parse_graphml(content, options)
    if kind == "table":
        options.choose(1)
    return _TEXT_PARSERS[kind](decode(content, options.encoding), options)
