"""The rotation system of a set of faces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise


def sides_of(face: Sequence[int]) -> Iterable[tuple[int, int]]:
    return pairwise([*face, face[0]])


def rotation_of(faces: list[list[int]]) -> dict[int, list[int]] | str:
    """The neighbours of each vertex, clockwise from outside. Or else why there is no such order.

    Faces that disagree with the first about which side is outside are turned over.
    """
    beside: dict[tuple[int, int], list[tuple[int, bool]]] = defaultdict(list)
    for number, face in enumerate(faces):
        if len(set(face)) < max(len(face), 3):
            return "it is not a manifold: a face has fewer than three corners, or repeats one"
        for u, v in sides_of(face):
            beside[min(u, v), max(u, v)].append((number, u < v))
    if any(len(found) > 2 for found in beside.values()):
        return "it is not a manifold: an edge has more than two faces"

    turned: dict[int, bool] = {}
    for start in range(len(faces)):
        waiting = [] if start in turned else [start]
        turned.setdefault(start, False)
        while waiting:
            number = waiting.pop()
            for u, v in sides_of(faces[number]):
                for other, upwards in beside[min(u, v), max(u, v)]:
                    wanted = turned[number] ^ (upwards == (u < v) and other != number)
                    if other not in turned:
                        turned[other] = wanted
                        waiting.append(other)
                    elif turned[other] != wanted:
                        return "it is not orientable: like a Möbius strip, it has only one side"

    following: dict[int, dict[int, int]] = defaultdict(dict)
    for number, face in enumerate(faces):
        corners = face[::-1] if turned[number] else face
        for place, vertex in enumerate(corners):
            following[vertex][corners[place - 1]] = corners[(place + 1) % len(corners)]
    around = {}
    for vertex, after in following.items():
        fan = [min(after.keys() - after.values() or after)]  # on a boundary, from the gap
        while fan[-1] in after and after[fan[-1]] != fan[0]:
            fan.append(after[fan[-1]])
        if len(fan) < len(after.keys() | after.values()):
            return "it is not a manifold: two sheets of it meet at a single vertex"
        around[vertex] = fan
    return around
