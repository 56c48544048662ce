"""Build the course, the manual and the reference as one static site: `make site`.

The arguments are the folder to write to, and then the notebooks to run, by default all of the
course. Each joins the course, or replaces the one of its name. The rest show their stored stills.
"""

import argparse
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import notebook_pages
import reference
from sphinx.cmd.build import build_main

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
COURSE = sorted((ROOT / "notebooks").glob("*.ipynb"))
WELCOME = """
:::{tip}
New here? [Start the course](00-start-here.ipynb). Its players, boards and exercises work in these
pages, with nothing installed and no network. To change the code or draw a graph of your own, get
the project and run `make lab`.
:::
"""


def contents(pages: Iterable[str], caption: str = "") -> str:
    """A part of the sidebar."""
    options = ":hidden:\n" + (f":caption: {caption}\n" if caption else "")
    return "\n```{toctree}\n" + options + "\n" + "\n".join(pages) + "\n```\n"


def front_page(notebooks: list[Path]) -> str:
    """The README. Its tables of the manual's pages give the order of the sidebar too."""
    readme = (ROOT / "README.md").read_text("utf-8").replace("](notebooks/", "](")
    title, opening, rest = readme.split("\n\n", 2)
    sidebar = contents((path.stem for path in notebooks), "The course")
    for part in rest.split("\n### ")[1:]:
        pages = re.findall(r"^\| \[[^]]*\]\(([\w/-]+)\.md\)", part, re.MULTILINE)
        sidebar += contents(pages, caption=part.partition("\n")[0])
    return "\n\n".join([title, opening, WELCOME, rest, sidebar])


def index_of_figures() -> str:
    """It is written in HTML, but Sphinx finds titles only in Markdown."""
    text = (ROOT / "figures" / "index.md").read_text("utf-8")
    return re.sub(r"<h(\d)>(.*)</h\1>", lambda found: f"{'#' * int(found[1])} {found[2]}", text)


def course_pages(to_run: list[Path], draft: bool, jobs: int, keep: Path | None) -> dict[str, str]:
    """The text of each notebook, by its file's name and in the order of those."""
    paths = dict(sorted({path.name: path for path in (*COURSE, *to_run)}.items()))
    page_of = partial(notebook_pages.page_of, to_run=to_run, draft=draft, keep=keep)
    with ProcessPoolExecutor(jobs) as workers:
        return dict(zip(paths, workers.map(page_of, paths.values()), strict=True))


def gather(source: Path, course: dict[str, str]) -> None:
    """Put all that Sphinx reads in one folder, laid out so that the manual's links still hold."""
    pages = dict(course)
    pages["index.md"] = front_page(list(map(Path, course)))
    pages["figures/index.md"] = index_of_figures()
    pages |= {f"reference/{name}.rst": text for name, text in reference.pages().items()}
    pages["docs/reference.md"] = (ROOT / "docs" / "reference.md").read_text("utf-8") + contents(
        f"/reference/{name}" for name in reference.MODULES
    )
    for name in ("LICENSE", "planarviz/gallery/NOTICE"):
        pages[name] = (ROOT / name).read_text("utf-8")

    shutil.copytree(ROOT / "docs", source / "docs")
    for name, text in pages.items():
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_text(text, "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", default="site")
    parser.add_argument("notebooks", nargs="*", type=Path)
    parser.add_argument(
        "--draft",
        action="store_true",
        help="record only the tours, and few other states and answers",
    )
    parser.add_argument(
        "--jobs", type=int, default=min(4, os.cpu_count() or 1), help="notebooks to run at once"
    )
    parser.add_argument("--keep", type=Path, help="a folder for the notebooks as they were run")
    given = parser.parse_intermixed_args()
    if given.jobs < 1:
        parser.error("--jobs must be 1 or more")
    if missing := [path for path in given.notebooks if not path.is_file()]:
        parser.error(f"there is no notebook {missing[0]}")
    folder = given.folder
    course = course_pages(given.notebooks or COURSE, given.draft, given.jobs, given.keep)
    with tempfile.TemporaryDirectory() as scratch:
        source, built = Path(scratch, "source"), Path(scratch, "built")
        gather(source, course)
        options = ["--conf-dir", HERE, "--doctree-dir", Path(scratch, "doctrees")]
        if build_main([*map(str, [source, built, *options]), "--fail-on-warning", "--quiet"]):
            sys.exit("Sphinx found the faults above, so the site was not written.")
        shutil.copytree(built, folder, dirs_exist_ok=True)
    pictures_only = shutil.ignore_patterns("index.*")
    shutil.copytree(
        ROOT / "figures", Path(folder, "figures"), ignore=pictures_only, dirs_exist_ok=True
    )
    print(f"Open {Path(folder, 'index.html')}")


if __name__ == "__main__":
    main()
