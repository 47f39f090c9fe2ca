"""Designing for a table: one joint for all its rows, or a design for each."""

import csv
import io

import openpyxl
import pytest

from boltshear import InputError, check, check_table, optimize
from tables.helpers import GRID, M20, T, V, workbook

BOLTS = {"bolts": range(1, 13)}
FIN_PLATE = {
    "code": "en1993", "grade": "8.8", "connection": "shear-tab", "plate_steel": "S275",
    "plate2_steel": "S355",
}  # fmt: skip
BOTH = pytest.mark.parametrize("each", [False, True])


@pytest.fixture
def design(tmp_path):
    def found(content, joint=M20, vary=BOLTS, **options):
        path = tmp_path / "table"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return optimize(joint, vary, loads=path, **options)

    return found


@pytest.fixture
def refused(design):
    def message(*args, **options):
        with pytest.raises(InputError) as caught:
            design(*args, **options)
        return str(caught.value)

    return message


def counts(schedule):
    return [row.changes and row.changes["bolts"] for row in schedule]


def csv_rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def test_one_design_carries_every_row(design):
    found = design("case,shear,tension\nA,250,0\nB,0,500\nC,90,0")
    assert (found.changes, found.utilization) == ({"bolts": 4}, pytest.approx(500 / (4 * T)))
    assert [row.utilization for row in found.run.outcomes] == pytest.approx(
        [250 / (4 * V), 500 / (4 * T), 90 / (4 * V)]
    )
    assert [each.changes["bolts"] for each in found.alternatives] == [5, 6, 7, 8, 9]
    assert found.to_dict()["table"]["governing_line"] == 3


def test_a_schedule_has_a_design_for_each_row_and_counts_its_details(design):
    found = design("mark,shear\nB1,90\nB2,250\nB3,270\nB4,2000", each=True)
    assert (counts(found), found.status) == ([1, 3, 3, None], "fail")
    assert found.details == {"3 × M20 8.8": 2, "1 × M20 8.8": 1}
    assert found[1].result.utilization == found[1].utilization == pytest.approx(250 / (3 * V))
    assert f"Bolt shear (bolts): {2000 / (12 * V):.1%}" in found[3].reason
    assert found.to_dict()["counts"] == {"near-limit": 3, "fail": 1}


def test_load_cases_of_one_member_with_different_designs_get_a_note(design):
    table = "member,case,shear\nB1,ULS1,90\nB1,ULS2,{}\nB2,ULS1,250"
    assert "Rows that name “B1” have different" in design(table.format(250), each=True).to_text()
    assert design(table.format(80), each=True).run.notes == []


def test_the_target_holds_in_every_row(design):
    table = "shear\n90\n250"
    assert counts(design(table, target="80%", each=True)) == [2, 4]
    assert design(table, target="80%").changes == {"bolts": 4}


def test_a_warning_in_a_lighter_row_is_what_stops_the_design(design):
    joint = M20 | GRID | {"rows": 5, "plate_steel": "S355", "end_distance": 40, "edge_distance": 40}
    found = design("shear,tension\n400,0\n0,1350", joint, {"plate_thickness": [10]})
    assert (found.changes, "Say how it is held" in found.reason) == (None, True)


def test_a_rows_own_fields_are_never_overridden(design, refused):
    table = "bolt,shear\nM20-8.8,100\nM16-4.6,100"
    weak = 0.6 * 400 * 157 / 1250
    assert 3 * weak < 100 < 4 * weak
    for vary in (BOLTS, None):
        assert design(table, {"code": "en1993"}, vary).changes == {"bolts": 4}
        assert counts(design(table, {"code": "en1993"}, vary, each=True)) == [2, 4]
    assert "column of the table" in refused(table, vary={"diameter": [24]})


def test_nor_is_a_diameter_when_the_first_row_leaves_its_own_empty(refused):
    joint = {"code": "en1993", "grade": "8.8"}
    assert "Line 2" in refused("mark,diameter,shear\nA,,100\nB,12,100", joint, None)


def test_heat_in_a_row_is_designed_for(design):
    joint = M20 | {"exposure": "fire"}
    found = design("temperature,shear\n20,90\n600,90", joint, each=True)
    hot = 0.22 * 1.25 * V  # kb at 600 °C by EN 1993-1-2, Table D.1, with no partial factor
    assert (counts(found), found[1].utilization) == ([1, 4], pytest.approx(90 / (4 * hot)))


def test_slip_in_service_is_designed_for(design):
    joint = M20 | {"joint_type": "slip-service", "slip_coefficient": 0.3}
    grip = 0.3 * 0.7 * 800 * 245 / 1100
    found = design("shear,service shear\n90,70\n150,120", joint)
    assert (found.changes, found.utilization) == ({"bolts": 4}, pytest.approx(120 / (4 * grip)))


SLOTTED = M20 | {
    "hole": "long-slot-along", "joint_type": "slip-critical", "slip_coefficient": 0.5,
}  # fmt: skip


