"""The course and its widgets, in real JupyterLab."""

import urllib.error
import urllib.request

import pytest
from fitting import assert_fits, run_lesson
from jupyter_lab import command, run_all
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)


@pytest.fixture
def page(lab, browser):
    """One page for all these tests. Any uncaught error fails the test."""
    if lab.kept_page is None:
        lab.kept_page = browser.new_page()
        lab.kept_page.set_default_timeout(90_000)
    page, errors = lab.kept_page, []
    page.set_viewport_size({"width": 1300, "height": 1100})
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    assert not errors


def point_of(widget, role, number, shape):
    """The middle of one of the shapes that have a role, on the screen.

    It is found and measured in one go, since an answer from the kernel replaces the picture.
    """
    selector = f'.pv-on[data-role="{role}"][data-shape="{shape}"] path'
    widget.locator(selector).first.wait_for(state="attached")
    return widget.evaluate(
        """(root, [selector, number]) => {
          const path = root.querySelector(selector);
          const xy = path.getAttribute("d").split("M")[number + 1].split(" ").map(Number);
          const mean = (k) => xy.reduce((s, v, i) => s + (i % 2 === k) * v, 0) / (xy.length / 2);
          const { x, y } = new DOMPoint(mean(0), mean(1)).matrixTransform(path.getScreenCTM());
          return [x, y];
        }""",
        [selector, number],
    )


def click_mark(page, widget, role, number, shape="dots"):
    widget.scroll_into_view_if_needed()
    page.mouse.click(*point_of(widget, role, number, shape))


def test_the_server_wants_its_token(lab):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    assert direct.open(f"{lab.url}api/contents?token={lab.token}").status == 200
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(f"{lab.url}api/contents")


def test_notebook_0(lab, page):
    run_lesson(lab, page, "00-start-here.ipynb")
    board = page.locator(".pv-board")
    board.get_by_role("button", name="Swap sides").click()
    expect(board.get_by_role("status")).to_contain_text("weigh 10")


def test_notebook_9(lab, page):
    run_lesson(lab, page, "09-surfaces.ipynb")
    torus, sides = (page.locator(".pv-board").nth(i) for i in (1, 4))
    click_mark(page, torus, "vertex", 35)
    expect(torus.get_by_role("status")).to_contain_text("2 loops from vertex 35")
    opening = page.locator(".pv-motion").first
    opening.press("End")
    expect(opening.locator(".pv-label", has_text="L₁").locator("visible=true")).to_have_count(2)

    expect(sides.get_by_role("status")).to_contain_text("it is no cut")
    click_mark(page, sides, "vertex", 3)
    expect(sides.get_by_role("status")).to_contain_text("the 1 vertex")

    player = page.locator(".pv-player")
    expect(player.get_by_role("status")).to_contain_text("one MSSP")
    player.get_by_role("button", name="Step back").click()
    expect(player.get_by_role("status")).to_contain_text("genus 1")


def test_notebook_1(lab, page):
    run_lesson(lab, page, "01-cuts-and-cycles.ipynb")
    board = page.locator(".pv-board")
    click_mark(page, board, "disc", 2)
    expect(board.get_by_role("status")).to_contain_text("weigh 5")
    board.get_by_role("button", name="Swap sides").click()
    expect(board.get_by_role("status")).to_contain_text("weigh 10")

    player = page.locator(".pv-player")
    caption, pictures = player.get_by_role("status"), player.locator(".pv-stages")
    expect(caption).to_contain_text("6 vertices and 10 arcs")
    start = pictures.screenshot()
    player.get_by_role("button", name="Step forward").click()
    expect(caption).to_contain_text("each of the 5 faces")
    page.keyboard.press("End")
    expect(caption).to_contain_text("weighs 5")
    assert pictures.screenshot() != start
    page.keyboard.press("Home")
    expect(caption).to_contain_text("6 vertices and 10 arcs")


def test_notebook_2(lab, page):
    run_lesson(lab, page, "02-separators.ipynb")
    separators, lemma = page.locator(".pv-board").nth(0), page.locator(".pv-board").nth(1)
    caption = separators.get_by_role("status")
    expect(caption).to_contain_text("not balanced")
    separators.get_by_role("button", name="Balance").click()
    expect(caption).to_contain_text("That is balanced")
    for edge, says in [("a → b", "in the tree"), ("e → i", "16 of the 17")]:
        separators.get_by_role("combobox").select_option(label=edge)
        separators.get_by_role("button", name="Pick").click()
        expect(caption).to_contain_text(says)
    click_mark(page, separators, "disc", 7)
    expect(caption).to_contain_text("from h")

    click_mark(page, lemma, "disc", 4)
    expect(lemma.get_by_role("status")).to_contain_text("starts at e")
    click_mark(page, lemma, "disc", 19)
    expect(lemma.get_by_role("status")).to_contain_text("one stretch: j → q → z")


