"""A player and a board in Notebook 7, and in Firefox. Other tests use the lab in Chromium."""

import os
import shutil
import socket

import pytest
from jupyter_lab import KERNEL_IS_IDLE, command
from marionette_driver import By, Wait
from marionette_driver.errors import NoSuchElementException
from marionette_driver.marionette import Marionette
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)

CELLS = (
    "import planarviz as pv; G = pv.gallery.two_towns(); pv.explore(G, method='dijkstra')",
    "pv.course.pick_side(pv.parts.embed(G), ['a', 'b', 'c'])",
)
FIREFOX_OFFLINE = {
    "app.normandy.enabled": False,
    "app.update.disabledForTesting": True,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "extensions.systemAddon.update.enabled": False,
    "extensions.update.enabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "toolkit.telemetry.enabled": False,
    # With no proxy and no names, it can reach only the address that we give it.
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
}


def test_notebook_7(lab, browser):
    """The server of `planarviz lab` offers it too, if it is installed, but still opens the lab."""
    lab.write("notebook-7.ipynb", *CELLS)
    with browser.new_page() as page:
        page.set_default_timeout(90_000)
        front_door = page.request.get(f"{lab.url}?token={lab.token}", max_redirects=0)
        assert front_door.headers["location"].startswith("/lab")

        page.goto(f"{lab.url}notebooks/notebook-7.ipynb?token={lab.token}")
        page.wait_for_function(KERNEL_IS_IDLE)
        assert page.evaluate("jupyterapp.name") == "Jupyter Notebook"
        errors = []  # Only from here on, since Notebook 7.7 throws one of its own as it starts.
        page.on("pageerror", lambda error: errors.append(error))
        command(page, "notebook:run-all-cells")

        player, board = page.locator(".pv-player"), page.locator(".pv-board")
        player.get_by_role("button", name="Step forward").click()
        expect(player).to_have_attribute("data-step", "1")
        expect(player.get_by_role("status")).to_contain_text("each of the 5 faces")
        expect(board.get_by_role("status")).to_contain_text("weigh 5")
        board.get_by_role("button", name="Swap sides").click()
        expect(board.get_by_role("status")).to_contain_text("weigh 10")
        assert not errors


@pytest.fixture
def firefox(tmp_path):
    """The system's Firefox, driven by Mozilla's Marionette. Playwright needs a newer one."""
    names = (os.environ.get("FIREFOX", "firefox-esr"), "firefox")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        reason = "Firefox is not on PATH; install it, or name it in $FIREFOX"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    driver = Marionette(
        "127.0.0.1",
        port,
        bin=program,
        headless=True,
        prefs=FIREFOX_OFFLINE,
        workspace=str(tmp_path),
        gecko_log=str(tmp_path / "firefox.log"),
    )
    try:
        driver.start_session()
        driver.set_window_rect(width=1300, height=1600)
        yield driver
    finally:
        driver.cleanup()


def test_firefox(lab, firefox):
    wait = Wait(firefox, timeout=90, ignored_exceptions=NoSuchElementException)

    def find(selector):
        return firefox.find_element(By.CSS_SELECTOR, selector)

    def says(widget, words):
        wait.until(lambda _: words in find(f"{widget} [role=status]").text, message=words)

    lab.write("firefox.ipynb", *CELLS)
    firefox.navigate(f"{lab.url}lab/workspaces/firefox/tree/firefox.ipynb?token={lab.token}")
    wait.until(lambda _: firefox.execute_script(f"return {KERNEL_IS_IDLE}", sandbox=None))
    run_cells = """
      window.errors = [];
      addEventListener("error", (event) => errors.push(event.message));
      addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
      jupyterapp.commands.execute("notebook:run-all-cells");
    """
    firefox.execute_script(run_cells, sandbox=None)

    says(".pv-board", "weigh 5")  # Both are there now, so nothing moves under the pointer.
    find(".pv-player button[aria-label^='Step forward']").click()
    says(".pv-player[data-step='1']", "each of the 5 faces")
    find(".pv-board button[aria-label^='Swap sides']").click()
    says(".pv-board", "weigh 10")
    assert firefox.execute_script("return window.errors", sandbox=None) == []
