"""Load tables on the page."""

import io
import re
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from boltshear.inputs.decoding import CODE_PAGES
from boltshear.inputs.saved import from_json

SAMPLES = Path(__file__).parent.parent / "tables" / "samples"
MISREAD = SAMPLES.parent / "misread"
PLAIN = (SAMPLES / "plain.csv").read_text()
EXPECTED = ["25.4%", "38.1%", "117.2%"]


@pytest.fixture
def tab(app):
    app.open(from_json((SAMPLES / "joint.json").read_bytes()))
    app("#tab-table").click()
    return app


def upload(tab, data, name="loads.csv"):
    tab("#table-file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def column(tab, number):
    return tab(f"#table-rows tbody tr > :nth-child({number})")


def test_paste_sort_open_export_and_print(tab):
    tab("#table-text").fill(PLAIN.replace(",", "\t").replace("LC1", "=<b>x</b>"))
    tab.press("Check 3 rows")
    expect(column(tab, 3)).to_have_text(EXPECTED)
    expect(tab("#verdict")).to_contain_text("FAIL 117.2% Line 4 (LC3)")
    expect(tab("#table-overview .column")).to_have_count(3)
    tab.press("Utilization")
    expect(column(tab, 2)).to_have_text(["LC3", "LC2", "=<b>x</b>"])
    column(tab, 2).first.click()
    expect(tab("#table-case .worked").first).to_contain_text("590")
    with tab.page.expect_download() as download:
        tab.press("Export CSV")
    assert '"\'=<b>x</b>"' in download.value.path().read_text("utf-8")
    with tab.page.expect_download() as download:
        tab.press("Export xlsx")
    book = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))
    assert ("=<b>x</b>", "s") in [(cell.value, cell.data_type) for cell in book["Results"]["B"]]
    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(tab.page.pdf())).pages)
    assert "1 failing, 2 safe" in text
    assert "Governing case: Line 4" in text


def test_axes_and_signs_are_the_users_to_confirm(tab):
    upload(tab, (SAMPLES / "decimal-comma-utf16.csv").read_bytes())
    expect(tab("#table-problems")).to_contain_text("Axes differ")
    for heading, field in (("FX", "tension"), ("FY", "shear_x"), ("FZ", "shear_y")):
        tab.page.get_by_label(f"Use of {heading}").select_option(field)
    tab.page.get_by_label("Sign of FX").select_option("-1")
    tab.press("Check 3 rows")
    expect(column(tab, 3)).to_have_text(EXPECTED)
    expect(tab("#table-overview")).to_contain_text("Lines 3, 5, 7: empty")
    tab.page.get_by_label("Unit of FZ").select_option("N")
    expect(column(tab, 3)).to_have_count(0)
    tab.press("Check 3 rows")
    expect(tab("#verdict .reading")).to_contain_text("SAFE")


