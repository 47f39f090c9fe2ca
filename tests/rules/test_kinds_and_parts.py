"""Decisions rest on the kind and the part of a message, and a part need not be a flat rectangle."""

from dataclasses import replace

import pytest

import boltshear
from boltshear.codes import CODES
from boltshear.codes.common.case import Case, Found
from boltshear.design import fixes
from boltshear.inputs.assemble import read_joint
from boltshear.mechanics.forces import forces_on
from boltshear.model.part import Edges, Tee
from rules.helpers import AISC_PLATE, EN, close

UNHELD = EN | {"bolt": "M16", "rows": 3, "pitch": 70, "shear": 230}
UNHELD |= {"plate_thickness": 10, "plate_steel": "S275", "end_distance": 50, "edge_distance": 35}


def test_rewording_every_warning_changes_no_fix(monkeypatch):
    def reworded(fields):
        result = boltshear.check(fields)
        return replace(result, cautions=[each._replace(text="Words.") for each in result.cautions])

    expected = [fix.label for fix in fixes.fixes(boltshear.check(UNHELD))]
    monkeypatch.setattr(fixes, "check", reworded)
    assert [fix.label for fix in fixes.fixes(reworded(UNHELD))] == expected
    assert "Use M20" not in expected  # its net section would fail in tension


def test_warnings_and_omissions_name_their_kind_and_part():
    result = boltshear.check(UNHELD | {"connection": "lap"})
    assert ("fails-one-way", "gusset") in {(each.kind, each.part) for each in result.cautions}
    assert ("shear-lag", "member") in {(each.kind, each.part) for each in result.omissions}


def test_errors_name_their_kind_and_part():
    joint = EN | {"connection": "shear-tab", "plate2_thickness": 8, "plate2_steel": "S275"}
    with pytest.raises(boltshear.InputError) as caught:
        boltshear.check(joint | {"preload": 75, "fu": "strong", "rows": 2, "pitch": 70, "bolts": 3})
    found = {name: (kind, caught.value.parts[name]) for name, kind in caught.value.kinds.items()}
    assert found == {
        "plate2_end_distance": ("missing", "beam web"),
        "preload": ("unsupported", "joint"),
        "fu": ("unreadable", "bolts"),
        "bolts": ("conflict", "joint"),
    }


@pytest.mark.parametrize(("angle", "ahead"), [(0, 1.25), (180, 1)])
def test_a_part_of_another_shape_has_its_holes_checked_and_no_flat_section(angle, ahead):
    joint = read_joint(AISC_PLATE | {"plate_held": "end", "angle": angle})
    edges, shape = Edges(50, 50, bottom=1.25 * 25.4, top=25.4), Tee(40, None, None)
    joint = joint._replace(plates=(joint.plates[0]._replace(edges=edges, shape=shape),))
    case, code = Case(joint, forces_on(joint), 1), CODES["aisc-lrfd"]
    checks = Found(finding for rule in code.rules for finding in rule(case)).checks
    assert checks["bearing"].capacity / 4448.2216 == close(
        0.75 * 1.2 * (ahead - 13 / 32) * 0.5 * 58
    )
    assert "net_section" not in checks
