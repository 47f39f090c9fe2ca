"""The page beside an empty one on stock PyScript and Pyodide; then memory and a long table."""

import shutil
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, Playwright, sync_playwright

from boltshear.cli.hosting import SITE
from boltshear.inputs.saved import to_fragment
from boltshear.web.state.examples import example
from tools.browser import Host, chromium
from tools.runtime import PYODIDE, PYSCRIPT

from .edits import EDITS, JOINTS
from .table import table

ROUNDS = 5
EMPTY_PAGE = """<!doctype html><script type="module" src="pyscript/core.js"></script>
<body data-state="loading"><script type="py" config="pyscript.toml">
from pyscript import document
document.body.dataset.state = "ready"
</script>"""
STOPWATCH = """new MutationObserver(() => {
  if (document.body?.dataset.state === "ready") window.readyAt ??= performance.now();
  if (document.body?.dataset.example === "")
    requestAnimationFrame(() => (window.shownAt ??= performance.now()));
}).observe(document, { subtree: true, attributeFilter: ["data-state", "data-example"] })"""
SLOW_LINE = {"offline": False, "latency": 40, "downloadThroughput": 9e6 / 8, "uploadThroughput": -1}
FIRST_VISIT = """[window.shownAt ?? readyAt, performance.getEntries()
  .filter((entry) => entry.transferSize && entry.startTime < readyAt)
  .reduce((sum, entry) => sum + entry.transferSize, 0)]"""
PYTHON_MEMORY = """async () => {
  const boot = document.querySelector("script[data-release]").src;
  const pyodide = await (await import(new URL("interpreter.js", boot))).started;
  const blocks = pyodide.runPython("import gc; gc.collect(); len(gc.get_objects())");
  return [blocks, pyodide._module.HEAPU8.length];
}"""
SEARCH = """async () => {
  const start = performance.now();
  document.querySelector("#form [data-action=find-design]").click();
  while (!document.querySelector(".design")) await new Promise((done) => setTimeout(done, 5));
  return performance.now() - start;
}"""
LONG_TASKS = """window.longest = 0;
new PerformanceObserver((list) => {
  for (const task of list.getEntries()) longest = Math.max(longest, task.duration);
}).observe({ entryTypes: ["longtask"] })"""


def stock_site(folder: Path) -> Path:
    shutil.copytree(PYODIDE, folder / "pyodide")
    shutil.copytree(PYSCRIPT / "dist", folder / "pyscript")
    (folder / "pyscript.toml").write_text('interpreter = "./pyodide/pyodide.mjs"\n')
    (folder / "index.html").write_text(EMPTY_PAGE)
    return folder


def visit(page: Page, url: str) -> float:
    page.goto(url)
    page.wait_for_selector("body[data-state=ready]", state="attached", timeout=60_000)
    return float(page.evaluate("readyAt"))


def visits(playwright: Playwright, host: Host) -> list[float]:
    """With a new profile; again in a new tab; and again after the browser has been closed."""
    times = []
    with tempfile.TemporaryDirectory() as profile:
        for tabs in (2, 1):
            context = playwright.chromium.launch_persistent_context(profile, **chromium())
            context.add_init_script(STOPWATCH)
            context.pages[0].wait_for_timeout(3000)  # the browser's own start-up
            for _ in range(tabs):
                page = context.new_page()
                times.append(visit(page, host.url))
                page.wait_for_timeout(4000)  # caches fill, for both pages alike
                page.close()
            context.close()
    return times


def start_up(playwright: Playwright, ours: Host, stock: Host) -> None:
    rounds = [(visits(playwright, ours), visits(playwright, stock)) for _ in range(ROUNDS)]
    for i, name in enumerate(("First visit", "Repeat visit", "Repeat visit, browser restarted")):
        own, empty = (median(pair[side][i] for pair in rounds) for side in (0, 1))
        print(f"{name}: {own:.0f} ms against {empty:.0f} ms, {own / empty:.2f}")


def slow_visit(browser: Browser, host: Host) -> tuple[float, float, float]:
    """A first visit: seconds until a verdict is on screen, until Python runs, and megabytes by then."""
    page = browser.new_page(service_workers="block")
    page.add_init_script(STOPWATCH)
    tools = page.context.new_cdp_session(page)
    tools.send("Network.enable")
    tools.send("Network.emulateNetworkConditions", SLOW_LINE)
    ready = visit(page, host.url)
    shown, size = page.evaluate(FIRST_VISIT)
    page.context.close()
    return shown / 1000, ready / 1000, size / 1e6


def slow_line(browser: Browser, ours: Host, stock: Host) -> None:
    rounds = [(*slow_visit(browser, ours), *slow_visit(browser, stock)) for _ in range(3)]
    shown, ready, size, _, empty, empty_size = map(median, zip(*rounds, strict=True))
    print(
        f"First visit at 9 Mbit/s, from a host that compresses nothing: {ready:.1f} s against "
        f"{empty:.1f} s, {ready / empty:.2f}; {size:.2f} MB against {empty_size:.2f} MB; "
        f"the example's result after {shown:.2f} s"
    )


def memory(page: Page) -> None:
    tools = page.context.new_cdp_session(page)
    for done in (200, 1200, 2200):
        page.evaluate(EDITS, [200 if done == 200 else 1000, 30])
        page.wait_for_timeout(600)
        objects, heap = page.evaluate(PYTHON_MEMORY)
        tools.send("HeapProfiler.collectGarbage")
        used = tools.send("Runtime.getHeapUsage")["usedSize"]
        nodes = tools.send("Memory.getDOMCounters")["nodes"]
        print(
            f"After {done} edits: {objects} Python objects, {heap / 1e6:.1f} MB of WebAssembly, "
            f"{used / 1e6:.1f} MB of JavaScript, {nodes} nodes"
        )


def long_table(page: Page) -> None:
    page.evaluate("fragment => { location.hash = fragment }", JOINTS["plain joint"])
    page.click("#tab-table")
    page.evaluate(LONG_TASKS)
    page.set_input_files(
        "#table-file", {"name": "t.csv", "mimeType": "text/csv", "buffer": table(10_000)}
    )
    page.click("#table-run")
    start = page.evaluate("performance.now()")
    page.wait_for_selector("#panel-table[data-stage=done]", timeout=120_000)
    seconds = (page.evaluate("performance.now()") - start) / 1000
    print(f"10,000 rows: {seconds:.1f} s; the longest block was {page.evaluate('longest'):.0f} ms")


def design_search(page: Page) -> None:
    """The shear tab's example under each code, three times over. The first also loads the search."""
    for setting in ({"code": "en1993"}, {"code": "aisc-lrfd", "units": "imperial"}):
        page.evaluate("f => { location.hash = f }", to_fragment(example("shear-tab", setting)))
        page.wait_for_timeout(1000)
        times = ", ".join(f"{page.evaluate(SEARCH):.0f}" for _ in range(3))
        print(f"A search for a shear tab, {setting['code']}: {times} ms")


def main() -> None:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        ours, stock = Host(SITE), Host(stock_site(Path(folder)))
        start_up(playwright, ours, stock)
        browser = playwright.chromium.launch(**chromium())
        slow_line(browser, ours, stock)
        page = browser.new_page(viewport={"width": 1366, "height": 900})
        page.add_init_script(STOPWATCH)
        visit(page, ours.url)
        memory(page)
        design_search(page)
        long_table(page)


if __name__ == "__main__":
    main()
