"""Counted operations of the paper's toolbox, as ratios to what its bounds predict."""

import math

import planarviz as pv
from planarviz import parts

SIDES = (16, 32, 64, 128)


def table(title: str, header: list[str], rows: list[list[str]]) -> None:
    lines = [header, ["---"] * len(header), *rows]
    print(f"\n**{title}**\n", *(f"| {' | '.join(line)} |" for line in lines), sep="\n")


def main() -> None:
    planes = {
        "grid": [parts.embed(pv.gallery.grid(side)) for side in SIDES],
        "delaunay": [parts.embed(pv.gallery.delaunay(side * side)) for side in SIDES],
    }
    sizes = [f"n = {side * side:,}" for side in SIDES]

    table(
        "MSSP pivots ÷ n, round the outer face",
        ["Family", *sizes],
        [
            [name, *(f"{len(parts.mssp(p).pivots) / len(p.vertices):.2f}" for p in family)]
            for name, family in planes.items()
        ],
    )

    boundary, pieces, read = [], [], []
    for name, family in planes.items():
        for r in (16, 64, 256, 1024, 4096):
            cells = [
                measure(plane, r) if len(plane.vertices) >= 4 * r else ("",) * 3 for plane in family
            ]
            for rows, column in zip(
                (boundary, pieces, read), zip(*cells, strict=True), strict=True
            ):
                rows.append([name, f"{r:,}", *column])
    table("Boundary vertices ÷ (n/√r)", ["Family", "r", *sizes], boundary)
    table("Pieces ÷ (n/r)", ["Family", "r", *sizes], pieces)
    table("Share of the entries that one FR-Dijkstra reads", ["Family", "r", *sizes], read)


def measure(plane: parts.PlaneGraph, r: int) -> tuple[str, str, str]:
    n, division = len(plane.vertices), parts.r_division(plane, r)
    dense = parts.dense_distance_graph(division)
    search = parts.fr_dijkstra(dense, dense.vertices[0])
    return (
        f"{len(division.boundary) / (n / math.sqrt(r)):.1f}",
        f"{len(division.pieces) / (n / r):.1f}",
        f"{search.entries_read / dense.entries:.0%}",
    )


if __name__ == "__main__":
    main()