def test_a_dropped_file_with_a_broken_cell_is_no_pass(app):
    app.page.evaluate(
        """text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "schedule.csv"));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        (SAMPLES / "schedule.csv").read_text(),
    )
    app.press("Check 3 rows")
    expect(app("#verdict .reading")).to_have_text("Not checked: 1 row has an error")
    expect(app("#table-rows")).to_contain_text("Line 4, column")


def test_results_never_outlive_their_joint(tab):
    tab("#table-text").fill("shear\n282.24")
    tab.press("Check 1 row")
    expect(column(tab, 3)).to_have_text(["50.0%"])
    left = tab.page.evaluate(
        """() => { document.querySelector('[data-chip="planes=2"]').click();
          return document.getElementById("panel-table").innerText }"""
    )
    assert "50.0%" not in left
    expect(column(tab, 3)).to_have_text(["25.0%"])
    tab.enter(units="imperial")
    expect(column(tab, 3)).to_have_text(["25.0%"])
    expect(tab("#verdict")).to_contain_text(re.compile("SAFE 25.0%.*Load table of 1 row"))


def test_settings_outlive_an_edit_of_the_rows(tab):
    tab("#table-text").fill("Case,N\na,-423.36")
    tab.page.get_by_label("Use of N").select_option("tension")
    tab.page.get_by_label("Sign of N").select_option("-1")
    tab("#table-text").fill("Case,N\na,-423.36\nb,-846.72")
    tab.press("Check 2 rows")
    expect(column(tab, 3)).to_have_text(["50.0%", "100.0%"])


def test_the_sheet_never_hides_the_table_or_the_form(tab):
    def sheet():
        tab.page.evaluate("dispatchEvent(new Event('beforeprint'))")
        return tab("#sheet").text_content()

    tab.enter(shear=5)
    tab("#table-text").fill("shear" + "\n900" * 600)
    tab.press("Check 600 rows")
    expect(tab("#verdict")).to_contain_text("600 failing")
    tab.enter(project="Tower")
    assert all(words in sheet() for words in ("Tower", "600 failing"))
    assert "SAFE" not in sheet()
    tab.enter(planes=2)
    assert "A load table is open, and is not checked" in sheet()
    tab.enter(shear=5000)
    tab("#table-text").fill("shear\n5")
    tab.press("Check 1 row")
    expect(tab("#verdict")).to_contain_text("1 safe")
    assert "own loads give FAIL" in sheet()


def test_a_workbook_loads_its_reader_only_when_needed(newcomer, url):
    visitor = newcomer()
    visitor.visit(url)
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in (["Case", "Shear (kN)", "When"], ["a", 47.04, date(2026, 1, 5)]):
        book.active.append(row)
    book.save(file)
    visitor("#tab-table").click()
    assert not any("openpyxl" in request for request in visitor.requests)
    upload(visitor, file.getvalue(), "loads.xlsx")
    visitor.press("Check 1 row")
    expect(column(visitor, 3)).to_have_text(["50.0%"])
    upload(visitor, file.getvalue()[:999], "loads.xlsx")
    expect(visitor("#table-problems")).to_contain_text("damaged")
    assert visitor.errors == []


@pytest.mark.parametrize("encoding", [*CODE_PAGES, "utf-16-be", "utf-32", "utf-8-sig"])
def test_the_cut_library_holds_every_codec(tab, encoding):
    label = {"cp1251": "ветер", "cp1253": "άνεμος"}.get(encoding, "Böe")
    upload(tab, f"label,shear\n{label},1".encode(encoding))
    if encoding in CODE_PAGES:
        tab.page.get_by_label("Encoding").select_option(encoding)
    expect(tab("#table-preview")).to_contain_text(label)


def test_ten_thousand_rows_show_progress_and_cancel(tab):
    upload(tab, ("shear\n" + "".join(f"{i / 20}\n" for i in range(1, 10_001))).encode())
    # The page is asked while it works, so it cannot be frozen.
    tab("#table-run").wait_for()
    share = tab.page.evaluate(
        """async () => {
          const bar = document.getElementById("table-progress");
          document.getElementById("table-run").click();
          while (!(bar.value > 0)) await new Promise(requestAnimationFrame);
          document.getElementById("table-cancel").click();
          return bar.value;
        }"""
    )
    assert 0 < share < 0.9
    expect(tab("#table-status")).to_contain_text("Cancelled")
    tab.press("Check 10,000 rows")
    expect(tab("#verdict")).to_contain_text("88.6% Line 10001", timeout=90_000)
    tab.press("Next")
    expect(column(tab, 1)).to_have_count(50)
    expect(tab("#table-range")).to_have_text("51 to 100 of 10,000")


@pytest.mark.parametrize(
    ("data", "words"),
    [(b"x" * 20_000_001, "20 MB"), (b"shear" + b"\n1" * 150_000, "100,000")],
    ids=["size", "rows"],
)
def test_limits(tab, data, words):
    upload(tab, data)
    expect(tab("#table-problems")).to_contain_text(words)


def misread(app, joint, name):
    app.open(from_json((MISREAD / joint).read_bytes()))
    app("#tab-table").click()
    upload(app, (MISREAD / name).read_bytes(), name)


def test_rows_are_filtered_and_the_combinations_offered(app):
    misread(app, "grid.json", "several-joints.csv")
    app.page.get_by_label("Use of F1").select_option("shear_x")
    app.press("Keep only the combinations")
    app.press("Check the filtered rows")
    expect(column(app, 2)).to_have_text(["3 / ULS1", "8 / ULS1"])
    app.page.get_by_label("Keep rows whose Joint is").fill("3")
    expect(column(app, 2)).to_have_count(0)
    app.press("Check the filtered rows")
    expect(column(app, 3)).to_have_text(["58.5%"])
    expect(app("#table-overview")).to_contain_text("Lines 3, 5: left out by the filter")


def test_a_column_is_taken_by_its_size(app):
    misread(app, "grid.json", "member-ends.tsv")
    app.page.get_by_label("Use of Fx").select_option("tension")
    app.page.get_by_label("Sign of Fx").select_option(label="Size only")
    app.press("Check 2 rows")
    expect(column(app, 3)).to_have_text(["3.5%", "108.1%"])


def test_an_unused_load_stops_a_pass_until_it_is_ignored(app):
    misread(app, "grid.json", "member-axes.tsv")
    app.press("Check 2 rows")
    expect(app("#table-problems")).to_contain_text("“Shear-z (kN)” looks like a load")
    expect(app("#table-problems")).not_to_contain_text("--")
    expect(app("#verdict")).to_contain_text("NO VERDICT The load table is not checked")
    app.page.get_by_label("Use of Shear-z").select_option(label="Ignored")
    app.press("Check 2 rows")
    expect(app("#verdict")).to_contain_text(re.compile("SAFE.*Load table of 2 rows"))


def test_every_sheet_is_checked_until_one_is_chosen(app):
    misread(app, "grid.json", "two-sheets.xlsx")
    app.press("Check 2 rows on 2 sheets")
    expect(column(app, 3)).to_have_text(["31.9%", "114.3%"])
    column(app, 2).last.click()
    expect(app("#table-case")).to_contain_text("430")
    app.page.get_by_label("Sheet", exact=True).select_option("Rafter left")
    app.press("Check 1 row")
    expect(column(app, 3)).to_have_text(["31.9%"])


@pytest.mark.parametrize(
    ("joint", "name", "worst"),
    [
        ("four.json", "merged-cells.xlsx", "231.7%"),
        ("grid.json", "unit-in-format.xlsx", "112.3%"),
        ("grid.json", "unit-in-title.csv", "119.9%"),
    ],
)
def test_what_a_file_shows_is_read(app, joint, name, worst):
    misread(app, joint, name)
    app("#table-run").click()
    expect(app("#verdict")).to_contain_text(f"FAIL {worst} Line")


def test_an_edited_title_changes_the_unit(tab):
    for unit in ("kN", "kip"):
        tab("#table-text").fill(f"Units: {unit}\nCase,Shear\na,100")
        expect(tab.page.get_by_label("Unit of Shear")).to_contain_text(f"{unit} (stated)")
    tab.press("Check 1 row")
    expect(column(tab, 3)).to_have_text(["78.8%"])


def test_a_folder_and_a_bad_separator_get_a_plain_message(tab):
    tab("#table-text").fill('sep="\nshear\n1')
    expect(tab("#table-problems")).to_contain_text("cannot be one")
    tab.page.evaluate(
        """() => {
          const folder = new File([], "loads");
          folder.arrayBuffer = () => Promise.reject(new DOMException("gone", "NotFoundError"));
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(folder);
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }"""
    )
    expect(tab("#table-problems")).to_contain_text("may be a folder")
