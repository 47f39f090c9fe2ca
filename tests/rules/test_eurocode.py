"""EN 1993-1-8: the bolt itself."""

import math

import pytest

from rules.helpers import EN, capacity, close, run, warns

SHEAR = 0.6 * 800 * 245 / 1250
TENSION = 0.9 * 800 * 245 / 1250


@pytest.mark.parametrize(
    ("grade", "fub", "alpha", "covered"),
    [
        ("4.6", 400, 0.6, True),
        ("4.8", 400, 0.5, True),
        ("5.6", 500, 0.6, True),
        ("5.8", 500, 0.5, True),
        ("6.8", 600, 0.5, True),
        ("8.8", 800, 0.6, True),
        ("10.9", 1000, 0.5, True),
        ("9.8", 900, 0.5, False),
        ("12.9", 1200, 0.5, False),
        ("A4-70", 700, 0.5, False),
        ("A325", 830, 0.5, False),
    ],
)
def test_table_3_4(grade, fub, alpha, covered):
    joint = EN | {"bolt": "M16", "grade": grade}
    assert capacity("shear", joint) == close(alpha * fub * 157 / 1250)
    assert capacity("shear", joint, threads="excluded") == close(0.6 * fub * math.pi * 64 / 1250)
    assert capacity("tension", joint) == close(0.9 * fub * 157 / 1250)
    assert warns("cover", joint) != covered


def test_partial_factor_planes_and_bolts():
    joint = EN | {"gamma_m2": 1.5, "planes": 2, "bolts": 3}
    assert capacity("shear", joint) == close(6 * SHEAR * 1.25 / 1.5)
    assert capacity("tension", joint) == close(3 * TENSION * 1.25 / 1.5)


@pytest.mark.parametrize(("v", "t"), [(0.5, 0.5), (0.6, 0.7), (0.05, 1.1)])
def test_interaction(v, t):
    result = run(EN, shear=v * SHEAR, tension=t * TENSION)
    assert result["checks"]["interaction"]["utilization"] == close(v + t / 1.4)
    assert result["utilization"] == close(max(t, v + t / 1.4))


@pytest.mark.parametrize(
    ("bolt", "grade", "hole", "factor"),
    [
        ("M12", "8.8", 14, 0.85),
        ("M14", "4.8", 16, 0.85),
        ("M12", "8.8", 13, 1),
        ("M12", "4.6", 14, 1),
        ("M12", "5.6", 14, 1),
        ("M16", "8.8", 18, 1),
    ],
)
def test_small_bolts_in_2_mm_clearance(bolt, grade, hole, factor):
    joint = EN | {"bolt": bolt, "grade": grade}
    assert capacity("shear", joint, hole_diameter=hole) == close(factor * capacity("shear", joint))


def test_2_mm_clearance_warns_of_its_further_condition():
    assert warns("bearing", EN, bolt="M12", hole_diameter=14)


@pytest.mark.parametrize(("filler", "factor"), [(6, 1), (10, 180 / 190), (40, 180 / 280)])
def test_packings(filler, factor):
    assert capacity("shear", EN, filler=filler) == close(factor * SHEAR)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"pitch": 100}, 1),
        ({"pitch": 200}, 1 - 300 / 4000),
        ({"pitch": 500}, 0.75),
        ({"pitch": 200, "end_loaded": False}, 1),
        ({"pitch": 200, "angle": 90}, 1),
        ({"pitch": 400, "angle": 60}, 1 - 300 / 4000),
    ],
)
def test_long_joints(changes, factor):
    assert capacity("shear", EN, rows=4, **changes) == close(4 * factor * SHEAR)
