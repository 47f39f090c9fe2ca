"""The search for a design, on the page."""

import csv
import io

from playwright.sync_api import expect

SCHEDULE = "Mark,Beam,Reaction (kN)\nB1,IPE 300,90\nB2,IPE 450,260\nB3,IPE 200,900\n"


def test_a_design_is_applied_with_one_click_and_undone(app):
    app.enter(connection="shear-tab", shear=330)
    before = app.address
    assert app.status == "fail"
    app.press("Find a design", within="#form")
    expect(app(".design svg").first).to_be_in_viewport()
    app(".design > button").first.click()
    assert app.status in ("safe", "near-limit")
    app.agrees_with(app.address)
    expect(app(".design")).to_have_count(0)
    app.press("Undo")
    assert app.address == before


def test_what_is_locked_does_not_change(app):
    """One M20 8.8 carries 94.08 kN, so 300 kN needs four."""
    app.enter(shear=300)
    app.tab("design").locator(".lock input[value~=bolt]").check()
    app.press("Search")
    expect(app(".design h3").first).to_contain_text("4 × M20")


def test_a_schedule_has_a_design_for_each_row_or_says_what_stops_it(app):
    app.enter(connection="shear-tab")
    app.tab("table")
    app("#table-text").fill(SCHEDULE)
    expect(app("#table-run")).to_be_visible()
    app.press("Find each row's design")
    expect(app(".schedule tbody tr")).to_have_count(3, timeout=60_000)
    expect(app(".schedule tbody tr").filter(has_text="B1")).to_contain_text("to the free edge")
    expect(
        app(
            ".schedule tbody tr",
        ).filter(has_text="B1")
    ).to_contain_text("× M")
    expect(app(".schedule tbody tr").filter(has_text="B3")).not_to_contain_text("8.8, tab")
    with app.page.expect_download() as download:
        app.press("Schedule as CSV")
    rows = csv.reader(io.StringIO(download.value.path().read_text("utf-8-sig")))
    assert {"B1", "B2", "B3", "IPE 450"} <= {cell for row in rows for cell in row}


def test_a_long_search_can_be_cancelled(app):
    app.enter(connection="shear-tab")
    app.tab("table")
    rows = "\n".join(["Reaction (kN)", *map(str, range(100, 900))]).encode()
    app("#table-file").set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": rows})
    expect(app("#table-run")).to_be_visible()
    app.tab("design")
    app.press("Design each row")
    expect(app("#design-progress")).to_be_visible()
    app.press("Cancel the search")
    expect(app("#panel-design")).to_have_attribute("data-stage", "ready")
    expect(app("#out-design")).to_be_empty()
