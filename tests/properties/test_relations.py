"""Relations between two joints that hold under every code, wherever features meet."""

import math
import random

import pytest

from boltshear import InputError, engine
from boltshear.model.findings import severity
from properties.braces import any_brace
from properties.machines import machine_joint
from properties.strategies import any_joint, scatter
from rules.oracle import tables

LOADS = ("shear", "tension", "moment", "moment_x", "moment_y", "service_shear", "service_tension")
GRID = ("rows", "columns", "pitch", "gauge")
ADDS_UP = ("aisc-lrfd", "aisc-asd", "iso898", "asme", "custom")


def _more_features(rng, joint):
    d, code = tables.diameter(joint["bolt"]), joint["code"]
    if "plate_fu" in joint:
        yield {"plate_held": "other"}
        yield {"end_distance": d * rng.uniform(1.3, 1.6)}
    if "flange_fu" in joint:
        yield {
            "stem_distance": None,
            "stem_thickness": 0.1 * joint["gauge"],
            "stem_fillet": 0.1 * d,
        }
    if joint.get("joint_type") == "slip-service":
        yield {"service_share": rng.random()}
    if joint.get("rows", 0) * joint.get("columns", 0) > 3 and "flange_fu" not in joint:
        yield dict.fromkeys(GRID) | {"coordinates": scatter(rng, 5, 3.5 * d)}
    yield {
        "en1993": {"cut_threads": True, "gamma_net": 1.1, "gamma_m3": 1.3},
        "is800": {"punched": rng.random() < 0.5},
        "as4100": {"edges": rng.choice(["sheared", "rolled"])},
    }.get(code, {})


def checked(joint):
    try:
        return engine.check({name: value for name, value in joint.items() if value is not None})
    except InputError:
        return None


def drawn(count):
    """Joints with every feature, loaded to about their capacity, each with its result."""
    rng, found = random.Random(20), []
    while len(found) < count:
        joint = machine_joint(rng) if rng.random() < 0.25 else any_joint(rng, whole=0.6)
        joint.pop("tension_min", None)
        for more in _more_features(rng, joint):
            joint |= more if rng.random() < 0.25 else {}
        if (result := checked(joint)) and result.utilization:
            joint = scaled(joint, rng.uniform(0.7, 1.5) / result.utilization)
            found += [(joint, result)] if (result := checked(joint)) else []
    return found


def drawn_braces(count):
    """Members, staggered holes and struts, loaded in the same way."""
    rng, found = random.Random(24), []
    while len(found) < count:
        if (result := checked(joint := any_brace(rng))) and result.utilization:
            joint = scaled(joint, rng.uniform(0.7, 1.5) / result.utilization)
            found.append((joint, checked(joint)))
    return found


def scaled(joint, factor):
    return joint | {name: factor * joint[name] for name in LOADS if name in joint}


@pytest.fixture(scope="module")
def joints():
    return drawn(600) + drawn_braces(150)


def use(result):
    return severity(result.utilization)


def pairs(joints, change):
    """Each joint's result beside those of its changed forms. A refusal is never an unsafe pass."""
    found = [
        (joint | changes, before, after)
        for joint, before in joints
        for changes in change(joint)
        if (after := checked(joint | changes))
    ]
    assert len(found) > 100
    return found


def test_the_joints_reach_every_code_and_check(joints):
    assert len({joint["code"] for joint, _ in joints}) == 9
    assert len({key for _, result in joints for key in result.checks}) >= 18
    assert 0.3 < sum(result.status == "fail" for _, result in joints) / len(joints) < 0.8


def test_more_load_never_helps(joints):
    def heavier(joint):
        yield scaled(joint, 1.2)
        if joint["tension"] and joint.get("bending") != "pivot":  # which the tension can lift off
            yield {"tension": 1.3 * joint["tension"]}

    for joint, before, after in pairs(joints, heavier):
        assert use(after) >= use(before) * (1 - 1e-9), joint


