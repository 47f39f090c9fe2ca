"""Pins and lugs: refusals, warnings, sizing, fixes and tables.

Each expected number is worked out beside it. properties/test_pins.py covers the formulas.
"""

import math

import pytest

import boltshear
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from rules.helpers import EN, capacity, changed, close, errors, mentions, run, value, warns

LUG = {"plate_thickness": 20, "plate_steel": "S355", "end_distance": 60, "edge_distance": 50}
EARS = {"plate2_thickness": 12, "plate2_steel": "S355"}
EARS |= {"plate2_end_distance": 60, "plate2_edge_distance": 50}
PIN = {"code": "en1993", "fastener": "pin", "diameter": 30, "grade": "S355", "gap": 1, "shear": 100}
PIN |= LUG | EARS
REPLACEABLE = PIN | {"replaceable": True, "service_shear": 70, "hole_diameter": 31}
LIFTING = PIN | {"code": "asme", "lug_method": "bth-1", "hole_diameter": 32, "shear": 30}
AISC = PIN | {"code": "aisc-lrfd", "end_distance": 70, "plate2_end_distance": 70}
INCH = {
    "units": "imperial", "code": "aisc-lrfd", "fastener": "pin", "diameter": 1, "grade": "4140",
    "gap": 0.0625, "shear": 20, "plate_thickness": 0.75, "plate_steel": "A36", "end_distance": 4,
    "edge_distance": 3, "plate2_thickness": 0.5, "plate2_steel": "A36",
}  # fmt: skip
NO_DISTANCES = dict.fromkeys(name for name in PIN if "distance" in name)

# fmt: off
OF_A_BOLT = {
    "bolt": "M30", "bolts": 2, "planes": 1, "threads": "included", "thread_pitch": 2, "proof": 300,
    "angle": 10, "shear_x": 5, "tension": 5, "eccentricity": 10, "eccentricity_y": 10, "standoff": 10,
    "moment": 1, "moment_x": 1, "moment_y": 1, "rows": 2, "coordinates": "0,0; 0,90", "stagger": 10,
    "plate_held": "side", "plate2_held": "side", "hole": "oversize", "head": "countersunk",
    "filler": 5, "joint_type": "slip-critical", "temperature": 300, "temperature_factor": 0.5,
    "flange_thickness": 10, "engagement": 20, "gamma_net": 1.1, "member": "L100x10",
    "buckling_length": 200, "beam": "IPE 300", "bracket_length": 200,
}
REFUSED = [
    *((PIN, {name: given}, name) for name, given in OF_A_BOLT.items()),
    *((PIN, {"code": code}, "fastener") for code in ("as4100", "csa-s16", "is800")),
    *((PIN, {name: None}, name) for name in ("diameter", "grade", *NO_DISTANCES)),
    *((PIN, {name: None}, name) for name in ("plate_thickness", "plate2_thickness")),
    (LIFTING, {"preload": 75}, "preload"),
    (LIFTING, {"fatigue": "goodman"}, "fatigue"),
    (LIFTING, {"layers": "20 steel"}, "layers"),
    (PIN, {"grade": None, "fu": 500}, "fy"),
    (PIN, {"grade": "A325-N"}, "grade"),
    (PIN, {"plate_steel": None, "plate_fu": 490}, "plate_fy"),
    (PIN, {"plate2_steel": None, "plate2_fy": 355}, "plate2_fu"),
    (PIN, NO_DISTANCES | {"grade": "4140", "diameter": 102}, "diameter"),
    (PIN, {"hole_diameter": 29.9}, "hole_diameter"),
    (PIN, {"hole_diameter": 61}, "hole_diameter"),
    (PIN, {"end_distance": 15.5}, "end_distance"),
    (PIN, {"plate2_edge_distance": 15}, "plate2_edge_distance"),
    (PIN, {"gap": 1001}, "gap"),
    (PIN, {"shear_y": 10}, "shear"),
    (PIN, {"service_shear": 10}, "service_shear"),
    (PIN, {"lug_method": "bth-1", "hole_diameter": 31}, "lug_method"),
    (AISC, {"replaceable": True}, "replaceable"),
    (REPLACEABLE, {"hole_diameter": None}, "hole_diameter"),
    (REPLACEABLE, {"service_shear": None}, "service_shear"),
    (LIFTING, {"hole_diameter": None}, "hole_diameter"),
    (LIFTING, {"code": "iso898"}, "safety_factor"),
    (LIFTING, {"safety_factor": 1.9}, "safety_factor"),
    (EN, {"gap": 0}, "gap"),
    (EN, {"replaceable": True}, "replaceable"),
    (EN, {"code": "asme", "lug_method": "bth-1"}, "lug_method"),
    (EN, {"grade": "C45"}, "grade"),
]
# fmt: on


