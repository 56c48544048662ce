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


def files_in(folder):
    files = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {str(path.relative_to(folder)): path.read_bytes() for path in files if path.is_file()}


def installed(target, home):
    """Makes a new environment with only `target` in it, and returns its site-packages."""
    venv.create(home)
    pip = sys.executable, "-m", "pip", "--python", home / "bin" / "python"
    run(*pip, "install", "--no-deps", "--no-compile", target)
    return next(home.glob("lib/*/site-packages"))


@pytest.mark.install
def test_an_installed_copy_is_whole_and_works_outside_the_checkout(tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    source, home = tmp_path / "source", tmp_path / "environment"
    left_out = shutil.ignore_patterns(".*", "__pycache__", "planarviz-course")
    shutil.copytree(ROOT, source, ignore=left_out)
    git = "git", "-c", "user.name=test", "-c", "user.email=test@example.org"
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Copy"]):
        run(*git, *step, cwd=source)
    run(sys.executable, "-m", "build", "--outdir", tmp_path, source)  # by way of the sdist
    packages = installed(next(tmp_path.glob("*.whl")), home)
    from_git = installed(f"git+{source.as_uri()}", tmp_path / "from-git")

    # Both routes give every file, so it is enough to try one of them.
    whole = files_in(source / "planarviz")
    whole |= {f"_notebooks/{name}": data for name, data in files_in(source / "notebooks").items()}
    assert any(name.startswith("widgets/js/") for name in whole)
    for folder in (packages, from_git):
        found = files_in(folder / "planarviz")
        assert [name for name in whole | found if whole.get(name) != found.get(name)] == []
    assert (tmp_path / "from-git" / "bin" / "planarviz").is_file()

    # It borrows the dependencies of this environment, but not its planarviz.
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    shutil.rmtree(source)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{home / 'bin'}{os.pathsep}{os.defpath}")

    (tmp_path / "roads.csv").write_text("a,b,4\nb,c,2\nc,a,5\n")
    assert run("planarviz", "cut", "roads.csv", "--html", "run.html").startswith("2\n")
    assert run("planarviz", "cycle", "roads.csv", "--plot", "a.png").startswith("11\n")
    run("planarviz", "lab", "course", "--copy-only")
    notebooks = sorted((tmp_path / "course").iterdir())
    assert [path.name for path in notebooks] == sorted(
        p.name for p in ROOT.glob("notebooks/*.ipynb")
    )

    # Between them, these use the package's scripts, styles and data. They share one kernel.
    chosen = [path for path in notebooks if path.name.startswith(("07-", "10-"))]
    cells = [cell for path in chosen for cell in nbformat.read(path, 4).cells]
    code = [cell.source for cell in cells if cell.cell_type == "code"]
    code.append(f"import planarviz as pv; assert pv.__file__.startswith({str(home)!r})")
    joined = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, code)))
    nbformat.write(joined, tmp_path / "joined.ipynb")
    execute = "import nbclient, nbformat; nbclient.execute(nbformat.read('joined.ipynb', 4))"
    run(home / "bin" / "python", "-c", execute)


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
