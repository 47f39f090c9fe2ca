"""A table's rows get exactly what `check` gives, although they share what loads cannot change."""

import math
import random
import re

import pytest

from boltshear import InputError
from boltshear.codes.common.sections import TITLES
from boltshear.codes.common.unseen import UNSEEN
from boltshear.engine import check
from boltshear.inputs.assemble import VARYING, read_unloaded
from boltshear.inputs.reading import Reading
from boltshear.model.findings import severity
from boltshear.model.result import Result
from boltshear.series import Series
from boltshear.tables.trials import MOMENTS, _moments
from boltshear.working.units import percent
from properties.strategies import any_joint, plain_joint
from rules.whole_joints import BAR, GUSSET, TEE, WALL

MACHINE = {
    "code": "asme", "safety_factor": 2, "bolt": "M12", "grade": "8.8", "tension": 9, "shear": 1,
    "preload": 70, "layers": "20 steel; 20 steel", "bolt_length": 60, "fatigue": "goodman",
    "tension_min": 2, "joint_type": "slip-critical", "slip_coefficient": 0.2,
}  # fmt: skip
SERVICE = WALL | {
    "standoff": 0, "joint_type": "slip-service", "slip_coefficient": 0.4, "service_shear": 70,
    "tension": 30, "service_tension": 20,
}  # fmt: skip


def verdict(found):
    """All of it but the working, to the last bit."""
    checks = found.checks.values() if isinstance(found.checks, dict) else found.checks
    governing = getattr(found.governing, "key", found.governing)
    return found.status, governing, [each._replace(steps=()) for each in checks], found.warnings


def outcome(run, fields, summary=verdict):
    try:
        return summary(run(fields))
    except InputError as error:
        return error.errors


def load_cases(rng, joint):
    """Runs of like loads, so that each has something kept for it, and then all of them mixed."""
    shear = joint.get("shear") or 10
    kinds = [
        {},
        {"tension": 0},
        {"angle": rng.choice([90, 180, 33, -120])},
        {"moment": shear * rng.uniform(-0.1, 0.1), "shear": rng.choice([0, shear])},
        {rng.choice(["moment_x", "moment_y"]): shear * rng.uniform(-0.1, 0.1)},
    ]
    cases = [joint | kind for kind in rng.sample(kinds, 3) for _ in range(5)]
    for case in cases + rng.sample(cases, 3):
        scale = rng.choice([0.2, 1, 3])
        loads = {n: case[n] * scale * rng.uniform(0.5, 1.5) for n in VARYING if n in case}
        yield case | loads | ({"angle": case["angle"]} if case.get("angle", 1) % 90 == 0 else {})


def assert_alike(rng, joint):
    in_series = Series().judge
    for fields in load_cases(rng, joint):
        assert outcome(in_series, fields) == outcome(check, fields), fields


@pytest.mark.parametrize("seed", range(40))
def test_random_joints(seed):
    rng = random.Random(seed)
    assert_alike(rng, any_joint(rng))


@pytest.mark.parametrize("joint", [BAR, GUSSET, TEE, WALL, MACHINE, SERVICE])
def test_joints_that_other_parts_govern(joint):
    assert_alike(random.Random(1), joint)


def test_other_joints_and_bad_loads_in_between():
    in_series, changes = (
        Series().judge,
        [{}, {"bolt": "M12"}, {"shear": -1}, {"service_shear": 1}, {"rows": 0}],
    )
    for change in changes * 5:
        assert outcome(in_series, WALL | change) == outcome(check, WALL | change)


def test_cases_that_are_judged_together_keep_their_order_and_their_faults():
    rng, given = random.Random(2), InputError({"row": "unreadable"})
    joints = (MACHINE, SERVICE, TEE, *(any_joint(rng) for _ in range(12)))
    cases = [fields for joint in joints for fields in load_cases(rng, joint)]
    cases += [given, WALL | {"shear": -1}, WALL | {"rows": 0}] * 5
    rng.shuffle(cases)
    for fields, found in zip(cases, Series().judge_each(cases), strict=True):
        expected = given.errors if fields is given else outcome(check, fields)
        assert (found.errors if isinstance(found, InputError) else verdict(found)) == expected


def test_a_large_pattern_is_judged_a_case_at_a_time():
    joint = {"code": "en1993", "bolt": "M20", "grade": "8.8", "rows": 20, "columns": 10}
    waiting = iter([joint | {"pitch": 70, "gauge": 70, "shear": n} for n in (1, 2, 3)])
    next(Series().judge_each(waiting))
    assert len(list(waiting)) == 2


def test_the_joint_is_read_without_looking_at_its_loads():
    class Watched(Reading):
        def __getitem__(self, name):
            assert name not in VARYING
            return super().__getitem__(name)

        def has(self, *names):
            assert {*names}.isdisjoint(VARYING)
            return super().has(*names)

    for joint in (MACHINE, SERVICE, TEE, *(any_joint(random.Random(seed)) for seed in range(50))):
        assert read_unloaded(Watched(joint)).joint


@pytest.mark.parametrize(
    "use", [float, str, hash, abs, math.sqrt, "{:g}".format, lambda x: x > 0, lambda x: x == 1]
)
def test_a_hidden_load_gives_nothing_away(use):
    with pytest.raises(TypeError):
        use(UNSEEN)


def test_the_warning_on_a_plate_is_what_holding_it_that_way_gives():
    warned = passed = 0
    for seed in range(25):
        rng, in_series = random.Random(seed), Series().judge
        joint = {name: v for name, v in GUSSET.items() if name not in ("plate_held", "shear")}
        joint |= {"rows": rng.randint(1, 4), "edge_distance": rng.uniform(1, 5)}
        turning = rng.random() < 0.5
        for _ in range(8):
            loads = {"shear": rng.uniform(5, 80), "angle": rng.uniform(-180, 180)}
            fields = joint | loads | {"moment": turning * rng.uniform(-90, 90)}
            warnings = in_series(fields).warnings
            for held in ("end", "side"):
                checks = check(fields | {"plate_held": held}).checks
                own = [checks[key] for key in TITLES if key in checks]
                worst = max(own, key=lambda each: severity(each.utilization))
                said = [text for text in warnings if re.search(rf"at its {held}(\),)? its", text)]
                if worst.status == "fail":
                    assert f"{worst.title.lower()} fails at {percent(worst.utilization)}" in said[0]
                    warned += 1
                else:
                    assert not said
                    passed += 1
    assert min(warned, passed) > 50


def test_a_trial_moment_is_left_out_only_where_its_sense_cannot_matter():
    pruned = 0
    for seed in range(120):
        joint = plain_joint(random.Random(seed))
        fields = {n: v for n, v in joint.items() if n not in ("eccentricity", "eccentricity_y")}
        tried = list(_moments(fields, 3e6, MOMENTS))
        for turn in tried:
            ((name, text),) = turn.items()
            if text[0] != "-" and (other := {name: f"-{text}"}) not in tried:
                one, two = (outcome(check, fields | way, Result.to_dict) for way in (turn, other))
                uses = [found.get("utilization") or 0 for found in (one, two)]
                assert (one.get("status"), uses[0]) == (two.get("status"), pytest.approx(uses[1]))
                pruned += 1
    assert pruned > 100
