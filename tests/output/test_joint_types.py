"""The page's types of joint, and the example that each opens on."""

import pytest

from boltshear import check
from boltshear.codes import CODES
from boltshear.design.fixes import fixes
from boltshear.inputs.fields import FIELDS
from boltshear.render.html import alternatives
from boltshear.render.text import words
from boltshear.web.examples import example
from boltshear.web.joint_types import EXTRAS, HOMES, TYPES
from boltshear.web.state import EXAMPLE

BOLTS = [
    ("M20", "8.8"), ("3/4", "A325"), ("M3", "8.8"), ("M6", "4.6"), ("M12", "12.9"),
    ("M10", "A2-70"), ("M36", "10.9"), ("1/4", "SAE5"), ("1-1/4", "A307"), ("1", "A490"),
]  # fmt: skip


def kept(code, units="metric", bolt="M20", grade="8.8"):
    own = {"safety_factor": "2"} if code == "custom" else {}
    return {"code": code, "units": units, "bolt": bolt, "grade": grade, **own}


def test_each_item_has_one_home_and_a_type_asks_for_it_once():
    homes = [item for items in HOMES.values() for item in items]
    assert sorted(homes) == sorted({*FIELDS, *EXTRAS} - {"connection"})
    assert list(TYPES) == list(FIELDS["connection"].kind.choices)
    for kind in TYPES.values():
        assert len(set(kind.items)) == len(kind.items)
        assert set(kind.words) <= set(kind.items) <= set(homes)


@pytest.mark.parametrize("connection", TYPES)
@pytest.mark.parametrize("code", CODES)
def test_every_example_is_safe_and_shows_all_that_it_sets(connection, code):
    for units in ("metric", "imperial"):
        for bolt, grade in BOLTS:
            fields = example(connection, kept(code, units, bolt, grade))
            result = check(fields)
            assert (result.status, result.utilization > 0.3) == ("safe", True), fields
            assert [fields[name] for name in ("units", "bolt", "grade")] == [units, bolt, grade]
            assert set(fields) <= {"connection", *TYPES[connection].items}
            assert fields["code"] == code or connection == "tapped"


def test_the_first_example_is_the_pages_own():
    assert example("bolt", {name: EXAMPLE[name] for name in ("code", "bolt", "grade")}) == EXAMPLE


@pytest.mark.parametrize(
    ("code", "bolt", "then"),
    [("en1993", "M20", "iso898"), ("aisc-lrfd", "3/4", "asme"), ("custom", "M20x90", "custom")],
)
def test_a_preloaded_bolt_takes_an_allowable_stress_method(code, bolt, then):
    assert check(example("tapped", kept(code, bolt=bolt))).joint.basis.code == then


def test_a_bad_size_stays_to_be_reported():
    assert example("lap", kept("en1993", bolt="M"))["bolt"] == "M"


def mends(kind, code, **changes):
    return [fix.label for fix in fixes(check(example(kind, kept(code)) | changes))]


def test_no_fix_doubles_a_beams_web():
    thick = {"plate_thickness": 20, "plate2_thickness": 20, "shear": 320}
    assert "Use double shear" not in mends("shear-tab", "en1993", **thick)
    assert "Use double shear" in mends("shear-tab", "en1993", **thick | {"connection": "bolt"})


def test_a_stronger_steel_is_of_the_same_standard():
    assert "Make the loaded plate of E350" in mends("lap", "is800", plate2_thickness=8, shear=270)


@pytest.mark.parametrize(("code", "marked"), [("en1993", True), ("aisc-lrfd", False)])
def test_the_side_by_side_gives_no_plain_safe_where_m_is_taken_as_b(code, marked):
    result = check(example("hanger", kept(code)) | {"tension": 10})
    assert alternatives.codes(result).count("if b = m") == 8 * marked


@pytest.mark.parametrize(
    ("connection", "changes", "scope"),
    [
        ("bolt", {}, "bolts only"),
        ("flange", {}, "bolts only"),
        ("hanger", {}, "bolts and flange"),
        ("shear-tab", {}, "bolts and plates"),
        ("lap", {"tension": 10}, "bolts, and plates in part"),
        ("lap", {"edge_distance": None}, "bolts, and plates in part"),
        ("lap", {"plate_steel": None, "plate_fu": 490}, "bolts, and plates in part"),
        ("lap", {"exposure": "fire", "temperature": 400}, "bolts, and plates in part"),
    ],
)
def test_the_scope_of_a_verdict(connection, changes, scope):
    assert words.scope(check(example(connection, kept("en1993")) | changes)) == scope
