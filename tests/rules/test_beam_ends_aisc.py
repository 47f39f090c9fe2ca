"""Beam ends under AISC 360-22: refusals, the Manual's cases, and where they meet other rules.

Each expected number is worked out beside it. properties/test_beam_ends.py covers the formulas.
"""

import math

import pytest

import boltshear
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from rules.helpers import SLIP, capacity, changed, close, errors, mentions, run, value, warns

# A W18x50 is 18 in deep, with a web of 0.355 in, flanges of 0.57 in, and a kdes of 0.972 in.
TAB = {
    "units": "imperial", "code": "aisc-lrfd", "bolt": "3/4", "grade": "A325", "rows": 4, "pitch": 3,
    "plate_thickness": 0.25, "plate_steel": "A572-50", "end_distance": 1.25, "edge_distance": 1.5,
    "beam": "W18x50", "plate2_steel": "A992", "plate2_edge_distance": 2.5, "support_distance": 3,
    "weld": 0.1875, "shear": 40,
}  # fmt: skip
ANGLES = changed(TAB, weld=None, support_gauge=5.5, cleat_edge_distance=1.25)
SUPPORT = {"support_thickness": 0.4, "support_steel": "A992"}
COPE = {"top_distance": 3.5, "cope_depth": 2, "cope_length": 4}
THICK_WEB = {"plate2_thickness": 0.6, "weld": None}
NO_GRID = dict.fromkeys(("rows", "pitch"))
BOLT = 0.75 * 54 * math.pi * 0.75**2 / 4

