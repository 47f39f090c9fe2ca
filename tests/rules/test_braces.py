"""Members, staggered holes and buckling: refusals, warnings, and where they meet other rules.

Each expected number is worked out beside it. properties/test_braces.py covers the formulas.
"""

import math

import pytest

import boltshear
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from rules.helpers import capacity, changed, close, errors, mentions, run, value, warns

GUSSET = {"plate_thickness": 12, "plate_steel": "S355", "end_distance": 40, "edge_distance": "none"}
BOLTS = {"code": "en1993", "bolt": "M20", "grade": "8.8", "rows": 3, "pitch": 70, "shear": 200}
ANGLE = BOLTS | GUSSET | {
    "connection": "brace", "member": "L100x100x10", "plate2_steel": "S355",
    "plate2_end_distance": 40, "plate2_edge_distance": 45,
}  # fmt: skip
CHANNEL = changed(ANGLE, member="UPN200", columns=2, gauge=80, plate2_edge_distance=None)
TEE = CHANNEL | {"member": "WT8x25"}
BY_SIZES = changed(ANGLE, member=None, member_shape="angle", member_depth=150, member_width=90) | {
    "plate2_thickness": 10
}
STAGGERED = BOLTS | GUSSET | {
    "columns": 2, "gauge": 50, "stagger": 35, "edge_distance": 40, "plate_held": "end",
}  # fmt: skip
STRUT = BOLTS | GUSSET | {"buckling_length": 300}
NO_GRID = dict.fromkeys(("rows", "pitch", "columns", "gauge", "stagger"))
WHITMORE = 2 * 140 * math.tan(math.radians(30))
FIRE = {"temperature": 600, "exposure": "fire"}

# fmt: off
REFUSED = [
    (ANGLE, NO_GRID | {"bolts": 3}, "rows"),
    (ANGLE, NO_GRID | {"coordinates": "0,0; 0,70"}, "coordinates"),
    (ANGLE, NO_GRID | {"bolts": 3, "circle_diameter": 80}, "circle_diameter"),
    (ANGLE, {"angle": 10}, "angle"),
    (ANGLE, {"shear": None, "shear_y": -100, "shear_x": 1}, "shear_x"),
    (ANGLE, {"plate_held": "side"}, "plate_held"),
    (ANGLE, {"plate2_held": "side"}, "plate2_held"),
    (ANGLE, {"plate2_held": "other"}, "plate2_held"),
    (ANGLE, {"plate2_end_distance": "none"}, "plate2_end_distance"),
    (ANGLE, {"plate2_edge_distance": None}, "plate2_edge_distance"),
    (ANGLE, {"plate2_edge_distance": "none"}, "plate2_edge_distance"),
    (ANGLE, {"plate2_edge_distance": 79}, "plate2_edge_distance"),  # 100 - 79 - 11 = t
    (ANGLE, {"plate2_edge_distance": 70, "hole": "long-slot-across"}, "plate2_edge_distance"),
    (ANGLE, {"planes": 2}, "planes"),
    (ANGLE, {"member": "2L100x10", "planes": 1}, "planes"),
    (BY_SIZES, {"planes": 3}, "planes"),
    (ANGLE, {"member_shape": "tee"}, "member_shape"),
    (ANGLE, {"plate2_thickness": 10.3}, "plate2_thickness"),
    (ANGLE, {"member": "IPE 300"}, "member"),
    (ANGLE, {"member": "L100"}, "member"),
    (ANGLE, {"connected": "web"}, "connected"),
    (ANGLE, {"member": "2L6x4x1/2SLBB", "connected": "long-leg"}, "connected"),
    (ANGLE, {"member_outstand_thickness": 10}, "member_outstand_thickness"),
    (ANGLE, {"member_k": 20}, "member_k"),
    (ANGLE, {"member_area": 3830}, "member_area"),
    (ANGLE, {"member_area": "15 cm²"}, "member_area"),
    (ANGLE, {"member_offset": 4}, "member_offset"),
    (ANGLE, {"plate2_steel": None}, "plate2_fu"),
    (ANGLE, {"plate2_steel": None, "plate2_fu": 490}, "plate2_fy"),
    (ANGLE, {"code": "iso898"}, "member"),
    (BY_SIZES, {"member_shape": None}, "member"),
    (BY_SIZES, {"member_depth": None}, "member_depth"),
    (BY_SIZES, {"member_width": 160}, "member_width"),
    (BY_SIZES, {"plate2_thickness": 90}, "plate2_thickness"),
    (CHANNEL, {"member_outstand_thickness": 100}, "member_outstand_thickness"),
    (CHANNEL, {"stagger": 20}, "stagger"),
    (CHANNEL, {"plate2_edge_distance": 62}, "plate2_edge_distance"),
    (CHANNEL, {"gauge": 156}, "gauge"),  # 22 to the flange's back, less 11.5, is under 11
    (CHANNEL, {"gauge": 210}, "gauge"),
    (CHANNEL, {"connected": "flange"}, "connected"),
    (TEE, {"columns": 3}, "columns"),
    (TEE, {"gauge": 30}, "gauge"),
    (TEE, {"gauge": 160}, "gauge"),
    (TEE, {"member_k": 10}, "member_k"),
    (STAGGERED, {"stagger": 36}, "stagger"),
    (STAGGERED, {"columns": 1, "gauge": None}, "stagger"),
    (STAGGERED, NO_GRID | {"stagger": 20, "coordinates": "0,0; 60,0"}, "stagger"),
    (STAGGERED, {"gauge": 10, "stagger": 10}, "gauge"),
    (STAGGERED, {"gauge": 40, "stagger": 15, "hole": "long-slot-across"}, "gauge"),
    (STAGGERED, {"flange_thickness": 20}, "stagger"),
    (STAGGERED, {"code": "aisc-lrfd", "moment_x": 5, "bending": "plastic"}, "bending"),
    (STRUT, {"rows": 1, "pitch": None}, "rows"),
    (STRUT, NO_GRID | {"coordinates": "0,0; 0,70"}, "coordinates"),
    (STRUT, dict.fromkeys(GUSSET), "plate_thickness"),
    (STRUT, {"plate_steel": None, "plate_fu": 490}, "plate_fy"),
    (STRUT, {"edge_distance": None}, "edge_distance"),
    (STRUT, {"angle": 90}, "angle"),
    (STRUT, {"plate_held": "side"}, "plate_held"),
    (STRUT, {"buckling_factor": 0.4}, "buckling_factor"),
    (STRUT, {"code": "asme"}, "buckling_length"),
]
# fmt: on


