"""All six components of an analysis export, and what becomes of their signs."""

import pytest

from boltshear import InputError
from boltshear.render.html.table_preview import preview
from boltshear.tables.options import Options
from boltshear.tables.run import check_table, read_table
from boltshear.working.units import METRIC
from rules.helpers import close
from tables.helpers import GRID, M20, T, V

SIX = b"Case,F1,F2,F3,M1,M2,M3\nA,-80,40,-120,2.8,14,-7\n"
MAP = {
    "tension": "-F1", "shear_x": "F2", "shear_y": "F3",
    "moment": "M1", "moment_x": "M2", "moment_y": "M3",
}  # fmt: skip


def run(data, joint, **mapped):
    return check_table(M20 | GRID | joint, read_table(data, Options(map=mapped)))


def test_six_components():
    # The top right bolt takes 20 + 100 + 50 kN of tension. The moment adds (−10, 10) to its (10, −30).
    (row,) = run(SIX, {}, **MAP).outcomes
    assert (row.governing, row.utilization) == ("tension", close(170 / T))
    (row,) = run(SIX.replace(b"14,-7", b"7,-3.5"), {}, **MAP).outcomes
    # Now the top left, with 20 + 50 − 25 kN and (0, −40), is at 0.65, and the top right is worse.
    assert (row.governing, row.utilization) == ("interaction", close(20 / V + 95 / T / 1.4))


def test_the_preview_says_what_each_sign_does():
    html = preview(read_table(SIX, Options(map=MAP | {"moment_y": "abs:M3"})), METRIC)
    for meaning in (
        "Negative pulls the bolts",
        "Positive pulls the top",
        "Either sign pulls the left",
    ):
        assert meaning in html


@pytest.mark.parametrize(
    ("data", "joint", "mapped"),
    [
        (b"Shear,Moment\n-100,20\n", {"eccentricity": 200}, {}),
        (b"Shear,Moment x\n-100,-20\n", {"standoff": 200}, {}),
        (b"Shear,M\n100,-20\n", {"eccentricity": 200}, {"moment": "abs:M"}),
        (b"Case,Shear,Moment\nSpectrum X,100,20\n", {"eccentricity": 200}, {}),
    ],
)
def test_a_lost_sign_cannot_cancel_a_moment(data, joint, mapped):
    with pytest.raises(InputError, match="its sense matters"):
        run(data, joint, **mapped)
    assert run(data.replace(b"100", b"10").replace(b"20", b"2"), joint, **mapped).status == "safe"


def test_signed_loads_may_cancel():
    assert run(b"Shear,Moment\n100,20\n", {"eccentricity": 200}).status == "safe"


def test_a_row_says_why_it_fails_a_limit():
    (row,) = run(b"Shear,Pitch\n10,40\n", {}).outcomes
    assert row.governing == "detailing"
    assert "48.4 mm" in row.remarks[0]


def test_the_plates_answer_to_first_and_opposing():
    data = b"Shear,First plate: thickness (mm),Opposing plate: Fu,Opposing plate: end distance\n1,2,3,4\n"
    fields = [column.field for column in read_table(data).columns]
    assert fields == ["shear", "plate_thickness", "plate2_fu", "plate2_end_distance"]
