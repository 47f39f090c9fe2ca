"""A validated joint, frozen, in N, mm, MPa and °C."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from ..catalog.grades import Grade
from ..catalog.threads import Size, Thread
from ..working.units import FORCE, MOMENT, Dimension

if TYPE_CHECKING:
    from ..codes.code import Code

Point = tuple[float, float]


class Material(NamedTuple):
    grade: Grade
    fu: float
    fy: float | None
    proof: float | None
    typed: frozenset[str]  # which of fu, fy and proof are overrides
    proof_estimated: bool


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

    @property
    def placed(self) -> bool:
        return len(self.points) == self.bolts

    def extent(self, direction: Point) -> float:
        along = [x * direction[0] + y * direction[1] for x, y in self.points]
        return max(along) - min(along)


class Load(NamedTuple):
    shear: float
    direction: Point  # a unit vector, or (0, 0) under a pure moment
    through: Point  # the eccentricities
    couple: float  # the applied moment
    moment: float  # net, about the centroid
    arm: float  # net moment for each unit of `demand`; it survives a load of zero
    tension: float

    @property
    def pure_moment(self) -> bool:
        return self.direction == (0, 0)

    @property
    def demand(self) -> float:
        return abs(self.moment) if self.pure_moment else self.shear

    @property
    def dimension(self) -> Dimension:
        return MOMENT if self.pure_moment else FORCE


class Hole(NamedTuple):
    kind: str
    width: float
    length: float
    axis: Point  # the direction of a slot's length

    @property
    def slot(self) -> bool:
        return "slot" in self.kind

    @property
    def slides(self) -> bool:
        """Whether the load moves the bolt before it bears."""
        return self.kind == "oversize" or self.kind.endswith("along")


class Plate(NamedTuple):
    name: str
    prefix: str  # of its fields
    sense: int  # the bolts push the first plate with the load (1), the opposing one against it
    plies: int
    thickness: float  # of one ply
    fu: float
    fy: float | None
    source: str  # of its strengths
    listed_fu: float | None
    end: float  # infinite where the plate continues
    edge: float  # infinite where the plate continues or none was given
    edge_given: bool

    @property
    def distance_prefix(self) -> str:
        return "" if self.sense > 0 else self.prefix


class Joint(NamedTuple):
    fields: Mapping[str, object]  # the input, as given, under the fields' own names
    remarks: tuple[str, ...]  # how the input was understood, where that needs saying
    units: str
    code: Code
    factor: float  # φ, Ω, γM2 or the safety factor
    thread: Thread
    material: Material
    pattern: Pattern
    load: Load
    hole: Hole
    plates: tuple[Plate, ...]
    # The rest are the fields of the same name.
    threads: str
    planes: int
    distribution: str
    shear_basis: str
    tension_basis: str
    interaction: str
    filler: float
    filler_count: int | None
    grip: float
    deformation_matters: bool
    end_loaded: bool
    joint_type: str
    slip_coefficient: float
    service_shear: float
    service_tension: float
    temperature: float | None
    exposure: str
    temperature_factor: float | None
    preload: float
    joint_constant: float
    nut_factor: float
    engagement: float | None
    tapped_material: str

    @property
    def size(self) -> Size:
        return self.thread.size

    @property
    def d(self) -> float:
        return self.thread.size.diameter

    @property
    def fire(self) -> bool:
        return self.exposure == "fire"

    @property
    def loaded(self) -> bool:
        return any((self.load.demand, self.load.tension, self.service_shear))

    @property
    def length(self) -> float:
        """The pattern's extent along the resultant, for the long-joint rules."""
        return self.pattern.extent(self.load.direction) if self.end_loaded else 0.0

    def show(self, value: float, dimension: Dimension) -> str:
        return dimension.show(value, self.units)
