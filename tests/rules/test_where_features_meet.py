"""Joints that once passed because two features met. Leaving an input out, or making the case harsher,
never turns a certain failure into a pass.
"""

import math

import pytest

import boltshear
from boltshear.design.fixes import fixes
from boltshear.render.text import words
from rules.helpers import capacity, changed, close, errors, mentions, run, utilization, value, warns

EN = {"code": "en1993", "bolt": "M20", "grade": "8.8"}
AISC = {"code": "aisc-lrfd", "bolt": "M20", "grade": "A325"}
M12 = {"code": "iso898", "bolt": "M12", "grade": "8.8"}
STRUCTURAL = [EN, AISC, EN | {"code": "as4100"}, AISC | {"code": "csa-s16"}, EN | {"code": "is800"}]


def plate(thickness, steel, end, edge, held=None):
    names = ("plate_thickness", "plate_steel", "end_distance", "edge_distance", "plate_held")
    return dict(zip(names, (thickness, steel, end, edge, held), strict=True))


def percent(joint, **changes):
    return round(100 * run(joint, **changes)["utilization"])


def test_a_section_takes_the_moment_of_its_shear_with_no_eccentricity():
    joint = EN | {"columns": 3, "gauge": 80, "shear": 60} | plate(10, "S275", 40, 40, "side")
    assert percent(joint) == percent(joint, eccentricity=0.001) == 174


UNHELD = AISC | {"rows": 2, "columns": 2, "pitch": 70, "gauge": 70, "shear": 230}
UNHELD |= plate(6, "A36", 40, 30)


def test_a_plate_that_fails_however_it_is_held_fails_the_kinder_way():
    assert percent(UNHELD) == percent(UNHELD, plate_held="end") == 156
    assert warns("fails however it is held", UNHELD)
    assert boltshear.size(changed(UNHELD)).bolt is None


def test_with_no_fy_only_the_net_section_can_fail_an_unheld_plate():
    checks = run(UNHELD, plate_steel=None, plate_fu=400)["checks"]
    assert checks["net_section"]["utilization"] == close(230 / (0.75 * 0.4 * 6 * (130 - 48)))
    assert checks.keys().isdisjoint(["gross_section", "block_shear"])


def test_the_fixes_mend_a_plate_that_fails_however_it_is_held():
    found = fixes(boltshear.check(changed(UNHELD)))
    assert any("thick" in fix.label for fix in found)
    for fix in found:
        for held in ("end", "side"):
            assert run(UNHELD | fix.changes, plate_held=held)["status"] != "fail"


@pytest.mark.parametrize("joint", STRUCTURAL)
def test_a_plate_held_in_another_way_is_listed_and_not_warned_of(joint):
    result = run(UNHELD | joint | plate(6, "A36", 40, 40, "other"))
    assert "net_section" not in result["checks"]
    assert mentions(result["not_checked"], "held in another way")
    assert not mentions(result["warnings"], "held")


def test_csa_keeps_tearout_where_no_block_is_checked():
    joint = AISC | {"code": "csa-s16", "shear": 10} | plate(10, "350W", 32, 60, "other")
    assert capacity("bearing", joint) == close(0.75 * 0.6 * 2 * 32 * 10 * 0.4)


BAR = EN | {"rows": 4, "pitch": 70, "shear": 250} | plate(10, "S275", 50, 35, "end")


def test_a_held_plate_whose_section_cannot_be_checked_says_what_to_give():
    assert percent(BAR) == 168
    assert warns("give its edge distance", BAR, edge_distance=None)
    assert warns("rows and columns", BAR, rows=None, pitch=None, bolts=4)
    assert warns("rows and columns", BAR, rows=None, pitch=None, coordinates="0,0;0,70;0,140;0,210")
    assert not run(BAR, edge_distance=None, shear=0, tension=10)["warnings"]


@pytest.mark.parametrize(("degrees", "ky"), [(400, 1), (500, 0.78), (650, 0.35)])
def test_a_eurocode_fire_checks_the_sections(degrees, ky):
    fire = BAR | {"exposure": "fire", "temperature": degrees, "gamma_m0": 1.1}
    assert capacity("net_section", fire) == close(ky * 0.9 * 0.430 * 10 * (70 - 22))
    assert capacity("gross_section", fire) == close(ky * 0.275 * 10 * 70)


