"""The plates' own strength, worked by hand. Under AISC a 3/4 in bolt's hole takes 7/8 in."""

import math

import pytest

from rules.helpers import AISC, EN, MACHINE, SLIP, capacity, close, errors, mentions, run, warns

SECTIONS = {"gross_section", "net_section", "block_shear"}
ROOT_3 = math.sqrt(3)
GRID = {"rows": 3, "columns": 2, "plate_held": "end"}
# 7 in wide and 9 in long
SPLICE = AISC | GRID | {"pitch": 3, "gauge": 3, "end_distance": 1.5, "edge_distance": 2}
SPLICE |= {"plate_thickness": 0.5, "plate_steel": "A36", "shear": 50}
# 160 mm wide and 220 mm long, with 22 mm holes
METRIC = GRID | {"pitch": 70, "gauge": 80, "end_distance": 40, "edge_distance": 40}
METRIC |= {"plate_thickness": 10, "plate_steel": "S235", "shear": 100}
EN_SPLICE = EN | METRIC
MACHINE_SPLICE = MACHINE | METRIC | {"bolt": "M20"}
TAB = {"plate_held": "side", "columns": 1, "gauge": None}
NO_FY = {"plate_steel": None, "plate_fu": 58}


def capacities(joint, **changes):
    checks = run(joint, **changes)["checks"]
    return [checks[name]["capacity"] for name in ("gross_section", "net_section", "block_shear")]


def made(joint, **changes):
    return SECTIONS & run(joint, **changes)["checks"].keys()


def left_out(words, joint, **changes):
    return mentions(run(joint, **changes)["not_checked"], words)


def test_every_path_under_a_pull():
    shear = 0.6 * 36 * 0.5 * 7.5  # yielding is less than rupture, 0.6 × 58 × 0.5 × 5.3125
    paths = {
        "block_inner": 0.75 * (2 * shear + 58 * 0.5 * (3 - 0.875)),
        "block_outer": 0.75 * (2 * shear + 58 * 0.5 * (4 - 0.875)),
        "block_side": 0.75 * (shear + 58 * 0.5 * (5 - 1.5 * 0.875)),
    }
    values = run(SPLICE)["values"]
    assert {path: values[path] for path in paths} == close(paths)
    assert capacities(SPLICE) == close([0.9 * 36 * 3.5, 0.75 * 58 * 2.625, paths["block_side"]])


@pytest.mark.parametrize(
    ("changes", "paths"),
    [
        ({"columns": 1, "gauge": None}, {"side"}),
        ({"columns": 3}, {"inner", "side"}),
        ({"edge_distance": "none"}, {"inner"}),
        ({"edge_distance": None}, {"inner"}),
        ({"end_distance": "none"}, set()),
    ],
)
def test_a_path_needs_its_edges(changes, paths):
    values = run(SPLICE, **changes)["values"]
    assert {name[6:] for name in values if name.startswith("block_")} == paths


def test_one_bolt_is_a_grid():
    one = dict.fromkeys(["rows", "columns", "pitch", "gauge"])
    assert capacity("net_section", SPLICE, **one) == close(0.75 * 58 * 0.5 * (4 - 0.875))


def test_a_push_counts_as_a_pull():
    assert capacities(SPLICE, angle=180) == close(capacities(SPLICE))
    assert left_out("buckling", SPLICE)


@pytest.mark.parametrize(("columns", "torn"), [(1, 2 - 0.4375), (2, 0.5 * (5 - 1.3125))])
def test_shear_on_a_plate_held_at_its_side(columns, torn):
    changes = TAB | {"columns": columns, "gauge": 3 if columns > 1 else None, "code": "aisc-asd"}
    # Two columns put the section 1.5 in from the shear. Z is 10.125 in³, less 2.721 for the holes.
    lever, net_modulus = 1.5 * (columns - 1), 10.125 - 0.5 * (2 * 0.875 * 3 + 0.875**2 / 4)
    gross = 1 / math.hypot(1.5 / (0.6 * 36 * 4.5), lever * 1.67 / (36 * 10.125))
    net = 1 / math.hypot(2 / (0.6 * 58 * 3.1875), lever * 2 / (58 * net_modulus))
    assert capacities(SPLICE, **changes) == close([gross, net, (81 + 58 * 0.5 * torn) / 2])


def test_eurocode_shear_with_its_own_factor_on_yield():
    assert capacities(EN_SPLICE, **TAB, gamma_m0=1.1) == close(
        [
            235 * 2.2 / (1.27 * ROOT_3 * 1.1),
            360 * 1.54 / (ROOT_3 * 1.25),
            0.5 * 360 * 0.29 / 1.25 + 235 * 1.25 / (ROOT_3 * 1.1),
        ]
    )


