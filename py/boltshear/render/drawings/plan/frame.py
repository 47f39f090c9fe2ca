"""A plan's scale, and the outline of each of its parts."""

import math
from collections.abc import Callable, Iterable, Sequence

from ....model.geometry import Point, X, Y
from ....model.joint import Joint
from ....model.part import Part
from ....working.units import LENGTH, figures
from .. import svg
from ..canvas import HEIGHT, WIDTH, Box, Canvas, around
from .parts import ENDLESS, DrawnPart

Mark = tuple[Point, float]  # a point, and how many plan sizes away it may be and still be shown
ROOM = (230, 160)  # a first guess at what the dimensions leave
WIDEST_HOLE = 24


class Frame(Canvas):
    """`at` turns the joint's mm, with y up, into the drawing's units, with y down."""

    def __init__(
        self,
        joint: Joint,
        parts: Sequence[DrawnPart],
        marks: Iterable[Mark] = (),
        spread: Point = (0, 0),
    ) -> None:
        """A plate that continues is drawn at least `spread` past the bolts."""
        super().__init__(joint)
        self.parts, self._spread = parts, spread
        radius = joint.pattern.radius
        self.group = around(joint.pattern.points)
        self.outlines = {part: self._outline(part) for part in parts}
        self.solids = [*self.outlines.values()] or [self._even(ENDLESS)]  # the load keeps off them
        self.body = low, high = around(corner for box in self.solids for corner in box)
        size = max(high[X] - low[X], high[Y] - low[Y], radius or 0)
        self.shown = [point for point, limit in marks if math.hypot(*point) <= limit * size]
        low, high = around([low, high, *self.shown])
        self.extent = high[X] - low[X], high[Y] - low[Y]  # of what grows with the scale
        self.pulled = any(plate.held_at for plate in joint.plates)  # the load's arrow stands ahead
        self.draft = False  # only the room taken matters
        self.scale = 1.0

    @property
    def radius(self) -> float:
        return max(1.2, self.joint.hole.width / 2 * self.scale)

    @property
    def room(self) -> float:
        """For each bolt."""
        return (self.joint.pattern.spacing or 3 * self.joint.hole.width) * self.scale

    def at(self, point: Point) -> Point:
        return point[X] * self.scale, -point[Y] * self.scale

    def drawn(self, box: Box) -> Box:
        return around(map(self.at, box))

    def reaches(self, distance: float) -> bool:
        """Whether an edge is drawn. One that is not given, or lies far off, is cut short."""
        low, high = self.group
        return distance <= max(high[X] - low[X], high[Y] - low[Y], 8 * self.joint.hole.length)

    def _past(self, axis: int) -> float:
        """How far past the bolts the farthest edge lies."""
        distances = (part.distances[axis] for part in self.parts)
        return max(filter(self.reaches, distances), default=0)

    def _even(self, distances: Point, more: float = 0) -> Box:
        hole = self.joint.hole.length
        x, y = (
            distance
            if self.reaches(distance)
            else max(1.5 * hole + self._spread[axis], self._past(axis) + hole) + more
            for axis, distance in enumerate(distances)
        )
        low, high = self.group
        return (low[X] - x, low[Y] - y), (high[X] + x, high[Y] + y)

    def _outline(self, part: DrawnPart) -> Box:
        hole = self.joint.hole.length
        both = part.supports and len(self.parts) > 1 and not self._past(X) + self._past(Y)
        corners = [list(corner) for corner in self._even(part.distances, 0.7 * hole * both)]
        if (axis := part.runs) is not None:
            way = -part.free[axis]
            beyond = (
                way * self.group[way > 0][axis] + max(self._past(axis), 1.5 * hole) + 1.4 * hole
            )
            corners[way > 0][axis] = way * max(beyond, way * (part.reach or 0))
        (x1, y1), (x2, y2) = corners
        return (x1, y1), (x2, y2)

    def part(self, plate: Part) -> DrawnPart:
        return next(part for part in self.parts if part.prefix == plate.role.prefix)

    def line(self, points: Iterable[Point], css: str) -> None:
        """Through points of the joint."""
        drawn = [self.at(point) for point in points]
        self.add(svg.path(drawn, css), *drawn)

    def across(self, point: Point, direction: Point) -> tuple[Point, Point] | None:
        """The part of a line, in the drawing's units, that crosses the room taken so far."""
        start, end = -math.inf, math.inf
        for axis in (X, Y):
            low, high = (corner[axis] - point[axis] for corner in self.taken)
            if abs(direction[axis]) > 1e-9:
                near, far = sorted((low / direction[axis], high / direction[axis]))
                start, end = max(start, near), min(end, far)
            elif not low - 0.5 <= 0 <= high + 0.5:
                return None
        a, b = ((point[X] + k * direction[X], point[Y] + k * direction[Y]) for k in (start, end))
        return (a, b) if start < end else None

    def where(self, point: Point) -> str:
        parts = (LENGTH.convert(round(part, 4), self.joint.units) for part in point)
        return f"({', '.join(figures(float(f'{part:.4g}')) for part in parts)})"

    def heading(self, view: str, more: str = "") -> None:
        start = f"{view} to scale, in {'inches' if self.joint.units.imperial else 'mm'}"
        self.note(f"{start}{more}.", f"{start}.")


def fitted(new: Callable[[], Frame], draw: Callable[[Frame], None], tall: float = HEIGHT) -> Frame:
    """Lettering keeps its size, so a draft finds the room that it leaves for the steel."""

    def drawn(scale: float, draft: bool) -> Frame:
        frame = first if draft else new()
        frame.scale, frame.draft = scale, draft
        frame.taken = around(map(frame.at, (*frame.body, *frame.shown)))
        draw(frame)
        return frame

    first = new()
    most = WIDEST_HOLE / first.joint.hole.width
    guess = min(most, *(room / extent for room, extent in zip(ROOM, first.extent, strict=True)))
    drawn(guess, draft=True)
    scales = {}
    for beside in (False, True):
        first.key_beside = beside
        spare = (room - used for room, used in zip((WIDTH, tall), first.size, strict=True))
        gain = min(room / extent for room, extent in zip(spare, first.extent, strict=True))
        scales[beside] = min(most, max(0.4 * guess, guess + gain))
    beside = scales[True] > scales[False]
    frame = drawn(scales[beside], draft=False)
    frame.key_beside = beside
    return frame
