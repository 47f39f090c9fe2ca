"""Slip-resistant joints."""

import pytest

from rules.helpers import AISC, EN, SLIP, capacity, close, errors, run
from rules.oracle.tables import AISC_SIZES, AISC_SLIP, EN_SLIP

NOMINAL = 0.3 * 1.13 * 28
CLAMP = 0.7 * 800 * 245 / 1000
SERVICE = EN | SLIP | {"joint_type": "slip-service", "service_shear": 7}


@pytest.mark.parametrize(("bolt", "row"), AISC_SIZES.items())
def test_aisc_pretensions(bolt, row):
    joint = AISC | SLIP | {"bolt": bolt, "units": "metric" if bolt[0] == "M" else "imperial"}
    assert capacity("slip", joint) == close(0.3 * 1.13 * row[0])
    assert capacity("slip", joint, grade="A490") == close(0.3 * 1.13 * row[1])


def test_aisc_pretension_between_the_columns():
    found = capacity("slip", AISC | SLIP, bolt="9/16")
    assert found == close(0.3 * 1.13 * 0.7 * 120 * 0.182)


@pytest.mark.parametrize("hole", AISC_SLIP)
def test_hole_factors(hole):
    phi, omega = AISC_SLIP[hole]
    changes = SLIP | {"hole": hole, "planes": 2, "bolts": 3}
    assert capacity("slip", AISC | changes) == close(6 * phi * NOMINAL)
    assert capacity("slip", AISC | changes, code="aisc-asd") == close(6 * NOMINAL / omega)
    assert capacity("slip", EN | changes) == close(6 * EN_SLIP[hole] * 0.3 * CLAMP / 1.25)


@pytest.mark.parametrize(("count", "hf"), [(1, 1), (2, 0.85)])
def test_aisc_fillers(count, hf):
    assert capacity("slip", AISC | SLIP, filler=0.5, filler_count=count) == close(hf * NOMINAL)


def test_tension_relieves_the_clamp():
    joint = AISC | SLIP | {"bolts": 2, "tension": 20}
    assert capacity("slip", joint) == close(2 * NOMINAL * (1 - 20 / (1.13 * 28 * 2)))
    asd = 2 * NOMINAL * (1 - 30 / (1.13 * 28 * 2)) / 1.5
    assert capacity("slip", joint, code="aisc-asd") == close(asd)
    en = 2 * 0.3 * (CLAMP - 0.8 * 50) / 1.25
    assert capacity("slip", EN | SLIP, bolts=2, tension=100) == close(en)


def test_category_b_takes_the_service_loads():
    checks = run(SERVICE, tension=60, service_tension=40)["checks"]
    assert checks["slip"]["capacity"] == close(0.3 * (CLAMP - 0.8 * 40) / 1.1)
    assert (checks["slip"]["demand"], checks["shear"]["demand"]) == close((7, 10))


def test_category_b_needs_the_service_value_of_each_load():
    assert set(errors(SERVICE, service_shear=None, tension=5)) == {
        "service_shear",
        "service_tension",
    }


@pytest.mark.parametrize(
    ("joint", "grade"), [(AISC, "A307"), (AISC, "SAE8"), (EN, "4.6"), (EN, "12.9")]
)
def test_only_high_strength_grades_are_pretensioned(joint, grade):
    assert errors(joint | SLIP, grade=grade).keys() & {"grade", "joint_type"}


@pytest.mark.parametrize("joint", [AISC | {"pitch": 3}, EN | {"pitch": 75}])
def test_slip_and_interaction_use_the_groups_coefficient(joint):
    single = run(joint | SLIP, pitch=None, tension=1)["checks"]
    group = run(joint | SLIP, rows=3, eccentricity=joint["pitch"], tension=3)
    c = group["values"]["coefficient"]
    assert c < 2
    assert group["checks"]["slip"]["capacity"] == close(c * single["slip"]["capacity"])
    v, t = single["shear"]["utilization"] / c, single["tension"]["utilization"]
    expected = v + t / 1.4 if joint["code"] == "en1993" else (v + t) / 1.3
    assert group["checks"]["interaction"]["utilization"] == close(expected)
