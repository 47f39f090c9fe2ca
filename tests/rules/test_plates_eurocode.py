"""Bearing, punching and the group rule of EN 1993-1-8. The bolt is an M20 8.8 in a 22 mm hole."""

import math

import pytest

from rules.helpers import EN_PLATE, capacity, close, mentions, run, utilization
from rules.oracle.tables import HEADS

DOUBLE = EN_PLATE | {"planes": 2}
UNIT = 360 * 20 * 10 / 1250  # fu·d·t/γM2
PLANE = 0.6 * 800 * 245 / 1250
END, INNER = 2.5 * 40 / 66 * UNIT, 2.5 * (70 / 66 - 0.25) * UNIT


@pytest.mark.parametrize(
    ("changes", "product"),
    [
        ({}, 2.5 * 40 / 66),
        ({"end_distance": 90}, 2.5),
        ({"end_distance": "none", "edge_distance": "none"}, 2.5),
        ({"edge_distance": 28}, (2.8 * 28 / 22 - 1.7) * 40 / 66),
        ({"end_distance": 90, "grade": "4.6", "plate_fu": 500}, 2.5 * 400 / 360),
        ({"hole": "oversize"}, 0.8 * 2.5 * 40 / 72),
        ({"hole": "short-slot-across"}, 0.6 * 2.5 * 40 / 66),
        ({"hole": "long-slot-across", "edge_distance": 60}, 0.6 * 2.5 * 40 / 66),
        ({"angle": 90, "end_distance": 28, "edge_distance": 50}, (2.8 * 28 / 22 - 1.7) * 50 / 66),
        ({"planes": 1, "end_distance": 90}, 1.5),
        ({"planes": 1, "end_distance": 33}, 2.5 * 33 / 66),
        ({"planes": 1, "end_distance": 90, "columns": 2, "gauge": 80}, 2 * 1.5),
        ({"planes": 1, "end_distance": 90, "bolts": 2}, 2 * 1.5),
        ({"planes": 1, "end_distance": 90, "rows": 2, "pitch": 90}, 2 * 2.5),
        ({"planes": 1, "edge_distance": 90, "rows": 2, "pitch": 90, "angle": 90}, 2 * 1.5),
    ],
)
def test_bearing(changes, product):
    assert capacity("bearing", DOUBLE | changes) == close(product * UNIT)


def test_only_the_outer_columns_feel_the_edge():
    outer, inner = 2.8 * 27 / 22 - 1.7, 1.4 * 60 / 22 - 1.7
    found = capacity("bearing", DOUBLE, columns=3, gauge=60, edge_distance=27)
    assert found == close((2 * outer + inner) * 40 / 66 * UNIT)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [({"planes": 2}, END + 2 * INNER), ({}, 3 * END), ({"plate_thickness": 20}, 3 * PLANE)],
)
def test_group_rule(changes, expected):
    assert END < PLANE < INNER < 2 * PLANE
    assert capacity("group", EN_PLATE, rows=3, pitch=70, **changes) == close(expected)


def test_each_plate_is_taken_on_its_own():
    other = {"plate2_thickness": 4.5, "plate2_fu": 360, "plate2_end_distance": 40}
    assert capacity("group", DOUBLE | other, rows=3, pitch=70) == close(0.9 * (END + 2 * INNER))


def test_an_inclined_load_combines_the_two_directions():
    joint = DOUBLE | {"rows": 2, "pitch": 70, "edge_distance": 50, "shear": 100, "angle": 30}
    expected = math.hypot(25 / (2.5 * 50 / 66 * UNIT), 50 * math.sqrt(0.75) / END)
    assert utilization("bearing", joint) == close(expected)
    assert utilization("group", joint) == close(max(expected, 50 / (2 * PLANE)))


def test_off_a_grid_the_smallest_spacing_serves_both_ways():
    joint = DOUBLE | {"coordinates": [[0, 0], [36, 48], [-90, 100]], "end_distance": 90}
    assert capacity("bearing", joint) == close(3 * (1.4 * 60 / 22 - 1.7) * (60 / 66 - 0.25) * UNIT)


@pytest.mark.parametrize("d", [*HEADS, 22])
def test_punching(d):
    dm = sum(HEADS[d]) / 2 if d in HEADS else 1.5 * d
    found = capacity("punching", EN_PLATE, bolt=f"M{d}", tension=10, bolts=2)
    assert found == close(2 * 0.6 * math.pi * dm * 10 * 360 / 1250)


@pytest.mark.parametrize(
    ("planes", "other", "ply"), [(1, 8, 8), (1, 12, 10), (2, 12, 12), (3, 12, 10)]
)
def test_punching_takes_the_thinner_outer_ply(planes, other, ply):
    joint = EN_PLATE | {"plate2_thickness": other, "plate2_fu": 360, "plate2_end_distance": 40}
    found = capacity("punching", joint, planes=planes, tension=10)
    assert found == close(0.6 * math.pi * 31.475 * ply * 360 / 1250)


def test_punching_is_not_checked_with_no_outer_ply():
    result = run(DOUBLE, tension=10)
    assert "punching" not in result["checks"]
    assert mentions(result["not_checked"], "punching")
