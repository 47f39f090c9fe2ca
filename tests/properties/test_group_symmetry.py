"""A group is in equilibrium, and does not care how it is drawn."""

import cmath
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from properties.strategies import randoms, scatter, seeded
from rules.helpers import AISC, changed, close, run
from rules.oracle import groups
from rules.oracle.tables import INCH, KIP


def loaded_group(rng):
    force = rng.choice([0, 20, 20, 20])
    return changed(
        AISC,
        shear=None,
        coordinates=scatter(rng, rng.randint(2, 12), 2.5),
        shear_x=rng.uniform(-force, force),
        shear_y=rng.uniform(-force, force),
        moment=rng.choice([-1, 1]) * 10 ** rng.uniform(-1, 3),
        distribution=rng.choice(["icr", "icr", "elastic"]),
    )


loaded_groups = randoms.map(loaded_group)


def shear(joint, **changes):
    return run(joint, **changes)["checks"]["shear"]["utilization"]


@seeded(150)
@given(loaded_groups)
def test_the_bolt_forces_add_up_to_the_load(joint):
    forces = [(bolt["fx"], bolt["fy"]) for bolt in run(joint)["bolts"]]
    found = groups.resultant(groups.centred(joint["coordinates"]), forces)
    assert found == pytest.approx((joint["shear_x"], joint["shear_y"], joint["moment"]), abs=1e-5)


@seeded(100)
@given(loaded_groups, st.sampled_from([1e-4, 0.3, 1e3, -1]))
def test_scaling_the_load(joint, factor):
    loads = {name: factor * joint[name] for name in ("shear_x", "shear_y", "moment")}
    assert shear(joint | loads) == close(abs(factor) * shear(joint))


@seeded(100)
@given(loaded_groups)
def test_changing_the_units(joint):
    metric = {
        "units": "metric",
        "coordinates": [[x * INCH, y * INCH] for x, y in joint["coordinates"]],
        "shear_x": joint["shear_x"] * KIP,
        "shear_y": joint["shear_y"] * KIP,
        "moment": joint["moment"] * KIP * INCH / 1000,
    }
    assert shear(joint | metric) == close(shear(joint))


@seeded(150)
@given(loaded_groups, st.floats(0, math.tau), st.complex_numbers(max_magnitude=1000), st.booleans())
def test_moving_turning_and_mirroring(joint, angle, shift, mirror):
    def turned(x, y):
        return complex(x, -y if mirror else y) * cmath.rect(1, angle)

    points = [turned(*point) + shift for point in reversed(joint["coordinates"])]
    force = turned(joint["shear_x"], joint["shear_y"])
    redrawn = {
        "coordinates": [[point.real, point.imag] for point in points],
        "shear_x": force.real,
        "shear_y": force.imag,
        "moment": -joint["moment"] if mirror else joint["moment"],
    }
    assert shear(joint | redrawn) == close(shear(joint))
