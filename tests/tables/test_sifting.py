"""A long table spares its light rows the trials of unused columns, and is refused just as often."""

import random

import pytest

from boltshear import InputError, engine
from boltshear.tables import column_doubts, sifting
from boltshear.tables.run import check_table, read_table
from properties.strategies import any_joint
from tables.helpers import GRID, M20, T, V

LIGHT = ["1,1,1,0.1"] * 300
HEADINGS = "shear,tension,Fz,MZ"


def text(rows, headings=HEADINGS):
    return "\n".join([headings, *rows])


@pytest.fixture
def tried(monkeypatch):
    """The lines whose unused columns are tried as loads."""
    lines, trial = set(), column_doubts.loads_fail

    def watched(rows, loads, row):
        lines.add(row.line)
        return trial(rows, loads, row)

    monkeypatch.setattr(column_doubts, "loads_fail", watched)
    return lines


def test_light_rows_are_not_tried(run_table, tried):
    status, report = run_table(text(LIGHT), joint=M20 | GRID)
    assert (status, tried) == (0, set())
    assert any("look like loads" in note for note in report["notes"])


def test_a_heavy_row_is_tried_among_light_ones(run_table, tried):
    assert run_table(text([*LIGHT, f"1,1,{3.9 * V},0"]), joint=M20 | GRID)[0] == 0
    assert 302 in tried and len(tried) < 100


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
def test_joints_that_corners_cannot_stand_for(refusal, joint, headings, row):
    assert "line 2 could fail" in refusal(text([row] * 100, headings), **joint)


@pytest.mark.parametrize(
    ("headings", "usual", "last"),
    [("shear,moment,Vz (kN)", "10,24,10", "10,1,160"), ("shear,Mz (kNm)", "10,24", "160,1")],
)
def test_a_slight_moment_can_be_worse_than_none_or_a_great_one(refusal, headings, usual, last):
    """It ends the adding up of the holes, while the end bolt still pushes towards the near end."""
    joint = TAB | {"code": "aisc-lrfd", "grade": "A325", "rows": 6, "pitch": 75, "end_distance": 22}
    table = text([*[usual] * 99, last], headings)
    assert "line 101 could fail" in refusal(table, **joint | {"edge_distance": 60})


def test_rows_with_joints_of_their_own_are_all_tried(refusal):
    rows = ["M20,1,30"] * 300 + ["M10,1,30"]
    assert "line 302 could fail" in refusal(text(rows, "bolt,shear,Fz"))


def answer(joint, table):
    try:
        return check_table(joint, read_table(table.encode())).status
    except InputError as error:
        return error.errors


def test_trying_every_row_gives_the_same_answer(monkeypatch, tried):
    spared = refused = 0
    for seed in range(40):
        rng = random.Random(seed)
        joint = {n: v for n, v in any_joint(rng).items() if n not in ("shear", "tension", "angle")}
        result = answer(joint, "shear_x,shear_y,tension\n1,1,1")
        if result != "safe":
            continue
        use = engine.check(joint | {"shear_x": 1, "shear_y": 1, "tension": 1}).utilization
        most = [rng.uniform(0.05, 0.6) / use] * 3 + [rng.uniform(0.1, 1.5) / use] * 2
        rows = [",".join(f"{rng.uniform(-x, x):.4f}" for x in most) for _ in range(60)]
        table = text(rows, "shear_x,shear_y,tension,Wind,Uplift")
        monkeypatch.setattr(sifting, "FEWEST", 1000)
        expected = answer(joint, table)
        tried.clear()
        monkeypatch.setattr(sifting, "FEWEST", 5)
        assert answer(joint, table) == expected, seed
        spared += expected in ("safe", "near-limit") and len(tried) < 60
        refused += "could fail" in str(expected)
    assert min(spared, refused) >= 4
