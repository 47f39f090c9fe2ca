"""Before Python runs, and when it cannot."""

import threading

import pytest
from playwright.sync_api import expect

from bench.edits import EDITS
from bench.page import PYTHON_MEMORY
from tools.runtime import ROOT

LINK = "#code=en1993&bolt=M16&grade=8.8&shear=10"
DENY_STORAGE = """for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
  const get = () => { throw new DOMException("denied", "SecurityError") };
  Object.defineProperty(window, name, { get, configurable: true });
}
Object.defineProperty(navigator, "serviceWorker", { get() { throw new DOMException("denied") } })"""


def test_it_opens_on_a_pass_and_then_remembers(newcomer, url):
    visitor = newcomer(service_workers="allow")
    visitor.visit(url)
    assert visitor.status == "safe"
    visitor.enter(shear=80, planes=2)
    visitor.visit(url)
    assert visitor.utilization == pytest.approx(40 / 94.08)
    visitor.visit(url + LINK)
    assert visitor.utilization == pytest.approx(10 / 60.288)
    assert visitor.errors == []


def test_what_is_typed_meanwhile_is_kept(newcomer, own_host):
    release = threading.Event()
    own_host.intercept = lambda request: ".wasm" in request.path and not release.wait(60)
    visitor = newcomer()
    visitor.page.goto(own_host.url + LINK, wait_until="domcontentloaded")
    expect(visitor("#progress")).to_be_visible()
    expect(visitor.field("bolt")).to_have_value("M16")
    visitor.press("M20")
    visitor.enter(shear=80, units="imperial")
    visitor.field("shear").press("Enter")
    visitor.reaches("loading")
    release.set()
    visitor.reaches("ready")
    assert visitor.utilization == pytest.approx(80 / 94.08)


@pytest.mark.parametrize(
    "broken", [".wasm", "stdlib.zip", "boltshear.zip", "core.js", "pyscript.json", "xz.js"]
)
def test_a_failed_start_says_why_and_a_retry_keeps_the_input(newcomer, own_host, broken):
    own_host.intercept = lambda request: broken in request.path and not request.send_error(503)
    visitor = newcomer()
    visitor.visit(own_host.url, "error")
    expect(visitor("#failure")).to_contain_text(broken)
    visitor.enter(shear=80)
    own_host.intercept = None
    visitor.press("Try again")
    visitor.reaches("ready")
    assert visitor.status == "near-limit"


def test_a_download_that_is_cut_short_is_named(newcomer, own_host):
    (wasm,) = own_host.folder.rglob("*.wasm.bin")
    wasm.write_bytes(wasm.read_bytes()[:1_000_000])
    visitor = newcomer()
    visitor.visit(own_host.url, "error")
    expect(visitor("#failure")).to_contain_text(wasm.name)


def test_it_runs_with_storage_denied(newcomer, url):
    visitor = newcomer(service_workers="allow")
    visitor.context.add_init_script(DENY_STORAGE)
    visitor.visit(url)
    visitor.enter(shear=80)
    expect(visitor("#offline")).to_have_text("Online only")
    assert (visitor.status, visitor.errors) == ("near-limit", [])


def test_opened_as_a_file_it_explains_how_to_serve_it(newcomer, site):
    visitor = newcomer()
    for folder in (site, ROOT):
        visitor.visit((folder / "index.html").as_uri(), "error")
        expect(visitor("body")).to_contain_text("python3 -m http.server", use_inner_text=True)


def test_the_policy_blocks_other_origins(newcomer, url, own_host):
    visitor = newcomer()
    visitor.page.goto(url)
    attempt = "url => fetch(url, { mode: 'no-cors' }).then(() => 'reached', () => 'blocked')"
    assert visitor.page.evaluate(attempt, own_host.url) == "blocked"
    assert own_host.log == []


def test_memory_stays_flat(app):
    def objects_after(edits):
        app.page.evaluate(EDITS, [edits, 0])
        app.page.wait_for_timeout(800)
        return app.page.evaluate(PYTHON_MEMORY)[0]

    settled = objects_after(30)
    assert objects_after(120) - settled < 60  # one leaked object an edit would be 120
