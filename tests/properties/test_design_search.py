"""A search gives what checking every combination gives, for every type of joint."""

import math
import random
from itertools import product

import pytest

from boltshear import InputError, check, optimize
from boltshear.design.search.trials import Search
from boltshear.inputs.joint_types import TYPES
from boltshear.inputs.layout import LOADS
from boltshear.web.state.examples import example
from properties.braces import any_brace
from properties.strategies import any_joint

CODES = ("en1993", "aisc-lrfd", "aisc-asd", "is800", "as4100", "csa-s16", "iso898", "given")
GRADES = ("4.6", "8.8", "10.9")  # the lowest first
PLATES = ("plate_thickness", "plate2_thickness", "flange_thickness", "support_thickness")


def use_of(joint):
    """Its utilization and whether it is free of warnings that a part may fail. None if refused."""
    try:
        result = check(joint)
    except InputError:
        return None
    clear = not (result.may_fail or result.warns_of("whitmore"))
    return math.inf if result.utilization is None else result.utilization, clear


def weight(joint, changes):
    """The order of preference, for fields that are given as this file gives them."""
    own = {**joint, **changes}
    return (
        int(own.get("rows", 1)) * int(own.get("columns", 1)) * changes.get("bolts", 1),
        float(str(changes.get("bolt", changes.get("diameter", 0))).lstrip("M")),
        GRADES.index(changes.get("grade", GRADES[0])),
        round(sum(changes.get(name, 0) for name in PLATES), 6),
        changes.get("weld", 0),
    )


def every_combination(joint, vary, rows, target):
    """Those that pass under every row, the best first, and the least use of those that do not."""
    passing, missed = [], []
    for values in product(*vary.values()):
        changes = dict(zip(vary, values, strict=True))
        found = [use_of({**joint, **row, **changes}) for row in rows]
        if None in found:
            continue
        if stops := [use for use, clear in found if use > target or not clear]:
            missed.append(max(stops))
        else:
            passing.append(changes)
    return sorted(passing, key=lambda changes: weight(joint, changes)), min(missed, default=None)


def options(rng, joint):
    """Some values for a few fields, in no order."""
    pool = {"diameter": [20, 24, 30, 36]} if "gap" in joint else {"bolt": ["M16", "M20", "M24"]}
    if "gap" not in joint and "grade" in joint and "fu" not in joint:
        pool["grade"] = list(GRADES)
    if "rows" in joint:
        pool["rows"] = [1, 2, 3, 4, 5]
    elif "gap" not in joint and "coordinates" not in joint:
        pool["bolts"] = [1, 2, 4, 8]
    for name in (*PLATES, "weld", "pitch", "end_distance"):
        if name in joint and joint[name] != "none":
            pool[name] = [round(float(joint[name]) * share, 1) for share in (0.5, 0.8, 1, 1.5)]
    names = sorted(pool, key=lambda name: rng.random() - 0.4 * (name in PLATES[:2]))[:4]
    return {name: rng.sample(pool[name], 3 if place < 3 else 2) for place, name in enumerate(names)}


def loads(joint, factor):
    return {name: round(float(joint[name]) * factor, 3) for name in LOADS if name in joint}


def assert_the_same(joint, vary, target, rows=None):
    """Returns whether a design was found."""
    passing, least = every_combination(joint, vary, rows or [{}], target)
    if not passing and least is None:
        with pytest.raises(InputError):
            optimize(joint, vary, target, loads=rows)
        return None
    found = optimize(joint, vary, target, loads=rows)
    assert found.changes == next(iter(passing), None), (joint, vary)
    assert [each.changes for each in found.alternatives] == passing[1:6], (joint, vary)
    if not passing:
        use = math.inf if found.utilization is None else found.utilization
        assert (found.status, use) == ("fail", pytest.approx(least)), (joint, vary)
    return bool(passing)


