"""Node-link JSON, as networkx and D3 write it. networkx's own reader would merge repeated edges."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import networkx as nx

from .._errors import InputError
from .._files import parse_json
from ._build import graph_of, names_as_text
from ._geojson import from_geojson
from ._options import Options


def parse_json_graph(text: str, options: Options) -> nx.Graph:
    document = parse_json(text)
    graphs = document if isinstance(document, list) else [document]
    document = graphs[options.choose(len(graphs))]
    if isinstance(document, dict) and str(document.get("format")).startswith("planarviz-"):
        raise InputError(f"this is a saved {document['format'][10:20]}, and not a graph")
    if isinstance(document, dict) and "nodes" not in document and "type" in document:
        return from_geojson(document, options)
    if not isinstance(document, dict) or not document.keys() & {"links", "edges"}:
        raise InputError(
            "this JSON is neither GeoJSON, nor a graph with 'nodes' and 'links' or 'edges'"
        )
    if document.get("links") and document.get("edges"):
        raise InputError("it has both 'links' and 'edges'; keep one")
    nodes = _objects(document.get("nodes", []), "node")
    links = _objects(document.get("links") or document.get("edges") or [], "edge")
    if (directed := document.get("directed", False)) not in (True, False):
        raise InputError(f"'directed' must be true or false, not {str(directed)[:20]!r}")

    ids = [_hashable(node.get("id", node.get("name", place))) for place, node in enumerate(nodes)]
    if len(set(ids)) < len(ids):
        raise InputError("two nodes have the same id")
    for number, link in enumerate(links):
        if link.get("source") is None or link.get("target") is None:
            raise InputError(f"edge {number} lacks its source or its target")
    ends = [_hashable(link[end]) for link in links for end in ("source", "target")]
    if nodes and (unknown := set(ends) - set(ids)):
        if all(type(end) is int and 0 <= end < len(ids) for end in ends) and not any(
            type(i) is int for i in ids
        ):
            ends = [ids[int(str(end))] for end in ends]  # D3 may give places in the list of nodes
        elif (by_text := {str(i): i for i in ids}).keys() >= set(map(str, unknown)):
            ends = [by_text[str(end)] if end in unknown else end for end in ends]
        else:
            raise InputError(
                f"an edge ends at {min(map(str, unknown))[:40]!r}, which is not among the nodes"
            )
    name = names_as_text({vertex: vertex for vertex in (*ids, *ends)})
    edges = [
        (
            name[u],
            name[v],
            {k: x for k, x in link.items() if k not in ("source", "target", "key", "id")},
        )
        for u, v, link in zip(ends[::2], ends[1::2], links, strict=True)
    ]
    graph = graph_of(zip(map(name.get, ids), nodes, strict=True), edges, bool(directed))
    graph.graph.update(document["graph"] if isinstance(document.get("graph"), dict) else {})
    return graph


def _objects(items: Any, what: str) -> list[dict[str, Any]]:
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        raise InputError(f"expected a list with an object for each {what}")
    return items


def _hashable(name: Any) -> Hashable:
    """networkx writes a tuple as a list, and D3 may write the whole node."""
    if isinstance(name, dict):
        return _hashable(name.get("id"))
    return tuple(map(_hashable, name)) if isinstance(name, list) else name
