"""A rolled member on its gusset: the plan, with the Whitmore width and what tears, and the section."""

import math

from ....model.geometry import Point, X, Y
from ....model.joint import Joint
from ....model.part import Part, Rolled
from ....model.result import Result
from ....working.units import LENGTH
from .. import key, svg
from ..canvas import Canvas, around
from ..plan import breaks, dimensions, forces, loads, plates, tensions
from ..plan.frame import Frame, fitted
from ..plan.parts import DrawnPart, plate_part

SECTION_ROOM = 70, 84  # the section's greatest width and height
THINNEST = 2.5


def draw(result: Result) -> Canvas:
    joint, bolts, steel = result.joint, result.bolts, result.joint.member
    assert steel and steel.rolled
    shape, gusset, member = steel.rolled, plate_part(joint, 1, Y), plate_part(joint, -1, Y)
    member = member._replace(distances=(shape.edge, steel.edges.end))
    span, toe = joint.pattern.extent((1, 0)), member.free[X]
    sides = toe * (span / 2 + shape.edge), toe * (span / 2 + shape.edge - shape.bolted)
    whitmore = _whitmore(result, gusset)

    def new() -> Frame:
        marks = [*loads.marks(result), *tensions.marks(result)]
        spread = max(whitmore / 2, *map(abs, sides)) - span / 2
        frame = Frame(joint, (gusset, member), marks, (spread, 0))
        (_, bottom), (_, top) = frame.outlines[member]
        frame.outlines[member] = around(((sides[0], bottom), (sides[1], top)))
        frame.solids = [*frame.outlines.values()]
        frame.body = around(corner for box in frame.solids for corner in box)
        low, high = around([*frame.body, *frame.shown])
        frame.extent = high[X] - low[X], high[Y] - low[Y]
        return frame

    def layers(frame: Frame) -> None:
        edges = plates.rectangle(frame, member)
        plates.draw(
            frame, {member: [(at, "edge" if i % 2 else kind) for i, (at, kind) in enumerate(edges)]}
        )
        _outstands(frame, member, shape, sides)
        broken = breaks.worst(result)
        if whitmore and not (broken and broken.path == "whitmore"):
            _spread(frame, gusset, whitmore)
        forces(frame, result, bolts)
        if whitmore:
            frame.note(
                f"The dashed lines spread to the Whitmore width, {joint.show(whitmore, LENGTH)}."
            )
        loads.draw(frame, result)
        dimensions.draw(frame)
        _section(frame, steel, shape, gusset, -dimensions.side(frame, Y))
        _legend(frame, steel, shape, gusset)

    return fitted(new, layers)


def _whitmore(result: Result, gusset: DrawnPart) -> float:
    """0 where there is none, or the gusset is narrower."""
    found = result.values.get("whitmore_width")
    full = result.joint.pattern.extent((1, 0)) + 2 * gusset.distances[X]
    return found.value if found and found.value <= full else 0


def _spread(frame: Frame, gusset: DrawnPart, width: float) -> None:
    ahead = gusset.free[Y] > 0
    first, last, half = frame.group[ahead][Y], frame.group[not ahead][Y], frame.group[1][X]
    frame.line(((-half, first), (-width / 2, last), (width / 2, last), (half, first)), "spread")


def _outstands(frame: Frame, member: DrawnPart, shape: Rolled, sides: Point) -> None:
    """The other leg, the flanges or the stem, seen edge on."""
    (toe, heel), t2 = sides, shape.outstand_thickness
    inwards = math.copysign(t2, toe - heel)
    strips = {
        "angle": [(heel, heel + inwards)],
        "channel": [(heel, heel + inwards), (toe, toe - inwards)],
        "tee": [(-t2 / 2, t2 / 2)],
    }
    (_, bottom), (_, top) = frame.outlines[member]
    for start, end in strips[shape.kind]:
        frame.box(frame.at((start, bottom)), frame.at((end, top)), "steel")


def _outline(kind: str, f: float, w: float, t: float, t2: float) -> list[Point]:
    """Out from the bolted face, and along it from an angle's heel."""
    if kind == "angle":
        return [(0, 0), (w, 0), (w, t2), (t, t2), (t, f), (0, f)]
    if kind == "channel":
        return [(0, 0), (w, 0), (w, t2), (t, t2), (t, f - t2), (w, f - t2), (w, f), (0, f)]
    near, far = (f - t2) / 2, (f + t2) / 2
    return [(0, 0), (t, 0), (t, near), (w, near), (w, far), (t, far), (t, f), (0, f)]


def _name_field(joint: Joint) -> str:
    return key.named(joint, "member_shape", "member")


def _section(frame: Frame, steel: Part, shape: Rolled, gusset: DrawnPart, way: int) -> None:
    """Beside the plan, at its own scale, with the gusset upright."""
    joint, pieces = frame.joint, steel.plies
    plate = gusset.given.thickness if gusset.given else steel.thickness
    scale = min(SECTION_ROOM[X] / (pieces * shape.outstand + plate), SECTION_ROOM[Y] / shape.bolted)
    f, w = shape.bolted * scale, shape.outstand * scale
    t, t2, plate = (
        max(THINNEST, each * scale) for each in (steel.thickness, shape.outstand_thickness, plate)
    )
    left = frame.taken[way > 0][X] + (16 if way > 0 else -16 - pieces * w - plate)
    back, top = left + (pieces - 1) * w, -f / 2
    frame.box(
        (back, top - 12), (back + plate, top + f + 12), f"ply {gusset.css}", "plate_thickness"
    )
    for face, out in ((back + plate, 1), (back, -1))[:pieces]:
        corners = [(face + out * x, top + y) for x, y in _outline(shape.kind, f, w, t, t2)]
        frame.add(svg.path([*corners, corners[0]], "steel"), *corners, field=_name_field(joint))

    columns = sorted({x for x, _ in joint.pattern.points})
    half, start, end = max(1, joint.d * scale / 2), back - t * (pieces - 1), back + plate + t
    for x in columns:
        y = top + f - (shape.edge + x - columns[0]) * scale
        frame.box((start - 2, y - half), (end + 2, y + half), "hole")
    middle = left + (pieces * w + plate) / 2
    frame.label((middle, top + f + 23), "section", "name")
    frame.note("The section has its own scale.")


def _legend(frame: Frame, steel: Part, shape: Rolled, gusset: DrawnPart) -> None:
    joint = frame.joint
    thickness = joint.show(gusset.given.thickness, LENGTH) if gusset.given else "not given"
    frame.key("plate_thickness", f"{gusset.name} {thickness}", f"ply {gusset.css}")
    name = f"{'2 × ' * (steel.plies == 2)}{shape.name or shape.kind}"
    frame.key(_name_field(joint), name, "ply side0")
    key.bolts(frame)
    if gusset.given and (strut := gusset.given.strut):
        frame.key("buckling_length", f"buckling length {joint.show(strut.length, LENGTH)}")
    key.loads(frame)
