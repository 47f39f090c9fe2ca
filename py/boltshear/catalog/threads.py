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
# For checking only: sizing and the reference tables start at M3 and #10.
_NUMBERED = {
    0: (0, 80), 1: (64, 72), 2: (56, 64), 3: (48, 56), 4: (40, 48), 5: (40, 44), 6: (32, 40),
    8: (32, 36), 12: (24, 28),
}  # fmt: skip
SMALL_SIZES = (
    *(Size(f"M{d}", d, False, pitch) for d, pitch in ((1.6, 0.35), (2, 0.4), (2.5, 0.45))),
    *(
        Size(f"#{n}", (0.06 + 0.013 * n) * INCH, True, INCH / unc if unc else None, INCH / unf)
        for n, (unc, unf) in _NUMBERED.items()
    ),
)
NUMBERED_SIZES = {size.name: size for size in INCH_SIZES + SMALL_SIZES if size.name[0] == "#"}

# The names of the sizes that are stocked, for machines and for steelwork.
PREFERRED = frozenset(
    [f"M{d}" for d in (3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64)]
    + [size.name for size in INCH_SIZES if size.name != "9/16"]
)
STRUCTURAL = frozenset(
    [f"M{d}" for d in (12, 16, 20, 24, 27, 30, 36)]
    + [_inch_name(inches) for inches in _INCH if inches >= 0.5 and 8 * inches % 1 == 0]
)


def size_of(diameter: float, inch: bool) -> Size:
    """The standard size with this diameter, else an unlisted one in the system it was typed in."""
    listed = INCH_SIZES + METRIC_SIZES if inch else METRIC_SIZES + INCH_SIZES
    for size in listed + SMALL_SIZES:
        if abs(size.diameter - diameter) < 0.0051:
            return size
    return Size(
        f"{figures(diameter / INCH)} in" if inch else f"M{figures(diameter)}", diameter, inch
    )
