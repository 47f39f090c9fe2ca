"""What must hold of every verdict."""

import math
import random
from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from properties.strategies import (
    any_joint,
    joints,
    national_slip,
    plain_joints,
    plate,
    randoms,
    seeded,
    whole_plate,
)
from rules.helpers import SLIP, close, run
from rules.oracle import national
from rules.oracle.tables import INCH, KIP, diameter

RANK = ["safe", "near-limit", "fail"]
LENGTHS = (
    "pitch",
    "gauge",
    "eccentricity",
    "thickness",
    "distance",
    "filler",
    "engagement",
    "diameter",
    "standoff",
)


def gauge(result):
    return math.inf if result["utilization"] is None else result["utilization"]


def assert_no_better(after, before):
    assert RANK.index(after["status"]) >= RANK.index(before["status"])
    assert gauge(after) >= gauge(before) * (1 - 1e-9)


def imperial(name, number):
    """A metric field's value as a bare imperial number, and that number's unit."""
    if isinstance(number, str):
        return number, ""
    if any(word in name for word in LENGTHS):
        return number / INCH, "in"
    if name.endswith(("_fu", "_fy")):
        return number * INCH**2 / KIP / 1000, "ksi"
    if name.startswith("moment"):
        return number * 1000 / KIP / INCH, "kip·in"
    name = name.removeprefix("service_")
    return {
        "shear": (number / KIP, "kip"),
        "tension": (number / KIP, "kip"),
        "temperature": (number * 1.8 + 32, "°F"),
    }.get(name, (number, ""))


def test_the_random_joints_reach_every_verdict_and_check():
    results = [run(any_joint(random.Random(seed))) for seed in range(300)]
    verdicts = Counter(result["status"] for result in results)
    assert min(verdicts[status] for status in RANK) >= 10
    assert len({name for result in results for name in result["checks"]}) == 14


@seeded(200)
@given(joints)
def test_units_never_change_a_result(joint):
    pairs = {name: imperial(name, number) for name, number in joint.items()}
    bare = {name: number for name, (number, _) in pairs.items()} | {"units": "imperial"}
    typed = {name: f"{number} {unit}" if unit else number for name, (number, unit) in pairs.items()}
    metric = run(joint)
    for other in (run(bare), run(typed)):
        assert other["status"] == metric["status"]
        assert len(other["warnings"]) == len(metric["warnings"])
        assert {name: gauge(check) for name, check in other["checks"].items()} == close(
            {name: gauge(check) for name, check in metric["checks"].items()}
        )


@seeded(300)
@given(joints, st.floats(1, 5), st.sampled_from([("shear", "moment"), ("tension",)]))
def test_more_load_never_lowers_utilization(joint, factor, loads):
    more = {name: joint[name] * factor for name in loads if name in joint}
    assert_no_better(run(joint | more), run(joint))


@seeded(300)
@given(plain_joints, randoms)
def test_adding_a_check_never_improves_the_verdict(joint, rng):
    d = diameter(joint["bolt"])
    new_plate = whole_plate if joint["code"] in national.CODES else plate
    sections = [
        {"temperature_factor": rng.uniform(0.1, 1)},
        {"engagement": d * rng.uniform(0.5, 2)},
        new_plate(rng, d),
        new_plate(rng, d, "plate2"),
    ]
    # Under EN 1993-1-8 3.7 a weaker plate can make a stronger group, and heat weakens plates most.
    if joint["code"] != "en1993" or "plate_fu" not in joint:
        sections.append({"temperature": rng.uniform(-60, 300)})
    if joint["code"] == "en1993":
        # In a cooler fire the code itself gives more, as γM,fi is less than γM2. Slip, prying and the
        # plates' sections are dropped.
        if not joint.keys() & {"joint_type", "flange_fu", "plate_held", "plate2_held"}:
            sections.append({"temperature": rng.uniform(470, 1000), "exposure": "fire"})
        if joint["grade"] in ("8.8", "10.9"):
            sections.append(SLIP)
    elif joint["code"] in national.CODES:
        sections.append(national_slip(rng, joint))
    elif not joint["code"].startswith("aisc"):
        sections.append({"preload": rng.uniform(1, 100)})
    elif joint["grade"] in ("A325", "A490"):
        sections.append(SLIP)
    before = run(joint)
    for section in sections:
        if not section.keys() & joint.keys():
            assert_no_better(run(joint | section), before)


@seeded(300)
@given(joints, st.sampled_from([1, 1, 10]))
def test_no_missing_capacity_or_failed_check_reads_as_a_pass(joint, overload):
    result = run(joint, tension=joint["tension"] * overload)
    for check in result["checks"].values():
        assert check["capacity"] is None or check["capacity"] >= 0
        if check["demand"] and not check["capacity"]:
            assert check["utilization"] is None
        if gauge(check) > 1:
            assert check["status"] == result["status"] == "fail"
