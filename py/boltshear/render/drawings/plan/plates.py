"""The parts' outlines, with the hatching where one is held."""

from collections.abc import Mapping, Sequence

from ....model.geometry import Point, X, Y
from ....working.units import LENGTH
from .. import svg
from ..canvas import oriented
from .frame import Frame
from .parts import DrawnPart

# A corner, and the line from it to the next: a free "edge", a "run" to where the part is held,
# the "nose" that takes the load, or the field of a distance that is cut short.
Edge = tuple[Point, str]


def rectangle(frame: Frame, part: DrawnPart) -> list[Edge]:
    """Anticlockwise from the bottom left. An edge that is cut short takes its distance's field."""

    def kind(axis: int, way: int) -> str:
        if part.runs == axis and way != part.free[axis]:
            return "run"
        return "edge" if frame.reaches(part.distances[axis]) else part.fields[axis]

    (x1, y1), (x2, y2) = frame.outlines[part]
    corners = (x1, y1), (x2, y1), (x2, y2), (x1, y2)
    return list(zip(corners, (kind(Y, -1), kind(X, 1), kind(Y, 1), kind(X, -1)), strict=True))


def draw(frame: Frame, shaped: Mapping[DrawnPart, Sequence[Edge]] | None = None) -> None:
    """From back to front. What a part hides of another is dashed."""
    outlines = [(part, (shaped or {}).get(part) or rectangle(frame, part)) for part in frame.parts]
    for i, (part, edges) in enumerate(outlines):
        corners = [frame.at(corner) for corner, _ in edges]
        frame.add(svg.path(corners, f"plate {part.css}"), *corners)
        for behind, hidden in outlines[:i]:
            if behind.given:
                _hidden(frame, behind, hidden)
        for a, b, (_, kind) in zip(corners, [*corners[1:], corners[0]], edges, strict=True):
            _edge(frame, part, a, b, kind)
    frame.lay_floor()


def _hidden(frame: Frame, part: DrawnPart, edges: Sequence[Edge]) -> None:
    for (a, kind), (b, _) in zip(edges, [*edges[1:], edges[0]], strict=True):
        if kind == "edge":
            frame.line((a, b), f"edge {part.css} behind")


def _edge(frame: Frame, part: DrawnPart, a: Point, b: Point, kind: str) -> None:
    held = part.given and part.given.held_at
    if kind == "edge" or not (part.given or kind == "run"):
        frame.add(svg.path((a, b), f"edge {part.css}"))
    elif kind == "nose":
        frame.add(svg.path((a, b), f"edge {part.css}"), a, b, field=f"{part.prefix}held")
    elif kind != "run":
        frame.add(svg.path(svg.zigzag(a, b), "leader"), a, b, field=kind)
    elif held and part.supports and part.runs is not None:
        ox, oy = oriented(part.runs, -part.free[part.runs], 0)
        shape = svg.path((a, b), "edge") + svg.ground(a, b, (ox, -oy))
        frame.add(shape, a, (b[X] + 6 * ox, b[Y] - 6 * oy), field="plate_held")
    else:
        frame.add(svg.path(svg.zigzag(a, b), "leader"), a, b, field=f"{part.prefix}held")


def name(frame: Frame) -> None:
    """Each part in the key, with its thickness."""
    for part in frame.parts:
        text = "not given"
        if steel := part.given:
            text = f"{steel.plies} × " * (steel.plies > 1) + frame.joint.show(
                steel.thickness, LENGTH
            )
        frame.key(f"{part.prefix}thickness", f"{part.name} {text}", f"ply {part.css}")
