"""Each type's main drawing prints its inputs, links them, and fits any joint."""

import math
import random
import re
from xml.etree import ElementTree

import pytest

from boltshear import InputError, check
from boltshear.inputs.fields import FIELDS
from boltshear.inputs.joint_types import TYPES
from boltshear.render.drawings.main import main_drawing
from boltshear.render.drawings.pictures import picture
from boltshear.render.html import figures
from boltshear.web.state.examples import example
from properties.machines import machine_joint
from properties.strategies import any_joint, scatter
from rules.helpers import changed

NUMBER = r"-?\d+(?:\.\d+)?"
BOLT = {"code": "custom", "safety_factor": 2, "bolt": "M20", "grade": "8.8"}
# In mm, kN and kN·m. No two are alike, so a figure on the wrong dimension shows.
GRID = {"rows": 3, "columns": 2, "pitch": 75, "gauge": 110}
PLATES = {
    "plate_thickness": 14, "end_distance": 41, "edge_distance": 43,
    "plate2_thickness": 11, "plate2_end_distance": 47, "plate2_edge_distance": 38,
}  # fmt: skip
FLANGE = {
    "flange_thickness": 17,
    "stem_distance": 48,
    "tip_distance": 36,
    "flange_end_distance": 52,
}
STEELS = {"plate_steel": "S275", "plate2_steel": "S275"}
SIDES = STEELS | {"plate_held": "side", "plate2_held": "side"}
JOINTS = {  # the inputs that are printed, and the others
    "bolt": (
        {"shear": 31, "tension": 19, "bolts": 4, "plate_thickness": 14, "plate2_thickness": 11},
        STEELS | {"end_distance": 41, "plate2_end_distance": 47},
    ),
    "lap": (GRID | PLATES | {"shear": 210}, STEELS | {"plate_held": "end", "plate2_held": "end"}),
    "shear-tab": (GRID | PLATES | {"shear": 120, "eccentricity": 105}, SIDES),
    "bracket": (
        GRID | PLATES | {"shear": 60, "eccentricity": 290, "eccentricity_y": 55, "angle": 25},
        SIDES,
    ),
    "face-bracket": (
        GRID | FLANGE
        | {"shear": 60, "standoff": 180, "tension": 15, "moment_x": 4, "pivot_distance": 33},
        {"flange_steel": "S275", "bending": "pivot"},
    ),
    "hanger": (GRID | FLANGE | {"tension": 230}, {"flange_steel": "S275"}),
    "flange": (
        {"bolts": 8, "circle_diameter": 260, "moment": 9, "moment_x": 5, "tension": 44, "shear": 13},
        {},
    ),
    "tapped": (
        {"tension": 27, "tension_min": 6, "bolt_length": 70, "engagement": 37, "preload": 65},
        {"layers": "32 mm steel", "fatigue": "goodman"},
    ),
}  # fmt: skip
KIP, INCH = 4.4482216152605, 25.4
UNITS = {  # the metric unit, and how many of it make the imperial one
    **dict.fromkeys(("shear", "tension", "tension_min"), (" kN", KIP)),
    **dict.fromkeys(("moment", "moment_x"), (" kN·m", KIP * INCH / 1000)),
    **dict.fromkeys(("rows", "columns", "bolts", "angle", "preload"), ("", 1)),
}


class Drawing:
    def __init__(self, joint):
        self.html = main_drawing(check(joint))
        self.tree = ElementTree.fromstring(self.html)
        self.svg = self.tree.find("svg")
        self.fields = {g.get("data-field") for g in self.svg.iter("g")} - {None}

    def of(self, field):
        return self.svg.findall(f".//g[@data-field='{field}']")

    def numbers(self, field):
        texts = (text.text for group in self.of(field) for text in group.iter("text"))
        return [float(number) for text in texts for number in re.findall(NUMBER, text)]

    def ends(self, field, css="leader"):
        """Of a dimension's line, or of an arrow's shaft."""
        paths = (path for group in self.of(field) for path in group.iter("path"))
        return points(next(path for path in paths if css in path.get("class")))[:2]

    def holes(self):
        return [points(c)[0] for c in self.svg.iter("circle") if c.get("class") == "hole"]


def points(shape):
    if shape.tag == "path":
        pairs = re.findall(r"[ML]([^ ]+) ([^MLl]+)", shape.get("d"))
    else:
        pairs = [
            (shape.get(x), shape.get(y)) for x, y in (("x", "y"), ("cx", "cy")) if shape.get(x)
        ]
    found = [(float(x), float(y)) for x, y in pairs]
    if shape.tag == "rect":
        size = float(shape.get("width")), float(shape.get("height"))
        assert min(size) >= 0
        found.append((found[0][0] + size[0], found[0][1] + size[1]))
    return found


