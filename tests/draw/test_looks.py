import pkgutil
from collections import Counter
from importlib import import_module

from planarviz.draw import LOOKS, looks


def test_each_role_has_its_look_from_one_topic():
    names = {module.name for module in pkgutil.iter_modules(looks.__path__)} - {"_look", "_roles"}
    topics = [import_module(f"{looks.__name__}.{name}") for name in names]
    defined = Counter(role for topic in topics for role in topic.LOOKS)
    assert [role for role, times in defined.items() if times > 1] == []
    assert defined.keys() == LOOKS.keys()