# fmt: off
REFUSED = [
    (TAB, {"beam": None}, "beam"),
    (TAB, {"beam": "C10x15.3"}, "beam"),
    (TAB, {"code": "as4100"}, "beam"),
    (TAB, {"beam": None, "beam_depth": 18}, "beam_flange_width"),
    (TAB, {"beam": None, "beam_depth": 18}, "plate2_thickness"),
    (TAB, {"beam_depth": 1.5}, "beam_depth"),
    *((TAB, {name: None}, name) for name in (
        "support_distance", "plate_thickness", "end_distance", "edge_distance", "plate2_edge_distance",
    )),
    (TAB, {"end_distance": "none"}, "end_distance"),
    (TAB, {"plate_steel": None, "plate_fu": 65}, "plate_fy"),
    (TAB, {"plate2_steel": None, "plate2_fy": 50}, "plate2_fu"),
    (TAB, {"rows": 1, "pitch": None}, "rows"),
    (TAB, NO_GRID | {"bolts": 4}, "rows"),
    (TAB, NO_GRID | {"coordinates": "0,0; 0,3"}, "coordinates"),
    *((TAB, {name: 1}, name) for name in (
        "moment", "moment_x", "moment_y", "eccentricity_y", "tension", "standoff", "flange_thickness",
        "buckling_length", "bracket_length", "plate2_end_distance",
    )),
    (TAB, {"member": "L4x4x1/2"}, "member"),
    (TAB, {"plate_held": "end"}, "plate_held"),
    (TAB, {"plate2_held": "other"}, "plate2_held"),
    (TAB, {"planes": 2}, "planes"),
    (ANGLES, {"planes": 3}, "planes"),
    (ANGLES, {"weld": 0.25}, "weld"),
    (ANGLES, SUPPORT | {"support_width": 10}, "support_width"),
    (ANGLES, {"support_gauge": None}, "support_gauge"),
    (ANGLES, {"cleat_edge_distance": None}, "cleat_edge_distance"),
    (TAB, {"support_thickness": 0.4}, "support_fu"),
    (TAB, {"support_steel": "A992"}, "support_thickness"),
    (TAB, {"support_width": 10}, "support_thickness"),
    (TAB, COPE | {"cope_length": None}, "cope_length"),
    (TAB, COPE | {"cope_length": 0}, "cope_length"),
    (TAB, COPE | {"cope_depth": None}, "cope_depth"),
    (TAB, COPE | {"top_distance": None}, "top_distance"),
    (TAB, {"shear_y": -40}, "shear"),
    (TAB, {"shear_x": 10, "angle": 30}, "angle"),
]
# A hole is 13/16 in, so it reaches 0.40625 in from its centre.
CLASHES = [
    (TAB, "support_distance", 2.49, 2.5),
    (TAB | COPE, "cope_depth", 0.56, 0.57),
    (TAB | COPE, "top_distance", 2.4, 2.41),
    (TAB, "top_distance", 0.97, 0.98),
    (TAB, "top_distance", 8.03, 8.02),  # 18 - 9 - 0.57 - 0.406
    (TAB, "rows", 7, 6),
    (TAB | SUPPORT, "support_width", 0.855, 0.86),  # tw + 2t
    (ANGLES, "support_gauge", 1.66, 1.67),  # tw + 2t + the hole
    (ANGLES, "cleat_edge_distance", 0.4, 0.41),
    (ANGLES | {"plate2_edge_distance": 0.5}, "support_distance", 0.65, 0.66),
]
CASES = [
    (TAB, {}, "conventional", 1.5, "Table 10-9"),
    (TAB, {"support_distance": 3.5}, "conventional", 1.75, "Table 10-9"),
    (TAB, {"support_distance": "88.9 mm"}, "conventional", 1.75, "Table 10-9"),
    (TAB, {"shear_x": 0.4}, "conventional", 1.5, "Table 10-9"),
    (TAB, {"rows": 6, "beam": "W24x55"}, "conventional", 3, "e = a"),
    (TAB, {"rows": 6, "beam": "W24x55", "hole": "short-slot-across"}, "conventional", 1.5, "a/2"),
    (TAB, THICK_WEB | {"plate_thickness": 0.4375}, "conventional", 1.5, "Table 10-9"),
    (TAB, THICK_WEB | {"plate_thickness": 0.6, "hole": "short-slot-across"}, "conventional", 1.5, "a/2"),
    (TAB, {"eccentricity": -3}, "conventional", 3, "your own eccentricity"),
    (TAB, THICK_WEB | {"plate_thickness": 0.44}, "extended", 3, "Table 10-9"),
    (TAB, {"rows": 6, "beam": "W24x55", "plate_thickness": 0.32}, "extended", 3, "Table 10-9"),
    (TAB, {"support_distance": 3.51}, "extended", 3.51, "from the support"),
    (TAB, {"columns": 2, "gauge": 3}, "extended", 4.5, "more than one column"),
    (TAB, {"rows": 13, "beam": "W44x230"}, "extended", 3, "12 rows"),
    (TAB, {"shear_x": -0.41}, "extended", 3, "axial force"),
    (TAB, {"grade": "A307"}, "extended", 3, "800 MPa"),
    (TAB, {"plate_fy": 55}, "extended", 3, "tab's Fy"),
    (TAB, {"plate2_fy": 55}, "extended", 3, "web's Fy"),
    (TAB, SLIP | {"hole": "oversize"}, "extended", 3, "holes"),
    (TAB, {"end_distance": 0.99}, "extended", 3, "Table J3.4"),
    (TAB, {"edge_distance": 1.49}, "extended", 3, "tab's edge distance"),
    (TAB, {"plate2_edge_distance": 1.49}, "extended", 3, "web's edge distance"),
    (TAB, {"eccentricity": 3.1}, "extended", 3.1, "past the support"),
    (ANGLES, {"shear_x": 20}, "concentric", 0, "one column"),
    (ANGLES, {"support_distance": 3.1}, "eccentric", 3.1, "from the support"),
    (ANGLES, {"columns": 2, "gauge": 3}, "eccentric", 4.5, "more than one column"),
    (ANGLES, {"eccentricity": 1}, "eccentric", 1, "eccentricity is given"),
]
LIMITS = [
    (TAB, "weld", 0.156, 0.15625),  # 5/8 of t
    (TAB | {"plate_fy": 63, "grade": "A490"}, "weld", 0.187, 0.1875),  # and 63 / (0.75 × 70) more
    (TAB | {"plate_thickness": 0.28}, "weld", 0.18, 0.1875),  # Table J2.4
    (TAB | COPE, "cope_length", 36.1, 36),
    (TAB | COPE | {"rows": 2, "top_distance": 11}, "cope_depth", 9.1, 9),
    (TAB | COPE, "top_distance", 2.74, 2.75),  # d from the cope
    (TAB, "top_distance", 1.81, 1.82),  # the tab's end meets the flange
    (TAB, "end_distance", 3.94, 3.93),  # 18 - 2 × 0.57 between the flanges
    (TAB | COPE | {"cope_depth": 0.75, "top_distance": 1.6}, "cope_length", 3.9, 4),  # over the tab
    (ANGLES, "cleat_edge_distance", 0.74, 0.75),
    (ANGLES, "support_gauge", 1.99, 2),
]
WARNINGS = [
    (TAB, SUPPORT | {"support_thickness": 0.14}, "tears before the weld"),  # 0.1875 × 70 / (√2 × 65)
    (ANGLES, {"plate_thickness": 0.63}, "too stiff"),
    (TAB, {"rows": 2}, "twisting"),
    (TAB, {"top_distance": 2}, "root radius"),
    (TAB | COPE, {"angle": 180}, "upwards"),
    (TAB, {"shear_x": 5}, "bends the support"),
    (TAB, {"eccentricity": 1}, "rest of the moment"),
    (TAB | COPE, {"temperature": 800, "exposure": "fire"}, "stiffness"),
    (TAB, {"plate2_thickness": 0.5}, "in place of the listed"),
    (TAB, {"cope_depth": 0, "cope_length": 4}, "no effect"),
    (ANGLES, {"cleat_edge_distance": 0.9}, "on the support, the angle's edge distance"),
    (ANGLES | {"grade": "A490"}, {"shear_x": 5}, "pretensioned"),
]
# fmt: on


