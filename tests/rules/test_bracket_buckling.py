"""A side bracket's buckling, by the AISC Manual's Part 15, under AISC and the codes that borrow it."""

import math

import pytest

import boltshear
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from rules.helpers import CODES, capacity, changed, close, errors, mentions, run, value, warns

# AISC's Example II.A-22. The bracket is 20 in deep, and the load is 9.25 in from the nearest bolts.
BRACKET = {
    "units": "imperial", "code": "aisc-lrfd", "connection": "bracket", "bolt": "3/4", "grade": "A325",
    "rows": 6, "columns": 2, "pitch": 3, "gauge": 5.5, "plate2_thickness": 0.375, "plate2_fy": 50,
    "plate2_fu": 65, "plate2_end_distance": 2.5, "plate2_edge_distance": 2.25, "eccentricity": 12,
    "bracket_length": 15.25, "shear": 36,
}  # fmt: skip
NO_GRID = dict.fromkeys(("rows", "columns", "pitch", "gauge"))
SLOPE = math.atan(15.25 / 20)
NARROWEST = 20 * math.sin(SLOPE)

# fmt: off
REFUSED = [
    (NO_GRID | {"coordinates": "0,0; 0,3"}, "coordinates"),
    (NO_GRID | {"bolts": 4, "circle_diameter": 8}, "circle_diameter"),
    ({"plate2_thickness": None}, "plate2_thickness"),
    ({"plate2_fy": None}, "plate2_fy"),
    ({"plate2_fu": None}, "plate2_fu"),
    ({"plate2_end_distance": "none"}, "plate2_end_distance"),
    ({"plate2_held": "end"}, "plate2_held"),
    ({"angle": 180}, "angle"),
    ({"shear": None, "shear_y": 36}, "shear_y"),
    ({"shear": None, "shear_y": -36, "shear_x": 1}, "shear_x"),
    *(({name: 1}, name) for name in ("tension", "moment", "moment_x", "standoff", "stagger")),
    ({"eccentricity": 2.7}, "eccentricity"),
    ({"eccentricity": None}, "eccentricity"),
    ({"eccentricity": 18.1}, "bracket_length"),
    ({"code": "given", "allowable_shear": 10}, "bracket_length"),
]
# fmt: on


def nominal(t, lever=9.25):
    """The load that buckles one ply."""
    ratio = NARROWEST / (20 / math.cos(SLOPE))
    slender = NARROWEST / t * math.sqrt(50) / (5 * math.sqrt(475 + 1120 * ratio**2))
    kept = 1 if slender <= 0.7 else 1.34 - 0.486 * slender if slender <= 1.41 else 1.3 / slender**2
    thrust = math.cos(SLOPE)
    effect = thrust + 4 * abs(lever - thrust * NARROWEST / 2) / NARROWEST
    return kept * 50 * t * NARROWEST / effect


@pytest.mark.parametrize(("changes", "field"), REFUSED)
def test_what_the_rule_does_not_cover_is_refused_by_name(changes, field):
    assert field in errors(BRACKET, **changes)


@pytest.mark.parametrize("t", [1, 0.375, 0.25], ids=["stocky", "inelastic", "elastic"])
@pytest.mark.parametrize("eccentricity", [2.75, 5, 12, -12, 18])
def test_buckling_at_each_slenderness_and_each_place_of_the_load(t, eccentricity):
    found = capacity("buckling", BRACKET, plate2_thickness=t, eccentricity=eccentricity)
    assert found == close(0.9 * nominal(t, abs(eccentricity) - 2.75))


def test_plies_add_up_but_each_buckles_alone():
    assert capacity("buckling", BRACKET, planes=2) == close(2 * 0.9 * nominal(0.375))


@pytest.mark.parametrize(
    ("code", "factor"),
    [("aisc-asd", 1 / 1.67), ("en1993", 1), ("as4100", 0.9), ("csa-s16", 0.9), ("is800", 1 / 1.1)],
)
def test_each_code_applies_its_own_factor_on_yielding(code, factor):
    assert capacity("buckling", BRACKET, code=code) == close(factor * nominal(0.375))


def test_the_narrowest_section_can_govern_the_gross_section():
    short = BRACKET | {"bracket_length": 6, "eccentricity": 6}
    assert value("bracket_shear", BRACKET) == close(0.6 * 50 * 0.375 * NARROWEST)
    assert capacity("gross_section", short) == close(0.6 * 50 * 0.375 * 20)
    assert capacity("plate_bending", short) == close(
        1 / math.hypot(3.25 / (0.9 * 50 * 0.375 * 20**2 / 4), 1 / (0.6 * 50 * 0.375 * 20))
    )


def test_without_its_length_the_buckling_is_listed_as_not_checked():
    assert not mentions(run(BRACKET)["not_checked"], "buckling of the bracket")
    unknown = run(BRACKET, bracket_length=None)
    assert "buckling" not in unknown["checks"]
    assert mentions(unknown["not_checked"], "buckling of the bracket")


def test_heat_lowers_fy_and_keeps_the_cold_reduction():
    fire = {"code": "en1993", "temperature": "600 °C", "exposure": "fire"}
    assert capacity("buckling", BRACKET, **fire) == close(0.47 * nominal(0.375))
    assert warns("stiffness", BRACKET, **fire)


def test_every_code_in_the_comparison_checks_the_buckling():
    entries = compare(boltshear.check(BRACKET).joint)
    assert set(CODES) <= {e.code.key for e in entries if e.result and "buckling" in e.result.checks}


def test_a_buckled_bracket_is_mended_by_a_thicker_plate():
    result = boltshear.check(changed(BRACKET, shear=50))
    found = fixes(result)
    assert result.governing == "buckling" and any("plate2_thickness" in f.changes for f in found)
    assert all(fix.result.checks["buckling"].utilization <= 1 for fix in found)


def test_a_row_with_no_load_is_no_error():
    rows = boltshear.check_table(BRACKET, [{"Shear (kips)": v} for v in (0, 50)]).to_dict()["rows"]
    assert [row["status"] for row in rows] == ["unloaded", "fail"]


def test_an_unused_force_that_the_rule_does_not_cover_stops_a_pass():
    with pytest.raises(boltshear.InputError, match="looks like a load"):
        boltshear.check_table(BRACKET, [{"Shear (kips)": 30, "Load (kips)": 300}])
