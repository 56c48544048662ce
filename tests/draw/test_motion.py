"""What a panel of a motion shows at one time, from one side."""

import numpy as np
import pytest
from motions import ramp_motion

from planarviz import InputError
from planarviz.draw import motion as mo

SQUARE = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)])


def parts(shot, role, shape="lines", share=1):
    marks = [
        mark for mark, own, _ in shot.marks if (mark.role, mark.shape, own) == (role, shape, share)
    ]
    return [part for mark in marks for part in mark.parts]


def test_a_face_hides_what_is_behind_it_and_not_what_is_on_it():
    tracks = [
        mo.faces("skin", SQUARE, [range(4)], back="lining"),
        mo.lines("path", [(-2, 0, -1), (2, 0, -1)], behind=0.25),
        mo.lines("tree", [(-2, 0.5, 0), (2, 0.5, 0)], behind=0.25),
    ]
    viewport = mo.Viewport("", tracks, size=(420, 420), padding=10, tilt=90)
    above, below = mo.shot_of(viewport, 0), mo.shot_of(viewport, 0, mo.Turn(0, -180))
    (hidden,) = parts(above, "path", share=0.25)
    assert np.allclose(hidden[[0, -1]], [(110, 210), (310, 210)], atol=3)
    assert len(parts(above, "path")) == 2 and len(parts(above, "tree")) == 1
    assert len(parts(below, "path")) == len(parts(below, "tree")) == 1
    assert [shot.faces[0].role for shot in (above, below)] == ["skin", "lining"]


def test_turning_goes_the_way_of_the_drag():
    corners = mo.Keys.of(np.vstack([SQUARE, -2 * SQUARE + (0, 0, 1), 2 * SQUARE - (0, 0, 1)]))
    viewport = mo.Viewport("", [mo.dots("vertex", corners)], tilt=20)
    first, spun, tilted = (
        viewport.projected(0, mo.Turn(*turn))[corners][:2].mean(axis=0)  # a point at the front
        for turn in ((0, 0), (10, 0), (0, 10))
    )
    assert spun[0] > first[0] and tilted[1] < first[1] and first[2] > 0


def test_a_line_grows_to_its_traveller_and_words_change():
    in_space, _ = ramp_motion().viewports
    assert not parts(mo.shot_of(in_space, 1), "path")
    for time, words in ((1.49, "<b>0"), (1.93, "<b>1")):
        shot = mo.shot_of(in_space, time)
        (dot,) = parts(shot, "terminal", "dots")
        assert np.allclose(parts(shot, "path")[-1][-1], dot)
        assert [mark.text for mark, *_ in shot.marks if mark.shape == "text"] == [words]


def test_all_stays_in_its_panel_from_every_side():
    in_space, _ = ramp_motion().viewports
    for time, spin, tilt in np.random.default_rng(0).random((20, 3)) * (2, 360, 180):
        shot = mo.shot_of(in_space, time, mo.Turn(spin, tilt - 120))
        corners = np.vstack([face.corners for face in shot.faces])
        assert (corners > 0).all() and (corners < in_space.size).all()
        assert np.ptp(corners, axis=0).max() > 200


def test_the_legend_has_only_what_a_phase_shows():
    motion = ramp_motion()
    assert list(motion.legend_in(1).values()) == ["a hole"]
    assert list(motion.legend_in(2).values()) == ["the way so far", "a hole"]


@pytest.mark.parametrize("time", [2.1, -4, -0.5, "1", float("nan")])
def test_a_time_outside_the_motion(time):
    with pytest.raises(InputError, match="from step 0 to step 2"):
        ramp_motion().figure(time)
