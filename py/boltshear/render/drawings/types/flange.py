"""A flange or coupling: its face with each bolt's forces, and its side with the pull and bending."""

from ....model.geometry import X, Y
from ....model.result import Result
from ....working.units import FORCE, MOMENT
from .. import svg
from ..canvas import Canvas, around
from ..plan import dimensions, forces, legend, loads, new_frame, plates
from ..plan.frame import Frame, fitted
from ..plan.parts import given_parts


def draw(result: Result) -> Canvas:
    joint, bolts, radius = result.joint, result.bolts, result.joint.pattern.radius
    assert radius, "the bolts lie on a circle"
    rim = radius + max(1.5 * joint.hole.length, 0.22 * radius)
    tipping, bending = result.forces.unequal, joint.load.out_of_plane
    if tipping and bending and tipping.method == "pivot" and bending.pivot_distance:
        rim = min(
            rim, radius + max(bending.pivot_distance, joint.hole.length)
        )  # it tips on its rim
    hub = max(0.3 * radius, min(0.6 * radius, 2 * radius - rim - joint.hole.length))

    def new() -> Frame:
        frame = new_frame(result, given_parts(joint), centre=0.4 * bool(joint.load.shear) - 1e-9)
        frame.pulled = True
        if not joint.plates:
            frame.body = (-rim, -rim), (rim, rim)
            frame.solids = [frame.body]
            low, high = around((*frame.body, *frame.shown))
            frame.extent = high[X] - low[X], high[Y] - low[Y]
        return frame

    def layers(frame: Frame) -> None:
        if not joint.plates:
            frame.add(svg.circle((0, 0), rim * frame.scale, "ply side0"))
        plates.draw(frame)
        frame.add(svg.circle((0, 0), radius * frame.scale, "action"))
        forces(frame, result, bolts)
        loads.draw(frame, result, couple=False)
        _torque(frame, hub * frame.scale)
        _no_shear(frame)
        dimensions.draw(frame)
        _side(frame, result, hub * frame.scale)
        frame.note("The side view is only sketched.")
        legend(frame)

    return fitted(new, layers)


def _torque(frame: Frame, hub: float) -> None:
    """The arrow turns in the middle, and the figure stands over the flange."""
    couple = frame.joint.load.couple
    r, text = min(18, 0.55 * hub), f"torque {frame.joint.show(abs(couple), MOMENT)}"
    spot = 0, frame.taken[0][Y] - 10
    frame.load(
        "moment",
        svg.turn((0, 0), r, couple or 1, -30, 210),
        ((-r, -r), (r, r)),
        spot,
        text,
        acts=bool(couple),
    )


def _no_shear(frame: Frame) -> None:
    if not frame.joint.load.shear:
        arrow, text = ((0, -14), (0, 14)), frame.joint.show(0, FORCE)
        frame.load("shear", svg.arrow(*arrow, "load", 9), arrow, (0, 28), text, acts=False)


def _side(frame: Frame, result: Result, hub: float) -> None:
    joint, load = frame.joint, frame.joint.load
    (_, top), (_, bottom) = frame.drawn(frame.body)
    x, shaft = frame.taken[1][X] + 34, min(0.7 * hub, 24)
    for way, css in ((-1, "ply side1"), (1, "ply side0")):
        half = [
            (0, top),
            (7, top),
            (7, -shaft),
            (24, -shaft),
            (24, shaft),
            (7, shaft),
            (7, bottom),
            (0, bottom),
            (0, top),
        ]
        outline = [(x + way * along, y) for along, y in half]
        frame.add(svg.path(outline, css), *outline)
    half_width = min(0.4 * frame.radius + 0.4, 3)
    for y in (corner[Y] for corner in frame.drawn(frame.group)):
        frame.box((x - 11, y - half_width), (x + 14, y + half_width), "steel")
        for start in (x - 11, x + 7):
            frame.box((start, y - 1.8 * half_width), (start + 4, y + 1.8 * half_width), "steel")
    arrow = (x + 26, 0), (x + 56, 0)
    text, spot = joint.show(load.tension, FORCE), (x + 16, shaft + 11)
    frame.load(
        "tension",
        svg.arrow(*arrow, "load", 9),
        around(arrow),
        spot,
        text,
        1,
        acts=bool(load.tension),
    )
    moment = load.moments_xy[X]
    cx, cy = x + 36, -shaft - 14
    shape, text = svg.turn((cx, cy), 10, -moment or -1, -5, 185), joint.show(abs(moment), MOMENT)
    box = (cx - 13, cy - 11), (cx + 13, cy + 10)
    frame.load("moment_x", shape, box, (x + 18, cy - 21), text, 1, acts=bool(moment))
