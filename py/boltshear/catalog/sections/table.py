"""The sizes of each listed section, in mm."""

import re
from functools import cache
from typing import NamedTuple


class Section(NamedTuple):
    name: str
    shape: str  # "angle", "channel", "tee" or "I"
    inch: bool
    depth: float  # an angle's long leg
    width: float  # an angle's short leg, or the flange's width
    web: float  # the thickness of a web, a stem or an angle's legs
    flange: float
    k: float  # from the flange's outer face to the toe of the fillet
    # None for an angle that is not listed. The offsets run to the centroid.
    area: float | None = None
    offset: float | None = None  # from the back of a long leg, a channel's web or a tee's flange
    short_offset: float | None = None  # from the back of an angle's short leg

    @property
    def root_radius(self) -> float:
        return self.k - self.flange

    @property
    def series(self) -> str:
        """The letters of its name, such as L, WT or UPN."""
        return re.sub("[^A-Z]", "", self.name)


@cache
def listed() -> tuple[Section, ...]:
    """Each series together, and the lightest first."""
    try:
        from ._table import ROWS
    except ImportError:
        raise ValueError(
            "This copy has no catalogue of sections. Run python3 run.py build, or give the member's "
            "shape and sizes."
        ) from None
    rows = (line.split() for line in ROWS.splitlines())
    found = [
        Section(name, shape, unit == "in", *map(float, rest)) for name, shape, unit, *rest in rows
    ]
    return tuple(sorted(found, key=lambda section: (section.series, section.inch, section.area)))