@pytest.mark.parametrize(("joint", "changes", "field"), REFUSED)
def test_refusals_name_the_field(joint, changes, field):
    assert run(joint)["checks"]
    assert field in errors(joint, **changes)


def test_an_i_section_is_sent_to_a_tee_with_its_own_kt():
    assert "one tee" in errors(ANGLE, member="W8x31")["member"]
    assert "0.85" in errors(ANGLE, member="W8x31", code="as4100")["member"]


def test_the_double_angle_of_example_d6_is_used_to_79_percent():
    joint = {"units": "imperial", "code": "aisc-lrfd", "bolt": "3/4", "grade": "A325", "shear": 240}
    joint |= {"member": "2L4x4x1/2", "rows": 8, "pitch": 3, "plate2_steel": "A572-50"}
    result = run(joint, plate2_end_distance=1.5, plate2_edge_distance=1.5)
    assert result["checks"]["net_section"]["utilization"] == pytest.approx(240 / 305, abs=0.002)


def test_a_name_and_its_sizes_give_the_same_joint():
    sizes = {"member_shape": "tee", "member_depth": "8.13 in", "member_width": "7.07 in"}
    sizes |= {"plate2_thickness": "0.63 in", "member_outstand_thickness": "0.38 in"}
    sizes |= {"member_area": "7.37 in2", "member_offset": "1.89 in", "member_k": "1.03 in"}
    joint = TEE | {"code": "aisc-lrfd"}
    assert run(joint, member=None, **sizes)["values"] == close(run(joint)["values"])


def test_the_short_leg_takes_the_other_offset():
    joint = ANGLE | {"code": "aisc-lrfd", "member": "2L8x6x1", "rows": 7, "pitch": "3 in"}
    assert value("shear_lag", joint) == close(1 - 1.65 / 18)
    assert value("shear_lag", joint, connected="short-leg") == close(1 - 2.65 / 18)
    assert value("shear_lag", joint, member="2L8x6x1 SLBB") == close(1 - 2.65 / 18)


