"""AISC 360-22: the bolt itself."""

import math

import pytest

from rules.helpers import AISC, AISC_PLATE, capacity, close, run, utilization, value, warns
from rules.oracle.tables import J3_2

AB = math.pi * 0.75**2 / 4
METRIC = AISC | {"units": "metric", "bolt": "M20"}


def stresses(joint, area):
    """The available Fnt, Fnv with threads included, and Fnv with them excluded."""
    shears = [capacity("shear", joint, threads=threads) for threads in ("included", "excluded")]
    return [force / area for force in [capacity("tension", joint), *shears]]


def reduction(joint, **changes):
    result = run(joint, **changes)
    return result["checks"]["shear"]["capacity"] / changes.get("rows", 1) / capacity("shear", joint)


@pytest.mark.parametrize("grade", J3_2)
@pytest.mark.parametrize(("code", "factor"), [("aisc-lrfd", 0.75), ("aisc-asd", 1 / 2)])
def test_table_j3_2(grade, code, factor):
    ksi, mpa = J3_2[grade]
    changes = {"grade": grade, "code": code}
    assert stresses(AISC | changes, factor * AB) == close(list(ksi))
    assert stresses(METRIC | changes, factor * math.pi * 100 / 1000) == close(list(mpa))


@pytest.mark.parametrize(
    ("changes", "fu", "excluded"),
    [
        ({"grade": "A449"}, 120, 0.563),
        ({"grade": "SAE8"}, 150, 0.563),
        ({"fu": 110}, 110, 0.563),
        ({"grade": "A307", "fu": 70}, 70, 0.45),
    ],
)
def test_threaded_parts(changes, fu, excluded):
    assert stresses(AISC | changes, 0.75 * AB) == close([0.75 * fu, 0.45 * fu, excluded * fu])


def test_only_a_grade_that_is_not_astm_warns():
    assert warns("astm", AISC, grade="SAE5")
    assert not run(AISC, grade="A449")["warnings"]


def test_planes_multiply_shear_only():
    assert capacity("shear", AISC, planes=3, bolts=4) == close(12 * 0.75 * 54 * AB)
    assert capacity("tension", AISC, planes=3, bolts=4) == close(4 * 0.75 * 90 * AB)


@pytest.mark.parametrize(
    ("joint", "changes", "factor"),
    [
        (AISC, {"pitch": 38}, 1),
        (AISC, {"pitch": 38.1}, 0.833),
        (AISC, {"pitch": 38.1, "end_loaded": False}, 1),
        (AISC, {"pitch": 38.1, "angle": 90}, 1),
        (METRIC, {"pitch": 950}, 1),
        (METRIC, {"pitch": 951}, 0.833),
    ],
)
def test_long_joints(joint, changes, factor):
    assert reduction(joint, rows=2, **changes) == close(factor)


@pytest.mark.parametrize(
    ("joint", "grade", "grip", "factor"),
    [
        (AISC, "A307", 3.75, 1),
        (AISC, "A307", 4.75, 0.84),
        (AISC, "A307", 12, 0),
        (AISC, "A325", 4.75, 1),
        (METRIC, "A307", 120, 0.9),
    ],
)
def test_long_grips(joint, grade, grip, factor):
    assert reduction(joint | {"grade": grade}, grip=grip) == close(factor)


def test_the_grip_defaults_to_the_plies_and_filler():
    plies = {"plate_thickness": 2, "plate2_thickness": 1, "plate2_fu": 58, "plate2_end_distance": 2}
    joint = AISC_PLATE | plies | {"grade": "A307", "planes": 2, "filler": 0.25}
    assert capacity("shear", joint) == close(2 * 0.75 * 27 * AB * (1 - 0.16 * (4.25 - 3.75)))


@pytest.mark.parametrize(
    ("joint", "filler", "factor"),
    [
        (AISC, 0.25, 1),
        (AISC, 0.5, 0.9),
        (AISC, 1, 0.85),
        (METRIC, 6, 1),
        (METRIC, 12, 1 - 0.0154 * 6),
        (METRIC, 30, 0.85),
    ],
)
def test_fillers(joint, filler, factor):
    assert reduction(joint, filler=filler) == close(factor)


@pytest.mark.parametrize(("v", "t"), [(0.2, 0.9), (0.7, 0.7), (1.1, 0.1), (0.1, 1.1), (1.5, 0.1)])
def test_interaction(v, t):
    pull = 2 * 0.75 * 90 * AB
    joint = AISC | {"bolts": 2, "shear": v * 2 * 0.75 * 54 * AB, "tension": t * pull}
    assert utilization("interaction", joint) == close((v + t) / 1.3)
    assert utilization("interaction", joint, interaction="elliptical") == close(math.hypot(v, t))
    assert value("reduced_tension", joint) == close(pull * max(0, min(1, 1.3 - v)))
    assert run(joint)["utilization"] == close(max(v, t, (v + t) / 1.3))
