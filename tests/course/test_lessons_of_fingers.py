"""What the stories of lessons 5 to 7 claim, and the exercise on labels."""

from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely

from planarviz import course, gallery, parts, proof
from planarviz._facade import core_of
from planarviz.course.lessons._fingers import running_example
from planarviz.course.lessons._labels import _pieces
from planarviz.proof.scenes import scene_panel


def frames(name):
    return course.story(name).telling.run.frames


def places_in(scene):
    plane = core_of(scene).plane
    return dict(zip(plane.names, map(tuple, plane.drawing.points), strict=True))


def test_the_running_example_has_the_lengths_that_dijkstra_finds():
    G = running_example("explicit").graph
    R = G.subgraph(v for v in G if "c" <= v[0] <= "k" and int(v[1:]) >= 2)
    lower = R.subgraph(v for v in R if int(v[1:]) <= 6)
    cut, uncut = (nx.dijkstra_path_length(part, "k4", "d6") for part in (lower, R))
    assert f"has length {cut}." in frames("two incisions")[1].caption
    assert f"has length {uncut}." in frames("a finger")[0].caption and uncut < cut


def test_only_the_hole_changes_the_split_and_the_repair_undoes_that():
    explicit, implicit = (running_example(how) for how in ("explicit", "implicit"))
    holed, repaired = (running_example(how, with_hole=True) for how in ("implicit", "repaired"))
    assert core_of(explicit).outcome.whole.sides == core_of(implicit).outcome.whole.sides
    assert holed.configuration.C_i.vertices == implicit.configuration.C_i.vertices
    assert repaired.configuration.C_i.vertices == explicit.configuration.C_i.vertices
    assert [s.survives for s in (explicit, implicit, holed, repaired)] == [True, True, False, True]


@pytest.mark.parametrize(
    ("name", "labels"), [("the looping finger", "01100"), ("cancelling fingers", "110")]
)
def test_the_label_flips_where_the_drawn_walk_crosses_the_drawn_seam(name, labels):
    counted = [frame for frame in frames(name) if ", label" in frame.titles[0]]
    assert "".join(frame.titles[0][-1] for frame in counted) == labels
    for frame in counted:
        seam, walk = (
            [
                line
                for m in frame.marks[0]
                if (m.role, m.shape) == (role, "lines")
                for line in m.parts
            ]
            for role in ("seam-0", "candidate")
        )
        met = [shapely.LineString(seam[0]).intersection(shapely.LineString(leg)) for leg in walk]
        assert len(shapely.get_coordinates(met)) % 2 == int(frame.titles[0][-1])


def test_a_chessboard_has_its_letters_and_numbers_even_if_a_vertex_is_dragged():
    scene = proof.preset("figure 4c")
    marks = scene_panel(core_of(scene.placed("b2", (1.2, -4.2)))).marks
    at = {mark.text: mark.parts[0] for mark in marks if mark.role == "coordinate"}
    for name, point in places_in(scene).items():
        assert (at[name[0]][0], at[name[1:]][1]) == pytest.approx(point)


def test_rings_with_names_like_those_of_a_chessboard_have_no_such_letters():
    scene = proof.Scene.from_graph(gallery.whirlpool())
    view = proof.pictures.ConfigurationCanvas(core_of(scene.configuration))
    assert "a0" in scene.graph and not view.coordinates()


def test_only_arcs_that_no_walk_takes_have_grey_arrowheads():
    scene = proof.preset("looping finger")
    step, marks = scene.configuration, scene_panel(core_of(scene)).marks
    walked = {arc for walk in (step.P, step.C, step.C_i) for arc in pairwise(walk.vertices)}
    (heads,) = (mark for mark in marks if (mark.role, mark.shape) == ("graph", "heads"))
    places = places_in(scene)
    lines = {arc: shapely.LineString([places[v] for v in arc]) for arc in scene.graph.edges}
    middles = [shapely.Point(np.mean(head, axis=0)) for head in heads.parts]
    assert {min(lines, key=lambda a: lines[a].distance(m)) for m in middles} == {*lines} - walked


def crossings(walk, seam):
    return sum((u, v) in seam or (v, u) in seam for u, v in pairwise(walk))


def right(walk, seams):
    return "".join(str(crossings(walk, seam) % 2) for seam in seams)


def counts(walk, seams):
    return "".join(str(crossings(walk, seam)) for seam in seams)


def never_flips_back(walk, seams):
    return "".join(str(min(crossings(walk, seam), 1)) for seam in seams)


def forwards_only(walk, seams):
    return "".join(str(sum(step in seam for step in pairwise(walk)) % 2) for seam in seams)


def one_seam_to_an_edge(walk, seams):
    earlier = [{edge for seam in seams[:n] for edge in seam} for n in range(len(seams))]
    return right(walk, [set(seam) - taken for seam, taken in zip(seams, earlier, strict=True)])


def test_a_right_label_passes_as_a_string_or_as_bits():
    assert course.check("6.4", right)
    assert course.check("6.4", lambda walk, seams: [crossings(walk, s) % 2 for s in seams])


@pytest.mark.parametrize(
    ("function", "advice", "vertices"),
    [
        (counts, "odd or even", 3),
        (never_flips_back, "odd or even", 3),
        (forwards_only, "The seam lists that edge as", 2),
        (one_seam_to_an_edge, "Two seams cross this one edge", 2),
        (lambda walk, seams: right(walk, seams)[::-1], "opposite order", 2),
        (lambda walk, seams: None, "should return a string", 1),
    ],
)
def test_each_usual_mistake_fails_on_a_tiny_walk(function, advice, vertices):
    verdict = course.check("6.4", function)
    assert not verdict and advice in verdict.explanation
    assert len(verdict.arguments[0]) == vertices and verdict.figure().axes


def test_the_seams_of_the_exercise_tell_which_hole_a_lap_goes_round():
    for piece in _pieces():
        labels = {right([*lap, lap[0]], piece.seams) for lap in piece.laps}
        assert labels == ({"1"} if len(piece.laps) == 1 else {"01", "10"})


def test_the_torus_shows_its_first_copy():
    G = gallery.lakeland(3)
    pieces = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece")).pieces
    motion = course.unfold_cover(parts.homology_cover(max(pieces, key=lambda p: len(p.holes))))
    texts = motion.motion.figure().findobj(lambda artist: hasattr(artist, "get_text"))
    assert "000" in [text.get_text() for text in texts]
