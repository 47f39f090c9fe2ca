"""Any input gives a result or an InputError, and never anything else."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import boltshear
from boltshear.design.fixes import fixes
from properties.strategies import joints, seeded
from rules.helpers import AISC_PLATE, EN_PLATE, MACHINE, SLIP

# fmt: off
FIELDS = [
    "format", "units", "code", "safety_factor", "gamma_m2", "shear_basis", "tension_basis",
    "interaction", "bolt", "diameter", "thread_pitch", "grade", "fu", "fy", "proof", "threads",
    "planes", "bolts", "shear", "tension", "rows", "columns", "pitch", "gauge", "circle_diameter",
    "coordinates", "angle", "eccentricity", "eccentricity_y", "moment", "shear_x", "shear_y",
    "distribution", "plate_thickness", "plate_steel", "plate_fu", "plate_fy", "end_distance",
    "edge_distance", "plate2_thickness", "plate2_steel", "plate2_fu", "plate2_fy",
    "plate2_end_distance", "plate2_edge_distance", "hole", "hole_diameter", "filler", "filler_count",
    "grip", "deformation_matters", "end_loaded", "joint_type", "slip_coefficient", "service_shear",
    "service_tension", "temperature", "exposure", "temperature_factor", "preload", "joint_constant",
    "nut_factor", "engagement", "tapped_material", "project", "author", "note", "plate_held",
    "plate2_held", "gamma_m0", "standoff", "moment_x", "moment_y", "bending", "pivot_distance",
    "flange_thickness", "flange_steel", "flange_fu", "flange_fy", "stem_distance", "tip_distance",
    "flange_end_distance", "washer_diameter",
]
AWKWARD = [
    None, "", "none", True, 0, -1, 1, 2, 0.5, 1e-6, 1e-300, 5e-324, 1e6, 1e300, 10**400, math.nan,
    -math.inf, "1/0", "²", "9" * 400, "M1e9", "#0", "1-0", "custom", [], [[0, 0]], [[1]], {"x": 1},
]
# fmt: on
scalars = st.one_of(
    st.sampled_from(AWKWARD),
    st.floats(),
    st.text('0123456789.,/- eMx#¾"kNin', max_size=8),
    st.text(max_size=5),
)
junk = st.one_of(scalars, st.lists(st.lists(scalars, max_size=3), max_size=3))


def outcome(function, joint):
    """The result, checked to be strict JSON, or None for refused input."""
    try:
        result = function(joint)
    except boltshear.InputError as error:
        assert error.errors
        assert all(isinstance(message, str) and message for message in error.errors.values())
        return None
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["format"] == 1
    return result


@seeded(600)
@given(joints, st.dictionaries(st.sampled_from(FIELDS), junk, min_size=1, max_size=2))
def test_a_joint_with_junk_in_it(joint, damage):
    outcome(boltshear.check, joint | damage)


@seeded(100)
@given(st.dictionaries(st.sampled_from(FIELDS) | st.text(max_size=5), junk))
def test_nothing_but_junk(fields):
    outcome(boltshear.check, fields)
    outcome(boltshear.size, fields)


@pytest.mark.parametrize("field", FIELDS)
def test_every_awkward_value_in_every_field(field):
    group = {"rows": 2, "pitch": "3 in", "eccentricity": "2 in", "tension": 1}
    for joint in (EN_PLATE | SLIP, AISC_PLATE, MACHINE | {"preload": 75}):
        for value in AWKWARD:
            outcome(boltshear.check, joint | group | {field: value})


@seeded(100)
@given(joints, st.sampled_from(FIELDS), st.sampled_from(AWKWARD))
def test_sizing_and_fixes_take_junk_too(joint, field, value):
    outcome(boltshear.size, joint | {"bolt": None, field: value})
    if result := outcome(boltshear.check, joint | {field: value}):
        assert all(fix.label for fix in fixes(result))
