"""AS 4100, CSA S16 and IS 800: the branches that random grids miss, each worked by hand."""

import json
import math

import pytest

import boltshear
from boltshear.codes import CODES
from boltshear.design.comparison import compare
from boltshear.inputs.fields import FIELDS
from rules.helpers import capacity, changed, close, errors, mentions, run, value, warns

AS = {"code": "as4100", "bolt": "M20", "grade": "8.8", "shear": 10}
CSA = AS | {"code": "csa-s16", "grade": "A325"}
IS = AS | {"code": "is800"}
PLATE = {
    "plate_thickness": 10,
    "plate_fy": 300,
    "plate_fu": 400,
    "end_distance": 40,
    "edge_distance": 50,
    "plate_held": "end",
}
TEE = {
    "bolts": 2,
    "flange_thickness": 20,
    "flange_fy": 300,
    "stem_distance": 40,
    "tip_distance": 40,
    "flange_end_distance": 40,
}
SERVICE = {"joint_type": "slip-service", "slip_coefficient": 0.3, "service_shear": 5}
SHANK, CORE = math.pi * 100, math.pi / 4 * (20 - 1.22687 * 2.5) ** 2
AS_BOLT, CSA_BOLT = 0.8 * 0.62 * 0.83 * CORE, 0.8 * 0.6 * 0.7 * 0.83 * SHANK
IS_BOLT = 0.83 * 245 / math.sqrt(3) / 1.25
each_code = pytest.mark.parametrize("joint", [AS, CSA, IS], ids=lambda joint: joint["code"])


def detailing(joint, **changes):
    return run(joint, **changes)["checks"]["detailing"]["status"]


def working(check, joint, **changes):
    return json.dumps(run(joint, **changes)["checks"][check], ensure_ascii=False)


@pytest.mark.parametrize(
    ("key", "names"),
    [
        ("as4100", ["AS 4100", "AS4100:2020", "as 4100-2020"]),
        ("csa-s16", ["CSA S16", "CSA S16-14", "S16", "CAN/CSA-S16"]),
        ("is800", ["IS 800", "IS 800:2007", "IS:800-2007"]),
    ],
)
def test_aliases(key, names):
    assert {boltshear.check(AS | {"code": name}).joint.basis.code for name in names} == {key}


@pytest.mark.parametrize("code", CODES.values(), ids=lambda code: code.key)
def test_every_code_names_usual_grades_and_steels_that_exist(code):
    assert set() < set(code.usual.grades) <= set(FIELDS["grade"].kind.choices)
    assert set() < set(code.usual.steels) <= set(FIELDS["plate_steel"].kind.choices)


@pytest.mark.parametrize(("joint", "size"), [(AS, "M24"), (CSA, "M22"), (IS, "M24")])
def test_m22_is_preferred_in_canada_alone(joint, size):
    load = 1.1 * capacity("shear", joint)
    assert boltshear.size(joint | {"shear": load, "sizes": "preferred"}).bolt == size


@pytest.mark.parametrize(
    ("joint", "symbols"),
    [
        (AS, ("φVf", "φNtf", "φVb", "φVsf")),
        (CSA, ("Vr", "Tr", "Br", "Vs")),
        (IS, ("Vdsb", "Tdb", "Vdpb", "Vdsf")),
    ],
)
def test_the_working_uses_the_codes_own_symbols(joint, symbols):
    for check, symbol in zip(("shear", "tension", "bearing", "slip"), symbols, strict=True):
        assert f'"{symbol}"' in working(check, joint | PLATE | SERVICE)


@pytest.mark.parametrize(
    ("joint", "covered", "others"),
    [
        (AS, ["4.6", "8.8", "10.9"], ["5.6", "12.9", "A325"]),
        (CSA, ["A307", "A325", "A490"], ["8.8", "A449"]),
        (IS, ["4.6", "5.8", "12.9"], ["A2-70", "A325"]),
    ],
)
def test_grades_covered(joint, covered, others):
    assert [g for g in covered + others if warns("does not cover", joint, grade=g)] == others
    assert warns("smaller than m12", joint, bolt="M10")


