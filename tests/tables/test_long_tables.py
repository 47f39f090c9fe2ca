"""Every row of a long table has its unused columns tried as loads."""

import pytest

from tables.helpers import GRID, M20, T, V

LIGHT = ["1,1,1,0.1"] * 300
HEADINGS = "shear,tension,Fz,MZ"


def text(rows, headings=HEADINGS):
    return "\n".join([headings, *rows])


def test_light_rows_pass_with_a_note(run_table):
    status, report = run_table(text(LIGHT), joint=M20 | GRID)
    assert status == 0
    assert any("look like loads" in note for note in report["notes"])


@pytest.mark.parametrize("place", [0, 150, 300])
@pytest.mark.parametrize(
    "row",
    [
        f"1,1,{4.01 * V},0",
        f"1,1,{-4.01 * V},0",
        f"{3.5 * V},0,{0.3 * 4 * T},0",  # 0.875 + 0.3 / 1.4 is over 1
        "1,1,1,19",  # each bolt takes 19 kN·m / (4 × 49.5 mm) = 96 kN
        "1,1,0.4 MN,0",
        "1,1,(400),0",
    ],
)
def test_one_row_that_could_fail_refuses_the_table(refusal, row, place):
    rows = [*LIGHT[:place], row, *LIGHT[place:]]
    assert f"line {place + 2} could fail" in refusal(text(rows), **GRID)


def test_a_cell_that_cannot_be_read_hides_no_other_in_its_row(refusal):
    assert "line 302 could fail" in refusal(text([*LIGHT, "1,1,400,n/a"]), **GRID)


def test_the_joints_own_load_counts_where_it_has_no_column(refusal):
    table = text(["1,150"] * 300, "shear,Vz")  # 0.4 + 0.9 / 1.4 is over 1
    assert "could fail" in refusal(table, **GRID, tension=0.9 * 4 * T)


def test_a_moment_that_the_joint_cannot_take_is_never_light(refusal):
    assert "“MZ” looks like a load" in refusal(text(LIGHT))


SLOTTED = {"code": "aisc-lrfd", "grade": "A325", "hole": "long-slot-across"}
TAB = {"plate_thickness": 6, "plate_steel": "A36", "end_distance": 45, "edge_distance": 45}
SERVICE = {"code": "as4100", "joint_type": "slip-service", "slip_coefficient": 0.3}


@pytest.mark.parametrize(
    ("joint", "headings", "row"),
    [
        # Slots take a moment only beside a shear, and two of them come closest at 22.5°.
        (SLOTTED | TAB | {"rows": 3, "pitch": 90}, "shear,Mz (kNm)", "40,15"),
        (SLOTTED | {"bolts": 8, "circle_diameter": 178}, "shear_y,Vx (kN)", "-24,10"),
        # One bolt can tip on a pivot, but takes no torque.
        ({"rows": 1, "bending": "pivot", "pivot_distance": 50}, "shear,Torque (kNm)", "10,2"),
        (SERVICE | GRID | {"service_shear": 100}, "moment_x,My (kNm)", "0,6"),
        # A sloping line takes no moment out of its plane, and the row has a greater one in it.
        ({"coordinates": "0,0; 60,60"}, "shear,moment,M2 (kNm)", "10,2,1.5"),
    ],
)
def test_a_trial_load_that_the_joint_cannot_take_refuses_the_table(refusal, joint, headings, row):
    assert "line 2 could fail" in refusal(text([row] * 100, headings), **joint)


def test_rows_with_joints_of_their_own_are_all_tried(refusal):
    rows = ["M20,1,30"] * 300 + ["M10,1,30"]
    assert "line 302 could fail" in refusal(text(rows, "bolt,shear,Fz"))
