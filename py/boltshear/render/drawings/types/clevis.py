"""A pin: the lug's face, and a section through the fork with the pin's bending moment."""

import math

from ....model.geometry import X, Y
from ....model.part import Part
from ....model.result import Result
from ....working.units import FORCE, LENGTH, MOMENT
from .. import svg
from ..canvas import Canvas, around
from ..chains import Span, chain

FACE, SECTION = (104, 150), (118, 46)  # the room for the lug, and for the pin in section
THINNEST = 3


def draw(result: Result) -> Canvas:
    joint = result.joint
    canvas = Canvas(joint)
    _face(canvas, joint.plates[0])
    _section(canvas, result, canvas.taken[1][X] + 34)
    canvas.note(
        "The lug's face and the section through the fork each have their own scale.",
        "Each view has its own scale.",
    )
    canvas.key("diameter", f"pin {joint.size.name}", "steel")
    canvas.key("hole_diameter", f"hole {joint.show(joint.hole.width, LENGTH)}")
    for part, css in zip(joint.plates, ("side1", "side0"), strict=True):
        canvas.key(f"{part.role.prefix}thickness", part.name, f"ply {css}")
    ear = joint.plates[1]
    for field, side in ((ear.role.end_field, "end"), (ear.role.edge_field, "edge")):
        if (length := getattr(ear.edges, side)) < math.inf:
            canvas.key(field, f"ear's {side} {canvas.length(length)}")
    return canvas


def _face(canvas: Canvas, lug: Part) -> None:
    """Held below, and rounded to the lesser of its two distances, as the rules take it."""
    joint, hole = canvas.joint, canvas.joint.hole.width
    end, edge = (
        min(each, 4 * hole) if each < math.inf else 1.6 * hole
        for each in (lug.edges.end, lug.edges.edge)
    )
    stem = 1.3 * hole
    scale = min(FACE[X] / (2 * edge), FACE[Y] / (end + stem))
    top, side, foot, radius = -end * scale, edge * scale, stem * scale, min(end, edge) * scale
    turn = [math.radians(6 * i) for i in range(16)]
    corner = [
        (side - radius + radius * math.cos(a), top + radius - radius * math.sin(a)) for a in turn
    ]
    outline = [
        (side, foot),
        *corner,
        *((-x, y) for x, y in reversed(corner)),
        (-side, foot),
        (side, foot),
    ]
    canvas.add(svg.path(outline, "ply side1" + " sketched" * (not lug.edges.sides_given)), *outline)
    canvas.add(svg.ground((-side, foot), (side, foot), (0, 1)), (side, foot + 6))
    canvas.lay_floor()
    slack = (hole - joint.d) / 2 * scale
    canvas.add(svg.circle((0, 0), hole / 2 * scale, "hole"))
    half = joint.d / 2 * scale
    canvas.add(
        svg.circle((0, -slack), half, "steel"), (-half, -half), (half, half), field="diameter"
    )
    ends = (0.0, top - 4), (0.0, top - 32)
    text = joint.show(joint.load.shear, FORCE) if joint.load.shear else ""
    field = "shear_y" if "shear_y" in joint.fields else "shear"
    canvas.load(field, svg.arrow(*ends, "load", 9), around(ends), (8, top - 22), text, 1)
    if lug.edges.end < math.inf:
        span = Span(
            "end_distance",
            "end",
            canvas.length(lug.edges.end),
            top,
            0,
            (0, 0),
            "",
            end < lug.edges.end,
        )
        chain(canvas, Y, [span], -side - 8, -1)
    if lug.edges.edge < math.inf:
        span = Span(
            "edge_distance",
            "edge",
            canvas.length(lug.edges.edge),
            0,
            side,
            (0, foot),
            "",
            edge < lug.edges.edge,
        )
        chain(canvas, X, [span], foot + 14, 1)


def _section(canvas: Canvas, result: Result, left: float) -> None:
    joint, (lug, ear) = result.joint, result.joint.plates
    assert joint.pin
    gap = joint.pin.gap
    scale = min(SECTION[X] / (lug.thickness + 2 * gap + 2 * ear.thickness), SECTION[Y] / joint.d)
    half, ear_t = max(THINNEST, lug.thickness * scale) / 2, max(THINNEST, ear.thickness * scale)
    inner = half + gap * scale
    outer, radius = inner + ear_t, max(THINNEST, joint.d * scale) / 2
    x, y = left + outer + 8, canvas.taken[0][Y] + 74
    top, reach = y - radius - 26, radius + 14
    canvas.box((x - half, y - reach), (x + half, y + reach + 10), "ply side1")
    for way in (-1, 1):
        canvas.box((x + way * inner, top), (x + way * outer, y + reach), "ply side0")
    canvas.box((x - outer - 6, y - radius), (x + outer + 6, y + radius), "steel", "diameter")
    spans = [
        Span(
            "plate2_thickness",
            "ear",
            canvas.length(ear.thickness),
            x - outer,
            x - inner,
            (top, top),
        ),
        Span(
            "plate_thickness",
            "lug",
            canvas.length(lug.thickness),
            x - half,
            x + half,
            (y - reach, y - reach),
        ),
        Span("gap", "gap", canvas.length(gap), x + half, x + inner, (y - reach, top)),
    ]
    chain(canvas, X, spans, top - 8, -1)
    _moment(canvas, result, x, y + reach + 20, (half, inner, outer))


def _moment(
    canvas: Canvas, result: Result, x: float, y: float, at: tuple[float, float, float]
) -> None:
    """Each plate's force is spread over its thickness. `at` has the faces, from the middle out."""
    half, inner, outer = at

    def moment(s: float) -> float:
        """Under one unit on each ear, at this distance from the middle."""
        from_ear = (
            (outer - s) ** 2 / (2 * (outer - inner)) if s > inner else (inner + outer) / 2 - s
        )
        return from_ear - max(0, half - s) ** 2 / (2 * half)

    places = [outer * (i / 20 - 1) for i in range(41)]
    curve = [(x + s, y + 30 * moment(abs(s)) / moment(0)) for s in places]
    canvas.add(svg.path([*curve, curve[0]], "cone solid"), *curve)
    amount = MOMENT.rounded(result.values["pin_moment"].value, result.joint.units)
    canvas.label((x, y + 41), f"moment {amount}", "strong")
    canvas.said.append(f"the pin's moment {amount}")
