"""Stiffness, tightening and friction grip, worked out apart from the code. The bolt is an M12 8.8."""

import math

import pytest

from rules.helpers import EN, MACHINE, capacity, close, errors, mentions, run, value, warns

AS, AB, TAN = 84.3, 36 * math.pi, math.tan(math.pi / 6)
PROOF = 580 * AS / 1000
BOLT = MACHINE | {"shear": 0}
THROUGH = BOLT | {"layers": "10 steel; 30 aluminium", "bolt_length": 55, "preload": 75}
D2 = 12 - 0.649519 * 1.75


def cones(layers):
    """In kN/mm, by adding up thin slices of the two cones in place of the closed form."""
    grip, top, give = sum(t for t, _ in layers), 0, 0
    for thickness, gpa in layers:
        for i in range(9000):
            z = top + thickness * (i + 0.5) / 9000
            across = 18 + 2 * TAN * min(z, grip - z)
            give += thickness / 9000 / (gpa * math.pi / 4 * (across**2 - 144))
        top += thickness
    return 1 / give


def bolt(shank, grip, gpa=207):
    return gpa / (shank / AB + (grip - shank) / AS)


KB, KM = bolt(25, 40), cones([(10, 207), (30, 71)])
C, BOTH = KB / (KB + KM), KB * KM / (KB + KM)


def psi(mu):
    return math.sqrt(1 + 3 * (1.5 * D2 / 10.35816 * (1.75 / math.pi / D2 + 1.155 * mu)) ** 2)


@pytest.mark.parametrize(
    ("changes", "k_bolt", "layers"),
    [
        ({}, KB, [(10, 207), (30, 71)]),
        ({"layers": "20 brass; 20 stainless"}, KB, [(20, 100), (20, 193)]),
        ({"thread_length": "full"}, bolt(0, 40), [(10, 207), (30, 71)]),
        ({"thread_length": 20}, bolt(35, 40), [(10, 207), (30, 71)]),
        ({"head": "socket"}, bolt(19, 40), [(10, 207), (30, 71)]),
        ({"grade": "A2-70"}, bolt(25, 40, 193), [(10, 207), (30, 71)]),
        ({"layers": "115 steel", "bolt_length": 130}, bolt(94, 115), [(115, 207)]),
        ({"layers": "200 steel", "bolt_length": 220}, bolt(171, 200), [(200, 207)]),
        ({"engagement": 15, "tapped_material": "soft"}, bolt(25, 46), [(10, 207), (36, 71)]),
        (
            {"engagement": 8, "tapped_modulus": "45 GPa"},
            bolt(25, 44),
            [(10, 207), (30, 71), (4, 45)],
        ),
    ],
)
def test_stiffness(changes, k_bolt, layers):
    values, k_layers = run(THROUGH, **changes)["values"], cones(layers)
    assert [
        values[key] for key in ("bolt_stiffness", "joint_stiffness", "joint_constant")
    ] == close([k_bolt, k_layers, k_bolt / (k_bolt + k_layers)])


@pytest.mark.parametrize(("length", "thread"), [(6, 1.25), (6.5, 1.5)])
def test_an_inch_bolt_s_thread_and_its_stiffness_in_kip_per_inch(length, thread):
    joint = BOLT | {"units": "imperial", "bolt": "1/2", "grade": "SAE5", "layers": "5.5 steel"}
    shank, ksi = length - thread, 207e3 / 6.894757
    expected = ksi / (shank / (math.pi / 16) + (5.5 - shank) / 0.142)
    assert value("bolt_stiffness", joint, bolt_length=length) == close(expected)


def test_the_constant_reaches_tension_and_separation_unless_it_is_overridden():
    assert capacity("tension", THROUGH) == close(0.25 * PROOF / C / 2)
    assert capacity("separation", THROUGH) == close(0.75 * PROOF / (1 - C) / 2)
    assert value("joint_constant", THROUGH, joint_constant=0.1) == 0.1
    assert value("joint_constant", THROUGH, joint_constant=1) == close(C)


def test_cones_that_meet_warn():
    assert warns("cones", THROUGH, rows=2, pitch=40)  # 18 + 0.577 × 40 = 41.08
    assert not warns("cones", THROUGH, rows=2, pitch=42)