def detailing_fails(joint, **changes):
    return run(joint, **changes)["checks"]["detailing"]["status"] == "fail"


def opening(joint):
    """Why the bolts take their eccentricity."""
    return boltshear.check(joint).checks["shear"].steps[0].why


@pytest.mark.parametrize(("joint", "changes", "field"), REFUSED)
def test_what_the_rules_do_not_cover_is_refused_by_name(joint, changes, field):
    assert field in errors(joint, **changes)


@pytest.mark.parametrize(("joint", "field", "clashes", "fits"), CLASHES)
def test_a_joint_that_does_not_fit_its_beam_is_refused(joint, field, clashes, fits):
    assert list(errors(joint, **{field: clashes})) == [field]
    assert run(joint, **{field: fits})["checks"]


@pytest.mark.parametrize(("joint", "changes", "case", "eccentricity", "why"), CASES)
def test_the_working_names_the_manuals_case_and_its_cause(joint, changes, case, eccentricity, why):
    said = opening(changed(joint, **changes))
    assert said.startswith(case) and why in said
    assert value("design_eccentricity", joint, **changes) == close(eccentricity)
    bends = case in ("extended", "eccentric")
    assert all(
        (key in run(joint, **changes)["checks"]) == bends for key in ("plate_bending", "buckling")
    )


@pytest.mark.parametrize(("joint", "field", "fails", "passes"), LIMITS)
def test_detailing_fails_just_past_each_limit(joint, field, fails, passes):
    assert detailing_fails(joint, **{field: fails})
    assert not detailing_fails(joint, **{field: passes})


@pytest.mark.parametrize(("joint", "changes", "words"), WARNINGS)
def test_each_warning_comes_only_with_its_cause(joint, changes, words):
    assert warns(words, joint, **changes) and not warns(words, joint)


def test_a_short_distance_in_the_legs_on_the_support_says_where_it_is():
    (finding,) = boltshear.check(ANGLES | {"cleat_edge_distance": 0.7}).checks["detailing"].findings
    assert finding.startswith("On the support, the angle's edge distance is 0.7 in")
    assert len(boltshear.check(ANGLES | {"end_distance": 0.7}).checks["detailing"].findings) == 1


def test_a_thick_extended_tab_fails_unless_the_holes_can_stretch():
    extended = TAB | {"support_distance": 9, "weld": None, "plate_thickness": 0.5, "shear": 5}
    # The Manual's Table 7-6 gives C′ = 11.3 in for one column of four bolts.
    most = 6 * 54 * (math.pi * 0.75**2 / 4) * 11.3 / (0.9 * 50 * 11.5**2)
    assert value("greatest_plate_thickness", extended) == pytest.approx(most, rel=0.005)
    assert most < 0.5 and not detailing_fails(extended, plate2_edge_distance=1.25)
    assert detailing_fails(extended, plate2_edge_distance=1.24)
    assert detailing_fails(extended, plate2_thickness=0.44)
    assert detailing_fails(extended, edge_distance=1.49)
    assert detailing_fails(extended, columns=2, gauge=3, plate_thickness=0.75)


def test_concentric_angles_add_up_their_holes_and_uplift_leaves_the_cope_behind():
    tearout, bearing = (0.75 * 0.355 * 65 * each for each in (1.2 * (1.5 - 13 / 32), 2.4 * 0.75))
    thick = ANGLES | COPE | {"plate_thickness": 0.5}
    assert capacity("group", thick) == close(tearout + 3 * bearing)
    assert capacity("group", thick, angle=180) == close(4 * bearing)
    assert capacity("shear", thick) == close(8 * BOLT)


def test_each_bolt_in_the_support_takes_the_least_of_its_shear_and_its_holes():
    end_hole = 0.75 * 1.2 * (1.25 - 13 / 32) * 0.25 * 65
    assert capacity("support_bolts", ANGLES) == close(2 * end_hole + 6 * BOLT)
    in_support = 0.75 * 2.4 * 0.75 * 0.125 * 65
    thin = ANGLES | SUPPORT | {"support_thickness": 0.125}
    assert capacity("support_bolts", thin) == capacity("support", thin) == close(8 * in_support)


