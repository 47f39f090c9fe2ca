"""Grades, their size ranges, and overrides."""

import math

import pytest

from rules.helpers import EN, MACHINE, capacity, changed, close, errors, run
from rules.oracle import tables


def strengths(**changes):
    """Fu, Fy and proof stress, read back from capacities with no safety factor."""
    joint = MACHINE | {"safety_factor": 1} | changes
    result = run(joint)
    area = result["values"]["shear_area"] / 1000
    return [
        result["checks"]["shear"]["capacity"] / (0.577 * area),
        capacity("tension", joint, tension_basis="yield") / area,
        result["checks"]["tension"]["capacity"] / area,
    ]


@pytest.mark.parametrize("grade", tables.METRIC_GRADES)
def test_metric_grades(grade):
    for bolt in ["M12", "M16", "M18", "M36"]:
        assert strengths(bolt=bolt, grade=grade) == close(tables.strengths(bolt, grade))


@pytest.mark.parametrize("grade", tables.INCH_GRADES)
def test_inch_grades_on_both_sides_of_each_range(grade):
    for bolt in ["1/4", "3/4", "7/8", "1", "1-1/8", "1-1/2", "1-3/4", "2-1/2", "2-3/4", "4"]:
        assert strengths(bolt=bolt, grade=grade) == close(tables.strengths(bolt, grade))


@pytest.mark.parametrize(
    ("grade", "inside", "outside"),
    [
        ("8.8", "M39", "M42"),
        ("9.8", "M16", "M18"),
        ("A325", "1/2", "7/16"),
        ("A490", "1-1/2", "1-3/4"),
        ("A307", "1/4", "#10"),
        ("A449", "3", "3-1/4"),
        ("SAE8", "1-1/2", "2"),
    ],
)
def test_a_size_outside_the_grade_warns(grade, inside, outside):
    assert not run(MACHINE, grade=grade, bolt=inside)["warnings"]
    assert run(MACHINE, grade=grade, bolt=outside)["warnings"]


@pytest.mark.parametrize(("bolt", "grade"), [("M12", "SAE5"), ("1/2", "8.8")])
def test_mixing_metric_and_inch_warns(bolt, grade):
    assert run(MACHINE, bolt=bolt, grade=grade)["warnings"]


@pytest.mark.parametrize(
    ("override", "expected"),
    [
        ({"fu": 900}, [900, 640, 580]),
        ({"fu": 600}, [600, 600, 580]),
        ({"fu": 500}, [500, 500, 500]),
        ({"fy": 700}, [800, 700, 580]),
        ({"fy": 500}, [800, 500, 500]),
        ({"proof": 600}, [800, 640, 600]),
        ({"grade": "custom", "fu": 700, "fy": 500}, [700, 500, 0.85 * 500]),
    ],
)
def test_an_override_lowers_what_lies_below_it(override, expected):
    assert strengths(**override) == close(expected)


@pytest.mark.parametrize(
    "typed",
    [{"fu": 600, "fy": 700}, {"fy": 500, "proof": 550}, {"fu": 500, "proof": 550}, {"fy": 900}],
)
def test_typed_strengths_out_of_order_are_an_error(typed):
    assert errors(MACHINE, **typed).keys() & typed.keys()


@pytest.mark.parametrize("grade", ["custom", None])
def test_fu_alone_serves_where_nothing_more_is_needed(grade):
    joint = changed(EN, grade=grade, fu=700)
    assert capacity("shear", joint) == close(0.5 * 700 * 245 / 1250)
    assert capacity("shear", joint, code="aisc-asd") == close(0.45 * 700 * math.pi * 100 / 2000)
    assert capacity("shear", joint, code="asme") == close(0.577 * 700 * 245 / 3000)
    assert errors(joint, code="asme", tension=5).keys() & {"fy", "proof"}
    assert "fy" in errors(joint, code="asme", shear_basis="yield")
