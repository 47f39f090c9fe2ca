"""The parts of a joint, other than its geometry."""

import math
from typing import NamedTuple

from ..catalog.grades import Grade
from ..catalog.threads import Thread
from ..working.units import FORCE, MOMENT, Dimension
from .geometry import Plate, Point, X, Y


class Basis(NamedTuple):
    """The code that judges the joint, and the options chosen within it."""

    code: str
    name: str
    loads: str  # "factored" or "service"
    factor_symbol: str
    factor: float  # φ, Ω, γM2 or the safety factor
    gamma_m0: float
    gamma_net: float  # on the plates' rupture
    gamma_m3: float  # on slip at the factored loads
    gamma_m3_ser: float  # and in service
    punched: bool | None  # whether the holes are; None where that is not said
    edges: str | None  # how they are cut, where that is said
    distribution: str
    interaction: str
    shear_basis: str
    tension_basis: str
    deformation_matters: bool


class Material(NamedTuple):
    grade: Grade
    fu: float
    fy: float | None
    proof: float | None
    typed: frozenset[str]  # which of fu, fy and proof are overrides
    proof_estimated: bool
    nominal: bool  # whether the code takes the grade's nominal strengths


class Fastener(NamedTuple):
    thread: Thread
    material: Material
    planes: int
    threads: str  # "included" in the planes, or "excluded"
    head: str
    countersink: float  # its depth; 0 unless the head is countersunk
    cut_threads: bool

    def sunk_in(self, plate: Plate) -> bool:
        """The supporting plate, and with an even number of planes the outer plies as well."""
        return bool(self.countersink) and (plate.first or self.planes % 2 == 0)

    def bears_on(self, plate: Plate) -> bool:
        """Whether the head or the nut does. With an even number of planes, both bear on one side."""
        return self.planes % 2 == 1 or not plate.first


class Tilt(NamedTuple):
    """A moment out of the plates' plane. Positive, x pulls the top bolts and y the left ones."""

    standoff: float
    net: Point  # with the shear's own moment; never (0, 0)
    method: str
    pivot_distance: float

    @property
    def reversed(self) -> "Tilt":
        return self._replace(net=(-self.net[X], -self.net[Y]))

    @property
    def size(self) -> float:
        return math.hypot(*self.net)

    @property
    def towards(self) -> Point:
        """The unit vector from the pressed side to the pulled side."""
        return -self.net[1] / self.size, self.net[0] / self.size


class Load(NamedTuple):
    shear: float = 0
    direction: Point = (0, -1)  # a unit vector, or (0, 0) under a pure moment
    through: Point = (0, 0)  # the eccentricities
    couple: float = 0  # the applied moment
    moment: float = 0  # net, about the centroid
    arm: float = 0  # net moment for each unit of `demand`; it survives a load of zero
    tension: float = 0
    end_loaded: bool = True
    tilt: Tilt | None = None
    out_of_plane: Point = (0, 0)  # the moments about x and y, as typed

    @property
    def pulls(self) -> bool:
        """Whether any bolt is in tension."""
        return bool(self.tension or self.tilt)

    @property
    def pure_moment(self) -> bool:
        return self.direction == (0, 0)

    @property
    def axes(self) -> list[int]:
        """Those along which the bolts push: both, under a moment or a sloping load."""
        return [axis for axis in (Y, X) if self.arm or self.direction[axis]]

    @property
    def demand(self) -> float:
        return self.shear or abs(self.moment)  # with no shear, any moment is a pure one

    @property
    def dimension(self) -> Dimension:
        return MOMENT if self.pure_moment else FORCE


class Packing(NamedTuple):
    filler: float
    filler_count: int | None
    grip: float


class Slip(NamedTuple):
    coefficient: float
    service: Load | None  # what slip is checked against, where that is not the joint's own load

    @property
    def in_service(self) -> bool:
        return self.service is not None


class Heat(NamedTuple):
    temperature: float | None
    fire: bool
    factor: float | None  # the user's own, in place of the tables
