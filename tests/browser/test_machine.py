"""A machine joint on the page."""

import pytest
from playwright.sync_api import expect

from browser.test_access import faults

BOLT = {"code": "iso898", "bolt": "M12", "grade": "8.8", "tension": 12}
COVER = BOLT | {"layers": "10 steel; 30 aluminium", "bolt_length": 55, "preload": 75}


def cell(app, number, part):
    return app(f'[aria-label^="Layer {number}: {part}"]')


def test_layers_are_rows_to_add_and_remove(app):
    app.open(BOLT | {"preload": 75})
    app.enter(bolt_length=55)
    expect(app("#e-layers")).to_contain_text("needs this")
    cell(app, 1, "thickness").press_sequentially("10")
    app.press("Add a layer")
    expect(cell(app, 2, "thickness")).to_be_focused()
    app.page.keyboard.type("30")
    cell(app, 2, "material").select_option("aluminium")
    expect(app.field("layers")).to_have_value(COVER["layers"])
    app.agrees_with(COVER)
    cell(app, 1, "material").select_option("own")
    assert app.status == "invalid"
    cell(app, 1, "modulus").fill("96")
    app.agrees_with(COVER | {"layers": "10 96 GPa; 30 aluminium"})
    app.press("Remove layer 1")
    assert app.address["layers"] == "30 aluminium"
    app.enter(layers="2 brass; 18 steel; 20 grey-iron")
    expect(cell(app, 3, "material")).to_have_value("grey-iron")
    app.press("Clear clamped layers")
    expect(app(".layer")).to_have_count(1)
    app.agrees_with(BOLT | {"preload": 75})


def test_the_unit_toggle_never_changes_the_layers(app):
    app.open(COVER)
    app.enter(embedding="11 µm", units="imperial")
    app.agrees_with(COVER | {"embedding": 0.011})
    expect(cell(app, 1, "thickness")).to_have_value("0.393701")
    cell(app, 2, "thickness").fill("1 1/4")
    app.enter(units="metric")
    expect(cell(app, 2, "thickness")).to_have_value("31.75")
    app.agrees_with(COVER | {"embedding": 0.011, "layers": "10 steel; 31.75 aluminium"})


def test_presets_give_the_torque_to_set_on_the_page_and_the_sheet(app):
    app.open(COVER)
    app.enter(yield_use=90, joint_type="slip-critical", shear=1, tension=0, embedding="")
    for preset in ("Dry, plated", "Torque", "Machined", "Grey iron"):
        app.press(preset)
    chosen = {"thread_friction": 0.14, "tightening_factor": 1.8, "embedding": 0.011}
    grip = {"joint_type": "slip-critical", "slip_coefficient": 0.12, "shear": 1, "tension": 0}
    app.agrees_with(COVER | chosen | grip | {"preload": 0, "yield_use": 90})
    expect(app("#alerts .torque")).to_contain_text("Tighten to 93")  # as VDI 2230 Table A1
    app.page.emulate_media(media="print")
    expect(app("#sheet .torque")).to_contain_text("Tighten to 93")


def test_a_torque_that_yields_the_bolt_fails_and_is_mended(app):
    app.open(BOLT | {"tension": 0})
    app.enter(torque=200, thread_friction=0.14)
    expect(app("#alerts")).to_contain_text("yields the bolt")
    assert app.status == "fail"
    app(".fix").filter(has_text="Lower the torque").click()
    expect(app("#alerts .torque")).to_contain_text("Tighten to")


def test_stripping_is_mended_by_more_thread(app):
    app.open(COVER)
    app.enter(engagement=12, tapped_material="6061-T6", fatigue="goodman")
    expect(app("#verdict")).to_contain_text("Thread stripping (tapped part) governs")
    app(".fix").filter(has_text="Engage").click()
    assert app.status == "near-limit"
    expect(app("#drawing figcaption")).to_contain_text("Clamped layers")
    for name in ("Joint diagram", "Fatigue"):
        expect(app.view(name).locator("figcaption")).to_contain_text(name)
        expect(app("#view svg")).to_be_visible()


def test_the_torque_table_fills_the_form(app):
    app.open(BOLT | {"tension": 0})
    app("#tab-capacities").click()
    app.press("μ 0.12")
    app.press("144 / 74.1")
    assert [app.address[name] for name in ("bolt", "grade", "yield_use")] == ["M12", "12.9", "90"]
    expect(app("#alerts .torque")).to_contain_text("Tighten to 14")


def test_another_code_sets_it_aside(app):
    app.open(COVER | {"fatigue": "gerber"})
    app.enter(code="en1993")
    expect(app("#alerts")).to_contain_text("preload, layers, fatigue: set aside")
    app.enter(code="iso898")
    app.agrees_with(COVER | {"fatigue": "gerber"})


@pytest.mark.parametrize(("theme", "width"), [("dark", 1366), ("light", 360)])
def test_it_is_accessible(app, theme, width):
    app.page.emulate_media(color_scheme=theme)
    app.page.set_viewport_size({"width": width, "height": 6000})
    app.open(
        COVER
        | {
            "layers": "10 steel; 30 96 GPa",
            "fatigue": "gerber",
            "thread_friction": 0.12,
            "temperature": 60,
        }
    )
    app.open_section("#s-stiffness")
    expect(app.view("Joint diagram")).to_contain_text("Joint diagram")
    expect(app("#out-working")).to_contain_text("Stiffness of a piece")
    assert faults(app.page) == []
    app("#tab-capacities").click()
    assert faults(app.page, ".card.details") == []
