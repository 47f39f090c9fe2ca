"""The types of joint: their forms, their drawings' links, undo, and the verdict's scope."""

import re
from collections import Counter

import pytest
from playwright.sync_api import expect

from boltshear.inputs.fields import FIELDS
from boltshear.inputs.joint_types import TYPES, form_of
from boltshear.web.state.form_state import EXAMPLE
from browser.test_access import BUSY, faults

SCREEN = {"width": 1366, "height": 768}
AMERICAN = {"units": "imperial", "code": "aisc-lrfd", "bolt": "3/4", "grade": "A325", "shear": 5}
ON_VIEW = (
    """(selector) => [...document.querySelectorAll(selector)].filter((e) => e.checkVisibility())"""
)
NAMES = f"""() => ({ON_VIEW})("#form [name]").map((control) => control.name)"""
every_type = pytest.mark.parametrize("connection", TYPES)


def pick(app, connection):
    app.enter(connection=connection)
    expect(app("#drawing")).not_to_have_attribute("inert", "")


def test_the_first_screen_has_at_most_45_controls(app):
    """A row of pictures, of pills or of tabs is one choice, and counts once."""
    app.page.set_viewport_size(SCREEN)
    expect(app("#drawing")).to_be_visible()
    count = app.page.evaluate(
        f"""() => new Set(({ON_VIEW})("input, select, textarea, button, summary")
          .filter((control) => control.getBoundingClientRect().top < innerHeight)
          .map((e) => e.closest("[role=radiogroup], [role=toolbar], [role=tablist]") ?? e)).size"""
    )
    assert 20 < count <= 45


@every_type
def test_a_type_keeps_the_bolt_drops_the_rest_and_shows_only_its_own_inputs(app, connection):
    leftovers = {"temperature": 300, "filler": 0.5, "threads": "excluded", "project": "Mill"}
    app.open(AMERICAN | leftovers | {"connection": "bolt" if connection == "lap" else "lap"})
    pick(app, connection)
    joint = app.address
    assert (app.status, joint.get("connection", "bolt")) == ("safe", connection)
    app.agrees_with(joint)
    fastener = [None, "C45"] if connection == "clevis" else ["3/4", "A325"]  # a pin is no bolt
    assert [joint.get(name) for name in ("units", "bolt", "grade")] == ["imperial", *fastener]
    assert leftovers.keys() & joint.keys() == {"project"}
    shown = set(app.page.evaluate(NAMES))
    # The long-joint reduction does nothing to a short joint, and a clevis's fastener is its pin.
    assert set(joint) - {"format", "end_loaded", "fastener"} <= shown
    assert shown <= {*form_of(connection, joint).items, "connection", "project", "author", "note"}
    counts = Counter(app("#form [name]").evaluate_all("all => all.map((e) => e.name)"))
    radios = {"units": 2, "threads": 2, "connection": len(TYPES)}
    assert {name: counts[name] for name in FIELDS} == dict.fromkeys(FIELDS, 1) | radios


def test_a_type_speaks_its_own_words(app):
    app.enter(code="as4100")  # under which the beam's web is a plate
    pick(app, "shear-tab")
    web = app("#form").get_by_role("group", name="Beam web")
    web.get_by_label("Thickness").fill("thin")
    app.press("Beam web: thickness", within="#alerts")
    expect(app.field("plate2_thickness")).to_be_focused()
    expect(app("#help")).to_contain_text("the beam's web.")
    expect(app("#l-shear")).to_have_text("Factored beam shear")
    pick(app, "bolt")
    expect(app("#l-shear")).to_have_text("Factored shear")


def test_a_preloaded_bolt_says_that_it_changes_the_code(app):
    pick(app, "tapped")
    expect(app("#undo")).to_contain_text("needs a code with rules for it, so the code is now")
    expect(app.field("code")).to_have_value("iso898")


def test_all_inputs_reveals_the_rest_and_nothing_in_use_is_hidden(app):
    pick(app, "hanger")
    expect(app("#s-temperature")).to_be_hidden()
    app.enter(temperature=200, shear=20)
    app("#all > summary").click()
    expect(app("#s-slip")).to_be_hidden()
    for name in ("temperature", "shear"):
        expect(app.field(name)).to_be_visible()
    app.enter(exposure="fire", flange_thickness="")
    expect(app("#e-flange_thickness")).to_be_visible()


def test_a_joint_with_no_type_opens_with_every_section_that_it_uses(app):
    app.open(BUSY)
    expect(app("[name=connection][value=bolt]")).to_be_checked()
    assert set(BUSY) <= set(app.page.evaluate(NAMES))
    app.open(EXAMPLE | {"flange_thickness": 10, "exposure": "fire"})
    assert {"stem_distance", "temperature"} <= set(app.page.evaluate(NAMES))