def test_a_pure_moment_on_the_plastic_modulus():
    result = run(SPLICE, **TAB, shear=0, moment=100)["checks"]
    z = 0.5 * 9**2 / 4
    net = z - 0.5 * (2 * 0.875 * 3 + 0.875**2 / 4)
    assert result["gross_section"]["capacity"] == close(0.9 * 36 * z)
    assert result["net_section"]["capacity"] == close(0.75 * 58 * net)
    assert result["net_section"]["demand"] == close(100)
    assert "block_shear" not in result


def test_a_pure_moment_on_the_elastic_modulus():
    w = 10 * 220**2 / 6
    net = w - 10 * (3 * 22**3 / 12 + 2 * 22 * 70**2) / 110
    load = TAB | {"shear": 0, "moment": 5}
    assert capacity("gross_section", EN_SPLICE, **load) == close(235 * w / 1e6)
    assert capacity("net_section", EN_SPLICE, **load) == close(0.9 * 360 * net / 1.25e6)


def test_pull_shear_and_moment_together():
    """30 kip pulls, 40 kip shears, and the outer column is 1.5 in further from the load."""
    load = {"shear": None, "shear_x": 30, "shear_y": -40, "eccentricity": 4, "plate_held": "side"}
    n, s, m = 30 / (0.9 * 36 * 4.5), 40 / (0.6 * 36 * 4.5), 40 * 5.5 / (0.9 * 36 * 10.125)
    pulled = 0.75 * (0.6 * 36 * 2.5 + 58 * 0.5 * (7.5 - 2.5 * 0.875))
    sheared = 0.75 * (81 + 0.5 * 58 * 0.5 * 3.6875)
    gross, _, block = capacities(SPLICE, **load)
    assert gross == close(50 / math.hypot(n + m, s))
    assert block == close(50 / math.hypot(30 / pulled, 40 / sheared))


def test_the_whitmore_width():
    width = 3 + 2 * 6 * math.tan(math.radians(30))
    assert capacities(SPLICE, edge_distance="none")[:2] == close(
        [0.9 * 36 * 0.5 * width, 0.75 * 58 * 0.5 * (width - 1.75)]
    )
    assert made(SPLICE, edge_distance="none", rows=1, pitch=None) == {"block_shear"}


def test_a_wide_plate_counts_in_full_but_warns_of_its_whitmore_width():
    wide = SPLICE | {"edge_distance": 6}
    assert capacity("gross_section", wide) == close(0.9 * 36 * 0.5 * 15)
    assert warns("105.7%", wide, shear=170)  # of 0.9 × 36 × 0.5 × 9.928 = 160.8
    assert not warns("whitmore", wide, shear=160)
    assert not warns("whitmore", wide, shear=170, rows=1, pitch=None)


def test_a_section_with_no_end_is_not_checked_in_shear():
    web = TAB | {"end_distance": "none"}
    assert not made(SPLICE, **web)
    assert left_out("no end", SPLICE, **web)


@pytest.mark.parametrize(
    ("hole", "across", "along"),
    [
        ("oversize", 1, 1),
        ("short-slot-across", 17 / 16, 7 / 8),
        ("long-slot-across", 31 / 16, 7 / 8),
        ("long-slot-along", 7 / 8, 31 / 16),
    ],
)
def test_a_cut_loses_the_hole_s_size_along_it(hole, across, along):
    _, net, block = capacities(SPLICE | SLIP, hole=hole)
    shear = 0.6 * min(58 * (7.5 - 2.5 * along), 36 * 7.5)
    torn = min(2 * shear + 58 * (3 - across), shear + 58 * (5 - 1.5 * across))
    assert [net, block] == close([0.75 * 58 * 0.5 * (7 - 2 * across), 0.75 * 0.5 * torn])


def test_only_category_c_keeps_the_net_section_from_yielding():
    assert capacity("net_section", EN_SPLICE | SLIP) == close(235 * 1.16)
    service = {"joint_type": "slip-service", "service_shear": 70}
    assert capacity("net_section", EN_SPLICE | SLIP, **service) == close(0.9 * 360 * 1.16 / 1.25)
    assert left_out("category c", EN_SPLICE | SLIP, plate_steel=None, plate_fu=360)


@pytest.mark.parametrize(("basis", "fu"), [("ultimate", 360), ("yield", 235)])
def test_allowable_stress(basis, fu):
    block = 0.6 * min(fu * 1.2, 235 * 1.8) + fu * 0.84
    assert capacities(MACHINE_SPLICE, shear_basis=basis) == close(
        [235 * 1.6 / 2, fu * 1.12 / 2, block / 2]
    )


