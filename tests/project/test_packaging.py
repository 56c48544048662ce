import doctest
import importlib
import json
import os
import pkgutil
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from pathlib import Path

import nbformat
import pytest
import yaml

ROOT = Path(__file__).parent.parent.parent


def test_conda_and_pip_ask_for_the_same():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    python, *packages, pip, itself = yaml.safe_load((ROOT / "environment.yml").read_text())[
        "dependencies"
    ]
    assert python == f"python{project['requires-python']}"
    assert packages == project["dependencies"]
    assert (pip, itself) == ("pip", {"pip": ["."]})


def test_every_released_name_is_still_offered():
    """Add to released_names.json when a name becomes public. Never take from it."""
    released = json.loads((Path(__file__).parent / "released_names.json").read_text())
    for name, names in released.items():
        module = importlib.import_module(name)
        assert sorted(module.__all__) == names
        assert all(hasattr(module, offered) for offered in names)


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda p: p.name
)
def test_the_examples_in_the_docs(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = page.read_text(encoding="utf-8").replace("```", "")
    test = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)
    assert doctest.DocTestRunner().run(test).failed == 0


def run(*command, **options):
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE, **options).stdout


@pytest.mark.install
@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_works_outside_the_checkout(route, tmp_path):
    source = tmp_path / "source"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "planarviz-course")
    )
    if route == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, source)  # by way of the sdist
        (target,) = tmp_path.glob("*.whl")
    else:
        for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Copy"]):
            run(
                "git",
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.org",
                *step,
                cwd=source,
            )
        target = f"git+{source.as_uri()}"

    # A new environment, which borrows the dependencies of this one but not its planarviz.
    home = tmp_path / "environment"
    venv.create(home)
    python = home / "bin" / "python"
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", target)
    packages = next(home.glob("lib/*/site-packages"))
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    shutil.rmtree(source)
    outside = {
        "cwd": tmp_path,
        "env": os.environ | {"PATH": f"{home / 'bin'}{os.pathsep}{os.defpath}"},
    }

    (tmp_path / "roads.csv").write_text("a,b,4\nb,c,2\nc,a,5\n")
    assert run("planarviz", "cut", "roads.csv", "--html", "run.html", **outside).startswith("2\n")
    assert run("planarviz", "cycle", "roads.csv", "--plot", "a.png", **outside).startswith("11\n")
    run("planarviz", "lab", "course", "--copy-only", **outside)
    notebooks = sorted((tmp_path / "course").iterdir())
    assert [path.name for path in notebooks] == sorted(
        p.name for p in ROOT.glob("notebooks/*.ipynb")
    )

    execute = "import sys, nbclient, nbformat; nbclient.execute(nbformat.read(sys.argv[1], 4))"
    # Between them, these use the package's scripts, styles and data.
    for path in notebooks[10:11] if route == "git" else (notebooks[n] for n in (1, 7, 10)):
        notebook = nbformat.read(path, 4)
        check = f"import planarviz as pv; assert pv.__file__.startswith({str(home)!r})"
        notebook.cells.append(nbformat.v4.new_code_cell(check))
        nbformat.write(notebook, path)
        run(python, "-c", execute, path, **outside)


def test_links_in_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for name, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            assert target.exists(), (page.name, name)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
                slugs = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
                assert anchor in slugs, (page.name, name, anchor)


def test_the_map_of_the_paper_names_things_that_exist():
    text = (ROOT / "docs" / "paper-map.md").read_text("utf-8").partition("## Sections")[2]
    names = re.findall(r"`([^`]*)`", text)
    assert len(names) > 70
    for name in names:
        if "/" in name:
            file, _, test = name.partition("::")
            assert f"def {test or 'test_'}" in (ROOT / "tests" / file).read_text("utf-8"), name
        else:
            assert callable(pkgutil.resolve_name(f"planarviz.{name}")), name