def test_8_8_is_830_from_m16_under_as_4100_alone():
    assert capacity("tension", AS, bolt="M16") == close(0.8 * 157 * 0.83)
    assert capacity("tension", AS, bolt="M12") == close(0.8 * 84.3 * 0.8)
    assert capacity("tension", AS, bolt="M16", fu=800) == close(0.8 * 157 * 0.8)
    assert capacity("tension", IS, bolt="M16") == close(0.72 * 157 * 0.8)


@pytest.mark.parametrize(
    ("joint", "changes", "expected"),
    [
        (AS, {"grade": "10.9"}, AS_BOLT * 1040 / 830 * 0.83),
        (AS, {"grade": "10.9", "threads": "excluded"}, 0.8 * 0.62 * 1.04 * SHANK),
        (AS, {"bolt": "M20x1.5"}, AS_BOLT * (18.159695 / 16.932825) ** 2),
        (AS, {"rows": 2, "pitch": 300}, AS_BOLT),
        (AS, {"rows": 2, "pitch": 700}, AS_BOLT * 0.9),
        (AS, {"rows": 2, "pitch": 2000}, AS_BOLT * 0.75),
        (AS, {"rows": 2, "pitch": 2000, "end_loaded": False}, AS_BOLT),
        (AS, {"filler": 6}, AS_BOLT),
        (AS, {"filler": 16}, AS_BOLT * 0.846),
        (CSA, {"rows": 2, "pitch": 759}, CSA_BOLT),
        (CSA, {"rows": 2, "pitch": 760}, CSA_BOLT * 5 / 6),
        (CSA, {"threads": "excluded"}, CSA_BOLT / 0.7),
        (IS, {"rows": 2, "pitch": 700}, IS_BOLT * 0.9),
        (IS, {"rows": 2, "pitch": 2000}, IS_BOLT * 0.75),
        (IS, {"filler": 6}, IS_BOLT),
        (IS, {"filler": 8}, IS_BOLT * 0.9),
        (IS, {"filler": 90}, 0),
        (IS, {"grip": 100}, IS_BOLT),
        (IS, {"grip": 140}, IS_BOLT * 0.8),
        (IS, {"grip": 140, "rows": 2, "pitch": 700}, IS_BOLT * 0.9 * 0.8),
        (IS, {"grip": 102, "rows": 2, "pitch": 700}, IS_BOLT * 0.9 * 0.9),
    ],
)
def test_shear(joint, changes, expected):
    assert value("shear_per_bolt", joint, **changes) == close(expected)


@pytest.mark.parametrize(
    ("joint", "changes", "field"),
    [
        (AS, {"filler": 20}, "filler"),
        (AS, {"grip": 50}, "grip"),
        (AS, {"joint_type": "slip-critical", "slip_coefficient": 0.35}, "joint_type"),
        (AS, SERVICE | {"grade": "4.6"}, "grade"),
        (AS, {"bolt": "M21"}, "thread_pitch"),
        (CSA, {"filler": 8}, "filler"),
        (CSA, {"grip": 50}, "grip"),
        (CSA, {"joint_type": "slip-critical", "slip_coefficient": 0.3}, "joint_type"),
        (CSA, SERVICE | {"grade": "A307"}, "grade"),
        (IS, SERVICE | {"grade": "12.9"}, "grade"),
        (IS, {"bolt": "M21"}, "thread_pitch"),
        (IS, {"grade": None, "fu": 500, "tension": 1}, "fy"),
    ],
)
def test_refusals(joint, changes, field):
    assert field in errors(joint, **changes)


@each_code
def test_what_all_three_refuse(joint):
    assert "exposure" in errors(joint, exposure="fire", temperature=400)
    assert "distribution" in errors(joint, distribution="icr")
    assert "temperature" in errors(joint, temperature=350)
    for name in ("plate_fy", "edge_distance", "plate_held"):
        assert list(errors(joint | PLATE, **{name: None})) == [name]
    loaded = {"plate2_thickness": 10, "plate2_fu": 400, "plate2_end_distance": 40}
    assert set(errors(joint | loaded)) == {"plate2_fy", "plate2_edge_distance", "plate2_held"}


def test_a_shear_alone_needs_no_more_than_its_own_formula():
    assert capacity("shear", CSA, bolt="M21") == close(CSA_BOLT * 1.05**2)
    for joint in (AS, IS):
        assert capacity("tension", joint, bolt="M21", threads="excluded") is None
    assert capacity("tension", IS, grade=None, fu=500) is None


