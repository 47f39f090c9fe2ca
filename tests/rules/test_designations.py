"""Bolts, grades, steels and codes, as drawings and schedules spell them."""

import pytest

import boltshear
from boltshear.design.fixes import fixes
from boltshear.web.state.form_state import FormState
from rules.helpers import (
    AISC,
    EN,
    EN_PLATE,
    MACHINE,
    SLIP,
    capacity,
    changed,
    close,
    errors,
    run,
    warns,
)
from rules.oracle.tables import INCH, KIP, inch_area, metric_area
from rules.test_grades import strengths
from rules.test_threads import area


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (
            (
                "M20x60",
                "M20x2.5-6g",
                "Ø20",
                "⌀ 20",
                "20mm",
                "20 mm dia",
                "M20x2.5x60",
                "M20 x 60 mm",
            ),
            245,
        ),
        (("M20x1.5x60", "M20x1.5-6g", "M20x1.5 8.8"), 272),
        (('3/4" dia', "Ø3/4", "3/4 x 2-1/2", '3/4"Ø x 2"'), 0.334 * INCH**2),
        (("1/2-13 UNC-2A x 2", "1/2-13x2", "1/2 UNC 2A"), 0.142 * INCH**2),
        (("#8-32", "8-32", "#8", "No. 8-32 UNC x 1/2"), inch_area(0.164, 32) * INCH**2),
        (("#0", "0-80"), inch_area(0.06, 80) * INCH**2),
        (("4-48", "#4 UNF"), inch_area(0.112, 48) * INCH**2),
        (("#12-24",), inch_area(0.216, 24) * INCH**2),
        (("M1.6",), metric_area(1.6, 0.35)),
        (("M2", "M2x6"), metric_area(2, 0.4)),
        (("M2.5", "2,5 mm"), metric_area(2.5, 0.45)),
    ],
)
def test_sizes(texts, expected):
    assert {text: area(bolt=text) for text in texts} == close(dict.fromkeys(texts, expected))


@pytest.mark.parametrize(
    "text",
    ["Ø4", "4 x 20", "3 8.8", "M20x8", "M20-60", "#7", "21", "M20 7.7", "1 (1/2)", "M20 ISO 10642"],
)
def test_a_doubtful_size_is_refused(text):
    assert "bolt" in errors(MACHINE, bolt=text)


@pytest.mark.parametrize(
    "text",
    [
        "M20-4.6",
        "M20 4.6",
        "M20x4,6",
        "M20x60-4.6",
        "M20 Gr 4.6/S",
        "M20 (4.6)",
        "M20x70 ISO 4014 4.6U HDG",
    ],
)
def test_a_class_in_the_size_is_the_grade(text):
    assert capacity("shear", EN, bolt=text, grade=None) == close(0.6 * 400 * 245 / 1250)
    assert warns("grade 4.6", EN, bolt=text, grade="4.6")
    assert {"bolt", "grade"} <= errors(EN, bolt=text).keys()


@pytest.mark.parametrize(
    ("text", "fnv"),
    [("A325-N", 54), ("A325X", 68), ("A490-X", 84), ("A325-SC", 54), ("F3125 Gr A325 Type 1", 54)],
)
def test_n_and_x_place_the_threads(text, fnv):
    assert capacity("shear", AISC, grade=text) == pytest.approx(0.75 * fnv * 0.4418, rel=1e-4)


def test_a_suffix_that_contradicts_the_threads_is_an_error():
    assert "threads" in errors(AISC, grade="A325-N", threads="excluded")
    assert "grade" in errors(AISC, grade="A325-N-X")
    assert "grade" in errors(EN, grade="8.8 X")
    assert capacity("shear", EN, grade="8.8X/S") == capacity("shear", EN, threads="excluded")


def test_a_suffix_says_what_is_not_checked():
    assert warns("slip is not checked", AISC, grade="A325-SC")
    assert not warns("not checked", AISC | SLIP, grade="A325-SC")
    assert warns("pretensioned", EN, grade="8.8/TB")
    assert warns("60 mm", EN, bolt="M20x60")


@pytest.mark.parametrize(
    ("text", "bolt", "ksi"),
    [
        ("SA-193 B7", "1", (125, 105, 0.85 * 105)),
        ("F1554 Gr 36", "1", (58, 36, 0.85 * 36)),
        ("ASTM F1554 Grade 55", "1", (75, 55, 0.85 * 55)),
        ("F1554-105", "1", (125, 105, 0.85 * 105)),
        ("A354 BC", "2-1/2", (125, 109, 105)),
        ("A354 Gr. BC", "2-3/4", (115, 99, 95)),
        ("A354-BD", "2-1/2", (150, 130, 120)),
        ("A354-BD", "2-3/4", (140, 115, 105)),
        ("A193 B8M Class 1", "1", (75, 30, 0.85 * 30)),
        ("B8", "1", (75, 30, 0.85 * 30)),
        ("A574", "1/2", (180, 153, 140)),
        ("A574", "5/8", (170, 153, 135)),
        ("F593 CW", "5/8", (100, 65, 0.85 * 65)),
        ("F593-CW", "3/4", (85, 45, 0.85 * 45)),
    ],
)
def test_inch_grades(text, bolt, ksi):
    assert strengths(bolt=bolt, grade=text) == close([1000 * KIP * k / INCH**2 for k in ksi])


@pytest.mark.parametrize(
    ("text", "plain"),
    [("8.8/S", "8.8"), ("8.8/TB", "8.8"), ("10.9 HV", "10.9"), ("8.8 HDG", "8.8")],
)
def test_metric_suffixes(text, plain):
    assert run(EN, grade=text)["checks"] == run(EN, grade=plain)["checks"]


def test_aisc_covers_anchor_rods_and_not_socket_screws():
    assert not run(AISC, grade="F1554-55")["warnings"]
    assert warns("does not cover", AISC, grade="A574")


def test_steels():
    plate = changed(EN_PLATE, plate_fu=None)
    for text in ("S355J2+N", "S355 JR+AR", "s355k2", "S355J0"):
        assert capacity("bearing", plate, plate_steel=text) == capacity(
            "bearing", plate, plate_fu=490
        )
    assert "plate_steel" in errors(plate, plate_steel="S275N")  # whose Fu is lower


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("EC3", "en1993"),
        ("Eurocode 3", "en1993"),
        ("LRFD", "aisc-lrfd"),
        ("AISC 360-22 ASD", "aisc-asd"),
    ],
)
def test_codes(text, key):
    assert run(EN, code=text)["checks"] == run(EN, code=key)["checks"]


def test_sizing_and_fixes_keep_what_a_designation_implies():
    joint = {"code": "en1993", "bolt": "M20-4.6", "shear": 60}
    assert boltshear.size(joint).bolt == "M24"  # 0.6 × 400 × 353 / 1.25 = 67.8 kN
    found = {fix.label: run(joint, **fix.changes) for fix in fixes(boltshear.check(joint))}
    assert found["Use M24"]["utilization"] == close(60 / 67.776)
    assert found["Use grade 8.8"]["utilization"] == close(60 / 94.08)


def test_on_the_form_the_latest_edit_wins():
    state = FormState(EN)
    state.set("bolt", "M24-4.6")
    assert state.shown("grade") == "4.6"
    state.set("grade", "10.9")
    assert (state.shown("bolt"), state.shown("grade")) == ("M24", "10.9")
    state = FormState(AISC | {"grade": "A325-X"})
    assert state.shown("threads") == "excluded"
    state.set("threads", "included")
    assert run(state.fields())["checks"] == run(AISC)["checks"]
