"""A side bracket: a plate on a column's face, reaching out to its load."""

from ....model.geometry import X, Y
from ....model.joint import Joint
from ....model.result import Result
from ..canvas import Canvas
from ..chains import Span, chain, outside
from ..plan import dimensions, forces, legend, loads, new_frame, plates
from ..plan.frame import Frame, fitted
from ..plan.parts import DrawnPart, held_along, held_so, plate_part


def fits(joint: Joint) -> bool:
    return bool(joint.load.through[X]) and held_so(joint, None, X)


def draw(result: Result) -> Canvas:
    joint, bolts, reach = result.joint, result.bolts, result.joint.load.through[X]
    way, length, nearest = (
        1 if reach > 0 else -1,
        joint.bracket_length,
        joint.pattern.extent((1, 0)) / 2,
    )
    support, arm = plate_part(joint, 1), plate_part(joint, -1, X)
    runs = next((held_along(plate) for plate in joint.plates if plate.supports), None)
    support = support._replace(free=(way, support.free[Y]), runs=runs)
    arm = arm._replace(free=(-way, arm.free[Y]))
    if joint.load.through in new_frame(result, (support, arm)).shown:
        arm = arm._replace(
            reach=way * (nearest + length) if length else reach + way * joint.hole.length
        )

    def new() -> Frame:
        frame = new_frame(result, (support, arm))
        frame.pulled = False
        return frame

    def layers(frame: Frame) -> None:
        plates.draw(frame, {arm: _tapered(frame, arm, support, way)})
        forces(frame, result, bolts)
        loads.draw(frame, result)
        dimensions.draw(frame)
        if length and arm.reach:
            (start, level), (tip, _) = (
                frame.at((way * nearest, frame.outlines[arm][1][Y])),
                frame.at((arm.reach, 0)),
            )
            span = Span(
                "bracket_length", "length", frame.length(length), start, tip, (level, level)
            )
            chain(frame, X, [span], outside(frame, X, -1, 5), -1)
        frame.note("Past its bolts, the bracket's lower edge is only sketched.")
        legend(frame)

    return fitted(new, layers)


def _tapered(frame: Frame, arm: DrawnPart, support: DrawnPart, way: int) -> list[plates.Edge]:
    """Level on top, and sloping up from the support's edge, unless the load acts too low."""
    outline = (_, bottom), (_, top) = frame.outlines[arm]
    root, tip = outline[way < 0][X], outline[way > 0][X]
    knee, nose = frame.outlines[support][way > 0][X], top - 0.3 * (top - bottom)
    load = frame.joint.load
    if load.direction[X] or load.through[Y]:
        nose = max(bottom, min(nose, load.through[Y] - frame.joint.hole.length))
    if arm.reach is None or way * (tip - knee) < frame.joint.hole.length:
        return plates.rectangle(frame, arm)
    back, level = (
        "edge" if frame.reaches(arm.distances[axis]) else arm.fields[axis] for axis in (X, Y)
    )
    corners = (root, bottom), (knee, bottom), (tip, nose), (tip, top), (root, top)
    return list(zip(corners, (level, "edge", "nose", level, back), strict=True))
