"""Widgets in real JupyterLab, when their kernel is busy, restarted, or shut down."""

import json

import nbformat
import pytest
from fitting import assert_fits
from jupyter_lab import command, run_all
from nbclient import NotebookClient
from nbformat.sign import NotebookNotary
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)

CELLS = (
    "import planarviz as pv\nG = pv.gallery.two_towns()\npv.explore(G, method='dijkstra')",
    "pv.course.pick_side(pv.parts.embed(G), 'abc')",
    "pv.explore(pv.gallery.old_town(), problem='cycle')  # long enough to have an opening",
    "pv.course.explore_fingers('looping finger')",
    "pv.course.lemma_3_atlas()",
    "pv.minimum_cut(G)",
)
KERNEL = "jupyterapp.shell.currentWidget.sessionContext"


def visible(page, selector):
    return page.locator(selector).filter(visible=True)


def saved(lab, page, name):
    visible(page, ".pv").first.press("Control+s")
    page.wait_for_function("!jupyterapp.shell.currentWidget.context.model.dirty")
    return nbformat.read(lab.folder / name, 4)


def assert_all_is_on_show(page):
    expect(visible(page, ".pv")).to_have_count(5)
    expect(visible(page, ".jp-RenderedImage img")).to_have_count(1)
    expect(page.get_by_text("model not found").filter(visible=True)).to_have_count(0)
    expect(page.get_by_text("still picture").filter(visible=True)).to_have_count(0)
    for widget in visible(page, ".pv").all():
        expect(widget.locator(".pv-on path[d]").first).to_be_attached()


def test_saving_shutting_down_and_reopening_twice(lab, page):
    lab.write(name := "tomorrow.ipynb", *CELLS)
    run_all(lab, page, name)
    assert_all_is_on_show(page)
    players, board = visible(page, ".pv-player"), visible(page, ".pv-board")
    players.first.get_by_role("button", name="Step forward").click()
    stand_in = page.locator('[data-widget="board"]')
    before = stand_in.get_attribute("data-packed")
    board.get_by_role("button", name="Swap sides").click()
    expect(board.get_by_role("status")).to_contain_text("weigh 10")
    expect(stand_in).not_to_have_attribute("data-packed", before)
    expect(page.locator('[data-widget="player"]').first).to_have_attribute("data-start", "1")
    left_as = board.get_by_role("status").inner_text()
    notebook = saved(lab, page, name)
    assert "widgets" not in notebook.metadata

    page.evaluate(f"{KERNEL}.shutdown()")
    expect(board).to_contain_text("kernel is gone")
    board.get_by_role("button", name="Clear").click()
    expect(board.get_by_role("alert")).to_contain_text("Run this cell again")
    players.last.get_by_role("button", name="Step forward").click()
    expect(players.last).to_have_attribute("data-step", "1")

    for _ in range(2):
        lab.open(page, name)  # with a new kernel, which knows none of the widgets
        assert_all_is_on_show(page)
        expect(players.first).to_have_attribute("data-step", "1")
        players.first.get_by_role("button", name="Last step").click()
        expect(players.first.get_by_role("status")).to_contain_text("weighs 5")
        players.last.get_by_role("button", name="Last step").click()
        expect(players.last.locator(".pv-best")).to_contain_text("Shortest cycle")
        assert_fits(players.last)
        visible(page, ".pv-atlas").get_by_role("button", name="Step forward").click()
        expect(visible(page, ".pv-heading")).to_have_text("The crossing")
        expect(board.get_by_role("status")).to_have_text(left_as)
        board.get_by_role("button", name="Clear").click()
        expect(board.get_by_role("alert")).to_contain_text("Run this cell again")
        command(page, "notebook:insert-cell-below")
        outputs = [cell.outputs for cell in saved(lab, page, name).cells if cell.source]
        assert outputs == [cell.outputs for cell in notebook.cells]

    command(page, "notebook:run-all-cells")
    expect(board).not_to_contain_text("saved copy")
    assert_all_is_on_show(page)
    page.evaluate(f"{KERNEL}.restartKernel()")
    expect(visible(page, ".pv-explorer")).to_contain_text("kernel is gone")

    # From someone else, it is not trusted, and runs no script.
    notebook.metadata.title = "changed since it was signed"
    for cell in notebook.cells:
        cell.metadata.pop("trusted", None)
    (lab.folder / "foreign.ipynb").write_text(json.dumps(notebook))
    lab.open(page, "foreign.ipynb")
    expect(visible(page, ".jp-RenderedImage img")).to_have_count(6)
    expect(page.get_by_text("trust the notebook").filter(visible=True)).to_have_count(5)


