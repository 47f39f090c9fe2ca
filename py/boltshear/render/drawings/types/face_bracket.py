"""A wall bracket or end plate from the side, with each row's tension, and its face beside that."""

from ....model.geometry import X, Y
from ....model.joint import Joint
from ....model.result import Bolt, Result
from ....working.units import FORCE, MOMENT, significant
from .. import key, svg
from ..canvas import LINE, Canvas, around, text_width
from ..chains import Span, chain
from ..plan import legend
from ..plan.frame import Frame, fitted
from ..plan.parts import on_grid
from . import face

WALL, PULL, SHORTEST = 13, 24, 34  # the wall's width, the longest arrow and the shortest arm


def fits(joint: Joint) -> bool:
    """Where the load is upright and central, and tips the plate about a row."""
    load = joint.load
    skew = load.arm or load.direction[X] or (load.out_of_plane and load.out_of_plane.net[1])
    return on_grid(joint) and not skew


def draw(result: Result) -> Canvas:
    joint, bolts, load = result.joint, result.bolts, result.joint.load
    parts = face.parts(joint, "end plate")
    standoff = load.out_of_plane.standoff if load.out_of_plane else key.given(joint, "standoff")

    def arm(frame: Frame) -> float:
        """As much of the standoff as is drawn."""
        (_, low), (_, high) = frame.body
        return min(standoff, 1.25 * (high - low))

    def new() -> Frame:
        tipping = result.forces.unequal
        pivots = tipping and tipping.method == "pivot"
        frame = Frame(
            joint,
            parts,
            [((0, tipping.axis * tipping.towards[Y]), 2)] if tipping and pivots else [],
        )
        frame.extent = frame.extent[X] + arm(frame), frame.extent[Y]
        return frame

    def layers(frame: Frame) -> None:
        frame.heading("Side and face")
        left = frame.taken[0][X]
        face.draw(frame, result, bolts, stem=True)
        reach = arm(frame) * frame.scale
        beyond = text_width(joint.show(load.tension, FORCE), bold=True) if load.tension else 22
        wall = min(left, frame.taken[0][X] + 8) - 14 - beyond - max(reach + 6, SHORTEST)
        top, bottom, plate = _steel(frame, wall, max(reach + 6, SHORTEST))
        _rows(frame, result, bolts, wall, plate)
        _loads(frame, wall, reach, standoff, top, bottom)
        _tipping(frame, result, wall, plate)
        legend(frame)

    return fitted(new, layers)


def _steel(frame: Frame, wall: float, reach: float) -> tuple[float, float, float]:
    """The wall, the plate and its arm. It gives the plate's top, its bottom and its front."""
    part = frame.parts[-1]
    (_, top), (_, bottom) = frame.drawn(frame.outlines[part])
    (_, high), (_, low) = frame.drawn(around((*frame.body, *frame.shown)))
    front = wall + (min(12, max(4, part.given.thickness * frame.scale)) if part.given else 5)
    frame.box((wall - WALL, high - 8), (wall, low + 8), "plate side1")
    edge = (wall, high - 8), (wall, low + 8)
    frame.add(svg.path(edge, "edge side1") + svg.ground(*edge, (-1, 0)))
    tip, inset = wall + reach, min(6, 0.1 * (bottom - top))
    nose = top + inset + 0.25 * (bottom - top)
    nose = max(nose, min(6, bottom - inset))
    rib = (front, top + inset), (tip, top + inset), (tip, nose), (front, bottom - inset)
    frame.add(svg.path(rib, "scenery edged"), *rib)
    frame.box((wall, top), (front, bottom), f"ply {part.css}", f"{part.prefix}thickness")
    return top, bottom, front


