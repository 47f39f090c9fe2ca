"""Inputs of a machine joint that contradict each other. The bolt is an M12 8.8, and SF is 2."""

import pytest

from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from boltshear.engine import check
from rules.helpers import MACHINE, close, errors, run, utilization, warns

IN_THREAD = 0.577 * 800 * 84.3 / 2000  # kN; the shank carries 26.1
CLAMPED = MACHINE | {"layers": "20 steel; 20 steel", "bolt_length": 55, "shear": 22}
ON_SHANK = CLAMPED | {"threads": "excluded"}


def labels(joint):
    return [fix.label for fix in fixes(check(joint))]


@pytest.mark.parametrize(
    "short",
    [
        {"thread_length": "full"},
        {"thread_length": 36},
        {"thread_length": 40, "layers": "2.5 steel; 17.5 steel; 20 steel"},
        {"layers": "30 steel", "engagement": 20},
    ],
)
def test_a_shank_that_ends_before_the_plane_earns_no_pass(short):
    result = run(ON_SHANK | short)
    assert (result["status"], result["governing"]) == ("fail", "shank")
    assert result["utilization"] == close(22 / IN_THREAD)
    assert run(ON_SHANK | short, shear=10)["status"] == "safe"
    assert warns("plain shank", ON_SHANK | short, shear=10)


@pytest.mark.parametrize("layers", ["20 steel; 20 steel", "20 steel; 17.5 steel; 2.5 steel"])
def test_a_shank_that_passes_the_plane_counts(layers):
    result = run(ON_SHANK, layers=layers)
    assert (result["status"], result["warnings"]) == ("near-limit", [])


def test_fixes_keep_to_the_parts_that_are_given():
    shank, double = "Keep the threads out of the plane", "Use double shear"
    assert shank in labels(CLAMPED)
    assert shank not in labels(CLAMPED | {"thread_length": "full", "shear": 20})
    assert double in labels(MACHINE | {"shear": 22})
    assert double not in labels(CLAMPED) + labels(MACHINE | {"shear": 22, "engagement": 18})


def test_a_bolt_must_pass_plates_that_are_thicker_than_its_layers():
    plate = {"plate_thickness": 50, "plate_steel": "S235", "end_distance": 30, "shear": 1}
    assert utilization("engagement", CLAMPED | plate) == close((50 + 0.8 * 12) / 55)
    assert run(CLAMPED | plate, plate_thickness=20)["status"] == "safe"


def test_a_screw_cannot_engage_more_than_its_length():
    tapped = MACHINE | {"bolt": "M12x20", "tapped_material": "6061-T6", "tension": 5}
    assert "20 mm long" in errors(tapped, engagement=30)["engagement"]
    assert run(tapped, engagement=18)["status"] == "safe"


@pytest.mark.parametrize("method", ["goodman", "gerber", "vdi"])
def test_a_grade_s_fatigue_limit_is_not_lent_to_a_weaker_bolt(method):
    cycle = MACHINE | {"tension": 2, "fatigue": method}
    assert "well below" in errors(cycle, fu=400)["endurance"]
    assert "fatigue" in run(cycle, fu=780)["checks"]
    assert "fatigue" in run(cycle, fu=400, fatigue="goodman", endurance=60)["checks"]


@pytest.mark.parametrize(
    "joint", [CLAMPED | {"bolt_length": 45, "shear": 1}, ON_SHANK | {"thread_length": "full"}]
)
def test_a_code_that_drops_the_layers_stands_for_part_of_the_joint(joint):
    row = next(entry for entry in compare(check(joint).joint) if entry.code.key == "en1993")
    assert row.in_part
    assert any(name in row.remark for name in ("thread engagement", "shank in the shear plane"))