STUB = EN | {
    "bolt": "M24", "columns": 2, "gauge": 165, "flange_thickness": 20, "flange_steel": "S235",
    "tip_distance": 67.5, "flange_end_distance": 50, "tension": 170,
}  # fmt: skip


def test_a_eurocode_fire_checks_prying_with_the_hot_bolt():
    fire = STUB | {"stem_distance": 60, "exposure": "fire", "temperature": 600}
    plastic, bolt = 0.25 * 100 * 20**2 * 0.47 * 0.235, 0.22 * 0.9 * 0.8 * 353
    assert capacity("prying", fire) == close(4 * plastic / 60)
    assert capacity("prying", fire, flange_thickness=40) == close(2 * bolt)


CYCLED = M12 | {"columns": 2, "gauge": 70, "tension": 30, "fatigue": "goodman"}
FLANGE = {
    "flange_steel": "S235",
    "stem_distance": 30,
    "tip_distance": 30,
    "flange_end_distance": 40,
}


def test_fatigue_stays_checked_with_a_flange():
    assert percent(CYCLED) == percent(CYCLED | FLANGE, flange_thickness=25) == 120
    assert warns("bends the bolt", CYCLED | FLANGE, flange_thickness=25)


def test_fatigue_and_separation_take_the_prying_force():
    # T0 = 80 × 235 × 8² / (4 × 24 × 1.5) N, and ρ = 24 / 36.
    joint = CYCLED | FLANGE | {"flange_thickness": 8, "tension_min": 20}
    top, bottom = (p + (p - 80 * 0.235 * 64 / 144) * 24 / 36 for p in (15, 10))
    assert run(joint)["checks"]["fatigue"]["demand"] == close(1000 * (top - bottom) / 2 / 84.3)
    opening = 0.75 * 84.3 * 0.58 / (0.75 * 1.5)
    assert utilization("separation", joint, preload=75, joint_constant=0.25) == close(top / opening)


def test_a_moment_that_reverses_is_checked_both_ways():
    joint = M12 | {"bolts": 3, "circle_diameter": 100, "fatigue": "goodman", "shear": 5}
    up, down = (run(joint, moment_x=way)["checks"] for way in (1, -1))
    for name in ("tension", "interaction", "fatigue"):
        assert down[name]["utilization"] == close(up[name]["utilization"])
    assert percent(joint, moment_x=-1) == 107
    assert value("bolt_tension", joint, moment_x=-1, moment_reverses=False) == close(1000 / 150)


def test_interaction_takes_the_bolt_that_a_weak_hole_overloads():
    joint = AISC | {"rows": 2, "pitch": 80, "shear": 115, "tension": 185}
    joint |= plate(6, "A36", 26, 60, "end")
    area, weak = math.pi * 100, 0.75 * 1.2 * 15 * 6 * 58 * 6.894757e-3
    v, t = (115 - weak) / (0.75 * 0.37 * area), 92.5 / (0.75 * 0.62 * area)
    assert utilization("interaction", joint) == close((v + t) / 1.3)
    assert percent(joint) == 122
    assert value("reduced_tension", joint) == close(2 * 0.75 * 0.62 * area * (1.3 - v))


def test_a_trace_of_moment_keeps_what_the_holes_add_up_to():
    joint = AISC | {"rows": 6, "pitch": 75, "planes": 2, "shear": 400} | plate(10, "A36", 26, 60)
    assert percent(joint) == percent(joint, moment=0.001) == 52
    assert value("weakest_hole", joint, moment=0.001) == pytest.approx(
        value("weakest_hole", joint), 1e-3
    )
    pulled = run(joint, moment=0.001, tension=100)["checks"]
    v, t = (pulled[name]["utilization"] for name in ("group", "tension"))
    assert pulled["interaction"]["utilization"] == close((v + t) / 1.3)


SLOTTED = {"rows": 3, "pitch": 75, "shear": 80, "hole": "long-slot-across"}


@pytest.mark.parametrize("joint", STRUCTURAL)
def test_a_bearing_joint_in_long_slots_takes_no_moment(joint):
    assert run(joint | SLOTTED)["status"] == "safe"
    assert run(joint | SLOTTED, eccentricity=100)["governing"] == "detailing"
    short = run(joint | SLOTTED, eccentricity=100, hole="short-slot-across")["checks"]["detailing"]
    assert (short["status"] == "fail") == (joint["code"] == "as4100")


