"""Hole sizes: AISC 360-22 Tables J3.3 and J3.4, EN 1090-2 Table 11, and the codes that mix them."""

import math
from typing import NamedTuple

from ..working.units import INCH, exceeds
from .threads import Size

HOLES = {
    "standard": "Standard",
    "oversize": "Oversize",
    "short-slot-across": "Short slot, across the load",
    "short-slot-along": "Short slot, along the load",
    "long-slot-across": "Long slot, across the load",
    "long-slot-along": "Long slot, along the load",
}
LONG_SLOT = 2.5  # times d


class Clearances(NamedTuple):
    """What a code adds to the bolt's diameter, in mm."""

    standard: float
    oversize: float
    short_slot: float
    largest_standard: float


# up to this diameter: standard, oversize and short-slot clearance, least edge distance
_AISC_INCH = (
    (1 / 2, 1 / 16, 1 / 8, 3 / 16, 3 / 4),
    (5 / 8, 1 / 16, 3 / 16, 1 / 4, 7 / 8),
    (3 / 4, 1 / 16, 3 / 16, 1 / 4, 1),
    (7 / 8, 1 / 16, 3 / 16, 1 / 4, 1.125),
    (1, 1 / 8, 1 / 4, 5 / 16, 1.25),
    (1.125, 1 / 8, 5 / 16, 3 / 8, 1.5),
    (1.25, 1 / 8, 5 / 16, 3 / 8, 1.625),
    (math.inf, 1 / 8, 5 / 16, 3 / 8, 0),
)
_AISC_METRIC = (
    (12, 2, 4, 6, 18),
    (16, 2, 4, 6, 22),
    (20, 2, 4, 6, 26),
    (22, 2, 6, 8, 28),
    (24, 3, 6, 8, 30),
    (27, 3, 8, 10, 34),
    (30, 3, 8, 10, 38),
    (36, 3, 8, 10, 46),
    (math.inf, 3, 8, 10, 0),
)
_EN = ((14, 1, 3, 4), (22, 2, 4, 6), (24, 2, 6, 8), (math.inf, 3, 8, 10))


def _aisc_row(size: Size) -> list[float]:
    """A size between the columns takes the next larger one."""
    table, scale = (_AISC_INCH, INCH) if size.inch else (_AISC_METRIC, 1)
    row = next(row for row in table if not exceeds(size.diameter, row[0] * scale))
    return [value * scale for value in row[1:]]


def aisc_clearances(size: Size) -> Clearances:
    standard, oversize, short_slot, _ = _aisc_row(size)
    return Clearances(standard, oversize, short_slot, standard)


def aisc_least_edge(size: Size) -> float:
    return _aisc_row(size)[3] or 1.25 * size.diameter


def en_clearances(size: Size) -> Clearances:
    _, standard, oversize, short_slot = next(r for r in _EN if not exceeds(size.diameter, r[0]))
    return Clearances(standard, oversize, short_slot, standard)


def two_or_three_clearances(size: Size) -> Clearances:
    """A standard hole has 2 mm up to M24, and then 3. The others are EN 1090-2's (our choice)."""
    standard = 3 if exceeds(size.diameter, 24) else 2
    return en_clearances(size)._replace(standard=standard, largest_standard=standard)
