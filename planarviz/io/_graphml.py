"""GraphML, by networkx's reader, with the gaps filled through which it would lose data."""

from __future__ import annotations

import warnings
from xml.etree import ElementTree

import networkx as nx
from networkx.readwrite.graphml import GraphMLReader

from .._errors import InputError

_NAMESPACE = f"{{{GraphMLReader.NS_GRAPHML}}}"
_OSM_CREDIT = "© OpenStreetMap contributors, ODbL"


def parse_graphml(content: bytes) -> nx.Graph:
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        raise InputError(f"this is not well-formed XML ({error})") from None
    for element in root.iter():
        if not element.tag.startswith("{"):
            element.tag = _NAMESPACE + element.tag
    if (count := len(root.findall(f"{_NAMESPACE}graph"))) != 1:
        raise InputError(f"expected GraphML with one graph, but found {count}")
    edges = list(root.iter(f"{_NAMESPACE}edge"))
    for edge in edges:
        if edge.get("source") is None or edge.get("target") is None:
            raise InputError("an edge lacks its source or its target")
        edge.attrib.pop(
            "id", None
        )  # a numeric id would pass for a weight; a repeated one loses arcs
    for key in root.iter(f"{_NAMESPACE}key"):
        if key.get("for", "all") == "all" and len(key):  # networkx would drop its default
            key.set("for", "edge")

    try:
        with warnings.catch_warnings(action="ignore"):
            graph = nx.parse_graphml(ElementTree.tostring(root))
    except (nx.NetworkXError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError(f"this is not valid GraphML ({error})") from None
    if graph.number_of_edges() != len(edges):
        raise InputError(
            f"only {graph.number_of_edges()} of its {len(edges)} edges can be read: "
            "it has nested graphs, or parallel edges with the same 'key'"
        )
    _apply_defaults(graph)
    if any("osmid" in data for *_, data in (*graph.nodes(data=True), *graph.edges(data=True))):
        graph.graph.setdefault("credit", _OSM_CREDIT)
    return graph


def _apply_defaults(graph: nx.Graph) -> None:
    for view, name in ((graph.nodes, "node_default"), (graph.edges, "edge_default")):
        for *_, attributes in view(data=True):
            for key, value in graph.graph.get(name, {}).items():
                attributes.setdefault(key, value)
