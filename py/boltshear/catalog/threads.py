"""ISO metric (ISO 261) and unified inch (ASME B1.1) thread sizes."""

import math
from typing import NamedTuple

from ..working.units import INCH, figures


class Size(NamedTuple):
    name: str
    diameter: float
    inch: bool
    coarse: float | None = None
    fine: float | None = None


class Thread(NamedTuple):
    """A size with its pitch. The pitch is None for a size that no table lists."""

    size: Size
    pitch: float | None

    @property
    def name(self) -> str:
        if self.pitch is None or self.pitch == self.size.coarse:
            return self.size.name
        if self.size.inch:
            return f"{self.size.name}-{figures(INCH / self.pitch)}"
        return f"{self.size.name}x{figures(self.pitch)}"


# diameter: coarse and fine pitch, mm
_METRIC = {
    3: (0.5, 0.35), 4: (0.7, 0.5), 5: (0.8, 0.5), 6: (1, 0.75), 8: (1.25, 1), 10: (1.5, 1.25),
    12: (1.75, 1.5), 14: (2, 1.5), 16: (2, 1.5), 18: (2.5, 1.5), 20: (2.5, 1.5), 22: (2.5, 1.5),
    24: (3, 2), 27: (3, 2), 30: (3.5, 2), 33: (3.5, 2), 36: (4, 3), 39: (4, 3), 42: (4.5, 3),
    45: (4.5, 3), 48: (5, 3), 52: (5, 4), 56: (5.5, 4), 60: (5.5, 4), 64: (6, 4),
}  # fmt: skip
# diameter, in: UNC and UNF threads per inch, 0 where there is none
_INCH = {
    0.19: (24, 32), 1 / 4: (20, 28), 5 / 16: (18, 24), 3 / 8: (16, 24), 7 / 16: (14, 20),
    1 / 2: (13, 20), 9 / 16: (12, 18), 5 / 8: (11, 18), 3 / 4: (10, 16), 7 / 8: (9, 14),
    1: (8, 12), 1.125: (7, 12), 1.25: (7, 12), 1.375: (6, 12), 1.5: (6, 12), 1.75: (5, 0),
    2: (4.5, 0), 2.25: (4.5, 0), 2.5: (4, 0), 2.75: (4, 0), 3: (4, 0), 3.25: (4, 0),
    3.5: (4, 0), 3.75: (4, 0), 4: (4, 0),
}  # fmt: skip


def _inch_name(inches: float) -> str:
    if inches == 0.19:
        return "#10"
    whole, sixteenths = divmod(round(inches * 16), 16)
    common = math.gcd(sixteenths, 16)
    fraction = f"{sixteenths // common}/{16 // common}" if sixteenths else ""
    return "-".join(str(part) for part in (whole, fraction) if part)


METRIC_SIZES = tuple(Size(f"M{d}", d, False, *pitches) for d, pitches in _METRIC.items())
INCH_SIZES = tuple(
    Size(_inch_name(d), d * INCH, True, INCH / unc, INCH / unf if unf else None)
    for d, (unc, unf) in _INCH.items()
)


def size_of(diameter: float, inch: bool) -> Size:
    """The standard size with this diameter, else an unlisted one in the system it was typed in."""
    for size in INCH_SIZES + METRIC_SIZES if inch else METRIC_SIZES + INCH_SIZES:
        if abs(size.diameter - diameter) < 0.0051:
            return size
    return Size(
        f"{figures(diameter / INCH)} in" if inch else f"M{figures(diameter)}", diameter, inch
    )
