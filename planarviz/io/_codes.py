"""The compact codes of graph generators: graph6 and sparse6, and plantri's planar_code."""

from __future__ import annotations

import re
from collections import Counter

import networkx as nx
import numpy as np

from .._errors import InputError
from ._build import Edge, graph_of, require_plausible
from ._options import Options

PLANAR_CODE = re.compile(rb">>planar_code( le| be)?<<")
_GRAPH6 = re.compile(r"(?:>>graph6<<|>>sparse6<<)?(:?)([?-~]+)")
_MOST_IN_GRAPH6 = 5000  # it has a bit for every pair of vertices


def _size(code: str) -> tuple[int, int]:
    """The number of vertices, and where the rest starts."""
    start, stop = (0, 1) if code[0] != "~" else (1, 4) if code[1:2] != "~" else (2, 8)
    return sum((ord(c) - 63) << 6 * n for n, c in enumerate(reversed(code[start:stop]))), stop


def is_graph6(line: str) -> bool:
    if not (found := _GRAPH6.fullmatch(line)):
        return False
    n, start = _size(found[2])
    return line[0] in ">:" or len(found[2]) - start == (n * (n - 1) // 2 + 5) // 6


def parse_graph6(text: str, options: Options) -> nx.Graph:
    lines = text.split()
    if not (found := _GRAPH6.fullmatch(lines[options.choose(len(lines))])):
        raise InputError("this is not graph6, whose characters run from ? to ~")
    sparse, code = found.groups()
    n, _ = _size(code)
    require_plausible(n, 6 * len(code))
    if n > _MOST_IN_GRAPH6 and not sparse:
        raise InputError(
            f"graph6 is read up to {_MOST_IN_GRAPH6:,} vertices, not {n:,}; use sparse6"
        )
    try:
        parsed = (nx.from_sparse6_bytes if sparse else nx.from_graph6_bytes)(
            (sparse + code).encode()
        )
    except (nx.NetworkXError, ValueError, LookupError) as error:
        raise InputError(f"this is not valid graph6 ({error})") from None
    return graph_of(map(str, parsed), [(str(u), str(v), {}) for u, v in parsed.edges()], False)


def parse_planar_code(content: bytes, options: Options) -> nx.Graph:
    """Each graph is its size, and for each vertex its neighbours, clockwise, and a 0."""
    header = PLANAR_CODE.match(content)
    wide_type = ">u2" if header and header[1] == b" be" else "<u2"
    place, starts = header.end() if header else 0, list[tuple[int, int, int, str]]()
    while place < len(content) and (options.index is None or len(starts) <= options.index):
        is_wide = content[place] == 0  # then entries take two bytes
        step = 1 + is_wide
        start = place + is_wide + step
        n = int.from_bytes(
            content[place + is_wide : start], "big" if wide_type[0] == ">" else "little"
        )
        entry = rb"(?:[^\0].|\0[^\0])*+\0\0" if is_wide else rb"[^\0]*+\0"
        if not n or not (
            found := re.compile(rb"(?:%b){%d}+" % (entry, n), re.DOTALL).match(content, start)
        ):
            raise InputError(f"graph {len(starts)} of this planar_code is cut short")
        starts.append((n, start, place := found.end(), wide_type if is_wide else "u1"))
    n, start, stop, kind = starts[options.choose(len(starts))]
    entries = np.frombuffer(content[start:stop], kind)
    around = [row[:-1].tolist() for row in np.split(entries, np.flatnonzero(entries == 0)[:-1] + 1)]
    darts = Counter((u, v) for u, row in enumerate(around, start=1) for v in row)
    edges: list[Edge] = []
    for (u, v), count in darts.items():
        if darts.get((v, u)) != count or (u == v and count % 2):
            raise InputError(
                f"this planar_code is damaged: {u} lists {v}, but not {v} {u} as often"
            )
        edges += [(str(u), str(v), {}) for _ in range(count // (1 + (u == v)) * (u <= v))]
    graph = graph_of(map(str, range(1, n + 1)), edges, directed=False)
    graph.graph["rotation"] = {str(u): list(map(str, row)) for u, row in enumerate(around, start=1)}
    return graph