@pytest.mark.parametrize(("joint", "changes", "field"), REFUSED)
def test_refusals_name_the_field(joint, changes, field):
    assert run(joint)["checks"]
    assert field in errors(joint, **changes)


def test_a_refused_method_asks_for_nothing_more():
    assert errors(AISC, replaceable=True).keys() == {"replaceable"}
    assert errors(AISC, lug_method="bth-1").keys() == {"lug_method"}


def test_what_is_true_of_a_pin_may_be_typed_and_a_push_counts_as_a_pull():
    typed = {"planes": 2, "threads": "excluded", "bolts": 1, "angle": 0, "tension": 0, "moment": 0}
    assert run(PIN, **typed)["checks"] == run(PIN)["checks"]
    assert run(PIN, shear=None, shear_y=100)["checks"] == run(PIN)["checks"]
    assert run(PIN, shear=None, shear_y=-100)["checks"] == run(PIN)["checks"]


# fmt: off
STEELS = [
    ("S355", 16, 355, 470), ("S355", 17, 345, 470), ("S355J2", 63, 335, 470), ("S355", 80, 325, 470),
    ("S355", 100, 315, 470), ("S355", 150, 295, 450), ("S355", 200, 285, 450),
    ("C45", 100, 305, 580), ("AISI 1045", 101, 275, 560), (1045, 20, 305, 580),
    ("42CrMo4", 16, 900, 1100), ("42CrMo4+QT", 40, 750, 1000), ("42CrMo4", 100, 650, 900),
    ("42CrMo4", 160, 550, 800), ("42CrMo4", 200, 500, 750), ("17-4 PH", 200, 725, 930),
    (4140.0, 60, 723.95, 861.84), ("4140", 100, 655.0, 792.9),  # 105/125 and 95/115 ksi
]
# fmt: on


@pytest.mark.parametrize(("grade", "d", "fy", "fu"), STEELS)
def test_a_pins_steel_has_the_strengths_of_its_diameter(grade, d, fy, fu):
    material = boltshear.check(PIN | NO_DISTANCES, grade=grade, diameter=d).joint.bolt.material
    assert (material.fy, material.fu) == pytest.approx((fy, fu), rel=1e-4)


def test_a_hole_that_is_left_out_is_a_close_fit_and_the_working_says_so():
    for joint, width in (
        (PIN, 31),
        (AISC, 31),
        (PIN | {"code": "asme"}, 30),
        (INCH, 25.4 * 33 / 32),
    ):
        result = boltshear.check(joint)
        assert result.joint.hole.width == close(width) and "close fit" in result.to_text()


def test_an_inch_pin_takes_aiscs_inch_limits():
    # be = 2 × 0.75 + 0.63, and 0.75 × 2 × 0.75 × 2.13 × 58 = 138.98 kip.
    assert value("lug_net", INCH) == close(0.75 * 2 * 0.75 * 2.13 * 58)
    assert value("hole_factor", INCH, hole_diameter=1.03125) == 1
    assert value("hole_factor", INCH, hole_diameter=1.035) == 0.95  # which is under 1 mm
    assert run(INCH, hole_diameter=1.0625)["checks"]["detailing"]["status"] == "safe"
    loose = run(INCH, hole_diameter=1.07)["checks"]["detailing"]  # which is under 2 mm
    assert loose["status"] == "fail" and mentions(loose["findings"], "bth-1")


