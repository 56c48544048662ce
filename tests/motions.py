"""A small motion with a track of every kind: a ramp that rises, and a dot that walks up it."""

import numpy as np

from planarviz.draw import motion as mo


def ramp_motion(title="Ramp", with_map=True):
    angles, radii = np.meshgrid(np.linspace(0, 4 * np.pi, 41), [0.4, 0.7, 1], indexing="ij")
    level = np.column_stack([(radii * np.cos(angles)).ravel(), (radii * np.sin(angles)).ravel()])
    ramp = mo.Keys(
        [0, 1], [np.column_stack([level, rise * angles.ravel()]) for rise in (0.02, 0.1)]
    )
    nodes, walked = np.arange(angles.size).reshape(angles.shape), mo.Keys([1, 2], [0, 1])
    quads = np.stack([nodes[:-1, :-1], nodes[:-1, 1:], nodes[1:, 1:], nodes[1:, :-1]], axis=-1)
    in_space = [
        mo.faces("skin", ramp, quads.reshape(-1, 4), back="lining"),
        mo.dots("vertex", ramp, nodes[::3, 2]),
        mo.lines("path", ramp, [nodes[:, 1]], grown=walked, heads=[0.31, 1]),
        mo.traveller("terminal", ramp, walked, [nodes[:, 1]]),
        mo.label("label", ramp, "h_1", at=nodes[-1, 2], maths=True, offset=(0, 12)),
        mo.note("label", (0.5, 0.05), [(0, "<b>0"), (1.5, "<b>1")]),
    ]
    ring = level[nodes[:21, 2]]
    on_the_map = [
        mo.areas("side-a", ring),
        mo.holes(0.4 * ring[::-1]),
        mo.lines("best", 0.7 * ring, opacity=mo.during(1)),
        *mo.stacked(1, [mo.areas("read-cell", 0.3 * ring + (0.7, 0))]),
    ]
    viewports = [
        mo.Viewport("In space", in_space, tilt=mo.ramp(0, 1, 60, 30), follows=True),
        mo.Viewport("The map", on_the_map, size=(300, 320)),
    ]
    phases = [
        mo.Phase("Start", "A ring."),
        mo.Phase("Rise", "It rises.", 0.2),
        mo.Phase("Walk", "A dot walks.", 0.2),
    ]
    legend = {("path", "lines"): "the way so far", ("hole", "areas"): "a hole"}
    return mo.Motion(title, viewports[: 1 + with_map], phases, legend)