@pytest.mark.parametrize(
    ("changes", "face"),
    [({}, 0.14 * 30.13), ({"head": "socket"}, 0.14 * 30.73), ({"head_friction": 0.1}, 0.1 * 30.13)],
)
def test_preload_from_a_torque(changes, face):
    arm = 0.16 * 1.75 + 0.58 * D2 * 0.14 + face / 4
    assert value("preload", BOLT, torque=80, thread_friction=0.14, **changes) == close(80 / arm)


def test_a_size_with_no_listed_head():
    joint = BOLT | {"units": "imperial", "bolt": "1/2", "grade": "SAE5", "thread_friction": 0.1}
    arm = 0.16 / 13 + 0.058 * (0.5 - 0.649519 / 13) + 0.1 * 1.25 / 4
    assert value("preload", joint, torque=50) == close(0.6 / arm)


@pytest.mark.parametrize(
    "torque", [48, "48 Nm", "0.048 kN·m", "35.402983 lbf·ft", "424.8358 in-lb"]
)
def test_a_torque_over_the_nut_factor(torque):
    assert value("preload", BOLT, torque=torque, nut_factor=0.16) == close(48 / 0.16 / 12)


@pytest.mark.parametrize("share", [0.999, 1.001])
@pytest.mark.parametrize("mu", [None, 0.1])
def test_a_torque_that_yields_the_bolt_fails_with_no_load(share, mu):
    arm = 0.28 + 0.58 * D2 * mu + mu * 30.13 / 4 if mu else 2.4
    torque = share * 0.64 * AS / (psi(mu) if mu else 1) * arm
    result = run(BOLT, torque=torque, thread_friction=mu, tension_basis="yield")
    assert result["checks"]["tightening"]["utilization"] == close(share)
    assert result["status"] == ("fail" if share > 1 else "unloaded")
    assert mentions(result["checks"]["tightening"]["findings"], "yields") == (share > 1)


def test_tightening_never_moves_the_gauge_while_it_passes():
    result = run(MACHINE, yield_use=100, thread_friction=0.2)
    assert (result["status"], result["governing"]) == ("safe", "shear")
    assert "tightening" not in run(MACHINE, preload=75)["checks"]


@pytest.mark.parametrize("embedding", ["11 µm", "11 μm", "11um", 0.011])
def test_scatter_and_embedding_lower_only_the_least_preload(embedding):
    joint = THROUGH | {"tightening_factor": 1.6, "embedding": embedding}
    least = 0.75 * PROOF / 1.6 - 0.011 * BOTH
    assert value("least_preload", joint) == close(least)
    assert capacity("separation", joint) == close(least / (1 - C) / 2)
    assert capacity("tension", joint) == capacity("tension", THROUGH)


def test_a_preload_that_is_all_lost_fails_under_tension():
    assert value("least_preload", THROUGH, embedding=0.1) == close(0.75 * PROOF - 0.1 * BOTH)
    result = run(THROUGH, embedding=0.3, tension=0.1)
    assert (result["values"]["least_preload"], result["status"]) == (0, "fail")


def test_heat_adds_to_the_greatest_preload_and_cold_comes_off_the_least():
    per_degree = 30 * (23.4 - 12) * 1e-6 * BOTH
    hot, cold = (run(THROUGH, temperature=t, temperature_factor=1) for t in (80, -40))
    greatest = 0.75 * PROOF + 60 * per_degree
    assert [hot["values"][key] for key in ("preload", "least_preload")] == close([0.75 * PROOF] * 2)
    assert hot["checks"]["tension"]["capacity"] == close((PROOF - greatest) / C / 2)
    assert hot["checks"]["tightening"]["utilization"] == close(greatest / AS / 0.64)
    assert cold["values"]["least_preload"] == close(0.75 * PROOF - 60 * per_degree)
    assert cold["checks"]["tension"]["capacity"] == capacity("tension", THROUGH)
    assert "tightening" not in run(THROUGH, layers="40 71 GPa", temperature=80)["checks"]


def test_a_gain_from_heat_is_set_against_the_hot_yield_strength():
    assert capacity("tightening", THROUGH, temperature=100) == close(590)


