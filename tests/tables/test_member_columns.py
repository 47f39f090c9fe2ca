"""A Member or Section column holds the names of braces, or else what it always held."""

import pytest

from boltshear import check, check_table
from rules import test_braces
from rules.helpers import EN

ANGLE = test_braces.ANGLE | {"connection": "lap"}


@pytest.mark.parametrize("heading", ["Member", "Section", "member"])
def test_each_row_is_checked_with_its_own_section(heading):
    names = ["L100x100x10", "2L4x4x3/8", "L 90x7"]
    found = check_table(ANGLE, [{heading: name, "Shear (kN)": 250} for name in names]).to_dict()
    alone = [check(ANGLE | {"member": name, "shear": 250}).utilization for name in names]
    assert [row["utilization"] for row in found["rows"]] == pytest.approx(alone)
    assert len(set(alone)) == 3


def test_marks_and_names_side_by_side():
    rows = [{"Member": "B1", "Section": "L80x80x8", "Shear (kN)": 250}]
    (row,) = check_table(ANGLE, rows).to_dict()["rows"]
    assert row["label"] == "B1"
    assert row["utilization"] == check(ANGLE | {"member": "L80x80x8", "shear": 250}).utilization


@pytest.mark.parametrize("other", ["B1", "W8x31", "L100x100"])
def test_among_names_any_other_text_is_refused(other):
    rows = [{"Member": name, "Shear (kN)": 100} for name in (other, "L100x100x10")]
    assert [row["status"] for row in check_table(ANGLE, rows).to_dict()["rows"]] == [
        "error",
        "safe",
    ]


@pytest.mark.parametrize("joint", [EN, ANGLE])
@pytest.mark.parametrize(
    "marks", [("B1", "12"), ("L1", "C12"), ("W18x50", "IPE 300"), ("2L", "WT-4")]
)
def test_marks_and_beams_stay_labels(joint, marks):
    rows = check_table(joint, [{"Member": m, "Shear (kN)": 50} for m in marks]).to_dict()["rows"]
    assert [(row["label"], row["status"]) for row in rows] == [(mark, "safe") for mark in marks]
