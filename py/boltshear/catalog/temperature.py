"""Strength kept at temperature. Every curve runs in °C, from a factor of 1 at 20 °C."""

from collections.abc import Sequence
from typing import NamedTuple

from ..working.units import IMPERIAL, TEMPERATURE

ROOM = 20.0


class Curve(NamedTuple):
    source: str
    points: tuple[tuple[float, float], ...]


def _curve(source: str, degrees: Sequence[float], values: Sequence[float]) -> Curve:
    return Curve(source, tuple(zip(degrees, (v / values[0] for v in values), strict=True)))


def _fahrenheit(*degrees: float) -> list[float]:
    return [TEMPERATURE.units[IMPERIAL].inside(degree) for degree in degrees]


_MAKERS = "fastener makers' guidance for the yield strength of {}; applying it here is our choice"
_HOT_YIELD = {
    "5.6": (300, 270, 230, 215, 195),
    "8.8": (640, 590, 540, 510, 480),
    "10.9": (940, 875, 790, 745, 705),
    "12.9": (1100, 1020, 925, 875, 825),
}
SERVICE = {
    row: _curve(_MAKERS.format(f"class {row}"), (20, 100, 200, 250, 300), strengths)
    for row, strengths in _HOT_YIELD.items()
}
SERVICE["stainless"] = _curve(
    _MAKERS.format("stainless bolts"), (20, 100, 200, 300, 400), (100, 85, 80, 75, 70)
)
SERVICE_PLATE = SERVICE["5.6"]

AISC_FIRE_BOLT = _curve(
    "AISC 360-22 Appendix 4, high-strength bolts",
    _fahrenheit(68, 200, 300, 400, 600, 800, 900, 1000, 1200, 1400, 1600, 1800, 2000),
    (1, 0.97, 0.95, 0.93, 0.88, 0.71, 0.59, 0.42, 0.16, 0.08, 0.04, 0.01, 0),
)
AISC_FIRE_PLATE = _curve(
    "AISC 360-22 Appendix 4, ky of steel",
    _fahrenheit(68, 750, 800, 1000, 1200, 1400, 1600, 1800, 2000),
    (1, 1, 0.94, 0.66, 0.35, 0.16, 0.07, 0.04, 0.02),
)
AISC_PLATE_YIELDS_ABOVE = _fahrenheit(750)[0]
EN_FIRE = _curve(
    "EN 1993-1-2 Table D.1, kb",
    (20, 100, 150, 200, 300, 400, 500, 600, 700, 800, 900, 1000),
    (1, 0.968, 0.952, 0.935, 0.903, 0.775, 0.55, 0.22, 0.1, 0.067, 0.033, 0),
)
EN_FIRE_STEEL = _curve(
    "EN 1993-1-2 Table 3.1, ky",
    (20, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200),
    (1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0),
)