@pytest.mark.parametrize("kind", TYPES)
def test_a_search_gives_what_every_combination_gives(kind):
    rng, outcomes = random.Random(kind), set()
    for code, factor in zip(rng.sample(CODES, 5), (0.3, 0.7, 1.2, 1.8, 30), strict=True):
        joint = example(kind, {"code": code})
        joint |= loads(joint, factor)
        outcomes.add(assert_the_same(joint, options(rng, joint), rng.choice([1, 1, 0.8])))
    assert outcomes >= {True, False}


@pytest.mark.parametrize("kind", TYPES)
def test_so_it_does_for_all_the_rows_of_a_table_and_for_each(kind):
    rng = random.Random(f"{kind} table")
    joint = example(kind, {"code": rng.choice(CODES[:2])})
    vary, rows = options(rng, joint), [loads(joint, factor) for factor in (0.4, 1.1, 0.7)]
    assert assert_the_same(joint, vary, 1, rows) is not None
    for row, designed in zip(rows, optimize(joint, vary, loads=rows, each=True), strict=True):
        assert designed.changes == next(iter(every_combination(joint, vary, [row], 1)[0]), None)


@pytest.mark.parametrize("source", [any_joint, any_brace])
def test_so_it_does_for_joints_with_slots_heat_slip_and_fillers(source):
    rng, outcomes = random.Random(27), []
    while len(outcomes) < 20:
        joint = source(rng)
        if "plate_thickness" in joint and (found := use_of(joint)) and 0 < found[0] < math.inf:
            joint |= loads(joint, rng.uniform(0.6, 1.6) / found[0])
            vary = options(rng, joint)
            vary.pop("bolt", None)  # these joints' holes and threads suit their own bolts
            outcomes.append(assert_the_same(joint, vary, 1))
    assert {True, False} <= set(outcomes)


def test_so_it_does_where_more_or_bigger_bolts_weaken_the_plate():
    """At 420 kN the net section holds with M16 and M20 but not with M24, whose holes are wider."""
    joint = {
        "code": "en1993", "grade": "10.9", "shear": 420, "columns": 2, "pitch": 70, "gauge": 65,
        "plate_thickness": 12, "plate_steel": "S355", "end_distance": 50, "edge_distance": 40,
        "plate_held": "end",
    }  # fmt: skip
    net = {hole: 0.9 * (145 - 2 * hole) * 12 * 490 / 1250 for hole in (22, 26)}
    assert net[26] < 420 < net[22]
    vary = {"bolt": ["M24", "M20", "M16"], "rows": [2, 3, 4, 5]}
    assert assert_the_same(joint, vary, 1)
    found = optimize(joint, vary)
    assert "M24" not in {each.changes["bolt"] for each in (found, *found.alternatives)}


def test_so_it_does_where_a_thicker_plate_weakens_the_bolts():
    """Under IS 800 a grip of over five diameters lowers the bolts' strength in shear."""
    joint = {
        "code": "is800", "bolt": "M16", "grade": "4.6", "planes": 2, "shear": 54,
        "plate_steel": "S355", "end_distance": 40, "plate2_steel": "S355", "plate2_end_distance": 40,
        "edge_distance": 40, "plate2_edge_distance": 40, "plate_held": "end", "plate2_held": "end",
    }  # fmt: skip
    vary = {"plate_thickness": [10, 55], "plate2_thickness": [45, 8]}
    assert check(joint, plate_thickness=10, plate2_thickness=45).checks["shear"].status == "fail"
    assert assert_the_same(joint, vary, 1)
    assert optimize(joint, vary).alternatives[0].changes["plate_thickness"] == 55


@pytest.mark.parametrize("kind", [kind for kind in TYPES if kind != "lap"])
def test_the_usual_search_passes_over_nothing_that_would_pass(kind, monkeypatch):
    joint = example(kind, {"code": random.Random(kind).choice(CODES[:2])})
    found = optimize(joint)
    offered = [each.changes for each in (found, *found.alternatives)]
    for changes in offered:
        use, clear = use_of({**joint, **changes})
        assert (use <= 1, clear) == (True, True)
    monkeypatch.setattr(Search, "_at_least", lambda *_: 0.0)
    slowly = optimize(joint)
    assert [each.changes for each in (slowly, *slowly.alternatives)] == offered
