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

    @property
    def distinct(self) -> Sequence[Point]:
        """The shares, or one for all where they are equal."""
        return self.shares[:1] if self.method == "equal" else self.shares


class BoltTensions(NamedTuple):
    """How the bolts share a moment out of their plane."""

    method: str  # "elastic" also where the plate has lifted off its pivot
    tensions: Sequence[float]
    towards: Point  # a unit vector, square to the neutral axis or the pivot, to the pulled side
    axis: float  # where that line lies along it, from the centroid
    steps: Sequence[Step]
    other_way: Sequence[float] = ()  # the tensions with the moment reversed, where it reverses

    @property
    def peaks(self) -> Sequence[float]:
        """Each bolt's greatest tension, whichever way the moment acts."""
        return list(map(max, self.tensions, self.other_way)) if self.other_way else self.tensions


class Forces(NamedTuple):
    sharing: Sharing
    unequal: BoltTensions | None  # None where the bolts share the tension equally
    demand: float  # that the shares are of
    pull: float  # on each bolt, where nothing tips

    def on(self, bolt: int) -> BoltForce:
        """At one of the pattern's points."""
        x, y = self.sharing.shares[bolt]
        tension = self.unequal.tensions[bolt] if self.unequal else self.pull
        return BoltForce((x * self.demand, y * self.demand), tension)

    @property
    def bolts(self) -> list[BoltForce]:
        return list(map(self.on, range(len(self.sharing.shares))))

    @property
    def greatest_tension(self) -> float:
        return max(self.unequal.tensions) if self.unequal else self.pull
