"""The page beside an empty one on stock PyScript and Pyodide; then edits, memory and a long table."""

import gzip
import shutil
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, Playwright, sync_playwright

from boltshear.cli.hosting import SITE
from tools.browser import Host, chromium
from tools.runtime import PYODIDE, PYSCRIPT

from .table import table

ROUNDS = 5
EMPTY_PAGE = """<!doctype html><script type="module" src="pyscript/core.js"></script>
<body data-state="loading"><script type="py" config="pyscript.toml">
from pyscript import document
document.body.dataset.state = "ready"
</script>"""
STOPWATCH = """new MutationObserver(() => {
  if (document.body?.dataset.state === "ready") window.readyAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] })"""
# Each edit is timed to the end of layout. With a pause, the deferred drawing runs between edits.
EDITS = """async ([count, pause]) => {
  const box = document.querySelector("[name=shear]"), result = document.getElementById("result");
  const times = [];
  for (let i = 0; i < count; i++) {
    const before = result.dataset.utilization, start = performance.now();
    box.value = 20 + (i % 97) + Math.random();
    box.dispatchEvent(new Event("input", { bubbles: true }));
    result.getBoundingClientRect();
    times.push(performance.now() - start);
    if (result.dataset.utilization === before) throw new Error("the verdict did not follow");
    await new Promise((done) => setTimeout(done, pause));
  }
  return times;
}"""
PYTHON_MEMORY = """async () => {
  const boot = document.querySelector("script[data-release]").src;
  const pyodide = await (await import(new URL("interpreter.js", boot))).started;
  const blocks = pyodide.runPython("import gc; gc.collect(); len(gc.get_objects())");
  return [blocks, pyodide._module.HEAPU8.length];
}"""
LONG_TASKS = """window.longest = 0;
new PerformanceObserver((list) => {
  for (const task of list.getEntries()) longest = Math.max(longest, task.duration);
}).observe({ entryTypes: ["longtask"] })"""
JOINTS = {
    "plain joint": "code=en1993&bolt=M20&grade=8.8&shear=60",
    "24 bolts, eccentric, two plates": "code=aisc-lrfd&bolt=M20&grade=A325&rows=8&columns=3&pitch=70"
    "&gauge=70&eccentricity=250&shear=60&plate_thickness=12&plate_steel=S355&end_distance=40"
    "&edge_distance=40&plate2_thickness=12&plate2_steel=S355&plate2_end_distance=40",
}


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


def weight(page: Page, host: Host) -> None:
    host.log.clear()
    visit(page, host.url)
    paths = {path.split("?")[0].lstrip("/") or "index.html" for path, _ in host.log}
    early = page.evaluate(
        "performance.getEntriesByType('resource').filter(r => r.startTime < readyAt).map(r => r.name)"
    )
    files = [p for p in paths if p == "index.html" or any(p in name for name in early)]
    size = sum(len(gzip.compress((host.folder / path).read_bytes(), 6)) for path in files)
    print(f"Up to the first result: {len(files)} files, {size / 1e6:.2f} MB gzipped")


def edits(page: Page) -> None:
    for name, fragment in JOINTS.items():
        page.evaluate("fragment => { location.hash = fragment }", fragment)
        page.wait_for_timeout(500)
        print(f"Edit to verdict, {name}: {median(page.evaluate(EDITS, [100, 80])):.1f} ms")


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


def main() -> None:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        ours = Host(SITE)
        start_up(playwright, ours, Host(stock_site(Path(folder))))
        browser = playwright.chromium.launch(**chromium())
        page = browser.new_page(viewport={"width": 1366, "height": 900})
        page.add_init_script(STOPWATCH)
        weight(page, ours)
        edits(page)
        memory(page)
        long_table(page)


if __name__ == "__main__":
    main()
