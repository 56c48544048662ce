"""The motion that builds a cover, and the dot that follows a lift."""

import re
from functools import cache
from itertools import combinations, pairwise

import awkward_pieces as pieces
import networkx as nx
import numpy as np
import pytest
import shapely
from PIL import Image, ImageChops
from scipy.spatial import KDTree

import planarviz as pv
from planarviz import course, parts
from planarviz.draw.motion import shot_of


@cache
def lakes(number):
    plane, land = pieces.lakeland(number)
    return plane, parts.homology_cover(land)


@cache
def unfolding(number):
    return course.unfold_cover(lakes(number)[1]).motion


def parts_of(viewport, role, time):
    """Where the tracks of a role have their parts, in the motion's own coordinates."""
    tracks = [t for t in viewport.tracks if t.role == role and t.opacity.at(time) > 0]
    return [points[part] for t in tracks for points in [t.points.at(time)] for part in t.parts]


def copies_at(viewport, time, count):
    rings = [parts_of(viewport, f"copy-{copy}", time) for copy in range(count)]
    return [pieces.region_of([ring[:, :2] for ring in own]) for own in rings]


def glued_graph(lines):
    """Ends that coincide are one node. The node between two stubs has the degree 2."""
    ends = np.array([line[[0, -1]] for line in lines]).reshape(2 * len(lines), -1)
    same = nx.Graph(list(KDTree(ends).query_pairs(1e-4 * np.ptp(ends))))
    same.add_nodes_from(range(len(ends)))
    node = {end: min(group) for group in nx.connected_components(same) for end in group}
    return nx.Graph((node[end], node[end + 1]) for end in range(0, len(ends), 2))


def expected_graph(number):
    """From the labels of single edges alone, with a node in the middle of each edge that is cut."""
    plane, cover = lakes(number)
    G = pv.gallery.lakeland(number)
    found = nx.Graph()
    for u, v in {tuple(sorted(arc)) for *arc, piece in G.edges(data="piece") if piece == "land"}:
        flip = int(cover.label(parts.walk(plane, [u, v])), 2)
        for copy in range(2**number):
            nx.add_path(found, [(u, copy), *([(u, v, copy)] if flip else []), (v, copy ^ flip)])
    return found


@pytest.mark.parametrize("number", [1, 2, 3])
def test_the_motion_leads_from_the_piece_to_its_cover(number):
    motion = unfolding(number)
    (viewport,) = motion.viewports
    # At first all the copies lie on the piece, whose edges are level or upright, and equally long.
    steps = np.abs([line[-1] - line[0] for line in parts_of(viewport, "copy-edge", 0)])[:, :2]
    assert np.allclose(steps.min(axis=1), 0, atol=1e-6)
    shares = steps.max(axis=1) / steps.max()
    assert (np.isclose(shares, 1) | np.isclose(shares, 0.5, atol=0.1)).all()  # or half of one
    assert (
        glued_graph(parts_of(viewport, "copy-edge", 0)).number_of_edges() == len(steps) / 2**number
    )

    assert (
        nx.number_connected_components(glued_graph(parts_of(viewport, "copy-edge", 2))) == 2**number
    )
    drawn, wanted = glued_graph(parts_of(viewport, "copy-edge", motion.end)), expected_graph(number)
    assert (len(drawn), drawn.size()) == (len(wanted), wanted.size())
    hashes = [
        nx.weisfeiler_lehman_graph_hash(_with_degrees(G), node_attr="degree", iterations=8)
        for G in (drawn, wanted)
    ]
    assert hashes[0] == hashes[1]
    assert nx.is_planar(drawn) == (number < 3)
    vertices, edges, faces = map(int, re.findall(r"\b[0-9]+\b", motion.phases[-1].caption))
    assert edges - vertices == drawn.size() - len(drawn)
    assert vertices - edges + faces == (2 if number < 3 else 0)


def _with_degrees(G):
    nx.set_node_attributes(G, dict(G.degree), "degree")
    return G


@pytest.mark.parametrize("number", [1, 2, 3])
def test_no_copy_passes_through_itself_or_another(number):
    """From when they have been dealt until they leave the plane, if they do."""
    (viewport,) = unfolding(number).viewports
    for time in np.arange(1, 6.01 if number == 2 else 5.01, 1 / 4 if number == 3 else 1 / 8):
        copies = copies_at(viewport, time, 2**number)
        for one, other in combinations(copies, 2):
            assert one.intersection(other).area < 1e-3 * one.area, time
        own = parts_of(viewport, "copy-edge", time)
        assert shapely.MultiLineString(
            [line[:, :2] for line in own[: len(own) >> number]]
        ).is_simple


