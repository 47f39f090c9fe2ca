"""Allowable stresses as the user gives them, the stresses that are reported, and the required diameter.

Each expected number is published, or worked out beside it.
"""

import math

import pytest

import boltshear
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from boltshear.inputs.fields import FIELDS
from properties.test_reading_the_working import faults
from properties.test_working import assert_the_working_adds_up
from rules.helpers import EN, MACHINE, capacity, changed, close, errors, mentions, run, value, warns

BOLT = {"code": "given", "bolt": "M20", "allowable_shear": 100, "shear": 10}
RIVETS = {
    "code": "given", "diameter": 10, "threads": "excluded", "hole_diameter": 11, "columns": 3,
    "gauge": 60, "plate_thickness": 5, "end_distance": 30, "edge_distance": 40, "plate_held": "end",
    "allowable_shear": 100, "allowable_bearing": 150, "allowable_plate_tension": 200, "shear": 20,
}  # fmt: skip
LAP = BOLT | {
    "rows": 2, "pitch": 60, "columns": 2, "gauge": 70, "hole_diameter": 22, "plate_thickness": 8,
    "end_distance": 25, "edge_distance": 35, "plate_held": "end", "allowable_tension": 120,
    "allowable_bearing": 250, "allowable_plate_tension": 150, "allowable_plate_shear": 90, "shear": 60,
}  # fmt: skip
PIN = {
    "code": "given", "fastener": "pin", "diameter": 30, "gap": 0, "shear": 30, "plate_thickness": 20,
    "end_distance": 45, "edge_distance": 40, "plate2_thickness": 12, "allowable_shear": 60,
    "allowable_tension": 100, "allowable_bearing": 150, "allowable_plate_tension": 80,
    "allowable_plate_shear": 50,
}  # fmt: skip


def test_mecmovies_module_4_2_needs_a_diameter_of_21_28_mm():
    joint = {"code": "given", "bolts": 4, "planes": 2, "threads": "excluded", "shear": 480}
    found = boltshear.size(joint, allowable_shear=168.75)
    assert round(found.required_diameter, 2) == 21.28 and found.bolt == "M22"
    assert "21.28 mm." in found.to_text()
    assert found.to_dict()["required_diameter"] == found.required_diameter


def test_the_riveted_lap_joint_of_gate_2013():
    found = [round(capacity(key, RIVETS), 2) for key in ("net_section", "bearing", "shear")]
    assert found == [167, 22.5, 23.56] and run(RIVETS)["governing"] == "bearing"


# fmt: off
NEED_STRENGTHS = {
    "safety_factor": 2, "shear_basis": "yield", "tension_basis": "yield", "preload": 75, "torque": 50,
    "joint_type": "slip-critical", "fatigue": "goodman", "temperature": 300, "temperature_factor": 0.5,
    "flange_thickness": 10, "engagement": 20, "layers": "20 steel", "bracket_length": 200,
}
REFUSED = [
    (BOLT, {"allowable_shear": None}, "allowable_shear"),
    (LAP, {"allowable_shear": None, "shear": None, "moment": 1}, "allowable_shear"),
    (BOLT, {"tension": 5}, "allowable_tension"),
    (LAP, {"allowable_tension": None, "moment_x": 1}, "allowable_tension"),
    (LAP, {"allowable_tension": None, "standoff": 50}, "allowable_tension"),
    (PIN, {"allowable_tension": None}, "allowable_tension"),
    (PIN, {"allowable_shear": None}, "allowable_shear"),
    (BOLT, {"bolt": None, "diameter": 21}, "threads"),
    (BOLT, {"units": "imperial", "allowable_shear": 12000}, "allowable_shear"),  # psi was meant
    (LAP, {"member": "L100x10"}, "member"),
    (LAP, {"buckling_length": 200}, "buckling_length"),
    (LAP, {"beam": "IPE 300"}, "beam"),
    (EN, {"allowable_shear": 100}, "allowable_shear"),
    (MACHINE, {"allowable_bearing": 100}, "allowable_bearing"),
]
# fmt: on


@pytest.mark.parametrize(("joint", "changes", "field"), REFUSED)
def test_refusals_name_the_field(joint, changes, field):
    assert run(joint)["checks"]
    assert field in errors(joint, **changes)


@pytest.mark.parametrize("field", NEED_STRENGTHS)
def test_what_needs_strengths_is_sent_to_the_custom_method(field):
    assert "use custom" in errors(LAP, **{field: NEED_STRENGTHS[field]})[field]


