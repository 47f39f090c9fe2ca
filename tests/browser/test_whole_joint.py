"""The plates' own strength, out-of-plane moment and prying, on the page."""

import pytest
from playwright.sync_api import expect

from rules.helpers import changed
from rules.whole_joints import BAR, GUSSET, TEE, WALL


def test_the_page_asks_how_a_plate_is_held_and_a_fix_mends_its_section(app):
    app.open(changed(BAR, plate_held=None))
    assert app.status == "safe"
    expect(app("#questions")).to_contain_text("Which way does the supporting plate continue?")
    expect(app("#alerts")).to_contain_text("fails at 158.7%")
    app("#questions").get_by_role("button", name="Along the load").click()
    assert app.utilization == pytest.approx(55 / (0.75 * 58 * 0.375 * 2.125))
    assert app.address["plate_held"] == "end"
    expect(app(".question")).to_have_count(0)
    expect(app.view("Plan").locator("figcaption")).to_contain_text(
        "Net section of the supporting plate"
    )
    app(".fix").filter(has_text="thick").click()
    assert app.utilization == pytest.approx(55 / (0.75 * 58 * 0.625 * 2.125))


def test_block_shear(app):
    app.open(changed(GUSSET, plate_held=None))
    app.enter(plate_held="end")
    expect(app("#verdict")).to_contain_text("Block shear (supporting plate) governs")
    expect(app.view("Plan").locator(".block")).to_have_count(1)
    app.agrees_with(GUSSET)


def test_each_tipping_method(app):
    app.open(changed(WALL, standoff=None, code="aisc-lrfd", rows=4))
    plan = app.view("Plan").locator("svg")
    top = app.tab("bolts").locator("tbody tr:first-child td").nth(2)
    app.enter(standoff=150)
    expect(top).to_have_text("18.00")  # 15000 × 187.5 / 156250
    expect(plan).to_contain_text("neutral axis")
    expect(app.field("pivot_distance")).to_be_hidden()
    app.enter(bending="pivot", pivot_distance=25)
    expect(top).to_have_text("11.59")  # 15000 × 400 / 517500
    expect(plan).to_contain_text("pivot")
    app.enter(bending="plastic")
    expect(top).to_have_text("15.00")  # 15000 / (4 × 250)

    app.enter(code="en1993")
    expect(top).to_have_text("18.00")
    expect(app.field("bending")).to_have_value("elastic")
    expect(app("[name=bending] [value=plastic]")).to_be_disabled()
    expect(app("#alerts")).to_contain_text("your way of sharing the moment: set aside")


def test_prying_under_aisc_and_the_eurocode(app):
    app.open(changed(TEE, flange_steel=None))
    app.enter(flange_steel="A992")
    expect(app.field("flange_fu")).to_have_value("65")
    expect(app.field("washer_diameter")).to_be_hidden()
    unpried = 0.9 * 5 * 65 * 0.5**2 / (4 * 1.625)
    assert app.utilization == pytest.approx(15 / (unpried * (2 - 0.8125 / 5)))
    expect(app.view("Prying")).to_contain_text("Mode: flange")
    app.enter(flange_fu=58)
    expect(app("#w-flange_fu")).to_have_attribute("data-kind", "override")
    app("#w-flange_fu .reset").click()
    expect(app.field("flange_fu")).to_have_value("65")

    app.enter(code="en1993")
    assert app.utilization == pytest.approx(30 / (5 * 0.5**2 * 50 / 2))  # mode 1
    expect(app("#l-stem_distance")).to_have_text("Distance m to stem")
    app.enter(washer_diameter=1.5)
    app.agrees_with(TEE | {"code": "en1993", "washer_diameter": 1.5})
    app.enter(code="aisc-lrfd")
    expect(app("#alerts")).to_contain_text("washer diameter: set aside")


def test_a_table_of_six_components(app):
    app.open(changed(WALL, standoff=None, shear=None, pitch=70, gauge=70))
    app("#tab-table").click()
    app("#table-text").fill("Case,F1,F2,F3,M1,M2,M3\nA,-80,40,-120,2.8,14,-7\n")
    fields = ("tension", "shear_x", "shear_y", "moment", "moment_x", "moment_y")
    for heading, field in zip(("F1", "F2", "F3", "M1", "M2", "M3"), fields, strict=True):
        app.page.get_by_label(f"Use of {heading}").select_option(field)
    app.page.get_by_label("Sign of F1").select_option("-1")
    expect(app("#table-preview")).to_contain_text("Negative pulls the bolts")
    expect(app("#table-preview")).to_contain_text("Positive pulls the left bolts")
    app.press("Check 1 row")
    expect(app("#verdict .reading")).to_contain_text("120.5%")  # 170 kN of 141.12
