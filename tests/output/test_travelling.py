"""Results in copies, other processes and notebooks, and values from numpy, pandas and polars."""

import copy
import pickle
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas as pd
import polars as pl
import pytest

import boltshear

M20 = {"code": "en1993", "bolt": "M20", "grade": "8.8"}
V = 0.6 * 800 * 245 / 1250  # kN
GROUP = M20 | {
    "rows": 3,
    "pitch": 70,
    "eccentricity": 60,
    "plate_thickness": 10,
    "plate_steel": "S275",
    "end_distance": 40,
    "edge_distance": 40,
}


@pytest.fixture(params=["check", "size", "table"])
def found(request, tmp_path):
    file = tmp_path / "loads.csv"
    file.write_text("All loads in kips\nCase,Shear\nA,10\nB,20\n")
    if request.param == "table":
        return boltshear.check_table(GROUP, file, loads="factored")
    return getattr(boltshear, request.param)(GROUP, shear=90)


@pytest.mark.parametrize("again", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_a_copy_has_the_same_figures_and_working(found, again):
    other = again(found)
    assert type(other) is type(found)
    assert (other.to_dict(), other.to_text()) == (found.to_dict(), found.to_text())


def test_a_pool_returns_results_and_refusals():
    with ProcessPoolExecutor(1) as pool:
        assert pool.submit(boltshear.check, M20, shear=47).result().utilization == pytest.approx(
            47 / V
        )
        table = pool.submit(boltshear.check_table, M20, [{"shear": 99}]).result()
        assert table.utilization == pytest.approx(99 / V)
        refusal = pool.submit(boltshear.check, M20, shear="much").exception()
    assert refusal.kinds == {"shear": "unreadable"}


def test_a_notebook_without_html_keeps_the_report(found):
    class Printer(list):
        text = list.append

    found._repr_pretty_(printer := Printer(), False)
    assert printer == [found.to_text()]
    assert "8.8" in printer[0] and "EN 1993" in printer[0]
    assert len(repr(found)) < 80


def test_numpy_values():
    points = np.array([[0, 0], [0, 70]])
    result = boltshear.check(
        M20, grade=np.float32(8.8), shear=np.int64(94), coordinates=points, end_loaded=np.True_
    )
    assert result.utilization == pytest.approx(47 / V)
    assert result.to_dict()["input"]["coordinates"] == [[0, 0], [0, 70]]


def test_a_row_of_a_frame_is_a_joint():
    row = pd.DataFrame([M20 | {"shear": 47}]).iloc[0]
    assert boltshear.check(row).utilization == pytest.approx(47 / V)
    assert boltshear.check(row, shear=94).utilization == pytest.approx(94 / V)
    assert boltshear.size(row).bolt == "M16"  # 0.6 × 800 × 157 / 1.25 = 60.3 kN; M12 has 32.4


@pytest.mark.parametrize(
    "frame",
    [
        lambda loads: pd.DataFrame(
            {"grade": np.float32([4.6, 8.8]), "shear": pd.array(loads, "Float32")}
        ),
        lambda loads: pl.DataFrame(
            {"grade": [4.6, 8.8], "shear": loads}, {"grade": pl.Float32, "shear": pl.Float32}
        ),
    ],
)
def test_frames_of_float32(frame):
    rows = boltshear.check_table(M20, frame([47, 47])).to_dict()["rows"]
    assert [row["utilization"] for row in rows] == pytest.approx([94 / V, 47 / V])
    assert boltshear.check_table(M20, frame([10, None])).status == "error"
