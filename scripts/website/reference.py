"""The reference: a page for each public module, with an entry for each name in its `__all__`."""

import importlib
import inspect
import re
import sys
import textwrap
from functools import cached_property
from types import FunctionType
from typing import Any

from sphinx.application import Sphinx
from sphinx.ext.napoleon import NumpyDocstring
from sphinx.pycode import ModuleAnalyzer
from sphinx.util.inspect import stringify_signature

PACKAGES = ("gallery", "trace", "draw", "parts", "proof", "figures", "course")
MODULES = ("planarviz", *(f"planarviz.{name}" for name in PACKAGES))
_CODE = (FunctionType, classmethod, staticmethod, property, cached_property)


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
    if (first := public_path(thing)) != f"{module}.{name}":
        return f".. py:data:: {name}\n\n   The same as `{first}`."
    if inspect.isfunction(thing):
        return f".. autofunction:: {name}"
    if names := members(thing):
        return f".. autoclass:: {name}\n   :members: {', '.join(names)}\n   :undoc-members:"
    return f".. autoclass:: {name}"


def members(cls: type) -> list[str]:
    """Its methods and properties, with those of its private bases. The docstring has its fields."""
    found: dict[str, object] = {}
    for base in reversed(cls.__mro__):
        if base.__module__.startswith("planarviz") and base not in public_bases(cls):
            found |= vars(base)
    attributes = listed(cls, ".. attribute::")
    return [
        name
        for name, member in found.items()
        if isinstance(member, _CODE) and not name.startswith("_") and name not in attributes
    ]


def listed(cls: type, marker: str) -> list[str]:
    """The names in one section of its docstring, by the marker that Napoleon gives them."""
    text = str(NumpyDocstring(inspect.getdoc(cls) or ""))
    lists = re.findall(rf"^{re.escape(marker)} ([\w, ]+)", text, re.MULTILINE)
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


def hide_private_arguments(
    app: Sphinx, what: str, name: str, thing: object, options: object, signature: str, result: str
) -> tuple[str, None] | None:
    """Show only the arguments that a class explains. One that explains none is a result."""
    if not signature or not inspect.isclass(thing):
        return None
    explained = listed(thing, ":param")
    shown = [
        each for each in inspect.signature(thing).parameters.values() if each.name in explained
    ]
    text = stringify_signature(inspect.Signature(shown), show_annotation=False)
    return text if shown else "", None


def name_the_base(
    app: Sphinx, what: str, name: str, thing: object, options: object, lines: list[str]
) -> None:
    """Say where its other members are, and which of them it fixes, such as an event's `kind`."""
    if what in ("class", "exception") and (bases := public_bases(thing)):
        inherited = [field for base in bases for field in listed(base, ".. attribute::")]
        fixed = [f'``{key} = "{vars(thing)[key]}"``' for key in inherited if key in vars(thing)]
        values = f", with {' and '.join(dict.fromkeys(fixed))}" if fixed else ""
        lines[:0] = [f"Extends `{public_path(bases[0]) or bases[0].__name__}`{values}.", ""]


def setup(app: Sphinx) -> None:
    app.connect("autodoc-process-signature", hide_private_arguments)
    app.connect("autodoc-process-docstring", name_the_base)
