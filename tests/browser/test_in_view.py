"""The load, the drawing and the answer are seen together."""

import pytest
from playwright.sync_api import expect

from boltshear.inputs.joint_types import TYPES

DESKTOP, PHONE = {"width": 1366, "height": 768}, {"width": 390, "height": 844}
TOP_AND_BOTTOM = """(selector) => {
  const box = document.querySelector(selector).getBoundingClientRect();
  return [box.top, box.bottom];
}"""
OUT_OF_VIEW = """() => {
  const seen = ["#banner .three", "[data-action=copy]", "[data-action=print]", "#drawing svg", "#checks"];
  const faults = [];
  for (const control of document.querySelectorAll("#inputs :is(input, select, textarea)")) {
    if (!control.checkVisibility()) continue;
    control.focus();
    for (const element of [control, ...seen.map((selector) => document.querySelector(selector))]) {
      const box = element.getBoundingClientRect();
      if (!box.height || box.top < 0 || box.bottom > innerHeight) faults.push([control.name, element.id]);
    }
  }
  return faults;
}"""


@pytest.mark.parametrize("connection", TYPES)
def test_on_a_desktop_no_input_takes_the_answer_out_of_view(app, connection):
    app.page.set_viewport_size(DESKTOP)
    app.enter(connection=connection)
    expect(app("#result")).to_have_attribute("data-status", "safe")
    assert app.page.evaluate(OUT_OF_VIEW) == []
    assert app.page.evaluate("document.querySelector('#drawing svg').clientWidth") >= 480


@pytest.mark.parametrize("width", [1366, 1280])
def test_every_picture_and_every_tab_fits_its_row(app, width):
    app.page.set_viewport_size(DESKTOP | {"width": width})
    assert app("#i-connection").evaluate("row => row.scrollWidth <= row.clientWidth")
    assert len({tab.bounding_box()["y"] for tab in app("[role=tab]").all()}) == 1


@pytest.mark.parametrize("connection", TYPES)
def test_on_a_phone_the_drawing_and_the_first_load_are_on_the_first_screen(app, connection):
    app.page.set_viewport_size(PHONE)
    app.enter(connection=connection)
    expect(app("#drawing svg")).to_be_visible()
    app.page.evaluate("scrollTo(0, 0)")
    bar = app("#mini").bounding_box()["y"]
    for selector in ("#drawing svg", ".kind:not([hidden]) .set:has(.cases) input"):
        top, bottom = app.page.evaluate(TOP_AND_BOTTOM, selector)
        assert 0 < top < bottom < bar
    assert app.page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_a_failing_table_takes_the_verdict(app):
    """One M20 8.8 carries 0.6 × 800 × 245 / 1.25 = 94.08 kN."""
    app.tab("table")
    app("#table-text").fill("Case,Shear (kN)\nLight,10\nHeavy,188.16")
    expect(app("#verdict")).to_contain_text("NO VERDICT")
    app.press("Check 2 rows")
    expect(app("#result")).to_have_attribute("data-status", "fail")
    assert app.utilization == pytest.approx(2)
    expect(app("#verdict")).to_contain_text("Heavy")
    app.press("Copy report")
    assert "FAIL" in app.clipboard.splitlines()[0]


def test_each_type_keeps_its_draft(app):
    app.enter(connection="lap", shear=123, rows=5)
    app.enter(connection="clevis", gap=3)
    assert not app.address.keys() & {"bolt", "rows", "threads", "thread_pitch"}
    app.enter(connection="lap")
    assert (app.address["shear"], app.address["rows"]) == ("123", "5")
    assert "gap" not in app.address
    app.enter(connection="clevis")
    expect(app.field("gap")).to_have_value("3")


def test_a_joint_that_does_not_fit_its_beam_is_refused_and_drawn(app):
    app.enter(connection="shear-tab", rows=9)
    assert app.status == "invalid"
    expect(app("[aria-invalid=true]")).not_to_have_count(0)
    expect(app("#drawing .faulty").first).to_be_visible()


def test_a_sections_name_completes_as_it_is_typed(app):
    app.enter(connection="shear-tab", beam="W18x5")
    names = app(f"#{app.field('beam').get_attribute('list')} option")
    assert "W18X50" in [name.get_attribute("value").upper() for name in names.all()[:40]]


def test_the_first_result_needs_at_most_4_2_megabytes(newcomer, own_host):
    """What is loaded later is withheld, so the result cannot have needed it."""
    visitor = newcomer()
    visitor.page.route("**/later.bin", lambda route: None)
    visitor.visit(own_host.url)
    visitor.enter(shear=47.04)
    assert visitor.utilization == pytest.approx(0.5)
    paths = [path[1:] or "index.html" for path, status in own_host.log if status == 200]
    assert 3e6 < sum((own_host.folder / path).stat().st_size for path in paths) <= 4.2e6


def test_an_example_value_is_typed_over(app):
    app.press("Start over")
    app.field("shear").click()
    app.page.keyboard.type("47")
    expect(app.field("shear")).to_have_value("47")