GRIP = {"joint_type": "slip-critical", "slip_coefficient": 0.15, "tightening_factor": 1.8}


@pytest.mark.parametrize(
    ("joint", "constant"),
    [(BOLT | {"preload": 75}, 0), (THROUGH, C), (THROUGH | {"joint_constant": 0.2}, 0.2)],
)
def test_friction_grip(joint, constant):
    clamp = 0.75 * PROOF / 1.8 - (1 - constant) * 12 / 4
    loads = {"shear": 5, "tension": 12, "bolts": 4, "planes": 2}
    assert capacity("slip", joint | GRIP | loads) == close(4 * 0.15 * 2 * clamp / 2)
    assert run(joint | GRIP | loads, tension=200)["checks"]["slip"]["utilization"] is None


def test_a_flange_coupling():
    joint = BOLT | GRIP | {"preload": 75, "bolts": 6, "circle_diameter": 120, "moment": 0.5}
    each = 0.15 * 0.75 * PROOF / 1.8 / 2
    assert capacity("slip", joint) == close(6 * 0.06 * each)
    assert capacity("slip", joint, moment_x=0.3) == close(6 * 0.06 * each)


@pytest.mark.parametrize(
    "layers",
    [
        "10 mm Steel\n3 cm aluminum;",
        "10, S355; 30, 6061 T6",
        "4 4140; 6 207 GPa; 30 71000MPa",
        "10,0 30.022812 Mpsi; 1.18110236 in 7075-T6",
        ["10 steel", [30, "aluminium"]],
    ],
)
def test_ways_to_write_layers(layers):
    assert value("joint_constant", THROUGH, layers=layers) == close(C)


def test_the_length_in_a_size_serves_the_layers():
    result = run(THROUGH, bolt="M12x55", bolt_length=None)
    assert (result["values"]["joint_constant"], result["warnings"]) == (close(C), [])
    assert errors(THROUGH, bolt="M12x60").keys() == {"bolt", "bolt_length"}
    assert warns("plays no part", BOLT, bolt="M12x60")


@pytest.mark.parametrize(
    ("joint", "field", "words"),
    [
        (THROUGH | {"bolt_length": None}, "bolt_length", "layers need"),
        (THROUGH | {"bolt_length": 40}, "bolt_length", "too short"),
        (THROUGH | {"engagement": 16}, "bolt_length", "at least 56 mm"),
        (THROUGH | {"bolt_length": 75}, "bolt_length", "shank"),
        (THROUGH | {"thread_length": 10}, "thread_length", "shank"),
        (THROUGH | {"layers": "10 steel; 30 cheese"}, "layers", "Layer 2"),
        (THROUGH | {"layers": "25 96"}, "layers", "not understood"),
        (THROUGH | {"layers": "-3 steel"}, "layers", "negative"),
        (THROUGH | {"layers": "10 20 steel"}, "layers", "more than one"),
        (THROUGH | {"layers": "1 steel;" * 13}, "layers", "over 12"),
        (THROUGH | {"embedding": 11}, "embedding", "out of range"),
        (THROUGH | {"torque": 80}, "torque", "Keep only one"),
        (BOLT | {"bolt_length": 55}, "layers", "Bolt length"),
        (BOLT | {"preload": 75, "embedding": 0.01}, "layers", "Embedding"),
        (BOLT | {"yield_use": 90}, "thread_friction", "needs this"),
        (BOLT | {"torque": 80, "head_friction": 0.1}, "thread_friction", "needs this"),
        (BOLT | {"tightening_factor": 1.6}, "preload", "needs a preload"),
        (BOLT | GRIP, "preload", "needs a preload"),
        (THROUGH | GRIP | {"tightening_factor": None}, "tightening_factor", "least preload"),
        (BOLT | {"grade": None, "fu": 800, "proof": 600, "torque": 80}, "fy", "Give Fy"),
        (EN | {"torque": 80}, "torque", "no rule"),
    ],
)
def test_errors(joint, field, words):
    assert words in errors(joint)[field]


def test_a_bolt_that_ends_within_its_nut_fails():
    assert run(THROUGH, bolt_length=49.5)["governing"] == "engagement"
    assert run(THROUGH, bolt_length=49.6)["status"] == "unloaded"