def test_a_slot_stays_put_while_the_load_turns(design):
    """The slot lies across the greatest shear, so it lies along the other row's: ks is 0.63, not 0.7."""
    joint, table = SLOTTED | {"hole": "long-slot-across"}, "shear_x,shear_y\n0,-150\n148,0"
    grip = 0.5 * 0.7 * 800 * 245 / 1250
    assert 4 * 0.63 * grip < 148 < 150 < 4 * 0.7 * grip
    found = design(table, joint)
    assert (found.changes, found.utilization) == (
        {"bolts": 5},
        pytest.approx(148 / (5 * 0.63 * grip)),
    )
    schedule = design(table, joint, each=True)
    assert (counts(schedule), schedule.status) == ([4, 5], "near-limit")


def test_so_it_does_when_the_joint_has_no_size_yet_or_the_hole_varies(design):
    joint, table = (
        SLOTTED | {"bolt": None, "hole": "long-slot-across"},
        "shear_x,shear_y\n0,-150\n148,0",
    )
    assert design(table, joint, {"bolt": ["M20"], **BOLTS}).changes["bolts"] == 5
    vary = {"hole": ["long-slot-across"], "bolts": [4]}
    assert design(table, SLOTTED, vary).changes is None
    assert counts(design(table, SLOTTED, vary, each=True)) == [4, None]


def test_an_uplift_is_designed_for_in_its_own_direction():
    joint = FIN_PLATE | {"beam": "IPE 400", "bottom_cope_depth": 60, "cope_length": 100}
    rows = [{"shear_y": -150}, {"shear_y": 240}]
    found = optimize(joint, loads=rows)
    uses = [check(joint | found.changes | row).utilization for row in rows]
    assert found.utilization == max(uses) <= 1


@BOTH
def test_a_sign_that_is_lost_is_doubted_for_the_joint_as_it_is_designed(each):
    """Read as downward, 300 kN gets a design whose bottom cope tears under an uplift of that size."""
    joint = FIN_PLATE | {"connection": "web-angles", "beam": "IPE 400", "plate_steel": "S355"}
    joint |= {"plate2_steel": "S275", "bottom_cope_depth": 60, "cope_length": 60}
    downward = optimize(joint, shear=300).changes
    assert check(joint | downward, shear_y=300).status == "fail"
    with pytest.raises(InputError, match="its sense matters"):
        optimize(joint, loads=[{"shear": -300}], each=each)


def test_a_slot_that_the_search_chooses_stays_put_too(design):
    joint, vary = SLOTTED | {"hole": None}, {"hole": ["long-slot-across"], **BOLTS}
    assert design("shear_x,shear_y\n0,-150\n148,0", joint, vary).changes["bolts"] == 5


def test_a_schedule_fits_each_rows_own_beam():
    rows = [{"beam": "IPE 600", "shear": 450}, {"beam": "IPE 300", "shear": 110}]
    joint = FIN_PLATE | {"beam": "IPE 400", "plate2_thickness": 20}  # a web that no row has
    found = optimize(joint, loads=rows, each=True)
    for row, designed in zip(rows, found, strict=True):
        assert designed.utilization == check(FIN_PLATE | row | designed.changes).utilization <= 1


def test_one_design_for_several_beams_fits_the_shallowest():
    rows = [{"beam": "IPE 600", "shear": 100}, {"beam": "IPE 300", "shear": 100}]
    found = optimize(FIN_PLATE, loads=rows)
    assert check_table(FIN_PLATE | found.changes, rows).utilization == found.utilization <= 1


def test_designs_that_differ_in_any_varied_field_are_distinct_details(design):
    vary = {"threads": ["included", "excluded"]}
    found = design("shear\n90\n110\n80", vary=vary, each=True)
    assert found.details == {"1 × M20 8.8, threads included": 2, "1 × M20 8.8, threads excluded": 1}


def test_coordinates_can_vary(design):
    patterns = [[[0, 0], [0, 70], [0, 140]], [[0, 0], [0, 70]]]
    assert design("shear\n150", vary={"coordinates": patterns}).changes == {
        "coordinates": patterns[1]
    }


def test_a_row_that_cannot_be_read_stops_one_design_for_all(design, refused):
    table = "mark,shear\nB1,90\nB2,n/a\nB3,50"
    assert "Line 3 cannot be checked" in refused(table)
    found = design(table, M20 | {"shear": 10}, each=True)
    assert (counts(found), found.status) == ([1, None, 1], "error")
    row = found.to_dict()["rows"][1]
    assert (row["status"], row["utilization"], "n/a" in row["reason"]) == ("error", None, True)


def test_so_does_a_row_that_no_design_could_take(refused):
    table = "beam,shear,tension\nIPE 400,250,0\nIPE 400,50,10"
    assert "Line 3 cannot be checked. Tension" in refused(table, FIN_PLATE, None)


