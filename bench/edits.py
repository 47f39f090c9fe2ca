"""From an edit to the verdict, against the released commit's page, which is built for the run."""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

from boltshear.cli.hosting import SITE
from tools.browser import Host, chromium

from .table import ROOT, export_released

ROUNDS, EACH, PAUSE = 5, 30, 80  # the pause is in ms
# Each edit is timed to the end of layout. With a pause, the deferred drawing runs between edits.
EDITS = """async ([count, pause, name = "shear", least = 20]) => {
  const box = document.querySelector(`[name=${name}]`), result = document.getElementById("result");
  const times = [];
  for (let i = 0; i < count; i++) {
    const before = result.dataset.utilization, start = performance.now();
    box.value = least + (i % 97) + Math.random();
    box.dispatchEvent(new Event("input", { bubbles: true }));
    result.getBoundingClientRect();
    times.push(performance.now() - start);
    if (result.dataset.utilization === before) throw new Error("the verdict did not follow");
    await new Promise((done) => setTimeout(done, pause));
  }
  return times;
}"""
JOINTS = {
    "plain joint": "code=en1993&bolt=M20&grade=8.8&shear=60",
    "24 bolts, eccentric, two plates": "code=aisc-lrfd&bolt=M20&grade=A325&rows=8&columns=3&pitch=70"
    "&gauge=70&eccentricity=250&shear=60&plate_thickness=12&plate_steel=S355&end_distance=40"
    "&edge_distance=40&plate2_thickness=12&plate2_steel=S355&plate2_end_distance=40",
}
# The joint, the field that is edited, and its least value.
PLAIN, LARGE = JOINTS
CASES = ((PLAIN, "shear", 20), (LARGE, "shear", 20), (LARGE, "pitch", 60))


def released_site(folder: Path) -> Path:
    export_released(folder)
    subprocess.run([sys.executable, "-m", "tools.build"], cwd=folder, check=True)
    return folder / SITE.relative_to(ROOT)


def started(browser: Browser, site: Path) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 900}, service_workers="block")
    page.goto(Host(site).url)
    page.wait_for_selector("body[data-state=ready]", state="attached", timeout=60_000)
    return page


def edit_times(page: Page, joint: str, field: str, least: int) -> list[float]:
    page.evaluate("fragment => { location.hash = fragment }", JOINTS[joint])
    page.wait_for_timeout(600)
    times: list[float] = page.evaluate(EDITS, [EACH, PAUSE, field, least])
    page.wait_for_timeout(600)  # for the drawing that follows, before the other page's turn
    return times


def main() -> None:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(**chromium())
        pages = started(browser, released_site(Path(folder))), started(browser, SITE)
        for case in CASES:
            rounds = [[edit_times(page, *case) for page in pages] for _ in range(ROUNDS)]
            then, now = (
                median(t for times in side for t in times) for side in zip(*rounds, strict=True)
            )
            print(f"{case[1]} of {case[0]}: {now:.1f} ms against {then:.1f} ms, {now / then:.2f}")


if __name__ == "__main__":
    main()