@pytest.mark.parametrize("joint", [SPLICE, EN_SPLICE, MACHINE_SPLICE])
def test_service_heat_weakens_both_strengths(joint):
    assert capacities(joint, temperature="200 °C") == close(
        [cold * 230 / 300 for cold in capacities(joint)]
    )


def test_in_an_aisc_fire_fu_falls_to_the_hot_fy():
    hot = 0.66 * 36
    assert capacities(SPLICE, temperature=1000, exposure="fire")[:2] == close(
        [0.9 * hot * 3.5, 0.75 * hot * 2.625]
    )
    assert capacities(SPLICE, temperature=700, exposure="fire") == close(capacities(SPLICE))


def test_without_fy_only_the_net_section_is_checked():
    assert made(SPLICE, **NO_FY) == {"net_section"}
    assert left_out("gross section", SPLICE, **NO_FY)
    assert left_out("block shear", SPLICE, **NO_FY)
    assert not warns("fy", SPLICE, **NO_FY)


def test_a_check_that_would_fail_with_a_low_fy_is_warned_of():
    """At Fy = 34.8 ksi, the inner block holds 0.75 × (0.6 × 34.8 × 7.5 + 58 × 1.0625) = 163.7 kip."""
    assert warns("block shear fails at 122.2%", SPLICE | NO_FY, edge_distance=6, shear=200)
    assert not warns("no fy", SPLICE | NO_FY, edge_distance=6, shear=163)


def test_an_edge_distance_left_out_is_not_a_whitmore_width():
    assert made(SPLICE, edge_distance=None) == {"block_shear"}
    assert left_out("net section", SPLICE, edge_distance=None)
    assert made(SPLICE, **TAB, edge_distance=None) == {"gross_section", "net_section"}
    assert left_out("block shear", SPLICE, **TAB, edge_distance=None)


@pytest.mark.parametrize(("planes", "thickness"), [(1, 0.2), (2, 0.4), (3, 0.4), (4, 0.6)])
def test_a_side_s_plies_add_up_and_the_worse_side_governs(planes, thickness):
    outer = {"plate2_thickness": 0.2, "plate2_steel": "A36", "plate2_held": "end"}
    outer |= {"plate2_end_distance": 1.5, "plate2_edge_distance": 2}
    assert capacity("gross_section", SPLICE | outer, planes=planes) == close(226.8 * thickness)


def test_a_plate_not_said_to_be_held_warns_of_each_way_that_fails():
    """Pulled, it holds 113.4 kip. Held at its side, it holds less."""
    free, at_side = SPLICE | {"plate_held": None}, min(capacities(SPLICE, plate_held="side"))
    assert not made(free)
    assert left_out("how it is held", free)
    assert not warns("held at", free, shear=0.99 * at_side)
    assert warns(
        "in shear (held at its side), its net section fails at 120.0%", free, shear=1.2 * at_side
    )
    assert not warns("held at its end", free, shear=1.2 * at_side)
    assert warns("at its end its gross section fails at 105.8%", free, shear=120)


@pytest.mark.parametrize(
    "pattern",
    [
        {"bolts": 6},
        {"bolts": 6, "circle_diameter": 8},
        {"coordinates": [[0, 0], [0, 3]], "angle": 90},
    ],
)
def test_off_a_grid_the_sections_are_not_checked(pattern):
    changes = dict.fromkeys(["rows", "columns", "pitch", "gauge"]) | pattern
    assert not made(SPLICE, **changes)
    assert left_out("they need a grid", SPLICE, **changes)


def test_not_checked_lists_only_what_could_matter():
    for words in ("block shear", "section", "prying", "bending and buckling"):
        assert not left_out(words, SPLICE)
    assert left_out("bending and buckling away", SPLICE, **TAB)
    pulled = {"shear": 0, "tension": 10, "plate_held": None}
    assert left_out("prying", SPLICE, **pulled)
    assert not left_out("block shear", SPLICE, **pulled)
    assert not left_out("buckling", SPLICE, **pulled)


@pytest.mark.parametrize(
    ("joint", "field"),
    [
        (SPLICE | {"plate_held": "top"}, "plate_held"),
        (SPLICE | {"plate2_held": "end"}, "plate2_thickness"),
        (SPLICE | {"gamma_m0": 1.1}, "gamma_m0"),
        (EN_SPLICE | {"gamma_m0": 0.9}, "gamma_m0"),
    ],
)
def test_errors_name_their_field(joint, field):
    assert field in errors(joint)
