"""The instantaneous centre is found, and what is found is a true solution."""

import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from boltshear.mechanics.icr import solve
from properties.strategies import randoms, scatter, seeded
from rules.oracle import groups

patterns = randoms.map(lambda rng: groups.centred(scatter(rng, rng.randint(2, 20), 2)))
angles = st.floats(0, math.tau)


def forces_about(centre, points, sense):
    """The forces that the curve gives when the plate turns about `centre`."""
    radii = [math.dist(point, centre) for point in points]
    most = max(radii)
    scales = [sense * groups.curve(r / most) / r if r else 0 for r in radii]
    return [
        (-k * (y - centre[1]), k * (x - centre[0]))
        for k, (x, y) in zip(scales, points, strict=True)
    ]


def solved(points, *load):
    """The load's multiple, once the forces rebuilt from the centre alone are seen to carry it."""
    multiple, _, centre, _ = solve(points, *load)
    sense = math.copysign(1, load[2] - centre[0] * load[1] + centre[1] * load[0])
    carried = groups.resultant(points, forces_about(centre, points, sense))
    assert multiple > 0
    assert math.dist(carried, [multiple * part for part in load]) < 1e-5 * len(points), load
    return multiple


@pytest.mark.parametrize("columns", [1, 2, 3])
@pytest.mark.parametrize("rows", range(2, 13))
def test_every_grid_of_the_manuals_range(columns, rows):
    points = groups.grid(rows, columns, 3, 3)
    for degrees in range(0, 76, 5):
        fx, fy = math.sin(math.radians(degrees)), -math.cos(math.radians(degrees))
        coefficients = [solved(points, fx, fy, fy * e) for e in range(1, 37)]
        assert all(a > b for a, b in itertools.pairwise([len(points), *coefficients]))


@seeded(200)
@given(patterns, angles, st.floats(-1, 3))
def test_irregular_patterns_agree_with_a_second_solver(points, angle, power):
    load = (math.cos(angle), math.sin(angle), 10**power)
    assert solved(points, *load) == pytest.approx(groups.instantaneous(points, *load)[0], rel=1e-5)


@seeded(200)
@given(patterns, angles, st.floats(-12, -4))
def test_nearly_concentric_loads(points, angle, power):
    multiple = solve(points, math.cos(angle), math.sin(angle), 10**power)[0]
    assert multiple == pytest.approx(groups.curve(1) * len(points), rel=1e-3)


@seeded(300)
@given(patterns, st.sampled_from([0, 1e-12, 1e-9, 1e-6, 1e-3]))
def test_a_centre_on_or_beside_a_bolt(points, offset):
    centre = (points[0][0] + offset, points[0][1])
    load = groups.resultant(points, forces_about(centre, points, 1))
    multiple, _, found, _ = solve(points, *load)
    assert multiple == pytest.approx(1, rel=1e-5)
    assert found == pytest.approx(centre, abs=1e-4)


@pytest.mark.parametrize(("rows", "columns"), [(3, 1), (5, 1), (3, 3)])
def test_a_pure_moment_about_the_middle_bolt(rows, columns):
    points = groups.grid(rows, columns, 3, 3)
    moment = groups.resultant(points, forces_about((0, 0), points, 1))[2]
    assert solve(points, 0, 0, 1)[0] == pytest.approx(moment)