def test_allowable_stress_warns_of_long_slots_under_a_moment():
    assert warns("let the joint move", M12 | SLOTTED, eccentricity=100)
    assert not warns("let the joint move", M12 | SLOTTED)


@pytest.mark.parametrize(
    ("loads", "statuses"),
    [
        ([(80, 0), (80, 90)], ["safe", "fail"]),
        ([(50, 0), (80, 90)], ["fail", "safe"]),
        ([(80, 0), (70, 10), (70, 175), (70, -11)], ["safe", "safe", "safe", "fail"]),
    ],
)
def test_a_slot_stays_put_from_row_to_row(loads, statuses):
    joint = AISC | SLOTTED | {"pitch": 90}
    table = boltshear.check_table(joint, [{"shear": s, "angle": a} for s, a in loads])
    assert [row.status for row in table.outcomes] == statuses
    assert [table.result(row.row).status for row in table.outcomes] == statuses
    assert mentions(table.notes, "a slot stays put")


def test_each_joint_of_a_schedule_has_its_own_slots():
    rows = [{"rows": 3, "shear": 80, "angle": 0}, {"rows": 4, "shear": 70, "angle": 90}]
    assert boltshear.check_table(AISC | SLOTTED | {"pitch": 90}, rows).status == "safe"


def test_a_skew_pattern_on_a_pivot_takes_the_elastic_tensions_too():
    joint = EN | {"coordinates": "0,0; 100,0; 100,100; 200,100", "moment_x": 11}
    pivot = joint | {"bending": "pivot", "pivot_distance": 0}
    assert percent(pivot, tension=219) == percent(pivot, tension=221) == 117
    assert warns("more than the pattern's own length", pivot, pivot_distance=101)
    assert not warns("own length", pivot, pivot_distance=100)
    assert not warns("own length", pivot | plate(20, "S275", 120, 40), pivot_distance=101)


SERVICE = {"joint_type": "slip-service", "slip_coefficient": 0.35, "service_shear": 70}
GRID = {"rows": 3, "columns": 2, "pitch": 70, "gauge": 100}


def test_a_typed_moment_does_not_fall_with_the_service_shear():
    joint = EN | GRID | SERVICE | {"code": "as4100", "moment_x": 35}
    assert capacity("slip", joint, shear=100) == capacity("slip", joint, shear=200) == 0
    half = 6 * 0.35 * (0.7 * 145 - 17500 * 70 / 19600)
    assert capacity("slip", joint, shear=100, service_share=0.5) == close(half)
    assert warns("under 0.4", joint, shear=200) and not warns("under 0.4", joint, shear=100)


def test_slip_shares_the_service_loads_afresh():
    joint, per_bolt = EN | SERVICE | {"rows": 2, "pitch": 100, "moment": 4}, 0.35 * 137.2 / 1.1
    turned = utilization("slip", joint, shear=100, eccentricity=-20, service_share=0.6)
    assert turned == close(math.hypot(35, (2400 + 70 * 20) / 100) / per_bolt)
    assert utilization("slip", joint, service_shear=None) == close(40 / per_bolt)
    assert "service_share" in errors(EN, shear=10, service_share=0.5)


def test_heat_weakens_friction_grip_and_fatigue():
    hot, grip = {"temperature": 300}, M12 | {"shear": 2, "preload": 75, "tightening_factor": 1.6}
    grip |= {"joint_type": "slip-critical", "slip_coefficient": 0.2}
    assert capacity("slip", grip | hot) == close(0.75 * capacity("slip", grip))
    vdi = M12 | {"tension": 5, "fatigue": "vdi"}
    assert capacity("fatigue", vdi | hot) == close(0.75 * 0.85 * (150 / 12 + 45) / 1.5)
    typed = vdi | hot | {"fatigue": "goodman", "endurance": 100}
    assert value("fatigue_factor", typed) == close(1 / (5000 / 2 / 84.3 * (1 / 75 + 1 / 600)))


def test_stripping_counts_three_diameters_at_most():
    joint = M12 | {"grade": "12.9", "preload": 75, "tension": 5, "tapped_material": "356-T6"}
    assert utilization("stripping", joint, engagement=48) > 1
    assert capacity("stripping", joint, engagement=48) == capacity(
        "stripping", joint, engagement=36
    )
    assert warns("counts only 36 mm", joint, engagement=48)
    assert warns("no length of engagement will do", joint, engagement=48)


