"""The form's memory, which needs no browser."""

import pytest

from boltshear import InputError, check
from boltshear.design.comparison import compare
from boltshear.web.state.autofill import autofill
from boltshear.web.state.form_state import EXAMPLE, FormState

TYPED = {
    "shear": "12,5", "tension": "4500 lbf", "coordinates": "0, 0\n0, 70.5", "moment": "0.4",
    "temperature": "120", "fu": "830", "diameter": "20", "plate_thickness": '3/8"',
    "plate_steel": "S355", "end_distance": "none",
}  # fmt: skip


def filled(**typed):
    state = FormState(EXAMPLE)
    for name, text in typed.items():
        state.set(name, text)
    return state


def test_a_hundred_toggles_change_nothing():
    state = filled(**TYPED)
    before = check(state.fields()).utilization
    for units in ("imperial", "metric") * 50:
        state.set("units", units)
        assert check(state.fields()).utilization == before
    assert {name: state.shown(name) for name in TYPED} == TYPED


def test_a_toggled_link_comes_back_as_typed():
    state = filled(**TYPED, units="imperial")
    assert (state.shown("temperature"), state.shown("tension")) == ("248", "4.5")
    reopened = FormState(state.fields())
    reopened.set("units", "metric")
    assert [reopened.shown(name) for name in ("shear", "coordinates")] == ["12,5", "0, 0\n0, 70.5"]


def test_fields_of_another_code_are_kept_but_not_sent():
    state = filled(code="asme", preload="75", safety_factor="4")
    state.set("code", "en1993")
    assert state.fields() == EXAMPLE
    assert state.set_aside() == ["preload"]
    state.set("code", "iso898")
    assert check(state.fields()).joint.basis.factor == 1.5
    state.set("code", "asme")
    assert (state.fields()["preload"], state.fields()["safety_factor"]) == ("75", "4")


def test_the_shear_survives_a_change_of_form():
    state = filled(shear="200", angle="30", load_form="components")
    assert (state.shown("shear_x"), state.shown("shear_y")) == ("100", "-173.20508")
    state.set("load_form", "polar")
    assert (state.shown("shear"), state.shown("angle")) == ("200", "30")


def test_an_unreadable_shear_is_neither_dropped_nor_lost_by_a_change_of_form():
    state = filled(shear="1,250", load_form="components")
    with pytest.raises(InputError, match="shear_x"):
        check(state.fields())
    state.set("load_form", "polar")
    assert state.shown("shear") == "1,250"


def test_a_new_grade_drops_the_old_overrides():
    assert "fu" not in filled(fu="830", grade="4.6").fields()


def test_a_links_stray_fields_are_sent_to_be_reported():
    fields = EXAMPLE | {"safety_factor": "3", "sheer": "5"}
    assert FormState(fields).fields() == fields


def test_strengths_fill_in_beside_bad_input():
    found = autofill({"code": "asme", "bolt": "M12", "grade": "8.8", "fy": "?", "rows": "x"})
    assert [found[name] for name in ("fu", "fy", "proof", "safety_factor")] == [
        "800",
        "640",
        "580",
        "3",
    ]


def test_the_comparison_names_what_a_code_leaves_out():
    joint = check(EXAMPLE | {"joint_type": "slip-critical", "slip_coefficient": 0.5}).joint
    entries = {entry.code.key: entry for entry in compare(joint)}
    assert entries["aisc-lrfd"].result is None
    assert (entries["asme"].remark, entries["asme"].in_part) == ("Without: slip.", True)
    in_service = {"joint_type": "slip-service", "slip_coefficient": 0.5, "service_shear": 40}
    entries = {entry.code.key: entry for entry in compare(check(EXAMPLE | in_service).joint)}
    assert entries["asme"].remark == "Without: slip."
    assert entries["asme"].result.checks["shear"].capacity == pytest.approx(0.577 * 830 * 245 / 3)
