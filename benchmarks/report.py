"""What the benchmarks of the solver share: their inputs, and the tables that they write."""

import re
from pathlib import Path
from typing import Any

import numpy as np

import planarviz as pv
from planarviz._files import write_atomically

DOCS = Path(__file__).resolve().parent.parent / "docs"


def family(name: str, side: int) -> Any:
    return getattr(pv.gallery, name)(side * side if name == "delaunay" else side)


def positions(graph: Any) -> np.ndarray:
    return np.array([point for _, point in graph.nodes(data="pos")])


def value_of(result: Any) -> Any:
    return result.value if isinstance(result, pv.Cut) else result.length


def seconds(time: float) -> str:
    return f"{float(f'{time:.2g}'):g} s" if time >= 0.1 else f"{float(f'{1000 * time:.2g}'):g} ms"


def table(header: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))


def publish(name: str, text: str, write: bool = True) -> None:
    """Prints a table, and puts it in place of the one after its marker in docs/speed.md."""
    print(text, flush=True)
    if write:
        page, marker = DOCS / "speed.md", f"<!-- {name} -->\n\n"
        before, after = page.read_text("utf-8").split(marker)
        write_atomically(page, (before + marker + text + re.sub(r"^(\|.*\n)*", "", after)).encode())
