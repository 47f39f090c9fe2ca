"""A plan's scale, and the room that its layers have taken so far."""

import math
from collections.abc import Iterable

from ....model.geometry import Plate, Point, X, Y
from ....model.joint import Joint
from ....working.units import LENGTH, figures
from .. import svg

Box = tuple[Point, Point]  # the least x and y, then the greatest
Mark = tuple[Point, float]  # a point, and how many plan sizes away it may be and still be shown
WIDTH, ROOM, MARGIN = 360, (262, 246), 6
LETTER = 6.6  # the width of one


def around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def oriented(axis: int, along: float, across: float) -> Point:
    return (along, across) if axis == X else (across, along)


def arrow_way(joint: Joint) -> int:
    """Whether the load's arrow stands ahead of the plates (1), pulling on a held one, or behind."""
    return 1 if any(plate.held for plate in joint.plates) else -1


class Frame:
    """`at` turns the joint's mm, with y up, into the drawing's units, with y down."""

    def __init__(self, joint: Joint, marks: Iterable[Mark] = (), spread: Point = (0, 0)) -> None:
        """A plate that continues is drawn at least `spread` past the bolts."""
        self.joint, self._spread = joint, spread
        self.group = around(joint.pattern.points)
        self.box = low, high = around(c for p in joint.plates or (None,) for c in self.outline(p))
        size = max(high[X] - low[X], high[Y] - low[Y])
        self.shown = [point for point, limit in marks if math.hypot(*point) <= limit * size]
        low, high = around([low, high, *self.shown])
        self.scale = min(ROOM[axis] / (high[axis] - low[axis]) for axis in (X, Y))
        self.taken = around((self.at(low), self.at(high)))
        self.radius = max(1.2, joint.hole.width / 2 * self.scale)
        self.room = (joint.pattern.spacing or 3 * joint.hole.width) * self.scale  # for each bolt
        self._shapes: list[str] = []
        self.caption = ""

    def at(self, point: Point) -> Point:
        return point[X] * self.scale, -point[Y] * self.scale

    def reaches(self, distance: float) -> bool:
        """Whether an edge is drawn. One that is not given, or lies far off, is cut short."""
        low, high = self.group
        return distance <= max(high[X] - low[X], high[Y] - low[Y], 8 * self.joint.hole.length)

    def outline(self, plate: Plate | None) -> Box:
        distances = (plate.edge, plate.end) if plate else (math.inf, math.inf)
        x, y = (
            distance if self.reaches(distance) else 1.5 * self.joint.hole.length + spread
            for distance, spread in zip(distances, self._spread, strict=True)
        )
        low, high = self.group
        return (low[X] - x, low[Y] - y), (high[X] + x, high[Y] + y)

    def add(self, shape: str, *extremes: Point) -> None:
        self._shapes.append(shape)
        self.taken = around((*self.taken, *extremes))

    def line(self, points: Iterable[Point], css: str) -> None:
        """Through points of the joint."""
        self.add(svg.path(map(self.at, points), css))

    def label(self, centre: Point, text: str, css: str = "", upright: bool = False) -> None:
        (x, y), half = centre, LETTER * len(text) / 2
        dx, dy = (7, half) if upright else (half, 7)
        shape = svg.text((x + 4, y) if upright else (x, y + 4), text, f"middle {css}", upright)
        self.add(shape, (x - dx, y - dy), (x + dx, y + dy))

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

    def note(self, text: str) -> None:
        self.caption = f"{self.caption} {text}".lstrip()

    def where(self, point: Point) -> str:
        parts = (LENGTH.convert(round(part, 4), self.joint.units) for part in point)
        return f"({', '.join(figures(float(f'{part:.4g}')) for part in parts)})"

    def figure(self, description: str) -> str:
        (left, top), (right, bottom) = self.taken
        width = max(WIDTH, right - left + 2 * MARGIN)
        shift = f'<g transform="translate({(width - left - right) / 2:.1f} {MARGIN - top:.1f})">'
        shapes = (shift, *self._shapes, "</g>")
        return svg.figure(width, bottom - top + 2 * MARGIN, shapes, description, self.caption)
