"""Rules that once gave an unsafe or misleading result, and the warnings beside them."""

import math

import pytest

import boltshear
from boltshear.design.fixes import fixes
from rules.helpers import (
    AISC,
    AISC_PLATE,
    EN,
    EN_PLATE,
    MACHINE,
    capacity,
    changed,
    close,
    errors,
    run,
    warns,
)

ON_YIELD = MACHINE | {
    "shear_basis": "yield",
    "plate_thickness": 5,
    "plate_fu": 360,
    "plate_fy": 235,
}


@pytest.mark.parametrize(("end", "length"), [(40, 12), (12, 2 * 0.577 * (12 - 6.5))])
def test_holes_on_the_yield_basis(end, length):
    assert capacity("bearing", ON_YIELD, end_distance=end) == close(length * 5 * 235 / 2000)


def test_the_yield_basis_without_fy_keeps_fu_and_warns():
    joint = changed(ON_YIELD, plate_fy=None, end_distance=40)
    assert capacity("bearing", joint) == close(2.4 * 12 * 5 * 360 / 2000)
    assert warns("no fy", joint)


def test_a_bearing_stress_past_yield_warns():
    joint = changed(ON_YIELD, shear_basis=None, end_distance=40)
    assert warns("bearing stress", joint, shear=12 * 5 * 0.236)
    assert not warns("bearing stress", joint, shear=12 * 5 * 0.234)


@pytest.mark.parametrize(
    ("grade", "material", "diameters"),
    [("9.8", "steel", 1), ("10.9", "steel", 1.25), ("12.9", "steel", 1.4), ("12.9", "soft", 2.1)],
)
def test_a_stronger_bolt_needs_more_engagement(grade, material, diameters):
    result = run(MACHINE, grade=grade, engagement=12, tapped_material=material)
    assert result["checks"]["engagement"]["demand"] == close(12 * diameters)


def test_eurocode_spacing_fails_with_no_plates():
    joint = EN | {"bolt": "M24", "columns": 2}
    assert [run(joint, gauge=gauge)["status"] for gauge in (60, 62.4)] == ["fail", "safe"]


@pytest.mark.parametrize("field", ["end_distance", "edge_distance"])
def test_an_aisc_edge_under_one_diameter_fails(field):
    assert run(AISC_PLATE, **{field: 0.74})["governing"] == "detailing"
    assert run(AISC_PLATE, **{field: 0.75})["status"] == "safe"


def test_exchanging_the_plates_roles_is_warned_of_with_its_figure():
    # One bolt is at the lower end, and two are at the upper.
    joint = AISC | {"coordinates": "0,0; 4,0; 0,-4", "shear": 32}
    thin = {"thickness": 0.25, "steel": "A36"}
    supporting = {f"plate_{k}": v for k, v in thin.items()} | {"end_distance": 0.8}
    loaded = {f"plate2_{k}": v for k, v in thin.items()} | {"plate2_end_distance": 0.8}
    end, inner = (0.75 * 1.2 * lc * 0.25 * 58 for lc in (0.8 - 13 / 32, 2 * 0.75))
    assert capacity("bearing", joint | supporting) == close(end + 2 * inner)
    exchanged = 32 / (2 * end + 0.75 * 54 * math.pi * 0.75**2 / 4)  # the inner bolt shears first
    assert run(joint | loaded)["utilization"] == close(exchanged)
    assert warns(f"fails at {exchanged:.1%}", joint | supporting)
    assert not warns("roles", joint | supporting, shear=25)


def test_oblique_bearing_takes_each_plate_on_its_own():
    # One plate is weak downwards and the other sideways, by the same amount.
    joint = EN_PLATE | {"planes": 2, "angle": 45, "end_distance": 33, "edge_distance": 66}
    joint |= {
        "plate2_thickness": 5,
        "plate2_fu": 360,
        "plate2_end_distance": 66,
        "plate2_edge_distance": 33,
    }
    full = 2.5 * 360 * 20 * 10 / 1250
    assert capacity("bearing", joint) == close(math.sqrt(2) / math.hypot(1 / full, 2 / full))


@pytest.mark.parametrize(("angle", "product"), [(45, 1.5), (0, 1.5), (135, 2.5)])
def test_a_diagonal_row_keeps_the_single_lap_cap(angle, product):
    joint = EN_PLATE | {
        "coordinates": "0,0; 80,80; 160,160",
        "end_distance": 70,
        "edge_distance": 70,
    }
    assert capacity("bearing", joint, angle=angle) == close(3 * product * 360 * 20 * 10 / 1250)


def test_a_countersunk_head():
    joint = EN_PLATE | {"head": "countersunk", "plate_thickness": 12}
    assert capacity("tension", joint) == close(0.63 * 800 * 245 / 1250)
    assert capacity("bearing", joint) == close(1.5 * 360 * 20 * (12 - 5) / 1250)
    assert capacity("bearing", joint, countersink=6) == close(1.5 * 360 * 20 * 9 / 1250)
    assert "countersink" in errors(joint, plate_thickness=8)
    assert "countersink" in errors(joint, head="hex", countersink=6)
    assert "head" in errors(AISC, head="countersunk")


@pytest.mark.parametrize(
    ("word", "joint", "warned", "quiet"),
    [
        ("overstates", AISC | {"grade": "A307"}, {"bolt": "3/8"}, {"bolt": "1/2"}),
        ("smaller than m12", EN, {"bolt": "M10"}, {"bolt": "M10", "code": "asme"}),
        ("pretensioned", AISC | {"grade": "A490"}, {"tension": 1}, {}),
        ("cold", EN | {"exposure": "fire"}, {"temperature": 300}, {"temperature": 400}),
    ],
)
def test_warnings(word, joint, warned, quiet):
    assert warns(word, joint | warned)
    assert not warns(word, joint | quiet)


@pytest.mark.parametrize(
    ("code", "grade", "shear", "every", "preferred"),
    [
        ("en1993", "8.8", 100, "M22", "M24"),
        ("en1993", "8.8", 1, "M3", "M12"),
        ("aisc-lrfd", "A325M", 100, "M22", "M22"),
        ("aisc-lrfd", "A325", 40, "9/16", "5/8"),
        ("iso898", "8.8", 30, "M14", "M16"),
    ],
)
def test_preferred_sizes(code, grade, shear, every, preferred):
    joint = {"code": code, "grade": grade, "shear": shear}
    assert boltshear.size(joint).bolt == every
    assert boltshear.size(joint | {"sizes": "preferred"}).bolt == preferred


def test_fixes_keep_to_preferred_sizes():
    assert fixes(boltshear.check(EN | {"shear": 100}))[0].label == "Use M24"
