"""Random members, staggered holes and struts: against a separate calculation, and in their working."""

import random

import pytest

from boltshear import InputError, engine
from boltshear.design.fixes import fixes
from properties.braces import STRUCTURAL, any_brace, brace, flat
from properties.strategies import scatter
from properties.test_reading_the_working import faults
from properties.test_working import assert_the_working_adds_up
from rules.helpers import close, run
from rules.oracle import braces as oracle


def accepted(count, seed):
    rng = random.Random(seed)
    while count:
        joint = any_brace(rng)
        try:
            yield joint, engine.check(joint)
            count -= 1
        except InputError as error:
            assert "slot" in joint["hole"], error  # which can run into the other element


def test_members_and_gussets_agree_with_the_separate_calculation():
    rng, seen = random.Random(1), set()
    for joint in (brace(rng) for _ in range(700)):
        result, expected = run(joint), oracle.member(joint) | oracle.gusset(joint)
        values, checks = result["values"], result["checks"]
        if "buckling" in expected:
            assert checks["buckling"]["capacity"] == close(expected.pop("buckling")), joint
        assert {name: values[name] for name in expected} == close(expected), joint
        assert {name for name in values if name.startswith("member_block")} <= expected.keys(), (
            joint
        )
        for key in ("gross", "net"):
            least = min(each for name, each in expected.items() if name.endswith(f"_{key}"))
            assert checks[f"{key}_section"]["capacity"] == close(least), joint
        seen.add((joint["code"], joint["member_shape"], joint["planes"], joint["rows"] == 1))
    assert len(seen) > 0.9 * len(STRUCTURAL) * 12


def test_the_worst_chain_is_the_worst_of_all_sets_of_holes():
    rng = random.Random(2)
    plate = {"code": "en1993", "bolt": "M20", "grade": "8.8", "shear": 10, "plate_held": "end"}
    plate |= {"plate_thickness": 10, "plate_steel": "S355", "end_distance": 40, "edge_distance": 40}
    for _ in range(60):
        points = [tuple(point) for point in scatter(rng, rng.randint(2, 8), 55)]
        width = max(x for x, _ in points) - min(x for x, _ in points) + 80
        area = run(plate, coordinates=points)["values"]["gusset_net_area"]
        assert area == close(10 * (width - oracle.chain(points, 22))), points


def test_a_stagger_never_weakens_a_flat_plate_and_a_slight_one_changes_nothing():
    rng = random.Random(3)
    joints = [
        flat(rng, joint) for joint in (brace(rng) for _ in range(150)) if joint["columns"] > 1
    ]
    for joint in joints:
        level, slight, staggered = (
            run(joint, stagger=s)["checks"] for s in (0, 1e-4, joint["stagger"])
        )
        for key in level.keys() - {"detailing", "shear", "tension", "interaction", "group"}:
            assert slight[key]["capacity"] == pytest.approx(level[key]["capacity"], rel=1e-5), joint
            assert staggered[key]["capacity"] >= level[key]["capacity"] * (1 - 1e-9), joint
    assert len(joints) > 60


def test_a_rows_verdict_is_that_of_the_whole_check():
    for joint, result in accepted(300, seed=4):
        verdict = engine.judge(joint)
        assert verdict.status == result.status and verdict.cautions == result.cautions, joint
        uses = {key: check.utilization for key, check in result.checks.items()}
        assert {check.key: check.utilization for check in verdict.checks} == uses, joint


def test_the_working_adds_up_and_reads_plainly():
    for joint, result in accepted(150, seed=5):
        assert_the_working_adds_up(joint)
        for each in result.checks.values():
            assert not list(faults(result, result.lines(each))), (each.key, joint)


def test_every_fix_passes_and_keeps_the_members_checks():
    found = [(result, fix) for _, result in accepted(25, seed=6) for fix in fixes(result)]
    for before, fix in found:
        assert fix.result.status != "fail"
        assert bool(fix.result.joint.member) == bool(before.joint.member)
        assert not (before.joint.member and "plate2_thickness" in fix.changes), "its area is typed"
    assert len(found) > 15
