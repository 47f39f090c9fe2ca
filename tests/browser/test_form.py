"""The controls of the first screen."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from boltshear import check
from boltshear.inputs.fields import FIELDS
from boltshear.web.state.form_state import EXAMPLE

CASES = json.loads((Path(__file__).parent.parent / "cases" / "reference.json").read_text("utf-8"))


def test_the_main_job_takes_four_inputs_and_no_scrolling(app):
    app.open({"code": "en1993", "bolt": "M8", "grade": "4.6", "planes": 2, "shear": 1})
    app.press("M20")
    app.enter(grade="8.8")
    app.press("Single shear")
    app.enter(shear=80)
    assert (app.status, app.utilization) == ("near-limit", pytest.approx(80 / 94.08))
    expect(app("#verdict")).to_contain_text("NEAR LIMIT 85.0%")
    expect(app("#verdict")).to_be_in_viewport(ratio=1)
    assert app.page.evaluate("scrollY") == 0
    expect(app("#out-working")).to_contain_text("class 8.8, thread in the plane, so αv = 0.6")
    expect(app("#out-working mfrac").filter(has_text="245").first).to_be_visible()
    expect(app("#summary")).to_contain_text("block shear")
    expect(app("#verdict .three")).to_contain_text("Reserve factor1.18")
    expect(app("#spoken")).to_have_text(
        "NEAR LIMIT, 85.0%. Bolt shear governs. Covers: bolts · 2 not checked."
    )
    expect(app.tab("figures")).to_contain_text(re.compile(r"1\.18.*1\.47"))


def test_every_field_has_a_control_and_help_that_links_to_the_guide(app, site):
    guide = (site / "guide.html").read_text("utf-8")
    for name in FIELDS:
        assert app.field(name).count(), name
        if name != "connection":  # which has its pictures
            topic = app(f"#p-{name} a").get_attribute("href").partition("#")[2]
            assert f'id="{topic}"' in guide, name


@pytest.mark.parametrize("width", [1366, 360])
def test_help_follows_the_cursor(app, width):
    app.page.set_viewport_size({"width": width, "height": 768})
    for name in ("shear", "tension"):
        app.field(name).click()
        expect(app(f"#h-{name}")).to_be_in_viewport(ratio=1)
        expect(app(".help:visible")).to_have_count(1)
    with app.context.expect_page() as guide:
        app.field("tension").press("F1")
    guide.value.wait_for_url(re.compile("guide.html#loads"))
    guide.value.close()
    app.field("tension").press("Escape")
    expect(app(".help:visible")).to_have_count(0)


def test_the_same_numbers_as_the_native_run(app):
    for case in CASES:
        app.open(case["input"])
        app.agrees_with(case["input"])


def test_the_unit_toggle_converts_and_never_changes_the_joint(app):
    app.enter(shear="80,0", tension="4500 lbf")
    before = app.utilization
    app.enter(units="imperial")
    assert [app.field(n).input_value() for n in ("bolt", "shear", "fu")] == [
        "M20",
        "17.9847",
        "116",
    ]
    expect(app("#w-shear .unit")).to_have_text("kip", use_inner_text=True)
    expect(app("#checks")).to_contain_text("21.15 kip")
    app.page.evaluate(
        """() => { for (let i = 0; i < 101; i++)
          document.querySelectorAll("[name=units]")[i % 2].click() }"""
    )
    assert [app.field(n).input_value() for n in ("shear", "tension")] == ["80,0", "4500 lbf"]
    assert app.utilization == before


def test_the_force_unit_converts_and_never_changes_the_joint(app):
    app.enter(shear="80,0", rows=2, pitch="70.0", moment="0.50")
    before = app.utilization
    app.enter(force_unit="N")
    assert [app.field(n).input_value() for n in ("shear", "moment")] == ["80000", "500"]
    for name, unit in (("shear", "N"), ("moment", "N·m"), ("pitch", "mm")):
        expect(app(f"#w-{name} .unit")).to_have_text(unit, use_inner_text=True)
    expect(app("#checks")).to_contain_text("80000 of")
    app.page.wait_for_function("location.hash.includes('force_unit=N')")
    app.agrees_with(app.address)
    app.page.evaluate(
        """() => {
          const force = document.querySelector("[name=force_unit]");
          for (let i = 100; i >= 0; i--) {
            force.selectedIndex = i % force.length;
            force.dispatchEvent(new Event("input", { bubbles: true }));
            if (i % 5 < 2) document.querySelectorAll("[name=units]")[i % 2].click();
          }
        }"""
    )
    typed = [app.field(n).input_value() for n in ("shear", "pitch", "moment")]
    assert (typed, app.utilization) == (["80,0", "70.0", "0.50"], before)


def test_sizes_and_pitches(app):
    app.open_section("details.quiet:has([name=thread_pitch])")
    app.press("Fine")
    assert app.utilization == pytest.approx(60 / (0.48 * 0.8 * 272))
    app.press("Inch sizes")
    app.press("3/4")
    expect(app("#alerts")).to_contain_text("mixed")
    expect(app.page.get_by_role("button", name="3/4", pressed=True)).to_be_visible()
    expect(app("#verdict")).to_contain_text("3/4-16")
    app.press("Coarse")
    app.enter(diameter=13)
    expect(app("#e-thread_pitch")).to_contain_text("no standard size")
    app.enter(thread_pitch=1.5)
    app.agrees_with(EXAMPLE | {"bolt": "M13x1.5"})


def test_planes_and_threads_redraw_the_section(app):
    for card, planes in (("Double shear", 2), ("More planes", 3), ("Single shear", 1)):
        app.press(card)
        assert app.utilization == pytest.approx(60 / 94.08 / planes)
        expect(app("#drawing .plane")).to_have_count(planes)
    app.enter(planes=7, threads="excluded", bolts=2)
    app.agrees_with(EXAMPLE | {"planes": 7, "threads": "excluded", "bolts": 2})
    expect(app("#drawing")).to_contain_text("7 shear planes through the shank")


def test_strengths_fill_in_and_overrides_are_marked_and_reset(app):
    expect(app.field("fu")).to_have_value("800")
    app.enter(code="iso898")
    expect(app.field("fu")).to_have_value("830")
    app.enter(fu=700)
    expect(app("#w-fu")).to_have_attribute("data-kind", "override")
    assert app.utilization == pytest.approx(60 / (0.577 * 0.7 * 245 / 1.5))
    app("#w-fu .reset").click()
    expect(app.field("fu")).to_have_value("830")
    app.enter(fu="")
    app.field("fy").focus()
    expect(app.field("fu")).to_have_value("830")
    app.enter(standard="stainless")
    assert [app.field(name).input_value() for name in ("grade", "fu")] == ["A2-70", "700"]
    app.enter(standard="custom")
    assert (app.status, app.field("fu").input_value()) == ("near-limit", "700")


def test_each_code_fills_its_factor_and_names_its_loads(app):
    app.enter(code="aisc-asd")
    expect(app("#fixed-factor")).to_have_text("Ω = 2")
    expect(app("#l-shear")).to_have_text("Service shear")
    app.enter(code="asme")
    expect(app.field("safety_factor")).to_have_value("3")
    app.enter(code="custom")
    app.press("Cyclic, 3 to 5")
    assert app.utilization == pytest.approx(60 / (0.577 * 0.83 * 245 / 4))
    app.enter(code="en1993", gamma_m2=1.5)
    expect(app("#l-shear")).to_have_text("Factored shear")
    assert app.utilization == pytest.approx(60 / (0.6 * 0.8 * 245 / 1.5))


def test_bad_input_withdraws_the_verdict_everywhere(app):
    app("#tab-codes").click()
    app.enter(shear="1,250", planes="0")
    assert app.status == "invalid"
    assert not re.search(
        r"SAFE|NEAR LIMIT|\d%", app("#result").inner_text() + app("#mini").text_content()
    )
    for name in ("shear", "planes"):
        expect(app.field(name)).to_have_attribute("aria-invalid", "true")
    expect(app("#e-shear")).to_contain_text("could be 1250 or 1.25")
    expect(app.field("shear")).to_have_value("1,250")
    app.press("Shear", within="#alerts")
    expect(app.field("shear")).to_be_focused()
    app.enter(shear="", planes="1")
    assert app.status == "unloaded"


@pytest.mark.parametrize("stray", [{"sheer": "900"}, {"safety_factor": "3"}, {"format": "2"}])
def test_a_links_stray_field_is_reported(app, stray):
    app.open(EXAMPLE | stray)
    assert app.status == "invalid"
    app.press("Remove it")
    assert app.status == "safe"


def test_the_address_holds_the_inputs(app):
    app.enter(shear="4500 lbf", project="A & B #1")
    app.page.wait_for_function("() => location.hash.includes('project')")
    assert app.address["project"] == "A & B #1"
    assert check(app.address).utilization == app.utilization
    app.open({"code": "en1993", "bolt": "M20", "grade": "8.8"})
    assert (app.status, app.field("project").input_value()) == ("unloaded", "")


def test_back_undoes_starting_over(app):
    app.enter(shear=80)
    app.press("Start over")
    assert app.status == "safe"
    app.page.go_back()
    expect(app("#verdict")).to_contain_text("85.0%")


def test_the_verdict_stays_in_view_on_a_desktop(app):
    app.tab("grades")  # which is long
    app("#drawing").hover()  # the form scrolls by itself
    app.page.mouse.wheel(0, 3000)
    app.page.wait_for_function("() => scrollY > 300")
    expect(app("#verdict")).to_be_in_viewport(ratio=0.95)


def test_enter_brings_the_result_into_view_on_a_phone(app):
    app.page.set_viewport_size({"width": 360, "height": 700})
    expect(app("#verdict")).not_to_be_in_viewport()
    expect(app("#mini")).to_contain_text("SAFE 63.8%")
    app.field("shear").press("Enter")
    expect(app("#verdict")).to_be_in_viewport(ratio=1)


def test_a_result_that_was_edited_in_place_is_the_one_that_a_link_draws(app):
    places = "#verdict, #alerts, #checks, #summary, #mini"
    for shear in (5, 80, 500, 81.5):
        app.enter(shear=shear)
    edited = app(places).evaluate_all("all => all.map((place) => place.innerHTML)")
    app.enter(shear="x")
    app.open(EXAMPLE | {"shear": 81.5})
    assert app(places).evaluate_all("all => all.map((place) => place.innerHTML)") == edited
