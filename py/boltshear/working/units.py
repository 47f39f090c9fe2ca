"""Units on the way out. Inside, everything is N, mm, MPa and °C."""

import math
from typing import NamedTuple

INCH = 25.4
LBF = 4.4482216152605
KIP = 1000 * LBF
KSI = KIP / INCH**2
SYSTEMS = ("metric", "imperial")

NEAR_LIMIT = 0.8
NOISE = 1e-9  # relative slack at a limit, so that a unit conversion cannot tip a comparison


class Unit(NamedTuple):
    name: str
    scale: float
    system: str = ""
    zero: float = 0.0

    def inside(self, number: float) -> float:
        return (number - self.zero) * self.scale

    def outside(self, value: float) -> float:
        return value / self.scale + self.zero


class Dimension:
    """A kind of quantity, with its unit in each system."""

    __slots__ = ("name", "units")

    def __init__(
        self, name: str, metric: tuple[str, float], imperial: tuple[str, float], zero: float = 0
    ) -> None:
        self.name = name
        self.units = {
            "metric": Unit(*metric, "metric"),
            "imperial": Unit(*imperial, "imperial", zero),
        }

    def unit(self, system: str) -> str:
        return self.units[system].name

    def convert(self, value: float, system: str) -> float:
        return self.units[system].outside(value)

    def number(self, value: float, system: str) -> str:
        text = figures(self.units[system].outside(value))
        return _keep_side(value, text) if self is UTILIZATION else text

    def show(self, value: float, system: str) -> str:
        unit = self.units[system].name
        gap = "" if unit in ("", "°", "%") else " "
        return f"{self.number(value, system)}{gap}{unit}"


LENGTH = Dimension("length", ("mm", 1), ("in", INCH))
AREA = Dimension("area", ("mm²", 1), ("in²", INCH**2))
MODULUS = Dimension("section modulus", ("mm³", 1), ("in³", INCH**3))
PER_LENGTH = Dimension("rate", ("mm⁻¹", 1), ("in⁻¹", 1 / INCH))
FORCE = Dimension("force", ("kN", 1000), ("kip", KIP))
STRESS = Dimension("stress", ("MPa", 1), ("ksi", KSI))
MOMENT = Dimension("moment", ("kN·m", 1e6), ("kip·in", KIP * INCH))
TORQUE = Dimension("torque", ("N·m", 1000), ("lbf·ft", LBF * 12 * INCH))
STIFFNESS = Dimension("stiffness", ("kN/mm", 1000), ("kip/in", KIP / INCH))
EXPANSION = Dimension("expansion", ("°C⁻¹", 1), ("°F⁻¹", 9 / 5))
TEMPERATURE = Dimension("temperature", ("°C", 1), ("°F", 5 / 9), zero=32)
ANGLE = Dimension("angle", ("°", 1), ("°", 1))
PERCENT = Dimension("percentage", ("%", 0.01), ("%", 0.01))
RATIO = Dimension("number", ("", 1), ("", 1))
UTILIZATION = Dimension("utilization", ("", 1), ("", 1))


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is past a limit by more than rounding noise."""
    return value > limit + NOISE * abs(limit)


def figures(number: float) -> str:
    """Four significant figures, or five where that is exact (1.0625)."""
    if number == 0:
        return "0"
    text = f"{number:.5g}"
    if abs(float(text) - number) > 1e-10 * abs(number):
        text = f"{number:.4g}"
    return f"{number:.0f}" if "e+" in text and abs(number) < 1e12 else text


def _keep_side(utilization: float, text: str) -> str:
    """Rounding must not carry a utilization across the limit of a verdict."""
    if utilization > 1 >= float(text):
        return "1.001"
    return "0.7999" if utilization < NEAR_LIMIT <= float(text) else text


def percent(utilization: float | None) -> str:
    """A utilization to one decimal, never rounded across 80% or 100%."""
    if utilization is None:
        return "no capacity"
    if utilization > 99.99:
        return ">9999%"
    shown = round(100 * utilization, 1)
    if utilization > 1:
        shown = max(shown, 100.1)
    elif utilization < NEAR_LIMIT:
        shown = min(shown, 79.9)
    return f"{shown:.1f}%"


def achieved(factor: float, required: float) -> str:
    """A safety factor to two decimals, never rounded up to the one required."""
    if factor > 999:
        return ">999"
    if exceeds(required, factor) and round(factor, 2) >= round(required, 2):
        return f"{math.ceil(round(required, 2) * 100 - 1.5) / 100:.2f}"
    return f"{factor:.2f}"
