"""The plan's dimensions. They are drawn last, outside all else, so that nothing crosses them."""

import math
from collections.abc import Iterator

from ....model.geometry import X, Y
from ..chains import Span, chain, outside
from .frame import Frame
from .loads import off_axis
from .parts import DrawnPart

NAMES = {"tip_distance": "tip"}


def side(frame: Frame, axis: int) -> int:
    """Where the chain along an axis stands: left or below (-1), unless the load is drawn there."""
    load, other = frame.joint.load, 1 - axis
    arrow = load.direction[other] * (1 if frame.pulled else -1)
    return 1 if (load.through[other] or arrow) < 0 else -1


def _pattern(frame: Frame, axis: int, near: int) -> Iterator[Span]:
    pattern, (low, high) = frame.joint.pattern, (corner[axis] for corner in frame.group)
    anchor = frame.at(frame.group[near < 0])[1 - axis]
    field, name, gaps = "coordinates", "", 1
    if pattern.radius:
        if axis == Y:
            return
        field, name, low, high, anchor = (
            "circle_diameter",
            "circle",
            -pattern.radius,
            pattern.radius,
            0,
        )
    elif pattern.grid:
        field = name = ("gauge", "pitch")[axis]
        gaps = (pattern.grid.columns, pattern.grid.rows)[axis] - 1
    if high - low > 1e-6:
        figure = f"{gaps} × " * (gaps > 1) + frame.length((high - low) / gaps)
        start, end = (frame.at((v, v))[axis] for v in (low, high))
        yield Span(field, name, figure, start, end, (anchor, anchor))


def _distance(frame: Frame, part: DrawnPart, axis: int, near: int) -> Span:
    way, field, outline = part.free[axis], part.fields[axis], frame.outlines[part]
    start, end = (frame.at(box[way > 0])[axis] for box in (frame.group, outline))
    anchors = frame.at(frame.group[near < 0])[1 - axis], frame.at(outline[near > 0])[1 - axis]
    name, distance = NAMES.get(field, ("edge", "end")[axis]), part.distances[axis]
    css, cut = "supporting" * part.supports, not frame.reaches(distance)
    return Span(field, name, frame.length(distance), start, end, anchors, css, cut)


def along(frame: Frame, axis: int, near: int) -> None:
    """Each part's distance on its free side, and the pattern between, on the side `near`."""
    tiers: list[list[Span]] = [list(_pattern(frame, axis, near))]
    if tiers[0] and tiers[0][0].field == "circle_diameter" and frame.joint.plates:
        tiers.append([])  # the distances start from the bolts, and not from their circle
    first = len(tiers) - 1
    for way in (-1, 1):
        parts = [p for p in frame.parts if p.free[axis] == way and p.distances[axis] < math.inf]
        for tier, part in enumerate(parts, first):
            tiers += [[]] * (tier == len(tiers))
            tiers[tier].append(_distance(frame, part, axis, near))
    out = -near if axis == X else near
    for spans in tiers:
        chain(frame, axis, spans, outside(frame, axis, out), out)


def eccentricity(frame: Frame, axis: int, near: int) -> None:
    load = frame.joint.load
    if load.through[axis] and load.through in frame.shown and not load.pure_moment:
        at, out = frame.at(load.through), -near if axis == X else near
        field, figure = (
            ("eccentricity", "eccentricity_y")[axis],
            frame.length(abs(load.through[axis])),
        )
        name = ("eccentricity", "height")[axis]
        edge = frame.drawn(frame.body)[out > 0][1 - axis]
        span = Span(field, name, figure, 0, at[axis], (0, at[1 - axis] if off_axis(load) else edge))
        chain(frame, axis, [span], outside(frame, axis, out, 5), out)


def draw(frame: Frame) -> None:
    """The load's own distances stand opposite the others."""
    for axis in (Y, X):
        eccentricity(frame, axis, -side(frame, axis))
    for axis in (X, Y):
        along(frame, axis, side(frame, axis))
