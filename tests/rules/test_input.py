"""Input as people type it: read correctly or refused by name, never dropped."""

import copy
import math

import pytest

import boltshear
from rules.helpers import AISC, EN, EN_PLATE, MACHINE, SLIP, close, errors, run
from rules.oracle.tables import KIP, KSI


@pytest.mark.parametrize(
    ("text", "kilonewtons"),
    [
        ("20 kN", 20),
        (" 20KN ", 20),
        ("20000 N", 20),
        ("4500 lbf", 4.5 * KIP),
        ("2 kips", 2 * KIP),
        ("12,5", 12.5),
        ("1,250.5", 1250.5),
        ("1.250,5", 1250.5),
        ("1 250", 1250),
        ("0,750", 0.75),
        ("1.250", 1.25),
        (".5", 0.5),
        ("1e2", 100),
    ],
)
def test_forces(text, kilonewtons):
    assert run(EN, shear=text)["checks"]["shear"]["demand"] == close(kilonewtons)


@pytest.mark.parametrize(
    ("joint", "field", "plain", "spellings"),
    [
        (AISC, "engagement", 0.75, ['3/4"', "¾", "3/4 in", "19.05 mm", "19,05mm"]),
        (AISC, "engagement", 1.125, ["1-1/8 in", "1 1/8", "1⅛"]),
        (MACHINE, "fu", 120 * KSI, ["120 ksi", "120000 psi"]),
        (MACHINE, "fu", 700, ["700 N/mm²", "700 n/mm2", "700 mpa"]),
        (MACHINE, "temperature", 200, ["392 °F", "392F", "200 °C"]),
        (MACHINE, "bolt", "M12x1.25", ["m12 x 1.25", "M12×1,25", " M12X1.25 "]),
        (AISC, "bolt", "1-1/8", ["1 1/8", '1-1/8"', "1-1/8-7", "1⅛"]),
        (MACHINE, "grade", "10.9", ["10,9", 10.9, "class 10.9"]),
        (MACHINE, "grade", "SAE5", ["Grade 5", "sae 5", "SAE J429 Grade 5"]),
        (AISC, "grade", "A490", ["F3125 A490", "a490", "ASTM A490"]),
        (AISC, "code", "aisc-asd", [" AISC-ASD "]),
        (AISC, "threads", "excluded", ["Excluded "]),
        (EN, "planes", 2, ["2", 2.0]),
        (
            EN | {"rows": 2, "pitch": 60},
            "moment",
            2,
            ["2000 N·m", "2 kNm", f"{2000 / 25.4 / KIP} kip·in"],
        ),
    ],
)
def test_spellings_of_one_value(joint, field, plain, spellings):
    def capacities(text):
        return [check["capacity"] for check in run(joint | {field: text})["checks"].values()]

    for text in spellings:
        assert capacities(text) == close(capacities(plain)), text


def test_field_names_ignore_case_and_spaces():
    assert run(EN, shear=None, **{" Shear ": 80})["checks"]["shear"]["demand"] == close(80)


def test_one_field_under_two_spellings_is_refused():
    assert "shear" in [name.lower() for name in errors(EN, SHEAR=500)]


@pytest.mark.parametrize(
    ("field", "bad"),
    [
        (
            "shear",
            ["1,250", "lots", "20 mm", "20 30", "1/0", "1.2.3", "nan", "1e999", -1, True, [1]],
        ),
        ("tension", [-1, math.nan, math.inf, "5 MPa"]),
        ("planes", [0, 21, 1.5, "two"]),
        ("bolts", [0, 1001, 2.5]),
        ("safety_factor", [0.99, 10.01]),
        ("format", [2]),
        ("units", ["cubits"]),
        ("code", ["bs5950"]),
        ("bolt", ["M", "M0", "M12x0", "M12x5", "3/0", "large"]),
        ("grade", ["7.7", "strong"]),
        ("fu", [0, -800]),
        ("threads", ["maybe"]),
        ("preload", [-1, 101]),
        ("joint_constant", [-0.1, 1.1]),
        ("temperature", [-300]),
        ("sheer", [20]),
    ],
)
def test_a_bad_value_names_its_field(field, bad):
    for text in bad:
        assert set(errors(MACHINE | {field: text})) == {field}, text


