"""A load that is tried, as an unused column or with another sign, acts where the joint's do."""

import pytest

from tables.helpers import GRID

# On this grid a moment of 1 kN·m puts 5.05 kN on each bolt, and a bolt takes 94.08 kN.


@pytest.mark.parametrize("table", ["shear,Vz\n10,1\n0,200", "shear_x,Vz (kN)\n10,200"])
def test_the_eccentricity_acts_though_the_rows_own_shear_has_no_lever(refusal, table):
    assert "could fail" in refusal(table, **GRID, eccentricity=300)  # 60 kN·m


@pytest.mark.parametrize("moment", [12, -12])
def test_a_load_beside_the_shear_is_tried_both_ways(refusal, moment):
    """40 kN at 200 mm leaves 4 kN·m one way, and 20 kN·m the other."""
    table = f"shear_y,moment,Vx (kN)\n-10,{moment},40"
    assert "could fail" in refusal(table, **GRID, eccentricity_y=200)


def test_a_trial_through_the_centroid_is_no_failure(run_table):
    joint = {"code": "en1993", "bolt": "M20", "grade": "8.8", "eccentricity": 100, **GRID}
    table = "shear_y,Vx (kN),Mz (kNm)\n-10,20,0.1"
    assert run_table(table, joint=joint | {"eccentricity_y": -50})[0] == 0


def test_a_lost_sign_can_give_a_lever_too(refusal):
    """As read, the load points at the centroid. With one part reversed it gives 24 kN·m."""
    table, offsets = (
        "Case,shear_x,shear_y\nSpectrum,60,60",
        {"eccentricity": 200, "eccentricity_y": 200},
    )
    assert "could fail" in refusal(table, **GRID, **offsets)
