"""Every public name explains itself in numpydoc's sections. pytest runs the examples themselves."""

import ast
import functools
import importlib
import inspect
import itertools
import re
from pathlib import Path

import pytest

from planarviz import _errors
from planarviz.trace import Event

PACKAGES = ["", ".cli", ".course", ".draw", ".figures", ".gallery", ".parts", ".proof", ".trace"]

NO_WRONG_ARGUMENT = set()
"""Functions and methods that take arguments and have no error to document."""


def is_ours(thing):
    return getattr(thing, "__module__", "").startswith("planarviz")


def offered(kind):
    """The functions or the classes that some `__all__` offers, each once."""
    modules = [importlib.import_module(f"planarviz{package}") for package in PACKAGES]
    things = [getattr(m, name) for m in modules for name in getattr(m, "__all__", ())]
    return list(dict.fromkeys(thing for thing in things if kind(thing) and is_ours(thing)))


def members(cls):
    """The public methods and properties that it has from our own classes."""
    found = {}
    for base in filter(is_ours, reversed(cls.__mro__)):
        found |= {name: member for name, member in vars(base).items() if not name.startswith("_")}
    return {name: getattr(member, "__func__", member) for name, member in found.items()}


FUNCTIONS, CLASSES = offered(inspect.isfunction), offered(inspect.isclass)
METHODS = list(
    dict.fromkeys(m for cls in CLASSES for m in members(cls).values() if inspect.isfunction(m))
)


def sections(thing):
    """The text under each heading of its own docstring. The opening has the heading ""."""
    parts = re.split(r"^(\w[\w ]*)\n-{3,}\n", inspect.cleandoc(thing.__doc__ or ""), flags=re.M)
    return dict(zip(["", *parts[1::2]], parts[::2], strict=True))


def entries(text):
    """The names in a section that have a description beneath them, as in "s, t : str"."""
    heads = re.findall(r"^(\S.*?)(?: : .*)?\n +\S", text, flags=re.M)
    return {name.strip("\\* ") for head in heads for name in head.split(",")}


def arguments(function):
    return set(inspect.signature(function).parameters) - {"self", "cls"}


def has_summary(thing):
    """It must be one line, and a sentence. A dataclass without a docstring gets its signature."""
    return bool(re.fullmatch(r".+[.?]", sections(thing)[""].strip().split("\n\n")[0]))


def has_example(thing):
    return ">>> " in sections(thing).get("Examples", "")


@functools.cache
def classes_in(path):
    tree = ast.parse(Path(path).read_text("utf-8"))
    return {node.name: node for node in tree.body if isinstance(node, ast.ClassDef)}


def fields(cls):
    """Those that this very class declares or sets, and those with a docstring of their own."""
    module = _errors if issubclass(cls, Exception) else inspect.getmodule(cls)  # they hide theirs
    node, declared, explained = classes_in(module.__file__)[cls.__name__], set(), set()
    for line, after in itertools.pairwise([*node.body, None]):
        if isinstance(line, ast.AnnAssign) and "metadata=PRIVATE" not in ast.unparse(line):
            declared.add(line.target.id)
            if isinstance(after, ast.Expr) and isinstance(after.value, ast.Constant):
                explained.add(line.target.id)
    for part in ast.walk(node):
        is_set = isinstance(part, ast.Attribute) and isinstance(part.ctx, ast.Store)
        if is_set and ast.unparse(part.value) == "self":
            declared.add(part.attr)
    return {name for name in declared if not name.startswith("_")}, explained


def each(things):
    return pytest.mark.parametrize("thing", things, ids=lambda thing: thing.__qualname__)


@each(FUNCTIONS + METHODS)
def test_a_function_or_method_says_what_it_takes_gives_and_raises(thing):
    found = sections(thing)
    assert has_summary(thing)
    assert entries(found.get("Parameters", "")) == arguments(thing)
    if inspect.signature(thing).return_annotation not in (None, "None"):
        assert entries(found.get("Returns", "")), "it does not say what it returns"
    if arguments(thing) and thing.__qualname__ not in NO_WRONG_ARGUMENT:
        assert entries(found.get("Raises", "")), "it does not say what it raises"


@each(FUNCTIONS + [cls for cls in CLASSES if not issubclass(cls, Event)])
def test_a_function_or_class_has_an_example(thing):
    assert has_example(thing)


@each(CLASSES)
def test_a_class_explains_its_fields_and_properties(thing):
    assert has_summary(thing)
    bases, unexplained = list(filter(is_ours, thing.__mro__)), set()
    for base in bases:
        declared, explained = fields(base)
        unexplained |= declared - explained
    # An event may leave a field to its base's page. Other bases are private, and have no page.
    for owner in bases if issubclass(thing, Event) else [thing]:
        unexplained -= entries(sections(owner).get("Attributes", ""))
    unexplained -= entries(sections(thing).get("Parameters", ""))
    for name, member in members(thing).items():
        if isinstance(member, property | functools.cached_property) and not member.__doc__:
            unexplained.add(name)
    assert not unexplained


@each([cls for cls in CLASSES if "Parameters" in sections(cls)])
def test_a_constructor_has_the_parameters_that_its_class_lists(thing):
    assert entries(sections(thing)["Parameters"]) == arguments(thing)


@pytest.mark.parametrize("package", PACKAGES)
def test_a_package_introduces_itself(package):
    """Whoever reads it has installed planarviz, and has no folder docs."""
    module = importlib.import_module(f"planarviz{package}")
    assert has_summary(module)
    assert not re.search(r"docs/[\w-]+\.md", module.__doc__)
