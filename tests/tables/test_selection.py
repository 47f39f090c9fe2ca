"""Labels, filters, and what the export keeps of them."""

import csv

import pytest

from tables.helpers import KIP, V

JOINTS = """Joint,OutputCase,CaseType,Shear
3,WIND,LinStatic,10
,ULS1,Combination,20
8,ULS1,Combination,30
9,ULS2,Combination,40"""


def labels(report):
    return [row["label"] for row in report["rows"]]


@pytest.mark.parametrize(
    ("text", "flags", "expected"),
    [
        ("Member,Case,Shear\nB1,U1,1\n,U2,1\nB2,,1", [], ["B1 / U1", "B1 / U2", "B2"]),
        ("Load case,Combination,Shear\nSnow,,1\n,ULS,1", [], ["Snow", "ULS"]),
        ("Beam,L/C,Node,Shear\n1,7,2,1\n,,3,1", [], ["1 / 7 / 2", "1 / 7 / 3"]),
        ("Grid,Level,Case,Shear\nA,2,U1,1", ["--map", "label=Grid+Level"], ["A / 2"]),
    ],
)
def test_labels(run_table, text, flags, expected):
    assert labels(run_table(text, *flags)[1]) == expected


@pytest.mark.parametrize(
    ("filters", "loads"),
    [
        (["Joint=3"], [10, 20]),
        (["joint=3.0", "Joint=9"], [10, 20, 40]),
        (["Joint=3", "CaseType=combination"], [20]),
        (["#2=ULS*"], [20, 30, 40]),
    ],
)
def test_filters(uses, filters, loads):
    assert [load / V for load in loads] == uses(JOINTS, "--where", *filters)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--where Joint=3 Joint=88", "No row has “88”"),
        ("--where Joint=9 CaseType=LinStatic", "Every row was skipped"),
        ("--where Node=3", "No column is headed"),
        ("--where Joint", "COLUMN=VALUE"),
        ("--ignore Node", "No column is headed"),
        ("--ignore Shear --map shear=Shear", "Choose one"),
        ("--map label=abs:Joint+Nothing", "No column is headed"),
    ],
)
def test_slips_in_the_flags(refusal, flags, words):
    assert words in refusal(JOINTS, *flags.split())


def test_a_row_out_of_place_is_not_filtered_out(refusal):
    assert "stray separator" in refusal(JOINTS + "\nx,3,ULS3,Combination,900", "--where", "Joint=3")


def test_the_combinations_are_offered_and_the_rest_listed(run_table):
    assert '--where "CaseType=Combination"' in run_table(JOINTS)[1]["notes"][0]
    report = run_table(JOINTS, "--where", "CaseType=Combination")[1]
    assert (report["notes"], report["skipped"][0]["line"]) == ([], 2)


def test_the_export_keeps_the_labels_and_the_loads(run_table, tmp_path):
    path = tmp_path / "out.csv"
    run_table("Joint,Case,Shear (kip)\n3,=U1,-10\n4,U2,x", "--csv", path)
    good, bad = csv.DictReader(path.read_text("utf-8-sig").splitlines())
    assert (good["Joint"], good["Case"], bad["Shear (kN)"]) == ("3", "'=U1", "")
    assert float(good["Shear (kN)"]) == pytest.approx(10 * KIP)
