"""Where the bolts are, and their holes."""

import math
from typing import NamedTuple

Point = tuple[float, float]
X, Y = 0, 1  # a point's axes


class Grid(NamedTuple):
    rows: int
    columns: int
    pitch: float | None  # None with one row
    gauge: float | None  # None with one column
    stagger: float = 0  # by which the second, fourth and later even columns move up

    @property
    def diagonal(self) -> float:
        return math.hypot(self.gauge or 0, self.stagger)

    @property
    def between_columns(self) -> float | None:
        """The least distance between bolts of different columns: the gauge or, staggered, Ld."""
        if not (self.stagger and self.gauge):
            return self.gauge
        return min(self.diagonal, 2 * self.gauge) if self.columns > 2 else self.diagonal


class Pattern(NamedTuple):
    """Bolt centres from the centroid. A count with no pattern has one point, standing for all."""

    bolts: int
    points: tuple[Point, ...]
    grid: Grid | None
    spacing: float | None  # between the two closest bolts
    radius: float | None = None  # of a bolt circle
    freed: Grid | None = None  # a staggered grid whose bolts count as coordinates under this load

    @property
    def as_given(self) -> Grid | None:
        """The rows and columns, even where the bolts count as coordinates."""
        return self.grid or self.freed

    @property
    def placed(self) -> bool:
        return len(self.points) == self.bolts

    def extent(self, direction: Point) -> float:
        ux, uy = direction
        along = [x * ux + y * uy for x, y in self.points]
        return max(along) - min(along)

    def spacing_along(self, axis: int) -> float | None:
        """The pitch or the gauge. Off a grid, the smallest spacing serves for both."""
        if self.grid is None:
            return self.spacing
        return self.grid.pitch if axis == Y else self.grid.gauge


class Hole(NamedTuple):
    kind: str
    width: float
    length: float
    axis: Point  # the direction of a slot's length
    also_across: bool = False  # it lies across a beam's shear, and along its axial force

    @property
    def slot(self) -> bool:
        return "slot" in self.kind

    @property
    def long_slot(self) -> bool:
        return self.kind.startswith("long")

    @property
    def slides(self) -> bool:
        """Whether the load moves the bolt before it bears."""
        return self.kind == "oversize" or self.kind.endswith("along")
