"""Finding a design for one joint: the order of preference, the usual details, and refusals."""

import itertools
import json
import pickle

import numpy as np
import pytest

from boltshear import InputError, check, optimize
from boltshear.engine import judge, judge_up_to

AREAS = {"M12": 84.3, "M16": 157, "M20": 245, "M24": 353}
V = {size: 0.6 * 800 * area / 1250 for size, area in AREAS.items()}  # kN for one 8.8 bolt
BOLTS = {"code": "en1993", "grade": "8.8"}
LAP = BOLTS | {
    "bolt": "M20", "shear": 300, "rows": 3, "columns": 2, "pitch": 70, "gauge": 70,
    "plate_thickness": 12, "plate_steel": "S355", "end_distance": 40, "edge_distance": 40,
    "plate_held": "end",
}  # fmt: skip
FIN_PLATE = BOLTS | {
    "connection": "shear-tab", "beam": "IPE 400", "plate2_steel": "S355", "plate_steel": "S275",
    "shear": 200,
}  # fmt: skip


def offered(found):
    return [each.changes for each in (found, *found.alternatives)]


def refusal(*args, **keywords):
    with pytest.raises(InputError) as caught:
        optimize(*args, **keywords)
    return caught.value.errors


def test_the_fewest_bolts_come_first_and_then_the_smallest():
    found = optimize(BOLTS, {"bolt": ["M24", "M20", "M16"], "bolts": range(1, 9)}, shear=180)
    passing = [
        (n, size) for n in range(1, 9) for size in ("M16", "M20", "M24") if n * V[size] >= 180
    ]
    assert [(each["bolts"], each["bolt"]) for each in offered(found)] == passing[:6]
    assert found.utilization == pytest.approx(180 / (2 * V["M20"]))
    assert (found.status, found.reason) == ("near-limit", None)


def test_then_the_lowest_grade_then_the_thinnest_plate_then_the_order_given():
    vary = {
        "threads": ["excluded", "included"],
        "plate_thickness": [15, 12],
        "grade": ["10.9", "8.8"],
    }
    found = [tuple(each.values())[::-1] for each in offered(optimize(LAP, vary))]
    assert found == [*itertools.product(["8.8", "10.9"], [12, 15], ["excluded", "included"])][:6]


@pytest.mark.parametrize(
    ("shear", "target", "size"),
    [(V["M20"], None, "M20"), (V["M20"] + 0.01, None, "M24"), (0.89 * V["M20"], "90%", "M20"),
     (0.91 * V["M20"], "90%", "M24"), (0.91 * V["M20"], 0.9, "M24")],
)  # fmt: skip
def test_a_design_passes_at_or_under_the_target(shear, target, size):
    assert optimize(BOLTS, {"bolt": list(V)}, target, shear=shear).changes == {"bolt": size}


def test_with_no_design_the_nearest_miss_says_what_stops_it():
    found = optimize(BOLTS, {"bolt": ["M24", "M16"]}, "90%", shear=0.95 * V["M24"])
    assert (found.changes, found.nearest, found.status) == (None, {"bolt": "M24"}, "fail")
    assert (
        found.reason
        == "No design stays within 90.0%. The closest fails on Bolt shear (bolts): 95.0%."
    )
    assert (found.to_dict()["status"], found.to_dict()["alternatives"]) == ("fail", [])


def test_the_nearest_miss_is_not_blamed_on_a_plate_that_could_be_thicker():
    found = optimize(LAP, keep=["bolt", "rows", "columns"], shear=600)
    assert found.utilization == pytest.approx(600 / (6 * V["M20"]))
    assert "Bolt shear" in found.reason


def test_a_joint_with_a_warning_that_a_part_may_fail_is_no_design():
    joint = LAP | {"plate_held": None, "rows": 5, "shear": 400}
    thin = check(joint, plate_thickness=10)
    assert (thin.status != "fail", thin.may_fail) == (True, True)
    assert optimize(joint, {"plate_thickness": [10, 15]}).changes == {"plate_thickness": 15}
    assert "Say how it is held" in optimize(joint, {"plate_thickness": [10]}).reason


