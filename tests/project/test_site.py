"""`make site`, built once with warnings as errors. It is a draft, which has fewer states.

This is also the one place where the tests run the whole course.
"""

import ast
import functools
import importlib
import inspect
import io
import re
import runpy
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from bs4 import BeautifulSoup
from fitting import answer_questions
from PIL import Image
from playwright.sync_api import expect
from recorded_pages import click_target, recording_in, state_of

from planarviz import course, proof

ROOT = Path(__file__).parent.parent.parent
PACKAGES = ("trace", "parts", "proof", "gallery", "figures", "course", "draw")
PUBLIC_MODULES = ["planarviz", *(f"planarviz.{name}" for name in PACKAGES)]
NOTEBOOKS = sorted(ROOT.glob("notebooks/*.ipynb"))
expect.set_options(timeout=30_000)
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    build = [sys.executable, ROOT / "scripts" / "website", folder]
    subprocess.run([*build, "--draft", "--jobs", "2", "--keep", folder / "run"], check=True)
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
    pages = [article(site / f"{path.stem}.html") for path in NOTEBOOKS]
    assert not any("$" in text.text for page in pages for text in page.select("p, li, td"))
    assert sum(len(page.select("svg.maths")) for page in pages) > 300


def test_the_pages_need_only_files_of_the_site(site):
    for path in site.rglob("*.html"):
        tags = r'<(?:img|script|link)\b[^>]*? (?:src|href)="([^"?#]+)'
        links = r'<a\b[^>]*? href="(?!https?:)([^"?#]+)'
        for address in {*re.findall(f"{tags}|{links}", path.read_text("utf-8"))}:
            assert (path.parent / "".join(address)).is_file(), (path.name, address)


def outputs(path):
    return [output for cell in nbformat.read(path, 4).cells for output in cell.get("outputs", ())]


def words(path):
    return [output.get("text") or output.data["text/plain"] for output in outputs(path)]


@each_notebook
def test_a_notebook_runs_and_says_what_is_stored(site, path):
    assert words(site / "run" / path.name) == words(path), "run `make notebooks`"


def test_no_page_says_to_run_its_cells(site):
    """The manual may say so of a notebook. A chapter must not mention a kernel's absence either."""
    run = r"\b(re)?run (▸|all cells|(the|this|that|each|every|these|its|a) (\w+ )?cells?)"
    frozen = "shift.enter|three dots|pip install path|needs a running|still picture|are stills"
    chapters = {f"{path.stem}.html" for path in NOTEBOOKS}
    assert re.search(run, NOTEBOOKS[0].read_text("utf-8"), re.IGNORECASE)
    for path in {*site.rglob("*.html")} - {site / "search.html", site / "genindex.html"}:
        if path.name in chapters:
            assert not re.search(f"{run}|{frozen}", article(path).text, re.IGNORECASE), path.name
        for words in article(path).find_all(string=re.compile(run, re.IGNORECASE)):
            section = words.find_parent("section").text
            assert re.search("notebook|kernel|Jupyter|chapter", section), (path.name, words)


def test_no_page_shows_a_call_of_the_checker(site):
    for path in NOTEBOOKS:
        assert not re.search(r"course\.(check|predict)\(", article(site / f"{path.stem}.html").text)


def test_every_reworded_sentence_is_still_in_the_course():
    rewordings = runpy.run_path(ROOT / "scripts" / "website" / "rewording.py")["REWORDINGS"]
    cells = [cell.source for path in NOTEBOOKS for cell in nbformat.read(path, 4).cells]
    assert not [old for old in rewordings if not any(old in cell for cell in cells)]


def test_every_widget_of_the_course_is_live(site):
    kinds = [
        slot["data-widget"]
        for path in NOTEBOOKS
        for slot in article(site / f"{path.stem}.html").select("[data-widget]")
    ]
    editors = {"explorer", "atlas", "quiz", "workbench"}
    assert set(kinds) == {"player", "motion", "board", "question", *editors}
    assert len(kinds) >= 31
    assert not any("jupyter.widget" in path.read_text("utf-8") for path in site.glob("run/*"))


def shows(widget, state):
    caption = state.get("caption") or state.get("summary") or state["answer"]
    if state.get("forbidden"):  # a refused pull shows only why
        caption = state["reason"]
    expect(widget.locator(".pv-caption")).to_contain_text(caption)


