"""Links from names in code type to their entries in the reference.

The manual and the docstrings write plain `pv.read` or `Recorder`, which reads well on GitHub and in
`help()`. The links are added here, for the site alone.
"""

import re
from collections.abc import Iterator

from docutils import nodes
from reference import MODULES
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util.nodes import make_refnode

_NAME = re.compile(r"(?:pv\.|planarviz\.)?([\w.]+)(\(.*\))?")
_UNLINKED = (nodes.reference, nodes.title, addnodes.desc_signature)


def ancestors(node: nodes.Node) -> Iterator[nodes.Element]:
    while node := node.parent:
        yield node


def candidates(code: nodes.literal, page: str) -> list[str]:
    """The full names that it could stand for, the likeliest first."""
    found = _NAME.fullmatch(code.astext())
    if not found or any(isinstance(node, _UNLINKED) for node in ancestors(code)):
        return []
    name = found[1]
    # A bare word such as `division` or `walk` is more often an argument than the function.
    # So, too, `figure()` is more often a method.
    if code.astext().removesuffix("()").isalpha() and name.islower():
        return []
    own_module = page.removeprefix("reference/")
    return [f"{module}.{name}" for module in (own_module, *MODULES)]


def link_names(app: Sphinx, tree: nodes.document, page: str) -> None:
    entries = app.env.domains["py"].objects
    for code in list(tree.findall(nodes.literal)):
        if name := next((name for name in candidates(code, page) if name in entries), None):
            target = entries[name]
            code.replace_self(
                make_refnode(app.builder, page, target.docname, target.node_id, code.deepcopy())
            )


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", link_names)
