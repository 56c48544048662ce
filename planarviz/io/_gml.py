"""GML, by networkx's parser, with the gaps filled through which it would lose data."""

from __future__ import annotations

import re
import warnings

import networkx as nx

from .._errors import InputError
from .._files import require_shallow
from ._build import graph_of, names_as_text
from ._options import Options

_TOKENS = re.compile(
    r'"[^"]*"|^[ \t]*#.*|\bgraph\s*\[|\bmultigraph\s+\d|\[|\]|(?<![\w.])\d+(?=[eE][+-]?\d)',
    re.MULTILINE,
)


def parse_gml(text: str, options: Options) -> nx.Graph:
    """Labels name the vertices if they all have one of their own, and otherwise ids do."""
    require_shallow(text)
    depth, starts = 0, list[int]()

    def mended(match: re.Match[str]) -> str:
        nonlocal depth
        token = match[0]
        depth += token.endswith("[") * (token[0] != '"' and "#" not in token) - (token == "]")
        if token[0].isdigit():
            return f"{token}.0"  # networkx would read 1e-5 as 1
        if token[0] == "g" and depth == 1:
            starts.append(len(starts))
            return f"graph{len(starts) - 1}_ ["
        return "" if token[0] == "m" or token.lstrip()[0] == "#" else token

    text = _TOKENS.sub(mended, text)
    chosen = f"graph{options.choose(len(starts))}_ ["
    try:
        with warnings.catch_warnings(action="ignore"):
            parsed = nx.parse_gml(text.replace(chosen, "graph [ multigraph 1 ", 1), label=None)
    except (nx.NetworkXError, ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(f"this is not valid GML ({str(error)[:120]})") from None
    labels = dict(parsed.nodes(data="label"))
    is_labelled = None not in labels.values() and len(set(map(str, labels.values()))) == len(labels)
    name = names_as_text(labels if is_labelled else {vertex: vertex for vertex in parsed})
    for _, data in parsed.nodes(data=True):
        if isinstance(drawn := data.get("graphics"), dict) and drawn.keys() >= {"x", "y"}:
            data.setdefault("pos", (drawn["x"], drawn["y"]))
    edges = [(name[u], name[v], data) for u, v, data in parsed.edges(data=True)]
    graph = graph_of(
        ((name[v], data) for v, data in parsed.nodes(data=True)), edges, parsed.is_directed()
    )
    graph.graph.update(parsed.graph)
    return graph
