"""Allowable stress, preload and thread engagement. The bolt is an M12 8.8."""

import math

import pytest

from rules.helpers import CODES, EN, MACHINE, capacity, close, run, value, warns

AS = 84.3 / 1000  # so that MPa give kN
PROOF = 580 * AS


@pytest.mark.parametrize(
    ("code", "typed", "sf"),
    [("iso898", None, 1.5), ("asme", None, 3), ("custom", 4, 4), ("asme", 5, 5)],
)
def test_capacities(code, typed, sf):
    joint = MACHINE | {"code": code, "safety_factor": typed, "planes": 2, "bolts": 3}
    assert capacity("shear", joint) == close(6 * 0.577 * 800 * AS / sf)
    assert capacity("shear", joint, shear_basis="yield") == close(6 * 0.577 * 640 * AS / sf)
    assert capacity("shear", joint, threads="excluded") == close(
        6 * 0.577 * 0.8 * math.pi * 36 / sf
    )
    assert capacity("tension", joint) == close(3 * PROOF / sf)
    assert capacity("tension", joint, tension_basis="yield") == close(3 * 640 * AS / sf)
    assert value("shear_stress", joint) == close(1 / (6 * AS))
    assert value("allowable_shear_stress", joint) == close(0.577 * 800 / sf)


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_a_bolt_that_yields_without_breaking_warns(share):
    assert warns("yield", MACHINE, safety_factor=1, shear=share * 0.577 * 640 * AS) == (share > 1)


def test_interaction():
    result = run(MACHINE, shear=0.6 * 0.577 * 800 * AS / 2, tension=0.7 * PROOF / 2)
    assert result["utilization"] == close(math.hypot(0.6, 0.7))
    assert close(0.6**2 + 0.7**2) in [s["value"] for s in result["checks"]["interaction"]["steps"]]


@pytest.mark.parametrize(
    ("changes", "pull"),
    [
        ({"preload": 75}, 0.25 * PROOF),
        ({"preload": 100}, 0),
        ({"preload": 75, "tension_basis": "yield"}, 640 * AS - 0.75 * PROOF),
        ({"preload": 90, "joint_constant": 0.25}, 0.1 * PROOF / 0.25),
        ({"preload": 50, "joint_constant": 0.25}, PROOF),
    ],
)
def test_tension_when_preloaded(changes, pull):
    assert capacity("tension", MACHINE, bolts=2, **changes) == close(2 * pull / 2)


def test_separation_needs_a_joint_constant_below_1():
    joint = MACHINE | {"preload": 75, "tension": 5, "bolts": 2}
    assert "separation" not in run(joint)["checks"]
    assert capacity("separation", joint, joint_constant=0.3) == close(2 * 0.75 * PROOF / (0.7 * 2))


def test_preload_values_are_per_bolt():
    values = run(MACHINE, preload=75, bolts=4, nut_factor=0.15)["values"]
    assert values["proof_load"] == close(PROOF)
    assert values["preload"] == close(0.75 * PROOF)
    assert values["remaining_tension"] == close(0.25 * PROOF)
    assert values["torque"] == close(0.15 * 0.75 * PROOF * 12)


def test_imperial_torque_is_in_pound_feet():
    torque = value("torque", MACHINE, units="imperial", bolt="5/8", grade="SAE5", preload=90)
    assert torque == close(0.2 * 0.9 * 85_000 * 0.226 * 0.625 / 12)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("material", "least"), [("steel", 20), ("soft", 30)])
def test_engagement_can_fail_but_never_moves_the_gauge(code, material, least):
    joint = EN | {"code": code, "tapped_material": material}
    assert run(joint, engagement=least)["utilization"] == run(EN, code=code)["utilization"]
    short = run(joint, engagement=least - 0.1)
    assert (short["status"], short["governing"]) == ("fail", "engagement")