def test_every_bad_field_is_reported_at_once():
    bad = {
        "bolt": "M",
        "grade": "7.7",
        "shear": "lots",
        "planes": 0,
        "colour": "red",
        "preload": 75,
    }
    found = errors(EN | bad)
    assert set(found) == set(bad)
    assert all(found.values())


@pytest.mark.parametrize(
    ("field", "fields"),
    [
        ("temperature_factor", {"temperature": 400}),
        ("grade", SLIP | {"grade": "4.6"}),
        ("thread_pitch", {"bolt": None, "diameter": 13}),
    ],
)
def test_one_bad_field_does_not_hide_another(field, fields):
    assert {field, "planes"} <= errors(EN | fields, planes=0).keys()


def test_required_fields():
    assert set(errors({})) == {"code", "bolt", "grade"}
    assert set(errors(MACHINE, safety_factor=None)) == {"safety_factor"}
    assert set(errors(MACHINE, grade="custom")) == {"fu"}
    assert set(errors(EN, joint_type="slip-critical")) == {"slip_coefficient"}


@pytest.mark.parametrize(
    "fields",
    [
        {"bolts": 5, "rows": 2, "columns": 3, "pitch": 60, "gauge": 60},
        {"bolts": 3, "coordinates": [[0, 0], [0, 60]]},
        {"rows": 2, "pitch": 60, "coordinates": [[0, 0], [0, 60]]},
        {"rows": 2, "pitch": 60, "circle_diameter": 200},
        {"bolt": "M20", "diameter": 16},
        {"bolt": "M20x1.5", "thread_pitch": 2.5},
        {"shear": 10, "shear_x": 5},
        {"shear": None, "angle": 30, "shear_y": 5},
        {"plate_fy": 400, "plate_fu": 360},
    ],
)
def test_contradictions(fields):
    assert errors(EN_PLATE | fields).keys() & fields.keys()


@pytest.mark.parametrize(
    ("joint", "field", "text"),
    [
        (EN, "safety_factor", 2),
        (EN, "interaction", "elliptical"),
        (EN, "distribution", "icr"),
        (EN, "shear_basis", "yield"),
        (EN, "preload", 75),
        (EN_PLATE, "deformation_matters", False),
        (AISC, "gamma_m2", 1.5),
        (AISC, "safety_factor", 2),
        (AISC, "tension_basis", "yield"),
        (AISC, "joint_constant", 0.3),
        (AISC | SLIP | {"service_shear": 1}, "joint_type", "slip-service"),
        (MACHINE | SLIP, "joint_type", "slip-service"),
        (MACHINE, "distribution", "icr"),
        (MACHINE, "gamma_m2", 1.5),
        (MACHINE | {"temperature": 200}, "exposure", "fire"),
    ],
)
def test_a_field_that_the_code_cannot_honour(joint, field, text):
    assert field in errors(joint | {field: text})


@pytest.mark.parametrize(
    "orphan",
    [
        {"slip_coefficient": 0.3},
        {"service_shear": 5},
        {"end_distance": 5},
        {"plate_steel": "S235"},
        {"plate_thickness": 10},
        {"pitch": 10},
        {"rows": 2},
        {"rows": 3, "pitch": 60, "gauge": 80},
        {"columns": 3, "gauge": 60, "pitch": 80},
        {"exposure": "fire"},
        {"tapped_material": "soft"},
    ],
)
def test_half_a_section_is_not_dropped(orphan):
    assert errors(EN | orphan)


def test_the_input_is_left_alone_and_can_be_checked_again():
    joint = EN_PLATE | {"coordinates": [[0, 0], [0, 60]], "shear": "80 kN", "note": "Beam 4"}
    before = copy.deepcopy(joint)
    result = boltshear.check(joint).to_dict()
    assert joint == before
    assert run(result["input"]) == result
