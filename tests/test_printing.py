"""Every public object can be printed to a stream that lacks most of Unicode."""

import contextlib
import functools
import importlib
import inspect
import io

import networkx as nx
import pytest

import planarviz as pv
from planarviz import course, gallery, parts, proof

PACKAGES = ["", ".course", ".draw", ".parts", ".proof", ".trace"]
RENAMED = {"a": "北京", "i": "القاهرة", "j": "ירושלים"}


def printed(thing, encoding="cp1252"):
    with contextlib.redirect_stdout(io.TextIOWrapper(io.BytesIO(), encoding)) as stream:
        print(thing, flush=True)
    return stream.buffer.getvalue().decode(encoding).strip()


def raised(function, *arguments, **options):
    with pytest.raises((pv.InputError, pv.InvariantError)) as caught:
        function(*arguments, **options)
    return caught.value


def solved_things(town):
    recorder = pv.Recorder()
    cycle = pv.shortest_cycle(town, method="reif", hooks=[recorder])
    paper = {"method": "mnnw", "division": "piece", "cover": "paper", "validate": True}
    layout, steps = pv.draw.Layout(town), pv.draw.Steps()
    steps.add("北京 → b", panel := layout.panel(title="北京 → b"))
    return [
        *(cycle, recorder, recorder.trace, *recorder.trace, recorder.trace[0].graph),
        pv.minimum_cut(nx.DiGraph([("北京", "ירושלים"), ("ירושלים", "北京")])),
        raised(pv.minimum_st_cut, town, "北京", "上海"),
        raised(pv.minimum_cut, nx.complete_graph("東西南北中")),
        raised(pv.shortest_cycle, gallery.looping_finger(), **paper),
        pv.InvariantError("the side lacks ['北京']"),
        *(layout, steps, panel, *panel.marks, pv.play(steps)),
    ]


def building_blocks(town):
    def walk(letters):
        return parts.walk(plane, [RENAMED.get(letter, letter) for letter in letters])

    plane = parts.embed(town)
    division = parts.r_division(plane, 12)
    dense = parts.dense_distance_graph(division)
    return [
        *(plane, walk("hije"), division, *division.pieces, dense),
        parts.fr_dijkstra(dense, dense.vertices[0]),
        parts.separator(plane, "北京"),
        parts.incise(plane, walk("hije")),
        parts.mssp(plane, "f0"),
        parts.homology_cover(division.pieces[0]),
        parts.DynamicForest(["北京"]),
        parts.surface(gallery.torus()),
        *proof.crossings(walk("dijq"), walk("hije")),
        course.pick_path(plane, walk("gafkrlg"), "北京", "ירושלים"),
    ]


def things_of_the_proof():
    scene = proof.preset("figure 4c").punched(["h8", "i8", "i9", "h9"])
    whole, leaves = scene.configuration, list(map(proof.leaf, proof.LEAVES))
    holes = [hole for finger in whole.fingers for hole in finger.holes]
    realisation = proof.realise(next(leaf for leaf in leaves if not leaf.verdict).configuration)
    return [
        *(scene, whole, *whole.fingers, *holes, proof.classify(whole), *leaves),
        *(proof.check_property_1(whole), proof.check_lemma_3(whole)),
        *(realisation, *realisation.clash),
        *(course.check("1.1", set("abc")), course.check("1.2", ...)),
        *(course.explore_fingers(scene), course.lemma_3_atlas(), course.workbench()),
    ]


@functools.cache
def samples():
    town = nx.relabel_nodes(gallery.old_town(), RENAMED)
    return [*solved_things(town), *building_blocks(town), *things_of_the_proof()]


def test_each_public_class_has_a_sample():
    modules = [importlib.import_module(f"planarviz{package}") for package in PACKAGES]
    offered = [getattr(module, name) for module in modules for name in module.__all__]
    classes = {c for c in offered if inspect.isclass(c) and not issubclass(c, pv.trace.Event)}
    assert classes - set(map(type, samples())) == set()


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_every_object_prints_alone_and_in_a_list(encoding):
    failures = set()
    for thing in samples():
        try:
            assert printed(thing, encoding) and printed([thing], encoding)
        except UnicodeEncodeError:
            failures.add(type(thing).__name__)
    assert not failures


def test_only_what_the_stream_lacks_is_spelt_out():
    verdict, scene = course.check("1.1", set("abc")), proof.preset("figure 4c")
    assert printed(verdict) == "[no] Not yet. The arcs that leave this side weigh 5."
    assert printed(verdict, "utf-8") == "✗ Not yet. The arcs that leave this side weigh 5."
    assert printed(scene).startswith("C_i has length")
    cycle = pv.shortest_cycle(nx.DiGraph([("Zoë", "ש"), ("ש", "Zoë")]))
    assert "'Zoë'" in printed(cycle) and r"'\u05e9'" in printed(cycle)
    assert "2068" not in printed(cycle)


def test_a_picture_does_not_depend_on_the_stream():
    with contextlib.redirect_stdout(io.TextIOWrapper(io.BytesIO(), "cp1252")):
        picture = proof.preset("figure 4c").figure()
    assert any(text.get_text().startswith("Cᵢ has length") for text in picture.texts)
    assert "✓" in picture.get_label()