def test_notebook_3(lab, page):
    run_lesson(lab, page, "03-incisions.ipynb")
    faces, incision = page.locator(".pv-board").nth(0), page.locator(".pv-board").nth(1)
    expect(faces.get_by_role("status")).to_contain_text("crossing number is 1")
    click_mark(page, faces, "dual-vertex", 0)
    expect(faces.get_by_role("status")).to_contain_text("crossing number is 0")

    incision.get_by_role("button", name="Open or close").click()
    expect(incision.get_by_role("status")).to_contain_text("has a copy")
    expect(incision.locator(".pv-waiting")).to_have_count(0)
    click_mark(page, incision, "path-vertex", 2)
    expect(incision.get_by_role("status")).to_contain_text("from p₁⁰ to p₁¹, has length 22")
    incision.get_by_role("button", name="Other direction").click()
    expect(incision.get_by_role("status")).to_contain_text("∞")
    reif, cfn = (page.locator(".pv-player").nth(i) for i in range(2))
    expect(reif.get_by_role("status")).to_contain_text("cut along P")
    cfn.get_by_role("button", name="Step out").click()
    expect(cfn.get_by_role("status")).to_contain_text("swap the source and the sink")


def test_notebook_4(lab, page):
    run_lesson(lab, page, "04-pieces.ipynb")
    pieces, pivots, entries, pairs, reading = (page.locator(".pv-board").nth(i) for i in range(5))

    expect(pieces.get_by_role("status")).to_contain_text("With r = 40")
    pieces.get_by_role("slider").focus()
    for key in ("Home", "ArrowRight", "ArrowRight", "End"):  # faster than the kernel can answer
        page.keyboard.press(key)
    expect(pieces.get_by_role("status")).to_contain_text("With r = 256 there is 1 piece and 0")
    page.keyboard.press("ArrowLeft")
    expect(pieces.get_by_role("status")).to_contain_text("there are")
    click_mark(page, pieces, "piece-1", 3, shape="lines")
    expect(pieces.get_by_role("status")).not_to_contain_text("Piece 0")

    pivots.get_by_role("button", name="Next").click()
    expect(pivots.get_by_role("status")).to_contain_text("The source moves on")
    pivots.get_by_role("button", name="Next").click()
    expect(pivots.locator(".pv-slider")).to_contain_text("2 of")
    expect(pivots.locator('.pv-on[data-role="leaving"]').first).to_be_attached()
    pivots.get_by_role("button", name="Back").click()
    expect(pivots.locator(".pv-slider")).to_contain_text("1 of")

    def cell(board, row, column):
        board.scroll_into_view_if_needed()
        return point_of(board, "cell", 13 * row + column - (column > row), "areas")

    page.mouse.move(*cell(entries, 5, 2))
    expect(entries.get_by_role("status")).to_contain_text("from 5 to 2")
    for row, column in [(2, 8), (4, 11)]:
        page.mouse.click(*cell(pairs, row, column))
        expect(pairs.get_by_role("status")).to_contain_text(f"{row} → {column}")
    expect(pairs.get_by_role("status")).to_contain_text("come 2, 4, 8 and 11")

    before = reading.get_by_role("status").inner_text()
    click_mark(page, reading, "boundary", 30)
    expect(reading.get_by_role("status")).not_to_have_text(before)
    expect(reading.get_by_role("status")).to_contain_text("of the entries")

    player = page.locator(".pv-player")
    for says in ("cut along P", "pivots of MSSP", "Coarse step", "FR-Dijkstra reads"):
        player.get_by_role("button", name="Step forward").click()
        expect(player.get_by_role("status")).to_contain_text(says)


def test_notebook_6(lab, page):
    run_lesson(lab, page, "06-homology-cover.ipynb")
    laps = page.locator(".pv-motion").nth(3)
    laps.get_by_role("button", name="Two laps").click()
    laps.get_by_role("button", name="End", exact=True).click()
    expect(laps.get_by_role("status")).to_contain_text("cannot tell floor 2")

    lift, labels = (page.locator(".pv-board").nth(i) for i in range(2))
    expect(lift.get_by_role("status")).to_contain_text("ends in copy 10")
    click_mark(page, lift, "copy-vertex", 7 * 3 + 5)  # (3, 5), where the walk began
    expect(lift.get_by_role("status")).to_contain_text("ends in copy 10. It is closed")
    lift.get_by_role("button", name="Clear").click()
    expect(lift.get_by_role("status")).to_contain_text("ends in copy 00")

    expect(labels.get_by_role("status")).to_contain_text("takes this one, 01")
    labels.get_by_role("slider").fill("0")
    expect(labels.get_by_role("status")).to_contain_text("This one, 00, goes round h₂")
    labels.get_by_role("button", name="Reroute").click()
    expect(labels.get_by_role("status")).to_contain_text("takes this one, 00")


def test_notebook_8(lab, page):
    run_lesson(lab, page, "08-whole-algorithm.ipynb")
    player, wrong = page.locator(".pv-player").all()
    expect(wrong.get_by_role("status")).to_contain_text("goes wrong")
    player.scroll_into_view_if_needed()
    expect(player.get_by_role("status")).to_contain_text("is foreign to Q₂")
    player.get_by_role("button", name="next finger").click()
    expect(player.get_by_role("status")).to_contain_text("a finger of")
    page.keyboard.press("ArrowLeft")
    expect(player.get_by_role("img", name="The cover of the piece")).to_be_visible()
    page.keyboard.press("ArrowLeft")
    cycle = '.pv-on[data-role="candidate"][data-shape="lines"][data-view="{}"]'
    for view, other in (("beneath", "dense"), ("dense", "beneath")):
        player.get_by_label("What to show").select_option(view)
        expect(player.locator(cycle.format(view))).to_be_visible()
        expect(player.locator(cycle.format(other))).to_be_hidden()
    player.get_by_role("button", name="Last step").click()
    expect(player.locator(".pv-best")).to_contain_text("Shortest cycle")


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
