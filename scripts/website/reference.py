"""The reference: a page for each public module, with an entry for each name in its `__all__`."""

import importlib
import inspect
import re
import sys
import textwrap
from types import FunctionType
from typing import Any

from sphinx.application import Sphinx
from sphinx.ext.napoleon import NumpyDocstring
from sphinx.pycode import ModuleAnalyzer

PACKAGES = ("gallery", "trace", "draw", "parts", "proof", "figures", "course")
MODULES = ("planarviz", *(f"planarviz.{name}" for name in PACKAGES))


def offered(module_name: str) -> dict[str, Any]:
    module = importlib.import_module(module_name)
    things = {name: getattr(module, name) for name in module.__all__}
    return {name: thing for name, thing in things.items() if not inspect.ismodule(thing)}


def public_path(wanted: object) -> str | None:
    """The first name under which users are offered it."""
    for module in MODULES:
        for name, thing in offered(module).items():
            if thing is wanted:
                return f"{module}.{name}"
    return None


def heading_for(thing: object) -> str:
    if inspect.isclass(thing):
        return "Classes"
    return "Functions" if inspect.isfunction(thing) else "Constants and types"


def constant_docstring(name: str, thing: object) -> str:
    """The text beneath its assignment, which autodoc would seek only in the public module."""
    for module_name, module in list(sys.modules.items()):
        if module_name.startswith("planarviz.") and vars(module).get(name) is thing:
            lines = ModuleAnalyzer.for_module(module_name).find_attr_docs().get(("", name))
            if lines:
                return str(NumpyDocstring(lines))
    return ""


def entry(module: str, name: str, thing: object) -> str:
    if not inspect.isclass(thing) and not inspect.isfunction(thing):
        return f".. py:data:: {name}\n\n{textwrap.indent(constant_docstring(name, thing), '   ')}"
    kind = "class" if inspect.isclass(thing) else "function"
    if (first := public_path(thing)) != f"{module}.{name}":
        return f".. py:{kind}:: {name}\n\n   The same as `{first}`."
    if kind == "function":
        return f".. autofunction:: {name}"
    if names := members(thing):
        options = f":members: {', '.join(names)}", ":undoc-members:"
        return "\n   ".join([f".. autoclass:: {name}", *options])
    return f".. autoclass:: {name}"


def members(cls: type) -> list[str]:
    """Its fields, and then its methods. What it inherits from a private base counts as its own."""
    found: dict[str, object] = {}
    for base in reversed(cls.__mro__):
        if base.__module__.startswith("planarviz") and base not in public_bases(cls):
            found |= dict.fromkeys(inspect.get_annotations(base)) | dict(vars(base))
    explained = fields_explained(cls)
    names = [name for name in found if not name.startswith("_") and name not in explained]
    return sorted(names, key=lambda name: isinstance(found[name], FunctionType | classmethod))


def fields_explained(cls: type) -> list[str]:
    """Those that its docstring lists under Attributes or Parameters."""
    text = str(NumpyDocstring(inspect.getdoc(cls) or ""))
    lists = re.findall(r"^(?:\.\. attribute::|:param) ([\w, ]+)", text, re.MULTILINE)
    return re.findall(r"\w+", " ".join(lists))


def public_bases(cls: type) -> list[type]:
    return [
        base
        for base in cls.__mro__[1:]
        if public_path(base) or (base.__module__ == "builtins" and base is not object)
    ]


def page(module: str) -> str:
    parts = [f"{module}\n{'=' * len(module)}", f".. automodule:: {module}"]
    for heading in ("Functions", "Classes", "Constants and types"):
        things = [item for item in offered(module).items() if heading_for(item[1]) == heading]
        if things:
            parts.append(f"{heading}\n{'-' * len(heading)}")
            parts += [entry(module, name, thing) for name, thing in things]
    return "\n\n".join(parts) + "\n"


def pages() -> dict[str, str]:
    return {module: page(module) for module in MODULES}


def hide_private_constructor(
    app: Sphinx, what: str, name: str, thing: object, options: object, signature: str, result: str
) -> tuple[str, None] | None:
    """A class that users make themselves says how, under Parameters. The others are results."""
    if signature and inspect.isclass(thing) and "Parameters\n" not in (thing.__doc__ or ""):
        return "", None
    return None


def name_the_base(
    app: Sphinx, what: str, name: str, thing: object, options: object, lines: list[str]
) -> None:
    """Say where the rest of its members are. Autodoc's own line would show private paths."""
    if what in ("class", "exception") and (bases := public_bases(thing)):
        lines[:0] = [f"Extends `{public_path(bases[0]) or bases[0].__name__}`.", ""]


def setup(app: Sphinx) -> None:
    app.connect("autodoc-process-signature", hide_private_constructor)
    app.connect("autodoc-process-docstring", name_the_base)
