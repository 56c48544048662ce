import base64
import gzip
import json
import re

import pytest

from planarviz.cli import main


@pytest.fixture
def roads(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "roads.csv").write_text("source,target,km\na,b,4\nb,c,2.5\nc,a,5\nb,a,1\n")
    return ["roads.csv", "--weight", "km"]


def test_text(roads, capsys):
    assert main(["cut", *roads]) == 0
    assert capsys.readouterr().out == "2.5\nsource side: 2 of 3 vertices\narc: b -> c\n"
    assert main(["cycle", *roads, "--method", "reif"]) == 0
    assert capsys.readouterr().out == "5\ncycle: a -> b -> a\n"


def test_json_has_the_fields_of_the_result(roads, capsys):
    main(["cut", *roads, "--json"])
    cut = json.loads(capsys.readouterr().out)
    assert cut.pop("stats")["separators"] == 0
    assert cut == {
        "value": 2.5,
        "source_side": ["a", "b"],
        "sink_side": ["c"],
        "arcs": [["b", "c"]],
        "method": "dijkstra",
        "found_by": "base_case",
    }
    main(["cycle", *roads, "--json"])
    cycle = json.loads(capsys.readouterr().out)
    assert (cycle["length"], cycle["vertices"]) == (5, ["a", "b"])


def test_no_cycle(tmp_path, capsys):
    (tmp_path / "path.csv").write_text("a,b,1")
    assert (
        main(["cycle", str(tmp_path / "path.csv")])
        == main(["cycle", str(tmp_path / "path.csv"), "--json"])
        == 0
    )
    assert capsys.readouterr().out == "no cycle\nnull\n"


@pytest.mark.parametrize(
    ("name", "start"), [("a.png", b"\x89PNG"), ("a.svg", b"<?xml"), ("a.pdf", b"%PDF")]
)
def test_pictures(roads, tmp_path, name, start):
    assert main(["cut", *roads, "--plot", name, "--html", "run.html"]) == 0
    assert (tmp_path / name).read_bytes().startswith(start)
    packed = re.search('data-packed="(.*?)"', (tmp_path / "run.html").read_text(encoding="utf-8"))[
        1
    ]
    assert b"The minimum cut weighs 2.5" in gzip.decompress(base64.b64decode(packed))


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        (["--weight", "miles"], "'km'"),
        (["--method", "magic"], "unknown method"),
        (["--plot", "a.doc"], ".png"),
        (["--html", "roads.csv"], "overwrite the input"),
        (["--plot", "nowhere/a.png"], "cannot write"),
    ],
)
def test_a_fault_is_one_line_and_status_2(roads, capsys, extra, message):
    assert main(["cut", *roads, *extra]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line


def test_rome(shared_data, capsys):
    arguments = [str(shared_data / "osmnxr_rome.graphml"), "--weight", "length"]
    for command, value in (("cycle", "1.7910233908"), ("cut", "0")):
        for method in ("auto", "reif"):
            assert main([command, *arguments, "--method", method]) == 0
            assert capsys.readouterr().out.splitlines()[0] == value


def test_lab_overwrites_nothing(tmp_path):
    folder = tmp_path / "my course"
    assert main(["lab", str(folder), "--copy-only"]) == 0
    first, second, third, *_ = notebooks = sorted(folder.iterdir())
    original = second.read_bytes()
    first.write_text("my notes")
    second.unlink()
    third.unlink()
    third.symlink_to(tmp_path / "elsewhere")
    assert main(["lab", str(folder), "--copy-only"]) == 0
    assert first.read_text() == "my notes"
    assert second.read_bytes().replace(b".new.ipynb", b".ipynb") == original
    beside = [path.with_suffix(".new.ipynb") for path in (first, third)]
    assert sorted(folder.iterdir()) == sorted(notebooks + beside)
    assert not (tmp_path / "elsewhere").exists()
    assert main(["lab", str(first), "--copy-only"]) == 2


def test_the_value_of_a_jupyter_option_is_no_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["lab", "--port", "8890", "--copy-only"]) == 0
    assert [path.name for path in tmp_path.iterdir()] == ["planarviz-course"]
