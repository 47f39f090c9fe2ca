"""WCAG 2.2 AA by axe, narrow screens, and the pages that need no Python."""

import re

import pytest
from playwright.sync_api import expect

from boltshear import check
from boltshear.inputs.saved import from_fragment
from boltshear.web.state.form_state import EXAMPLE
from tools.runtime import MODULES

TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
ARTICLES = ["guide.html", "formulas.html", "grades.html", "validation.html"]
BUSY = EXAMPLE | {
    "shear": 300, "tension": 90, "rows": 3, "columns": 2, "pitch": 70, "gauge": 60, "fu": 830,
    "eccentricity": 120, "plate_thickness": 10, "plate_steel": "S355", "end_distance": 40,
    "temperature": 180, "joint_type": "slip-critical", "slip_coefficient": 0.5, "engagement": 30,
}  # fmt: skip
looks = pytest.mark.parametrize(
    ("theme", "width"), [("light", 1366), ("dark", 1366), ("light", 360)]
)


def faults(page, within="html"):
    if not page.evaluate("'axe' in window"):
        page.evaluate((MODULES / "axe-core" / "axe.min.js").read_text("utf-8"))
    options = {"runOnly": TAGS, "resultTypes": ["violations"]}  # listing the passes is slow
    found = page.evaluate("args => axe.run(...args).then((r) => r.violations)", [within, options])
    wide = page.evaluate("document.documentElement.scrollWidth > innerWidth")
    return [(v["id"], v["nodes"][0]["html"]) for v in found] + ["sideways scroll"] * wide


@looks
def test_the_calculator_with_everything_open(app, theme, width):
    app.page.emulate_media(color_scheme=theme)
    app.page.set_viewport_size({"width": width, "height": 6000})
    app.open(BUSY)
    app("#form details").evaluate_all("all => all.forEach((details) => (details.open = true))")
    expect(app("#spoken")).to_contain_text("FAIL")
    assert faults(app.page) == []
    for tab in ("figures", "bolts", "codes", "size", "grades", "capacities"):
        app.tab(tab)
        assert faults(app.page, ".card.details") == [], tab
    app("#tab-table").click()
    app("#table-text").fill("Case,Shear,Other\na,50,1\nb,200,1\nc,?,1\nd,900,1")
    app.press("Check 4 rows")
    app.press("Open line 2")
    assert faults(app.page, "#result") == []
    app.enter(code="asme", shear="x", preload=75, pattern="coordinates")
    assert faults(app.page) == []
    app.press("Embed")
    assert faults(app.page, "#dialog") == []


@looks
def test_the_articles(newcomer, url, theme, width):
    visitor = newcomer(color_scheme=theme, viewport={"width": width, "height": 800})
    for name in ARTICLES:
        visitor.page.goto(url + name)
        visitor("details").evaluate_all("all => all.forEach((details) => (details.open = true))")
        assert faults(visitor.page) == [], name
    assert not any(request.endswith((".js", ".wasm")) for request in visitor.requests)


def test_drawings_have_text_equivalents(app):
    app.open(BUSY)
    expect(app("#views button")).to_have_text(["Joint", "Plan", "Interaction"])
    described = re.compile(r".{40}")
    expect(app("#drawing svg")).to_have_accessible_name(described)
    for name in ("Plan", "Interaction"):
        expect(app.view(name).locator("svg")).to_have_accessible_name(described)


def test_the_guides_figures_and_examples(newcomer, url):
    visitor = newcomer()
    visitor.page.goto(f"{url}guide.html")
    text = " ".join(visitor("main").inner_text().split())
    for figure in (
        "20.19 kN",
        "21.12 kN",
        "19.46 kN",
        "50.58 kN",
        "800 / 640 / 580 MPa",
        "0.226 in²",
    ):
        assert figure in text
    links = visitor('main a[href^="./#"]').evaluate_all("all => all.map((a) => a.hash)")
    assert len({check(from_fragment(link)).joint.basis.code for link in links}) == 10
    visitor.page.get_by_role("link", name="Open this example").first.click()
    visitor.reaches("ready")
    assert visitor.utilization == pytest.approx(0.991, abs=0.001)