def test_the_lifting_method_is_refused_without_asking_for_a_factor():
    found = errors(PIN, lug_method="bth-1", hole_diameter=31)
    assert found.keys() == {"lug_method"} and "use custom" in found["lug_method"]


def test_a_grade_or_a_steel_plays_no_part_and_a_warning_says_so():
    for changes in ({"grade": "4.6"}, {"plate_steel": "S235"}, {"fu": 100}):
        assert run(LAP, **changes)["checks"] == run(LAP)["checks"]
        assert warns("plays no part", LAP, **changes)
    assert run(LAP)["warnings"] == []


def test_shear_and_tension_meet_on_the_ellipse():
    checks = run(BOLT, bolts=2, planes=2, shear=49, tension=29.4, allowable_tension=120)["checks"]
    assert checks["shear"]["capacity"] == close(2 * 2 * 245 * 0.1)
    assert checks["tension"]["capacity"] == close(2 * 245 * 0.12)
    assert checks["interaction"]["utilization"] == close(math.hypot(0.5, 0.5))


def test_a_tension_alone_needs_no_stress_in_shear():
    result = run(BOLT, shear=None, allowable_shear=None, tension=30, allowable_tension=120)
    assert (result["status"], result["utilization"]) == ("fail", close(30 / 29.4))


def test_a_size_with_no_thread_counts_its_shank_and_warns():
    rivet = changed(BOLT, bolt=None, threads="excluded", tension=5, allowable_tension=120)
    assert capacity("tension", rivet, diameter=21) == close(0.12 * math.pi * 21**2 / 4)
    assert capacity("tension", rivet, diameter=20) == close(0.12 * 245)
    assert warns("quarter", rivet, diameter=21) and not warns("quarter", rivet, diameter=20)


def test_the_plates_checks_take_each_hole_at_its_own_size():
    # The end holes tear out at 2 × 90 × 14 × 8 = 20.16 kN; the others bear 250 × 20 × 8 = 40 kN.
    assert capacity("bearing", LAP) == close(2 * 20.16 + 2 * 40)
    assert capacity("group", LAP) == close(2 * 20.16 + 2 * 24.5)
    assert capacity("gross_section", LAP) == close(0.15 * 8 * 140)
    assert capacity("net_section", LAP) == close(0.15 * 8 * (140 - 44))
    # One plane is 85 - 33 long, and the side block's tension plane is 105 - 33.
    assert capacity("block_shear", LAP) == close(0.09 * 8 * 52 + 0.15 * 8 * 72)


def test_a_bracket_keeps_the_parts_of_a_check_whose_stress_is_given():
    bracket = changed(LAP, columns=1, gauge=None, plate_held="side", eccentricity=100, shear=10)
    v, m = 10_000 / (90 * 8 * 110), 1e6 / (150 * 8 * 110**2 / 6)
    for left_out, use in (("", math.hypot(v, m)), ("shear", m), ("tension", v)):
        found = capacity("gross_section", bracket, **{f"allowable_plate_{left_out}": None})
        assert found == close(10 / use)


@pytest.mark.parametrize("joint", [LAP, PIN])
@pytest.mark.parametrize("stress", ["bearing", "plate_tension", "plate_shear"])
def test_a_stress_that_is_left_out_never_hides_a_failure_quietly(joint, stress):
    field = f"allowable_{stress}"
    assert run(joint, **{field: 5})["status"] == "fail"
    result = boltshear.check(changed(joint, **{field: None}))
    assert result.status != "fail" and mentions(result.warnings, field.replace("_", " "))
    assert field in {omission.field for omission in result.omissions}
    assert "block_shear" not in result.checks or stress == "bearing"


def test_with_no_bearing_stress_only_tearout_is_reported():
    one_row = changed(RIVETS, allowable_bearing=None, allowable_plate_shear=80)
    tearout = run(one_row)["checks"]["bearing"]
    assert tearout["title"] == "Plate tearout"
    assert tearout["capacity"] == close(3 * 2 * 0.08 * 24.5 * 5)
    assert "bearing" not in run(one_row, end_distance="none")["checks"]


def test_a_slight_eccentricity_keeps_the_strength_of_unlike_holes_and_shows_its_working():
    assert capacity("bearing", LAP, eccentricity=0.01) == pytest.approx(120.32, rel=1e-3)
    assert "the moment alone" in boltshear.check(LAP, eccentricity=0.01).to_text()


