"""Fin plates and web cleats: refusals, limits, and where they meet other rules.

Each expected number is worked out beside it. properties/test_beam_ends.py covers the formulas, and
test_beam_ends_aisc.py the refusals that both codes share.
"""

import math

import pytest

import boltshear
from rules.helpers import (
    SLIP,
    capacity,
    changed,
    close,
    errors,
    mentions,
    run,
    utilization,
    value,
    warns,
)

# An IPE 300 has a web of 7.1 mm, flanges of 10.7 mm and a root radius of 15 mm.
FIN = {
    "code": "en1993", "bolt": "M20", "grade": "8.8", "rows": 3, "pitch": 70, "plate_thickness": 10,
    "plate_fy": 275, "plate_fu": 430, "end_distance": 40, "edge_distance": 50, "beam": "IPE 300",
    "plate2_fy": 275, "plate2_fu": 430, "plate2_edge_distance": 40, "support_distance": 50, "weld": 8,
    "shear": 100,
}  # fmt: skip
CLEATS = changed(FIN, weld=None, support_gauge=110, cleat_edge_distance=40)
SUPPORT = {"support_thickness": 10, "support_fy": 235, "support_fu": 360}
NOTCH = {"top_distance": 80, "cope_depth": 40, "cope_length": 100}
TIE = {"shear": None, "shear_x": 150, "gamma_m2": 1.1}
FIRE = {"temperature": 600, "exposure": "fire"}
SERVICE = {"joint_type": "slip-service", "slip_coefficient": 0.5}
BOLT = 0.6 * 800 * 245 / 1250

# fmt: off
LIMITS = [
    (FIN, "weld", 6.79, 6.8),  # t·fy·βw·γM2/fu
    (FIN | SUPPORT, "weld", 7.63, 7.64),  # the support's steel is the weaker
    (FIN | {"weld_strength": 400}, "weld", 7.3, 7.31),
    (FIN | {"plate_thickness": 5}, "weld", 4.24, 4.25),  # a throat of 3 mm
    (FIN | NOTCH, "cope_length", 301, 300),
    (FIN | NOTCH | {"plate2_thickness": 5}, "cope_length", 223, 222),  # 160 000·h/60³
    (FIN | NOTCH | {"plate2_thickness": 6, "plate2_fy": 355}, "cope_length", 265, 264),
    (FIN | NOTCH | {"plate2_thickness": 6, "plate2_fy": 420}, "cope_length", 206, 205),
    (FIN | NOTCH | {"rows": 2, "top_distance": 178}, "cope_depth", 151, 150),
    (FIN | NOTCH | {"rows": 2}, "bottom_cope_depth", 61, 60),
    (FIN | NOTCH, "top_distance", 66.3, 66.4),  # 1.2·d0 from the notch
    (CLEATS, "cleat_edge_distance", 26.3, 26.4),
    (CLEATS, "support_gauge", 52.7, 52.8),
]
WARNINGS = [
    (FIN | NOTCH, {"cope_depth": 25}, "within the root radius"),
    (FIN, NOTCH, "restrained laterally"),
    (FIN, {"support_distance": 70}, "restrained laterally"),
    (FIN, {"rows": 2}, "0.6 of the beam's depth"),
    (FIN, {"plate_thickness": 12, "plate2_thickness": 11}, "thicker than half"),
    (FIN, {"end_distance": 39}, "two bolt diameters"),
    (FIN, {"grade": "10.9"}, "class 8.8"),
    (FIN, SLIP, "class 8.8"),
    (FIN | SUPPORT, {"support_width": 200}, "no effect"),
    (FIN, {"shear_x": -2}, "under the thrust"),
    (CLEATS, {"shear_x": 2}, "prying"),
    (FIN | SUPPORT | {"support_width": 200}, {"shear_x": 2}, "bends the support"),
    (FIN | {"support_distance": 70}, FIRE, "stiffness"),
]
# fmt: on


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"columns": 3, "gauge": 60}, "columns"),
        (SLIP | {"hole": "oversize"}, "hole"),
        ({"hole": "short-slot-across"}, "hole"),
        (SERVICE | {"service_shear": 70, "service_tension": 10}, "service_tension"),
    ],
)
def test_what_the_guides_do_not_cover_is_refused_by_name(changes, field):
    assert field in errors(FIN, **changes)


