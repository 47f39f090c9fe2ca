"""The drawings show each thing where it is, and the table of bolts agrees with the verdict."""

import re
from xml.etree import ElementTree

import pytest

from boltshear import check
from boltshear.render.drawings.main import main_drawing
from boltshear.render.drawings.plan import plan
from boltshear.render.html import figures
from boltshear.render.text import each_bolt
from boltshear.working.units import percent
from rules.helpers import AISC, changed
from rules.whole_joints import BAR, GUSSET, TEE, WALL

BRACKET = AISC | {
    "rows": 6,
    "columns": 2,
    "pitch": 3,
    "gauge": 5.5,
    "eccentricity": 16,
    "shear": 70,
}
LOADED = {
    name.replace("plate_", "plate2_") if "distance" not in name else f"plate2_{name}": value
    for name, value in BAR.items()
}


class Plan:
    """In the drawing's units, where y runs down."""

    def __init__(self, joint, **changes):
        result = check(changed(joint, **changes))
        self.tree = ElementTree.fromstring(plan(result, result.bolts))
        self.holes = [(float(c.get("cx")), float(c.get("cy"))) for c in self.all("hole")]
        self.text = " ".join(self.tree.itertext())

    def all(self, css):
        return [shape for shape in self.tree.iter() if css in shape.get("class", "").split()]

    def points(self, css):
        pairs = (re.findall(r"[ML](\S+) ([-\d.]+)", shape.get("d", "")) for shape in self.all(css))
        return [(float(x), float(y)) for found in pairs for x, y in found]


@pytest.mark.parametrize(
    ("joint", "angle", "bolt"), [(BAR, 0, 0), (BAR, 180, 3), (LOADED, 0, 3), (LOADED, 180, 0)]
)
def test_the_section_is_at_the_row_farthest_from_the_free_end(joint, angle, bolt):
    drawn = Plan(joint, angle=angle)
    assert {y for _, y in drawn.points("tear")} == {drawn.holes[bolt][1]}


def test_a_plate_is_drawn_broken_again_under_another_load():
    """The second check takes the plate's resistances, and their sketches, from the first."""
    first, second = (Plan(BAR, shear=shear).points("tear") for shear in (51, 52))
    assert first and first == second


def test_the_block_runs_from_the_far_row_to_the_free_end():
    drawn = Plan(GUSSET)
    (left, top), (right, low) = drawn.holes[0], drawn.holes[3]
    corners = sorted(drawn.points("block"))
    end = pytest.approx(low + (low - top) / 2, abs=0.2)
    assert corners == [(left, top), (left, end), (right, top), (right, end)]


def test_a_shear_tab_tears_out_towards_its_free_side():
    drawn = Plan(BAR, plate_held="side", end_distance=4, edge_distance=1, shear=40)
    xs, ys = zip(*drawn.points("block"), strict=True)
    assert (min(xs), min(ys)) == drawn.holes[0]
    assert max(ys) > drawn.holes[3][1]


def test_the_whitmore_width_spreads_at_30_degrees():
    drawn = Plan(GUSSET, edge_distance="none", end_distance=6)
    (x1, y1), (x2, y2), *_ = drawn.points("spread")
    assert (y1, y2) == (drawn.holes[2][1], drawn.holes[0][1])
    assert abs((x2 - x1) / (y2 - y1)) == pytest.approx(3**-0.5, rel=0.01)


def test_tensions_with_the_pivot_or_the_neutral_axis():
    # 15 kN·m over levers of 150 and 25 mm: 15000 × 150 / 46250 and 15000 × 25 / 46250.
    drawn = Plan(WALL, bending="pivot", pivot_distance=25)
    top, low = drawn.holes[0][1], drawn.holes[2][1]
    assert drawn.points("axis")[0][1] == pytest.approx(low + (low - top) / 5, abs=0.2)
    assert (drawn.text.count("48.6"), drawn.text.count("8.11")) == (2, 2)
    # With 120 kN as well, the bolts carry 30 ± 60 kN, so the axis is a quarter of the way up.
    drawn = Plan(WALL, tension=120)
    top, low = drawn.holes[0][1], drawn.holes[2][1]
    assert drawn.points("axis")[0][1] == pytest.approx(low + (top - low) / 4, abs=0.2)
    assert "off the drawing" in Plan(WALL, tension=120, standoff=1).text


@pytest.mark.parametrize("eccentricity", [3, 8, 16, -8])
def test_no_dimension_lies_under_an_arrow_or_the_centre(eccentricity):
    drawn = Plan(BRACKET, columns=1, gauge=None, eccentricity=eccentricity)
    xs = [x for css in ("force", "centre", "load") for x, _ in drawn.points(css)]
    figure = next(text for text in drawn.tree.iter("text") if text.text == "5 × 3")
    assert not min(xs) - 12 < float(figure.get("x")) < max(xs) + 12


def test_a_pure_moment_shows_its_tension_in_section():
    assert "bolt tension 60 kN" in main_drawing(check(changed(WALL, shear=None, moment_x=15)))


@pytest.mark.parametrize(("thickness", "hinges"), [(0.375, 4), (0.75, 2), (1.5, 0)])
def test_the_tee_has_the_hinges_of_its_mode(thickness, hinges):
    assert figures.drawings(check(TEE | {"flange_thickness": thickness})).count('"hinge"') == hinges


@pytest.mark.parametrize(
    ("joint", "column"),
    [
        (BRACKET, "Use"),
        (BRACKET | {"distribution": "elastic"}, "Use"),
        (
            BRACKET
            | {"plate_thickness": 0.25, "plate_fu": 58, "end_distance": 3, "edge_distance": 3}
            | {"plate_held": "other"},
            "Use",
        ),
        (changed(WALL, shear=None, moment_x=-15), "Use in tension"),
        (TEE | {"moment_x": -90}, "Use in tension"),
    ],
)
def test_the_ringed_bolt_shows_the_verdict(joint, column):
    result = check(joint)
    headings, rows = each_bolt.table(result, result.bolts)
    row = rows[each_bolt.governing(result, result.bolts).number - 1]
    assert row[headings.index(column)] == percent(result.utilization)


def test_the_ring_follows_the_check_that_governs():
    def ringed(joint):
        result = check(joint)
        bolt = each_bolt.governing(result, result.bolts)
        return result.governing, bolt and bolt.number

    assert ringed(BAR) == ("net_section", None)
    # The right column has the most shear, and the moment pulls the bottom row.
    assert ringed(WALL | {"eccentricity": 60, "moment_x": -30}) == ("interaction", 4)
