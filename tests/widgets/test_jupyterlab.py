"""The course and its widgets, in real JupyterLab."""

import urllib.error
import urllib.request
from importlib import import_module
from pathlib import Path

import pytest
from fitting import BLURRED, assert_fits, run_lesson
from jupyter_lab import command, errors_of, run_all
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)
LESSONS = sorted(
    path.stem.removeprefix("lesson_") for path in Path(__file__).parents[1].glob("lessons/lesson_*")
)


@pytest.fixture
def page(lab, browser):
    """One page for all these tests. Any uncaught error fails the test."""
    if lab.kept_page is None:
        lab.kept_page = browser.new_page()
        lab.kept_page.set_default_timeout(90_000)
    page, errors = lab.kept_page, errors_of(lab.kept_page)
    page.set_viewport_size({"width": 1300, "height": 1100})
    yield page
    assert not errors


def test_the_server_wants_its_token(lab):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    assert direct.open(f"{lab.url}api/contents?token={lab.token}").status == 200
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(f"{lab.url}api/contents")


@pytest.mark.parametrize("number", LESSONS)
def test_lesson(lab, page, number):
    (notebook,) = lab.folder.glob(f"{number}-*.ipynb")
    run_lesson(lab, page, notebook.name)
    import_module(f"lessons.lesson_{number}").use(page)


def test_several_players_themes_and_running_again(lab, page):
    lab.write(
        "players.ipynb",
        "import planarviz as pv\npv.explore(pv.gallery.old_town())",
        "second = pv.explore(pv.gallery.two_towns())\nsecond",
        "print('step', second.step)",
    )
    run_all(lab, page, "players.ipynb")
    players = page.locator(".pv-player")
    expect(players).to_have_count(2)
    players.nth(1).locator(".pv-caption").click()
    for key in ("ArrowRight", "ArrowRight", "d", "d", "ArrowRight", "ArrowLeft"):  # dd deletes
        page.keyboard.press(key)
    assert [player.get_attribute("data-step") for player in players.all()] == ["0", "2"]
    assert page.locator(".pv [id]").count() == 0

    def paper():
        return players.first.evaluate("(root) => getComputedStyle(root).backgroundColor")

    assert paper() == "rgb(255, 255, 255)"
    command(page, "apputils:change-theme", {"theme": "JupyterLab Dark"})
    expect(page.locator(".pv-dark")).to_have_count(2)
    assert paper() == "rgb(22, 24, 28)"

    caption = players.first.get_by_role("status")
    for size in ("18.36px", "15.12px"):
        command(page, "application:toggle-presentation-mode")
        expect(caption).to_have_css("font-size", size)
        assert_fits(players.first)

    page.locator(".jp-Cell .cm-content").nth(2).click()
    command(page, "notebook:run-cell")
    expect(page.locator(".jp-OutputArea").last).to_contain_text("step 2")

    players.first.get_by_role("button", name="Play").click()
    old = players.first.element_handle()
    command(page, "notebook:run-all-cells")
    expect(players).to_have_count(2)
    assert not old.evaluate("(root) => root.isConnected")
    assert old.query_selector("[aria-label^='Pause']") is None
    players.first.get_by_role("button", name="Step forward").click()
    expect(players.first).to_have_attribute("data-step", "1")


def test_a_prediction_blurs_what_follows_until_it_is_answered(lab, page):
    lab.write(
        "predict.ipynb",
        "from planarviz import course\nfrom planarviz.course._material import *\n"
        "PREDICTIONS['trial'] = lambda: Prediction('Which?', 'b', 'Because.', ('a', 'b'))\n"
        "course.predict('trial', hides=2)",
        *(f"# {word}" for word in ("first", "second", "third")),
    )
    run_all(lab, page, "predict.ipynb")
    question = page.locator(".pv-question")
    for _ in range(2):  # Running the cell again asks again.
        expect(question).to_contain_text("blurred until you answer")
        assert [text.split()[-1] for text in page.evaluate(BLURRED)] == ["first", "second"]
        question.get_by_role("button", name="b", exact=True).click()
        expect(question).to_contain_text("✓ Right. Because.")
        assert not page.evaluate(BLURRED)
        command(page, "notebook:run-all-cells")
    expect(question).to_contain_text("blurred until you answer")
    command(page, "notebook:clear-all-cell-outputs")
    page.wait_for_function(f"() => !({BLURRED})().length")


TOO_LATE = """() => {
  const timeout = AbortSignal.timeout;
  window.lateWidgets = 0;
  window.bePatient = () => AbortSignal.timeout = timeout;
  AbortSignal.timeout = () => ({ addEventListener: (_, giveUp) => giveUp(lateWidgets++) });
}"""


def test_widgets_hear_their_kernel_even_if_anywidget_has_given_up_on_them(lab, page):
    lab.write(
        "slow.ipynb",
        "import planarviz as pv\nG = pv.gallery.two_towns()\n"
        "pv.course.pick_side(pv.parts.embed(G), 'abc')",
        "player = pv.explore(G)\ndisplay(player)\nplayer.step = 3",
    )
    lab.open(page, "slow.ipynb")
    page.evaluate(TOO_LATE)
    try:
        command(page, "notebook:run-all-cells")
        board = page.locator(".pv-board")
        board.get_by_role("button", name="Swap sides").click()
        expect(board.get_by_role("status")).to_contain_text("weigh 10")
        expect(page.locator(".pv-player")).to_have_attribute("data-step", "3")
        assert page.evaluate("lateWidgets") == 2
    finally:
        page.evaluate("void bePatient()")


def test_the_cut_of_rome_plays_on_its_street_map(lab, page, shared_data):
    lab.write(
        "rome.ipynb",
        "import networkx as nx, planarviz as pv\n"
        f"G = pv.read({str(shared_data / 'osmnxr_rome.graphml')!r}, weight='length')\n"
        "pv.explore(G.subgraph(max(nx.strongly_connected_components(G), key=len)))",
    )
    run_all(lab, page, "rome.ipynb")
    page.get_by_role("button", name="Last step").click()
    expect(page.locator(".pv-best")).to_have_text("Minimum cut: 0.8955116954")
    expect(page.locator(".pv-player")).to_contain_text("OpenStreetMap")
    expect(page.locator(".pv-player")).not_to_contain_text("drawn afresh")