def test_a_script_can_open_the_details_around_a_control_and_fill_it(app):
    more = {"rows": "2", "pitch": "70", "temperature": "150", "project": "Mill"}
    for name, text in more.items():
        app.field(name).evaluate("control => { control.closest('details').open = true }")
        app.field(name).fill(text)
    app.agrees_with(EXAMPLE | more)


def test_a_type_that_is_misspelt_in_a_link_is_reported(app):
    app.open(EXAMPLE | {"connection": "weld"})
    expect(app("#e-connection")).to_contain_text("weld")
    app.press("Remove it")
    app.agrees_with(EXAMPLE)


@every_type
def test_the_verdict_and_the_drawing_stay_beside_every_input(app, connection):
    app.page.set_viewport_size(SCREEN)
    pick(app, connection)
    app("details").evaluate_all("all => all.forEach((details) => (details.open = true))")
    lost = app.page.evaluate(
        f"""() => {{
          const controls = ({ON_VIEW})("#inputs .field > :is(select, textarea), #inputs .box input[name]");
          const box = (id) => document.getElementById(id).getBoundingClientRect();
          return [...controls, ...controls.toReversed()].filter((control) => {{
            control.focus();
            const [verdict, drawing, own] = [box("verdict"), box("drawing"), box(control.id)];
            const apart = verdict.top >= 0 && drawing.top >= verdict.bottom && own.top >= 0;
            return !apart || Math.max(drawing.bottom, box("help").bottom, own.top) > innerHeight;
          }}).map((control) => control.name);
        }}"""
    )
    assert lost == []


@every_type
def test_dimensions_and_inputs_lead_to_each_other(app, connection):
    pick(app, connection)
    names = app("#drawing [data-field]").evaluate_all("all => all.map((e) => e.dataset.field)")
    assert names
    for name in dict.fromkeys(names):
        app(f"#drawing [data-field={name}]").first.press("Enter")
        expect(app(f"#w-{name} :focus")).to_be_in_viewport()
        lit = app("#drawing .lit").evaluate_all("all => all.map((e) => e.dataset.field)")
        assert set(lit) == {name}


def test_a_dimension_is_clicked_or_reached_by_the_arrow_keys_and_stays_lit(app):
    pick(app, "shear-tab")
    app("#drawing [data-field=pitch] text").first.click(force=True)
    app.page.keyboard.type("85")
    expect(app.field("pitch")).to_have_value("85")
    expect(app("#drawing .lit").first).to_contain_text("85")
    app("#drawing svg").press("ArrowRight")
    app.page.keyboard.press("ArrowRight")
    expect(app("#drawing [data-field]").nth(1)).to_be_focused()


def test_pointing_at_a_bolt_in_the_drawing_marks_its_row(app):
    pick(app, "bracket")
    expect(app.tab("bolts").locator("tbody tr").nth(1)).to_be_attached()
    expect(app("#drawing:not([inert])")).to_be_attached()
    app('#drawing [data-bolt="2"]').hover(force=True)
    expect(app("#out-bolts tr.pointed > th")).to_have_text("2")
    assert app.status == "safe"


def test_a_change_of_type_a_fix_and_starting_over_are_undone(app):
    app.enter(shear="120,0", temperature=30)
    mine = app.address
    for change in (
        lambda: pick(app, "tapped"),
        lambda: app(".fix").first.click(),
        lambda: app.press("Start over"),
    ):
        change()
        assert app.status != "fail"
        app.press("Undo")
        assert (app.status, app.address) == ("fail", mine)
        expect(app.field("shear")).to_have_value("120,0")
        expect(app.field("temperature")).to_be_visible()
        expect(app("[name=connection][value=bolt]")).to_be_checked()


def test_undo_steps_back_and_an_edit_leaves_the_old_joint_to_the_back_button(app):
    app.enter(shear=80)
    for connection in ("lap", "hanger"):
        pick(app, connection)
    app.press("Undo")
    assert app.address["connection"] == "lap"
    app.press("Undo")
    pick(app, "flange")
    app.enter(tension=1)
    expect(app("#undo button").first).to_be_hidden()
    app.page.go_back()
    expect(app("#verdict")).to_contain_text("85.0%")


