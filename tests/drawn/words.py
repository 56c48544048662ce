"""Reads the facts out of a caption, whatever its wording."""

import itertools
import re

import networkx as nx

_REFERENCE = re.compile(r"Lemma \d")
_FACT = re.compile(
    r"[pPChA][₀-₉]+[⁰¹]?|\b[a-z]\d+\b|\d[\d,.]*\d|\d|∞|…|right to left|left to right"
)


def says(caption, *facts):
    """Whether these are all the numbers, directions and names such as a3, f0 or p₂, in order.

    An ellipsis in the caption stands for any run of them.
    """
    caption = caption.replace("the one vertex", "the 1 vertex")
    found = [fact.replace(",", "") for fact in _FACT.findall(_REFERENCE.sub("", caption))]
    pattern = "".join("(.+;)" if fact == "…" else re.escape(f"{fact};") for fact in found)
    return (
        re.fullmatch(pattern, "".join(f"{fact};" for fact in facts).replace("inf", "∞")) is not None
    )


def renamed(G):
    """Names such as a3 can be told from the words and the numbers of a caption."""
    names = dict(zip(G, map("".join, itertools.product("abcdeg", "0123456789")), strict=False))
    copy = nx.relabel_nodes(G, names)
    if rotation := G.graph.get("rotation"):
        copy.graph["rotation"] = {names[v]: [names[w] for w in rotation[v]] for v in rotation}
    return copy


def sub(letter, index):
    return letter + "".join("₀₁₂₃₄₅₆₇₈₉"[int(digit)] for digit in str(index))
