"""Units on the way out. Inside, everything is N, mm, MPa and °C."""

import math
from collections.abc import Callable
from typing import NamedTuple

INCH = 25.4
LBF = 4.4482216152605
KIP = 1000 * LBF
KSI = KIP / INCH**2
KGF = 9.80665

DIGITS = 4  # significant, in every result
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


class Units(NamedTuple):
    """The units in use: those of bare numbers and of results."""

    system: str
    force: str

    @property
    def imperial(self) -> bool:
        """Whether lengths are in inches. It says nothing of forces."""
        return self.system == "imperial"


METRIC, IMPERIAL = Units("metric", "kN"), Units("imperial", "kip")
SYSTEMS = {units.system: units for units in (METRIC, IMPERIAL)}
# Each unit of force, with the unit of moment that follows it.
FORCE_UNITS = {
    "kN": (Unit("kN", 1000, "metric"), Unit("kN·m", 1e6, "metric")),
    "N": (Unit("N", 1, "metric"), Unit("N·m", 1000, "metric")),
    "tf": (Unit("tf", 1000 * KGF, "metric"), Unit("tf·m", 1e6 * KGF, "metric")),
    "kip": (Unit("kip", KIP, "imperial"), Unit("kip·in", KIP * INCH, "imperial")),
    "lbf": (Unit("lbf", LBF, "imperial"), Unit("lbf·in", LBF * INCH, "imperial")),
}
ALL_UNITS = tuple(Units(system, force) for system in SYSTEMS for force in FORCE_UNITS)


def units_named(system: str | None, force: str | None) -> Units:
    """From the choices of `units` and `force_unit`, either of which may be left out."""
    usual = SYSTEMS[system or METRIC.system]
    return Units(usual.system, force) if force else usual


class Dimension:
    """A kind of quantity, with its unit under each choice of units."""

    __slots__ = ("name", "units")

    def __init__(self, name: str, unit: Callable[[Units], Unit]) -> None:
        self.name = name
        self.units = {units: unit(units) for units in ALL_UNITS}

    def __reduce__(self) -> str:
        """Dimensions are known by identity, so a copy is the same constant of this module."""
        return next(name for name, value in globals().items() if value is self)

    def unit(self, units: Units) -> str:
        return self.units[units].name

    def convert(self, value: float, units: Units) -> float:
        return self.units[units].outside(value)

    def number(self, value: float, units: Units) -> str:
        text = figures(self.units[units].outside(value))
        return _keep_side(value, text) if self is UTILIZATION else text

    def show(self, value: float, units: Units) -> str:
        """For an input, which reads as it was typed."""
        return self._with_unit(self.number(value, units), units)

    def figure(self, value: float, units: Units, digits: int = DIGITS) -> str:
        """A result's number. It keeps its zeros, so that it has as many digits as its neighbours."""
        text = padded(self.units[units].outside(value), digits)
        return _keep_side(value, text) if self is UTILIZATION else text

    def rounded(self, value: float, units: Units, digits: int = DIGITS) -> str:
        return self._with_unit(self.figure(value, units, digits), units)

    def _with_unit(self, number: str, units: Units) -> str:
        unit = self.units[units].name
        return f"{number}{'' if unit in ('', '°', '%') else ' '}{unit}"


def _by_system(
    name: str, metric: tuple[str, float], imperial: tuple[str, float], zero: float = 0
) -> Dimension:
    pair = Unit(*metric, "metric"), Unit(*imperial, "imperial", zero)
    return Dimension(name, lambda units: pair[units.imperial])


def _force_over_length(units: Units) -> Unit:
    force, length = FORCE.units[units], LENGTH.units[units]
    return Unit(f"{force.name}/{length.name}", force.scale / length.scale, units.system)


LENGTH = _by_system("length", ("mm", 1), ("in", INCH))
AREA = _by_system("area", ("mm²", 1), ("in²", INCH**2))
MODULUS = _by_system("section modulus", ("mm³", 1), ("in³", INCH**3))
PER_LENGTH = _by_system("rate", ("mm⁻¹", 1), ("in⁻¹", 1 / INCH))
FORCE = Dimension("force", lambda units: FORCE_UNITS[units.force][0])
STRESS = _by_system("stress", ("MPa", 1), ("ksi", KSI))
MOMENT = Dimension("moment", lambda units: FORCE_UNITS[units.force][1])
TORQUE = _by_system("torque", ("N·m", 1000), ("lbf·ft", LBF * 12 * INCH))
STIFFNESS = Dimension("stiffness", _force_over_length)
EXPANSION = _by_system("expansion", ("°C⁻¹", 1), ("°F⁻¹", 9 / 5))
TEMPERATURE = _by_system("temperature", ("°C", 1), ("°F", 5 / 9), zero=32)
ANGLE = _by_system("angle", ("°", 1), ("°", 1))
PERCENT = _by_system("percentage", ("%", 0.01), ("%", 0.01))
RATIO = _by_system("number", ("", 1), ("", 1))
UTILIZATION = _by_system("utilization", ("", 1), ("", 1))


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


def significant(number: float, digits: int) -> str:
    """Rounded to so many figures. A million newtons is written in full."""
    text = f"{number:.{digits}g}"
    return f"{float(text):.0f}" if "e+" in text and abs(number) < 1e15 else text


def padded(number: float, digits: int) -> str:
    """The same with its trailing zeros: 60.00."""
    if number == 0:
        return "0"
    text = f"{number:#.{digits}g}".removesuffix(".")
    return significant(number, digits) if "e+" in text else text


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
