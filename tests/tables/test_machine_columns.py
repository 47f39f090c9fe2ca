"""A machine joint's fields as columns."""

import pytest

from boltshear import check
from tables.helpers import V

BOLT = {"code": "iso898", "bolt": "M12", "grade": "8.8"}
CYCLE = BOLT | {"preload": 75, "joint_constant": 0.3, "fatigue": "goodman", "tension_min": 2}


def alone(joint, *rows):
    return [check(joint | row).utilization for row in rows]


def test_a_tension_column_is_the_top_of_the_joint_s_cycle(uses, refusal):
    assert uses("Case,Tension\na,8\nb,12", **CYCLE) == alone(CYCLE, {"tension": 8}, {"tension": 12})
    assert "above the tension" in refusal("Case,Tension\na,8\nb,1", **CYCLE)
    rows = {"tension": 8, "tension_min": 5}
    assert uses("Tension (N),Tension min (N)\n8000,5000", **CYCLE) == alone(CYCLE, rows)


def test_torque_and_layers_take_their_columns_units(uses):
    table = "Tension,Torque (lbf·ft),Layers (in),Bolt length\n8,50,1/2 steel; 20 mm brass,45"
    row = {"tension": 8, "torque": 67.791, "layers": "12.7 steel; 20 brass", "bolt_length": 45}
    assert uses(table, **BOLT) == alone(BOLT, row)


def test_a_row_s_torque_and_length_replace_the_joint_s(uses):
    joint = BOLT | {"layers": "30 steel", "bolt_length": 45, "preload": 75}
    row = {"bolt": "M16", "bolt_length": 50, "preload": 0, "torque": 150, "tension": 20}
    assert uses("Bolt,Tightening torque,Tension\nM16x50,150,20", **joint) == alone(joint, row)


@pytest.mark.parametrize("column", ["Bolt length", "Torque", "Tension min", "Layers", "Fatigue"])
def test_a_schedule_s_columns_stay_unused_where_the_joint_has_no_use_for_them(uses, column):
    assert uses(f"Case,Shear,{column}\na,50,3") == [50 / V]


def test_a_torque_that_could_be_the_load_must_be_settled(run_table, refusal):
    table = "Shear,Torque\n20,70"
    joint = BOLT | {"rows": 2, "pitch": 14, "shear_basis": "yield", "safety_factor": 2.9}
    assert "--map torque=" in refusal(table, **joint)
    assert run_table(table, "--map", "torque=Torque", joint=joint)[0] == 0


def test_a_torque_in_a_structure_s_units_never_tightens(uses):
    assert uses("Shear,Torque (kN·m)\n20,0.5", **BOLT) == alone(BOLT, {"shear": 20})
