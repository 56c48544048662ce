"""Search for inputs on which `cover=False` misses the shortest cycle."""

import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import networkx as nx

import planarviz as pv
from planarviz import proof
from planarviz.proof._scripts import SCRIPTS
from planarviz.proof._sketch import box_of, points_of

SEEDS = 500


def holed_shapes() -> Iterator[tuple[str, proof.Configuration]]:
    """The drawings of the atlas, with a square of C made a piece of its own within a finger."""
    for name, script in SCRIPTS.items():
        sketch = script.sketch
        for point in sorted(set(points_of(sketch.C)) - set(points_of(sketch.C_i))):
            if point[1] and box_of(point, point, sketch.boxes) == 0:
                shape = replace(sketch, boxes=[*sketch.boxes, (*point, *point)]).configuration()
                if not proof.check_property_1(shape) and not proof.check_lemma_3(shape):
                    yield name, shape


def is_missed(graph: nx.DiGraph, r: int) -> bool:
    flawed, right = (pv.shortest_cycle(graph, method="mnnw", r=r, cover=c) for c in (False, True))
    assert flawed and right and right.length == pv.shortest_cycle(graph).length
    return flawed.length > right.length


def reweighed(graph: nx.DiGraph, rng: random.Random) -> nx.DiGraph:
    for *_, data in graph.edges(data=True):
        data["weight"] = rng.randint(1, 2 * data["weight"])
    return graph


def main() -> None:
    shapes = list(holed_shapes())
    print(f"Shapes in which the split loses C: {len(shapes)}")
    for cover in (False, True):
        real = Counter(name for name, shape in shapes if proof.realise(shape, cover=cover))
        print(f"  that weights make real, with cover={cover}: {real.total()} {dict(real)}")
    families = {
        "Delaunay graphs of 30 vertices": lambda seed: pv.gallery.delaunay(30, seed=seed),
        "the trapdoor with random weights": lambda seed: pv.gallery.trapdoor(),
    }
    for name, make in families.items():
        graphs = (reweighed(make(seed), random.Random(seed)) for seed in range(SEEDS))
        print(f"Wrong minima among {SEEDS:,} of {name}: {sum(is_missed(g, 4) for g in graphs)}")


if __name__ == "__main__":
    main()
