"""Bolt grades: ISO 898-1, ISO 3506-1, ASTM and SAE J429."""

from typing import NamedTuple

from ..working.units import INCH, KSI, exceeds
from .threads import Size

STANDARDS = {
    "iso": "ISO 898-1",
    "astm": "ASTM",
    "sae": "SAE J429",
    "stainless": "Stainless",
    "custom": "Custom",
}
PROOF_ESTIMATE = 0.85  # times Fy, where no proof stress is listed (Shigley)


class Band(NamedTuple):
    """Minimum strengths in MPa, for diameters up to `largest` mm."""

    largest: float
    fu: float
    fy: float
    proof: float | None = None


class Grade(NamedTuple):
    key: str
    standard: str
    use: str
    heat_row: str  # its row in the table of service temperatures
    bands: tuple[Band, ...] = ()
    smallest: float = 0
    nominal: tuple[float, float] | None = None  # the Fu and Fy that the Eurocode takes
    metric: Band | None = None  # A325M and A490M, from M12

    @property
    def inch(self) -> bool:
        return self.standard in ("astm", "sae")

    @property
    def for_pins(self) -> bool:
        return self.standard == "pin"

    def name(self, size: Size) -> str:
        return f"{self.key}M" if self.metric and not size.inch else self.key

    def band(self, size: Size) -> Band:
        """The strengths for a size, or those of the nearest range."""
        if self.metric and not size.inch:
            return self.metric
        fitting = (band for band in self.bands if not exceeds(size.diameter, band.largest))
        return next(fitting, self.bands[-1])

    def covers(self, size: Size) -> bool:
        if not self.bands:
            return True
        smallest = 12 if self.metric and not size.inch else self.smallest
        diameter = size.diameter
        return not (exceeds(smallest, diameter) or exceeds(diameter, self.band(size).largest))


def _iso(key: str, use: str, heat_row: str, *bands: tuple[float, float, float, float]) -> Grade:
    hundreds, tenths = map(int, key.split("."))  # the class spells its nominal strengths
    nominal = (100.0 * hundreds, 10.0 * hundreds * tenths)
    return Grade(key, "iso", use, heat_row, tuple(Band(*band) for band in bands), nominal=nominal)


def _inch(key: str, use: str, heat_row: str, smallest: float, *bands: tuple[float, ...]) -> Grade:
    converted = tuple(Band(top * INCH, *(ksi * KSI for ksi in rest)) for top, *rest in bands)
    standard = "sae" if key.startswith("SAE") else "astm"
    return Grade(key, standard, use, heat_row, converted, smallest * INCH)


CUSTOM = Grade("custom", "custom", "Your own strengths", "5.6")
_ALL = (
    _iso("4.6", "General purpose, anchor bolts", "5.6", (39, 400, 240, 225)),
    _iso("4.8", "Light machine screws", "5.6", (39, 420, 340, 310)),
    _iso("5.6", "Ductile, lightly loaded joints", "5.6", (39, 500, 300, 280)),
    _iso("5.8", "Studs, light machinery", "5.6", (39, 520, 420, 380)),
    _iso("6.8", "Medium-duty machinery", "5.6", (39, 600, 480, 440)),
    _iso("8.8", "Steelwork and machinery", "8.8", (16, 800, 640, 580), (39, 830, 660, 600)),
    _iso("9.8", "Vehicles", "8.8", (16, 900, 720, 650)),
    _iso("10.9", "Preloaded steelwork, heavy machinery", "10.9", (39, 1040, 940, 830)),
    _iso("12.9", "Socket screws, tooling", "12.9", (39, 1220, 1100, 970)),
    _inch("A307", "Secondary members", "5.6", 0.25, (4, 60, 36, 33)),
    _inch("A325", "Structural steelwork", "8.8", 0.5, (1.5, 120, 92, 85))._replace(
        metric=Band(36, 830, 660, 600)
    ),
    _inch("A490", "Heavy steelwork", "10.9", 0.5, (1.5, 150, 130, 120))._replace(
        metric=Band(36, 1040, 940, 830)
    ),
    _inch(
        "A449", "Anchor rods, large bolts", "8.8", 0.25,
        (1, 120, 92, 85), (1.5, 105, 81, 74), (3, 90, 58, 55),
    ),
    _inch("A193-B7", "Flanges, hot service", "8.8", 0, (2.5, 125, 105), (4, 115, 95)),
    _inch("A193-B8", "Stainless flanges", "stainless", 0.25, (4, 75, 30)),
    _inch("A193-B8M", "Stainless flanges, marine", "stainless", 0.25, (4, 75, 30)),
    _inch("A354-BC", "Large bolts, studs", "8.8", 0.25, (2.5, 125, 109, 105), (4, 115, 99, 95)),
    _inch("A354-BD", "Large, heavy bolts", "10.9", 0.25, (2.5, 150, 130, 120), (4, 140, 115, 105)),
    _inch("A574", "Socket screws", "12.9", 0.06, (0.5, 180, 153, 140), (4, 170, 153, 135)),
    _inch("F593-CW", "Stainless hardware", "stainless", 0.25, (0.625, 100, 65), (1.5, 85, 45)),
    _inch("F1554-36", "Anchor rods", "5.6", 0.5, (4, 58, 36)),
    _inch("F1554-55", "Anchor rods", "5.6", 0.5, (4, 75, 55)),
    _inch("F1554-105", "Heavy anchor rods", "8.8", 0.5, (3, 125, 105)),
    _inch("SAE2", "General hardware", "5.6", 0.25, (0.75, 74, 57, 55), (1.5, 60, 36, 33)),
    _inch("SAE5", "Vehicles and machinery", "8.8", 0.25, (1, 120, 92, 85), (1.5, 105, 81, 74)),
    _inch("SAE8", "Heavy equipment", "10.9", 0.25, (1.5, 150, 130, 120)),
    *(
        Grade(f"{alloy}-{fu // 10}", "stainless", use, "stainless", (Band(39, fu, fy),))
        for alloy, use in (("A2", "Outdoors, food plant"), ("A4", "Marine and chemical plant"))
        for fu, fy in ((500, 210), (700, 450), (800, 600))
    ),
    CUSTOM,
)  # fmt: skip
GRADES = {grade.key: grade for grade in _ALL}


def _bar(key: str, condition: str, *bands: tuple[float, float, float]) -> Grade:
    return Grade(key, "pin", condition, "5.6", tuple(Band(most, fu, fy) for most, fy, fu in bands))


# Round bar, for pins only. Each band is a greatest diameter, Fy and Fu.
PIN_STEELS = {
    steel.key: steel
    for steel in (
        _bar(
            "S355", "EN 10025-2 bar", (16, 355, 470), (40, 345, 470), (63, 335, 470), (80, 325, 470),
            (100, 315, 470), (150, 295, 450), (200, 285, 450),
        ),
        _bar("C45", "normalised", (100, 305, 580), (200, 275, 560)),
        _bar(
            "42CrMo4", "quenched and tempered", (16, 900, 1100), (40, 750, 1000), (100, 650, 900),
            (160, 550, 800), (200, 500, 750),
        ),
        _bar("4140", "quenched and tempered")._replace(bands=GRADES["A193-B7"].bands),  # our choice
        _bar("17-4PH", "aged to H1150", (200, 725, 930)),
    )
}  # fmt: skip
HEAT_TREATED = ("42CrMo4", "4140", "17-4PH")


def grade_named(key: str | None) -> Grade:
    """Of a bolt or a pin. With no grade, the strengths are the user's own."""
    return GRADES.get(key or "") or PIN_STEELS.get(key or "", CUSTOM)
