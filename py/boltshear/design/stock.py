"""The thicknesses of plate, and the legs of fillet welds, that workshops use. In mm."""

from ..working.units import INCH, Units

PLATES_MM = (2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 80)
PLATES_IN = (1 / 8, 3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8, 1, 1.25, 1.5, 2)
WELDS_MM = (5, 6, 8, 10, 12, 15, 18, 20, 25)
WELDS_IN = (3 / 16, 1 / 4, 5 / 16, 3 / 8, 7 / 16, 1 / 2, 5 / 8, 3 / 4, 7 / 8, 1)


def thicknesses(units: Units, above: float = 0, under: float = 100) -> list[float]:
    stock = [each * INCH for each in PLATES_IN] if units.imperial else PLATES_MM
    return [each for each in stock if above < each < under]


def weld_legs(units: Units) -> list[float]:
    return [each * INCH for each in WELDS_IN] if units.imperial else list(WELDS_MM)
