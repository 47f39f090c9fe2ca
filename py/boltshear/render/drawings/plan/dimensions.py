"""The chains of dimensions. They are drawn last, outside all else, so that nothing crosses them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ....model.geometry import X, Y
from ....model.joint import Joint
from ....working.units import LENGTH
from .. import svg
from .frame import LETTER, Frame, around, arrow_way, oriented

GAP, TIER = 11, 25


class Span(NamedTuple):
    start: float
    end: float
    text: str
    overflow: int = 0  # the way that its figure moves, where it is too short for it


def side(joint: Joint, axis: int) -> int:
    """Where the chain along an axis stands: left or below (-1), unless the load is drawn there."""
    load, other = joint.load, 1 - axis
    return 1 if (load.through[other] or arrow_way(joint) * load.direction[other]) < 0 else -1


def _chain(frame: Frame, axis: int) -> Iterator[Span]:
    """Distance, pattern, distance."""
    grid, plates, units = frame.joint.pattern.grid, frame.joint.plates, frame.joint.units
    low, high = (corner[axis] for corner in frame.group)
    if high - low > 1e-6:
        gaps = (grid.columns, grid.rows)[axis] - 1 if grid else 1
        each = LENGTH.number((high - low) / gaps, units)
        yield Span(low, high, f"{gaps} × {each}" if gaps > 1 else each)
    distance = (plates[0].edge, plates[0].end)[axis] if plates else math.inf
    if frame.reaches(distance):
        # Both sides are alike, so one figure serves.
        yield Span(low - distance, low, "")
        yield Span(high, high + distance, LENGTH.number(distance, units), 1)


def _eccentricity(frame: Frame, axis: int) -> Iterator[Span]:
    through = frame.joint.load.through
    if through[axis] and through in frame.shown and not frame.joint.load.pure_moment:
        yield Span(0, through[axis], f"e = {LENGTH.number(abs(through[axis]), frame.joint.units)}")


def draw(frame: Frame) -> None:
    taken, body = frame.taken, around(map(frame.at, frame.box))
    for axis in (X, Y):
        out = side(frame.joint, axis) * (-1 if axis == X else 1)  # in the drawing's units
        edge, near = (box[out > 0][1 - axis] for box in (taken, body))
        tiers = filter(None, (list(_chain(frame, axis)), list(_eccentricity(frame, axis))))
        for tier, spans in enumerate(tiers):
            level = edge + out * (GAP + tier * TIER)
            for span in spans:
                _span(frame, axis, span, level, out)
            if not tier and abs(edge - near) > GAP:
                for end in {end for span in spans for end in (span.start, span.end)}:
                    along = frame.at((end, end))[axis]
                    ends = (oriented(axis, along, v) for v in (level, edge + out * 2))
                    frame.add(svg.path(ends, "leader"))


def _span(frame: Frame, axis: int, span: Span, level: float, out: int) -> None:
    a, b = (frame.at((v, v))[axis] for v in (span.start, span.end))
    ends = oriented(axis, a, level), oriented(axis, b, level)
    frame.add(svg.dimension(*ends), *ends)
    middle, width = (a + b) / 2, LETTER * len(span.text)
    if abs(a - b) < width:
        middle += span.overflow * math.copysign((width + abs(a - b)) / 2 + 2, b - a)
    if span.text:
        frame.label(oriented(axis, middle, level + out * 10), span.text, upright=axis == Y)
