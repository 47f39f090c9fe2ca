"""Patterns, signs, and the two ways of sharing a moment."""

import math

import pytest

from rules.helpers import AISC, CODES, EN, capacity, close, errors, run, value
from rules.oracle import groups

COLUMN = AISC | {"rows": 3, "pitch": 3, "shear": 10}


def applied(result):
    bolts = result["bolts"]
    return groups.resultant([(b["x"], b["y"]) for b in bolts], [(b["fx"], b["fy"]) for b in bolts])


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ({"eccentricity": 4}, (0, -10, -40)),
        ({"angle": 90, "eccentricity_y": 4}, (10, 0, -40)),
        ({"angle": 180, "eccentricity": 4, "moment": 5}, (0, 10, 45)),
        (
            {"shear": None, "shear_x": -3, "shear_y": 4, "eccentricity": 2, "eccentricity_y": 5},
            (-3, 4, 23),
        ),
        ({"shear": None, "moment": 30}, (0, 0, 30)),
    ],
)
@pytest.mark.parametrize("distribution", ["elastic", "icr"])
def test_signs(load, expected, distribution):
    found = applied(run(COLUMN | load, distribution=distribution))
    assert found == pytest.approx(expected, abs=1e-6)


def test_opposing_moments_warn():
    assert run(COLUMN, eccentricity=4, moment=10)["warnings"]
    assert not run(COLUMN, eccentricity=4, moment=-10)["warnings"]


@pytest.mark.parametrize(
    ("field", "joint"),
    [
        ("eccentricity", COLUMN | {"angle": 90, "eccentricity": 4}),
        ("eccentricity_y", COLUMN | {"eccentricity_y": 4}),
        ("eccentricity", AISC | {"eccentricity": 4}),
        ("moment", AISC | {"moment": 4}),
        ("moment", AISC | {"bolts": 4, "moment": 4}),
    ],
)
def test_a_moment_that_cannot_act_is_an_error(field, joint):
    assert field in errors(joint)


def test_patterns_are_measured_from_their_centroid():
    def points(**pattern):
        return [complex(b["x"], b["y"]) for b in run(EN, moment=1, **pattern)["bolts"]]

    assert points(bolts=4, circle_diameter=200)[0] == close(100j)
    assert points(coordinates=[[0, 0], [90, 0], [0, 60]]) == close([-30 - 20j, 60 - 20j, -30 + 40j])
    assert points(coordinates="0\t0\n90\t0\n0\t60") == close([-30 - 20j, 60 - 20j, -30 + 40j])
    assert close(40 + 30j) in points(rows=2, columns=2, pitch=60, gauge=80)


@pytest.mark.parametrize("code", CODES)
def test_with_no_moment_c_is_the_number_of_bolts(code):
    assert value("coefficient", COLUMN, code=code, angle=40) == close(3)


@pytest.mark.parametrize("code", CODES)
def test_elastic(code):
    joint = COLUMN | {"code": code, "columns": 2, "gauge": 4, "eccentricity": 6}
    polar = 6 * 2**2 + 4 * 3**2
    c = 1 / math.hypot(6 * 3 / polar, 1 / 6 + 6 * 2 / polar)
    found = capacity("shear", joint, distribution="elastic" if "aisc" in code else None)
    assert found == close(c * capacity("shear", AISC, code=code))


@pytest.mark.parametrize(("distribution", "share"), [("elastic", 1), ("icr", groups.curve(1))])
def test_under_a_pure_moment_c_is_a_length(distribution, share):
    result = run(
        AISC, shear=None, bolts=6, circle_diameter=10, moment=50, distribution=distribution
    )
    shear = result["checks"]["shear"]
    assert result["values"]["coefficient"] == close(6 * 5 * share)
    assert (shear["demand"], shear["unit"]) == (close(50), "kip·in")
    assert shear["capacity"] == close(6 * 5 * share * capacity("shear", AISC))


def test_the_instantaneous_centre_is_not_rescaled_and_has_the_elastic_result_beside_it():
    values = run(COLUMN, eccentricity=1e-4)["values"]
    assert values["coefficient"] == pytest.approx(0.9815 * 3, rel=1e-4)
    assert values["elastic_coefficient"] == close(3)


@pytest.mark.parametrize(
    ("rows", "fx", "fy", "moment", "c"),
    [(3, -10, -10, -2, 2.915), (5, -19.32, -5.18, -5.18, 4.678), (4, -0.01, -0.01, -0.06, 2.012)],
)
def test_inputs_on_which_other_solvers_fail(rows, fx, fy, moment, c):
    found = value(
        "coefficient", COLUMN, rows=rows, shear=None, shear_x=fx, shear_y=fy, moment=moment
    )
    multiple, _ = groups.instantaneous(groups.grid(rows, 1, 3, 0), fx, fy, moment)
    assert found == pytest.approx(c, abs=5e-4)
    assert found == close(multiple * math.hypot(fx, fy))
