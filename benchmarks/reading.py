"""Whether reading grows in step with the data: each format at two sizes, ten times apart."""

import json
import tempfile
import time
import tracemalloc
from collections.abc import Iterator
from pathlib import Path

import networkx as nx
import numpy as np

import planarviz as pv

ROWS, COLUMNS = 50, (60, 600)


def files(columns: int) -> Iterator[tuple[str, bytes]]:
    graph = pv.gallery.grid(ROWS, columns)
    pos, arcs = dict(graph.nodes(data="pos")), list(graph.edges(data="weight"))
    for _, data in graph.nodes(data=True):
        data["x"], data["y"] = map(float, data.pop("pos"))
    squares = [
        (v, v + 1, v + columns + 1, v + columns)
        for v in range((ROWS - 1) * columns)
        if (v + 1) % columns
    ]
    lines = [{"type": "LineString", "coordinates": [pos[u], pos[v]]} for u, v, _ in arcs if u < v]
    features = [{"type": "Feature", "properties": {}, "geometry": line} for line in lines]
    texts = {
        "CSV": ["from;to;weight", *(f"{u};{v};{w},5" for u, v, w in arcs)],
        "GraphML": nx.generate_graphml(graph, prettyprint=False),
        "GML": nx.generate_gml(graph),
        "Node-link JSON": [json.dumps(nx.node_link_data(graph))],
        "GeoJSON": [json.dumps({"type": "FeatureCollection", "features": features})],
        "DIMACS": [
            f"p sp {len(graph)} {len(arcs)}",
            *(f"a {u + 1} {v + 1} {w}" for u, v, w in arcs),
        ],
        "OFF": [
            f"OFF\n{len(graph)} {len(squares)} 0",
            *(f"{x} {y} 0" for x, y in pos.values()),
            *("4 {} {} {} {}".format(*square) for square in squares),
        ],
        "OBJ": [
            *(f"v {x} {y} 0" for x, y in pos.values()),
            *("f " + " ".join(str(v + 1) for v in square) for square in squares),
        ],
    }
    yield from ((name, "\n".join(text).encode()) for name, text in texts.items())
    rotation = pv.parts.embed(graph).rotation
    entries = [len(graph), *(u for v in graph for u in [*(w + 1 for w in rotation[v]), 0])]
    yield "planar_code", b">>planar_code le<<\0" + np.array(entries, "<u2").tobytes()


def measure(path: Path) -> tuple[float, int]:
    """The best time of five, and the peak of memory."""
    times = []
    for _ in range(5):
        start = time.perf_counter()
        graph = pv.read(path)
        times.append(time.perf_counter() - start)
        del graph
    tracemalloc.start()
    pv.read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak


print("| Format | Larger file | Its time | Size ratio | Time ratio | Memory ratio |")
print("|---|---|---|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder) / "graph"
    for (name, small), (_, large) in zip(*map(files, COLUMNS), strict=True):
        found = []
        for content in (small, large):
            path.write_bytes(content)
            found.append(measure(path))
        (t0, m0), (t1, m1) = found
        ratios = f"{len(large) / len(small):.1f} | {t1 / t0:.1f} | {m1 / m0:.1f}"
        print(f"| {name} | {len(large) / 1e6:.1f} MB | {t1:.1f} s | {ratios} |", flush=True)