def test_the_comparison_says_why_there_is_no_result():
    bare = changed(IS | PLATE, code="en1993", plate_fy=None, edge_distance=None, plate_held=None)
    missing = [entry for entry in compare(boltshear.check(bare).joint) if entry.result is None]
    assert [entry.code.key for entry in missing] == ["as4100", "csa-s16", "is800"]
    for entry in missing:
        assert all(word in entry.remark for word in ("Fy", "edge distance", "continues"))


def test_is_800_tension_is_the_lesser_of_rupture_and_yield():
    assert capacity("tension", IS) == close(0.9 * 0.83 * 245 / 1.25)
    assert capacity("tension", IS, grade="4.6") == close(0.24 * SHANK / 1.1)


@pytest.mark.parametrize(
    ("joint", "changes", "expected"),
    [
        (AS, {}, 0.9 * 4 * (29 + 10)),
        (AS, {"end_distance": "none"}, 0.9 * 4 * 64),
        (AS, {"rows": 3, "pitch": 70}, 3 * 0.9 * 4 * 39),
        (AS, {"hole": "short-slot-along"}, 0.9 * 4 * (40 - 15 + 10)),
        (CSA, {}, 0.8 * 3 * 20 * 4),
        (CSA, {"hole": "short-slot-across"}, 0.8 * 2.4 * 20 * 4),
        (CSA, {"hole": "long-slot-across"}, 0.8 * 2.4 * 20 * 4),
        (CSA, {"bolts": 2}, 2 * 0.9 * 40 * 3.5),
        (CSA, {"coordinates": [[0, 0], [0, 90]]}, 2 * 0.9 * 40 * 3.5),
        (CSA, {"bolts": 2, "plate_fy": 461, "plate_fu": 600}, 2 * 0.9 * 40 * 4.61),
        (CSA, {"bolts": 2, "plate_fy": 460, "plate_fu": 600}, 2 * 0.9 * 40 * 5.3),
        (IS, {}, 160 * 40 / 66),
        (IS, {"angle": 90}, 160 * 50 / 66),
        (IS, {"angle": 80}, 160 * 40 / 66),
        (IS, {"rows": 2, "pitch": 50}, 2 * 160 * (50 / 66 - 0.25)),
        (IS, {"columns": 2, "gauge": 50}, 2 * 160 * 40 / 66),
        (IS, {"coordinates": [[0, 0], [50, 0]]}, 2 * 160 * (50 / 66 - 0.25)),
        (IS, {"end_distance": "none"}, 160),
        (IS, {"end_distance": "none", "grade": "4.6", "plate_fu": 500}, 200 * 0.8),
        (IS, {"hole": "oversize"}, 0.7 * 160 * 40 / 72),
        (IS, {"hole": "short-slot-across"}, 0.7 * 160 * 40 / 66),
        (IS, {"hole": "long-slot-across"}, 0.5 * 160 * 40 / 66),
    ],
)
def test_bearing(joint, changes, expected):
    assert capacity("bearing", joint | PLATE, **changes) == close(expected)


@pytest.mark.parametrize(
    ("joint", "check", "changes"),
    [
        (AS, "bearing", {"rows": 2, "pitch": 70}),
        (IS, "bearing", {"hole": "short-slot-across"}),
        (AS, "slip", SERVICE | {"bolt": "M22"}),
        (AS, "net_section", {"plate_held": "side"}),
        (CSA, "bearing", {"angle": 30}),
        (CSA, "gross_section", {"rows": 2, "pitch": 70, "shear": 0, "moment": 1}),
        (IS, "bearing", {"angle": 30}),
        (IS, "net_section", {"plate_held": "side"}),
    ],
)
def test_the_working_names_our_choice_only_where_it_counts(joint, check, changes):
    assert "our choice" in working(check, joint | PLATE, **changes)
    if check != "net_section":  # whose pull always names the choice to count a push as one
        plain = {"plate_held": "side"} if check == "gross_section" else {}
        assert "our choice" not in working(check, joint | PLATE | SERVICE | plain)


