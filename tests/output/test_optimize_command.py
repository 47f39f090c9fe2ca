"""`boltshear optimize`: its reports, its files and its exit status."""

import json
from pathlib import Path

import openpyxl
import pytest

V = 0.6 * 800 * 245 / 1250  # kN on one M20 8.8
JOINT = {"format": 1, "code": "en1993", "bolt": "M20", "grade": "8.8", "shear": 180}
FILES = ("--html", "out.html", "--csv", "out.csv", "--xlsx", "out.xlsx")


@pytest.fixture
def optimize(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("joint.json").write_text(json.dumps(JOINT))
    Path("loads.csv").write_text("mark,shear (kN)\n<b>B1</b>,90\nB2,250\nB3,270\n")
    return lambda *args: cli("optimize", "joint.json", *args)


def test_the_report_opens_with_the_best_design(optimize):
    status, text = optimize("--vary", "bolt=M16,M20", "bolts=1,2,3")
    assert status == 0
    assert text.startswith(f"The best design is 2 × M20 8.8, at {90 / V:.1%}.")
    assert f"Others that pass\n  {60 / (0.6 * 800 * 157 / 1250):.1%}  3 × M16 8.8" in text


def test_json_gives_counts_and_lengths_as_numbers_and_a_grade_as_text(optimize):
    vary = "--vary", "rows=2,3", "--vary", "pitch=62.5", "grade=8.8", "--target", "90%"
    status, found = optimize(*vary, "--json")
    assert (status, found["changes"]) == (0, {"rows": 3, "pitch": 62.5, "grade": "8.8"})
    assert (found["utilization"], found["target_utilization"]) == (pytest.approx(60 / V), 0.9)


def test_flags_give_the_joint_and_say_what_to_keep(cli):
    joint = "--code", "en1993", "--grade", "8.8", "--shear", "180"
    assert cli("optimize", *joint, "--json")[1]["changes"] == {"bolt": "M30", "bolts": 1}
    kept = cli("optimize", *joint, "--bolt", "M20", "--keep", "bolt", "--json")
    assert kept[1]["changes"] == {"bolts": 2}


def test_with_no_design_the_status_is_1_and_the_sheet_says_why(optimize):
    status, text = optimize("--vary", "bolts=2", "--target", "90%", "--html", "out.html")
    assert (status, text.startswith("No design stays within 90.0%")) == (1, True)
    assert "No design stays within 90.0%" in Path("out.html").read_text("utf-8")


def test_one_design_for_a_table_is_written_to_every_file(optimize):
    status, found = optimize("loads.csv", "--keep", "bolt", "--json", *FILES)
    assert (status, found["changes"], found["table"]["governing_line"]) == (0, {"bolts": 3}, 4)
    assert f"Line 4 (B3) governs, at {90 / V:.1%}" in Path("out.html").read_text("utf-8")
    assert Path("out.csv").read_text("utf-8").count('"3 × M20 8.8"') == 3
    assert openpyxl.load_workbook("out.xlsx")["Results"]["C4"].value == pytest.approx(90 / V)


def test_a_schedule_is_printed_and_written_to_every_file(optimize):
    status, text = optimize("loads.csv", "--each", "--keep", "bolt", *FILES)
    assert (status, text.splitlines()[0]) == (0, "3 of 3 rows designed, with 2 distinct details.")
    assert "2 rows  3 × M20 8.8" in text
    assert "&lt;b&gt;B1&lt;/b&gt;" in Path("out.html").read_text("utf-8")
    assert '"B2","3 × M20 8.8"' in Path("out.csv").read_text("utf-8")
    assert openpyxl.load_workbook("out.xlsx").sheetnames == ["Results", "Details", "Summary"]


@pytest.mark.parametrize(("cell", "status", "word"), [("9000", 1, "NO DESIGN"), ("?", 2, "ERROR")])
def test_a_schedules_worst_row_sets_the_status(optimize, cell, status, word):
    Path("loads.csv").write_text(f"mark,shear\nB1,90\nB2,{cell}\n")
    found, text = optimize("loads.csv", "--each", "--keep", "bolt")
    assert (found, word in text, "1 row has no design" in text) == (status, True, True)


@pytest.mark.parametrize("each", [[], ["--each"]])
def test_a_refusal_leaves_no_file_of_an_earlier_design(optimize, each):
    optimize("loads.csv", *each, *FILES)
    assert len(list(Path().glob("out.*"))) == 3
    assert optimize("loads.csv", *each, *FILES, "--loads", "per-bolt")[0] == 2
    assert list(Path().glob("out.*")) == []


@pytest.mark.parametrize(
    ("args", "field"),
    [
        (["--each"], "each"),
        (["--csv", "out.csv"], "csv"),
        (["--loads", "per-bolt"], "loads"),
        (["--strict"], "strict"),
        (["--vary", "rows"], "vary"),
        (["--vary", "bolts=2,3,"], "vary"),
        (["--vary", "bolts=2", "bolts=3"], "vary"),
        (["--vary", *(f"{name}={'1,' * 50}2" for name in ("rows", "pitch", "gauge"))], "vary"),
        (["loads.csv", "--csv", "loads.csv"], "csv"),
        (["missing.csv"], "file"),
    ],
)
def test_a_bad_request_is_refused_with_status_2(optimize, args, field):
    status, found = optimize(*args, "--json")
    assert (status, list(found["errors"])) == (2, [field])
