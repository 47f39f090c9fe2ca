"""The results as a workbook."""

import io

import openpyxl
import pytest

from boltshear import check_table
from tables.helpers import M20, V, workbook

LABELS = ["=1+1", "+SUM(A1)", "@A1", "007", "1/2", "#N/A", "TRUE", "Überbau 桁 <b>"]


def sheets(rows, **keywords):
    return openpyxl.load_workbook(io.BytesIO(check_table(M20, rows, **keywords).to_xlsx()))


def test_text_stays_text_and_numbers_are_numbers():
    book = sheets([{"label": label, "shear": "47 kN"} for label in LABELS], force_unit="N")
    head, *rows = book["Results"].iter_rows()
    assert [cell.value for cell in head][-1] == "Shear (N)"
    assert [(row[1].value, row[1].data_type) for row in rows] == [(text, "s") for text in LABELS]
    numbers = [rows[0][place].value for place in (0, 2, -1)]
    assert numbers == [2, pytest.approx(47 / V), 47000]
    assert book["Results"].column_dimensions["B"].width > len(LABELS[-1])


def test_the_summary_and_what_xml_cannot_hold():
    book = sheets([{"label": "a\x01\ud800", "shear": 94.1}, {"shear": "x"}], project="=cmd")
    assert [row[3].value for row in book["Results"].iter_rows(min_row=2)] == ["FAIL", "ERROR"]
    assert book["Results"]["B2"].value == "a\ufffd\ufffd"
    assert book["Results"]["C2"].number_format == "0.000%"  # not a failing 100.0%
    summary = {name.value: value for name, value in book["Summary"].iter_rows()}
    assert summary["Verdict"].value == "Not checked: 1 row has an error"
    assert (summary["Project"].value, summary["Project"].data_type) == ("=cmd", "s")


def test_the_flag_is_guarded_like_the_other_outputs(run_table, tmp_path):
    out = tmp_path / "out.xlsx"
    out.write_bytes(theirs := workbook(Notes=[["boltshear 1"]]))
    for shear in (10, 20):
        run_table(f"shear\n{shear}", "--xlsx", out)
        assert openpyxl.load_workbook(out)["Results"]["C2"].value == pytest.approx(shear / V)
    assert [path.read_bytes() for path in tmp_path.glob("*.bak*")] == [theirs]
    assert run_table("nothing", "--xlsx", out)[0] == 2
    assert not out.exists()
    assert "is an input" in run_table("shear\n1", "--xlsx", tmp_path / "table")[1]["errors"]["xlsx"]
