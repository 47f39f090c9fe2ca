"""The self-contained sheet, printed to a real PDF."""

import io

import pytest
from pypdf import PdfReader

import boltshear
from boltshear.inputs.joint_types import TYPES
from boltshear.render.html.sheet import document
from browser.driver import example_of

TAB = {
    "connection": "shear-tab", "project": "Depot, grid line C", "author": "Zoë", "rows": 4,
    "plate_held": "side", "plate2_held": "side",
}  # fmt: skip
AISC = TAB | {
    "code": "aisc-lrfd", "units": "imperial", "bolt": "3/4", "grade": "A325", "pitch": 3,
    "shear": 40, "eccentricity": 3, "plate_thickness": 0.375, "plate_steel": "A36",
    "end_distance": 1.25, "edge_distance": 1.5, "plate2_thickness": 0.355, "plate2_steel": "A992",
    "plate2_end_distance": 2, "plate2_edge_distance": 1.75,
}  # fmt: skip
EN = TAB | {
    "code": "en1993", "bolt": "M20", "grade": "8.8", "pitch": 70, "shear": 150, "eccentricity": 60,
    "plate_thickness": 10, "plate_steel": "S275", "end_distance": 40, "edge_distance": 50,
    "plate2_thickness": 8.5, "plate2_steel": "S355", "plate2_end_distance": 45,
    "plate2_edge_distance": 42,
}  # fmt: skip
TABS = {
    "lrfd": AISC,
    "asd, failing": AISC | {"code": "aisc-asd"},
    "eurocode": EN,
    "eurocode, two lines": EN | {"rows": 5, "columns": 2, "gauge": 70, "eccentricity": 95},
}
TOO_WIDE = """all => all
  .filter(x => x.getBoundingClientRect().right > x.closest("li").getBoundingClientRect().right + 4)
  .map(x => x.textContent)"""


@pytest.fixture
def page(site, newcomer):
    return newcomer().page


def show(page, joint):
    result = boltshear.check(joint)
    page.set_content(document(result))
    page.evaluate("document.fonts.ready")
    return result


@pytest.mark.parametrize("joint", TABS.values(), ids=TABS)
def test_a_shear_tab_fits_three_pages(page, joint):
    result = show(page, joint)
    caption = page.locator("figcaption").first.inner_text().split()[:4]
    for paper in ("A4", "Letter"):
        pdf = PdfReader(io.BytesIO(page.pdf(format=paper)))
        pages = [" ".join(each.extract_text().split()) for each in pdf.pages]
        assert len(pages) <= 3
        first = ("Depot", "Zoë", "boltshear 0.", "governs", "Not checked", "Inputs")
        assert all(words in pages[0] for words in (*first, " ".join(caption)))
        later = " ".join(pages).partition("Working")[2]
        assert all(check.title in later for check in result.checks.values() if not check.idle)
    sizes = page.eval_on_selector_all(
        ".working :is(p, span, math)",
        "all => all.map(x => parseFloat(getComputedStyle(x).fontSize))",
    )
    assert min(sizes) >= 7.5 * 4 / 3


def test_the_policy_admits_the_font_and_a_root_covers_its_fraction(page):
    show(page, EN)
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]
    root = page.locator("msqrt:has(mfrac)").first
    above, below = (
        root.locator("mfrac").first.locator("> *").nth(i).bounding_box() for i in (0, 1)
    )
    assert below["y"] - (above["y"] + above["height"]) > 2
    assert root.bounding_box()["y"] < above["y"]


@pytest.mark.parametrize("connection", TYPES)
def test_no_formula_runs_out_of_its_column(page, connection):
    page.set_viewport_size({"width": 680, "height": 900})  # the width of the print on A4
    page.emulate_media(media="print")
    for code in ("iso898",) if connection == "tapped" else ("aisc-asd", "en1993", "is800"):
        show(page, example_of(connection, {"code": code, "bolt": "M20", "grade": "8.8"}))
        assert page.locator(".working math").count() > 10
        assert page.eval_on_selector_all(".working .line math", TOO_WIDE) == []
