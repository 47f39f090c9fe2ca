"""The load in the plane, on its line of action, and the centre of rotation."""

import math
from collections.abc import Iterator

from ....model.geometry import Point
from ....model.result import Result
from ....working.units import MOMENT
from .. import svg
from .frame import LETTER, Frame, Mark, around, arrow_way

# In plan sizes from the centroid. Any farther, and the bolts would shrink to nothing.
FARTHEST_CENTRE, FARTHEST_LOAD = 1.6, 5


def marks(result: Result) -> Iterator[Mark]:
    yield result.joint.load.through, FARTHEST_LOAD
    if centre := result.forces.sharing.centre:
        yield centre, FARTHEST_CENTRE


def draw(frame: Frame, result: Result) -> None:
    joint, load = result.joint, result.joint.load
    frame.add(svg.cross((0, 0), 4, "leader"))
    if load.arm:
        frame.note(f"Net moment {joint.show(load.moment, MOMENT)}.")
    if centre := result.forces.sharing.centre:
        _centre(frame, centre)
    if load.through not in frame.shown:
        frame.note(f"The load acts off the drawing, at {frame.where(load.through)}.")
    elif not load.pure_moment and (load.shear or not load.pulls):
        _force(frame)
    if load.couple:
        _couple(frame)


def _centre(frame: Frame, centre: Point) -> None:
    shown = centre in frame.shown
    if shown:
        x, y = at = frame.at(centre)
        mark = svg.circle(at, 4.5, "centre") + svg.cross(at, 8, "centre")
        frame.add(mark, (x - 8, y - 8), (x + 8, y + 8))
    frame.note(
        f"Centre of rotation {'⊕' if shown else 'off the drawing'} at {frame.where(centre)}."
    )


def _force(frame: Frame) -> None:
    load = frame.joint.load
    (x, y), ux, uy = frame.at(load.through), load.direction[0], -load.direction[1]
    if line := frame.across((x, y), (ux, uy)):
        frame.add(svg.path(line, "action"))
    # The arrow sits on the line of action, moved along it until it is clear of the plates.
    (x1, y1), (x2, y2) = around(map(frame.at, frame.box))
    way = arrow_way(frame.joint)
    ux, uy = way * ux, way * uy
    while x1 - 7 < x < x2 + 7 and y1 - 7 < y < y2 + 7:
        x, y = x + 2 * ux, y + 2 * uy
    near, far = (x, y), (x + 30 * ux, y + 30 * uy)
    tail, tip = (near, far) if way > 0 else (far, near)
    frame.add(svg.arrow(tail, tip, "load", 9), far)
    if not load.shear:
        return
    text = frame.joint.show(load.shear, load.dimension)
    if abs(uy) > 0.5:
        spot = far[0], far[1] + math.copysign(10, uy)
    else:
        spot = x + math.copysign(LETTER * len(text) / 2 + 2, ux), min(y, far[1]) - 12
    frame.label(spot, text, "strong halo")


def _couple(frame: Frame) -> None:
    """Above the top right corner."""
    couple, ((_, top), (right, _)) = frame.joint.load.couple, frame.taken
    x, y, turn = right - 12, top - 18, math.copysign(1, couple)
    arc = [(x + turn * 12 * math.cos(a / 3), y - 12 * math.sin(a / 3)) for a in range(-2, 12)]
    frame.add(svg.path(arc, "turn"), (x, y - 13))
    frame.add(svg.arrow(arc[-1], (arc[-1][0] + turn * 6, arc[-1][1] + 9), "load"))
    text = frame.joint.show(abs(couple), MOMENT)
    frame.label((x - 20 - LETTER * len(text) / 2, y), text, "strong")
