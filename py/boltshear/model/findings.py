"""What a rule can find: a check, a figure, a warning, an omission, or something to draw."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..working.formula import Step
from ..working.units import NEAR_LIMIT, Dimension

# Parts of a joint. The plates have their own names.
BOLTS = "bolts"
JOINT = "joint"  # for what belongs to no one part


def status_of(utilization: float | None) -> str:
    if utilization is None or utilization > 1:
        return "fail"
    return "near-limit" if utilization >= NEAR_LIMIT else "safe"


def severity(utilization: float | None) -> float:
    """A utilization for sorting: no capacity is the worst."""
    return math.inf if utilization is None else utilization


class Check(NamedTuple):
    key: str
    title: str
    clause: str
    demand: float | None
    capacity: float | None  # None where it needs an input that this joint's loads do not
    dimension: Dimension
    utilization: float | None  # None where a loaded check has no capacity
    steps: Sequence[Step]
    factor: float | None  # unfactored strength over capacity; None where no one factor applies
    findings: Sequence[str] = ()  # why it fails, where the numbers alone do not say
    part: str = BOLTS  # the one that governs, in the joint's own words
    pass_or_fail: bool = False  # a limit that is met or not, with no reserve to speak of

    @property
    def idle(self) -> bool:
        return self.demand == 0 and self.utilization == 0

    @property
    def status(self) -> str:
        status = status_of(self.utilization)
        return "safe" if self.pass_or_fail and status != "fail" else status


class Value(NamedTuple):
    key: str
    label: str
    value: float
    dimension: Dimension
    shown: bool = True  # among the key figures; `to_dict` always has it


# The kinds of warning that decisions rest on.
FAILS_ONE_WAY = "fails-one-way"
FAILS_WITH_LOW_FY = "fails-with-low-fy"
FAILS_IF_PUNCHED = "fails-if-punched"
FAILS_IF_IT_SLIDES = "fails-if-it-slides"
OUTSIDE_CODE = "outside-code"
MAY_FAIL = FAILS_ONE_WAY, FAILS_WITH_LOW_FY, FAILS_IF_PUNCHED, FAILS_IF_IT_SLIDES


class Caution(NamedTuple):
    """A warning. Programs decide by its kind and its part, and never by its text."""

    text: str
    kind: str
    part: str = BOLTS


class Omission(NamedTuple):
    """Something that could matter and is not checked."""

    text: str
    kind: str
    part: str = BOLTS
    field: str | None = None  # the input that would have it checked


class Strength(NamedTuple):
    """What one bolt can carry, and what sets it."""

    capacity: float
    limit: str
    part: str = BOLTS
    factor: float | None = None  # unfactored strength over capacity, where it is not the bolts'


class Strengths(NamedTuple):
    """A limit on the shear at each of the pattern's points. The least of all rules' holds."""

    each: Sequence[Strength]
    added_up: bool = False  # whether the group rule adds them, so that no bolt has its own use


class Uneven(NamedTuple):
    """The share of its shear strength that a bolt may have to carry, as weaker holes give way."""

    v: float
    steps: Sequence[Step]


class TooClose(NamedTuple):
    """A hole lies nearer to an edge or another hole than the code's formula for bearing allows."""


class Sketch:
    """Something for a drawing to show. Each kind is a frozen dataclass that derives from this."""

    __slots__ = ()


Finding = Check | Value | Caution | Omission | Strengths | Uneven | TooClose | Sketch