def test_the_torus_closes_up():
    """Every point lies on one round torus, and the faces cover that once."""
    (viewport,) = unfolding(3).viewports
    roles = [f"copy-{copy}-skin" for copy in range(8)] + ["pit-floor", "pit-shadow"]
    faces = np.array([face for role in roles for face in parts_of(viewport, role, 7)])
    points = np.vstack([faces.reshape(-1, 3), *parts_of(viewport, "copy-edge", 7)])
    low, high = points.min(axis=0), points.max(axis=0)
    tube, middle = (high - low)[2] / 2, (low + high) / 2
    radius, (x, y, z) = (high - low)[0] / 2 - tube, (points - middle).T
    assert np.allclose(np.hypot(np.hypot(x, y) - radius, z), tube, rtol=0.03)
    normals = np.cross(faces[:, 2] - faces[:, 0], faces[:, 3] - faces[:, 1]) / 2
    assert np.linalg.norm(normals, axis=1).sum() == pytest.approx(
        4 * np.pi**2 * radius * tube, rel=0.02
    )
    # With a gap the normals would not balance, and inside out the volume would be negative.
    assert np.abs(normals.sum(axis=0)).max() < 0.005 * radius * tube * 4 * np.pi**2
    volume = np.einsum("ij,ij", faces.mean(axis=1) - middle, normals) / 3
    assert volume == pytest.approx(2 * np.pi**2 * radius * tube**2, rel=0.05)


def test_the_motion_exports_as_a_film_and_as_slides(tmp_path):
    widget = course.unfold_cover(lakes(1)[1])
    pv.export(widget, slides := tmp_path / "cover.pdf")
    assert len(re.findall(rb"/Type /Page\b", slides.read_bytes())) == len(widget.motion.phases)
    pv.export(widget, film := tmp_path / "cover.gif", steps=[1, 2])
    with Image.open(film) as frames:
        assert frames.n_frames > len(widget.motion.phases)
        first = frames.convert("RGB")
        frames.seek(frames.n_frames - 1)
        assert ImageChops.difference(first, frames.convert("RGB")).getbbox()


@cache
def laps():
    return course.follow_lift(lakes(1)[1], (3, 6), (1, 6)).motions


def marks_at(viewport, time, role):
    return [mark for mark, *_ in shot_of(viewport, time).marks if mark.role == role]


def dot_at(viewport, time):
    """The last dot of a panel, in the motion's own coordinates."""
    track = [track for track in viewport.tracks if track.role == "walker"][-1]
    line = track.points.at(time)[track.parts[0]]
    place = track.progress.at(time) * (len(line) - 1)
    return np.array([np.interp(place, np.arange(len(line)), axis) for axis in line.T])


def words_at(viewport, role, time):
    return "".join(track.words_at(time) for track in viewport.tracks if track.role == role)


@pytest.mark.parametrize("number", [0, 1, 2])
def test_the_dot_is_at_the_same_place_in_the_piece_in_the_cover_and_on_the_ramp(number):
    motion = laps()[number]
    piece, ring, ramp = motion.viewports
    assert motion.title.startswith(["No lap", "One lap", "Two laps"][number])
    (hole,) = (track.points.at(0)[0] for track in piece.tracks if track.role == "pit-label")
    times = np.linspace(0, motion.end, 61)
    dots, raised = (np.array([dot_at(panel, t) for t in times]) for panel in (piece, ramp))
    angles = np.unwrap(np.arctan2(*(dots - hole).T[::-1]))
    assert abs(angles[-1] - angles[0]) / (2 * np.pi) == pytest.approx(number, abs=0.15)
    # On the ramp, it has the same angle round the hole, and is as high as that angle is large.
    assert np.allclose(np.unwrap(np.arctan2(raised[:, 1], raised[:, 0])), angles, atol=0.15)
    assert abs(np.corrcoef(angles, raised[:, 2])[0, 1]) > 0.999

    copies = copies_at(ring, 0, 2)
    bits = [words_at(piece, "seam-0-bit", time) for time in times]
    assert sum(a != b for a, b in pairwise(bits)) == number
    for time, bit in zip(times, bits, strict=True):
        assert copies[int(bit)].dwithin(shapely.Point(dot_at(ring, time)), 1e-3)
        assert (
            words_at(ring, "seam-0-bit", time)
            == bit
            == str(int(words_at(ramp, "floor-bit", time)) % 2)
        )
    assert words_at(ramp, "floor-bit", motion.end) == str(number)
    assert ("cannot tell" in motion.phases[-1].caption) == (number == 2)

    # One dot is on the DDG edge, and leaves and arrives together with the other.
    for time, gap in ((0, 0), (motion.end, 0), (motion.end / 2, 1)):
        one, other = (mark.parts[0] for mark in marks_at(piece, time, "walker"))
        assert (np.linalg.norm(one - other) > 5) == gap


def test_every_second_floor_has_the_same_tint():
    ramp = laps()[2].viewports[2]
    floors = [t for t in ramp.tracks if t.shape == "faces" and t.opacity.at(0) == 1]
    floors.sort(key=lambda track: track.points.at(0)[:, 2].mean())
    assert [track.role for track in floors] == ["copy-0-skin", "copy-1-skin", "copy-0-skin"]