def joint_of(connection, **changes):
    printed, others = JOINTS[connection]
    return changed(BOLT | printed | others | {"connection": connection}, **changes)


@pytest.mark.parametrize("units", ["metric", "imperial"])
@pytest.mark.parametrize("connection", JOINTS)
def test_each_dimension_prints_its_input(connection, units):
    printed, others = JOINTS[connection]
    lengths = (name for name in (*printed, *others) if name.endswith("distance") or name in printed)
    kinds = {name: UNITS.get(name, (" mm", INCH)) for name in lengths}
    typed = {name: f"{(printed | others)[name]}{unit}" for name, (unit, _) in kinds.items()}
    drawn = Drawing(joint_of(connection, units=units, **typed))
    for name, value in printed.items():
        wanted = value / (kinds[name][1] if units == "imperial" else 1)
        assert drawn.numbers(name)[-1] == pytest.approx(wanted, rel=6e-4), name
    if connection == "tapped":
        wanted = 32 / (INCH if units == "imperial" else 1)
        assert drawn.numbers("layers") == [pytest.approx(wanted, rel=6e-4)]


@pytest.mark.parametrize("connection", ["lap", "shear-tab", "bracket", "face-bracket", "hanger"])
def test_dimensions_are_to_scale_and_start_at_the_bolts(connection):
    drawn, printed = Drawing(joint_of(connection)), JOINTS[connection][0]
    (left, top), (right, bottom) = drawn.holes()[0], drawn.holes()[-1]
    scale = (bottom - top) / 150
    assert sorted(y for _, y in drawn.ends("pitch")) == pytest.approx([top, bottom], abs=0.2)
    assert sorted(x for x, _ in drawn.ends("gauge")) == pytest.approx([left, right], abs=0.2)
    stretched = {"stem_distance"} if connection == "hanger" else set()
    for name in printed.keys() - stretched:
        if name.endswith(("distance", "eccentricity", "eccentricity_y", "standoff")):
            length = math.dist(*drawn.ends(name))
            assert length == pytest.approx(printed[name] * scale, abs=0.3), name


@pytest.mark.parametrize("eccentricity", [105, -105])
def test_a_tab_is_welded_where_its_reaction_acts(eccentricity):
    drawn = Drawing(joint_of("shear-tab", eccentricity=eccentricity))
    weld, (tail, tip) = drawn.ends("plate_held", "weld")[0][0], drawn.ends("shear", "arrow")
    assert tail[0] == tip[0] == weld
    assert tip[1] > tail[1]
    assert weld * eccentricity > 0
    # The beam ends short of the column, and the tab's free edge is on the other side.
    assert 0 < drawn.ends("plate2_edge_distance")[1][0] / weld < 1
    assert drawn.ends("edge_distance")[1][0] / weld < 0


def test_a_splice_is_held_behind_its_bolts_and_pulled_ahead_of_them():
    drawn = Drawing(joint_of("lap"))
    top, bottom = drawn.holes()[0][1], drawn.holes()[-1][1]
    assert drawn.ends("plate_held", "edge")[0][1] < drawn.ends("plate2_end_distance")[1][1] < top
    assert bottom < drawn.ends("end_distance")[1][1] < drawn.ends("shear", "arrow")[0][1]


def test_a_wall_bracket_shows_each_rows_tension():
    # 60 kN × 180 mm about the bottom row, over two bolts at each of 150 and 75 mm: Σl² = 56,250.
    plain = dict.fromkeys((*FLANGE, "flange_steel", "tension", "moment_x"))
    drawn = Drawing(joint_of("face-bracket", pivot_distance=0, **plain))
    levels = {text.text: float(text.get("y")) - 4 for text in drawn.svg.iter("text")}
    rows = [y for _, y in drawn.holes()[::2]]
    assert [levels[figure] for figure in ("28.8", "14.4", "0")] == pytest.approx(rows, abs=0.2)


@pytest.mark.parametrize(
    ("connection", "changes", "view"),
    [
        ("shear-tab", {"plate_held": "end"}, "Plan"),
        ("face-bracket", {"angle": 90, "moment_x": None, "pivot_distance": 20}, "Plan"),
        ("hanger", dict.fromkeys((*FLANGE, "flange_steel")), "Plan"),
        ("flange", dict.fromkeys(("circle_diameter", "moment", "moment_x")), "Section"),
        ("tapped", {"layers": None, "bolt_length": None, "fatigue": None, "tension_min": None}, "Section:"),
    ],
)  # fmt: skip
def test_a_joint_that_is_not_of_its_type_gets_the_plan_or_the_section(connection, changes, view):
    assert "".join(Drawing(joint_of(connection, **changes)).tree[1].itertext()).startswith(view)


