"""With the server really stopped, and with a second release really served."""

import re
import shutil
import subprocess
import sys
from collections import Counter

import pytest
from playwright.sync_api import expect

from boltshear.version import VERSION
from tools.browser import chromium
from tools.runtime import ROOT

SNAPSHOT = "new URL('snapshot', document.querySelector('script[data-release]').src)"
RESUMED = """async () => {
  const { started } = await import(new URL("interpreter.js", SNAPSHOT));
  return (await started).runPython("import sys; 'boltshear.web.warm_up' in sys.modules");
}""".replace("SNAPSHOT", SNAPSHOT)


@pytest.fixture(scope="module")
def second_release(tmp_path_factory):
    copy = tmp_path_factory.mktemp("second") / "checkout"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "_built", "node_modules"))
    (copy / "node_modules").symlink_to(ROOT / "node_modules")
    version = copy / "py" / "boltshear" / "version.py"
    version.write_text(version.read_text().replace(VERSION, "99.0.0"))
    subprocess.run([sys.executable, "-m", "tools.build"], cwd=copy, check=True)
    return copy / "py" / "boltshear" / "_built" / "site"


@pytest.fixture
def visitor(newcomer, own_host):
    """Someone who has been once, and entered 80 kN."""
    visitor = newcomer(service_workers="allow")
    visitor.visit(own_host.url)
    visitor.enter(shear=80)
    visitor.is_saved()
    return visitor


def versions(visitor):
    """The release that the HTML names, and the one that Python does."""
    visitor.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    places = (".colophon span:not([id])", ".title-block div:last-child dd")
    return {visitor(place).text_content().split()[-1] for place in places}


def test_one_visit_downloads_everything_once(visitor, own_host, site):
    sent = Counter(path.split("?")[0] for path, status in own_host.log if status == 200)
    del sent["/sw.js"]  # which the browser asks for whenever it looks for a release
    assert [path for path, count in sent.items() if count > 1] == []
    files = {
        f"/{path.relative_to(site).as_posix()}" for path in site.rglob("*.*") if path.is_file()
    }
    licences = {name for name in files if name.endswith("/licences.txt")}
    assert files - set(sent) == {"/.nojekyll", "/index.html", "/sw.js", *licences}
    assert sum((site / name[1:]).stat().st_size for name in files - licences) <= 6e6


def test_a_first_visit_is_small_from_a_host_that_compresses_nothing(newcomer, own_host):
    """The whole calculator, less what is only fetched to be saved for offline use."""
    visitor = newcomer()
    with visitor.page.expect_response("**/later.bin", timeout=60_000):
        visitor.visit(own_host.url)
    paths = [path[1:] or "index.html" for path, status in own_host.log if status == 200]
    assert 3e6 < sum((own_host.folder / path).stat().st_size for path in paths) <= 5.2e6


def test_everything_works_with_the_server_gone(visitor, own_host):
    own_host.stop()
    visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
    visitor.visit(own_host.url)
    assert visitor.status == "near-limit"
    assert visitor.page.evaluate(RESUMED)
    visitor.enter(rows=2, pitch=70, eccentricity=50, tension=9)
    expect(visitor.view("Plan").locator("figure")).to_be_visible()
    assert visitor.page.evaluate("fetch(`${boltshear.runtime.folder}openpyxl.bin`).then(r => r.ok)")
    for title in ("Guide", "Formulas", "Grades", "Validation"):
        visitor.follow(title)
        expect(visitor("main h1")).to_contain_text(title.removesuffix("s"))
    assert visitor.errors == []


def test_a_damaged_snapshot_is_replaced(visitor, own_host):
    visitor.page.evaluate(
        "async () => (await caches.open(boltshear.runtime.cacheName))"
        f".put({SNAPSHOT}, new Response(new Uint8Array(4e7)))"
    )
    visitor.visit(own_host.url)
    assert (visitor.status, visitor.page.evaluate(RESUMED)) == ("near-limit", False)
    visitor.is_saved()
    visitor.visit(own_host.url)
    assert visitor.page.evaluate(RESUMED)


def test_the_page_can_be_installed(browser, own_host, tmp_path):
    context = browser.browser_type.launch_persistent_context(tmp_path / "profile", **chromium())
    page = context.new_page()
    page.goto(own_host.url)
    expect(page.locator("#offline")).to_have_text("Ready offline", timeout=60_000)
    answer = context.new_cdp_session(page).send("Page.getInstallabilityErrors")
    context.close()
    assert answer["installabilityErrors"] == []


