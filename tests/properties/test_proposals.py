"""A proposed size or fix is checked again from its input."""

from hypothesis import given
from hypothesis import strategies as st

import boltshear
from boltshear.design.fixes import fixes
from properties.strategies import joints, seeded
from rules.helpers import changed
from rules.oracle.tables import METRIC, UNIFIED, inches

INCH_RANGES = {"A325": (0.5, 1.5), "A490": (0.5, 1.5), "A307": (0.25, 4), "SAE5": (0.25, 1.5)}


def sizes(grade):
    if grade not in INCH_RANGES:
        return [f"M{d}" for d in METRIC if d <= 39]
    least, most = INCH_RANGES[grade]
    return [size for size in UNIFIED if least <= inches(size) <= most]


def passes(joint, target):
    try:
        result = boltshear.check(joint)
    except boltshear.InputError:
        return False
    return result.status != "fail" and result.utilization <= target


@seeded(100)
@given(joints, st.sampled_from([None, 0.8, 0.5]))
def test_the_proposed_size_passes_and_no_smaller_one_does(joint, target):
    sizing = boltshear.size(changed(joint, bolt=None), target=target)
    passing = (
        size for size in sizes(joint["grade"]) if passes(joint | {"bolt": size}, target or 1)
    )
    assert sizing.bolt == next(passing, None)
    assert sizing.bolt or sizing.reason


@seeded(150)
@given(joints)
def test_a_fix_passes_and_gives_the_utilization_that_it_promises(joint):
    result = boltshear.check(joint)
    for fix in fixes(result):
        fixed = boltshear.check(changed(joint, **fix.changes))
        assert fixed.status in ("safe", "near-limit")
        assert fixed.utilization == fix.result.utilization
        assert result.status == "fail" or fixed.utilization < result.utilization