@pytest.mark.parametrize("kept", [{"code": "en1993"}, {"code": "aisc-lrfd", "units": "imperial"}])
@pytest.mark.parametrize("connection", TYPES)
def test_an_example_fits_its_box_and_links_its_sizes_and_loads(connection, kept):
    bolt = {} if connection == "clevis" else {"bolt": "M20", "grade": "8.8"}
    joint = example(connection, kept | bolt)
    drawn = Drawing(joint)
    words = (
        "fastener",
        "steel",
        "loaded",
        "friction",
        "factor",
        "fatigue",
        "units",
        "code",
        "grade",
        "connection",
    )
    assert {name for name in joint if not name.endswith(words)} <= drawn.fields
    width, height = map(float, drawn.svg.get("viewBox").split()[2:])
    assert width < 385
    assert height < 275


def assert_sound(joint):
    drawn = Drawing(joint)
    left, top, width, height = map(float, drawn.svg.get("viewBox").split())
    assert width < 600, joint
    assert height < 400, joint
    for shape in drawn.svg.iter():
        for x, y in points(shape):
            assert left - 0.2 <= x <= left + width + 0.2, (joint, shape.attrib)
            assert top - 0.2 <= y <= top + height + 0.2, (joint, shape.attrib)
    assert drawn.fields <= FIELDS.keys()
    assert drawn.svg.get("aria-label")
    assert not re.search(r"<b>|\b(nan|inf|tabindex)\b", drawn.html), joint


def awkward(rng, joint):
    """What the random joints lack, as far as this one can take it."""
    no_grid = dict.fromkeys(("rows", "columns", "pitch", "gauge", "circle_diameter", "bolts"))
    unloaded = dict.fromkeys(("shear", "tension", "moment", "moment_x", "moment_y"))
    choices = [
        no_grid | {"coordinates": scatter(rng, rng.randint(2, 7), 120)},
        no_grid | {"bolts": rng.randint(1, 9), "eccentricity": None, "eccentricity_y": None},
        unloaded,
        {"shear": None, "moment": rng.uniform(-9, 9), "eccentricity": None, "eccentricity_y": None},
        {"angle": rng.choice([0, 180]), "eccentricity_y": None},
        {"angle": 0, "eccentricity_y": None, "eccentricity": rng.choice([-1e6, -3, 0.01, 900])},
        {
            "angle": 0,
            "eccentricity": None,
            "eccentricity_y": None,
            "standoff": rng.choice([1, 1e5]),
        },
        dict.fromkeys(("plate_held", "plate2_held")),
        *({name: rng.choice(["none", 9e4])} for name in PLATES if name.endswith("distance")),
    ]
    for changes in rng.sample(choices, rng.randint(0, 4)):
        try:
            check(changed(joint, **changes))
        except InputError:
            continue
        joint = changed(joint, **changes)
    return joint


@pytest.mark.parametrize("connection", TYPES)
def test_any_joint_is_drawn_within_its_view_box(connection):
    rng = random.Random(connection)
    for _ in range(120):
        joint = awkward(rng, rng.choice([any_joint, any_joint, machine_joint])(rng))
        assert_sound(joint | {"connection": connection, "project": "<b>", "note": '"><b>'})


@pytest.mark.parametrize("connection", TYPES)
@pytest.mark.parametrize(
    "pattern",
    [
        {"rows": 1000, "pitch": 70, "eccentricity": 200},
        {"rows": 25, "columns": 40, "pitch": 70, "gauge": 70, "standoff": 200},
        {"bolts": 1000, "circle_diameter": 30000, "moment_x": 50},
    ],
)
def test_a_thousand_bolts(connection, pattern):
    assert_sound(BOLT | pattern | {"connection": connection, "shear": 100})


def test_each_type_has_its_own_picture():
    pictures = {picture(connection) for connection in TYPES}
    assert len(pictures) == len(TYPES)
    assert all(ElementTree.fromstring(svg).get("aria-hidden") == "true" for svg in pictures)


@pytest.mark.parametrize(
    ("connection", "view"),
    [
        ("bolt", "through the thread"),
        ("lap", "to scale"),
        ("shear-tab", "to scale"),
        ("bracket", "to scale"),
        ("hanger", "flange in section"),
        ("flange", "to scale"),
        ("tapped", "Clamped layers"),
        ("tapped", "Joint diagram"),
    ],
)
def test_the_other_figures_do_not_repeat_the_main_one_or_its_links(connection, view):
    result = check(joint_of(connection))
    others = figures.drawings(result)
    assert view in main_drawing(result)
    assert view not in others
    assert "data-field" not in others
    assert main_drawing(result) in result.to_html()
