"""A load is read in the unit and with the decimal mark that its file gives, wherever it does."""

import pytest

from boltshear import InputError, check
from tables.helpers import GRID, KIP, M20, TF, V


@pytest.mark.parametrize(
    ("text", "kn"),
    [
        ("Forces in kip\nCase,Shear\na,5", KIP),
        ("All loads in kips\nCase,Shear\na,5", KIP),
        ("Reactions (daN)\nCase,Shear\na,5", 0.01),
        ("Units: kip-ft\nCase,Shear\na,5", KIP),
        ("Units,Kip,in,F\nCase,Shear\na,5", KIP),
        ("Unit System : tonf , m\nCase,Shear\na,5", TF),
        ("ALL UNITS ARE -- MTON METE  (LOCAL )\nCase,Shear\na,5", TF),
        ("Forces in kip and moments in lb-ft\nCase,Shear\na,5", KIP),
        ("Case,Shear\na,5\nAll forces in kip", KIP),
        (",Forces [kip],,Others [N]\nCase,Shear,Remark,Weight\na,5,,0", KIP),
        ("Units: kip\nCase,Shear (kN)\na,5", 1),
        ("10 ton crane by Dan in Duluth\nCase,Shear\na,5", 1),
        ("Checked by (Dan)\nCase,Shear\na,5", 1),
        ("Loads in N direction at grid (K)\nCase,Shear\na,5", 1),
        ("Residential units - phase two\nCase,Shear\na,5", 1),
        ("Loads in kN (converted from kips)\nCase,Shear\na,5", 1),
        ("Loads from the crane (rated in lbf)\nCase,Shear\na,5", 1),
        ("Level 2, wind (N)\nCase,Shear\na,5", 1),
        ("Kräfte in N\nCase,Shear\na,5", 0.001),
        ("Units: mm\nCase,Shear\na,5", 1),
        ("Case,Shear tonf\na,5", TF),
        ("Case,Shear-kgf\na,5", TF / 1000),
        ("Case,Shear [in kips]\na,5", KIP),
        ("Case,Shear\n,Mton\na,5", TF),
        ("Case,Shear,Unit\na,5,kip", KIP),
        ("Case,Shear\na,5 tf", TF),
    ],
)
def test_a_stated_unit_is_taken(uses, text, kn):
    assert [5 * kn / V] == uses(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Units: ton, m\nCase,Shear\na,5", "short or long ton"),
        ("Loads in tons\nCase,Shear\na,5", "short or long ton"),
        ("Case,Shear ton\na,5", "short or long ton"),
        ("Case,Shear (t)\na,5", "short or long ton"),
        ("Case,Shear\nText,Ton\na,5", "short or long ton"),
        ("Case,Shear\nText,Stone\na,5", "Stone"),
        ("Units: stone, m\nCase,Shear\na,5", "stone"),
        ("Case,Shear kN/m\na,5", "kN/m"),
        ("Units: kN\nForces in kip\nCase,Shear\na,5", "kN or kip"),
        ("Kip version of the loads\nCase,Shear\na,50", "mentions Kip"),
        ("Loads x1000 lbf\nCase,Shear\na,5", "x1000 lbf"),
        ("Loads (in Mp)\nCase,Shear\na,5", "Mp"),
        ("Case,Shear,Uplift (kip)\na,50,0", "Another column is in kip"),
        ("Units: imperial\nCase,Shear\na,50", "mentions kip"),
        ("Case,Shear V,Tension N\na,5,500", "may be a symbol"),
    ],
)
def test_an_unclear_unit_is_refused_until_it_is_set(refusal, run_table, text, words):
    assert words in refusal(text)
    flags = ["shear=kN", *(["tension=N"] if "Tension" in text else [])]
    assert run_table(text, "--unit", *flags)[0] == 0


def test_a_mention_that_cannot_change_the_verdict_is_a_note(run_table):
    status, report = run_table("Kip version of the loads\nCase,Shear\na,5")
    assert (status, "mentions Kip" in report["notes"][0]) == (0, True)


def test_a_title_gives_the_moments_unit_or_is_refused(uses, refusal):
    on_a_corner = TF * 1000 / (4 * 35 * 2**0.5) / V
    assert [on_a_corner] == uses("Units: tonf, m\nCase,Moment\na,1", **GRID)
    assert [on_a_corner / 100] == uses("Units: tonf, cm\nCase,Moment\na,1", **GRID)
    assert "Set its unit" in refusal("Forces in kip\nCase,Moment\na,1", **GRID)


def test_a_spacing_is_not_taken_in_the_titles_metres(refusal):
    assert "too long" in refusal("Units: kN, m\nPitch,Shear\n70,5", **GRID)


@pytest.mark.parametrize(
    ("text", "kn"),
    [
        ("Shear;Tension\n1.250;0\n10,5;0", 1250),
        ("Shear;Station\n1.250;0,5", 1250),
        ("Shear;Station\n1.250;0.5", 1.25),
        ("Shear\tTension\n1,250\t0\n0,731\t0", 1.25),
        ("Shear\tTension\n1,250\t0\n10.5\t0", 1250),
        ("Shear,Tension\n1.250,0", 1.25),
        ("Shear [k]\tTension\n1.250\t0", 1.25 * KIP),
        ("Shear (N);Tension\n1.250;0", 0.00125),
    ],
)
def test_the_whole_file_settles_the_decimal_mark(run_table, text, kn):
    assert run_table(text)[1]["rows"][0]["utilization"] == pytest.approx(kn / V)


@pytest.mark.parametrize(
    "text",
    [
        "Shear\n1.250\n50",
        "Shear;Tension\n1,250;0",
        "Shear;Tension\n1.250;0\n1,5;2.5",
        "Shear;Grade;Case;Date\n1.250;8.8;1.1;1.2.2026",
    ],
)
def test_an_unsettled_mark_is_refused(refusal, run_table, text):
    assert "--decimal" in refusal(text)
    assert run_table(text, "--decimal", "comma")[0] != 2


@pytest.mark.parametrize(
    "pitch", ["70 100", "70 80", "70, 100", "70+100", "70 100 70", "70 100 mm"]
)
def test_two_spacings_are_not_one_number(refusal, pitch):
    with pytest.raises(InputError, match="coordinates"):
        check(M20 | {"rows": 3, "pitch": pitch})
    assert "coordinates" in refusal(f"Pitch\tShear\n{pitch}\t5", rows=3)


@pytest.mark.parametrize(("pitch", "mm"), [("1 200", 1200), ("3 1/2 in", 88.9), ("70,5", 70.5)])
def test_one_spacing_may_hold_a_space(pitch, mm):
    assert check(M20 | {"rows": 2, "pitch": pitch}).joint.pattern.grid.pitch == pytest.approx(mm)