@BOTH
@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Unfactored loads\nmark,shear\nB1,90", "Unfactored"),
        ("Loads per bolt\nmark,shear\nB1,20", "per bolt"),
        ("mark,shear,FZ\nB1,90,300", "looks like a load"),
        ("mark;shear\nB1;1.250\nB2;2.500", "decimal"),
        ("mark,shear (kN)\nB1,90\nmark,shear (kip)\nB2,90", "other headings or units"),
        ("B1,900,0\nB2,800,0\nmark,shear,tension\nB3,90,0", "above the headings"),
        ("mark,units,shear\nB1,metric,90\nB2,imperial,90", "units are not the joint's"),
        ("mark,shear\nB1,0\nB2,0", "No row has a load"),
    ],
)
def test_a_table_in_doubt_gets_no_design(design, refused, each, table, words):
    if each and "units," in table:  # only that row is in doubt
        assert words in design(table, each=True)[1].reason
    else:
        assert words in refused(table, each=each)


@BOTH
def test_the_doubts_can_be_settled_or_made_strict(design, refused, each):
    table = "Unfactored loads per bolt\nmark,shear\nB1,90"
    assert design(table, each=each, read_as=["joint", "factored"]).status == "near-limit"
    assert "whole joint" in refused(table, each=each, read_as="per-bolt")
    assert "assumed" in refused("shear\n90", each=each, strict=True)


@BOTH
def test_loads_on_a_hidden_sheet_are_not_left_without_a_design(refused, each):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    data = workbook(hide, Loads=[["shear"], [90]], Old=[["shear"], [300]])
    assert "hidden sheet" in refused(data, M20 | {"bolts": 12}, each=each)


def test_an_alternative_that_another_reading_would_fail_is_not_offered(design):
    """Read as unfactored, 60 kN is 90 kN, which the larger bolt of grade 4.6 does not carry."""
    vary = {"bolt": ["M20-8.8", "M24-4.6", "M24-8.8"]}
    found = design("Unfactored loads\nmark,shear\nB1,60", {"code": "en1993"}, vary)
    assert [each.changes["bolt"] for each in (found, *found.alternatives)] == ["M20-8.8", "M24-8.8"]


def test_rows_on_several_sheets_keep_their_own_designs(design):
    data = workbook(First=[["shear"], [90]], Second=[["shear"], [250]])
    rows = design(data, each=True).to_dict()["rows"]
    assert [(row["sheet"], row["changes"]["bolts"]) for row in rows] == [
        ("First", 1),
        ("Second", 3),
    ]
    assert design(data).changes == {"bolts": 3}


TABLE = "mark,shear (kN)\n=1+1,90\nB2,250\n@B3,2000\nB4,x\nEnd of the list"


def test_a_schedule_as_csv_has_every_row_and_no_formula(design):
    rows = csv_rows(design(TABLE, each=True).to_csv())
    assert [(row["Label"], row["Verdict"], row["Bolts"]) for row in rows] == [
        ("'=1+1", "NEAR LIMIT", "1"),
        ("B2", "NEAR LIMIT", "3"),
        ("'@B3", "NO DESIGN", ""),
        ("B4", "ERROR", ""),
        ("", "SKIPPED", ""),
    ]
    assert "Loads read as: in kN (stated)" in rows[0]["Remarks"]
    assert "The closest fails on" in rows[2]["Remarks"]


def test_a_schedule_as_a_workbook_has_its_details_and_no_formula(design):
    book = openpyxl.load_workbook(io.BytesIO(design(TABLE, each=True).to_xlsx()))
    assert list(book["Details"].values) == [
        ("Detail", "Rows"),
        ("1 × M20 8.8", 1),
        ("3 × M20 8.8", 1),
    ]
    assert (book["Results"]["B2"].value, book["Results"]["B2"].data_type) == ("=1+1", "s")
    assert book["Results"]["D3"].value == pytest.approx(250 / (3 * V))
    assert ("Not checked", "Fatigue and bolt bending") in book["Summary"].values


def test_a_length_is_exported_in_the_unit_of_its_heading(design):
    found = design("shear\n90", M20 | GRID, {"pitch": ["3 in"]}, each=True)
    assert csv_rows(found.to_csv())[0]["Pitch (mm)"] == "76.2"


def test_a_schedule_lists_what_is_not_checked_in_any_of_its_rows(design):
    text = design("shear,tension\n90,0\n0,90", each=True).to_text()
    for loads in ({"shear": 90}, {"tension": 90}):
        assert all(line in text for line in check(M20, **loads).not_checked)


def test_the_files_of_one_design_for_all_rows_name_it(design):
    found = design("shear\n90\n250")
    assert {(row["Design"], row["Changes"]) for row in csv_rows(found.to_csv())} == {
        ("3 × M20 8.8", "bolts = 3")
    }
    summary = openpyxl.load_workbook(io.BytesIO(found.to_xlsx()))["Summary"]
    assert summary["B1"].value.startswith("The best design is 3 × M20 8.8")


def test_and_show_no_pass_where_there_is_no_design(design):
    found = design("shear\n10\n90", vary={"bolts": [1]}, target="80%")
    assert [row["Verdict"] for row in csv_rows(found.to_csv())] == ["NO DESIGN"] * 2
    summary = openpyxl.load_workbook(io.BytesIO(found.to_xlsx()))["Summary"]
    assert ("Verdict", "NO DESIGN") in summary.values
