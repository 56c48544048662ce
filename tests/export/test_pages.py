"""Exported pages and the static site, opened from files with the network blocked."""

import runpy
import subprocess
import sys
from pathlib import Path

import nbformat
import networkx as nx
import pytest
from playwright.sync_api import expect

import planarviz as pv
from planarviz import proof

ROOT = Path(__file__).parent.parent.parent


@pytest.fixture
def offline(page):
    requests = []
    page.context.set_offline(True)
    page.on("request", lambda request: requests.append(request.url))
    yield page
    assert all(url.startswith(("file:", "data:")) for url in requests)


@pytest.mark.browser
def test_the_page_steps_and_its_link_holds_the_step(offline, record, tmp_path):
    names = {"a": "</script>", "b": "<b>", "c": "$x_{"}
    pv.export(
        record(pv.minimum_cut, nx.relabel_nodes(pv.gallery.two_towns(), names)),
        tmp_path / "run.html",
    )
    url, player = (tmp_path / "run.html").as_uri(), offline.locator(".pv-player")
    offline.goto(f"{url}#step=4")
    expect(player).to_have_attribute("data-step", "4")
    player.get_by_role("button", name="Step forward").click()
    expect(offline).to_have_url(f"{url}#step=5")
    offline.reload()
    expect(player).to_have_attribute("data-step", "5")
    offline.goto(f"{url}#step=9999")
    expect(player.get_by_role("status")).to_contain_text("5")
    assert set(player.locator("svg text").all_text_contents()) >= set(names.values())
    assert offline.locator("b").count() == 0


def test_three_hundred_steps_take_under_two_megabytes(record, tmp_path):
    trace = record(pv.minimum_cut, pv.gallery.delaunay(200))
    pv.export(trace, tmp_path / "run.html")
    assert len(trace) >= 300 and (tmp_path / "run.html").stat().st_size < 2_000_000


def test_all_the_courses_maths_can_be_drawn():
    prose = runpy.run_path(ROOT / "scripts" / "website" / "prose.py")["prose"]
    cells = [
        cell for path in ROOT.glob("notebooks/*.ipynb") for cell in nbformat.read(path, 4).cells
    ]
    pages = [prose(cell.source) for cell in cells if cell.cell_type == "markdown"]
    assert not any("$" in page or ".ipynb" in page for page in pages)
    assert sum(page.count('class="maths"') for page in pages) > 300


@pytest.mark.browser
def test_the_site(offline, tmp_path):
    notebooks = [next(ROOT.glob(f"notebooks/{number}-*.ipynb")) for number in ("01", "07")]
    subprocess.run([sys.executable, ROOT / "scripts" / "website", tmp_path, *notebooks], check=True)
    offline.goto((tmp_path / "index.html").as_uri())
    offline.get_by_role("link", name="1. Cuts and cycles").click()
    player = offline.locator(".pv-player")
    player.get_by_role("button", name="Step forward").click()
    expect(player.get_by_role("status")).to_contain_text("each of the 5 faces")
    expect(offline.get_by_text("This is a still picture")).to_have_count(1)

    offline.get_by_role("link", name="7. Every case").click()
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