@pytest.mark.parametrize(
    ("joint", "sizes"),
    [
        (AS, {"M12": 14, "M24": 26, "M27": 30}),
        (CSA, {"M12": 14, "M24": 26, "M27": 30, "3/4": 25.4 * 13 / 16, "1 in": 25.4 * 9 / 8}),
        (IS, {"M12": 13, "M24": 26, "M27": 30}),
    ],
)
def test_standard_holes(joint, sizes):
    found = {size: boltshear.check(joint | {"bolt": size}).joint.hole.width for size in sizes}
    assert found == close(sizes)


AS_SLIP, CSA_SLIP, IS_SLIP = (
    0.7 * 0.3 * 145,
    0.53 * 0.3 * 0.83 * SHANK,
    0.3 * 0.7 * 0.83 * 245 / 1.1,
)
BRACKET = {"rows": 2, "pitch": 100, "moment_x": 4, "service_share": 0.5}  # 20 kN in the top bolt


@pytest.mark.parametrize(
    ("joint", "changes", "expected"),
    [
        (AS, {}, AS_SLIP),
        (AS, {"bolt": "M36", "grade": "10.9"}, 0.21 * 680),
        (AS, {"bolt": "M22"}, 0.21 * 303 * 0.6),
        (AS, {"hole": "short-slot-along"}, AS_SLIP * 0.85),
        (AS, {"hole": "long-slot-across"}, AS_SLIP * 0.7),
        (AS, {"temperature": 200}, AS_SLIP * 540 / 640),
        (AS, BRACKET, 2 * AS_SLIP * (1 - 20 / 101.5)),
        (AS, {"tension": 110, "service_tension": 102}, 0),
        (CSA, {"grade": "A490"}, CSA_SLIP * 0.92 * 1040 / 830),
        (CSA, {"hole": "short-slot-along"}, CSA_SLIP),
        (CSA, {"hole": "long-slot-across"}, CSA_SLIP * 0.75),
        (CSA, BRACKET, 2 * CSA_SLIP * (1 - 1.9 * 20 / (0.83 * SHANK))),
        (CSA, {"tension": 150, "service_tension": 140}, 0),
        (IS, {"hole": "short-slot-across"}, IS_SLIP * 0.85),
        (IS, {"hole": "long-slot-along"}, IS_SLIP * 0.7),
        (IS, BRACKET, 2 * IS_SLIP * math.sqrt(1 - (20 / 146.412) ** 2)),
        (IS, {"tension": 160, "service_tension": 150}, 0),
    ],
)
def test_slip(joint, changes, expected):
    assert capacity("slip", joint | SERVICE, **changes) == close(expected)


def test_what_slip_says():
    assert "turn of nut" in working("slip", CSA | SERVICE)
    assert not warns("slip coefficient", CSA | SERVICE, slip_coefficient=0.52)
    assert warns("slip coefficient", CSA | SERVICE, slip_coefficient=0.53)
    assert warns("listed pretension", AS | SERVICE, bolt="M16", fu=800)
    assert not warns("listed pretension", AS | SERVICE, bolt="M16")


@each_code
def test_one_level_row_may_pivot_in_service_and_a_sloping_one_may_not(joint):
    line = {"columns": 2, "gauge": 100, "bending": "pivot", "pivot_distance": 50}
    tipped = joint | SERVICE | line | {"moment_x": 1, "tension": 15, "service_tension": 10}
    # About one row, the bolts carry T + M/50 mm, so the plate never leaves its pivot.
    assert capacity("slip", tipped) > 0
    assert "moment_x" in errors(tipped, columns=None, gauge=None, coordinates="0,0; 60,100")