def test_with_no_listed_area_the_rectangles_give_it():
    assert value("member_area", BY_SIZES) == close(150 * 10 + 80 * 10)
    assert value("member_area", ANGLE, member="L102x89x9.5") == close((102 + 89 - 9.5) * 9.5)
    assert warns("not in the catalogue", ANGLE, member="L102x89x9.5")
    assert value("member_area", ANGLE, member_width=80) == close(1700), "no longer the name's"


def test_a_named_steel_takes_the_greatest_thickness():
    # UPN 400 has a 14 mm web, and E250 loses 10 MPa from 20 mm.
    joint = CHANNEL | {"code": "is800", "member": "UPN400", "plate2_steel": "E250"}
    values = run(joint, member_outstand_thickness=20)["values"]
    assert values["member_gross"] == close(values["member_area"] * 240 / 1.1 / 1000)


def test_a_web_has_no_edge_and_a_flange_has_its_toes():
    assert run(CHANNEL, gauge=150)["checks"]["detailing"]["status"] == "safe"  # 25 to the backs
    toes = run(TEE, gauge=130)["checks"]["detailing"]
    assert (toes["status"], toes["capacity"]) == ("fail", close((7.07 * 25.4 - 130) / 2))
    assert run(CHANNEL, plate2_edge_distance=60.5)["values"] == run(CHANNEL)["values"]


def test_the_eurocodes_factors_and_category_c():
    joint, area = BY_SIZES | {"pitch": 110}, 2300 - 220
    assert value("member_net", joint, gamma_net=1.1) == close(0.7 * area * 490 / 1.25e3)
    assert value("member_net", joint, gamma_net=1.4) == close(0.7 * area * 490 / 1.4e3)
    pair = CHANNEL | {"member": "2UPN200", "plate2_steel": "S235"}
    values = run(pair, joint_type="slip-critical", slip_coefficient=0.5)["values"]
    assert values["member_net"] == close(values["member_net_area"] * 235 / 1000)


def test_heat_weakens_a_member_and_a_strut_but_leaves_chi():
    joint = BY_SIZES | {"buckling_length": 300}
    cold, hot = run(joint), run(joint, **FIRE)
    # EN 1993-1-2 has ky = 0.47 at 600 °C, and partial factors of 1.
    assert hot["values"]["member_net"] == close(cold["values"]["member_net"] * 0.47 * 1.25)
    assert capacity("buckling", joint, **FIRE) == close(0.47 * capacity("buckling", joint))
    assert hot["values"]["buckling_reduction"] == cold["values"]["buckling_reduction"]
    assert mentions(hot["warnings"], "stiffness") and not mentions(cold["warnings"], "stiffness")
    assert run(joint, temperature=1000, exposure="fire")["status"] == "fail"


def test_punched_holes_take_more_from_a_member():
    assert value("member_net_area", BY_SIZES, code="is800", punched=True) == close(2300 - 240)


def test_a_moment_leaves_the_member_alone_and_bends_the_whole_gusset():
    joint = BY_SIZES | {"edge_distance": 150, "buckling_length": 300}
    plain, bent = run(joint), run(joint, eccentricity=30)
    assert bent["values"]["member_net"] == plain["values"]["member_net"]
    assert bent["checks"]["buckling"]["capacity"] == plain["checks"]["buckling"]["capacity"]
    use = 200e3 / (355 * 12 * WHITMORE) + 6e6 / (355 * 12 * 300**2 / 6)
    assert bent["checks"]["gross_section"]["utilization"] == close(use)
    assert mentions(bent["not_checked"], "bending of the member")
    assert mentions(plain["warnings"], "centroid") and not mentions(bent["warnings"], "centroid")
    turned = run(joint, shear=0, moment=5)
    assert turned["checks"]["buckling"]["utilization"] == 0
    assert mentions(turned["not_checked"], "bending of the member")


