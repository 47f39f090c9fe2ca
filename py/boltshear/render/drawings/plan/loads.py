"""The load in the plane, on its line of action, and the centre of rotation."""

import math
from collections.abc import Iterator

from ....model.geometry import Point
from ....model.load import Load
from ....model.result import Result
from ....working.units import ANGLE, MOMENT
from .. import key, svg
from ..canvas import LINE, around
from .frame import Frame, Mark

# In plan sizes from the centroid. Any farther, and the bolts would shrink to nothing.
FARTHEST_CENTRE, FARTHEST_LOAD = 1.2, 5
ARROW = 28


def off_axis(load: Load) -> bool:
    """Whether it takes a point, and not only a line, to show where the load acts."""
    return any(load.through) and (all(load.through) or all(load.direction))


def marks(result: Result, farthest: float = FARTHEST_CENTRE) -> Iterator[Mark]:
    yield result.joint.load.through, FARTHEST_LOAD
    if centre := result.forces.sharing.centre:
        yield centre, farthest


def draw(frame: Frame, result: Result, couple: bool = True) -> None:
    joint, load = result.joint, result.joint.load
    if load.arm:
        frame.note(f"Net moment {joint.show(load.moment, MOMENT)}.")
        if (0, 0) not in joint.pattern.points:
            frame.add(svg.cross((0, 0), 4, "leader"))
    if centre := result.forces.sharing.centre:
        _centre(frame, centre)
    if load.through not in frame.shown:
        frame.note(f"The load acts off the drawing, at {frame.where(load.through)}.")
    elif not load.pure_moment and (load.shear or not load.pulls):
        _force(frame)
    if load.couple and couple:
        _couple(frame)


def _centre(frame: Frame, centre: Point) -> None:
    if centre not in frame.shown:
        frame.note(f"Centre of rotation off the drawing at {frame.where(centre)}.")
        return
    x, y = at = frame.at(centre)
    mark = svg.circle(at, 3.5, "centre") + svg.cross(at, 6, "centre")
    frame.add(mark, (x - 6, y - 6), (x + 6, y + 6))
    frame.note(f"Centre of rotation ⊕ at {frame.where(centre)}.", "⊕ centre of rotation.")


def _force(frame: Frame) -> None:
    load = frame.joint.load
    (x, y), way = frame.at(load.through), 1 if frame.pulled else -1
    ux, uy = way * load.direction[0], -way * load.direction[1]
    # The arrow sits on the line of action, moved along it until it is clear of the steel.
    solids, through = [frame.drawn(box) for box in frame.solids], (x, y)
    while any(
        x1 - 3 < x + k * ux < x2 + 3 and y1 - 3 < y + k * uy < y2 + 3
        for (x1, y1), (x2, y2) in solids
        for k in (0, ARROW / 2, ARROW)
    ):
        x, y = x + 2 * ux, y + 2 * uy
    near, far = (x, y), (x + ARROW * ux, y + ARROW * uy)
    if off_axis(load):
        frame.add(svg.path((through, near), "action") + svg.circle(through, 1.8, "dot"))
    arrow = svg.arrow(*((near, far) if way > 0 else (far, near)), "load", 9)
    text = frame.joint.show(load.shear, load.dimension) if load.shear else ""
    field, box = key.shear_field(frame.joint), around((near, far))
    beside = math.copysign(1, ux if abs(ux) > 1e-6 else x or 1)
    angle = key.given(frame.joint, "angle") if field == "shear" else 0
    if abs(uy) > 0.3:
        left, level = far[0] + 8 * beside, far[1] - 8 * uy - LINE * (uy > 0 and bool(angle))
    else:
        left, level = near[0] + 2 * beside, min(near[1], far[1]) - 12 - LINE * bool(angle)
    frame.load(field, arrow, box, (left, level), text, beside)
    if angle or (field == "shear" and any(load.through) and uy < 0):
        spot, text = (left, level + LINE), f"at {frame.joint.show(angle, ANGLE)}"
        frame.load("angle", "", (spot, spot), spot, text, beside, acts=bool(angle))


def _couple(frame: Frame) -> None:
    """Above the top right corner."""
    couple, ((_, top), (right, _)) = frame.joint.load.couple, frame.taken
    x, y = right - 14, top - 14
    shape, text = svg.turn((x, y), 10, couple, -5, 185), frame.joint.show(abs(couple), MOMENT)
    frame.load("moment", shape, ((x - 13, y - 11), (x + 13, y + 10)), (x - 18, y), text, -1)
