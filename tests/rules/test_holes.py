"""Hole sizes, and geometry that cannot be built."""

import pytest

from rules.helpers import AISC, AISC_PLATE, EN, EN_PLATE, capacity, close, errors, run
from rules.oracle.tables import AISC_SIZES, diameter, en_clearances

TYPES = ["standard", "oversize", "short-slot-along"]
UNLISTED = {"M14": (16, 18, 20), "M10": (12, 14, 16), "M42": (45, 50, 52)}
UNLISTED |= {"9/16": (5 / 8, 3 / 4, 13 / 16), "2": (2 + 1 / 8, 2 + 5 / 16, 2 + 3 / 8)}


def lengths(code, factor, bolt):
    """Each type's length along the load, in the bolt's units, read back from tearout."""
    metric = bolt[0] == "M"
    end = diameter(bolt) * (1.5 if metric else 1.5 / 25.4)
    joint = {"code": code, "bolt": bolt, "grade": "A325", "shear": 1, "end_distance": end}
    joint |= {"units": "metric" if metric else "imperial", "plate_thickness": 1, "plate_fu": 100}
    per_length = factor * 1.2 * 100 / (1000 if metric else 1)
    return [2 * (end - capacity("bearing", joint, hole=hole) / per_length) for hole in TYPES]


@pytest.mark.parametrize(
    ("bolt", "expected"), ({size: row[2:5] for size, row in AISC_SIZES.items()} | UNLISTED).items()
)
def test_aisc_holes(bolt, expected):
    assert lengths("aisc-lrfd", 0.75, bolt) == close(list(expected))


@pytest.mark.parametrize("d", [8, 12, 14, 16, 22, 24, 27, 36])
def test_allowable_stress_takes_en_1090_holes_for_metric_bolts(d):
    assert lengths("asme", 1 / 3, f"M{d}") == close([d + gap for gap in en_clearances(d)])


def test_allowable_stress_takes_aisc_holes_for_inch_bolts():
    assert lengths("asme", 1 / 3, "1") == close(list(AISC_SIZES["1"][2:5]))


@pytest.mark.parametrize(
    ("joint", "largest"),
    [
        (EN, 22),
        (EN | {"hole": "oversize"}, 24),
        (EN | {"bolt": "M12"}, 14),
        (EN | {"bolt": "M10"}, 11),
        (EN | {"bolt": "M12", "code": "iso898"}, 13),
        (AISC, 13 / 16),
    ],
)
def test_the_largest_hole_of_a_type(joint, largest):
    assert run(joint, hole_diameter=largest)["checks"]
    assert "hole_diameter" in errors(joint, hole_diameter=largest * 1.01)


@pytest.mark.parametrize(
    ("field", "joint"),
    [
        ("hole_diameter", EN_PLATE | {"hole_diameter": 19}),
        ("end_distance", EN_PLATE | {"end_distance": 10.9}),
        ("edge_distance", EN_PLATE | {"edge_distance": 10.9}),
        ("end_distance", AISC_PLATE | {"hole": "long-slot-along", "end_distance": 0.9}),
        ("edge_distance", AISC_PLATE | {"hole": "long-slot-across", "edge_distance": 0.9}),
        (
            "end_distance",
            AISC_PLATE | {"hole": "long-slot-across", "end_distance": 0.9, "angle": 90},
        ),
        ("pitch", EN | {"rows": 2, "pitch": 21}),
        ("gauge", EN | {"columns": 2, "gauge": 21}),
        ("pitch", AISC_PLATE | {"hole": "long-slot-along", "rows": 2, "pitch": 1.8}),
        ("gauge", AISC_PLATE | {"hole": "long-slot-across", "columns": 2, "gauge": 1.8}),
        ("circle_diameter", EN | {"bolts": 12, "circle_diameter": 60}),
        ("coordinates", EN | {"coordinates": [[0, 0], [90, 0], [0, 0]]}),
        ("coordinates", EN | {"coordinates": [[0, 0], [10, 10]]}),
        ("plate_thickness", EN_PLATE | {"plate_thickness": 0}),
        (
            "plate2_end_distance",
            EN | {"plate2_thickness": 8, "plate2_fu": 360, "plate2_end_distance": 5},
        ),
        ("grip", AISC_PLATE | {"grip": 0.25}),
        ("rows", EN | {"rows": 40, "columns": 40, "pitch": 60, "gauge": 60}),
    ],
)
def test_impossible_geometry_names_the_field(field, joint):
    assert field in errors(joint)