def test_a_stronger_part_never_hurts_but_for_a_stated_rule(joints):
    def stronger(joint):
        for name in joint:
            if "member_area" in joint and name in ("plate2_thickness", "member_outstand_thickness"):
                continue  # with the area as it is, the holes only take more of it
            if name.endswith(("_thickness", "_fu")) and name != "stem_thickness":
                yield {name: 1.2 * joint[name]}

    for joint, before, after in pairs(joints, stronger):
        stated = (
            # A thicker ply lengthens the grip.
            (joint["grade"] == "A307" or joint["code"] == "is800")
            and after.joint.packing.grip > before.joint.packing.grip,
            # EN 1993-1-8 3.7: once a hole is stronger than its bolt, the holes no longer add up.
            joint["code"] == "en1993" and after.governing == "group",
            # Where one plate's holes add up, a stronger hole draws more shear to its bolt.
            after.governing in ("interaction", "prying") and before.status == "fail",
            # The plates must fit within the bolt's length.
            after.governing == "engagement",
        )
        assert any(stated) or use(after) <= use(before) * (1 + 1e-9), joint


def test_a_trace_of_moment_changes_little(joints):
    def nudged(joint):
        if not joint.keys() & {"eccentricity", "moment"} and "slot" not in joint.get("hole", ""):
            yield {"moment": 1e-7 * joint["shear"]}

    for joint, before, after in pairs(joints, nudged):
        for key, check in before.checks.items():
            if check.pass_or_fail or not check.utilization or key not in after.checks:
                continue
            ratio = severity(after.checks[key].utilization) / check.utilization
            # Staggered bolts turn to coordinates, where one column has more steel ahead of it, and a
            # flat plate loses its stagger.
            if "stagger" in joint and key in ("bearing", "group"):
                continue
            assert ratio > 0.99, (key, joint)
            if "stagger" in joint and key in ("net_section", "block_shear"):
                continue
            # The other codes stop adding holes up, or turn to the weaker direction, under any moment.
            if key in ("bearing", "group") and joint["code"] not in ADDS_UP:
                continue
            # v then follows the group's use, and the instantaneous centre's C tends to 0.9815·n.
            if key not in ("interaction", "prying"):
                assert ratio < 1.025, (key, joint)


def test_mirror_images_agree(joints):
    def mirrored(joint):
        signed = ("angle", "eccentricity", "moment", "moment_y")
        changes = {name: -joint[name] for name in signed if name in joint}
        if "coordinates" in joint:
            changes["coordinates"] = [[-x, y] for x, y in joint["coordinates"]]
        if "stagger" not in joint or joint["columns"] % 2:  # otherwise the other column would lead
            yield changes

    for joint, before, after in pairs(joints, mirrored):
        uses = [{k: severity(c.utilization) for k, c in r.checks.items()} for r in (before, after)]
        assert uses[1] == pytest.approx(uses[0], rel=1e-5), joint


def test_no_added_feature_or_omitted_input_hides_a_failure(joints):
    def changed(joint):
        d = tables.diameter(joint["bolt"])
        for prefix, own in (("plate_", ""), ("plate2_", "plate2_")):
            for name in (f"{prefix}held", f"{prefix}fy", f"{own}edge_distance"):
                if name in joint and joint[name] != "none":
                    yield {name: None}
        if joint.get("rows") and joint["rows"] * joint["columns"] > 1:
            yield dict.fromkeys(GRID) | {"bolts": joint["rows"] * joint["columns"]}
        yield {"punched": None, "edges": None}
        if "temperature" not in joint:
            yield {"temperature": 250}
            yield {"temperature": 450, "exposure": "fire"}
        if "flange_fu" not in joint and joint.get("columns") == 2:
            sizes = {"flange_thickness": 2 * d, "tip_distance": 2 * d, "stem_thickness": d / 2}
            yield sizes | {"flange_fy": 300, "flange_fu": 400, "flange_end_distance": "none"}

    failing = [pair for pair in joints if pair[1].status == "fail"]
    passed = [pair for pair in pairs(failing, changed) if pair[2].status != "fail"]
    for joint, before, after in passed:
        said = {*after.warnings, *after.not_checked} - {*before.warnings, *before.not_checked}
        assert said, joint
        if before.governing not in after.checks and before.governing.endswith("section"):
            assert set(after.warnings) - set(before.warnings), joint
    assert len(passed) > 10 and math.isfinite(use(passed[0][2]))
