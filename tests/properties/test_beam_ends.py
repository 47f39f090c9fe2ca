"""Random beam ends: against a separate calculation, against each other, and in their working."""

import random
from collections import Counter

import pytest

import boltshear
from boltshear import engine
from boltshear.design.fixes import fixes
from boltshear.model.findings import severity
from properties.beam_ends import any_beam_end, beam_end, times
from properties.test_reading_the_working import faults
from properties.test_working import assert_the_working_adds_up
from rules.helpers import changed
from rules.oracle import beam_ends as oracle

SOMETIMES = {"plate_bending", "buckling", "cope", "weld", "support"}


def joints(count, seed, make=any_beam_end):
    rng = random.Random(seed)
    return [make(rng) for _ in range(count)]


def uses(joint):
    checks = engine.judge(joint).checks
    return {check.key: severity(check.utilization) for check in checks if check.key != "detailing"}


def assert_no_check_gains(before, after, joint):
    for key, use in before.items():
        assert after.get(key, 0) >= use * (1 - 1e-6), (key, joint)


def test_every_part_agrees_with_the_separate_calculation():
    seen = Counter()
    for joint in joints(600, 1, beam_end):
        expected = (oracle.eurocode if joint["code"] == "en1993" else oracle.aisc)(joint)
        found = uses(joint)
        assert found.keys() & SOMETIMES == expected.keys() & SOMETIMES, joint
        assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-4), joint
        seen[engine.read_joint(joint).beam_end.method.case] += 1
    assert len(seen) == 6 and min(seen.values()) > 2, seen


def test_more_load_never_helps():
    for joint in joints(150, 2):
        assert_no_check_gains(uses(joint), uses(times(joint, 1.3)), joint)


def test_heat_never_helps_and_drops_no_check():
    for joint in joints(100, 3, beam_end):
        exposure, hot = ("service", 300) if joint["code"] == "aisc-asd" else ("fire", 650)
        cool, heated = (uses(joint | {"exposure": exposure, "temperature": t}) for t in (20, hot))
        assert cool.keys() == heated.keys() == uses(joint).keys(), joint
        assert_no_check_gains(cool, heated, joint)
        assert all(heated[key] > use for key, use in cool.items() if use and hot == 650), joint


def test_a_beam_turned_over_under_uplift_is_the_same_joint():
    for joint in joints(120, 4):
        height = (joint["rows"] - 1) * joint["pitch"]
        turned = joint | {
            "shear_y": -joint["shear_y"],
            "top_distance": joint["beam_depth"] - joint["top_distance"] - height,
            "cope_depth": joint["bottom_cope_depth"],
            "bottom_cope_depth": joint["cope_depth"],
        }
        one, other = uses(joint), uses(turned)
        if joint["code"] == "en1993" and "support_gauge" in joint:
            one["support"] = other["support"] = 0  # its length is measured from the beam's top
        assert other == pytest.approx(one, rel=1e-5), joint


def test_a_part_that_is_left_out_is_listed_as_not_checked():
    support = dict.fromkeys(("support_thickness", "support_fy", "support_fu", "support_width"))
    for joint in joints(40, 5):
        result = boltshear.check(changed(joint, weld=None, **support))
        assert not {"weld", "support"} & {*result.checks, *result.covers}
        assert "The support (not given)" in result.not_checked
        listed = "The weld of the tab (not given)" in result.not_checked
        assert listed == ("weld" in joint)


def test_leaving_out_the_top_distance_never_helps_a_beam_that_fits():
    uncoped = (each for each in joints(400, 6) if "cope_length" not in each)
    fitting = [each for each in uncoped if engine.check(each).checks["detailing"].status != "fail"]
    for joint in fitting:
        assert_no_check_gains(uses(joint), uses(changed(joint, top_distance=None)), joint)
    assert len(fitting) > 20


def test_a_rows_verdict_is_that_of_the_whole_check():
    for joint in joints(120, 7):
        verdict, result = engine.judge(joint), engine.check(joint)
        assert verdict.status == result.status and verdict.cautions == result.cautions, joint
        whole = {key: check.utilization for key, check in result.checks.items()}
        assert {check.key: check.utilization for check in verdict.checks} == whole, joint


def test_the_working_adds_up_and_reads_plainly():
    for joint in joints(50, 8):
        assert_the_working_adds_up(joint)
        result = engine.check(joint)
        for each in result.checks.values():
            found = list(faults(result, result.lines(each)))
            if each.key.startswith("support"):  # two calculations in turn, each with its symbols
                found = [fault for fault in found if " means " not in fault]
            assert not found, (each.key, joint)


def test_the_sheet_has_every_check_and_the_guides_case():
    for joint in joints(12, 9):
        result = boltshear.check(joint)
        sheet = result.to_html()
        assert all(check.title in sheet for check in result.checks.values()), joint
        assert f"{result.joint.beam_end.method.case} {result.joint.plates[0].name}" in sheet


def test_every_fix_passes_and_keeps_the_beam():
    found = [
        (joint, fix) for joint in joints(20, 10, beam_end) for fix in fixes(engine.check(joint))
    ]
    for joint, fix in found:
        assert engine.judge(changed(joint, **fix.changes)).status != "fail"
        assert fix.result.joint.beam_end.beam.depth == pytest.approx(joint["beam_depth"])
    assert len(found) > 5
