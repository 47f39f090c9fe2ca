"""The page's types of joint, and the example that each opens on."""

import re

import pytest

from boltshear import check
from boltshear.codes import CODES
from boltshear.design.fixes import fixes
from boltshear.inputs.fields import FIELDS, honours
from boltshear.inputs.joint_types import EXTRAS, FORMS, HOMES, NEEDS, TYPES, form_of
from boltshear.render.html import alternatives
from boltshear.web.state.examples import example
from boltshear.web.state.form_state import EXAMPLE

BOLTS = [
    ("M20", "8.8"), ("3/4", "A325"), ("M3", "8.8"), ("M6", "4.6"), ("M12", "12.9"),
    ("M10", "A2-70"), ("M36", "10.9"), ("1/4", "SAE5"), ("1-1/4", "A307"), ("1", "A490"),
]  # fmt: skip
STRUCTURAL = [("M16", "8.8"), ("M20", "8.8"), ("M30", "10.9"), ("3/4", "A325"), ("1", "A490")]


def kept(code, units="metric", bolt="M20", grade="8.8"):
    own = {"safety_factor": "2"} if code == "custom" else {}
    return {"code": code, "units": units, "bolt": bolt, "grade": grade, **own}


def test_each_item_has_one_home_and_a_type_asks_for_it_once():
    homes = [item for items in HOMES.values() for item in items]
    assert sorted(homes) == sorted({*FIELDS, *EXTRAS} - {"connection"})
    assert list(TYPES) == list(FIELDS["connection"].kind.choices)
    for kind in FORMS.values():
        assert len(set(kind.items)) == len(kind.items)
        assert set(kind.words) <= set(kind.items) <= set(homes)


@pytest.mark.parametrize("connection", TYPES)
@pytest.mark.parametrize("code", CODES)
def test_every_example_is_safe_and_shows_all_that_it_sets(connection, code):
    suited = honours(CODES[code], *NEEDS.get(connection, ("code", None)))
    bolts = STRUCTURAL if connection in ("shear-tab", "web-angles") else BOLTS
    for units in ("metric", "imperial"):
        for bolt, grade in [(None, None)] if connection == "clevis" else bolts:
            chosen = {name: text for name, text in kept(code, units, bolt, grade).items() if text}
            fields = example(connection, chosen)
            result = check(fields)
            assert (result.status, result.utilization > 0.3) == ("safe", True), fields
            assert (fields["units"], fields.get("bolt")) == (units, bolt)
            assert fields.get("grade") == grade or connection == "clevis" or code == "given"
            assert set(fields) <= {"connection", *form_of(connection, fields).items}
            assert (fields["code"] == code) == suited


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
    assert "Use double shear" not in mends("shear-tab", "as4100", **thick)
    assert "Use double shear" in mends("shear-tab", "as4100", **thick | {"connection": "bolt"})


def test_a_stronger_steel_is_of_the_same_standard():
    assert "Make the member of E350" in mends("lap", "is800", plate2_thickness=8, shear=270)


@pytest.mark.parametrize(("code", "marked"), [("en1993", True), ("aisc-lrfd", False)])
def test_the_side_by_side_gives_no_plain_safe_where_m_is_taken_as_b(code, marked):
    hanger = example("hanger", kept(code)) | {"tension": 10}
    assert "if b = m" not in alternatives.codes(check(hanger))
    result = check(hanger | {"stem_thickness": None, "stem_fillet": None, "stem_distance": 35})
    assert alternatives.codes(result).count("if b = m") == 8 * marked


@pytest.mark.parametrize(
    ("connection", "covers", "left_out"),
    [
        ("bolt", "bolts", ["Plate bearing"]),
        ("lap", "bolts, gusset, member", ["Shear lag", "welds"]),
        ("shear-tab", "bolts, tab, beam web", ["weld", "support", "cope", "buckling of the tab"]),
        ("bracket", "bolts, column flange, bracket", ["The column", "Twist"]),
        ("brace", "bolts, gusset, member", ["Buckling of the gusset", "welds"]),
        ("web-angles", "bolts, angle, beam web, support", ["as members"]),
        ("face-bracket", "bolts", ["Prying", "anchors and its concrete"]),
        ("hanger", "bolts, flange", ["stem"]),
        ("flange", "bolts", ["gasket"]),
        ("tapped", "bolts, tapped part", ["clamped parts"]),
    ],
)
def test_a_verdict_names_its_parts_and_what_its_type_leaves_out(connection, covers, left_out):
    result = check(example(connection, kept("as4100" if connection == "shear-tab" else "en1993")))
    scope = f"{covers} · {len(result.not_checked)} not checked"
    assert ", ".join(result.to_dict()["covers"]) == covers
    assert scope in result.to_text() and scope in re.sub("<[^>]*>", "", result.to_html())
    assert {each["part"] for each in result.to_dict()["checks"].values()} <= set(result.covers)
    places = [next(i for i, line in enumerate(result.not_checked) if w in line) for w in left_out]
    assert places == sorted(places)
    assert not [line for line in result.not_checked[:-1] if "bolt bending" in line.lower()]
