"""Spellings that could be read as a larger or stronger bolt than was meant."""

import pytest

from rules.helpers import AISC, EN, errors, run, warns


@pytest.mark.parametrize(
    "text",
    [
        *('4-3/4"Ø A325-N bolts', '2 3/4" bolts', "4-3/4", "2-3/4 A325", "4Ø3/4", '2Ø5/8"'),
        *("4 x 3/4", '4 x 1"', "4-Ø20", "4 x Ø20", "12xØ20"),
    ],
)
def test_a_count_is_not_part_of_the_size(text):
    assert "count" in errors(AISC, bolt=text)["bolt"]


@pytest.mark.parametrize("text", ["4-20", "2-16", "4-8.8"])
def test_a_metric_class_does_not_make_a_count_an_inch_size(text):
    assert "count" in errors(EN, bolt=text)["bolt"]


@pytest.mark.parametrize(
    ("text", "grade", "inches"),
    [
        ("2-3/4", "A307", 2.75),
        ("2-1/2", "A325", 2.5),
        ('1-1/4" A325 bolts', "A325", 1.25),
        ("2 x 12", "A307", 2),
    ],
)
def test_large_sizes_still_read(text, grade, inches):
    area = run(AISC, bolt=text, grade=grade)["values"]["shear_area"]
    assert area == pytest.approx(0.7854 * inches**2, rel=1e-4)


def test_a_mixed_number_that_lost_its_space():
    assert "1-1/4" in errors(AISC, bolt="11/4")["bolt"]
    assert warns("if you meant 1-1/8", AISC, bolt="11/8")
    assert not warns("if you meant", AISC, bolt="11/16")


@pytest.mark.parametrize("text", ["A4-90", "a4 90"])
def test_stainless_a4_90_is_not_a490(text):
    assert "grade" in errors(EN, grade=text)


def test_grade_8_in_a_metric_size_is_not_taken_for_sae():
    assert "8.8" in errors(EN, bolt="M20 Gr 8", grade=None)["bolt"]
    assert warns("grade sae8", EN, bolt="M20 SAE 8", grade=None)
