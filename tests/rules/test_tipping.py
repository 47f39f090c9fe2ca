"""Each bolt's tension under an out-of-plane moment, worked by hand."""

import math

import pytest

from rules.helpers import AISC, EN, MACHINE, SLIP, capacity, close, errors, run, utilization, warns

COLUMN = EN | {"rows": 3, "pitch": 100, "shear": 0}
SQUARE = EN | {"rows": 2, "columns": 2, "pitch": 100, "gauge": 200, "shear": 0}
PIVOT = {"bending": "pivot", "pivot_distance": 50}
PLASTIC = AISC | {"rows": 5, "pitch": 3, "bending": "plastic", "shear": 0}
PULL, SHEAR = 0.9 * 800 * 245 / 1250, 0.6 * 800 * 245 / 1250  # of an M20 8.8, in kN


def tensions(joint, **changes):
    """From the top row down, and from left to right."""
    bolts = sorted(run(joint, **changes)["bolts"], key=lambda b: (-round(b["y"], 6), b["x"]))
    return [bolt["tension"] for bolt in bolts]


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ({"moment_x": 2}, [10, 10, 0, 0]),
        ({"moment_x": -2}, [0, 0, 10, 10]),
        ({"moment_y": 2}, [5, 0, 5, 0]),
        ({"shear": 20, "standoff": 100}, [10, 10, 0, 0]),
        ({"shear": 20, "standoff": 100, "angle": 90}, [5, 0, 5, 0]),
        ({"shear": 20, "standoff": 100, "moment_x": 2}, [20, 20, 0, 0]),
        ({"moment_x": 2, "moment_y": 2, "tension": 80}, [35, 25, 15, 5]),
    ],
)
def test_signs(load, expected):
    assert tensions(SQUARE, **load) == close(expected)


@pytest.mark.parametrize(("moment", "left"), [(-2, "leaving 0 kn"), (-0.5, "leaving 1.5 kn")])
def test_a_moment_against_the_standoff_s_is_warned_of(moment, left):
    bracket = SQUARE | {"shear": 20, "standoff": 100}
    assert warns(left, bracket, moment_x=moment)
    assert not warns("opposes", bracket, moment_x=-moment)


def test_a_skew_pattern():
    """Three bolts are determinate: the top one and the one below it make the couple."""
    corner = [[0, 100], [0, 0], [100, 0]]
    assert tensions(EN, coordinates=corner, tension=90, moment_x=2) == close([50, 10, 30])


def test_a_sloping_line_takes_a_moment_along_itself_only():
    line = EN | {"coordinates": [[0, 0], [60, 80]], "tension": 40}
    assert tensions(line, moment_x=0.8, moment_y=-0.6) == close([30, 10])
    assert "second line" in errors(line, moment_x=1)["moment_x"]


def test_the_pivot_method():
    """The bolts lie 250, 150 and 50 mm from the pivot, and their squares add up to 87,500."""
    assert tensions(COLUMN | PIVOT, moment_x=7.25, tension=10) == close([25, 15, 5])
    assert tensions(COLUMN | PIVOT, moment_x=-8.75) == close([5, 15, 25])
    assert warns("stiff plate", COLUMN | PIVOT, moment_x=1)


def test_a_circle_tips_beyond_its_bolt_circle_about_any_axis():
    ring = EN | PIVOT | {"bolts": 4, "circle_diameter": 200}
    reach = 100 / math.sqrt(2)
    most = 1000 * math.sqrt(2) * (150 + reach) / (4 * 150**2 + 4 * reach**2)
    assert max(tensions(ring, moment_x=1, moment_y=1)) == close(most)


def test_a_plate_that_lifts_off_falls_back_on_the_elastic_method():
    """On the pivot the bolts would carry 82.3 kN of the 100."""
    lifted = COLUMN | PIVOT | {"tension": 100, "moment_x": 1}
    assert tensions(lifted) == close([100 / 3 + 5, 100 / 3, 100 / 3 - 5])
    assert warns("lifts", lifted)


def test_one_line_of_bolts_tips_on_a_pivot():
    assert tensions(COLUMN | PIVOT, moment_y=3, tension=30) == close([30, 30, 30])


def test_the_plastic_method_leaves_out_the_row_on_the_axis():
    assert tensions(PLASTIC, moment_x=180, tension=10) == close([12, 12, 2, 2, 2])


def test_checks_on_tension_take_the_most_loaded_bolt():
    result = run(COLUMN, moment_x=10, tension=30)
    check = result["checks"]["tension"]
    assert [check["demand"], check["capacity"]] == close([60, PULL])
    assert result["values"]["bolt_tension"] == close(60)
    preloaded = MACHINE | {"rows": 3, "pitch": 100, "preload": 75, "joint_constant": 0.25}
    assert utilization("separation", preloaded, moment_x=1) == close(5 / (84.3 * 0.58 / 2))


def test_interaction_pairs_each_bolt_s_own_shear_and_tension():
    """The top bolt has 40 kN of shear and the bottom one 20; the moment pulls either by 80."""
    joint = COLUMN | {"shear": 90, "angle": 90, "moment": -2}
    assert utilization("interaction", joint, moment_x=16) == close(40 / SHEAR + 80 / PULL / 1.4)
    assert utilization("interaction", joint, moment_x=-16) == close(20 / SHEAR + 80 / PULL / 1.4)


def test_the_instantaneous_centre_pairs_the_group_s_shear_with_the_greatest_tension():
    checks = run(AISC, rows=3, pitch=3, shear=20, angle=90, moment=-30, moment_x=-60)["checks"]
    t = 10 / (0.75 * 90 * math.pi * 0.75**2 / 4)
    assert checks["interaction"]["utilization"] == close((checks["shear"]["utilization"] + t) / 1.3)


def test_slip_takes_the_tension_alone():
    left = 3 * 0.3 * (0.7 * 0.8 * 245 - 0.8 * 10) / 1.25
    assert capacity("slip", COLUMN | SLIP, shear=10, tension=30, moment_x=10) == close(left)


PLATE = {"plate_thickness": 10, "plate_fu": 360, "end_distance": 40}


@pytest.mark.parametrize(
    ("joint", "field"),
    [
        (EN | {"bolts": 4, "moment_x": 1}, "moment_x"),
        (EN | {"standoff": 50}, "standoff"),
        (COLUMN | {"moment_y": 1}, "moment_y"),
        (COLUMN | {"moment_x": 1, "standoff": -1}, "standoff"),
        (COLUMN | {"moment_x": 1, "bending": "pivot"}, "pivot_distance"),
        (COLUMN | {"moment_x": 1, "pivot_distance": 50}, "pivot_distance"),
        (COLUMN | PIVOT | {"moment_y": 1, "pivot_distance": 0}, "pivot_distance"),
        (COLUMN | PIVOT | PLATE | {"moment_x": 1}, "pivot_distance"),
        (SQUARE | PIVOT | {"moment_x": 1, "moment_y": 1}, "bending"),
        (
            EN | PIVOT | {"coordinates": [[0, 0], [60, 80]], "moment_x": 0.1, "tension": 99},
            "bending",
        ),
        (COLUMN | {"moment_x": 1, "bending": "plastic"}, "bending"),
        (PLASTIC | {"moment_y": 10}, "bending"),
        (PLASTIC | {"columns": 2, "gauge": 3, "moment_x": 10, "moment_y": 10}, "bending"),
        (AISC | {"bolts": 4, "circle_diameter": 8, "moment_x": 9, "bending": "plastic"}, "bending"),
    ],
)
def test_errors_name_their_field(joint, field):
    assert field in errors(joint)