def test_aisc_fails_a_short_end_in_either_part():
    # b is 50 - 15.5, so the end needs 15.5 + 1.33 × 34.5 = 61.4 mm.
    for name in ("end_distance", "plate2_end_distance"):
        assert run(AISC, **{name: 61.5})["status"] != "fail"
        short = run(AISC, **{name: 61.3})
        assert short["governing"] == "detailing"
        assert mentions(short["checks"]["detailing"]["findings"], "bth-1")


def test_a_thin_lug_dishes():
    result = boltshear.check(AISC, plate_thickness=5)
    assert result.values["lug_width"].value == 20 and "dish" in result.to_text()
    assert "dish" not in boltshear.check(AISC).to_text()


def test_a_lug_with_no_strength_left_fails():
    # b - dh/3 is 25 - 15.5 - 10.33.
    result = run(PIN, edge_distance=25, shear=0.1)
    assert result["status"] == "fail" and result["checks"]["lug"]["capacity"] == 0


def test_the_eurocodes_least_metal_just_meets_its_table():
    joint = PIN | {"hole_diameter": 36, "gamma_m0": 1.1}
    values = run(joint)["values"]
    for prefix, part in (("", "lug"), ("plate2_", "ear")):
        least = {
            f"{prefix}end_distance": 18 + values[f"{part}_least_end"],
            f"{prefix}edge_distance": 18 + values[f"{part}_least_side"],
        }
        just = run(joint, **least)["values"]
        assert (just[f"{part}_net"], just[f"{part}_splitting"]) == close((100, 100))


def test_the_stresses_are_those_of_a_textbook():
    values = run(PIN, code="iso898")["values"]
    expected = {
        "shear_stress": 1e5 / (2 * math.pi * 225),
        "bending_stress": 1e5 * 48 / 8 / (math.pi * 27000 / 32),
        "lug_bearing_stress": 1e5 / (30 * 20),
        "lug_net_stress": 1e5 / (2 * 20 * 35),
        "ear_shear_out_stress": 5e4 / (2 * 12 * 45),
    }
    assert {name: values[name] for name in expected} == close(expected)


def test_a_replaceable_pin_reports_its_service_limit_where_that_is_more_used():
    result = boltshear.check(REPLACEABLE, hole_diameter=33, service_shear=90)
    bearing, bending, combined = map(result.checks.get, ("bearing", "pin_bending", "pin_combined"))
    stress = 0.591 * math.sqrt(210_000 * 90_000 * 3 / (900 * 20))
    assert result.values["lug_contact_stress"].value == close(stress)
    assert bearing.demand == 90_000 and bearing.utilization == close((stress / (2.5 * 345)) ** 2)
    assert bending.capacity == close(0.8 * math.pi * 27000 / 32 * 345 / 6)
    assert combined.utilization == close(run(PIN)["checks"]["pin_combined"]["utilization"])
    assert run(REPLACEABLE, service_shear=20)["checks"]["bearing"]["demand"] == 100


def test_each_part_alone_shows_the_limit_in_service_that_governs():
    # The contact stress is full at (2.5 × 345 / 0.591)² × 900 × t / (210 000 × 3), with t of 20 and 24.
    text = boltshear.check(REPLACEABLE, hole_diameter=33, service_shear=90).to_text()
    row = text.partition("Each part alone")[2].splitlines()[2]
    assert "90.00 of 60.85 kN" in row and "90.00 of 73.02 kN" in row


def test_a_lug_that_may_slide_warns_only_where_that_would_fail():
    # The ears bear 1.5 × 345 × 30 × 2 × 4 = 124.2 kN, and sliding adds 10/34.
    joint = changed(PIN | NO_DISTANCES, plate2_thickness=4, gap=5)
    limit = 124.2 / (1 + 10 / 34)
    assert warns("spacers", joint, shear=1.01 * limit)
    assert not warns("spacers", joint, shear=0.99 * limit)
    assert not warns("spacers", joint, shear=125)  # it fails as it is


