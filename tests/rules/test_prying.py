"""Prying, worked by hand."""

import math

import pytest

from rules.helpers import AISC, EN, capacity, close, errors, mentions, run, utilization

# b′ = 1.625 in, a′ = 1.875 in, and p = 3 in
TEE = AISC | {"shear": 0, "tension": 40, "rows": 2, "columns": 2, "pitch": 3, "gauge": 4.5}
TEE |= {"flange_thickness": 0.5, "flange_steel": "A36", "stem_distance": 2, "tip_distance": 1.5}
TEE |= {"flange_end_distance": 1.5}
AREA = math.pi * 0.75**2 / 4
B, RHO = 0.75 * 90 * AREA, 1.625 / 1.875
# m = n = 40 mm, and 80 mm of flange for each row
STUB = EN | {"shear": 0, "tension": 200, "rows": 2, "columns": 2, "pitch": 80, "gauge": 100}
STUB |= {"flange_thickness": 10, "flange_steel": "S235", "stem_distance": 40, "tip_distance": 40}
STUB |= {"flange_end_distance": 40}
PULL, SHEAR = 0.9 * 800 * 245 / 1250, 0.6 * 800 * 245 / 1250  # of an M20 8.8, in kN
NO_GRID = dict.fromkeys(["rows", "columns", "pitch", "gauge"])


def unpried(t, p=3, stress=0.9 * 58):
    return stress * p * t**2 / (4 * 1.625)


def flange_mode(t, p=3, stress=0.9 * 58, hole=13 / 16):
    return (2 - hole / p) * unpried(t, p, stress)


def mode(joint, **changes):
    whys = [step["why"] or "" for step in run(joint, **changes)["checks"]["prying"]["steps"]]
    return next(why for why in whys if why.startswith("mode")).partition(": ")[2]


@pytest.mark.parametrize(
    ("t", "name", "each"),
    [
        (0.5, "flange", flange_mode(0.5)),
        (1, "bolt and flange", (B + RHO * unpried(1)) / (1 + RHO)),
        (1.25, "bolt", B),
    ],
)
def test_the_manual_s_modes(t, name, each):
    assert capacity("prying", TEE, flange_thickness=t) == close(4 * each)
    assert mode(TEE, flange_thickness=t) == name


def test_the_tip_counts_up_to_a_quarter_more_than_the_stem_distance():
    rho = 1.625 / 2.875
    each = (B + rho * unpried(1)) / (1 + rho)
    assert capacity("prying", TEE, flange_thickness=1, tip_distance=9) == close(4 * each)


@pytest.mark.parametrize(
    ("changes", "bolts", "p"),
    [
        ({"rows": 1, "pitch": None}, 2, 3),
        (NO_GRID | {"bolts": 2, "flange_end_distance": "none"}, 2, 7),
        ({"flange_end_distance": "none"}, 4, 3),
        ({"rows": 3, "pitch": 4}, 6, 11 / 3),
        ({"rows": 3, "pitch": 9}, 6, 17 / 3),
        ({"rows": 3, "pitch": 4, "moment_x": 10}, 1, 3.5),
    ],
)
def test_each_row_s_length(changes, bolts, p):
    assert capacity("prying", TEE, **changes, flange_thickness=0.4) == close(
        bolts * flange_mode(0.4, p)
    )


def test_a_slot_along_the_stem_takes_its_length():
    slotted = capacity("prying", TEE, hole="short-slot-along")
    assert slotted == close(4 * flange_mode(0.5, hole=1))


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({"code": "aisc-asd"}, 58 / 1.67),
        ({"code": "iso898"}, 36 / 1.5),
        ({"temperature": "200 °C"}, 0.9 * 58 * 230 / 300),
        ({"temperature": 1000, "exposure": "fire"}, 0.9 * 36 * 0.66),
    ],
)
def test_the_flange_s_strength(changes, stress):
    assert capacity("prying", TEE, **changes) == close(4 * flange_mode(0.5, stress=stress))


@pytest.mark.parametrize(
    ("joint", "each"),
    [
        (TEE | {"shear": 0.6 * 3 * 54 * AREA}, 0.7 * B),
        (TEE | {"shear": 0.2 * 3 * 54 * AREA}, B),
        (TEE | {"shear": 0.6 * 3 * 54 * AREA, "interaction": "elliptical"}, 0.8 * B),
        (STUB | {"shear": 0.5 * 4 * SHEAR}, 0.7 * PULL),
        (STUB | {"shear": 0.2 * 4 * SHEAR}, PULL),
        (STUB | {"shear": 5 * SHEAR}, 0),
    ],
)
def test_shear_lowers_the_bolt_s_tension(joint, each):
    assert capacity("prying", joint, flange_thickness="40 mm") == close(4 * each)


