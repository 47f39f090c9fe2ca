"""The metals that machine joints clamp and are tapped in. Strengths are the least specified."""

from typing import NamedTuple

from .grades import Grade


class Metal(NamedTuple):
    label: str
    modulus: float
    expansion: float  # per kelvin
    soft: bool  # for the rule of thumb on engagement
    fu: float | None = None  # None for a family, whose members differ


STEEL = Metal("Steel", 207e3, 12e-6, soft=False)
ALUMINIUM = Metal("Aluminium", 71e3, 23.4e-6, soft=True)
STAINLESS = Metal("Stainless 304", 193e3, 17.3e-6, soft=False, fu=515)
NAMED = {
    "S235": STEEL._replace(label="Steel S235", fu=360),
    "A36": STEEL._replace(label="Steel A36", fu=400),
    "S355": STEEL._replace(label="Steel S355", fu=470),
    "4140": STEEL._replace(label="Steel 4140", fu=655),
    "stainless": STAINLESS,
    "grey-iron": Metal("Grey iron, class 30", 100e3, 10.5e-6, soft=True, fu=207),
    "6061-T6": ALUMINIUM._replace(label="Aluminium 6061-T6", fu=290),
    "7075-T6": ALUMINIUM._replace(label="Aluminium 7075-T6", fu=503),
    "356-T6": ALUMINIUM._replace(label="Cast aluminium 356-T6", expansion=21e-6, fu=207),
    "brass": Metal("Brass", 100e3, 21e-6, soft=True, fu=360),  # a typical strength
}
CLAMPED = {"steel": STEEL, "aluminium": ALUMINIUM, **NAMED}
TAPPED = {"steel": STEEL, "soft": ALUMINIUM._replace(label="Soft metal"), **NAMED}


def bolt_metal(grade: Grade) -> Metal:
    return STAINLESS if grade.heat_row == "stainless" else STEEL