def drive_board(widget, recording):
    """Take one recorded step from the first state, with the mouse if it is a pick."""
    first = state_of(recording, 0)
    steps = {**recording["jumps"], **recording["moves"][0]}
    steps = [(recording["messages"][int(n)], state_of(recording, to)) for n, to in steps.items()]
    message, after = max(steps, key=lambda step: step[1]["caption"] != first["caption"])
    shows(widget, first)
    if "pick" in message and "viewport" in first["stages"][0]:  # the target may be out of sight
        widget.get_by_role("combobox").select_option(str(message["pick"]))
        widget.get_by_role("button", name="Pick").click()
    elif "pick" in message:
        click_target(widget, first, message["pick"])
    elif "slide" in message:
        widget.get_by_role("slider").fill(str(message["slide"]))
    else:
        widget.get_by_role("button", name=message["action"], exact=True).click()
    expect(widget).not_to_have_attribute("data-serial", "0")
    shows(widget, after)


def drive_tour(widget, recording):
    for number, (state, says) in enumerate(recording["tour"]):
        widget.get_by_role("button", name=f"{'Forward' if number else 'Back'} in the tour").click()
        expect(widget.locator(".pv-says")).to_contain_text(says)
        shows(widget, state_of(recording, state))


def drive_explorer(widget):
    """From the blank scene, the page offers a tour of pulls in place of the other incisions."""
    has_incisions = "with every incision" in widget.text_content()
    for name in proof.PRESETS[::5]:
        widget.get_by_label("Presets").select_option(name)
        length = proof.preset(name).configuration.C_i.length
        expect(widget.locator(".pv-caption")).to_contain_text(f"Cᵢ has length {length},")
        if not has_incisions:
            expect(widget).to_contain_text("follow the tour, and look at every preset")
            continue
        for text, incision in (("Explicit", "explicit"), ("Implicit, no cover", "implicit")):
            widget.get_by_role("button", name=text, exact=True).click()
            length = proof.preset(name).incised(incision).configuration.C_i.length
            expect(widget.locator(".pv-caption")).to_contain_text(f"Cᵢ has length {length},")


def drive_atlas(widget):
    for name in proof.LEAVES:
        widget.get_by_role("button", name=f"Case {name}", exact=True).click()
        expect(widget).to_have_attribute("data-leaf", name)
    widget.get_by_role("button", name="Step forward").click()
    expect(widget.locator(".pv-heading")).to_have_text("The crossing")


def drive_quiz(widget, recording):
    widget.get_by_role("button", name="Next").click()
    leaf = state_of(recording, 1)["page"]["name"]
    widget.get_by_role("button", name=f"Case {leaf}", exact=True).click()
    expect(widget.locator(".pv-caption")).to_contain_text("✓")


def drive_player(widget):
    caption = widget.locator(".pv-caption")
    before = caption.text_content()
    widget.get_by_role("button", name="Step forward").click()
    expect(caption).not_to_have_text(before)


def drive(slot):
    kind, recording = slot.get_attribute("data-widget"), recording_in(slot)
    widget = slot.locator(".pv")
    widget.scroll_into_view_if_needed()
    if kind == "player":
        drive_player(widget)
        return
    if kind == "motion":
        widget.press("End")
        expect(widget.locator("[data-drawn]").first).not_to_have_attribute("data-drawn", "0,0,0")
        return
    if kind == "board" and len(recording["states"]) == 1:  # it only turns
        widget.press("ArrowRight")
        expect(widget.locator(".pv-turning")).to_have_attribute("data-drawn", "0,10,0")
        return
    if kind == "board" and (recording["jumps"] or recording["moves"][0]):
        drive_board(widget, recording)
    else:
        assert recording["tour"] or kind in ("atlas", "quiz")
    drive_tour(widget, recording)
    if kind == "explorer":
        drive_explorer(widget)
    elif kind == "atlas":
        drive_atlas(widget)
    elif kind == "quiz":
        drive_quiz(widget, recording)
    elif kind == "workbench":
        widget.get_by_role("button", name="Watch the run").click()
        drive_player(widget.locator(".pv-player"))


