"""The picture of a scene."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import shapely

from ...draw import Mark, Panel, legend, rings, shortened
from ...draw.geometry import joined
from ...draw.panels import piece_colours
from ...graph import Floats
from ..pictures import ConfigurationCanvas, inner_holes, own_faces
from ._bench import SceneCore
from ._content import PUNCHED
from ._weights_picture import weighted_edges
from .explaining import Reason

TITLES = {
    "explicit": "Explicit incision",
    "implicit": "Implicit incision, without the cover",
    "cover": "Implicit incision, with the paper's cover",
    "repaired": "Repaired incision",
}
_SMALL, _MOST_PIECES = 24, 60


def scene_panel(scene: SceneCore, reason: Reason | None = None) -> Panel:
    """With a `reason`, as the explorer shows it: that is drawn, and so is the case of Lemma 3."""
    view = SceneCanvas(scene)
    if reason and reason.refused and reason.instead:
        marks = view.refusal(reason)
    else:
        marks = [*view.ground(), *view.fingers(), *view.walks(), *view.boundary()]
        marks += view.reason(reason) if reason else []
        marks += [*view.witnesses(with_case=reason is not None), *view.finger_names()]
    marks += view.edges()
    return Panel(view.sheet, marks + view.key(marks), TITLES[scene.outcome.mode])


def printed_panel(scene: SceneCore, width: float) -> Panel:
    """Without the weights, the key and the title, which a caption would give."""
    view = SceneCanvas(scene, width=width, height=1.5 * width, key_rows=0, most_room=110)
    marks = [*view.pieces(_pieces_to_show(scene)), *view.islands(), *view.fingers(), *view.walks()]
    marks += [*view.boundary(), *view.names({}), view.rings(scene.outcome.lost)]
    is_named = view.diagram.is_named(view.sheet)
    marks += view.graph() if is_named else [Mark("elsewhere", "lines", view.drawing.lines)]
    return Panel(view.sheet, marks)


class SceneCanvas(ConfigurationCanvas):
    """The layers that a scene has beyond those of its configuration."""

    def __init__(
        self,
        scene: SceneCore,
        width: float = 640,
        height: float = 410,
        key_rows: int = 2,
        most_room: float = 200,
    ) -> None:
        super().__init__(scene.outcome.whole, width, height, key_rows, most_room)
        self._scene, self._outcome, self._key = scene, scene.outcome, dict[str, str]()

    def ground(self) -> list[Mark]:
        """The pieces, and their holes."""
        numbers = sorted(_pieces_to_show(self._scene))
        marks = [*self.pieces(numbers), *self.islands()]
        if len(numbers) > 2:  # so many need tints to tell them apart
            edges = [self.whole.division.structure.pieces[n].edges.tolist() for n in numbers]
            tints = iter(piece_colours(self.drawing, edges))
            marks = [
                replace(m, role=f"region-{next(tints)}") if m.role == "region" else m for m in marks
            ]
        floors = [part for mark in marks if mark.role == "hole" for part in mark.parts]
        for floor in floors[:4]:
            area = shapely.make_valid(shapely.Polygon(floor))
            if area.area > (30 * self.sheet.pt) ** 2:
                marks.append(self.labels.within("hole-label", "hole", area))
        return marks

    def islands(self) -> list[Mark]:
        """The edges round each punched face, which are the piece that lies in the hole."""
        return [Mark("island", "lines", list(map(self.drawing.face, self._scene.bench.punched)))]

    def witnesses(self, with_case: bool) -> list[Mark]:
        """The names of all that the verdicts speak of."""
        outcome, case = self._outcome, self._outcome.case if with_case else None
        places = {str(place): place for place in outcome.named_places}
        marks = self.names(outcome.places_of_case | places if case else places, with_ends=False)
        marks += [self.rings(outcome.lost), *self.vertex_names(outcome.named_vertices)]
        if outcome.lost:
            self._key["witness"] = "green has lost it"
        if case and case.leaf and case.finger:
            line = joined(self.lines["C_i"][case.finger.part])
            marks.append(self.labels.along("candidate-label", "S", line, maths=True))
        return marks

    def finger_names(self) -> list[Mark]:
        """The shading does not tell which are simple. A small graph has no room for this."""
        if self.diagram.is_named(self.sheet):
            return []
        fingers = (self.lines["C_i"][finger.part] for finger in self.whole.simple_fingers[:2])
        ways_out = (joined(lines[: 1 + len(lines) // 4]) for lines in fingers)  # the tip is busy
        return [self.labels.along("finger-label", "simple finger", line) for line in ways_out]

    def vertex_names(self, vertices: Sequence[int]) -> list[Mark]:
        """A small graph has all its names already."""
        if self.diagram.is_named(self.sheet):
            return []
        names, points = self.diagram.names, self.drawing.points
        return [
            self.labels.beside("named-vertex", shortened(names[vertex]), points[vertex], clear=6)
            for vertex in vertices
        ]

    def place_numbers(self, places: Iterable[int]) -> list[Mark]:
        """Labels such as p₃, for one step of a film."""
        labels, points = self.labels.fork(), self.drawing.points[self.whole.on_P]
        return [labels.beside("path-label", f"p_{{{n}}}", points[n], maths=True) for n in places]

    def reason(self, reason: Reason) -> list[Mark]:
        """Only where they differ from the present walk."""
        now, marks = self.whole.walks[reason.about].darts.tolist(), []
        for role, darts, words in (
            ("former", reason.former, "its old route"),
            ("refused", reason.refused, "the dotted walk"),
        ):
            if lines := _apart(list(map(self.drawing.line, darts)), darts, now):
                marks += [Mark(role, "lines", lines)]
                marks += [self.sheet.heads(role, lines[::2])] if role == "refused" else []
                self._key[role] = words
        return marks + self._culprits(reason)

    def refusal(self, reason: Reason) -> list[Mark]:
        """The walk that was asked for and its rival stand out, and the real one recedes."""
        marks, real = [*self.ground(), *self._culprits(reason)], self.whole.walks[reason.about]
        others = [name for name in self.lines if name != reason.about]
        marks += [mark for name in others for mark in self.walk(name)]
        real_darts, lanes = real.darts.tolist(), self.lanes_beside(others)
        marks.append(
            Mark("former", "lines", _apart(self.lines[reason.about], real_darts, reason.refused))
        )
        self._key["former"] = "where the cycle stays"

        yours = lanes.lay(reason.refused, -1)
        marks += self.sheet.walk("refused", joined(yours))
        self.labels.avoid(yours)
        if reason.rival:
            whole_rival = lanes.lay(reason.rival, 1)
            # Where it has a short cut of its own, that says more than the whole of it.
            rival = _apart(whole_rival, reason.rival, reason.refused) or whole_rival
            marks += [Mark("rival", "lines", rival), self.sheet.heads("rival", rival[::3])]
            self.labels.avoid(rival)
            marks.append(self.labels.along("rival-label", "rival", rival[len(rival) // 2]))
        own = _apart(yours, reason.refused, reason.rival or real_darts) or yours
        marks.append(self.labels.along("label", "your walk", own[len(own) // 2]))
        return marks + self.names({}, with_ends=False)

    def _culprits(self, reason: Reason) -> list[Mark]:
        ringed = rings(self.sheet, self.drawing.points[list(reason.vertices)])
        named_anyway = () if reason.instead else self._outcome.named_vertices
        named = [vertex for vertex in reason.vertices if vertex not in named_anyway]
        return [Mark("culprit", "lines", ringed.parts), *self.vertex_names(named)]

    def weights(self) -> list[Mark]:
        return weighted_edges(self)[0]

    def edges(self) -> list[Mark]:
        """The graph and its weights, and the upper row of the key. This layer comes last."""
        marks, key = weighted_edges(self)
        return marks + legend(self.sheet, 1, key | self._key)


def _apart(lines: Sequence[Floats], darts: Sequence[int], other: Sequence[int]) -> list[Floats]:
    """Of the lines of some darts, those that the `other` walk does not take."""
    return [line for line, dart in zip(lines, darts, strict=True) if dart not in other]


def _pieces_to_show(scene: SceneCore) -> set[int]:
    """Those with faces of their own. If there are only two, that of t is left as the background."""
    whole = scene.outcome.whole
    piece_of_edge = whole.division.piece_of_edge
    *before_t, at_t = whole.division.pieces_along(whole.P_darts)
    along_P = set(before_t) - {at_t}
    if len(whole.plane.names) <= _SMALL:
        holed = {piece for piece in along_P if inner_holes(whole, piece)}
        return along_P if len(along_P) <= 2 else holed | whole.pieces_of_simple_fingers
    solid = set(piece_of_edge[scene.bench.labels != PUNCHED].tolist())
    if len(solid) > _MOST_PIECES:
        return along_P | whole.pieces_of_simple_fingers
    solid = {piece for piece in solid if own_faces(whole, piece).any()}
    return (solid - {at_t} if len(solid) <= 3 else solid) | whole.pieces_of_simple_fingers
