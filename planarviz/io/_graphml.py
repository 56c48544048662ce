"""GraphML, by networkx's reader, with the gaps filled through which it would lose data."""

from __future__ import annotations

import re
import warnings
from decimal import Decimal
from xml.etree import ElementTree
from xml.parsers import expat

import networkx as nx
from networkx.readwrite.graphml import GraphMLReader

from .._errors import InputError
from .._files import DEEPEST
from .._numbers import as_number
from ._options import Options
from ._text import decode

_NAMESPACE = f"{{{GraphMLReader.NS_GRAPHML}}}"
_OSM_CREDIT = "© OpenStreetMap contributors, ODbL"


def parse_graphml(content: bytes, options: Options) -> nx.Graph:
    root = _parsed(content, options)
    for element in root.iter():
        if not element.tag.startswith("{"):
            element.tag = _NAMESPACE + element.tag
    if root.tag != _NAMESPACE + "graphml":
        raise InputError(f"this XML is <{root.tag.rpartition('}')[2][:20]}>, and not GraphML")
    graphs = root.findall(_NAMESPACE + "graph")
    for graph in set(graphs) - {graphs[options.choose(len(graphs))]}:
        root.remove(graph)
    edges = _prepare(root)
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = nx.parse_graphml(ElementTree.tostring(root))
    except (
        nx.NetworkXError,
        ElementTree.ParseError,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
    ) as error:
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


def _parsed(content: bytes, options: Options) -> ElementTree.Element:
    """Entities can grow without bound or name other files, so they are refused before use."""
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)", content[:200])
    named = (
        declared[1].decode() if declared and not declared[1].lower().startswith(b"utf") else None
    )
    text = decode(content, options.encoding or named).lstrip()
    builder, parser, depth = (
        ElementTree.TreeBuilder(),
        expat.ParserCreate(namespace_separator="}"),
        0,
    )

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > DEEPEST:
            raise InputError(f"it is nested more than {DEEPEST} deep")
        builder.start(
            "{" * ("}" in tag) + tag, {k: v for k, v in attributes.items() if "}" not in k}
        )

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end("{" * ("}" in tag) + tag)

    def refuse(*_: object) -> None:
        raise InputError(
            "it declares or uses XML entities or defaults, which are not read; write them out"
        )

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = (
        start,
        end,
        builder.data,
    )
    parser.EntityDeclHandler = parser.SkippedEntityHandler = parser.AttlistDeclHandler = refuse
    parser.buffer_text = True
    try:
        parser.Parse(text, True)
    except (expat.ExpatError, UnicodeError) as error:
        raise InputError(f"this is not well-formed XML ({error})") from None
    return builder.close()


def _prepare(root: ElementTree.Element) -> int:
    """Refuse or mend what networkx would misread, and return the number of edges."""
    graphs, nodes, edges, keys, values = (
        list(root.iter(_NAMESPACE + tag)) for tag in ("graph", "node", "edge", "key", "data")
    )
    if len(graphs) != 1:
        raise InputError("it has graphs nested within its nodes, which are not read; ungroup them")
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