def test_a_pull_pries_the_angles_and_a_thrust_buckles_them():
    # b′ = (5.5 - 0.355 - 0.25)/2 - 3/8, and each row has 11.5/4 in of the angle.
    unpried = 0.9 * 2.875 * 65 * 0.25**2 / (4 * 2.0725)
    pulled, pushed = (run(ANGLES, shear_x=force) for force in (20, -20))
    assert pulled["values"]["support_tension"] == close(8 * (2 - 13 / 16 / 2.875) * unpried)
    assert "buckling" not in pulled["checks"] and "support_tension" not in pushed["values"]
    euler = math.pi**2 * 29000 / (1.2 * 3 * math.sqrt(12) / 0.25) ** 2
    assert pushed["values"]["plate_compression"] == close(0.9 * 50 * 0.658 ** (50 / euler) * 5.75)


@pytest.mark.parametrize("hole", ["short-slot-across", "long-slot-across"])
def test_under_an_axial_force_a_slot_counts_as_along_the_load(hole):
    assert not detailing_fails(ANGLES, hole=hole, shear_x=0.4)
    assert detailing_fails(ANGLES, hole=hole, shear_x=0.41)
    share = 0.85 if hole.startswith("short") else 0.7
    slip = capacity("slip", ANGLES | SLIP, hole=hole, shear_x=10)
    assert slip == close(share * 4 * 2 * 0.3 * 1.13 * 28)


@pytest.mark.parametrize("hole", ["long-slot-across", "long-slot-along"])
def test_a_long_slot_lies_across_the_shear_or_across_the_axial_force(hole):
    roomy = ANGLES | SLIP | {"hole": hole, "pitch": 4, "plate_thickness": 0.5, "end_distance": 1.75}
    roomy |= {"edge_distance": 3, "plate2_edge_distance": 3, "shear": None, "shear_x": 30}
    assert capacity("bearing", roomy) == close(4 * 0.75 * 2.0 * 0.75 * 0.355 * 65)


def test_a_weld_keeps_the_lesser_of_the_plates_share_and_the_bolts():
    fire = {"temperature": 1000, "exposure": "fire"}
    kept = [capacity(key, TAB, **fire) / capacity(key, TAB) for key in ("net_section", "shear")]
    assert capacity("weld", TAB, **fire) == close(min(kept) * 0.75 * 42 * 2**0.5 * 0.1875 * 11.5)
    assert opening(TAB | fire).startswith("conventional")


def test_what_is_not_checked_is_listed():
    listed = run(ANGLES | SUPPORT | COPE | SLIP, shear_x=-5)["not_checked"]
    for words in ("twist", "integrity", "punching", "other side", "restraint", "slip of", "thrust"):
        assert mentions(listed, words), words


def test_sizing_classes_each_bolt_afresh():
    found = boltshear.size(changed(TAB, shear=45))
    cases = {each.bolt: each.result.joint.beam_end.method.case for each in found.neighbours}
    # 7/8 in is the first whose two diameters exceed the tab's edge distance.
    assert (found.bolt, cases["3/4"], cases["7/8"]) == ("3/4", "conventional", "extended")


def test_the_comparison_keeps_the_beam_or_gives_no_result():
    entries = {entry.code.key: entry for entry in compare(boltshear.check(TAB | COPE).joint)}
    for key, entry in entries.items():
        if key in ("aisc-lrfd", "aisc-asd", "en1993"):
            assert {"cope", "weld"} <= entry.result.checks.keys()
        else:
            assert entry.result is None and "beam's end" in entry.remark


@pytest.mark.parametrize(
    ("changes", "governing", "field"),
    [
        ({"shear": 65}, "net_section", "rows"),
        ({"weld": 0.125}, "detailing", "weld"),
        ({"top_distance": 1.5}, "detailing", "top_distance"),
        (COPE | {"cope_length": 30}, "cope", "beam"),
        (SUPPORT | {"support_thickness": 0.05}, "support", "support_thickness"),
        ({"support_distance": 14, "shear": 2, "shear_x": -15}, "buckling", "plate_thickness"),
    ],
)
def test_each_new_check_has_a_fix(changes, governing, field):
    result = boltshear.check(TAB | changes)
    assert (result.status, result.governing) == ("fail", governing)
    assert any(field in fix.changes for fix in fixes(result))


def test_the_comparison_says_where_the_eurocode_leaves_prying_unchecked():
    entries = compare(boltshear.check(ANGLES | {"shear_x": 40}).joint)
    (other,) = (entry for entry in entries if entry.code.key == "en1993")
    assert other.in_part and "prying" in other.remark
