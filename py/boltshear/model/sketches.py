"""What the rules hand to the drawings."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .findings import Sketch
from .geometry import Point


class Curve(NamedTuple):
    """A limit in the plane of v and t."""

    name: str
    points: Sequence[Point]


@dataclass(frozen=True)
class Envelope(Sketch):
    curves: Sequence[Curve]  # the one in use first
