import gc
import os
from pathlib import Path

import fitting
import pytest
from jupyter_lab import CHROMIUM_FLAGS, chromium_path, errors_of, running_lab

import planarviz as pv

pytest.register_assert_rewrite("drawn", "lessons", "playback.moments")

SHARED_DATA = Path(__file__).parent.parent.parent / "shared" / "data"
QUICK = 60
# Workers take whole files in turn. These go first, so that none is left to run alone at the end.
SLOW_FILES = (
    "test_site",
    "test_jupyterlab",
    "test_mnnw_sweep",
    "test_notebooks",
    "test_proof_notebooks",
    "test_explorer",
    "test_checks",
    "test_auto",
    "test_packaging",
    "test_methods",
    "test_sweep",
    "test_surfaces",
    "test_hunt",
    "test_without_a_kernel",
    "test_stage",
    "test_hosts",
    "test_player_page",
    "test_workbench",
)


def pytest_addoption(parser):
    parser.addoption("--sweep", type=int, default=QUICK, help="how many seeded graphs to solve")


def pytest_configure(config):
    fitting.is_thorough = config.getoption("sweep") > QUICK


def pytest_collection_modifyitems(items):
    rank = {name: place for place, name in enumerate(SLOW_FILES)}
    items.sort(key=lambda item: rank.get(item.path.stem, len(rank)))
    gc.freeze()  # The collector need not go through all the modules and tests again and again.
    gc.set_threshold(20_000)


@pytest.fixture
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip("other people's data is not part of the project, and ../shared/data is absent")
    return SHARED_DATA


@pytest.fixture
def in_the_long_sweep(request):
    if request.config.getoption("sweep") <= QUICK:
        pytest.skip("it is slow, so only `make sweep` runs it")


@pytest.fixture
def record():
    def record(solver, graph, limit=None, **options):
        recorder = pv.Recorder(limit)
        solver(graph, hooks=[recorder], **{"method": "reif", **options})
        return recorder.trace

    return record


@pytest.fixture(scope="module")
def browser():
    if chromium_path() is None:
        reason = "Chromium is not on PATH; install it, or name it in $CHROMIUM"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_FLAGS)


@pytest.fixture
def page(browser):
    """A page on which any uncaught error fails the test."""
    with browser.new_page(viewport={"width": 1300, "height": 1100}) as page:
        page.set_default_timeout(90_000)
        errors = errors_of(page)
        yield page
    assert not errors


@pytest.fixture
def offline(page):
    """A page on which any request to a network fails the test."""
    requests = []
    page.context.set_offline(True)
    page.on("request", lambda request: requests.append(request.url))
    yield page
    assert all(url.startswith(("file:", "data:", "blob:")) for url in requests)


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    with running_lab(tmp_path_factory.mktemp("home")) as lab:
        yield lab
