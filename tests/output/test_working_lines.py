"""The working as it reads. Each figure is worked by hand from the clause."""

from collections import defaultdict

import pytest

import boltshear
from boltshear.render.html.working import working
from boltshear.render.text import each_bolt, words
from boltshear.working.formula import BOOKS
from tools import formula_sheet

M20 = {"bolt": "M20", "grade": "8.8", "shear": 50}
INCH = {"units": "imperial", "bolt": "3/4", "grade": "A325", "bolts": 4, "shear": 40}


def read(joint, key="shear"):
    result = boltshear.check(joint)
    return [str(line) for line in result.lines(result.checks[key])]


@pytest.mark.parametrize(
    ("joint", "line"),
    [
        (INCH | {"code": "aisc-lrfd"}, "φRn = n × φrn = 4 × 17.89 kip = 71.57 kip"),
        (INCH | {"code": "aisc-lrfd"}, "U = Vu / φRn = 40 kip / 71.57 kip = 0.5589"),
        (INCH | {"code": "aisc-asd"}, "U = Va / (Rn/Ω) = 40 kip / 47.71 kip = 0.8383"),
        (M20 | {"code": "en1993"}, "U = VEd / Fv,Rd = 50 kN / 94.08 kN = 0.5315"),
        (M20 | {"code": "en1993", "planes": 2}, "Fv,Rd,b = m × Fv,Rd = 2 × 94.08 kN = 188.2 kN"),
        (M20 | {"code": "as4100"}, "U = V* / φVf = 50 kN / 92.71 kN = 0.5393"),
        (M20 | {"code": "csa-s16", "grade": "A325"}, "U = Vf / Vr = 50 kN / 87.61 kN = 0.5707"),
    ],
)
def test_a_code_has_its_own_symbols_in_every_output(joint, line):
    assert line in read(joint)
    result = boltshear.check(joint)
    assert line in result.to_text()
    steps = result.to_dict()["checks"]["shear"]["steps"]
    parts = ("symbol", "formula", "numbers", "result")
    assert line in [" = ".join(step[part] for part in parts) for step in steps]


def test_one_bolt_in_one_plane_needs_no_line_for_either():
    lines = read(M20 | {"code": "is800"})
    assert [line.split(" = ")[0] for line in lines] == ["At", "As", "fub", "Vdsb", "U", "τ", "τa"]
    assert lines[3].startswith("Vdsb = fub × As / (√3 × γmb) = ")


def test_terms_of_zero_are_left_out():
    lines = read(M20 | {"code": "en1993", "rows": 2, "pitch": 100, "eccentricity": 80})
    assert "M = Vy,Ed × ex = (-50.00 kN) × 80 mm = -4.000 kN·m" in lines
    assert "Fx,Ed = −M × y / J = −(-4.000 kN·m) × 50 mm / 5000 mm² = 40.00 kN" in lines


def test_a_floor_is_shown_only_where_it_holds():
    joint = INCH | {"code": "aisc-lrfd", "tension": 10}
    assert read(joint, "interaction")[0].startswith("F′nt = min(Fnt, Fnt × (1.3 − Uv)) = ")
    assert read(joint | {"shear": 100}, "interaction")[0].startswith("F′nt = max(0, min(")


def test_a_strength_at_room_temperature_has_its_own_symbol():
    lines = read(M20 | {"code": "en1993", "temperature_factor": 0.5})
    assert "fub,20 = 800 MPa" in lines
    assert "fub = kT × fub,20 = 0.5 × 800 MPa = 400.0 MPa" in lines


def test_a_check_with_no_load_is_folded_unless_none_has_one():
    loaded, unloaded = (boltshear.check(M20 | {"code": "en1993", "shear": v}) for v in (50, 0))
    assert working(loaded).count("<details") == 1
    assert "Ft,Rd" not in loaded.to_text()
    assert "<details" not in working(unloaded)
    assert "Ft,Rd" in unloaded.to_text()


def test_figures_that_stand_together_have_four_digits():
    # 0.6 × 800 × 157 / 1.25 is 60.288 kN exactly.
    result = boltshear.check(M20 | {"code": "en1993", "bolt": "M16", "rows": 2, "pitch": 60})
    assert words.amounts(result.checks["shear"], result.joint.units) == "50.00 of 120.6 kN"
    assert ("Shear capacity per bolt", "60.29 kN") in words.key_figures(result)
    assert each_bolt.table(result, result.bolts)[1][0][3:5] == ["25.00", "60.29"]
    assert "60.288" not in result.to_text()


def test_an_exact_input_reads_exactly():
    joint = INCH | {"code": "aisc-lrfd", "bolt": None, "diameter": 1.0625}
    assert "π × (1.0625 in)² / 4" in read(joint)[0]


def test_a_demand_that_fails_never_reads_as_its_capacity():
    result = boltshear.check(M20 | {"code": "en1993", "shear": 94.083})
    assert words.amounts(result.checks["shear"], result.joint.units) == "94.083 of 94.080 kN"


@pytest.mark.parametrize("book", [book for book in BOOKS if book.formulas], ids=lambda b: b.title)
def test_each_of_several_formulas_for_a_symbol_says_when_it_applies(book):
    variants = defaultdict(list)
    for formula, when in book.conditions.items():
        variants[formula.symbol].append(when)
    for symbol, whens in variants.items():
        assert len(whens) == 1 or (all(whens) and len(set(whens)) == len(whens)), symbol


def test_the_formula_sheet_gives_aisc_both_ways():
    books = {title: entries for title, entries, _ in formula_sheet.context()["books"]}
    (entry,) = (entry for entry in books["AISC 360-22"] if entry.when == "in tension")
    assert [("φ" in form, "Ω" in form) for form in entry.forms] == [(True, False), (False, True)]
