"""Choosing a code: its usual options come forward, and it asks for what it needs."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

CASES = json.loads((Path(__file__).parent.parent / "cases" / "codes.json").read_text("utf-8"))
TYPED = {
    "code": "en1993",
    "bolt": "M10",
    "grade": "10.9",
    "fu": "990",
    "shear": "12",
    "plate_thickness": "8",
    "plate_steel": "S275",
    "end_distance": "30",
    "edge_distance": "30",
    "plate_held": "end",
}


def options(app, name):
    offered = "all => all.filter((o) => o.value && !o.parentNode.hidden).map((o) => o.value)"
    return app(f"[name={name}] option").evaluate_all(offered)


@pytest.mark.parametrize(
    ("code", "grade", "steel", "size"),
    [
        ("aisc-lrfd", "A325", "A36", "1/2"),
        ("aisc-asd", "A325", "A36", "1/2"),
        ("en1993", "8.8", "S355", "M12"),
        ("as4100", "8.8", "AS250", "M12"),
        ("csa-s16", "A325", "350W", "1/2"),
        ("is800", "4.6", "E250", "M12"),
        ("iso898", "8.8", "S235", "M3"),
        ("asme", "SAE5", "A36", "#10"),
        ("custom", "8.8", "S235", "M3"),
    ],
)
def test_the_usual_options_lead_and_nothing_typed_changes(app, code, grade, steel, size):
    app.open(TYPED)
    app.enter(code=code)
    assert options(app, "grade")[0] == grade
    for name in ("plate_steel", "plate2_steel", "flange_steel"):
        assert options(app, name)[0] == steel
    expect(app(".sizes .chip:visible").first).to_have_text(size)
    fields = TYPED | {"code": code} | ({"safety_factor": "2"} if code == "custom" else {})
    assert {name: app.field(name).input_value() for name in fields} == fields
    assert app.field("plate2_steel").input_value() == ""
    app.agrees_with(fields)


def test_options_go_back_to_their_places(app):
    before = [options(app, name) for name in ("grade", "plate_steel")]
    for code in ("asme", "csa-s16", "is800", "en1993"):
        app.enter(code=code)
    assert [options(app, name) for name in ("grade", "plate_steel")] == before


def test_a_usual_grade_of_another_standard_is_one_choice_away(app):
    app.enter(code="csa-s16", grade="A325")
    expect(app("#f-standard")).to_have_value("astm")
    app.press("3/4")
    app.agrees_with({"code": "csa-s16", "bolt": "3/4", "grade": "A325", "shear": 60})


def test_a_code_asks_for_the_rest_of_a_plate(app):
    bare = {"plate_thickness": "10", "plate_fu": "430", "end_distance": "40"}
    joint = {"code": "en1993", "bolt": "M20", "grade": "8.8", "shear": "50"} | bare
    app.open(joint)
    app("#tab-codes").click()
    row = app("#out-codes tr").filter(has_text="AS 4100")
    expect(row).to_contain_text("Supporting plate: Fy")
    expect(row).to_contain_text("plate continues")
    app.enter(code="as4100")
    assert app.status == "invalid"
    expect(app("#alerts li")).to_have_count(3)
    expect(app("#b-plates")).to_have_text("Needs input")
    rest = {"plate_fy": "275", "edge_distance": "40", "plate_held": "end"}
    app.enter(**rest)
    app.agrees_with(joint | rest | {"code": "as4100"})


def test_the_published_cases_give_the_native_numbers(app):
    for case in CASES:
        app.open({"shear": 1} | case["input"])
        app.agrees_with({"shear": 1} | case["input"])


def test_the_capacity_table_follows_the_code(app):
    app.enter(code="as4100")
    app("#tab-capacities").click()
    expect(app("#out-capacities tr.current")).to_contain_text("44.7 / 78.4")  # 0.496 × 400 × 225.2