def test_what_is_not_checked_is_named():
    listed = run(ANGLE, member="2L100x10", connection="lap")["not_checked"]
    for words in (
        "own buckling",
        "connectors",
        "welds",
        "free edges",
        "no buckling length",
        "between",
    ):
        assert mentions(listed, words), words
    assert not mentions(listed, "shear lag")
    pushed = run(ANGLE, buckling_length=300)
    assert not mentions(pushed["not_checked"], "no buckling length")
    assert mentions(pushed["not_checked"], "offset") and mentions(pushed["warnings"], "may govern")
    assert not warns("may govern", ANGLE, buckling_length=300, member="2L100x10")
    assert mentions(run(STRUT)["not_checked"], "buckling of the loaded plate")


@pytest.mark.parametrize(
    ("words", "joint", "changes"),
    [
        ("thinner", ANGLE, {"code": "as4100"}),
        ("australian", CHANNEL, {"member": "200PFC"}),
        ("offset", ANGLE, {"member_offset": 15}),
        ("over 200", STRUT, {"buckling_length": 600}),  # 1.2 × 600 × √12 / 12 = 208
        ("no effect", ANGLE, {"buckling_factor": 0.5}),
    ],
)
def test_warnings(words, joint, changes):
    assert warns(words, joint, **changes) and not warns(words, joint)


def test_each_ply_of_a_strut_buckles_alone():
    one, two = run(STRUT)["values"], run(STRUT, planes=3)
    assert two["values"]["slenderness"] == one["slenderness"] == close(1.2 * 300 * 12**0.5 / 12)
    assert two["checks"]["buckling"]["capacity"] == close(2 * capacity("buckling", STRUT))


def test_staggered_sections_and_blocks():
    values, gain = run(STAGGERED)["values"], 35**2 / 200
    assert values["gusset_net_area"] == close(12 * (130 - 44 + gain))
    sheared = 355 * 12 * (180 - 2.5 * 22) / 3**0.5
    assert values["gusset_block_inner"] == close(
        (490 * 12 * (28 + gain) / 1.25 + 2 * sheared) / 1e3
    )
    assert values["gusset_block_outer"] == close((490 * 12 * 58 / 1.25 + 2 * sheared) / 1e3)
    assert value("gusset_net_area", STAGGERED, code="iso898") == close(12 * (130 - 48 + gain))


def test_a_slot_along_the_load_shortens_the_stagger():
    # An M20's short slot is 26 mm long, and so 4 mm straight.
    area = value("gusset_net_area", STAGGERED, hole="short-slot-along")
    assert area == close(12 * (130 - 44 + 31**2 / 200))


@pytest.mark.parametrize("changes", [{"eccentricity": 20}, {"angle": 30}, {"moment_x": 2}])
def test_under_other_loads_staggered_bolts_are_coordinates_in_a_level_plate(changes):
    points = [(x, y + 35 * (x > 0)) for y in (140, 70, 0) for x in (0, 50)]
    found, level = run(STAGGERED, **changes), run(STAGGERED, stagger=0, **changes)
    free = run(STAGGERED | NO_GRID, coordinates=points, **changes)
    for key in ("shear", "bearing", "group"):
        assert found["checks"][key]["capacity"] == close(free["checks"][key]["capacity"])
    for key in ("gross_section", "net_section", "block_shear"):
        assert found["checks"][key]["capacity"] == close(level["checks"][key]["capacity"])


def test_a_member_keeps_its_stagger_under_a_moment():
    joint = BY_SIZES | {"columns": 2, "gauge": 50, "stagger": 35}
    assert value("member_net_area", joint, eccentricity=20) == close(2300 - 10 * (44 - 35**2 / 200))


@pytest.mark.parametrize("code", ["aisc-lrfd", "en1993", "as4100", "csa-s16", "is800"])
def test_spacing_is_measured_on_the_diagonal_and_the_gauge_has_its_own_least(code):
    def passes(**changes):
        return (
            run(STAGGERED, code=code, pitch=120, **changes)["checks"]["detailing"]["status"]
            == "safe"
        )

    assert passes(gauge=26.4, stagger=60)  # 1.2 × 22
    assert not passes(gauge=26, stagger=60)
    assert not passes(gauge=40, stagger=25)  # 47 on the diagonal
    assert passes(gauge=28, stagger=60, columns=3)
    assert passes(gauge=26.4, stagger=60, columns=3) == (code in ("en1993", "as4100", "is800"))


