"""`force_unit` rules bare forces and every result, and never changes the joint."""

import ast
import json
import re
from pathlib import Path

import pytest

import boltshear
from boltshear import InputError, check, size
from boltshear.codes import CODES
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from boltshear.render.html import reference, sheet
from boltshear.render.text.report import report
from boltshear.web.state.form_state import EXAMPLE, FormState

M20 = {"code": "en1993", "bolt": "M20", "grade": "8.8"}
SHEAR = 0.6 * 800 * 245 / 1.25  # N
NEWTONS = {"kN": 1000, "N": 1, "tf": 9806.65, "kip": 4448.2216152605, "lbf": 4.4482216152605}
ARMS = {"kN": 1000, "N": 1000, "tf": 1000, "kip": 25.4, "lbf": 25.4}  # mm in the moment's length
BRACKET = M20 | {
    "rows": 3, "columns": 2, "pitch": "70 mm", "gauge": "80 mm", "shear": "700 kN",
    "moment": "9 kN m", "moment_x": "6 kN m", "plate_thickness": "10 mm", "plate_steel": "S275",
    "end_distance": "40 mm", "edge_distance": "40 mm", "plate_held": "side",
}  # fmt: skip
MACHINE = {
    "code": "asme", "safety_factor": 2, "bolt": "M12", "grade": "8.8", "tension": "5 kN",
    "preload": 70, "layers": "20 mm steel; 20 mm steel", "bolt_length": "60 mm",
}  # fmt: skip


@pytest.mark.parametrize("units", ["metric", "imperial"])
@pytest.mark.parametrize("force", NEWTONS)
def test_bare_forces_moments_and_results(units, force):
    chosen = M20 | {"units": units, "force_unit": force}
    shear = check(chosen | {"shear": SHEAR / 2 / NEWTONS[force]}).to_dict()["checks"]["shear"]
    assert (shear["unit"], shear["utilization"]) == (force, pytest.approx(0.5))
    assert shear["capacity"] == pytest.approx(SHEAR / NEWTONS[force])
    # Two bolts 100 mm apart carry a couple.
    moment = SHEAR / 2 * 100 / NEWTONS[force] / ARMS[force]
    turned = check(chosen | {"rows": 2, "pitch": "100 mm", "moment": moment}).to_dict()
    assert turned["utilization"] == pytest.approx(0.5)
    assert turned["checks"]["shear"]["unit"] == f"{force}·{'in' if ARMS[force] < 1000 else 'm'}"
    assert turned["bolts"][0]["force"] == pytest.approx(SHEAR / 2 / NEWTONS[force])


def test_stiffness_follows_and_the_tightening_torque_does_not():
    usual, newtons = (check(MACHINE | more).to_dict() for more in ({}, {"force_unit": "N"}))
    for name, ratio in (("bolt_stiffness", 1000), ("preload", 1000), ("torque", 1)):
        assert newtons["values"][name] == pytest.approx(ratio * usual["values"][name])


@pytest.mark.parametrize("joint", [BRACKET, MACHINE])
def test_nothing_printed_is_left_in_another_unit(joint):
    result = check(joint | {"force_unit": "tf"})
    assert result.utilization == check(joint).utilization
    printed = (report(result, fixes(result)), sheet.document(result))
    for text in (*printed, reference.capacities(result.joint)):
        assert "tf" in text
        assert not re.search(r"\bkN\b", re.sub(r'href="[^"]*"', "", text))


def test_sizing_the_comparison_and_messages():
    assert size(M20 | {"shear": 90_000, "force_unit": "N"}).bolt == "M20"
    entries = compare(check(M20 | {"shear": 5, "force_unit": "tf"}).joint)
    demands = [e.result.to_dict()["checks"]["shear"]["demand"] for e in entries if e.result]
    assert demands == pytest.approx([5] * len(CODES.keys() - {"given"}))
    with pytest.raises(InputError, match="-5 lbf is negative"):
        check(M20 | {"shear": -5, "force_unit": "lbf"})


@pytest.mark.parametrize(("typed", "unit"), [("KIPS", "kip"), ("lb", "lbf"), ("tonnes", "tf")])
def test_spellings(typed, unit):
    assert check(M20 | {"force_unit": typed}).to_dict()["checks"]["shear"]["unit"] == unit


@pytest.mark.parametrize("typed", ["ton", "t", "MN", "mm", 3])
def test_other_units_are_refused(typed):
    with pytest.raises(InputError, match=r"force_unit: .*kN, N, tf, kip, lbf"):
        check(M20 | {"force_unit": typed})


@pytest.mark.parametrize(
    ("flags", "demand"),
    [
        (("--force-unit", "kN"), 5 * 9.80665),
        (("--units", "imperial"), 5),
        (("--force-unit", "N", "--shear", "700"), 700),
    ],
)
def test_a_flag_never_changes_a_saved_joint(cli, tmp_path, flags, demand):
    (path := tmp_path / "joint.json").write_text(json.dumps(M20 | {"force_unit": "tf", "shear": 5}))
    found = cli("check", path, "--json", *flags)[1]
    assert found["checks"]["shear"]["demand"] == pytest.approx(demand)


def test_a_hundred_switches_in_any_order_leave_the_form_as_typed():
    typed = {"shear": "1200,5", "moment": "0.40", "rows": "3", "pitch": "70.0", "tension": "1 kip"}
    state = FormState(EXAMPLE | typed)
    before = check(state.fields()).utilization
    for turn in range(100):
        state.set("force_unit", [*NEWTONS, ""][turn % 6])
        if turn % 7 < 3:
            state.set("units", ("imperial", "metric")[turn % 2])
        state = FormState(state.fields()) if turn == 50 else state  # through a link
        assert check(state.fields()).utilization == before
    state.set("units", "metric")
    state.set("force_unit", "N")
    assert [state.shown(name) for name in ("shear", "pitch")] == ["1200500", "70.0"]
    state.set("force_unit", "")
    typed.pop("tension")  # a link holds it as it would a bare 1 that was typed in kip
    assert {name: state.shown(name) for name in typed} == typed


def test_no_source_takes_the_system_without_the_force_unit():
    """A list of fields with `units` alone would read a bare force in the wrong unit."""
    root = Path(boltshear.__file__).parent
    lists = {
        f"{path.relative_to(root)}:{node.lineno}": [getattr(e, "value", None) for e in node.elts]
        for path in root.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Tuple | ast.List | ast.Set)
    }
    others = {"force_unit", "uom", "threads", "name"}  # headings, radio buttons and slots
    alone = [
        place
        for place, names in lists.items()
        if "units" in names and (others.isdisjoint(names) or ("code" in names))
    ]
    assert not alone, "Use UNIT_FIELDS or Reading.of"
