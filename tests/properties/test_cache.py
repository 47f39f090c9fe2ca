"""A table's row and a cached joint get exactly what a fresh `check` gives."""

import random
import re

import pytest

from boltshear import InputError
from boltshear.cache import result_of
from boltshear.codes.common.plates.strength import TITLES
from boltshear.engine import check, judge
from boltshear.inputs.assemble import VARYING, read_unloaded
from boltshear.inputs.reading import Reading
from boltshear.model.findings import severity
from boltshear.model.result import Result
from boltshear.tables.ambiguity.trial_loads import MOMENTS, _moments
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
    return found.status, governing, [each._replace(steps=()) for each in checks], found.cautions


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
    cases = list(load_cases(rng, joint))
    for fields, from_cache in [(fields, outcome(judge, fields)) for fields in cases]:
        result_of.cache_clear()
        assert from_cache == outcome(check, fields), fields


@pytest.mark.parametrize("seed", range(120))
def test_random_joints(seed):
    rng = random.Random(seed)
    assert_alike(rng, any_joint(rng))


@pytest.mark.parametrize("joint", [BAR, GUSSET, TEE, WALL, MACHINE, SERVICE])
def test_joints_that_other_parts_govern(joint):
    assert_alike(random.Random(1), joint)


def test_a_change_of_load_works_out_no_resistance_again():
    check(GUSSET)
    before = result_of.cache_info().misses
    check(GUSSET | {"shear": 31})
    judge(GUSSET | {"shear": 32})
    assert result_of.cache_info().misses == before


def test_true_is_not_taken_for_one():
    check(BAR | {"columns": 1})
    assert list(outcome(check, BAR | {"columns": True})) == ["columns"]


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


def test_the_warning_on_a_plate_is_what_holding_it_that_way_gives():
    warned = passed = 0
    for seed in range(25):
        rng = random.Random(seed)
        joint = {name: v for name, v in GUSSET.items() if name not in ("plate_held", "shear")}
        joint |= {"rows": rng.randint(1, 4), "edge_distance": rng.uniform(1, 5)}
        turning = rng.random() < 0.5
        for _ in range(8):
            loads = {"shear": rng.uniform(5, 80), "angle": rng.uniform(-180, 180)}
            fields = joint | loads | {"moment": turning * rng.uniform(-90, 90)}
            warnings = check(fields).warnings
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
