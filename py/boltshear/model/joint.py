"""A validated joint, frozen, in N, mm, MPa and °C."""

from collections.abc import Mapping
from typing import NamedTuple

from ..catalog.grades import Grade
from ..catalog.threads import Size
from ..working.units import Dimension, Units
from .geometry import Flange, Hole, Pattern, Plate, Steel
from .machine import Fatigue, Preload, Stack, Tapped
from .parts import Basis, Fastener, Heat, Load, Packing, Slip


class Joint(NamedTuple):
    fields: Mapping[str, object]  # the input, as given, under the fields' own names
    remarks: tuple[str, ...]  # how the input was understood, where that needs saying
    units: Units
    connection: str  # the type of joint; it names the parts, and changes no number
    basis: Basis
    bolt: Fastener
    pattern: Pattern
    load: Load
    hole: Hole
    plates: tuple[Plate, ...]
    packing: Packing
    heat: Heat
    preload: Preload
    slip: Slip | None  # None for a bearing joint
    flange: Flange | None  # None where prying is not checked
    tapped: Tapped | None  # None with a nut
    stack: Stack | None  # None where no layers are given
    fatigue: Fatigue | None

    @property
    def size(self) -> Size:
        return self.bolt.thread.size

    @property
    def d(self) -> float:
        return self.bolt.thread.size.diameter

    @property
    def grade(self) -> Grade:
        return self.bolt.material.grade

    @property
    def steels(self) -> tuple[Steel, ...]:
        return (*self.plates, self.flange) if self.flange else self.plates

    @property
    def loaded(self) -> bool:
        service = self.slip and self.slip.service
        return bool(self.load.demand or self.load.pulls or (service and service.demand))

    @property
    def length(self) -> float:
        """The pattern's extent along the resultant, for the long-joint rules."""
        if not self.load.end_loaded or len(self.pattern.points) == 1:
            return 0.0
        return self.pattern.extent(self.load.direction)

    def show(self, value: float, dimension: Dimension) -> str:
        return dimension.show(value, self.units)
