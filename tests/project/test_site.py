"""`make site`, built once with warnings as errors. Only one notebook is run, to save time."""

import functools
import importlib
import inspect
import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from planarviz import proof

ROOT = Path(__file__).parent.parent.parent
PACKAGES = ("trace", "parts", "proof", "gallery", "figures", "course", "draw")
PUBLIC_MODULES = ["planarviz", *(f"planarviz.{name}" for name in PACKAGES)]
WIDGETS = (
    "import planarviz as pv; G = pv.gallery.two_towns()",
    "pv.course.pick_side(pv.parts.embed(G))",
    "pv.explore(G, method='dijkstra')",
    "pv.course.lemma_3_atlas()",
    "pv.course.lemma_3_quiz()",
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Notebook 7 keeps its prose, and gets one widget of each kind in place of its code."""
    folder = tmp_path_factory.mktemp("site")
    copy = tmp_path_factory.mktemp("course") / "07-lemma-3.ipynb"
    notebook = nbformat.read(ROOT / "notebooks" / copy.name, 4)
    notebook.cells = [cell for cell in notebook.cells if cell.cell_type == "markdown"]
    notebook.cells += map(nbformat.v4.new_code_cell, WIDGETS)
    nbformat.write(notebook, copy)
    subprocess.run([sys.executable, ROOT / "scripts" / "website", folder, copy], check=True)
    return folder


@functools.cache
def article(path):
    (text,) = re.findall(r"<article.*</article>", path.read_text("utf-8"), re.DOTALL)
    return BeautifulSoup(text, "html.parser")


@pytest.mark.parametrize("name", PUBLIC_MODULES)
def test_every_public_name_has_an_entry_and_nothing_private_shows(site, name):
    module, page = importlib.import_module(name), article(site / "reference" / f"{name}.html")
    entries = {entry["id"]: entry.find_next_sibling("dd") for entry in page.select("dt.sig[id]")}
    for offered in module.__all__:
        if not inspect.ismodule(getattr(module, offered)):
            assert entries[f"{name}.{offered}"].text.strip(), offered
    assert not any("._" in entry for entry in entries)
    for signature in page.select("dt.sig"):
        assert not re.search(r"\b_[A-Za-z]|<", signature.text), signature.text
    assert not re.search(r"planarviz[\w.]*\._", page.text)


def test_a_result_shows_what_it_inherits_from_a_private_class(site):
    cut = article(site / "reference" / "planarviz.html").find(id="planarviz.Cut").parent
    assert all(word in cut.text for word in ("source_side", "found_by", "save(", "figure("))


def test_a_class_shows_only_the_fields_that_its_docstring_offers(site):
    mark = article(site / "reference" / "planarviz.draw.html").find(id="planarviz.draw.Mark")
    assert "Mark(role, shape, parts, text='')" in mark.text
    assert "grows" not in mark.parent.text


def test_all_the_courses_maths_is_drawn(site):
    pages = [article(site / f"{path.stem}.html") for path in ROOT.glob("notebooks/*.ipynb")]
    assert not any("$" in text.text for page in pages for text in page.select("p, li, td"))
    assert sum(len(page.select("svg.maths")) for page in pages) > 300


def test_the_pages_need_only_files_of_the_site(site):
    for path in site.rglob("*.html"):
        tags = r'<(?:img|script|link)\b[^>]*? (?:src|href)="([^"?#]+)'
        links = r'<a\b[^>]*? href="(?!https?:)([^"?#]+)'
        for address in {*re.findall(f"{tags}|{links}", path.read_text("utf-8"))}:
            assert (path.parent / "".join(address)).is_file(), (path.name, address)


@pytest.mark.browser
def test_the_course_works_with_no_kernel_and_no_network(site, offline):
    offline.goto((site / "index.html").as_uri())
    offline.locator(".sidebar-tree").get_by_role("link", name="7. Every case").click()
    player = offline.locator(".pv-player")
    player.get_by_role("button", name="Step forward").click()
    expect(player.get_by_role("status")).to_contain_text("each of the 5 faces")
    expect(offline).to_have_url((site / "07-lemma-3.html").as_uri() + "#step=1")
    expect(offline.get_by_text("This is a still picture")).to_have_count(1)
    offline.locator(".content-icon-container .theme-toggle").click()
    expect(player).to_contain_class("pv-dark")

    expect(offline.locator("svg.maths").first).to_be_visible()
    atlas, quiz = offline.locator(".pv-atlas"), offline.locator(".pv-quiz")
    for name in proof.LEAVES:
        atlas.get_by_role("button", name=f"Case {name}", exact=True).click()
        atlas.get_by_role("button", name="Step forward").click()
        expect(atlas).to_have_attribute("data-leaf", name)
        expect(atlas.locator(".pv-heading")).to_have_text("The crossing")
    expect(atlas).to_contain_text("needs a running notebook")
    quiz.get_by_role("button", name="Next").click()
    expect(quiz).to_have_attribute("data-serial", "1")


@pytest.mark.browser
def test_a_search_leads_to_the_reference(site, offline):
    offline.goto((site / "search.html").as_uri() + "?q=fr_dijkstra")
    offline.get_by_role("link", name="planarviz.parts.fr_dijkstra").click()
    expect(offline.locator("dt:target")).to_contain_text("fr_dijkstra(dense, source)")
