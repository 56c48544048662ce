"""Exported pages, opened from files with the network blocked."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import planarviz as pv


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
