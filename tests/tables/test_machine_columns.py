"""A machine joint's fields as columns."""

import pytest

from boltshear import check
from tables.helpers import V

BOLT = {"code": "iso898", "bolt": "M12", "grade": "8.8"}
RING = BOLT | {"bolts": 6, "circle_diameter": 200}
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
    assert uses("Shear,Torque (kN·m)\n20,0.5", **RING) == alone(RING, {"shear": 20})


@pytest.mark.parametrize(
    "joint",
    [
        {"layers": "30 steel", "bolt_length": 45},  # it opens with no preload
        {"joint_constant": 0.3, "fatigue": "goodman"},
        {"torque": 140},  # its own torque yields it
        {"joint_type": "slip-critical", "slip_coefficient": 0.2, "tightening_factor": 1.6},
    ],
)
@pytest.mark.parametrize("heading", ["Torque", "Torque (N·m)"])
def test_an_analysis_s_torque_lends_no_preload_to_a_pass(run_table, refusal, joint, heading):
    table = f"Tension,{heading}\n5,60"
    assert "--map torque=" in refusal(table, **BOLT | joint)
    assert run_table(table, "--map", f"torque={heading}", joint=BOLT | joint)[0] == 0


def test_a_torque_with_no_unit_is_tried_in_the_unit_of_moments(refusal, uses):
    """Six bolts at 100 mm carry 6 × 25.9 kN × 0.1 m, which is 15.6 kN·m."""
    assert "--map torque=" in refusal("Shear,Torque\n20,40", **RING)
    assert uses("Shear,Torque (N·m)\n20,40", **RING) == alone(RING, {"shear": 20, "torque": 40})


def test_a_joint_that_lacks_only_its_torque_takes_the_column(uses):
    joint = RING | {"thread_friction": 0.12}
    assert uses("Tension,Torque\n20,60", **joint) == alone(joint, {"tension": 20, "torque": 60})


def test_a_structure_s_torque_is_not_dropped_from_bolts_with_no_pattern(refusal):
    assert "looks like a load" in refusal("Shear,Torque (kN·m)\n20,35", **BOLT, bolts=4)
    assert "--map torque=" in refusal("Shear,Torque\n20,35", **BOLT, bolts=4)
    coupling = BOLT | {"bolts": 4, "preload": 75}
    assert "looks like a load" in refusal("Shear,Torque (N·m)\n20,9000", **coupling)
