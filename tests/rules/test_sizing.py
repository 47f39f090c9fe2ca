"""The reverse calculator, and the fixes."""

import pytest

import boltshear
from boltshear.design.fixes import fixes
from rules.helpers import EN, EN_PLATE, changed, close

M20 = 0.6 * 800 * 245 / 1250


def size(joint, target=None, **changes):
    return boltshear.size(changed(joint, bolt=None, **changes), target=target)


def offered(joint):
    return {
        field: (text, fix.result.utilization)
        for fix in fixes(boltshear.check(joint))
        for field, text in fix.changes.items()
    }


@pytest.mark.parametrize(
    ("shear", "target", "bolt"),
    [
        (M20, None, "M20"),
        (M20 + 0.01, None, "M22"),
        (0.79 * M20, 0.8, "M20"),
        (0.81 * M20, 0.8, "M22"),
    ],
)
def test_the_smallest_size_that_meets_the_target(shear, target, bolt):
    assert size(EN, target, shear=shear).bolt == bolt


@pytest.mark.parametrize(("grade", "bolt"), [("8.8", "M3"), ("A325", "1/2"), ("SAE5", "1/4")])
def test_sizes_start_where_the_grade_does(grade, bolt):
    assert size(EN, code="asme", grade=grade, shear=0.01).bolt == bolt


def test_sizes_end_where_the_grade_does():
    m16 = 0.5 * 900 * 157 / 1250
    assert size(EN, grade="9.8", shear=m16).bolt == "M16"
    sizing = size(EN, grade="9.8", shear=m16 + 1)
    assert sizing.bolt is None
    assert "shear" in sizing.reason.lower()


def test_a_grade_that_weakens_with_size():
    # In tension a 3/4 SAE2 holds 55 × 0.334 = 18.4 kip, and a 7/8 only 33 × 0.462 = 15.2.
    joint = {"code": "custom", "safety_factor": 1, "units": "imperial", "grade": "SAE2"}
    sizing = size(joint, tension=18)
    assert sizing.bolt == "3/4"
    around = {trial["bolt"]: trial["status"] for trial in sizing.to_dict()["neighbours"]}
    assert around["5/8"] == around["7/8"] == "fail"
    assert size(joint, tension=19).bolt == "1"


def test_spacing_can_stop_every_size():
    # Shear needs an M20, whose 22 mm hole needs a pitch of 48.4 mm.
    assert size(EN, rows=2, pitch=49, shear=1.9 * M20).bolt == "M20"
    sizing = size(EN, rows=2, pitch=48, shear=1.9 * M20)
    assert sizing.bolt is None
    assert "spacing" in sizing.reason.lower()


@pytest.mark.parametrize(
    ("target", "changes"), [(None, {"shear": None}), (None, {"grade": "7.7"}), (0, {}), (1.5, {})]
)
def test_bad_input_is_an_error_and_not_a_size(target, changes):
    with pytest.raises(boltshear.InputError):
        size(EN, target, **changes)


def test_each_kind_of_fix():
    found = offered(EN | {"grade": "4.6", "shear": 48})
    assert found["bolt"][1] <= 48 / (0.6 * 400 * 303 / 1250) + 1e-9
    assert found["bolts"] == (2, close(48 / M20))
    assert found["planes"] == (2, close(48 / M20))
    assert found["threads"] == ("excluded", close(48 / (0.6 * 400 * 314.159265 / 1250)))
    assert found["grade"][1] <= 1


def test_no_fix_is_offered_that_does_not_help():
    assert not offered(EN)
    assert not offered(EN_PLATE | {"plate_thickness": 3, "shear": 40}).keys() & {"grade", "threads"}
