"""A scene step by step, for `planarviz.play` and `planarviz.export`."""

from __future__ import annotations

from ..._facade import core_of
from ..._numbers import in_brief
from ..._words import count, sub
from ...draw import PIECE_COLOURS, Call, Frame, Mark, Show, Storyboard, show_of
from .._cores import FingerCore
from ._bench import SceneCore
from ._picture import TITLES, SceneCanvas
from ._scene import Scene
from .explaining import as_it_is

_LEGEND = {
    ("region", "areas"): "piece",
    **{(f"region-{n}", "areas"): "pieces" for n in range(len(PIECE_COLOURS))},
    ("hole", "areas"): "hole",
    ("boundary", "dots"): "boundary vertex",
    ("above-area", "areas"): "finger above",
    ("below-area", "areas"): "finger below",
    ("enclosed-hole", "areas"): "hole in a finger",
    ("s-boundary", "dots"): "in DDGₛ",
    ("t-boundary", "dots"): "in DDGₜ",
}
_CUTS = {
    "explicit": "Every piece on it is really cut open.",
    "implicit": "The pieces on it are only shared out, and keep their old distances.",
    "cover": "The pieces on it are only shared out, and take their distances from the cover.",
    "repaired": "A piece on it is really cut only where a hole lies beyond P.",
}
_MOST_FINGERS = 8


@show_of.register
def _(scene: Scene) -> Show:
    return Show(_storyboard(core_of(scene)), _LEGEND)


def _storyboard(scene: SceneCore) -> Storyboard:
    view, outcome, frames = SceneCanvas(scene, key_rows=0), scene.outcome, list[Frame]()
    whole, (_, on_holes), (_, on_green) = outcome.whole, *outcome.verdicts
    ground, witnesses = view.ground(), view.witnesses(with_case=True)
    graph = view.weights()
    numbers = [] if view.diagram.is_named(view.sheet) else [m for m in graph if m.role == "weight"]
    shown = ground + [mark for mark in graph if mark not in numbers]  # those wait for their arcs

    def step(caption: str, *marks: Mark, passing: tuple[Mark, ...] = ()) -> None:
        shown.extend(marks)
        frames.append(Frame(([*shown, *passing],), (TITLES[outcome.mode],), caption))

    def labels(*roles: str) -> list[Mark]:
        return [mark for mark in witnesses if mark.role in roles and mark.text not in ("C", "S")]

    dots = Mark("boundary", "dots", list(view.drawing.points[sorted(whole.boundary)]))
    pieces = count(len(whole.division.pieces), "piece")
    step(f"The graph has {pieces}. The dots are their boundary vertices.", passing=(dots,))
    step(
        f"P is the shortest path from s to t, and we cut along it. {_CUTS[outcome.mode]}",
        *view.walk("P", grows=True),
        *labels("path-label", "path-vertex"),
        passing=(dots,),
    )
    step(
        f"The algorithm finds Cᵢ, the shortest way round t from pᵢ. It has length "
        f"{in_brief(whole.C_i.length)}. {outcome.why_explicit or as_it_is(outcome).text}",
        *view.walk("C_i", grows=True),
        *labels("candidate-label", "best-label"),
        passing=(dots,),
    )
    for finger in whole.simple_fingers[:_MOST_FINGERS]:
        tags = view.place_numbers(set(finger.ends) - set(outcome.named_places))
        step(_on_finger(finger), *view.fingers([finger]), passing=(dots, *tags))
    step(
        "The split gives the boundary vertices that Cᵢ encloses to DDGₜ, and the others to DDGₛ. "
        "Those at which it stops go to both.",
        *view.boundary(),
    )
    assert whole.C is not None
    step(
        f"The green cycle C crosses P at pₖ, and has length {in_brief(whole.C.length)}. "
        "A later step must be able to find it.",
        *view.walk("C", grows=True),
        *(mark for mark in witnesses if mark.text == "C"),
        *numbers,
    )
    step(f"{on_holes} {on_green} {outcome.on_case}", *(m for m in witnesses if m not in shown))
    call = Call("", (), None, 0, len(frames) - 1)
    return Storyboard([view.sheet], [view.diagram.targets()], frames, [call])


def _on_finger(finger: FingerCore) -> str:
    x, y = (sub("p", place) for place in finger.ends)
    if finger.lapped_holes:
        holes = "goes round a hole an even number of times"
    else:
        holes = f"encloses {count(len(finger.holes), 'hole') if finger.holes else 'no hole'}"
    return f"From {x} to {y}, Cᵢ is on the wrong side of P. This simple finger {holes}."
