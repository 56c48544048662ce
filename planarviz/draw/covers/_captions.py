"""What the motion that builds a cover says in each of its phases."""

from __future__ import annotations

from ..._words import count, sub
from ...graph import Embedding
from ..motion import Phase
from ._names import both, copy_label
from ._slit import SlitPiece


def unfolding_phases(slit: SlitPiece, surface: Embedding) -> list[Phase]:
    return _preparing(slit) + _joining(slit, surface)


def _preparing(slit: SlitPiece) -> list[Phase]:
    bits = len(slit.covered)
    holes, seams = ([sub(letter, hole + 1) for hole in slit.covered] for letter in "hA")
    labels = sorted(copy_label(copy, bits) for copy in range(1 << bits))
    each = both(holes) if bits == 1 else f"each of {both(holes)}"
    piece = (
        f"The outer hole is all round the piece. A seam leads from there to {each}. "
        f"We call {'it' if bits == 1 else 'them'} {both(seams)}."
    )
    if slit.is_inside_out:
        piece += " The piece is drawn inside out, to put its outer hole outside."
    order = "" if bits == 1 else f", in the order {', '.join(seams)}"
    crossings = [f"{seam} into copy {copy_label(1 << bit, bits)}" for bit, seam in enumerate(seams)]
    return [
        Phase("Piece", piece),
        Phase(
            "Copy",
            f"A label has one bit for each seam{order}. We take a copy of the piece for each of "
            f"the {len(labels)} labels: {both(labels)}.",
            2.5,
        ),
        Phase(
            "Slit",
            f"Slit every copy along {both(seams)}. That cuts "
            f"{count(len(slit.cut_darts) // 2, 'edge')} of each copy in two. We call the two sides "
            "of a slit its banks.",
            2,
        ),
        Phase(
            "Bend",
            f"Bend each copy as you would fold a fan, until it goes only half way round {each}. "
            "That leaves the other half free for another copy.",
            4,
        ),
        Phase(
            "Turn",
            f"From copy {labels[0]}, a walk is to cross {both(crossings)}. So we turn "
            f"{'that copy' if bits == 1 else 'those copies'} half way round, and each bank comes "
            "to face the one that it will join.",
        ),
    ]


def _joining(slit: SlitPiece, surface: Embedding) -> list[Phase]:
    counts = (
        f"The cover has {surface.vertex_count} vertices, {surface.edge_count} edges and "
        f"{surface.face_count} faces."
    )
    if len(slit.covered) == 1:
        hole = sub("h", slit.covered[0] + 1)
        ring = (
            "The banks meet, and the cut edges are whole again. No edges cross. Once round this "
            f"ring is twice round {hole} in the piece. {counts}"
        )
        return [Phase("Join", ring)]
    if len(slit.covered) == 2:
        strip = (
            "The copies join in a strip, and the cut edges between them are whole again. The banks "
            "at its two ends have yet to meet."
        )
        ring = (
            "The strip curls into a ring, and no edges cross. The cover has the outer hole twice: "
            f"round the ring, and in its middle. {counts}"
        )
        return [Phase("Join", strip), Phase("Curl", ring, 4)]
    patch = (
        "The copies join in a patch. Its top has yet to meet its bottom, and its left side its "
        "right side. In the plane, they cannot both do so."
    )
    tube = "So we leave the plane. The patch rolls into a tube, and its top meets its bottom."
    torus = f"The tube bends until its ends meet, in a torus on which no edges cross. {counts}"
    return [Phase("Join", patch), Phase("Roll", tube, 4), Phase("Close", torus, 4)]
