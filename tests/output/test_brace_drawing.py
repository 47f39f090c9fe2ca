"""The drawing of a member on its gusset."""

import random
import re
from xml.etree import ElementTree

import pytest

from boltshear import check
from boltshear.inputs.fields import FIELDS
from boltshear.render.drawings.main import main_drawing
from properties.braces import brace
from rules.test_braces import ANGLE, CHANNEL, NO_GRID, STAGGERED, TEE


def corners(drawing, css):
    paths = re.findall(rf'class="{css}" d="M([^"]+)"', drawing)
    return [[tuple(map(float, point.split())) for point in path.split("L")] for path in paths]


@pytest.mark.parametrize(("joint", "count"), [(ANGLE, 6), (CHANNEL, 8), (TEE, 8)])
@pytest.mark.parametrize("pieces", [1, 2])
def test_the_section_has_its_shape(joint, count, pieces):
    drawing = main_drawing(check(joint | {"member": "2" * (pieces - 1) + joint["member"]}))
    assert [len(set(outline)) for outline in corners(drawing, "steel")] == [count] * pieces
    assert joint["member"] in drawing and 'data-field="member"' in drawing


def test_the_whitmore_width_spreads_at_30_degrees():
    ((start, end, *_),) = corners(main_drawing(check(ANGLE)), "spread")
    assert abs((end[0] - start[0]) / (end[1] - start[1])) == pytest.approx(3**-0.5, rel=0.01)


def test_a_section_tears_through_its_chain():
    joint = STAGGERED | NO_GRID | {"connection": "lap", "coordinates": "0,0; 60,30; 120,0"}
    (tear,) = corners(main_drawing(check(joint)), "tear")
    levels = [y for _, y in tear]
    assert levels[0] == levels[1] == levels[3] == levels[4] > levels[2]


def test_random_braces_are_well_formed_and_link_to_real_fields():
    rng = random.Random(7)
    for joint in (brace(rng) for _ in range(80)):
        drawing = main_drawing(check(joint | {"stagger": 0}))
        fields = {node.get("data-field") for node in ElementTree.fromstring(drawing).iter()}
        assert {"member_shape", "plate_thickness"} <= fields <= {None, *FIELDS}
        assert corners(drawing, "tear") and "nan" not in drawing
