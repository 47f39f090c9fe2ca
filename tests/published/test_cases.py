"""Each case carries its own source, in tests/cases."""

import csv
import json
from pathlib import Path

import pytest

from boltshear import check, size

CASES = Path(__file__).parent.parent / "cases"
REFERENCE = [
    c for path in sorted(CASES.glob("*.json")) for c in json.loads(path.read_text("utf-8"))
]
# AISC Manual, 16th edition, as quoted in the tests of github.com/marcel1983/openconex
COEFFICIENTS = list(csv.DictReader((CASES / "icr-coefficients.csv").read_text().splitlines()))


@pytest.mark.parametrize("case", REFERENCE, ids=lambda c: f"{c['topic']}: {c['name']}")
def test_reference_case(case):
    result = check(case["input"]).to_dict()
    for path, expected in case["expect"].items():
        value = result
        for key in path.split("."):
            value = value[key]
        assert value == pytest.approx(expected, rel=case["tolerance"]), (path, case["source"])


def test_the_required_diameter_at_a_given_stress():
    # MecMovies, module 4.2
    joint = {"code": "given", "allowable_shear": 168.75, "threads": "excluded", "planes": 2}
    found = size(joint | {"bolts": 4, "shear": 480}).to_dict()
    assert found["required_diameter"] == pytest.approx(21.28, abs=0.005)


@pytest.mark.parametrize("row", COEFFICIENTS, ids=lambda row: "-".join(row.values()))
def test_coefficient_within_its_last_digit(row):
    result = check(
        {
            "units": "imperial",
            "code": "aisc-lrfd",
            "bolt": "3/4",
            "grade": "A325",
            "shear": 10,
            "rows": row["rows"],
            "columns": row["columns"],
            "pitch": row["pitch_in"],
            "gauge": row["gauge_in"],
            "angle": row["angle_deg"],
            "eccentricity": row["eccentricity_in"],
        }
    )
    last_digit = 10 ** -len(row["C"].split(".")[1])
    assert result.to_dict()["values"]["coefficient"] == pytest.approx(
        float(row["C"]), abs=last_digit
    )
