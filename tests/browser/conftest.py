"""Real Chromium and real Pyodide. A missing browser is an error here, never a skip."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from playwright.sync_api import sync_playwright

from boltshear.web.state.form_state import EXAMPLE
from browser.driver import Visitor
from tools.browser import Host, chromium
from tools.build import build

# Chromium loads two pop-ups for the address bar of every new window, which takes most of a second.
# It reads only one such list, so Playwright's own is repeated after them.
UNUSED = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,"
    "PreloadTopChromeWebUI,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,"
    "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,PaintHolding,"
    "ThirdPartyStoragePartitioning,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,"
    "PreconnectToSearch,SuppressFullscreenFromUnfocusedView,AvoidCorsURLLoaderRestartOnRedirect"
)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """Parallel workers take turns, so that only the first can find anything to build."""
    lock = tmp_path_factory.getbasetemp().parent / "build.lock"
    with closing(sqlite3.connect(lock, timeout=600)) as turn:  # a file lock on every platform
        turn.execute("begin exclusive")
        return build()


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(**chromium(), args=[f"--disable-features={UNUSED}"])


@pytest.fixture(scope="session")
def url(site, tmp_path_factory):
    """The site under a sub-path of a plain host."""
    root = tmp_path_factory.mktemp("host")
    shutil.copytree(site, root / "some" / "tools")
    return f"{Host(root).url}some/tools/"


@pytest.fixture(scope="session")
def shared(browser, url):
    visitor = Visitor(browser, permissions=["clipboard-read", "clipboard-write"])
    visitor.visit(url)
    return visitor


@pytest.fixture
def app(shared, url):
    """The started page, back on its example. It must log no error and ask no other site."""
    shared.reset(EXAMPLE)
    yield shared
    errors, shared.errors[:] = list(shared.errors), []
    assert errors == []
    assert [request for request in shared.requests if not request.startswith(url)] == []


@pytest.fixture
def newcomer(browser):
    """Makes visitors with empty profiles.

    Saving for offline use starts Python a second time, so it is blocked unless a test allows it.
    """
    visitors = []

    def make(**options):
        visitors.append(Visitor(browser, **{"service_workers": "block", **options}))
        return visitors[-1]

    yield make
    for visitor in visitors:
        visitor.context.close()


@pytest.fixture
def own_host(site, tmp_path):
    """A host that a test may stop, break or redeploy."""
    host = Host(shutil.copytree(site, tmp_path / "site"))
    yield host
    host.stop()