def test_fresh_copies_of_the_course_are_trusted(lab):
    notary = NotebookNotary(data_dir=str(lab.folder.parent / "data"))
    copies = [nbformat.read(path, 4) for path in lab.folder.glob("[01]*.ipynb")]
    assert len(copies) > 10 and all(map(notary.check_signature, copies))


def test_a_busy_kernel_and_a_run_that_is_still_being_drawn(lab, page):
    lab.write(
        "waiting.ipynb",
        "import pathlib, time, ipywidgets, planarviz as pv\nG = pv.gallery.old_town()\n"
        "pv.course.pick_side(pv.parts.embed(G), 'a')",
        "ipywidgets.VBox([pv.explore(G, problem='cycle')])",
        "player = pv.explore(G, problem='cycle')\nwhole = player._whole\n"
        "def slowly():\n"
        "    while not pathlib.Path('go').exists(): time.sleep(0.05)\n"
        "    return whole()\n"
        "player._whole = slowly\nplayer",
    )
    lab.open(page, "waiting.ipynb")
    page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells')")
    players, board = visible(page, ".pv-player"), page.locator(".pv-board")
    expect(players).to_have_count(2)
    expect(players.last.get_by_role("alert")).to_contain_text("being drawn")
    expect(players.last.get_by_role("status")).to_contain_text("20 vertices and 35 arcs")
    first_step = players.last.locator(".pv-on text").all_text_contents()
    board.get_by_role("button", name="Clear").click()
    expect(board.get_by_role("alert")).to_contain_text("The kernel is busy")

    (lab.folder / "go").touch()
    expect(board.get_by_role("alert")).to_be_empty()
    expect(page.get_by_text("being drawn")).to_have_count(0)
    expect(players).to_have_count(2)
    assert players.last.locator(".pv-on text").all_text_contents() == first_step
    for player in players.all():
        player.get_by_role("button", name="Last step").click()
        expect(player.locator(".pv-best")).to_contain_text("Shortest cycle")


def test_a_display_can_be_replaced_and_a_drawing_interrupted():
    cells = (
        "import ipywidgets, planarviz as pv\nG = pv.gallery.old_town()\n"
        "handle = display(pv.explore(G, method='dijkstra'), display_id=True)",
        "handle.update(pv.course.lemma_3_quiz())",
        "box = ipywidgets.Output()\nbox.append_display_data(pv.course.lemma_3_quiz())\n"
        "print(box.outputs[0]['data']['text/plain'])",
        "player, tries = pv.explore(G, problem='cycle'), []\n"
        "def interrupted():\n    tries.append(1)\n    raise KeyboardInterrupt\n"
        "player._whole = interrupted\nplayer",
        "print(len(tries))",
    )
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells)))
    NotebookClient(notebook, allow_errors=True).execute()
    first, second, boxed, stopped, tries = (cell.outputs for cell in notebook.cells)
    assert [each.data["text/plain"] for each in first] == [boxed[0].text.strip()]
    assert "Quiz" in boxed[0].text and len(boxed) == 1 and not second
    assert stopped[0].data == {"text/plain": "The drawing of this run was stopped."}
    assert tries[0].text == "1\n"