def test_a_new_release_replaces_the_old_whole(visitor, own_host, second_release):
    own_host.stop()
    own_host.folder = second_release
    own_host.start()
    visitor.visit(own_host.url)
    assert versions(visitor) == {VERSION}
    visitor.press("Reload")
    expect(visitor(".colophon")).to_contain_text("99.0.0")
    visitor.reaches("ready")
    own_host.stop()
    visitor.visit(own_host.url)
    assert (versions(visitor), visitor.status) == ({"99.0.0"}, "near-limit")
    visitor.page.wait_for_function("caches.keys().then((names) => names.length === 1)")


@pytest.mark.parametrize("event", ["visibilitychange", "online"])
def test_an_open_tab_finds_a_new_release_and_keeps_its_files(
    visitor, own_host, second_release, event
):
    own_host.folder = second_release
    later = f"""() => {{
      const now = Date.now() + 6 * 60_000;
      Date.now = () => now;
      document.dispatchEvent(new Event("{event}", {{ bubbles: true }}));
    }}"""
    visitor.page.evaluate(later)
    expect(visitor("#update")).to_be_visible(timeout=60_000)
    assert versions(visitor) == {VERSION}
    # The host no longer has this release's workbook reader.
    visitor("#table-file").set_input_files(ROOT / "tests/tables/habits/harmless-comment.xlsx")
    expect(visitor("#table-run")).to_contain_text("Check")
    expect(visitor("#table-preview")).to_contain_text("Shear")


def test_a_full_disk_is_named(visitor, own_host, second_release):
    origin = own_host.url.rstrip("/")
    session = visitor.context.new_cdp_session(visitor.page)
    used = session.send("Storage.getUsageAndQuota", {"origin": origin})["usage"]
    session.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": used + 1e5})
    own_host.folder = second_release
    visitor.visit(own_host.url)
    expect(visitor("#outdated")).to_contain_text("storage is full", timeout=60_000)
    expect(visitor("#outdated")).not_to_contain_text("did not arrive")
    assert len(visitor.page.evaluate("caches.keys()")) == 1


@pytest.mark.parametrize("victim", ["boltshear.zip.bin", "guide.html"])
def test_a_download_that_breaks_leaves_the_working_release(
    visitor, own_host, second_release, victim
):
    def cut_short(request):
        if request.path.endswith(victim):
            with request.send_head() as file:
                request.wfile.write(file.read(9000))
            return True
        return False

    own_host.folder, own_host.intercept = second_release, cut_short
    update = """async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((done) => (installing.onstatechange = done));
      return installing.state;
    }"""
    assert visitor.page.evaluate(update) == "redundant"
    own_host.stop()
    visitor.visit(own_host.url)
    assert (versions(visitor), visitor.status) == ({VERSION}, "near-limit")


@pytest.mark.parametrize("victim", ["site.css", "sw.js"])
def test_a_release_that_the_host_alters_is_announced(visitor, own_host, second_release, victim):
    def alter(request):
        if request.path.endswith(victim):
            request.send_response(200)
            request.send_header("Content-Type", request.guess_type(victim))
            request.end_headers()
            request.wfile.write((second_release / request.path[1:]).read_bytes() + b"\n} (")
            return True
        return False

    expect(visitor("#outdated")).to_be_hidden()
    own_host.folder, own_host.intercept = second_release, alter
    visitor.visit(own_host.url)
    expect(visitor("#outdated")).to_be_visible()
    if victim != "sw.js":
        expect(visitor("#outdated")).to_contain_text(victim)
    assert versions(visitor) == {VERSION}
    visitor.press("Use it online")
    expect(visitor(".colophon")).to_contain_text("99.0.0")
    visitor.reaches("ready")
    assert (versions(visitor), visitor.status) == ({"99.0.0"}, "near-limit")
    expect(visitor("#offline")).to_have_text(re.compile("Not saved|Online only"))
    expect(visitor("#outdated")).to_be_hidden()


def test_another_type_opens_offline_with_no_synchronous_request(visitor, own_host):
    """WebKit sends such a request past the service worker."""
    visitor.page.get_by_role("radio", name="Shear tab").check(force=True)
    own_host.stop()
    visitor.context.add_init_script("XMLHttpRequest.prototype.send = () => { throw Error() }")
    visitor.visit(own_host.url)
    expect(visitor("#drawing")).to_contain_text("IPE400")
