"""What must hold of the plates' sections, out-of-plane moments and prying."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from boltshear import engine
from properties.strategies import any_joint, plain_joint, randoms, scatter, seeded
from properties.test_verdicts import gauge
from rules.helpers import EN, mentions, run
from rules.oracle import national

OF_PLATES = ("gross_section", "net_section", "block_shear", "prying", "punching")
whole_grids = randoms.map(lambda rng: plain_joint(rng, whole=1))
whole_joints = randoms.map(lambda rng: any_joint(rng, whole=1))


def gauges(joint):
    return {name: gauge(check) for name, check in run(joint)["checks"].items()}


def resultant(bolts):
    """T in kN, and Mx and My in kN·m, about the centroid."""
    return [
        sum(bolt["tension"] for bolt in bolts),
        sum(bolt["tension"] * bolt["y"] for bolt in bolts) / 1000,
        sum(bolt["tension"] * -bolt["x"] for bolt in bolts) / 1000,
    ]


@seeded(100)
@given(randoms)
def test_while_every_bolt_pulls_the_bolts_alone_balance_the_load(rng):
    load = {"tension": 5000, "moment_x": rng.uniform(-2, 2), "moment_y": rng.uniform(-2, 2)}
    bolts = run(EN | load, coordinates=scatter(rng, rng.randint(4, 9), 60))["bolts"]
    assert min(bolt["tension"] for bolt in bolts) > 0
    assert resultant(bolts) == pytest.approx(list(load.values()), abs=1e-6)


@seeded(150)
@given(randoms)
def test_the_bolts_and_a_push_at_the_pivot_balance_the_load(rng):
    tension, moment, past = rng.uniform(0, 200), rng.uniform(-40, 40), rng.uniform(0, 80)
    joint = EN | {
        "tension": tension,
        "moment_x": moment,
        "bending": "pivot",
        "pivot_distance": past,
    }
    half = scatter(rng, rng.randint(2, 5), 60)  # mirrored, so that the pattern is not skew
    result = run(joint, coordinates=[[way * (x + 40), y] for x, y in half for way in (1, -1)])
    heights = [bolt["y"] for bolt in result["bolts"]]
    pivot = min(heights) - past if moment > 0 else max(heights) + past
    pull, turn, _ = resultant(result["bolts"])
    contact = pull - tension
    assert contact > -1e-6
    if not mentions(result["warnings"], "lifts"):
        assert turn - contact * pivot / 1000 == pytest.approx(moment)


@seeded(60)
@given(st.integers(2, 7), st.integers(1, 3), st.floats(0, 200), st.floats(1, 40))
def test_the_plastic_method_balances_on_the_centroid_of_the_pressed_bolts(
    rows, columns, tension, moment
):
    joint = EN | {"code": "aisc-lrfd", "rows": rows, "pitch": 80, "bending": "plastic"}
    joint |= {"columns": columns, "gauge": 80 if columns > 1 else None}
    bolts = run(joint, tension=tension, moment_x=moment)["bolts"]
    pressed = [bolt["y"] for bolt in bolts if bolt["y"] < 0]
    pull, turn, _ = resultant(bolts)
    assert turn - (pull - tension) * sum(pressed) / len(pressed) / 1000 == pytest.approx(moment)


@seeded(150)
@given(whole_grids, st.booleans())
def test_mirroring_changes_nothing(joint, left_for_right):
    if left_for_right:
        angle, signed = -joint["angle"], ("eccentricity", "moment_y")
    else:
        angle, signed = 180 - joint["angle"], ("eccentricity_y", "moment_x")
    mirrored = joint | {"angle": angle} | {name: -joint[name] for name in signed if name in joint}
    assert gauges(mirrored) == pytest.approx(gauges(joint), rel=1e-6)


@seeded(200)
@given(whole_joints, st.floats(1, 2))
def test_a_thicker_plate_or_flange_is_never_weaker(joint, factor):
    """At the same strengths. A307 is left out, as its longer grip takes shear from the bolts."""
    joint = joint | {"grade": "A325"} if joint["grade"] == "A307" else joint
    before = gauges(joint)
    for name in filter(lambda name: name.endswith("thickness"), joint):
        after = gauges(joint | {name: joint[name] * factor})
        for check in before.keys() & OF_PLATES:
            assert after[check] <= before[check] * (1 + 1e-9)


@seeded(150)
@given(whole_joints)
def test_holding_a_plate_or_giving_a_flange_never_helps_another_check(joint):
    parts = ["flange_", "stem_", "tip_", "washer_"]
    if joint["code"] not in national.CODES:  # which take no plate that is not held
        parts.append("_held")
    bare = {name: value for name, value in joint.items() if not any(p in name for p in parts)}
    whole = gauges(joint)
    # A plate that is not held takes the kinder way for its sections together, not for each.
    sections = ("gross_section", "net_section", "block_shear", "plate_bending")
    worst = max(whole.get(check, 0) for check in sections)
    for check, use in gauges(bare).items():
        assert (worst if check in sections else whole[check]) >= use * (1 - 1e-9)


@seeded(100)
@given(whole_joints)
def test_a_plates_working_ends_on_the_capacity_that_is_checked(joint):
    for key, found in engine.check(joint).checks.items():
        if key in OF_PLATES[:3]:
            (shown,) = (step.value for step in found.steps if step.formula.symbol in ("R", "R_M"))
            assert shown == found.capacity
