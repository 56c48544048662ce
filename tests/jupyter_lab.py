"""A real JupyterLab on the loopback address, and Chromium to drive it. Benchmarks use it too."""

import contextlib
import json
import os
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path

import nbformat

CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
# Which outputs are widgets is known to the notebook's model, and is not marked in the page.
ALL_DRAWN = """() => jupyterapp.shell.currentWidget.content.widgets.every(({ outputArea: area }) =>
  (area?.widgets ?? []).every((output, i) =>
    !area.model.get(i).data["application/vnd.jupyter.widget-view+json"] ||
    output.node.querySelector(".pv svg, .pv-question, .progress")
  )
)"""
KERNEL_IS_IDLE = (
    "window.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus == 'idle'"
)
SWAP_NOTEBOOK = """async (path) => {
  const old = jupyterapp.shell.currentWidget;
  await old.sessionContext.shutdown();
  old.context.model.dirty = false;
  old.dispose();
  const panel = await jupyterapp.commands.execute("docmanager:open", { path });
  await panel.sessionContext.ready;
  jupyterapp.shell.activateById(panel.id);
}"""
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "notebook-extension/tracker": {"windowingMode": "none"},
}


def chromium_path():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


def errors_of(page):
    """A list that gathers the page's uncaught errors.

    anywidget throws one whenever the page is busy for two seconds as a widget arrives. Our
    widgets recover from that, as test_jupyterlab.py shows, so that one is left out.
    """
    errors, impatience = [], "[anywidget] Failed to initialize model."
    page.on("pageerror", lambda error: error.message == impatience or errors.append(error))
    return errors


class Lab:
    def __init__(self, folder, url, token):
        self.folder, self.url, self.token = folder, url, token
        self.kept_page = None

    def write(self, name, *cells):
        notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells)))
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, self.folder / name)

    def open(self, page, name):
        """Opens a notebook, and waits for its kernel.

        The `kept_page` only swaps its notebook, which is much quicker than loading JupyterLab.
        """
        if page is self.kept_page and page.url.startswith(self.url):
            page.evaluate(SWAP_NOTEBOOK, name)
            page.wait_for_function(KERNEL_IS_IDLE)
            return
        workspace = Path(name).stem
        page.goto(f"{self.url}lab/workspaces/{workspace}/tree/{name}?token={self.token}")
        page.wait_for_function(KERNEL_IS_IDLE)
        command(page, "application:toggle-left-area")


def command(page, name, arguments=None):
    """Runs one of JupyterLab's commands, as its menus do, and waits for it."""
    script = "async ([name, args]) => { await jupyterapp.commands.execute(name, args); }"
    page.evaluate(script, [name, arguments or {}])


def run_all(lab, page, name):
    """Returns the seconds until all widgets are drawn. Cells and console must show no error."""
    errors = []
    lab.open(page, name)
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    start = time.perf_counter()
    command(page, "notebook:run-all-cells")
    page.wait_for_function(ALL_DRAWN)
    seconds = time.perf_counter() - start
    assert page.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
    assert not errors, errors
    return seconds


@contextlib.contextmanager
def running_lab(home, planarviz=(sys.executable, "-m", "planarviz"), **environment):
    """Starts `planarviz lab` as a user would, and finds its address and token as Jupyter does."""
    for name, values in SETTINGS.items():
        file = home / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(values))
    folders = {
        "JUPYTER_CONFIG_DIR": "config",
        "JUPYTER_DATA_DIR": "data",
        "JUPYTER_RUNTIME_DIR": "runtime",
        "JUPYTERLAB_SETTINGS_DIR": "settings",
        "IPYTHONDIR": "ipython",
    }
    environment |= {variable: str(home / folder) for variable, folder in folders.items()}
    options = [
        "--no-browser",
        "--ip=127.0.0.1",
        "--port=0",
        "--expose-app-in-browser",
        "--JupyterNotebookApp.expose_app_in_browser=True",
        "--LabApp.extension_manager=readonly",
        "--LanguageServerManager.autodetect=False",
        "--LabApp.news_url=",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    with (home / "log").open("w") as log:
        server = subprocess.Popen(
            [*planarviz, "lab", str(home / "course"), *options],
            env=os.environ | environment,
            cwd=home,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        )
    try:
        for _ in range(900):
            with contextlib.suppress(StopIteration, ValueError, ConnectionRefusedError):
                info = json.loads(next((home / "runtime").glob("jpserver-*.json")).read_text())
                socket.create_connection(("127.0.0.1", info["port"])).close()  # it listens later
                break
            assert server.poll() is None, (home / "log").read_text()
            time.sleep(0.1)
        else:
            raise TimeoutError("JupyterLab did not start")
        yield Lab(home / "course", info["url"], info["token"])
    finally:
        server.terminate()
        try:
            server.wait(30)
        except subprocess.TimeoutExpired:
            server.kill()