@pytest.mark.parametrize(
    ("changes", "case"),
    [
        ({"plate_thickness": 9, "support_distance": 60}, "short"),
        ({"plate_thickness": 9, "support_distance": 60.1}, "long"),
        ({"columns": 2, "gauge": 60}, "long"),
        ({"eccentricity": 70}, "long"),
        ({"support_distance": 70, "eccentricity": 10}, "long"),
    ],
)
def test_a_plate_is_long_past_its_thickness_over_0_15(changes, case):
    checks = boltshear.check(FIN | changes).checks
    assert (
        checks["shear"].steps[0].why.startswith(case) and "t/0.15" in checks["shear"].steps[0].why
    )
    assert ("buckling" in checks) == (case == "long")


@pytest.mark.parametrize(("joint", "field", "fails", "passes"), LIMITS)
def test_detailing_fails_just_past_each_limit(joint, field, fails, passes):
    past, within = (utilization("detailing", joint, **{field: each}) for each in (fails, passes))
    assert past > 1 >= within


@pytest.mark.parametrize(("joint", "changes", "words"), WARNINGS)
def test_each_warning_comes_only_with_its_cause(joint, changes, words):
    assert warns(words, joint, **changes) and not warns(words, joint)


def test_a_lower_eccentricity_eases_only_the_bolts():
    usual, eased = (run(FIN | NOTCH | SUPPORT, eccentricity=e)["checks"] for e in (None, 20))
    assert eased["shear"]["capacity"] == close(BOLT / math.hypot(1 / 3, 20 / 140))
    for key in ("plate_bending", "cope", "weld", "support"):
        assert eased[key]["capacity"] == usual[key]["capacity"]


def test_a_deep_group_is_no_long_joint():
    deep = FIN | {"beam": "HEA 1000", "rows": 12, "end_loaded": True}
    assert value("shear_per_bolt", deep) == close(BOLT)


def test_tying_has_no_moment_and_no_limit_for_a_single_row():
    found = run(FIN, **TIE)
    assert found["checks"]["shear"]["capacity"] == close(3 * BOLT * 1.25 / 1.1)
    web = 2.5 * 40 / 66 * 430 * 20 * 7.1 / 1100
    assert web > 1.5 * 430 * 20 * 7.1 / 1100
    assert found["checks"]["bearing"]["capacity"] == close(3 * web)


def test_category_c_keeps_the_net_section_from_yielding():
    pulled = changed(FIN, shear=None, shear_x=100)
    area = 7.1 * (220 - 3 * 22)
    assert capacity("net_section", pulled) == close(0.9 * 430 * area / 1250)
    assert capacity("net_section", pulled | SLIP) == close(275 * area / 1000)


def test_a_service_shear_beside_an_axial_force_does_not_lose_that_force():
    in_service = FIN | SERVICE | {"service_shear": 40, "shear": 60, "shear_x": 80}
    one_bolt = 0.5 * 0.7 * 800 * 245 / 1100
    across, down = 80 * 40 / 60 / 3 + 40 * 50 / 140, 40 / 3
    assert utilization("slip", in_service) == close(math.hypot(across, down) / one_bolt)
    assert warns("in proportion", in_service)


def test_in_a_fire_the_steel_and_the_weld_lose_strength_with_factors_of_one():
    hot, cold = (run(FIN | SUPPORT | NOTCH, **heat)["checks"] for heat in (FIRE, {}))
    # At 600 °C steel keeps 0.47 of its strength, and a bolt 0.22.
    kept = {"cope": 0.47, "plate_bending": 0.47, "net_section": 0.47 * 1.25, "weld": 0.22 * 1.25}
    for key, share in kept.items():
        assert hot[key]["capacity"] == close(share * cold[key]["capacity"]), key
    assert hot["detailing"]["utilization"] == cold["detailing"]["utilization"]


def test_the_supports_bolts_fall_with_the_bolt_in_a_fire():
    assert capacity("support_bolts", CLEATS, **FIRE) == close(6 * 0.8 * 0.22 * 1.25 * BOLT)


def test_what_is_not_checked_is_listed():
    listed = run(CLEATS | SUPPORT, shear_x=20, head="countersunk", countersink=4)["not_checked"]
    for words in ("rotation capacity", "prying", "punching", "countersinks"):
        assert mentions(listed, words), words
