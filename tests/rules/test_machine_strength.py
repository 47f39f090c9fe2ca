"""Fatigue and stripping, worked out apart from the code. The bolt is an M12 8.8."""

import math

import pytest

from boltshear.catalog.thread_limits import thread_limits
from boltshear.inputs.designations import read_bolt
from boltshear.working.units import METRIC
from rules.helpers import EN, MACHINE, close, errors, run, value, warns

AS = 84.3 / 1000  # so that MPa give kN
PRELOAD = 0.75 * 580 * AS
CYCLED = MACHINE | {"shear": 0, "preload": 75, "joint_constant": 0.25, "fatigue": "goodman"}
TAPPED = MACHINE | {"shear": 0, "engagement": 12, "tapped_material": "6061-T6", "tension": 5}
FLANGE = {
    "bolts": 2, "flange_thickness": 6, "flange_steel": "S275", "stem_distance": 30,
    "tip_distance": 25, "flange_end_distance": 40,
}  # fmt: skip


def factor(low, high, constant, preload, power=1):
    """By bisection along the load line, to Goodman's line or Gerber's parabola."""
    amplitude, rise = (constant * (high + sign * low) / 2 / AS for sign in (-1, 1))
    under, over = 0, 1000
    for _ in range(60):
        n = (under + over) / 2
        inside = n * amplitude / 129 + ((preload / AS + n * rise) / 800) ** power < 1
        under, over = (n, over) if inside else (under, n)
    return n


@pytest.mark.parametrize(("method", "power"), [("goodman", 1), ("gerber", 2)])
@pytest.mark.parametrize(
    ("changes", "terms"),
    [
        ({"tension": 40, "tension_min": 16, "bolts": 4}, (4, 10, 0.25, PRELOAD)),
        ({"tension": 10, "joint_constant": None}, (0, 10, 1, PRELOAD)),
        ({"tension": 10, "preload": None}, (0, 10, 1, 0)),
        ({"tension": 24, "tightening_factor": 2}, (0, 24, 0.25, PRELOAD)),
        ({"tension": 25, "tightening_factor": 2}, (0, 25, 1, PRELOAD)),  # it opens at 24.45
        ({"tension": 4, "moment_x": 0.5}, (-5, 7, 0.25, PRELOAD)),
        ({"tension": 4, "tension_min": 4, "moment_x": 0.5}, (-3, 7, 0.25, PRELOAD)),
        ({"tension": 4, "moment_x": 0.5, "moment_reverses": False}, (0, 7, 0.25, PRELOAD)),
        ({"tension": 4, "moment_x": 0.5, "preload": None}, (0, 7, 1, 0)),
    ],
)
def test_the_factor_in_fatigue(method, power, changes, terms):
    pair = {"rows": 2, "pitch": 100} if "moment_x" in changes else {}
    result, expected = run(CYCLED | pair, fatigue=method, **changes), factor(*terms, power)
    assert result["values"]["fatigue_factor"] == close(expected)
    assert result["checks"]["fatigue"]["utilization"] == close(2 / expected)


def test_the_vdi_amplitude_ignores_the_mean():
    expected = 0.85 * 57.5 / (0.25 * 3 / AS)
    assert value("fatigue_factor", CYCLED, fatigue="vdi", tension=10, tension_min=4) == close(
        expected
    )


@pytest.mark.parametrize(
    ("changes", "mpa"),
    [
        ({"grade": "9.8"}, 140),
        ({"grade": "10.9"}, 162),
        ({"grade": "12.9"}, 190),
        ({"grade": "SAE5", "bolt": "1"}, 18.6 * 6.894757),
        ({"grade": "SAE5", "bolt": "1-1/8"}, 16.3 * 6.894757),
        ({"grade": "SAE8", "bolt": "1/2"}, 23.2 * 6.894757),
        ({"grade": "A2-70", "endurance": 90}, 90),
    ],
)
def test_endurance_strengths(changes, mpa):
    steps = run(CYCLED, tension=5, **changes)["checks"]["fatigue"]["steps"]
    assert [step["value"] for step in steps if step["symbol"] == "Se"] == close([mpa])


def test_a_steady_load_leaves_fatigue_idle():
    result = run(CYCLED, tension=5, tension_min=5)
    assert (result["checks"]["fatigue"]["utilization"], result["governing"]) == (0, "tension")
    assert "fatigue_factor" not in result["values"]


def test_what_is_left_of_fatigue_is_listed():
    assert "Fatigue" in run(CYCLED, tension=5, fatigue=None)["not_checked"]
    assert {"Fatigue", "Fatigue in shear"}.isdisjoint(run(CYCLED, tension=5)["not_checked"])
    assert "Fatigue in shear and bolt bending" in run(CYCLED, tension=5, shear=1)["not_checked"]


