"""A validated joint, frozen, in N, mm, MPa and °C."""

from collections.abc import Mapping
from typing import NamedTuple

from ..catalog.grades import Grade
from ..catalog.threads import Size
from ..working.units import Dimension, Units, exceeds
from .basis import Basis, Heat, Packing, Slip
from .beam_end import BeamEnd
from .fastener import Fastener, Pin
from .findings import Caution
from .geometry import Hole, Pattern
from .load import Load
from .machine import Fatigue, Preload, Stack, Tapped
from .part import Part


class Layout(NamedTuple):
    """Where the holes lie in the steel: all that the rules on spacing and edges need."""

    bolt: Fastener
    pattern: Pattern
    hole: Hole
    plates: tuple[Part, ...]
    flange: Part | None
    units: Units
    slips: bool  # whether it is a bearing joint, whose bolts may slide in their holes
    turns: (
        bool  # whether a moment acts in the plane, with no friction that is counted on to hold it
    )

    def show(self, value: float, dimension: Dimension) -> str:
        return dimension.show(value, self.units)


class Joint(NamedTuple):
    fields: Mapping[str, object]  # the input, as given, under the fields' own names
    remarks: tuple[Caution, ...]  # how the input was understood, where that needs saying
    units: Units
    connection: str  # the type of joint; it names the parts, and changes no number
    basis: Basis
    bolt: Fastener
    pattern: Pattern
    load: Load
    hole: Hole
    plates: tuple[Part, ...]
    packing: Packing
    heat: Heat
    preload: Preload
    slip: Slip | None  # None for a bearing joint
    flange: Part | None  # None where prying is not checked
    tapped: Tapped | None  # None with a nut
    stack: Stack | None  # None where no layers are given
    fatigue: Fatigue | None
    beam_end: BeamEnd | None = None  # whose plate and web are the two plates
    bracket_length: float | None = None  # where the loaded plate is a side bracket
    pin: Pin | None = None  # the two plates are then its lug and its ears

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
    def parts(self) -> tuple[Part, ...]:
        return (*self.plates, self.flange) if self.flange else self.plates

    @property
    def member(self) -> Part | None:
        """The loaded plate, where it is an angle, a channel or a tee."""
        return self.plates[-1] if self.plates and self.plates[-1].rolled else None

    @property
    def loaded(self) -> bool:
        service = self.slip and self.slip.service
        in_service = (service and service.demand) or (self.pin and self.pin.service)
        return bool(self.load.demand or self.load.pulls or in_service)

    @property
    def length(self) -> float:
        """The pattern's extent along the resultant, for the long-joint rules."""
        if not self.load.end_loaded or len(self.pattern.points) == 1:
            return 0.0
        return self.pattern.extent(self.load.direction)

    def length_over(self, limit: float) -> float:
        """That length where the joint counts as long, and otherwise 0."""
        return length if exceeds(length := self.length, limit) else 0.0

    @property
    def layout(self) -> Layout:
        steel = self.plates, self.flange
        turns = bool(self.load.moment) and (not self.slip or self.heat.fire)
        return Layout(self.bolt, self.pattern, self.hole, *steel, self.units, not self.slip, turns)

    def show(self, value: float, dimension: Dimension) -> str:
        return dimension.show(value, self.units)