def factors(joint, **changes):
    return dict(words.safety_factors(boltshear.check(changed(joint, **changes))))


def test_the_unfactored_figure_takes_the_governing_checks_own_factor():
    mode_1 = factors(STUB, stem_distance=70, gamma_m0=1.1)  # 4 × 2,350 kN·mm / 70 mm, unfactored
    assert mode_1["Unfactored strength ÷ load (needs 1.10)"] == f"{4 * 2350 / 70 / 170:.2f}"
    assert len(factors(STUB, stem_distance=70, flange_thickness=40)) == 1  # mode 2 has two factors
    ply = EN | {"code": "as4100", "shear": 40} | plate(4, "AS250", 40, 90, "other")
    assert "Unfactored strength ÷ load (needs 1.11)" in factors(ply)
    assert "Factor of safety (needs 1.50)" in factors(M12, shear=10)


def test_the_stem_gives_the_distance():
    joint = STUB | {"stem_thickness": 20, "stem_fillet": 14.14}
    assert run(joint)["utilization"] == pytest.approx(1.107, abs=5e-4)
    m = 72.5 - 0.8 * 14.14
    assert capacity("prying", joint, stem_distance=60.5) == close(4 * 2350 / m)
    assert capacity("prying", joint, stem_distance=62) == close(4 * 2350 / 62)
    assert "stem_distance" in errors(joint, stem_distance=35)
    assert "gauge" in errors(joint, columns=None, gauge=None, bolts=2)
    assert "stem_thickness" in errors(joint, stem_thickness=150)
    assert warns("95 mm", STUB, stem_distance=35) and not warns("stem", STUB, stem_distance=53)
    aisc = {"code": "aisc-lrfd", "grade": "A325"}
    assert capacity("prying", joint | aisc) == capacity("prying", STUB | aisc, stem_distance=72.5)


@pytest.mark.parametrize(
    "joint",
    [
        M12 | {"nut_factor": 0.15},
        EN | {"standoff": 100},
        EN | {"gamma_m3": 1.4},
        EN | {"gamma_net": 1.1},
        EN | {"code": "is800", "punched": True},
        EN | SERVICE | {"service_share": 0.5, "service_tension": 8},
    ],
)
def test_a_field_with_no_effect_says_so(joint):
    assert warns("has no effect", joint, tension=10)


AS, IS = EN | {"code": "as4100"}, EN | {"code": "is800"}


def test_as_4100_slots_take_no_moment_in_a_bearing_joint():
    joint = AS | {"rows": 4, "pitch": 70, "shear": 60, "hole": "short-slot-across"}
    assert run(joint, eccentricity=80)["governing"] == "detailing"
    assert run(joint)["status"] == "safe"
    assert run(joint | SERVICE, eccentricity=80, service_shear=40)["status"] == "safe"
    assert run(joint, hole="short-slot-along")["governing"] == "detailing"
    assert run(joint, hole="oversize", hole_diameter=24)["status"] == "safe"
    assert warns("hardened", joint) and warns("8 mm plate washer", joint, hole="long-slot-across")


def test_each_code_warns_past_its_own_best_surface():
    joint = SERVICE | {"shear": 50, "service_shear": 35}
    assert warns("appendix j", AS | joint, slip_coefficient=0.5) and not run(AS | joint)["warnings"]
    assert not run(IS | joint, slip_coefficient=0.52)["warnings"]
    assert warns("counts as 0.55", IS | joint, slip_coefficient=0.7)


def test_as_4100_takes_an_edge_as_machine_cut_and_warns_until_it_is_told():
    joint = AS | {"shear": 50} | plate(12, "AS250", 32, 45, "end")
    assert run(joint, end_distance=26)["status"] == "fail"
    assert warns("sheared", joint) and not warns("sheared", joint, edges="machine-cut")


def test_is_800_slip_is_not_reduced_where_the_joint_is_not_end_loaded():
    joint = IS | {"rows": 12, "columns": 2, "pitch": 70, "gauge": 70, "shear": 1250}
    joint |= {"joint_type": "slip-critical", "slip_coefficient": 0.5, "end_loaded": False}
    assert capacity("slip", joint) == pytest.approx(1366.5, abs=0.05)


