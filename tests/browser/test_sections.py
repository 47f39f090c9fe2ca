"""The optional sections, and the tabs beside the result."""

import pytest
from playwright.sync_api import expect

from boltshear.mechanics import icr
from boltshear.web.state.form_state import EXAMPLE

PLATE = {"plate_thickness": 6, "plate_steel": "S275", "end_distance": 30, "edge_distance": 30}
GRID = {"rows": 3, "columns": 2, "pitch": 70, "gauge": 60}
SECTIONS = [
    ("plates", PLATE, "Plate bearing"),
    (
        "opposing",
        {"plate2_thickness": 5, "plate2_fu": 360, "plate2_end_distance": "none"},
        "Punching",
    ),
    (
        "holes",
        {"filler": 30, "filler_count": 2, "hole_diameter": 21, "end_loaded": "false"},
        "packing",
    ),
    (
        "holes",
        {"code": "aisc-asd", "grade": "A307", "grip": 130, "hole": "short-slot-across"},
        "long grip",
    ),
    ("slip", {"joint_type": "slip-critical", "slip_coefficient": 0.5, "tension": 20}, "category C"),
    (
        "slip",
        {"joint_type": "slip-service", "slip_coefficient": 0.4, "service_shear": 45},
        "category B",
    ),
    ("temperature", {"temperature": 220}, "makers' guidance"),
    ("temperature", {"temperature": 550, "exposure": "fire"}, "EN 1993-1-2"),
    ("temperature", {"temperature_factor": 0.7}, "your own factor"),
    (
        "preload",
        {"code": "iso898", "preload": 75, "joint_constant": 0.3, "nut_factor": 0.15, "tension": 40},
        "torque",
    ),
    ("engagement", {"engagement": 25, "tapped_material": "soft"}, "soft metal"),
    ("options", {"code": "asme", "shear_basis": "yield", "tension_basis": "yield"}, "at yield"),
    (
        "options",
        {"code": "aisc-lrfd", "interaction": "elliptical", "tension": 50},
        "Sum of squares",
    ),
    ("groups", GRID | {"code": "aisc-lrfd", "eccentricity": 200, "angle": 30}, "balance to within"),
    ("groups", GRID | {"code": "aisc-lrfd", "moment": 9, "distribution": "elastic"}, "most loaded"),
]


@pytest.mark.parametrize(("section", "values", "working"), SECTIONS)
def test_section(app, section, values, working):
    app.enter(**values)
    app.agrees_with(EXAMPLE | values)
    expect(app("#out-working")).to_contain_text(working)
    app(f"#s-{section} > summary").click()
    expect(app(f"#s-{section}:not([open]) > summary")).to_contain_text("In use")


def test_a_plate_fills_in_limits_a_bolt_and_clears(app):
    app.enter(**PLATE)
    expect(app.field("plate_fu")).to_have_value("430")
    expect(app.tab("bolts").locator("tbody")).to_contain_text("bearing, supporting plate")
    expect(app("#drawing")).to_contain_text("6 mm")
    app.enter(end_distance=5)
    expect(app("#e-end_distance")).to_contain_text("breaks")
    app.press("Clear supporting plate")
    app.agrees_with(EXAMPLE)


def test_what_a_code_cannot_honour_is_set_aside_in_words(app):
    app.enter(joint_type="slip-service", slip_coefficient=0.3, service_shear=45)
    app.enter(code="iso898")
    expect(app("#alerts")).to_contain_text("slip: set aside")
    app.press("Copy report")
    expect(app("#toast")).to_contain_text("copied")
    assert "slip: set aside" in app.clipboard
    app.enter(code="en1993")
    expect(app("#verdict")).to_contain_text("Slip in service governs")


def test_patterns_and_components(app):
    app.enter(pattern="circle", bolts=6, circle_diameter=200, shear="", moment=28.224)
    assert app.utilization == pytest.approx(0.5)  # 28.224 kN·m / (6 × 0.1 m × 94.08 kN)
    app.enter(pattern="coordinates", coordinates="x\ty\n0\t0\n0\t70,5\n60\t0", moment="")
    app.enter(load_form="components", shear_x=30, shear_y=-40)
    assert [app.field(name).input_value() for name in ("bolts", "shear")] == ["3", "50"]
    assert app.utilization == pytest.approx(50 / 3 / 94.08)
    app.enter(coordinates="0, 0\n0, 0")
    expect(app("#e-coordinates")).to_contain_text("coincide")