def test_sliding_counts_against_an_ears_bearing_in_service():
    # In service the ears bear 0.6 × 345 × 30 × 2 × 4 = 49.68 kN.
    joint = REPLACEABLE | {"plate2_thickness": 4, "gap": 5, "hole_diameter": 30, "shear": 60}
    assert warns("spacers", joint, service_shear=45) and not warns(
        "spacers", joint, service_shear=38
    )


# fmt: off
WARNINGS = [
    ("a gap weakens", PIN, {"gap": None}),
    ("much weaker", PIN, {"grade": "42CrMo4"}),
    ("much weaker", PIN, {"grade": "4140"}),
    ("much weaker", PIN, {"grade": "17-4PH"}),
    ("mill certificate", PIN, {"fy": 460}),
    ("loose", PIN, {"hole_diameter": 34}),
    ("loose", LIFTING, {"hole_diameter": 34}),
    ("may not turn", AISC, {"hole_diameter": 31.5}),
    ("yields before it breaks", PIN | {"code": "iso898"}, {"shear": 290}),  # 0.577 × 345 × 2·A is 281
    ("exchanged", REPLACEABLE, {"service_shear": 110}),
    ("exchanged", REPLACEABLE, {"shear": None}),
    ("not tested", REPLACEABLE, {"service_shear": 0}),
    ("the ear's own strength", PIN, {"plate2_end_distance": None, "plate2_edge_distance": None}),
]
# fmt: on


@pytest.mark.parametrize(("words", "joint", "changes"), WARNINGS)
def test_warnings(words, joint, changes):
    assert warns(words, joint, **changes) and not warns(words, joint)


def test_the_partial_factor_for_yielding_counts_and_is_not_called_idle():
    assert capacity("bearing", PIN, gamma_m0=1.1) == close(1.5 * 345 * 30 * 20 / 1100)
    assert run(PIN, gamma_m0=1.1)["warnings"] == []


def test_what_is_not_checked_is_named():
    left_out = run(PIN)["not_checked"]
    for words in (
        "across the lug",
        "welds",
        "buckling",
        "spreading",
        "retainers",
        "fatigue",
        "wear",
    ):
        assert mentions(left_out, words)
    assert mentions(run(LIFTING)["not_checked"], "half") and not mentions(left_out, "half")
    bare = run(PIN, **NO_DISTANCES)
    assert "lug" not in bare["checks"] and "lug's own strength" in bare["not_checked"][0]


def test_the_working_says_whose_each_result_is():
    steps = run(PIN)["checks"]["lug"]["steps"]
    assert [step["why"] for step in steps if step["symbol"] == "Rnet"] == ["ear", "lug"]
    assert "Fu" not in {step["symbol"] for step in steps}


def test_sizing_gives_the_smallest_pin_and_no_required_diameter():
    # Under 100 kN, v² + m² is 0.583² + 1.109² at 22 mm, and 0.490² + 0.854² = 0.970 at 24 mm.
    found = boltshear.size(changed(PIN, diameter=None))
    assert found.bolt == "24 mm" and found.required_diameter is None
    assert found.to_text().startswith("The smallest pin is 24 mm S355.")
    assert boltshear.size(PIN, target=0.8).bolt == "27 mm"


def test_sizing_keeps_to_inches_to_a_given_hole_and_to_the_steels_last_diameter():
    # M is 20 × 2/8 = 5 kip·in, and 0.9 × 1.6 × 105 × W is 3.62 at 5/8 in. At 3/4 in, the lug bears
    # 0.75 × 1.8 × 36 × 0.75² = 27.3 kip, and v² + m² is 0.402² + 0.798².
    assert boltshear.size(INCH).bolt == "0.75 in"
    assert boltshear.size(PIN, hole_diameter=31, shear=5).bolt == "16 mm"  # half of the hole
    heavy = boltshear.size(PIN | NO_DISTANCES, grade="4140", shear=9000)
    assert heavy.bolt is None and heavy.neighbours[-1].bolt == "100 mm"


