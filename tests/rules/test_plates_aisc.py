"""Bearing, tearout and the group rule of AISC, which allowable stress borrows."""

import math

import pytest

from rules.helpers import AISC_PLATE, EN_PLATE, capacity, close, mentions, run, value

HOLE = 13 / 16
BOLT = 0.75 * 54 * math.pi * 0.75**2 / 4


def strength(lc, t=0.5, fu=58, bearing=2.4, tearout=1.2):
    return 0.75 * min(bearing * 0.75 * t * fu, tearout * lc * t * fu)


@pytest.mark.parametrize("end", [1, 3])
@pytest.mark.parametrize(
    ("changes", "length", "factors"),
    [
        ({}, HOLE, (2.4, 1.2)),
        ({"deformation_matters": False}, HOLE, (3, 1.5)),
        ({"hole_diameter": 0.78}, 0.78, (2.4, 1.2)),
        ({"hole": "oversize"}, 15 / 16, (2.4, 1.2)),
        ({"hole": "short-slot-across"}, HOLE, (2.4, 1.2)),
        ({"hole": "short-slot-along"}, 1, (2.4, 1.2)),
        ({"hole": "long-slot-across"}, HOLE, (2, 1)),
        ({"hole": "long-slot-across", "deformation_matters": False}, HOLE, (2, 1)),
        ({"hole": "long-slot-along"}, 2.5 * 0.75, (2.4, 1.2)),
    ],
)
def test_one_hole(end, changes, length, factors):
    expected = strength(end - length / 2, 0.5, 58, *factors)
    assert capacity("bearing", AISC_PLATE, end_distance=end, **changes) == close(expected)


def test_a_plate_that_continues_has_bearing_only():
    assert capacity("bearing", AISC_PLATE, end_distance="none") == close(strength(math.inf))


@pytest.mark.parametrize(("code", "divisor"), [("aisc-asd", 2), ("iso898", 1.5), ("asme", 3)])
def test_other_factors(code, divisor):
    nominal = strength(1.25 - HOLE / 2) / 0.75
    assert capacity("bearing", AISC_PLATE, code=code) == close(nominal / divisor)


def test_each_bolt_takes_the_least_of_its_shear_and_its_hole():
    joint = AISC_PLATE | {
        "rows": 3,
        "columns": 2,
        "pitch": 2.25,
        "gauge": 3,
        "plate_thickness": 0.25,
    }
    end, inner = strength(1.25 - HOLE / 2, t=0.25), strength(2.25 - HOLE, t=0.25)
    assert end < BOLT < inner
    assert capacity("bearing", joint) == close(2 * end + 4 * inner)
    assert capacity("group", joint) == close(2 * end + 4 * BOLT)
    assert value("weakest_hole", joint) == close(end)


def test_the_two_plates_end_at_opposite_ends():
    other = {"plate2_thickness": 0.5, "plate2_fu": 65, "plate2_end_distance": 1}
    ends = strength(1.25 - HOLE / 2) + strength(1 - HOLE / 2, fu=65)
    assert capacity("bearing", AISC_PLATE | other, rows=3, pitch=3) == close(ends + strength(9))


@pytest.mark.parametrize(
    ("planes", "first", "opposing"), [(1, 1, 1), (2, 1, 2), (3, 2, 2), (4, 2, 3)]
)
def test_a_sides_plies_add_up(planes, first, opposing):
    joint = AISC_PLATE | {"planes": planes, "end_distance": 3}
    thin = {"plate2_thickness": 0.125, "plate2_steel": "A36", "plate2_end_distance": 3}
    assert capacity("bearing", joint) == close(strength(9, t=first * 0.5))
    assert capacity("bearing", joint | thin) == close(strength(9, t=opposing * 0.125))


def test_with_no_pattern_every_bolt_is_an_end_bolt():
    result = run(AISC_PLATE, bolts=4, edge_distance=None)
    assert result["checks"]["bearing"]["capacity"] == close(4 * strength(1.25 - HOLE / 2))
    for word in ("spacing", "tearout", "length", "loaded plate", "edge distance"):
        assert mentions(result["not_checked"], word)


@pytest.mark.parametrize(("angle", "reach"), [(90, 1.5), (180, 1.25), (30, 1.25 / math.sqrt(0.75))])
def test_tearout_follows_the_force(angle, reach):
    assert capacity("bearing", AISC_PLATE, angle=angle) == close(strength(reach - HOLE / 2))


@pytest.mark.parametrize(("offset", "blocks"), [(0.8, True), (0.83, False)])
def test_a_hole_ahead_counts_within_one_diameter_of_the_line(offset, blocks):
    joint = AISC_PLATE | {"coordinates": [[0, 0], [offset, 2]], "end_distance": "none"}
    gap = math.hypot(offset, 2) - HOLE if blocks else math.inf
    assert value("weakest_hole", joint) == close(strength(gap))


@pytest.mark.parametrize(
    ("steel", "thickness", "fu"),
    [
        ("A36", 10, 58 * 6.894757293),
        ("A572-50", 10, 65 * 6.894757293),
        ("A992", 10, 65 * 6.894757293),
        ("S235", 40, 360),
        ("S235", 41, 360),
        ("S275", 40, 430),
        ("S275", 41, 410),
        ("S355", 40, 490),
        ("S355", 80, 470),
        ("S460", 40, 540),
        ("S460", 41, 530),
    ],
)
def test_plate_steels(steel, thickness, fu):
    joint = EN_PLATE | {"code": "asme", "plate_steel": steel, "plate_thickness": thickness}
    per_mpa = 1.2 * (40 - 11) * thickness / 3000
    assert capacity("bearing", joint, plate_fu=None) == close(fu * per_mpa)
    assert capacity("bearing", joint, plate_fu=500) == close(500 * per_mpa)
