"""Load tables on the page."""

import io
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from boltshear.inputs.decoding import CODE_PAGES
from boltshear.inputs.saved import from_json

SAMPLES = Path(__file__).parent.parent / "tables" / "samples"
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
    expect(tab("#table-overview")).to_contain_text("Line 4 (LC3) governs")
    expect(tab("#table-overview .column")).to_have_count(3)
    tab.press("Utilization")
    expect(column(tab, 2)).to_have_text(["LC3", "LC2", "=<b>x</b>"])
    column(tab, 2).first.click()
    expect(tab("#table-case .worked").first).to_contain_text("590")
    with tab.page.expect_download() as download:
        tab.press("Export CSV")
    assert '"\'=<b>x</b>"' in download.value.path().read_text("utf-8")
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
    expect(tab("#table-overview .reading")).to_contain_text("SAFE")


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
    expect(app("#table-overview")).to_contain_text("NOT A PASS")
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
    expect(tab("#table-flag")).to_contain_text("The load table: SAFE")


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
    expect(tab("#table-overview")).to_contain_text("600 failing")
    tab.enter(project="Tower")
    assert all(words in sheet() for words in ("Tower", "600 failing", "own loads give SAFE"))
    tab.enter(planes=2)
    assert "A load table is open, and is not checked" in sheet()


def test_a_workbook_loads_its_reader_only_when_needed(newcomer, url):
    visitor = newcomer(service_workers="block")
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
    expect(tab("#table-overview")).to_contain_text("Line 10001 governs, at 88.6%", timeout=90_000)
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