def test_every_column_has_an_end_bolt_and_the_joint_is_longer():
    joint = STAGGERED | {"code": "aisc-lrfd", "grade": "A325"}
    assert capacity("bearing", joint) == close(capacity("bearing", joint, stagger=0))
    long = STAGGERED | {"rows": 6}  # 350 + 35 is past 15·d
    assert capacity("shear", long) / capacity("shear", long, stagger=0) == close(
        (1 - 85 / 4000) / (1 - 50 / 4000)
    )


def test_coordinates_check_the_pull_alone_and_say_so():
    joint = STAGGERED | NO_GRID | {"coordinates": "0,0; 60,30"}
    sloping = run(joint, angle=60)
    resists = 0.9 * 490 * 12 * (140 - 44 + 900 / 240) / 1.25e3
    assert sloping["checks"]["net_section"]["utilization"] == close(100 / resists)
    assert mentions(sloping["not_checked"], "along x") and mentions(
        sloping["warnings"], "block shear"
    )
    for changes in ({"angle": 90}, {"edge_distance": "none"}, {"plate_held": "side"}):
        assert "net_section" not in run(joint, **changes)["checks"]
    assert warns(
        "no fy", joint, plate_steel=None, plate_fu=490, shear=520, coordinates="0,0; 60,90"
    )


def _fixes(joint, **changes):
    return {fix.label: fix for fix in fixes(boltshear.check(changed(joint, **changes)))}


def test_fixes_for_a_member_whose_net_section_fails():
    # β is 0.4 + 0.3 × 15/55 with two bolts, so L70x70x6 carries 0.482 × 681 × 360 / 1.25 = 94 kN.
    joint = ANGLE | {"member": "L70x70x6", "plate2_steel": "S235", "plate2_edge_distance": 35}
    found = _fixes(joint, rows=2, shear=100, plate2_thickness=6, plate2_end_distance=60)
    assert {"Use L70x70x7", "Use a pair, 2L70x70x6", "Lengthen the joint to 3 rows (3 bolts)"} <= {
        *found
    }
    assert found["Use L70x70x7"].changes["plate2_thickness"] is None
    assert not any(fix.changes.get("plate2_thickness") for fix in found.values())


def test_a_gusset_that_buckles_is_made_thicker():
    found = _fixes(ANGLE, member="2L100x10", buckling_length=300, shear=300)
    assert found["Make the gusset 15 mm thick"].result.checks["buckling"].utilization < 1


def test_sizing_passes_over_bolts_that_do_not_fit_the_member():
    # Three M16 carry 3 × 60.3 = 181 kN, and three M20 carry 282 kN.
    assert boltshear.size(ANGLE | {"sizes": "preferred"}).bolt == "M20"
    assert boltshear.size(ANGLE | {"shear": 900}).bolt is None


def test_other_codes_never_stand_a_flat_plate_in_for_a_member():
    entries = {each.code.key: each for each in compare(boltshear.check(BY_SIZES).joint)}
    assert entries["iso898"].result is None and "an angle" in entries["iso898"].remark
    assert entries["csa-s16"].result.values["shear_lag"].value == 0.6
    pushed = {each.code.key: each for each in compare(boltshear.check(STRUT).joint)}
    assert pushed["iso898"].in_part and "net_section" in pushed["iso898"].result.checks


def test_a_gusset_that_fails_on_the_whitmore_width_fails_with_no_edge_distance_too():
    joint = changed(ANGLE, member="2L100x10", plate_thickness=4, edge_distance=None, shear=250)
    result = run(joint, end_distance=80)
    assert result["checks"]["gross_section"]["capacity"] == close(4 * WHITMORE * 0.355)
    assert result["checks"]["gross_section"]["part"] == "gusset" and result["status"] == "fail"
    # A gusset that passes on that width may be narrower, and so stays unchecked.
    assert "gusset_gross" not in run(joint, shear=100)["values"]
    assert warns("section is not checked", joint, shear=100)


def test_no_fix_thickens_a_member_and_keeps_the_centroid_that_was_typed_for_it():
    joint = BY_SIZES | {"code": "aisc-lrfd", "plate2_thickness": 4, "shear": 220, "grade": "10.9"}
    assert any("plate2_thickness" in fix.changes for fix in _fixes(joint).values())
    typed = _fixes(joint, member_offset=18).values()
    assert not any("plate2_thickness" in fix.changes for fix in typed)
