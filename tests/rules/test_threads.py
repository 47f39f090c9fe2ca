"""Sizes, pitches and areas."""

import math

import pytest

import boltshear
from rules.helpers import AISC, MACHINE, capacity, close, errors, value
from rules.oracle.tables import INCH, METRIC, UNIFIED, inch_area, inches, metric_area


def area(**changes):
    return value("shear_area", MACHINE, **changes)


@pytest.mark.parametrize("d", METRIC)
def test_metric_stress_areas(d):
    coarse, fine = METRIC[d]
    assert area(bolt=f"M{d}") == close(metric_area(d, coarse))
    assert area(bolt=f"M{d}x{fine}") == close(metric_area(d, fine))


@pytest.mark.parametrize("size", UNIFIED)
def test_inch_stress_areas(size):
    assert area(bolt=f'{size}"', units="imperial") == close(
        inch_area(inches(size), UNIFIED[size][0])
    )
    for count in UNIFIED[size]:
        assert area(bolt=f"{size}-{count}") == close(inch_area(inches(size), count) * INCH**2)


def test_the_shank_area_is_not_rounded():
    assert area(threads="excluded") == close(math.pi * 12**2 / 4)


@pytest.mark.parametrize(
    ("diameter", "expected"),
    [(12, 84.3), ("20 mm", 245), (19.05, 0.334 * INCH**2), ("5/8 in", 0.226 * INCH**2)],
)
def test_a_standard_diameter_finds_its_coarse_pitch(diameter, expected):
    assert area(bolt=None, diameter=diameter) == close(expected)


def test_another_diameter_needs_a_pitch_only_for_the_stress_area():
    assert "thread_pitch" in errors(MACHINE, bolt=None, diameter=13)
    assert area(bolt=None, diameter=13, thread_pitch=1.5) == close(metric_area(13, 1.5))
    assert value("shear_area", AISC, bolt=None, diameter=0.8) == close(math.pi * 0.16)


@pytest.mark.parametrize(
    ("diameter", "inch", "fnv"),
    [("19.05 mm", 0.75, 54), ("0.8 in", 0.8, 54), ("20.32 mm", 0.8, 370 / 6.894757293)],
)
def test_the_bolts_system_picks_the_column_of_a_table(diameter, inch, fnv):
    expected = 0.75 * fnv * math.pi * inch**2 / 4
    assert capacity("shear", AISC, bolt=None, diameter=diameter) == close(expected)


@pytest.mark.parametrize(
    "written",
    [
        {"bolt": "4-40", "grade": "A307"},
        {"bolt": "6-32", "grade": "SAE5"},
        {"bolt": "4"},
        {"bolt": 4.0},
        {"bolt": "4", "grade": None, "fu": 800},
    ],
    ids=str,
)
def test_a_small_screw_is_never_read_as_a_bolt_inches_across(written):
    try:
        result = boltshear.check(MACHINE | written | {"shear": "20 kN"})
    except boltshear.InputError as error:
        assert "bolt" in error.errors
    else:
        assert result.status == "fail"