def test_nor_is_a_plate_that_would_fail_on_its_whitmore_width():
    joint = LAP | {"rows": 2, "columns": 1, "gauge": None, "edge_distance": 100, "bolt": "M24"}
    joint |= {"shear": 260, "end_distance": 80, "pitch": 65}
    thin = check(joint, plate_thickness=12)
    assert (thin.status != "fail", thin.warns_of("whitmore")) == (True, True)
    assert optimize(joint, {"plate_thickness": [12, 20]}).changes == {"plate_thickness": 20}


def test_a_combination_that_is_refused_is_passed_over():
    found = optimize(LAP, {"pitch": [10, "wide", 70], "rows": [3]})
    assert offered(found) == [{"pitch": 70, "rows": 3}]
    assert "Every design that was tried is refused" in refusal(LAP, {"pitch": [10, 12]})["pitch"]


def test_only_the_fields_that_vary_change():
    joint = {"code": "en1993", "bolt": "M20-8.8", "thread_pitch": "fine", "shear": 100}
    found = optimize(joint, {"bolts": [1, 2]})
    assert (found.changes, found.utilization) == ({"bolts": 1}, check(joint).utilization)


@pytest.mark.parametrize(
    ("vary", "changes"),
    [
        ({"bolt": ["M16", "M24"]}, {"bolt": "M24", "grade": "8.8"}),
        ({"bolt": ["M24-4.6", "M24-10.9"]}, {"bolt": "M24-10.9"}),
        ({"grade": ["4.6", "10.9"]}, {"bolt": "M20", "grade": "10.9"}),
    ],
)
def test_one_part_of_a_designation_can_change(vary, changes):
    assert optimize({"code": "en1993", "bolt": "M20-8.8", "shear": 96}, vary).changes == changes


@pytest.mark.parametrize(
    ("typed", "vary"),
    [
        ({"fu": 800}, {"grade": ["4.6", "8.8"]}),
        ({"fu": 800, "grade": None}, {"bolt": ["M20-4.6"]}),
        ({"plate_fu": 490}, {"plate_steel": ["S235", "S355"]}),
        ({"plate2_thickness": 12}, {"beam": ["IPE 300", "IPE 400"]}),
    ],
)
def test_a_typed_value_that_would_override_each_choice_is_refused(typed, vary):
    assert f"own {next(iter(typed))} would override" in refusal(LAP | typed, vary)["vary"]


@pytest.mark.parametrize(
    ("keywords", "field", "words"),
    [
        ({"vary": {}}, "vary", "Give the fields"),
        ({"vary": ["rows"]}, "vary", "Give the fields"),
        ({"vary": {"row": [2]}}, "vary", "Did you mean rows?"),
        ({"vary": {"rows": [2], "Rows": [3]}}, "vary", "twice"),
        ({"vary": {"units": ["imperial"]}}, "vary", "Units change no joint"),
        ({"vary": {"rows": []}}, "vary", "no value"),
        ({"vary": {"plate_thickness": [8, " "]}}, "vary", "empty value"),
        ({"vary": {"rows": ["many"]}}, "rows", "many"),
        ({"vary": {"bolt": ["M16"]}, "keep": "diameter"}, "vary", "also kept"),
        ({"keep": "bolt size"}, "keep", "no such field"),
        ({"target": "150%"}, "target_utilization", "out of range"),
        ({"shear": 0}, "shear", "no load"),
        ({"code": None}, "code", "code"),
        ({"each": True}, "loads", "needs a table"),
    ],
)
def test_a_bad_request_names_its_field(keywords, field, words):
    assert words in refusal(LAP, **keywords)[field]