@pytest.mark.parametrize("connection", FIELDS["connection"].kind.choices)
def test_every_type_of_joint_takes_the_same_numbers_and_makes_its_sheet(connection):
    joint = LAP | {"eccentricity": 20, "tension": 10, "moment_x": 0.5}
    result = boltshear.check(joint, connection=connection)
    assert result.utilization == run(joint)["utilization"]
    assert "Your allowable stresses" in result.to_html()


@pytest.mark.parametrize("changes", [{}, {"eccentricity": 5, "tension": 10}, {"angle": 30}])
def test_the_working_adds_up_and_reads_plainly(changes):
    assert_the_working_adds_up(LAP | changes)
    result = boltshear.check(LAP | changes)
    assert not [f for each in result.checks.values() for f in faults(result, result.lines(each))]


def test_a_pin_needs_no_strength():
    values = run(PIN)["values"]
    expected = {
        "shear_per_plane": 0.06 * math.pi * 225,
        "pin_moment_capacity": 100e-6 * math.pi * 27000 / 32,
        "lug_bearing": 0.15 * 30 * 20,
        "lug_net": 0.08 * 2 * 20 * 25,
        "lug_shear_out": 0.05 * 2 * 20 * 30,
    }
    assert {name: values[name] for name in expected} == close(expected)


def test_the_greatest_stresses_are_reported_under_every_allowable_stress_method():
    custom = {name: given for name, given in LAP.items() if not name.startswith("allowable")}
    custom |= {"code": "iso898", "grade": "8.8", "plate_steel": "S235"}
    for joint, hole in ((LAP, 22), (custom, 24)):
        values = run(joint, tension=49)["values"]
        assert values["tensile_stress"] == close(49_000 / 4 / 245)
        assert values["bearing_stress"] == close(15_000 / (20 * 8))
        assert values["net_stress"] == close(60_000 / (8 * (140 - 2 * hole)))
    modulus = 8 * 140**2 / 6 - 2 * 8 * (22**3 / 12 + 22 * 35**2) / 70
    assert value("net_stress", LAP, moment=1) == close(60_000 / (8 * 96) + 1e6 / modulus)


def test_the_net_stress_of_coordinates_is_on_the_worst_chain():
    joint = changed(LAP, rows=None, pitch=None, columns=None, gauge=None, coordinates="0,0; 60,30")
    assert value("net_stress", joint) == close(60_000 / (8 * (130 - 44 + 30**2 / 240)))
    assert "net_stress" not in run(joint, moment=1)["values"]


def test_the_required_diameter_follows_the_target_and_names_a_stress_area():
    found = boltshear.size(BOLT, shear=None, tension=40, allowable_tension=100, target=0.8)
    assert found.required_diameter == close(math.sqrt(4 * 500 / math.pi))
    assert "stress or core area" in found.required and found.bolt == "M30"


def test_every_code_gives_the_required_diameter_of_its_own_area():
    found = boltshear.size(EN, shear=100, threads="excluded")
    assert found.required_diameter == close(math.sqrt(4 * 1e5 / (0.6 * 800 / 1.25) / math.pi))
    inch = {"units": "imperial", "code": "aisc-lrfd", "grade": "A325", "tension": 30}
    assert boltshear.size(inch).required_diameter == close(math.sqrt(4 * 30 / 67.5 / math.pi))


def test_there_is_no_required_diameter_where_another_check_governs_or_a_torque_preloads():
    assert boltshear.size(changed(RIVETS, hole_diameter=None)).required_diameter is None
    torqued = boltshear.size(MACHINE, shear=None, tension=20, torque=50)
    assert torqued.result.governing == "tension" and torqued.required_diameter is None


def test_the_fixes_offer_no_grade_or_steel():
    labels = [fix.label for fix in fixes(boltshear.check(RIVETS, shear=23, plate_steel="S235"))]
    assert "Make the supporting plate 6 mm thick" in labels
    assert not mentions(labels, "grade") and not mentions(labels, " of s")


def test_the_comparison_has_this_method_only_as_the_joints_own():
    assert "given" not in {each.code.key for each in compare(boltshear.check(EN).joint)}
    entries = {each.code.key: each for each in compare(boltshear.check(BOLT).joint)}
    assert entries["given"].result and "Grade" in entries["en1993"].remark


def test_a_table_can_give_each_row_its_stress():
    rows = [{"shear": 20, "allowable_shear": 100}, {"shear": 20, "allowable_shear": 80}]
    uses = [row.utilization for row in boltshear.check_table(BOLT, rows).outcomes]
    assert uses == close([20 / 24.5, 20 / 19.6])
