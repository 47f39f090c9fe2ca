"""The properties of every joint hold of machine joints, which have some of their own."""

import random
import re

import pytest
from hypothesis import given

import boltshear
from boltshear.render.html.sheet import details
from boltshear.web.state.form_state import FormState
from properties import test_proposals, test_rules, test_verdicts, test_working
from properties.machines import machine_joint, machine_joints
from properties.strategies import seeded
from rules.helpers import changed, close, run

SHARED = [
    (test_working.test_random_joints, ({"force_unit": "N"},), 20),
    (test_verdicts.test_units_never_change_a_result, (), 40),
    (test_verdicts.test_more_load_never_lowers_utilization, (1.5, ("tension",)), 100),
    (test_verdicts.test_no_missing_capacity_or_failed_check_reads_as_a_pass, (10,), 60),
    (test_rules.test_a_rule_finds_the_same_alone_as_after_all_the_others, (), 30),
    (test_proposals.test_a_fix_passes_and_gives_the_utilization_that_it_promises, (), 12),
]


def some(count):
    return [machine_joint(random.Random(seed)) for seed in range(count)]


@pytest.mark.parametrize(("test", "more", "count"), SHARED, ids=[t.__name__ for t, *_ in SHARED])
def test_shared_property(test, more, count):
    for joint in some(count):
        test.hypothesis.inner_test(joint, *more)


def test_the_random_joints_reach_every_verdict_and_check():
    results = [run(joint) for joint in some(60)]
    assert {result["status"] for result in results} == {"safe", "near-limit", "fail"}
    checks = {name for result in results for name in result["checks"]}
    assert checks >= {"separation", "slip", "fatigue", "tightening", "stripping"}


@seeded(50)
@given(machine_joints)
def test_torque_to_preload_and_back(joint):
    values = run(joint)["values"]
    if "torque" not in values:
        return
    by_torque = changed(joint, preload=None, yield_use=None, torque=values["torque"])
    assert run(by_torque)["values"] == close(values)
    if 0.01 < (share := values["preload"] / values["proof_load"]) <= 1:
        assert run(by_torque, torque=None, preload=100 * share)["values"] == close(values)


@seeded(60)
@given(machine_joints)
def test_the_unit_toggle_never_changes_the_joint(joint):
    bare = {
        k: re.sub(" (mm|N·m|kN|MPa)", "", v) if isinstance(v, str) else v for k, v in joint.items()
    }
    state = FormState(bare)
    before = boltshear.check(state.fields())
    state.set("units", "imperial")
    for fields in (state.fields(), FormState(state.fields()).fields()):
        after = boltshear.check(fields)
        assert after.joint.stack == before.joint.stack
        assert [value.value for value in after.values.values()] == close(
            [value.value for value in before.values.values()]
        )


@seeded(60)
@given(machine_joints)
def test_the_sheet_has_no_broken_number(joint):
    assert not re.search(r"\b(nan|inf|None)\b(?!</dd>)", details(boltshear.check(joint)))


@seeded(10)
@given(machine_joints)
def test_a_proposed_size_passes_from_its_own_input(joint):
    sizing = boltshear.size(joint)
    assert sizing.bolt or sizing.reason
    if sizing.bolt:
        again = boltshear.check(sizing.to_dict()["input"])
        assert (again.status != "fail", again.utilization) == (True, sizing.utilization)