def test_the_walks_on_offer_are_the_shortest_for_their_laps():
    """On a ramp that is made here, by a seam of its own: straight down from the lake."""
    ramp = nx.DiGraph()
    for u, v, data in pv.gallery.lakeland(1).edges(data=True):
        rise = (v[0] - u[0]) * ({u[0], v[0]} == {1, 2} and u[1] <= 2)
        for floor in range(-3, 4) if data["piece"] == "land" else []:
            ramp.add_edge((u, floor), (v, floor - rise), weight=data["weight"])
    for floor, motion in enumerate(laps()):
        length = nx.dijkstra_path_length(ramp, ((3, 6), 0), ((1, 6), floor))
        assert f"has the length {length}." in motion.phases[0].caption


@pytest.mark.parametrize("number", [2, 3])
def test_a_walk_of_ones_own_flips_the_bits_of_its_label(number):
    cover = lakes(number)[1]
    walk = cover.shortest_path((3, 4), (4, 4), label := "101"[-number:])
    (motion,) = course.follow_lift(cover, walks={"$mine$": walk}).motions
    assert motion.title == "$mine$" and f"ends in copy {label}" in motion.phases[-1].caption
    piece, drawn = motion.viewports
    assert "".join(words_at(drawn, f"seam-{bit}-bit", motion.end) for bit in range(number)) == label
    assert not marks_at(piece, 0, "shortcut-ahead")  # its ends are no boundary vertices
    (lift,), edges = parts_of(drawn, "lifted-walk", 0), np.vstack(parts_of(drawn, "copy-edge", 0))
    assert KDTree(edges).query(lift)[0].max() < 0.03 * np.ptp(edges)
    assert np.linalg.norm(np.diff(lift, axis=0), axis=1).max() < 0.08 * np.ptp(edges)


def test_the_walks_on_offer_keep_to_one_way_arcs():
    G = pv.gallery.looping_finger()
    for u, v, data in G.edges(data=True):
        data.setdefault("piece", u + v)
    plane, land = pieces.land_of(G)
    cover = parts.homology_cover(land)
    motions = course.follow_lift(cover, "i", "s").motions
    for motion, walk in zip(motions[-2:], ["iazs", "iazbyazs"], strict=True):
        length = nx.path_weight(G, walk, "weight")
        assert f"from i to s has the length {length}." in motion.phases[0].caption

    (against,) = course.follow_lift(cover, walks=[parts.walk(plane, "iks")]).motions
    assert "goes against an arc" in against.phases[0].caption
    assert not marks_at(against.viewports[0], 0, "shortcut-ahead")  # no DDG edge stands for it


def test_a_seam_with_no_room_is_refused_and_the_still_has_the_copies_apart():
    """A seam across u v has to squeeze between the edges u v and u w, which all but coincide."""
    places = {"u": (0, 0), "v": (4, 0), "w": (5, 1e-7), "x": (2, -3), "y": (2, -1), "z": (2, 3)}
    G = nx.Graph()
    G.add_edges_from(["uv", "vx", "xu", "uw"], piece="land")
    G.add_edges_from(["yu", "yv", "yx"], piece="lake")
    G.add_edges_from(["zu", "zw", "wx"], piece="frame")
    nx.set_node_attributes(G, places, "pos")
    plane, land = pieces.land_of(G)
    covers = (parts.homology_cover(land, seed=seed) for seed in range(20))
    squeezed = next(cover for cover in covers if cover.label(parts.walk(plane, "uv")) == "1")
    with pytest.raises(pv.InputError, match="too close together"):
        course.unfold_cover(squeezed)
    assert {"0", "1"} <= {text.get_text() for text in squeezed.figure().axes[1].texts}


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda p, c: course.unfold_cover(p), "needs what parts.homology_cover returns"),
        (lambda p, c: course.unfold_cover(lakes(4)[1]), r"5 handles.*holes=\[1, 2, 3\]"),
        (
            lambda p, c: course.follow_lift(parts.homology_cover(pieces.lakeland(1)[1], [])),
            "no holes",
        ),
        (lambda p, c: course.follow_lift(c, (0, 0)), "both a source and a target"),
        (lambda p, c: course.follow_lift(c, parts.walk(p, [(0, 0), (1, 0)])), "walks="),
        (lambda p, c: parts.homology_cover(pieces.lakeland(1)[1], seed=-1), "whole number"),
        (lambda p, c: parts.homology_cover(pieces.lakeland(1)[1], seed="a"), "whole number"),
        (lambda p, c: course.follow_lift(c, (0, 0), (-1, 0)), "not in the piece"),
        (lambda p, c: course.follow_lift(c, (0, 0), (0, 1), walks=[]), "not both"),
        (lambda p, c: course.follow_lift(c, walks=[parts.walk(p, [(0, 0)])]), "at least one edge"),
        (lambda p, c: course.follow_lift(c, walks=[parts.walk(p, [(0, 0), (-1, 0)])]), "leaves"),
    ],
)
def test_what_is_refused(call, message):
    with pytest.raises(pv.InputError, match=message):
        call(*lakes(1))
