"""What each bolt carries. Mechanics works it out, and the codes take it."""

from collections.abc import Sequence
from typing import NamedTuple

from ..working.formula import Step
from .geometry import Point


class BoltForce(NamedTuple):
    shear: Point
    tension: float


class Sharing(NamedTuple):
    """How the bolts share the load in their plane."""

    method: str
    coefficient: float  # C: the group's capacity over one bolt's
    elastic: float  # C by the elastic method
    shares: Sequence[Point]  # each bolt's shear for one unit of demand, so known with no load
    centre: Point | None
    steps: Sequence[Step]


class Forces(NamedTuple):
    bolts: Sequence[BoltForce]  # at each of the pattern's points
    sharing: Sharing
