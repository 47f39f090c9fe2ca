"""Where the bolts are, their holes, and the plates that they pass through."""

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


class Plate(NamedTuple):
    name: str
    prefix: str  # of its fields
    sense: int  # the bolts push the supporting plate with the load (1), the other against it
    plies: int
    thickness: float  # of one ply
    fu: float
    fy: float | None
    source: str  # of its Fu
    fy_source: str
    listed_fu: float | None
    end: float  # infinite where the plate continues
    edge: float  # infinite where the plate continues or none was given
    edge_given: bool
    held: str | None  # at its "end", its "side" or in some "other" way, where the user has said

    @property
    def held_at(self) -> str | None:
        """Its end or its side. A plate that is held in any other way has no section to check."""
        return None if self.held == "other" else self.held

    @property
    def first(self) -> bool:
        return self.prefix == "plate_"

    @property
    def distance_prefix(self) -> str:
        return "" if self.first else self.prefix


class Flange(NamedTuple):
    """Of a tee, a pair of angles or an end plate, whose stem runs between two columns of bolts."""

    thickness: float
    fu: float | None
    fy: float | None
    source: str  # of its Fu
    fy_source: str
    listed_fu: float | None
    stem: float  # from the bolt's centre: b, or the Eurocode's m
    tip: float  # from the bolt's centre: a, or e
    end: float  # from the outer row; infinite where the flange continues
    washer: float | None
    name: str
    measured_from: "Stem | None" = None  # where the distance to the stem is worked out


class Stem(NamedTuple):
    """The stem of a tee. For two angles, its thickness is the space between their backs."""

    thickness: float
    fillet: float  # the root radius, or the weld's leg


Steel = Plate | Flange
