"""What a joint in tension alone puts first."""

import pytest

from boltshear import check
from boltshear.render.text import words

TEE = {
    "connection": "hanger", "units": "imperial", "code": "aisc-lrfd", "bolt": "3/4",
    "grade": "A325", "rows": 2, "columns": 2, "pitch": 5, "gauge": 3.5, "tension": 60,
    "flange_thickness": 0.625, "stem_distance": 1.6, "tip_distance": 1.53,
    "flange_end_distance": 2, "flange_fu": 65, "flange_fy": 50,
}  # fmt: skip


def least(joint):
    return check(joint).to_dict()["values"].get("least_flange_thickness")


def test_the_least_flange_thickness_is_that_of_aisc_example_ii_d_1():
    """The example rounds each step to three figures, such as b′ = 1.225 in to 1.23."""
    assert least(TEE) == pytest.approx(0.393, rel=0.005)


@pytest.mark.parametrize("code", ["aisc-lrfd", "csa-s16"])
@pytest.mark.parametrize("tension", [20, 60, 115])
def test_a_flange_of_the_least_thickness_is_just_full(code, tension):
    joint = TEE | {"code": code, "tension": tension}
    thinnest = check(joint | {"flange_thickness": least(joint)})
    assert thinnest.checks["prying"].utilization == pytest.approx(1)


def test_no_thickness_is_offered_where_the_bolts_alone_fail():
    assert least(TEE | {"tension": 125}) is None


def test_shear_is_not_put_first_where_there_is_none():
    pulled, sheared = check(TEE), check(TEE | {"shear": 5})
    assert "in tension" in words.headline(pulled)
    assert "single shear" in words.headline(sheared)
    assert words.key_figures(pulled)[0][0] == "Tension capacity per bolt"
    assert words.key_figures(sheared)[0][0] == "Shear area, one plane"
    assert not [label for label, _ in words.key_figures(pulled) if "shear" in label.lower()]
