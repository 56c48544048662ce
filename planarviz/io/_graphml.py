"""GraphML, by networkx's reader, with the gaps filled through which it would lose data."""

from __future__ import annotations

import warnings
from decimal import Decimal
from xml.etree import ElementTree

import networkx as nx
from networkx.readwrite.graphml import GraphMLReader

from .._errors import InputError
from .._numbers import as_number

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
    edges = _prepare(root)
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = nx.parse_graphml(ElementTree.tostring(root))
    except (nx.NetworkXError, ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(f"this is not valid GraphML ({error})") from None
    if graph.number_of_edges() != edges:
        raise InputError(
            f"only {graph.number_of_edges()} of its {edges} edges can be read: "
            "some parallel edges have the same 'key'"
        )
    _apply_defaults(graph)
    if any("osmid" in data for *_, data in (*graph.nodes(data=True), *graph.edges(data=True))):
        graph.graph.setdefault("credit", _OSM_CREDIT)
    return graph


def _prepare(root: ElementTree.Element) -> int:
    """Refuse or mend what networkx would misread, and return the number of edges."""
    graphs, nodes, edges, keys, values = (
        list(root.iter(_NAMESPACE + tag)) for tag in ("graph", "node", "edge", "key", "data")
    )
    if len(graphs) != 1:
        raise InputError(
            f"expected GraphML with one graph, nested ones included, but found {len(graphs)}"
        )
    if graphs[0].get("edgedefault") not in ("directed", "undirected"):
        raise InputError('the graph needs edgedefault="directed" or edgedefault="undirected"')
    if any(node.get("id") is None for node in nodes):
        raise InputError("a node lacks its id")
    for edge in edges:
        if edge.get("source") is None or edge.get("target") is None:
            raise InputError("an edge lacks its source or its target")
        edge.attrib.pop("id", None)  # a numeric id would pass for a weight; a repeat loses arcs
        if edge.get("directed") in ("0", "1"):
            edge.set("directed", "true" if edge.get("directed") == "1" else "false")
    for key in keys:
        if key.get("for", "all") == "all" and len(key):  # networkx would drop its default
            key.set("for", "edge")
    floats = {key.get("id") for key in keys if key.get("attr.type") in ("float", "double")}
    for value in values:
        if value.get("key") in floats and isinstance(as_number(value.text), Decimal):
            raise InputError(f"{value.text} is beyond the range of a float; declare it a string")
    return len(edges)


def _apply_defaults(graph: nx.Graph) -> None:
    for view, name in ((graph.nodes, "node_default"), (graph.edges, "edge_default")):
        for *_, attributes in view(data=True):
            for key, value in graph.graph.get(name, {}).items():
                attributes.setdefault(key, value)
