"""The bolt: its thread, its strengths and its head."""

from typing import NamedTuple

from ..catalog.grades import Grade
from ..catalog.threads import Size, Thread
from .part import Part


class Material(NamedTuple):
    grade: Grade
    fu: float
    fy: float | None
    proof: float | None
    typed: frozenset[str]  # which of fu, fy and proof are overrides
    proof_estimated: bool
    nominal: bool  # whether the code takes the grade's nominal strengths


class Pin(NamedTuple):
    """What makes the fastener a pin, through a lug and the two ears of a fork."""

    gap: float  # between the lug and each ear
    lug_method: str
    service: float | None  # the service load, on a pin that must be replaceable


class Fastener(NamedTuple):
    thread: Thread
    material: Material
    planes: int
    threads: str  # "included" in the planes, or "excluded"
    head: str
    countersink: float  # its depth; 0 unless the head is countersunk
    cut_threads: bool

    @property
    def size(self) -> Size:
        return self.thread.size

    @property
    def d(self) -> float:
        return self.thread.size.diameter

    @property
    def grade(self) -> Grade:
        return self.material.grade

    def sunk_in(self, plate: Part) -> bool:
        """The supporting plate, and with an even number of planes the outer plies as well."""
        return bool(self.countersink) and (plate.supports or self.planes % 2 == 0)

    def bears_on(self, plate: Part) -> bool:
        """Whether the head or the nut does. With an even number of planes, both bear on one side."""
        return self.planes % 2 == 1 or not plate.supports
