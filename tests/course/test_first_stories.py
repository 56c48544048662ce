"""What the stories of the first lesson claim, against networkx and their own pictures."""

import itertools
import re

import networkx as nx

from planarviz import course, gallery, parts
from planarviz.course._ties import tie_steps
from planarviz.draw import storyboard_of


def fences(G):
    """The length and the faces of every cycle of the dual that has three darts or more."""
    dual = parts.dual(parts.embed(G)).to_networkx()
    for faces in nx.simple_cycles(dual):
        if len(faces) > 2:
            yield nx.path_weight(dual, [*faces, faces[0]], "weight"), faces


def test_one_search_settles_faces_at_their_distances():
    dual = parts.dual(parts.embed(gallery.two_towns())).to_networkx()
    distance = nx.single_source_dijkstra_path_length(dual, "f0")
    _, first, second, *_ = sorted(distance, key=distance.get)
    captions = list(course.story("one search").story.values())
    assert f"is {first}, so its distance is settled at {distance[first]}." in captions[2]
    assert f"Next comes {second}, at distance {distance[second]}." in captions[3]
    assert f"a fence of length {min(fences(gallery.two_towns()))[0]}." in captions[4]


def test_the_first_search_of_the_castle_misses_the_answer():
    every = list(fences(gallery.castle()))
    best, early = min(every)[0], min(length for length, faces in every if "f0" in faces)
    captions = " ".join(course.story("plain method").story.values())
    assert best < early and f"Its length, {best}, beats {early}," in captions


def test_the_number_that_breaks_a_tie_is_that_of_the_shaded_faces():
    counts = []
    for frame in storyboard_of(tie_steps()).frames:
        if found := re.match(r"(\d) faces? on its right", frame.titles[0]):
            (marks,) = frame.marks
            counts.append(sum(mark.shape == "areas" for mark in marks))
            assert counts[-1] == int(found[1])
    assert all(before > after for before, after in itertools.pairwise(counts)) and counts[-1] == 0