# What is typed, and what it stands for. The solutions and their neighbours are tried as well.
TYPED = {
    "0.1": {" 10.0 ": 10, "0": 0, "99999": 99999},
    "1.1": {"fd": "df", "D, F": "df", "a b c": "abc", "a": "a", "d q": "dq"},
    "2.1": {"y–n": "yn", "hg": "hg", "a b": "ab", "a z": "az"},
    "2.2": {"g -> f": "gf", "f → g": "fg", "d x": "dx"},
    "2.3": {"0": 0, "20": 20, "21": 21, "500": 500},
    "4.3": {"399": 399, "5000": 5000},
    "5.1": {"i8h8 I7 h7": ["h7", "i7", "h8", "i8"]},
    "5.2": {"0": 0, "500": 500},
    "7.1": {"“3B”": "3b", "5b-i": "5b-i", "7z": "7z"},
    "8.1": {"1000": 1000},
    "9.2": {"9-8, 0-1, 5-4": [(9, 8), (0, 1), (5, 4)], "0 4 0 4 0 1": [(0, 4), (0, 4), (0, 1)]},
    "11.2": {"11": "11", "01": "01", "1": "1"},
}
WITHOUT_A_FIELD = ("3.1", "4.1", "6.2", "7.2")


def compare_verdicts(form, name, solution):
    """`solution` is as the notebook writes it."""
    check = """(form, text) => {
        form.querySelector("input").value = text;
        form.querySelector("button").click();
        return form.querySelector("output").textContent;
    }"""
    right = ast.literal_eval(solution)
    answers = {solution: right, **TYPED.get(name, {})}
    if isinstance(right, int):
        answers |= {str(near): near for near in (right - 1, right + 1)}
    for typed, answer in answers.items():
        assert form.evaluate(check, typed) == repr(course.check(name, answer)), (name, typed)
    assert form.evaluate(check, "<b>?").startswith("This page can check")


@pytest.mark.browser
@each_notebook
def test_each_widget_and_exercise_works_with_no_kernel_and_no_network(site, offline, path):
    complaints = []
    offline.on("console", lambda message: message.type == "error" and complaints.append(message))
    offline.emulate_media(reduced_motion="reduce")  # which spares the processor
    offline.goto((site / f"{path.stem}.html").as_uri())
    slots = offline.locator("[data-widget]").all()
    assert slots
    offline.locator("[data-widget] .pv").nth(len(slots) - 1).wait_for()
    answer_questions(offline)
    kinds = [slot.get_attribute("data-widget") for slot in slots]
    for number, (slot, kind) in enumerate(zip(slots, kinds, strict=True)):
        # A player holds the same steps as in a notebook, so one is enough for a page.
        if kind != "question" and not (kind == "player" and kind in kinds[:number]):
            drive(slot)

    text = "\n".join(cell.source for cell in nbformat.read(path, 4).cells)
    solutions = dict(re.findall(r'`course\.check\("([\d.]+)", (.*?)\)`', text))
    names = [name for name in solutions if name not in WITHOUT_A_FIELD]
    assert solutions and offline.locator("form.exercise").count() == len(names)
    for name in names:
        compare_verdicts(offline.locator(f'[data-exercise="{name}"]'), name, solutions[name])
    assert not complaints  # such as those of the Content-Security-Policy


@pytest.mark.browser
def test_a_player_keeps_its_step_in_the_link_and_follows_the_theme(site, offline):
    offline.goto((site / "index.html").as_uri())
    offline.locator(".sidebar-tree").get_by_role("link", name="1. Cuts and cycles").click()
    player = offline.locator(".pv-player").first
    player.get_by_role("button", name="Step forward").click()
    second = list(course.story("one search").story.values())[1]
    expect(player.get_by_role("status")).to_have_text(second)
    expect(offline).to_have_url(re.compile(r"01-cuts-and-cycles\.html#step=[1-9]"))
    offline.locator(".content-icon-container .theme-toggle").click()
    expect(player).to_contain_class("pv-dark")
    still = Image.open(io.BytesIO(offline.locator(".cell_output img").first.screenshot()))
    assert still.convert("L").getpixel((3, 3)) < 40  # its paper
    expect(offline.locator("svg.maths").first).to_be_visible()


@pytest.mark.browser
def test_a_search_leads_to_the_reference(site, offline):
    offline.goto((site / "search.html").as_uri() + "?q=fr_dijkstra")
    offline.get_by_role("link", name="planarviz.parts.fr_dijkstra").click()
    offline.locator("dt:target").wait_for()  # The page is long, and `expect` waits only briefly.
    expect(offline.locator("dt:target")).to_contain_text("fr_dijkstra(dense, source)")
