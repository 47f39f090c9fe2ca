"""Where the bolts are, and their holes."""

from typing import NamedTuple

Point = tuple[float, float]
X, Y = 0, 1  # a point's axes


class Grid(NamedTuple):
    rows: int
    columns: int
    pitch: float | None  # None with one row
    gauge: float | None  # None with one column


class Pattern(NamedTuple):
    """Bolt centres from the centroid. A count with no pattern has one point, standing for all."""

    bolts: int
    points: tuple[Point, ...]
    grid: Grid | None
    spacing: float | None  # between the two closest bolts
    radius: float | None = None  # of a bolt circle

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
