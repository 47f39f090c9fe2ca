"""The engine against a second calculator, on random whole joints."""

import math

import pytest
from hypothesis import given

from properties.strategies import plain_joints, seeded
from rules.helpers import run
from rules.oracle.joint import utilizations


@seeded(1000)
@given(plain_joints)
def test_every_check_agrees_with_the_oracle(joint):
    result = run(joint)
    expected = utilizations(joint)
    found = {
        name: math.inf if check["utilization"] is None else check["utilization"]
        for name, check in result["checks"].items()
        if name in expected or (check["demand"] and name != "detailing")
    }
    assert found == pytest.approx(expected, rel=1e-5)
    worst = max(expected.values())
    assert result["status"] == ("safe" if worst < 0.8 else "near-limit" if worst <= 1 else "fail")
