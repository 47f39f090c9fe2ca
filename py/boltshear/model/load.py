"""The load on the joint, in the plane of the plates and out of it."""

import math
from typing import NamedTuple

from ..working.units import FORCE, MOMENT, Dimension
from .geometry import Point, X, Y


class OutOfPlaneMoment(NamedTuple):
    """A moment out of the plates' plane. Positive, x pulls the top bolts and y the left ones."""

    standoff: float
    net: Point  # with the shear's own moment; never (0, 0)
    method: str
    pivot_distance: float

    @property
    def reversed(self) -> "OutOfPlaneMoment":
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
    out_of_plane: OutOfPlaneMoment | None = None
    moments_xy: Point = (0, 0)  # the moments about x and y, as typed

    @property
    def pulls(self) -> bool:
        """Whether any bolt is in tension."""
        return bool(self.tension or self.out_of_plane)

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