@pytest.mark.parametrize(
    ("bolt", "unit", "tabulated"),
    [
        ("M4", 1, (3.838, 3.433, 3.422, 3.663)),  # ISO 965-2
        ("M12", 1, (11.701, 10.679, 10.441, 11.063)),
        ("#10-24", 25.4, (0.1818, 0.1586, 0.156, 0.1672)),  # ASME B1.1
        ("1/2", 25.4, (0.4876, 0.4435, 0.434, 0.4565)),
    ],
)
def test_thread_limits_are_near_the_tables(bolt, unit, tabulated):
    size, pitch = read_bolt(bolt, METRIC)
    limits = thread_limits(size, pitch or size.coarse)[1:]
    assert limits == pytest.approx([unit * limit for limit in tabulated], abs=0.015)


NUT, BOLT = 313.41, 227.72  # mm², Bickford's tables for 12 mm of M12


@pytest.mark.parametrize(
    ("changes", "demand", "strength"),
    [
        ({}, 5, 290 * NUT),
        ({"tapped_material": "4140"}, 5, 800 * BOLT),
        ({"tapped_material": None, "tapped_fu": 100}, 5, 100 * NUT),
        ({"preload": 75}, PRELOAD + 5, 290 * NUT),
        ({"preload": 75, "joint_constant": 0.2, "bolts": 2}, PRELOAD + 0.5, 290 * NUT),
        ({"preload": 10, "joint_constant": 0.2, "tension": 20}, 20, 290 * NUT),
        ({"rows": 2, "pitch": 100, "moment_x": 1}, 12.5, 290 * NUT),
        ({"temperature": 200, "tapped_fu": 600}, 5, 800 * 540 / 640 * BOLT),
        ({"temperature_factor": 0.5}, 5, 145 * NUT),
    ],
)
def test_stripping(changes, demand, strength):
    check = run(TAPPED, **changes)["checks"]["stripping"]
    assert check["demand"] == close(demand)
    assert check["capacity"] == pytest.approx(0.5 * strength / 2000, rel=0.01)


def test_stripping_adds_the_prying_force():
    result = run(TAPPED | FLANGE, tension=12)
    assert result["values"]["prying_force"] > 0
    assert result["checks"]["stripping"]["demand"] == close(6 + result["values"]["prying_force"])


@pytest.mark.parametrize(
    ("changes", "needed"),
    [({}, 12 * 84.3 * 800 / (145 * NUT)), ({"tapped_fu": 1000}, 4 * 84.3 / (math.pi * 10.863))],
)
def test_the_engagement_at_which_the_bolt_breaks_first(changes, needed):
    assert value("engagement_needed", TAPPED, **changes) == pytest.approx(needed, rel=0.01)
    assert warns("strip", TAPPED, engagement=0.98 * needed, **changes)
    assert not warns("strip", TAPPED, engagement=1.02 * needed, **changes)


def test_stripping_replaces_the_rule_of_thumb_only_under_preload():
    assert run(TAPPED)["checks"]["engagement"]["demand"] == 18
    assert "engagement" not in run(TAPPED, preload=50)["checks"]
    assert "stripping" not in run(TAPPED, preload=50, tapped_material="soft")["checks"]
    assert run(TAPPED, preload=75, tension=0)["status"] == "fail"


@pytest.mark.parametrize(
    ("joint", "field", "words"),
    [
        (CYCLED | {"tension": 5, "tension_min": 6}, "tension_min", "above the tension"),
        (CYCLED | {"grade": "4.6"}, "endurance", "None is listed"),
        (CYCLED | {"endurance": 900}, "endurance", "not below Fu"),
        (CYCLED | {"grade": "A2-70", "fatigue": "vdi"}, "fatigue", "8.8 to 12.9"),
        (MACHINE | {"tension": 5, "tension_min": 1}, "fatigue", "needs a fatigue method"),
        (TAPPED | {"temperature": 101}, "tapped_fu", "100 °C"),
        (MACHINE | {"tapped_fu": 300}, "engagement", "needs this"),
        (TAPPED | {"tapped_modulus": "71 GPa"}, "layers", "needs this"),
        (TAPPED | {"bolt": "4 in", "thread_pitch": 0.1}, "thread_pitch", "so fine"),
        (EN | {"engagement": 30, "tapped_material": "brass"}, "tapped_material", "no rule"),
    ],
)
def test_errors(joint, field, words):
    assert words in errors(joint)[field]
