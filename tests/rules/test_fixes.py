"""Fixes mend what governs, can be built, and earn their pass."""

import pytest

import boltshear
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from boltshear.render.html import alternatives
from boltshear.render.text.report import report
from rules.helpers import AISC, EN, changed, close
from rules.whole_joints import BAR, GUSSET, TEE, WALL


def offered(joint, **changes):
    return {fix.label: fix for fix in fixes(boltshear.check(changed(joint, **changes)))}


def test_a_ruptured_bar_gets_more_steel_and_never_more_bolts():
    found = {label: fix.result.utilization for label, fix in offered(BAR).items()}
    assert found == {
        "Make the supporting plate 0.625 in thick": close(55 / (0.75 * 58 * 0.625 * 2.125)),
        "Make the supporting plate 5 in wide (edge distance 2.5 in)": close(
            55 / (0.9 * 36 * 0.375 * 5)
        ),
    }


def test_a_stronger_steel_replaces_typed_strengths():
    fix = offered(BAR, shear=37, plate_fu=58)["Make the supporting plate of A572-50"]
    assert fix.result.utilization == close(37 / (0.75 * 65 * 0.375 * 2.125))


def test_only_the_plate_at_fault_is_changed():
    other = {
        "thickness": 0.5,
        "steel": "A992",
        "end_distance": 2,
        "edge_distance": 2.25,
        "held": "end",
    }
    found = offered(BAR | {f"plate2_{name}": value for name, value in other.items()})
    assert found["Make the supporting plate 0.625 in thick"].changes == {
        "plate_thickness": "0.625 in"
    }


def test_a_block_is_lengthened_or_widened():
    # The inner block: 0.75 × (0.6 × 36 × 2 × (le + s) + 58 × (g − 0.875)) / 4.
    def block(le=1.5, s=3, g=3):
        return close(62 / (0.75 * (43.2 * (le + s) + 58 * (g - 0.875)) / 4))

    found = {
        label: fix.result.checks["block_shear"].utilization
        for label, fix in offered(GUSSET).items()
    }
    assert found["Widen the gauge to 3.25 in"] == block(g=3.25)
    assert found["Widen the pitch to 3.5 in"] == block(s=3.5)
    assert found["Lengthen the end distance of the supporting plate to 2 in"] == block(le=2)


def test_no_fix_passes_while_a_plate_may_fail():
    unsaid = changed(BAR, plate_held=None, shear=80)
    assert offered(unsaid) == {}
    assert "Use 5 rows (5 bolts)" in offered(unsaid, plate_thickness=1, edge_distance=3)


def test_no_fix_passes_a_plate_that_fails_with_a_low_fy():
    # At Fy = 0.6 × 58 ksi, the block holds 0.75 × (0.6 × 34.8 × 2.25 + 58 × 0.4063) = 52.9 kip.
    joint = changed(GUSSET, plate_steel=None, plate_fu=58, grade="A307", gauge=2.5, edge_distance=3)
    assert "Use grade A325" in offered(joint, shear=52)
    assert "Use grade A325" not in offered(joint, shear=54)


def test_a_lone_bolt_grows_into_a_grid_and_keeps_its_checks():
    found = offered(BAR, rows=None, pitch=None, shear=20)
    assert "Use 2 bolts" not in found
    assert "net_section" in found["Use 2 rows at 2.5 in (2 bolts)"].result.checks


def test_a_moment_gets_bolts_along_its_lever():
    assert "Use 3 rows (6 bolts)" in offered(WALL, shear=200)
    assert "Use 3 columns (6 bolts)" in offered(WALL, shear=170, angle=90)
    assert "Use double shear" not in offered(WALL, shear=400, standoff=1)


def test_prying_gets_a_thicker_flange_or_a_shorter_lever():
    found = offered(TEE, tension=90)
    assert "Make the flange 0.625 in thick" in found
    assert found["Move the bolts 0.25 in nearer the stem"].changes == {
        "stem_distance": "1.75 in", "tip_distance": "1.75 in", "gauge": "4 in",
    }  # fmt: skip


def test_a_larger_bolt_must_fit_the_flange():
    tee = TEE | {"shear": 20, "standoff": 4}
    assert not any("bolt" in fix.changes for fix in offered(tee).values())
    assert any("bolt" in fix.changes for fix in offered(tee, tip_distance=2).values())


def test_a_bolt_stays_where_a_socket_fits():
    assert not any("nearer" in label for label in offered(TEE, tension=118, stem_distance=1.25))


@pytest.mark.parametrize(
    ("joint", "thin", "thick"),
    [
        (AISC | {"shear": 19, "plate_fu": 90, "end_distance": 3}, 0.3125, 0.375),
        (EN | {"shear": 100, "plate_fu": 490, "end_distance": 80}, 15, 20),
    ],
)
def test_a_shank_needs_a_ply_thick_enough(joint, thin, thick):
    label = "Keep the threads out of the plane"
    assert label not in offered(joint, plate_thickness=thin)
    assert label in offered(joint, plate_thickness=thick)


def test_a_new_warning_is_named():
    result = boltshear.check(BAR | {"rows": 2, "bolt": "1", "shear": 48, "end_distance": 3})
    wider = next(fix for fix in fixes(result) if "wide" in fix.label)
    assert ["Whitmore" in warning for warning in wider.warnings] == [True]
    for text in (alternatives.fixes([wider]), report(result, [wider])):
        assert "New warning: The supporting plate counts at its full width" in text


def test_sizing_takes_the_moment_and_the_flange():
    # The top bolts take 200 kN × 150 mm / 125 mm / 2 = 120 kN; an M20 holds 141 kN, but v = 0.53.
    assert boltshear.size(changed(WALL, bolt=None, shear=200)).bolt == "M22"
    assert "Prying" in boltshear.size(changed(TEE, bolt=None, tension=200)).reason
    assert "section" in boltshear.size(changed(BAR, bolt=None)).reason


def test_the_comparison_says_what_a_code_drops():
    def eurocode(joint):
        return next(e for e in compare(boltshear.check(joint).joint) if e.code.key == "en1993")

    assert "elastic is used" in eurocode(WALL | {"code": "aisc-lrfd", "bending": "plastic"}).remark
    assert "stem distance differently" in eurocode(TEE).remark
    assert (eurocode(BAR).remark, eurocode(BAR).result.governing) == ("", "net_section")
    in_service = EN | {"joint_type": "slip-service", "slip_coefficient": 0.3, "service_shear": 5}
    entries = {entry.code.key: entry for entry in compare(boltshear.check(in_service).joint)}
    assert (entries["en1993"].in_part, entries["aisc-lrfd"].in_part) == (False, True)
