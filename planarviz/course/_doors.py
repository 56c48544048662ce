"""Walk through the doors between faces, to a balanced separator."""

from __future__ import annotations

from collections.abc import Hashable

from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._words import count, isolated
from ..draw import Mark
from ..parts import PlaneCore, PlaneGraph, takes_plane
from ..widgets import Board, Display
from ._door_pictures import DoorView, sheet_round
from ._face_tree import FaceTree

_MOST_FACES = 60


@takes_plane
def walk_doors(
    plane: PlaneGraph, root: Hashable | None = None, face: str | None = None
) -> DOMWidget:
    """Make a board for walking through the tree of faces, to a balanced separator.

    The edges of a shortest-path tree are walls, and the other edges are doors between faces. Each
    door shows how many faces lie behind it, and the second picture shows the separator that it
    closes. Click a face to stand in it, a door to shut it, or a vertex to make it the root. The
    buttons walk through any door that has more than half of the faces behind it, and add chords to
    a face that has too many doors.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it, with 2 to 60 faces.
    root : hashable, default None
        The root of the shortest-path tree at first. None takes the first vertex.
    face : str, default None
        The face in which the walk starts, such as ``"f1"``. None takes the outer face.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph, if it has too few or too many faces, or if it lacks `root`
        or `face`.

    See Also
    --------
    pick_separator : Choose the closing edge with no help.
    planarviz.parts.separator : A balanced separator, as an object to compute with.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.old_town())
    >>> course.walk_doors(plane, root="a", face="f1")  # doctest: +NORMALIZE_WHITESPACE
    <Board: You are in f1. Behind the door b–g lie 14 of the 17 faces. That is more than half,
    so the walk goes through it.>
    """
    core = core_of(plane)
    if not 2 <= (faces := core.embedding.face_count) <= _MOST_FACES:
        raise InputError(f"walk_doors needs 2 to {_MOST_FACES} faces, but the graph has {faces:,}")
    return DoorBoard(
        core,
        0 if root is None else core.vertex(root),
        core.outer_face if face is None else core.face(face),
    )


class DoorBoard(Board):
    _hint = "Click a purple dot to stand there, a door to shut it, or a vertex to make it the root."
    _actions = ("One door", "Walk to the end", "Add chords")

    def __init__(self, plane: PlaneCore, root: int, face: int) -> None:
        self._plane, self._sheet, self._first_face = plane, sheet_round(plane), face
        self._plain = self._view = DoorView(FaceTree.rooted_at(plane, root), self._sheet)
        self._remark = ""
        self._moving: frozenset[str] = frozenset()
        self._start_in(face)
        # Each chord adds two targets, itself and a room.
        most_chords = int(plane.embedding.dual.degree.max())
        super().__init__(range(len(self._view.targets) + 2 * most_chords))

    def _start_in(self, room: int) -> None:
        self._start = self._here = room
        self._shut: int | None = None
        """The door that the user chose, if any."""

    def _before_a_change(self) -> None:
        self._remark, self._moving = "", frozenset({"path", "other-path", "closing"})

    def _pick(self, target: int) -> None:
        self._before_a_change()
        tree, edge = self._view.tree, target - len(self._plane.names)
        room = edge - tree.embedding.edge_count
        if edge < 0:
            self._plain = self._view = DoorView(
                FaceTree.rooted_at(self._plane, target), self._sheet
            )
            self._start_in(self._first_face)
            self._remark = f"The root {isolated(self._plane.names[target])} makes new walls. "
        elif room < 0 and 2 * edge not in tree.behind:
            self._remark, self._moving = "That is a wall. The doors are dotted. ", frozenset()
        elif room < 0:
            away = (door for layer in tree.layers_from(self._here) for door in layer)
            self._shut = next(door for door in away if door >> 1 == edge)
        elif room < tree.embedding.face_count:
            if tree.face_of(room) != tree.split:
                self._view, room = self._plain, tree.face_of(room)
            self._start_in(room)

    def _act(self, action: str) -> None:
        self._before_a_change()
        tree, self._shut = self._view.tree, None
        onward = tree.door_onward(self._here)
        if action == "Add chords":
            self._add_chords()
        elif onward is None:
            self._moving = frozenset()
        elif action == "One door":
            self._here, self._moving = tree.beyond(onward), self._moving | {"visitor"}
        else:
            self._here, self._moving = tree.end_of_walk(self._here), self._moving | {"trail"}

    def _add_chords(self) -> None:
        tree = self._view.tree
        door = tree.fullest_door(self._here)
        if tree.split is not None:
            self._remark = "This face has its chords already. "
        elif tree.door_onward(self._here) is not None:
            self._remark = "Chords help only in the face where the walk ends. "
        elif tree.is_balanced(door):
            self._remark = "No chords are needed here. "
        elif self._here == self._plane.outer_face:
            whole = tree.with_chords_in(self._here)
            one = whole.with_only(whole.fullest_door(whole.end_of_walk(whole.before(door))))
            self._view = DoorView(one, self._sheet)
            self._start_in(one.before(min(one.doors[-2:], key=one.behind.__getitem__)))
            self._remark = "Of the chords round the outside, we draw only the one to shut. "
        else:
            self._view = DoorView(tree.with_chords_in(self._here), self._sheet)
            self._start_in(self._view.tree.before(door))
            self._remark = "Chords cut the face into triangles, and are doors too. "
        self._moving = self._moving | {"chord"} if self._view.tree is not tree else frozenset()

    def _draw(self) -> Display:
        view, tree = self._view, self._view.tree
        door = tree.fullest_door(self._here) if self._shut is None else self._shut
        marks = [*view.seen_from(self._here), view.pointing_out(door)]
        trail = list(map(view.way_through, tree.doors_between(self._start, self._here)))
        marks += view.visitor(self._here, view.labeller(), trail[-1][0] if trail else None)
        marks.append(Mark("trail", "lines", trail, grows=True))
        sides = f"{tree.behind[door]} against {tree.behind[door ^ 1]}"
        panels = (
            view.panel(marks, "The faces behind each door"),
            view.panel([], f"Shutting {view.door_name(door)}: {sides}", shut=door),
        )
        listed = [i for i, each in enumerate(view.targets) if not each.text.startswith("wall")]
        caption = self._remark + self._caption(door)
        return Display(panels, [view.targets] * 2, caption, self._moving, listed=listed)

    def _caption(self, door: int) -> str:
        tree = self._view.tree
        name = f"the {'chord' if tree.is_chord(door) else 'door'} {self._view.door_name(door)}"
        behind, in_front, faces = tree.behind[door], tree.behind[door ^ 1], tree.face_count
        verdict = (
            f"leaves {count(behind, 'face')} behind it (shaded) and {in_front} on your side. "
            f"That is {'' if tree.is_balanced(door) else 'not '}balanced, since a side may have "
            f"at most {tree.limit}."
        )
        if self._shut is not None:
            return f"Shutting {name} {verdict}"
        place = tree.name_of(self._here)
        if tree.split is not None:
            place = f"a {'triangle' if tree.only_chord is None else 'part'} of {place}"
        if tree.door_onward(self._here) is not None:
            return (
                f"You are in {place}. Behind {name} {'lies' if behind == 1 else 'lie'} {behind} of "
                f"the {faces} faces. That is more than half, so the walk goes through it."
            )
        caption = (
            f"The walk ends in {place}, where no door hides more than half of the {faces} faces. "
            f"Shutting the fullest, {name}, {verdict}"
        )
        if not tree.is_balanced(door):
            caption += f" With {len(tree.doors_of(self._here))} doors, this face needs chords."
        return caption
