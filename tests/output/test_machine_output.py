"""Machine joints in the reports, fixes, sizing, the comparison and the form's state."""

import boltshear
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from boltshear.render.html.figures import machine
from boltshear.render.html.reference import capacities
from boltshear.render.html.sheet import details
from boltshear.render.text.report import report
from boltshear.web.form.layer_rows import LayerRows
from boltshear.web.state.form_state import FormState
from boltshear.working.units import IMPERIAL, METRIC
from rules.helpers import changed

BOLT = {"code": "iso898", "bolt": "M12", "grade": "8.8"}
COVER = BOLT | {"layers": "10 steel; 30 aluminium", "bolt_length": 55, "torque": 72, "tension": 8}
HOUSING = COVER | {"engagement": 10, "bolt_length": 50, "tapped_material": "6061-T6"}


def offered(joint, **changes):
    return {fix.label: fix.changes for fix in fixes(boltshear.check(changed(joint, **changes)))}


def test_the_reports_say_the_torque_and_the_layers():
    result = boltshear.check(COVER | {"tightening_factor": 2})  # 72 N·m / (0.2 × 12 mm)
    assert "Tighten to 72 N·m, for a preload of 15 to 30 kN in each bolt" in report(result)
    assert "10 mm steel; 30 mm aluminium" in report(result)
    assert "Tighten to <strong>72 N·m</strong>" in details(result)
    assert "Tighten to" not in report(boltshear.check(COVER | {"torque": 200}))


def test_each_drawing_comes_with_its_inputs():
    result = boltshear.check(COVER | {"fatigue": "gerber"})
    drawn = {name: draw() for name, draw in machine(result).items()}
    assert "30 mm aluminium" in drawn["stack"]
    assert "preload 30 kN" in drawn["joint"]
    assert "parabola" in drawn["fatigue"]
    assert machine(boltshear.check(BOLT | {"preload": 75})) == {}


def test_the_torque_table_follows_the_friction():
    joint = boltshear.check(BOLT | {"torque": 50, "thread_friction": 0.12}).joint
    assert ">144 / 74.1<" in capacities(joint)  # M12 12.9; VDI 2230 Table A1 has 144 and 74
    assert "Torque" not in capacities(boltshear.check(BOLT | {"code": "en1993"}).joint)


def test_more_engagement_comes_with_a_longer_bolt():
    # 32.5 kN, at 0.5 × 290 MPa × 26.1 mm² / 1.5 for each mm
    changes = offered(HOUSING)["Engage 13 mm of thread, with a bolt 55 mm long"]
    assert changes == {"engagement": "13 mm", "bolt_length": "55 mm"}


def test_less_torque_is_offered_even_with_no_load():
    assert "Lower the torque to 110 N·m" in offered(BOLT, torque=200)  # 90% of proof is 105.6


def test_more_preload_keeps_the_joint_closed():
    joint = BOLT | {"joint_constant": 0.2, "tension": 22}  # it needs 26.4 kN, or 54% of proof
    assert "Raise the preload to 55%" in offered(joint, preload=40)
    assert "Preload the bolts to 75% of proof" in offered(joint)


def test_a_longer_bolt_reaches_through_the_nut():
    assert offered(COVER, bolt_length=45)["Use a bolt 55 mm long"] == {"bolt_length": "55 mm"}


def test_sizing_keeps_the_layers_and_suits_the_length():
    joint = changed(COVER, torque=None, preload=75, bolt="M12x55", bolt_length=None)
    # The given length stays while it suits. Else it is 40 mm, a nut and two threads, rounded up.
    for tension, length in ((1, "45 mm"), (14, "55 mm"), (60, "65 mm")):
        found = boltshear.size(joint | {"tension": tension}).to_dict()
        assert found["input"]["bolt_length"] == length
        assert found["input"]["layers"] == COVER["layers"]


def test_other_codes_say_what_they_drop():
    joint = HOUSING | {"fatigue": "goodman", "thread_friction": 0.14}
    entry = next(e for e in compare(boltshear.check(joint).joint) if e.code.key == "en1993")
    assert entry.in_part
    assert all(word in entry.remark for word in ("layers", "preload", "fatigue", "stripping"))
    assert entry.result.checks["engagement"].demand == 18  # still soft metal


def test_the_form_sets_aside_what_a_code_lacks_but_never_the_tapped_material():
    state = FormState(HOUSING | {"fatigue": "vdi"})
    state.set("code", "en1993")
    assert state.set_aside() == ["torque", "layers", "fatigue"]
    assert state.fields()["tapped_material"] == "6061-T6"


def test_rows_keep_the_text_of_those_not_touched():
    rows = LayerRows("10 mm steel; 25 mm 96 GPa")
    assert 'value="0.393701"' in rows.html(IMPERIAL)
    rows.add()
    assert rows.text == "10 mm steel; 25 mm 96 GPa"
    rows.edit(2, "thickness", "1/2", IMPERIAL)
    rows.edit(2, "modulus", "14", IMPERIAL)
    rows.remove(0)
    assert rows.text == "25 mm 96 GPa; 1/2 14 Mpsi"
    assert "<img" not in LayerRows('"><img src=x> "><img>').html(METRIC)