def test_the_verdict_gives_its_scope(app):
    expect(app("#verdict .scope")).to_have_text("covers: bolts · 2 not checked")
    pick(app, "lap")
    app.press("Accept")
    expect(app("#verdict .scope")).to_have_text("covers: bolts, gusset, member · 4 not checked")
    app.enter(plate2_held="")
    scope = "bolts, gusset, member · 5 not checked"
    expect(app("#verdict .scope")).to_have_text(f"covers: {scope}")
    expect(app("#summary li")).to_have_count(5)
    expect(app("#summary li").first).to_contain_text("block shear of the member")
    app.press("Copy report")
    expect(app("#toast")).to_contain_text("copied")
    assert re.search(f"SAFE.*\nCovers: {scope}", app.clipboard)
    app.page.emulate_media(media="print")
    expect(app("#sheet .verdict")).to_contain_text(scope)


def test_an_omission_leads_to_the_input_that_would_check_it(app):
    before = app.address
    app.page.get_by_role("link", name="Plate bearing, tearout").click()
    expect(app.field("plate_thickness")).to_be_focused()
    expect(app.field("plate_thickness")).to_be_in_viewport()
    assert app.address == before


def test_the_stem_distance_is_questioned_under_a_code_that_measures_it_otherwise(app):
    pick(app, "hanger")
    app.enter(stem_distance=35, code="aisc-lrfd")
    expect(app("#alerts")).to_contain_text("given as the Eurocode's m")
    app.enter(code="en1993")
    expect(app("#ask")).to_be_empty()
    app.enter(code="as4100")
    app.press("Enter b")
    app.page.keyboard.type("45")
    expect(app("#result")).not_to_contain_text("given as")
    app.enter(code="en1993")
    expect(app("#alerts")).to_contain_text("given as AISC's b")
    app.press("It is m already")
    expect(app("#result")).not_to_contain_text("given as")
    assert app.address["stem_distance"] == "45"


def test_a_phone_offers_a_keypad_for_numbers_and_keys_for_what_that_lacks(app):
    for name in ("shear", "diameter", "plate_thickness", "pitch", "moment", "temperature"):
        assert app.field(name).get_attribute("inputmode") == "decimal", name
    for name in ("bolt", "beam", "member", "layers"):
        assert app.field(name).get_attribute("inputmode") is None, name
    app.page.set_viewport_size({"width": 360, "height": 700})
    app.enter(temperature=20)
    app.press("Change the sign", within="#w-temperature")
    assert app.address["temperature"] == "-20"
    pick(app, "lap")
    app.press("none", within="#w-edge_distance")
    assert app.address["edge_distance"] == "none"


@pytest.mark.parametrize(("theme", "width"), [("light", 1366), ("dark", 1366), ("dark", 360)])
def test_every_type_is_accessible(app, theme, width):
    app.page.emulate_media(color_scheme=theme)
    app.page.set_viewport_size({"width": width, "height": 4000})
    app("#tab-size").click()  # the working is tested elsewhere, and is slow to scan
    for connection in reversed(TYPES):
        pick(app, connection)
        app.field("bolt").focus()
        assert faults(app.page) == [], connection


def test_what_is_left_of_the_example_is_named_until_it_is_typed_over_or_kept(app):
    expect(app("#leftovers")).to_be_hidden()
    pick(app, "flange")
    app.enter(circle_diameter=2000, moment_x=318.75)
    expect(app("#leftover-names")).to_have_text("Torque · Bolts")
    app.enter(moment="")
    expect(app("#leftover-names")).to_have_text("Bolts")
    expect(app("[data-leftover=true]")).to_have_id("w-bolts")
    joint = app.address
    app.press("Accept")
    expect(app("#leftovers")).to_be_hidden()
    expect(app("[data-leftover=true]")).to_have_count(0)
    assert app.address == joint


def test_one_click_leaves_a_plate_out_and_the_verdict_says_so(app):
    pick(app, "lap")
    joint = app.address
    app.press("Clear gusset")
    expect(app("#verdict .scope")).to_contain_text("covers: bolts, member ·")
    expect(app("#summary")).to_contain_text("gusset")
    gone = {"plate_thickness", "plate_steel", "plate_held", "end_distance", "edge_distance"}
    assert joint.keys() - app.address.keys() == gone
    app.press("Undo")
    assert app.address == joint


def test_a_cap_screw_s_form_takes_the_modulus_of_the_tapped_part(app):
    """Shigley's example 8-5."""
    app.open({"units": "imperial", "code": "asme", "bolt": "5/8-11", "grade": "SAE5"})
    pick(app, "tapped")
    app.enter(tension=5, layers="1/16 steel; 5/8 steel", bolt_length=1.5, engagement="5/8")
    app("#k-tapped").get_by_label("Tapped part's modulus E").fill("16 Mpsi")
    constant = (
        app.tab("figures").locator(".figures div").filter(has_text="Joint constant").locator("dd")
    )
    assert float(constant.inner_text()) == pytest.approx(0.280, abs=0.002)
