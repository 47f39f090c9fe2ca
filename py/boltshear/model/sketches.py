"""What the rules hand to the drawings."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .findings import Check, Sketch
from .geometry import Point
from .part import Part

BREAKS = ("gross_section", "net_section", "block_shear", "buckling")  # the checks that draw a Break


class Curve(NamedTuple):
    """A limit in the plane of v and t."""

    name: str
    points: Sequence[Point]


@dataclass(frozen=True)
class Envelope(Sketch):
    curves: Sequence[Curve]  # the one in use first
    load: Point  # v and t of the most used bolt


@dataclass(frozen=True)
class Break(Sketch):
    """Where a plate gives way in one of the checks of its own strength."""

    check: str  # the check's key
    plate: Part
    along: int  # the axis of the force that drives it; for a section, the axis of the pull
    path: str  # "section", "whitmore", or a block's: "inner", "outer", "side", "stem" or "tearout"
    width: float = 0  # of a section
    holes: tuple[int, ...] = ()  # the bolts that a chain of staggered holes runs through


@dataclass(frozen=True)
class Alone(Sketch):
    """One part's own figures, in a check that several parts share."""

    check: Check


@dataclass(frozen=True)
class Pry(Sketch):
    mode: str  # "bolt", "bolt and flange" or "flange"
    tension: float  # outside, in the most loaded bolt
    force: float  # of prying, at the flange's tip
    rate: float  # at which that force grows with the tension
    onset: float  # the tension at which it begins
