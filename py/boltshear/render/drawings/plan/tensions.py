"""Each bolt's tension under an out-of-plane moment, with the neutral axis or the pivot."""

import math
from collections.abc import Iterator

from ....model.forces import BoltTensions
from ....model.geometry import Point, X, Y
from ....model.result import Bolt, Result
from ....working.units import FORCE, LENGTH, significant
from .. import svg
from ..canvas import LETTER
from .dimensions import side
from .frame import Frame, Mark

FARTHEST_AXIS = 1.6  # in plan sizes from the centroid
ROOM_FOR_FIGURES = 40  # between bolts; with less, only the greatest tension is written


def _foot(tipping: BoltTensions) -> Point:
    """The point of the axis nearest to the centroid."""
    return tipping.axis * tipping.towards[X], tipping.axis * tipping.towards[Y]


def marks(result: Result) -> Iterator[Mark]:
    if tipping := result.forces.unequal:
        yield _foot(tipping), FARTHEST_AXIS


def draw(frame: Frame, result: Result, bolts: list[Bolt]) -> None:
    joint, tipping = result.joint, result.forces.unequal
    if tipping is None:
        return
    name = "pivot" if tipping.method == "pivot" else "neutral axis"
    if _axis(frame, tipping, name):
        where = f"the dashed line is the {name}"
    else:
        where = f"the {name} is off the drawing, {joint.show(abs(tipping.axis), LENGTH)} away"
    greatest, halo = max(bolts, key=lambda bolt: bolt.tension), min(8, 0.2 * frame.room)
    centre = result.forces.sharing.centre and frame.at(result.forces.sharing.centre)
    for bolt, point in zip(bolts, joint.pattern.points, strict=True):
        if bolt.tension <= 1e-9 * greatest.tension:
            continue
        x, y = frame.at(point)
        outer = frame.radius + halo * bolt.tension / greatest.tension
        frame.add(svg.circle((x, y), outer, "pull"))
        if frame.room >= ROOM_FOR_FIGURES or bolt is greatest:
            text = significant(FORCE.convert(bolt.tension, joint.units), 3)
            spot = _beside(frame, bolt, (x, y), text, halo)
            if centre and abs(centre[X] - spot[X]) < 22 and abs(centre[Y] - spot[Y]) < 13:
                spot = 2 * x - spot[X], 2 * y - spot[Y]
            frame.label(spot, text, "strong halo")
    start = f"Tensions in {FORCE.unit(joint.units)}"
    frame.note(f"{start}, by the {tipping.method} method; {where}.", f"{start}.")


def _beside(frame: Frame, bolt: Bolt, at: Point, text: str, halo: float) -> Point:
    """A spot for a bolt's figure, clear of its arrow: inside a circle, outside two columns, or above."""
    (x, y), (fx, fy), clear = at, bolt.force, frame.radius + max(halo, 3) + 2
    if frame.joint.pattern.radius and (out := math.hypot(x, y)) > 45:
        return x - x / out * (clear + LETTER * len(text) / 2), y - y / out * (clear + 5)
    grid, way = frame.joint.pattern.grid, -1 if x < -0.5 else 1
    if grid and grid.columns <= 2 and fx * way <= abs(fy):
        return x + way * (clear + LETTER * len(text) / 2), y
    return x, y + math.copysign(clear + 5, fy if fy > abs(fx) else -1)


def _axis(frame: Frame, tipping: BoltTensions, name: str) -> bool:
    """Whether it lies on the drawing."""
    (ux, uy), foot = tipping.towards, _foot(tipping)
    line = frame.across(frame.at(foot), (uy, ux)) if foot in frame.shown else None
    if line is None:
        return False
    frame.add(svg.path(line, "axis"), *line, field="bending")
    load = frame.joint.load
    if abs(uy) > 0.9 and not (load.shear and (load.direction[X] or load.through[X])):
        way = -side(frame, Y)  # where neither the load nor the dimensions are
        x, y = max(line, key=lambda end: way * end[X])
        frame.label((x + 4 * way, y), name, way=way)
    return True
