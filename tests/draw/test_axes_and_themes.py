"""Every picture can go into a user's own axes, in any theme."""

import functools
import inspect
import io

import networkx as nx
import numpy as np
import pytest
from matplotlib.figure import Figure
from PIL import Image

import planarviz as pv
from planarviz import course, draw, figures, gallery, parts, proof


def raised(kind, call):
    with pytest.raises(kind) as caught:
        call()
    return caught.value


@functools.cache
def pictured():
    """One of each thing that has a picture, by the name of its class."""
    G, plane = gallery.two_towns(), parts.embed(gallery.old_town())
    division, separator = parts.r_division(plane, 8), parts.separator(plane)
    dense, scene = parts.dense_distance_graph(division), proof.preset("a finger")
    steps, leaf = draw.Steps(), proof.leaf("3a")
    steps.add("", draw.Layout(G).panel())
    things = [
        pv.minimum_cut(G),
        pv.shortest_cycle(G),
        raised(pv.NotPlanarError, lambda: pv.minimum_cut(nx.complete_graph(5))),
        raised(
            pv.InvariantError,
            lambda: pv.shortest_cycle(
                gallery.wrong_cycle(), method="mnnw", cover="paper", validate=True
            ),
        ),
        draw.Layout(G).panel(),
        *(steps, pv.play(steps), plane, parts.shortest_path(plane, "a", "z"), separator),
        *(parts.incise(plane, separator.path), division, division.pieces[0], dense),
        parts.fr_dijkstra(dense, division.boundary[0]),
        parts.homology_cover(division.pieces[0]),
        parts.mssp(plane, "f0"),
        parts.DynamicForest("ab"),
        parts.surface(gallery.torus(3, 4)),
        *(scene, scene.configuration, scene.configuration.fingers[0], leaf),
        proof.classify(leaf.configuration),
        proof.check_property_1(scene.configuration),
        proof.realise(leaf.configuration).clash[0],
        *(course.pick_side(parts.embed(G)), course.explore_fingers(), course.workbench(G)),
        *(course.lemma_3_atlas(), course.lemma_3_quiz()),
    ]
    return {type(thing).__name__: thing.figure for thing in things} | {
        "figure_6": figures.figure_6,
        "from_scene": functools.partial(figures.from_scene, scene),
        "plot_work": functools.partial(course.plot_work, things[:1]),
    }


def test_no_public_class_with_a_figure_is_left_out():
    offered = (getattr(m, name) for m in (pv, parts, proof, draw) for name in m.__all__)
    classes = {c.__name__ for c in offered if inspect.isclass(c) and hasattr(c, "figure")}
    assert classes <= pictured().keys()


def pixels(picture):
    picture.savefig(buffer := io.BytesIO(), format="png", dpi=30)
    return np.asarray(Image.open(buffer).convert("RGB"), dtype=int)


@pytest.mark.filterwarnings("error:Glyph")
def test_each_draws_within_the_given_axes_and_in_the_given_theme():
    for name, figure in pictured().items():
        host, count = Figure(figsize=(12, 4)), len(figure().axes)
        axes = [
            host.add_axes((0.55 + 0.4 * i / count, 0.2, 0.4 / count, 0.6)) for i in range(count)
        ]
        assert figure(ax=axes if count > 1 else axes[0], theme="greyscale") is host, name
        drawn = pixels(host)
        assert (drawn[:, :150] == 255).all() and (drawn[:, 180:] < 230).any(), name
        assert np.ptp(drawn, axis=2).max() == 0, name


def test_a_theme_sets_the_size_and_the_screen_has_colour():
    cut = pv.minimum_cut(gallery.two_towns())
    assert cut.figure(theme="slides").get_figwidth() > 1.4 * cut.figure().get_figwidth()
    assert np.ptp(pixels(cut.figure()), axis=2).max() > 100
