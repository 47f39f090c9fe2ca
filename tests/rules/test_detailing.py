"""Spacing and edge limits: which fail, which warn, and exactly where."""

import pytest

from rules.helpers import AISC, AISC_PLATE, EN, EN_PLATE, SLIP, run
from rules.oracle.tables import AISC_SIZES

ROWS, COLUMNS = {"rows": 2}, {"columns": 2}
LONG_ALONG = SLIP | {"hole": "long-slot-along"}


@pytest.mark.parametrize(
    ("joint", "field", "least"),
    [
        (AISC | ROWS, "pitch", 2),
        (AISC_PLATE | COLUMNS, "gauge", 2),
        (AISC | {"bolts": 6}, "circle_diameter", 4),
        (AISC_PLATE | ROWS | LONG_ALONG, "pitch", 2.5 * 0.75 + 0.75),
        (AISC_PLATE | COLUMNS | {"hole": "long-slot-across"}, "gauge", 2.5 * 0.75 + 0.75),
        (EN_PLATE, "end_distance", 1.2 * 22),
        (EN_PLATE, "edge_distance", 1.2 * 22),
        (EN_PLATE | {"plate2_thickness": 8, "plate2_fu": 360}, "plate2_end_distance", 1.2 * 22),
        (EN | ROWS, "pitch", 2.2 * 22),
        (EN_PLATE | COLUMNS, "gauge", 2.4 * 22),
        (EN_PLATE | ROWS | {"angle": 90}, "pitch", 2.4 * 22),
        (EN_PLATE | COLUMNS | {"angle": 90}, "gauge", 2.2 * 22),
        (EN_PLATE | {"hole": "short-slot-across"}, "end_distance", 1.5 * 22),
        (EN_PLATE | {"hole": "short-slot-across"}, "edge_distance", 1.5 * 22 + (26 - 22) / 2),
        (EN_PLATE | LONG_ALONG, "end_distance", 1.5 * 22 + (50 - 22) / 2),
    ],
)
def test_limits_that_fail(joint, field, least):
    assert run(joint | {field: least})["status"] == "safe"
    result = run(joint | {field: least * 0.999})
    assert result["status"] == result["checks"]["detailing"]["status"] == "fail"


@pytest.mark.parametrize("joint", [EN, AISC, EN_PLATE | {"end_distance": 60}, AISC_PLATE])
@pytest.mark.parametrize("hole", ["oversize", "short-slot-along", "long-slot-along"])
def test_loose_holes_need_a_slip_resistant_joint(joint, hole):
    assert run(joint, hole=hole)["status"] == "fail"
    assert run(joint | SLIP, hole=hole)["status"] == "safe"


@pytest.mark.parametrize(
    ("joint", "field", "limit", "past"),
    [
        (AISC_PLATE, "end_distance", 1, 0.99),
        (AISC_PLATE | SLIP | {"hole": "oversize"}, "edge_distance", 1 + 1 / 8, 0.99),
        (AISC_PLATE | {"hole": "short-slot-across"}, "edge_distance", 1 + 3 / 16, 0.99),
        (AISC_PLATE | {"hole": "short-slot-across"}, "end_distance", 1, 0.99),
        (AISC_PLATE | {"hole": "long-slot-across"}, "edge_distance", 1 + 0.75 * 0.75, 0.99),
        (AISC_PLATE | {"plate_thickness": 0.25}, "edge_distance", 3, 1.01),
        (AISC_PLATE | {"plate_thickness": 1}, "edge_distance", 6, 1.01),
        (AISC_PLATE | ROWS | {"plate_thickness": 0.25}, "pitch", 6, 1.01),
        (AISC_PLATE | ROWS | {"plate_thickness": 1}, "pitch", 12, 1.01),
        (EN_PLATE, "edge_distance", 4 * 10 + 40, 1.01),
        (EN_PLATE | ROWS, "pitch", 14 * 10, 1.01),
        (EN_PLATE | COLUMNS | {"plate_thickness": 20}, "gauge", 200, 1.01),
    ],
)
def test_limits_that_only_warn(joint, field, limit, past):
    within, beyond = run(joint | {field: limit}), run(joint | {field: limit * past})
    assert len(beyond["warnings"]) > len(within["warnings"])
    assert beyond["status"] == "safe"


@pytest.mark.parametrize(("bolt", "row"), AISC_SIZES.items())
def test_aisc_least_edge_distances(bolt, row):
    unit = "mm" if bolt[0] == "M" else "in"
    joint = AISC_PLATE | {"bolt": bolt, "end_distance": 3}
    assert not run(joint, edge_distance=f"{row[5]} {unit}")["warnings"]
    assert run(joint, edge_distance=f"{row[5] - 0.01:.4f} {unit}")["warnings"]


def test_a_pass_never_moves_the_gauge():
    result = run(EN, rows=2, pitch=49)
    assert result["governing"] == "shear"
    assert result["utilization"] == result["checks"]["shear"]["utilization"]


@pytest.mark.parametrize("changes", [{"edge_distance": 12}, {"columns": 2, "gauge": 24}])
def test_eurocode_bearing_neither_passes_nor_goes_negative_outside_its_limits(changes):
    bearing = run(EN_PLATE | changes)["checks"]["bearing"]
    assert bearing["capacity"] >= 0
    assert bearing["status"] == "fail"