@pytest.mark.parametrize(
    "vary",
    [
        {"rows": range(1, 12), "pitch": range(60, 160), "gauge": range(60, 160)},
        {"pitch": range(10**30)},
        {"pitch": itertools.count(60)},
    ],
)
def test_over_100_000_combinations_are_refused_before_any_is_tried(vary):
    assert "over 100,000 combinations" in refusal(LAP, vary)["vary"]


def test_the_usual_search_completes_a_beams_end_that_fits_the_beam():
    for changes in offered(optimize(FIN_PLATE)):
        result = check(FIN_PLATE | changes)
        assert (result.status != "fail", "weld" in result.checks) == (True, True)
        top = changes["top_distance"] - changes["end_distance"]
        depth = (changes["rows"] - 1) * changes["pitch"] + 2 * changes["end_distance"]
        assert 13.5 + 21 <= top <= top + depth <= 400 - 13.5 - 21  # clear of the root radii
        assert depth >= 0.6 * 400


def test_the_beams_end_keeps_its_distance_from_the_support():
    found = optimize(FIN_PLATE, support_distance=190, plate2_edge_distance=40, shear=80).changes
    assert found["support_distance"] - found["plate2_edge_distance"] == 150
    assert optimize(FIN_PLATE, support_distance=190, shear=80).changes["support_distance"] == 190


def test_each_usual_alternative_has_other_bolts():
    found = offered(optimize(LAP))
    assert len({(each["bolt"], each["rows"], each["columns"]) for each in found}) == 6


def test_a_field_that_is_kept_does_not_change():
    for changes in offered(optimize(LAP, keep=["bolt", "columns", "plate_thickness"])):
        assert changes.keys().isdisjoint(("bolt", "columns", "plate_thickness"))
    assert optimize(LAP, keep=["bolt", "columns"]).changes["rows"] == 2  # 300 kN over 94.08 each


def test_a_new_size_drops_what_was_typed_for_the_old_one():
    found = optimize(LAP, hole_diameter=22, thread_pitch="fine", shear=500)
    assert (found.changes["hole_diameter"], found.changes["thread_pitch"]) == (None, None)
    assert found.result.joint.fields.keys().isdisjoint(("hole_diameter", "thread_pitch"))


@pytest.mark.parametrize(
    "unchecked",
    [
        {"tension": 20},
        {"plate_held": "other"},
        dict.fromkeys(("rows", "columns", "pitch", "gauge", "plate_held")),
        {"code": "is800", "grip": 40},
    ],
)
def test_a_plate_is_not_made_thinner_where_its_strength_is_not_wholly_checked(unchecked):
    joint = LAP | {"plate_thickness": 22, "shear": 100}
    assert optimize(joint).changes["plate_thickness"] < 22
    for changes in offered(optimize(joint | unchecked)):
        assert changes.get("plate_thickness", 22) >= 22


def test_a_plate_that_is_sized_gets_the_edge_that_its_section_needs():
    assert "net_section" in optimize(LAP, edge_distance=None).result.checks


def test_a_design_from_numpys_values_can_be_saved():
    found = optimize(LAP, {"rows": np.arange(2, 5)})
    assert json.loads(json.dumps(found.to_dict()))["changes"] == {"rows": 2}
    assert pickle.loads(pickle.dumps(found)).to_dict() == found.to_dict()


def test_the_report_tells_apart_alternatives_with_the_same_bolts_and_plates():
    text = optimize(LAP, {"pitch": [70, 80]}).to_text()
    assert "6 × M20 8.8 in 2 columns, supporting plate 12 mm, pitch 80 mm" in text


def test_a_trial_stops_early_only_once_it_is_past_its_limit():
    assert judge_up_to(LAP, 1) == judge(LAP)
    early = judge_up_to(LAP, 0.1)
    assert [each.key for each in early.checks] == ["shear"]
    assert early.worst.utilization == pytest.approx(300 / (6 * V["M20"]))