def test_is_800_warns_where_punched_holes_would_fail():
    joint = (
        IS | {"rows": 3, "columns": 2, "pitch": 60, "gauge": 60} | plate(10, "E250", 60, 35, "end")
    )
    assert warns("punched, the supporting plate's net section fails", joint, shear=250)  # of 242.1
    assert not warns("punched", joint, shear=240)
    assert not warns("punched", joint, shear=250, punched=False)


def test_is_800_reports_the_greater_prying_force():
    joint = IS | {"rows": 2, "columns": 2, "pitch": 140, "gauge": 110, "tension": 400}
    joint |= {"flange_thickness": 20, "flange_steel": "E250", "stem_distance": 45}
    values = run(joint, tip_distance=35, flange_end_distance=70)["values"]
    assert values["prying_force"] == pytest.approx(0.6429 * (100 - 20.40), rel=1e-3)
    assert "least_flange_thickness" not in values


def test_csa_steel_past_its_table_needs_its_own_fy():
    joint = AISC | {"code": "csa-s16", "shear": 10} | plate(110, "350W", 50, 50, "end")
    assert list(errors(joint)) == ["plate_fy"]
    assert capacity("net_section", joint, plate_fy=300) == close(0.75 * 0.45 * 110 * 76)


def test_cut_threads_weaken_shear_only_through_the_thread():
    joint = EN | {"shear": 10, "cut_threads": True}
    assert capacity("shear", joint) == close(0.85 * 94.08)
    assert capacity("shear", joint, threads="excluded") == close(0.6 * 0.8 * math.pi * 100 / 1.25)


def test_is_800_takes_a_weak_hole_in_a_tables_row_too():
    joint, loads = IS | plate(8, "E250", 40, 50, "end"), {"shear": 40, "tension": 40}
    hole, pull = 2.5 * 40 / 66 * 20 * 8 * 0.41 / 1.25, 0.9 * 0.83 * 245 / 1.25
    assert boltshear.check_table(joint, [loads]).utilization == close(
        math.hypot(40 / hole, 40 / pull)
    )


def test_a_row_with_no_shear_leaves_the_slot_where_it_is():
    joint = AISC | {"rows": 2, "pitch": 100, "columns": 2, "gauge": 120, "hole": "long-slot-across"}
    joint |= {"flange_thickness": 12, "flange_steel": "A36", "stem_distance": 45}
    joint |= {"tip_distance": 60, "flange_end_distance": 60}
    rows = [
        {"shear_x": 20, "shear_y": 0, "tension": 10},
        {"shear_x": 0, "shear_y": 0, "tension": 240},
    ]
    unpried = 0.9 * 100 * 58 * 6.894757e-3 * 144 / (4 * 35)
    assert boltshear.check_table(joint, rows).utilization == close(60 / (unpried * (2 - 50 / 100)))


def test_another_members_shear_does_not_turn_a_slot():
    joint = EN | {"rows": 2, "pitch": 80, "hole": "long-slot-across"}
    joint |= {"joint_type": "slip-critical", "slip_coefficient": 0.5}
    loads = [("J1", 60, 0, 0), ("J2", 50, 90, 0), ("J2", 45, 0, 132)]
    rows = [dict(zip(("joint", "shear", "angle", "tension"), row, strict=True)) for row in loads]
    along = 2 * 0.63 * 0.5 * (137.2 - 0.8 * 66) / 1.25
    assert boltshear.check_table(joint, rows).utilization == close(45 / along)


def test_a_fire_does_not_let_long_slots_take_a_moment():
    joint = (
        AISC
        | SLOTTED
        | {"eccentricity": 100, "joint_type": "slip-critical", "slip_coefficient": 0.3}
    )
    assert run(joint, exposure="fire", temperature=300)["governing"] == "detailing"


def test_a_moment_that_is_left_only_in_service_needs_a_pattern_that_can_take_it():
    joint = AS | SERVICE | {"shear": 100, "standoff": 100, "moment_x": -10}
    assert list(errors(joint, bolts=4)) == ["rows"]
    row = {"columns": 2, "gauge": 100, "bending": "pivot", "pivot_distance": 0}
    assert list(errors(joint | row)) == ["pivot_distance"]
