"""A splice or gusset: its plan with the block that tears out, and its edge view."""

from ....model.geometry import Y
from ....model.joint import Joint
from ....model.result import Result
from ...text import words
from .. import svg
from ..canvas import Canvas
from ..plan import dimensions, forces, legend, loads, new_frame, plates
from ..plan.frame import Frame, fitted
from ..plan.parts import held_so, on_grid, plate_part

MOST_PLIES = 5


def fits(joint: Joint) -> bool:
    return on_grid(joint) and held_so(joint, Y, Y)


def draw(result: Result) -> Canvas:
    joint, bolts = result.joint, result.bolts
    parts = plate_part(joint, 1, Y), plate_part(joint, -1, Y)

    def new() -> Frame:
        frame = new_frame(result, parts)
        frame.pulled = True
        return frame

    def layers(frame: Frame) -> None:
        plates.draw(frame)
        forces(frame, result, bolts)
        loads.draw(frame, result)
        dimensions.draw(frame)
        _edge_view(frame, -dimensions.side(frame, Y))
        legend(frame)

    return fitted(new, layers)


def _edge_view(frame: Frame, way: int) -> None:
    """Beside the plan, with the plies thick enough to see."""
    joint = frame.joint
    if joint.bolt.planes >= MOST_PLIES:
        frame.key("planes", words.planes(joint.bolt.planes))
        return
    plies = [frame.parts[1 - i % 2] for i in range(joint.bolt.planes + 1)]
    widths = [min(14, max(4, p.given.thickness * frame.scale)) if p.given else 6 for p in plies]
    middle = frame.taken[way > 0][0] + way * (sum(widths) / 2 + 24)
    left = x = middle - sum(widths) / 2
    for part, width in zip(plies, widths, strict=True):
        (_, top), (_, bottom) = frame.drawn(frame.outlines[part])
        shape = svg.rect(x, top, width, bottom - top, f"ply {part.css}")
        frame.link(
            f"{part.prefix}thickness", shape, ((x + width / 2, top), (x + width / 2, bottom))
        )
        x += width
    half = min(0.4 * frame.radius + 0.6, 4)
    levels = sorted({frame.at(point)[Y] for point in joint.pattern.points})
    for y in levels[:: 1 + len(levels) // 40]:
        frame.box((left - 4, y - half), (x + 7, y + half), "steel")
        for start in (left - 4, x):
            frame.box((start, y - 1.7 * half), (start + 4, y + 1.7 * half), "steel")
    bottom = frame.drawn(frame.body)[1][Y]
    first, second = words.planes(joint.bolt.planes).split(" ", 1)
    for line, text in enumerate((first, second.removeprefix("shear ")), 1):
        frame.label((middle, bottom + 12 * line), text, field="planes")