def _fixes(joint, **changes):
    return {fix.label: fix for fix in fixes(boltshear.check(changed(joint, **changes)))}


def test_a_pin_that_bends_is_made_larger_or_stronger_or_its_gaps_are_closed():
    found = _fixes(PIN, gap=12, shear=120, hole_diameter=30.5)
    larger = found["Use a 33 mm pin, in holes to suit"]
    assert larger.changes == {"diameter": "33 mm", "hole_diameter": "33.5 mm"}
    assert mentions(found["Make the pin of 42CrMo4"].warnings, "much weaker")
    assert "Close each gap to 1 mm" in found


def test_a_weak_lug_gets_more_metal():
    # It splits at 2 × 20 × 355 × (a - 20.67), so 100 kN needs an end distance of 43.2 mm.
    assert "Make each end distance at least 45 mm" in _fixes(PIN, end_distance=40)
    # With a of 24.5 mm, 100 kN needs a thickness of 100 000 / (2 × 345 × 3.83) = 37.8 mm.
    assert "Make the lug 40 mm thick" in _fixes(PIN, end_distance=40)


def test_a_hole_that_is_too_loose_for_aisc_is_made_closer():
    assert "Make the holes 31 mm" in _fixes(AISC, hole_diameter=33)
    closer = _fixes(INCH, hole_diameter=1.125)["Make the holes 1.03125 in"]
    assert closer.result.values["hole_factor"].value == 1


def test_the_comparison_says_which_codes_take_no_pin_and_which_drop_its_service_limits():
    entries = {each.code.key: each for each in compare(boltshear.check(REPLACEABLE).joint)}
    assert "given" not in entries and not entries["en1993"].in_part
    assert entries["is800"].result is None and "a pin" in entries["is800"].remark
    assert entries["asme"].in_part and "replaceable" in entries["asme"].remark


def test_a_table_checks_each_rows_pin_and_refuses_a_load_off_the_lug():
    rows = [
        {"case": "pull", "shear_y": -100, "shear_x": 0, "diameter": 30},
        {"case": "push", "shear_y": 100, "shear_x": 0, "diameter": 20},
        {"case": "side", "shear_y": -10, "shear_x": 5, "diameter": 30},
    ]
    pull, push, side = boltshear.check_table(changed(PIN, shear=None), rows).outcomes
    for outcome, d in ((pull, 30), (push, 20)):
        v, m = 1e5 / (0.96 * math.pi * d**2 / 4 * 470), 6e5 / (1.5 * math.pi * d**3 / 32 * 345)
        assert outcome.utilization == close(math.hypot(v, m))
    assert (pull.status, push.status, side.status) == ("safe", "fail", "error")


def test_a_table_never_lends_the_joints_service_load_to_a_row():
    (row,) = boltshear.check_table(REPLACEABLE, [{"shear": 130}]).outcomes
    assert row.status == "error"


def test_the_sheet_has_the_pins_checks_and_its_warnings_before_them():
    sheet = boltshear.check(changed(PIN, end_distance=None, edge_distance=None)).to_html()
    body = sheet.partition("<body>")[2]
    assert 0 < body.index("own strength is not checked") < body.index("Lug and ears")


@pytest.mark.parametrize(
    "column",
    [{"Side load (kN)": 80}, {"Clearance (mm)": 6}, {"Material": "S235"}, {"Fy (kN)": 900}],
)
def test_a_column_that_may_change_a_pins_verdict_is_not_left_unused(column):
    joint = {"code": "en1993", "fastener": "pin", "diameter": 30, "grade": "S355", "gap": 2}
    joint |= {"plate_thickness": 20, "plate_steel": "S355"}
    joint |= {"plate2_thickness": 12, "plate2_steel": "S355"}
    assert boltshear.check_table(joint, [{"Shear (kN)": 50}]).status == "safe"
    with pytest.raises(boltshear.InputError):
        boltshear.check_table(joint, [{"Shear (kN)": 50} | column])