def test_with_no_equilibrium_the_elastic_result_is_offered(app):
    """No real joint is known to defeat the solver, so it is given no steps."""
    allow = """async (steps) => {
      const script = document.querySelector("script[data-release]").src;
      const pyodide = await (await import(new URL("interpreter.js", script))).started;
      pyodide.runPython(`from boltshear.mechanics import icr; icr.MOST_STEPS = ${steps}`);
    }"""
    joint = EXAMPLE | GRID | {"code": "aisc-lrfd", "eccentricity": 200}
    app.page.evaluate(allow, 0)
    try:
        app.open(joint)
        assert app.status == "invalid"
        app.press("Show the elastic result")
        app.agrees_with(joint | {"distribution": "elastic"})
    finally:
        app.page.evaluate(allow, icr.MOST_STEPS)


def test_pointing_at_a_bolt_marks_its_twin(app):
    app.open(EXAMPLE | GRID | {"eccentricity": 150})
    plan, table = app.view("Plan"), app.tab("bolts")
    table.locator('tr[data-bolt="3"]').hover()
    expect(plan.locator("g.pointed")).to_have_attribute("data-bolt", "3")
    app.page.evaluate("scrollTo(0, 0)")
    plan.locator('g[data-bolt="6"] .hole').hover(force=True)
    expect(table.locator("tr.pointed")).to_have_attribute("data-bolt", "6")


def test_the_plan_is_to_scale(app):
    app.open(EXAMPLE | {"rows": 20, "columns": 10, "pitch": 90, "gauge": 60})
    holes = app.view("Plan").locator(".hole")
    expect(holes).to_have_count(200)
    first, right, below = (holes.nth(i).bounding_box() for i in (0, 9, 190))
    ratio = (below["y"] - first["y"]) / (right["x"] - first["x"])
    assert ratio == pytest.approx(19 * 90 / (9 * 60), rel=0.01)


def test_a_fix_is_applied_by_one_click(app):
    app.enter(shear=120, tension=10)
    expect(app.view("Interaction").locator(".point").first).to_be_visible()
    fix = app("#fixes button").filter(has_text="Use M24")
    promised = fix.locator("b").inner_text()
    fix.click()
    expect(app("#verdict .amount")).to_have_text(promised)
    app.agrees_with(EXAMPLE | {"bolt": "M24", "shear": 120, "tension": 10})


def test_all_codes(app):
    app("#tab-codes").click()
    expect(app("#out-codes tbody tr")).to_have_count(9)
    expect(app("#out-codes")).to_contain_text("factored loads are usually")
    app.press("AISC 360-22 ASD")
    app.agrees_with(EXAMPLE | {"code": "aisc-asd"})


def test_find_the_size(app):
    app.press("Find the size", within="#form")
    app("#size-shear").fill("120")
    expect(app("#out-size .answer")).to_contain_text("M24 8.8")
    app.enter(units="imperial")
    expect(app("#size-shear")).to_have_value("26.9771")
    expect(app("#out-size .answer")).to_contain_text("M24 8.8")
    app("#size-target").fill("70")
    expect(app("#out-size .answer")).to_contain_text("M27 8.8")
    app.press("M27", within="#out-size")
    app.agrees_with(EXAMPLE | {"bolt": "M27", "shear": 120})
    app("#size-shear").fill("9000")
    expect(app("#out-size")).to_contain_text("no larger size")


def test_the_grade_table_fills_the_form_by_click_or_key(app):
    app("#tab-working").focus()
    for key in ("End", "ArrowLeft"):
        app.page.keyboard.press(key)
    app("#out-grades td").filter(has_text="Socket screws, tooling").click()
    expect(app.field("fu")).to_have_value("1200")
    app("#out-grades").get_by_role("button", name="4.6").press("Enter")
    assert app.utilization == pytest.approx(60 / 47.04)


def test_the_capacity_table_follows_the_code(app):
    app("#tab-capacities").click()
    app.press("60.3 / 90.4 / 91.1")  # M16 8.8; the Blue Book gives the first two
    expect(app.field("bolt")).to_have_value("M16")
    app.enter(code="aisc-lrfd", units="imperial", bolt="3/4", grade="A325")
    expect(app("#out-capacities tr.current")).to_contain_text("17.9 / 29.8")