@pytest.mark.parametrize(
    ("changes", "name", "row"),
    [
        ({}, "flange", 4 * 470 / 40),  # Mpl is 470 kN·mm
        ({"gamma_m0": 1.1}, "flange", 4 * 470 / 44),
        ({"temperature": 200}, "flange", 4 * 470 / 40 * 230 / 300),
        ({"washer_diameter": 36}, "flange", (320 - 18) * 470 / (3200 - 9 * 80)),
        ({"flange_thickness": 30}, "bolt and flange", (2 * 9 * 470 + 80 * PULL) / 80),
        ({"flange_thickness": 40}, "bolt", 2 * PULL),
    ],
)
def test_the_t_stub_s_modes(changes, name, row):
    assert capacity("prying", STUB, **changes) == close(2 * row)
    assert mode(STUB, **changes) == name


@pytest.mark.parametrize(
    ("rows", "pitch", "m", "e", "e1", "length"),
    [
        (1, None, 30, 80, "none", 2 * math.pi * 30),
        (1, None, 40, 40, "none", 160 + 50),
        (1, None, 40, 40, 50, 2 * 50),
        (2, 400, 30, 120, 40, math.pi * 30 + 80),
        (2, 400, 40, 40, 50, 80 + 25 + 50),
        (2, 60, 20, 40, "none", 40 + 25 + 30),
        (2, 60, 25, 120, "none", math.pi * 25 + 60),
        (2, 80, 40, 40, 30, 30 + 40),
        (4, 80, 40, 40, "none", (2 * 145 + 2 * 80) / 4),
        (4, 80, 40, 40, 30, (2 * 70 + 2 * 80) / 4),
        (3, 200, 40, 40, 30, 80 + 25 + 30),
    ],
)
def test_table_6_4(rows, pitch, m, e, e1, length):
    """A thin flange fails in mode 1, which gives away its effective length."""
    sizes = {"stem_distance": m, "tip_distance": e, "flange_end_distance": e1}
    found = capacity("prying", STUB, rows=rows, pitch=pitch, flange_thickness=6, **sizes)
    assert found == close(rows * length * 36 * 0.235 / m)


def test_mode_2_takes_the_length_that_is_not_circular():
    """Circles give 2π × 30 = 188 mm, and other patterns 220 mm; n is 1.25 m."""
    sizes = {"stem_distance": 30, "tip_distance": 80, "flange_end_distance": "none"}
    found = capacity("prying", STUB, rows=1, pitch=None, flange_thickness=15, **sizes)
    assert found == close((2 * 55 * 225 * 0.235 + 75 * PULL) / 67.5)


@pytest.mark.parametrize(("thickness", "force"), [(15, (2000 - 1057.5) / 40), (30, 0)])
def test_punching_adds_the_prying_force(thickness, force):
    ply = {"plate_thickness": 10, "plate_fu": 360, "end_distance": 40}
    punch = 0.6 * math.pi * 31.475 * 10 * 0.36 / 1.25
    found = utilization("punching", STUB | ply, flange_thickness=thickness)
    assert found == close((50 + force) / punch)


def test_what_a_flange_leaves_unchecked():
    assert mentions(run(STUB)["not_checked"], "bolted to")
    assert not mentions(run(STUB)["not_checked"], "prying")
    assert not mentions(run(STUB, tension=0, shear=10)["not_checked"], "bolted to")


@pytest.mark.parametrize("field", ["tip_distance", "flange_end_distance"])
@pytest.mark.parametrize(("joint", "least"), [(TEE, 0.75), (STUB, 1.2 * 22)])
def test_a_flange_keeps_the_code_s_least_edge_distance(joint, least, field):
    light = joint | {"tension": 1}
    assert run(light | {field: least})["status"] == "safe"
    assert run(light | {field: 0.99 * least})["governing"] == "detailing"
    assert run(light | {field: 0.99 * least})["status"] == "fail"


@pytest.mark.parametrize(
    ("joint", "changes", "field"),
    [
        *(
            (TEE, {name: None}, name)
            for name in ("flange_thickness", "stem_distance", "tip_distance", "flange_end_distance")
        ),
        (TEE, {"flange_steel": None, "flange_fy": 36}, "flange_fu"),
        (STUB, {"flange_steel": None, "flange_fu": 360}, "flange_fy"),
        (STUB, {"flange_fy": 400}, "flange_fy"),
        (TEE, {"columns": 1, "gauge": None}, "columns"),
        (TEE, {"columns": 3}, "columns"),
        (TEE, NO_GRID | {"bolts": 4}, "flange_thickness"),
        (TEE, NO_GRID | {"bolts": 4, "circle_diameter": 8}, "flange_thickness"),
        (TEE, {"stem_distance": 0.375}, "stem_distance"),
        (TEE, {"stem_distance": 2.3}, "stem_distance"),
        (TEE, {"tip_distance": 0.4}, "tip_distance"),
        (TEE, {"flange_end_distance": 0.4}, "flange_end_distance"),
        (TEE, {"stem_distance": 0.4, "hole": "long-slot-along"}, "stem_distance"),
        (TEE, {"washer_diameter": 1.5}, "washer_diameter"),
        (STUB, {"washer_diameter": 22}, "washer_diameter"),
        (STUB, {"washer_diameter": 81}, "washer_diameter"),
    ],
)
def test_errors_name_their_field(joint, changes, field):
    assert field in errors(joint, **changes)