@pytest.mark.parametrize(
    ("joint", "fields", "name", "least"),
    [
        (AS, {"rows": 2}, "pitch", 50),
        (AS, {}, "end_distance", 30),
        (AS, {}, "edge_distance", 30),
        (AS, {"edges": "sheared"}, "end_distance", 35),
        (AS, {"edges": "rolled"}, "end_distance", 30),
        (AS, {"edges": "rolled"}, "edge_distance", 25),
        (AS, TEE | {"edges": "rolled"}, "tip_distance", 25),
        (AS, {"hole": "oversize"}, "end_distance", 30 + (28 - 20) / 2),
        (AS, {"hole": "short-slot-across"}, "edge_distance", 30 + (30 - 20) / 2),
        (CSA, {"rows": 2}, "pitch", 54),
        (CSA, {}, "edge_distance", 26),
        (CSA, {"rows": 2, "pitch": 60}, "end_distance", 30),
        (CSA, {"rows": 3, "pitch": 60}, "end_distance", 26),
        (CSA, {"rows": 3, "pitch": 60, "angle": 90}, "edge_distance", 30),
        (CSA, {"bolts": 4}, "end_distance", 30),
        (AS, TEE, "tip_distance", 30),
        (CSA, TEE, "flange_end_distance", 26),
        (IS, TEE, "tip_distance", 33),
        (IS, {"columns": 2}, "gauge", 50),
        (IS, {}, "end_distance", 33),
        (IS, {}, "edge_distance", 33),
    ],
)
def test_least_distances(joint, fields, name, least):
    assert detailing(joint | PLATE | fields, **{name: least}) == "safe"
    assert detailing(joint | PLATE | fields, **{name: least - 0.1}) == "fail"


def test_is_800_fails_a_grip_over_8d_and_says_when_it_cannot_know():
    assert [detailing(IS, grip=grip) for grip in (160, 161)] == ["safe", "fail"]
    assert mentions(run(IS | PLATE)["not_checked"], "large grip")
    assert not mentions(run(IS, grip=40)["not_checked"], "large grip")


@pytest.mark.parametrize("joint", [CSA, IS])
def test_a_bearing_joint_may_not_slide(joint):
    for hole in ("oversize", "short-slot-along", "long-slot-along"):
        assert detailing(joint | PLATE, hole=hole) == "fail"
        assert detailing(joint | PLATE | SERVICE, hole=hole) == "safe"
    assert warns("slot's middle", joint | PLATE | SERVICE, hole="long-slot-along", end_distance=38)


@pytest.mark.parametrize(
    ("joint", "fields", "word", "name", "quiet", "warned"),
    [
        (AS, {}, "sheared", "edge_distance", 35, 34.9),
        (AS, {}, "maximum", "edge_distance", 120, 121),
        (AS, {"plate_thickness": 20}, "maximum", "edge_distance", 150, 151),
        (AS, {"rows": 2}, "maximum", "pitch", 150, 151),
        (AS, {"rows": 2, "plate_thickness": 20}, "maximum", "pitch", 200, 201),
        (CSA, {}, "sheared", "edge_distance", 35, 34.9),
        (CSA, {}, "maximum", "edge_distance", 120, 121),
        (CSA, {"plate_thickness": 20}, "maximum", "edge_distance", 150, 151),
        (IS, {}, "sheared", "edge_distance", 37.4, 37.3),
        (IS, {"plate_thickness": 20}, "maximum", "edge_distance", 240, 241),
        (IS, {"rows": 2}, "maximum", "pitch", 160, 161),
        (IS, {"rows": 2, "plate_thickness": 20}, "maximum", "pitch", 200, 201),
    ],
)
def test_distances_that_warn(joint, fields, word, name, quiet, warned):
    assert not warns(word, joint | PLATE | fields, **{name: quiet})
    assert warns(word, joint | PLATE | fields, **{name: warned})


@pytest.mark.parametrize(
    ("steel", "thickness", "strengths"),
    [
        ("350W", 10, (350, 450)),
        ("CSA G40.21 300W", 10, (300, 440)),
        ("AS250", 50, (250, 410)),
        ("AS/NZS 3678-350", 50, (340, 450)),
        ("E250", 19.9, (250, 410)),
        ("IS 2062 E250 BR", 20, (240, 410)),
        ("E250", 40, (240, 410)),
        ("E250", 41, (230, 410)),
        ("E350", 12, (350, 490)),
        ("E350", 20, (330, 490)),
        ("E350", 63, (320, 490)),
    ],
)
def test_steels(steel, thickness, strengths):
    fields = changed(IS | PLATE, plate_fy=None, plate_fu=None)
    result = boltshear.check(fields | {"plate_steel": steel, "plate_thickness": thickness})
    steel = result.joint.plates[0].steel
    assert (steel.fy, steel.fu) == strengths


def test_the_australian_steels_end_at_50_mm():
    thick = {"plate_steel": "AS350", "plate_thickness": 51, "plate_fy": None}
    assert "plate_fu" in errors(AS | PLATE, **thick, plate_fu=None)
    assert "plate_fy" in errors(AS | PLATE, **thick)