def _rows(frame: Frame, result: Result, bolts: list[Bolt], wall: float, front: float) -> None:
    """Each row's bolt, and behind the wall what one bolt of it carries."""
    joint = frame.joint
    rows = sorted({frame.at(b.point)[Y]: b.tension for b in bolts if b.point}.items())
    most, half = max(tension for _, tension in rows), min(0.4 * frame.radius + 0.4, 3)
    step = rows[1][0] - rows[0][0] if len(rows) > 1 else LINE
    greatest, back = max(rows, key=lambda row: row[1]), wall - WALL - 3
    for row in sorted({*rows[:: 1 + len(rows) // 40], greatest}):
        y, tension = row
        frame.box((back, y - half), (front, y + half), "steel")
        frame.box((front, y - 1.8 * half), (front + 4, y + 1.8 * half), "steel")
        if tension > 1e-9 * most:
            tip = back - 8 - (PULL - 8) * tension / most, y
            frame.add(svg.arrow((back - 2, y), tip, "force" + " fine" * (step < 8), 5), tip)
            if step >= LINE - 1 or row is greatest:
                text = significant(FORCE.convert(tension, joint.units), 3)
                frame.label((back - PULL - 3, y), text, "strong", way=-1)
                frame.said.append(f"row {rows.index(row) + 1} carries {text}")
        elif most and step >= LINE - 1:
            frame.label((back - PULL - 3, y), "0", way=-1)
    if most:
        tipping, unit = result.forces.unequal, FORCE.unit(joint.units)
        what = f"each bolt's tension in {unit}{', before prying' * bool(joint.flange)}"
        method = f", by the {tipping.method} method" if tipping else ""
        frame.note(f"Behind the wall: {what}{method}.", f"Left: {what}.")


def _loads(
    frame: Frame, wall: float, reach: float, standoff: float, top: float, bottom: float
) -> None:
    joint, load, x = frame.joint, frame.joint.load, wall + reach
    tip = wall + max(reach + 6, SHORTEST)
    if load.shear or not load.pulls:
        near, far = (x, top + 2), (x, top - 26)
        if reach < 14:
            near, far = (x, top - 10), (x, top - 38)
        arrow = svg.arrow(*((far, near) if load.direction[Y] < 0 else (near, far)), "load", 9)
        text = joint.show(load.shear, FORCE) if load.shear else ""
        frame.load(
            key.shear_field(joint),
            arrow,
            around((near, far)),
            (max(x - 28, wall - 6), far[Y] - 9),
            text,
            1,
        )

    if standoff:
        cut, below = (
            reach < 0.999 * standoff * frame.scale,
            max(bottom, frame.drawn(around((*frame.body, *frame.shown)))[1][Y]) + 16,
        )
        span = Span(
            "standoff", "lever arm", frame.length(standoff), wall, x, (bottom, top), broken=cut
        )
        chain(frame, X, [span], below, 1)
    arrow, text = (
        svg.arrow((tip + 2, 0), (tip + 30, 0), "load", 9),
        joint.show(load.tension, FORCE),
    )
    frame.load(
        "tension",
        arrow,
        ((tip + 2, 0), (tip + 30, 0)),
        (tip + 4, -12),
        text,
        1,
        acts=bool(load.tension),
    )
    moment = load.moments_xy[X]
    x, y = wall - 26, top - 24
    shape, text = svg.turn((x, y), 9, -moment or -1, -5, 185), joint.show(abs(moment), MOMENT)
    frame.load(
        "moment_x",
        shape,
        ((x - 12, y - 10), (x + 12, y + 10)),
        (x + 12, y - 19),
        text,
        -1,
        acts=bool(moment),
    )


def _tipping(frame: Frame, result: Result, wall: float, front: float) -> None:
    """The pivot with its distance, or the neutral axis."""
    tipping, bending = result.forces.unequal, frame.joint.load.out_of_plane
    if not (tipping and bending):
        return
    y = -tipping.axis * tipping.towards[Y] * frame.scale
    (_, top), (_, bottom) = frame.drawn(around((*frame.body, *frame.shown)))
    if not top - 0.5 <= y <= bottom + 0.5:
        return
    if tipping.method != "pivot":
        ends = (wall - WALL - 4, y), (front + 22, y)
        frame.add(svg.path(ends, "axis"), *ends, field="bending")
        frame.note("The dashed line is the neutral axis.", "Dashed: neutral axis.")
        return
    wedge = (wall, y), (wall - 10, y - 5), (wall - 10, y + 5), (wall, y)
    frame.add(svg.path(wedge, "pivot"), *wedge, field="bending")
    frame.note("The plate tips on the wedge.", "Wedge: pivot.")
    if bending.pivot_distance:
        row = frame.at(frame.group[tipping.towards[Y] < 0])[Y]
        span = Span(
            "pivot_distance", "pivot", frame.length(bending.pivot_distance), row, y, (None, wall)
        )
        chain(frame, Y, [span], frame.taken[0][X] - 6, -1)
