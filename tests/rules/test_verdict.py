"""Thresholds, rounding, and checks with no capacity."""

import pytest

from boltshear.working.units import percent
from rules.helpers import AISC, EN, MACHINE, SLIP, close, mentions, run

M20 = 94.08  # 0.6 × 800 × 245 / 1.25


@pytest.mark.parametrize(
    ("share", "status"),
    [(0.7999, "safe"), (0.8, "near-limit"), (1, "near-limit"), (1.000001, "fail")],
)
def test_thresholds(share, status):
    assert run(EN, shear=share * M20)["status"] == status


@pytest.mark.parametrize(
    ("share", "text"),
    [
        (0, "0.0%"),
        (0.8504, "85.0%"),
        (0.8506, "85.1%"),
        (0.8, "80.0%"),
        (1, "100.0%"),
        (0.79996, "79.9%"),
        (1.0004, "100.1%"),
    ],
)
def test_rounding_never_contradicts_the_verdict(share, text):
    assert percent(share) == text


def test_no_load_gives_capacities_and_no_verdict():
    result = run(EN, shear=None)
    assert result["status"] == "unloaded"
    assert set(result["checks"]) == {"shear", "tension"}
    assert result["checks"]["shear"]["capacity"] == close(M20)


@pytest.mark.parametrize(
    ("check", "joint"),
    [
        ("shear", EN | {"temperature": 1000, "exposure": "fire"}),
        ("shear", AISC | {"grade": "A307", "grip": 12}),
        ("slip", AISC | SLIP | {"tension": 40}),
        ("slip", EN | SLIP | {"tension": 200}),
        ("tension", MACHINE | {"tension": 1, "preload": 100}),
        ("tension", MACHINE | {"tension": 1, "preload": 90, "temperature": 300}),
        ("separation", MACHINE | {"tension": 1, "joint_constant": 0.3}),
    ],
)
def test_a_loaded_check_with_no_capacity_fails(check, joint):
    result = run(joint)
    assert (result["status"], result["utilization"]) == ("fail", None)
    assert (result["checks"][check]["capacity"], result["checks"][check]["utilization"]) == (
        0,
        None,
    )


@pytest.mark.parametrize(
    "word", ["plate", "net section", "block shear", "prying", "fatigue", "bending"]
)
def test_what_is_not_checked_is_said(word):
    assert mentions(run(EN, tension=1)["not_checked"], word)


@pytest.mark.parametrize("kind", ["lap", "shear-tab", "face-bracket", "hanger", "tapped"])
def test_the_kind_of_joint_changes_no_number(kind):
    plain, named = run(EN, tension=5), run(EN, tension=5, connection=kind)
    assert named | {key: plain[key] for key in ("input", "not_checked")} == plain
