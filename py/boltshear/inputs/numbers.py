"""Numbers and units as people type them. Every refusal is a ValueError that says how to mend it."""

import math
import re
from functools import lru_cache

from ..errors import AmbiguousNumberError, quote
from ..working import units
from ..working.units import IMPERIAL, INCH, KGF, KIP, KSI, LBF, METRIC, Dimension, Unit

LONGEST = 100  # characters in one value

_FRACTIONS = dict(
    zip("½¼¾⅛⅜⅝⅞⅓⅔", ("1/2", "1/4", "3/4", "1/8", "3/8", "5/8", "7/8", "1/3", "2/3"), strict=True)
)
NARROW = {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}  # from full-width forms
_PLAIN = NARROW | str.maketrans(
    {sign: f" {fraction}" for sign, fraction in _FRACTIONS.items()}
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
    | {"⁄": "/", "’": "'", "×": "x", "º": "°", "℃": "°c", "℉": "°f"}
)
_FRACTION = re.compile(r"([+-]?) ?(?:([0-9]+)(?: ?- ?| ))?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])(.*)")
_DECIMAL = re.compile(r"([+-]?) ?([.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*)(e[+-]?[0-9]+)?(.*)")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_UNGROUPED = re.compile(r"[0-9]*[.,]?[0-9]*")
# As programs write a number. It needs no tidying, unless its point may part thousands.
_SIMPLE = re.compile(
    r"(-?[0-9]{1,20}(?:\.[0-9]{1,20})?(?:e[-+][0-9]{1,2})?)(?: ([A-Za-z·]{1,9}(?: [A-Za-z·]{1,9})?))?"
)
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def _table(metric: dict[str, float], imperial: dict[str, float]) -> dict[str, Unit]:
    return {
        name: Unit(name, scale, system)
        for system, scales in (("metric", metric), ("imperial", imperial))
        for names, scale in scales.items()
        for name in names.split()
    }


_TON = re.compile(
    r"(?:short|long|us|uk|[sl])?tons?(?:m|cm|mm|ft|in)?|tm?|tn|toneladas?|tonnen|tonnellat[ae]|tona(?:ch)?"
    r"|[吨噸톤]|トン|т|тонн?(?:а|ы|и|ах)?|τόν(?:ος|οι|ους)|طن|تن|टन|tấn|ตัน|טון"
)
_TIMES_TEN = re.compile(r"(?<=[0-9]) ?[x*·] ?10(?:\^\(?([-+]?[0-9]+)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]+))")
_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_UNCLEAR = re.compile(
    r"[km]pm?|[dm]ns|kgs|kilos?|lbm|(?:k?n|kips?|k|lbf?|tf|tonf|kgf)/(?:m|mm|cm|ft|in)"
)
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?(?: ?(?:mm|cm|in|\"))?"
_SEVERAL = re.compile(
    rf"(?![0-9] [0-9]{{3}}(?![0-9]| [0-9])){_NUMBER}(?:(?: |, | ?[;+] ?){_NUMBER})+"
)
_LENGTHS = _table(
    {"mm mms": 1, "cm": 10, "m mete meter meters metre metres": 1000},
    {"in inch inches \" ''": INCH, "ft foot feet": 12 * INCH},
)
_FORCES = _table(
    {"n newt newton newtons": 1, "dan": 10, "kn kns kilonewton kilonewtons кн": 1e3, "mn": 1e6}
    | {"kgf kg кгс": KGF, "tf tonf mton tonne tonnes tonnef тс": 1000 * KGF},
    {"lbf lb lbs poun pound pounds": LBF, "kip kips k klbf klb klbs": KIP},
)
_MOMENTS = {
    name: Unit(name, force.scale * length.scale, force.system)
    for force in _FORCES.values()
    for length in _LENGTHS.values()
    if force.system == length.system
    for name in (force.name + length.name, length.name + force.name)
    if force.system == "imperial" or name.startswith(force.name)
}
_CELSIUS, _FAHRENHEIT = (units.TEMPERATURE.units[each] for each in (METRIC, IMPERIAL))
_UNITS: dict[Dimension, dict[str, Unit]] = {
    units.LENGTH: _LENGTHS | _table({"µm μm um micron microns": 1e-3}, {"thou": INCH / 1000}),
    units.AREA: _table({"mm2 sqmm": 1, "cm2": 100, "m2": 1e6}, {"in2 sqin": INCH**2}),
    units.FORCE: _FORCES,
    units.MOMENT: _MOMENTS,
    units.TORQUE: _MOMENTS,
    units.STRESS: _table(
        {"mpa n/mm2 mn/m2": 1, "gpa kn/mm2": 1e3, "kn/cm2": 10, "kpa kn/m2": 1e-3, "pa n/m2": 1e-6},
        {"ksi kip/in2": KSI, "psi lbf/in2": KSI / 1000, "mpsi msi": 1000 * KSI},
    ),
    units.TEMPERATURE: dict.fromkeys(("°c", "c", "degc"), _CELSIUS)
    | dict.fromkeys(("°f", "f", "degf"), _FAHRENHEIT)
    | {"k": Unit("K", 1, "metric", 273.15)},
    units.ANGLE: _table({"° deg degree degrees": 1, "rad": 180 / math.pi}, {}),
    units.PERCENT: _table({"%": 0.01}, {}),
}
# Not an area's, as a table's M2 is a moment about axis 2.
_UNIT_NAMES = {name for kind, names in _UNITS.items() if kind is not units.AREA for name in names}
_UNIT_NOISE = str.maketrans({"²": "2"} | dict.fromkeys(" ·⋅*.-^_", ""))


def tidy(value: object) -> str:
    """Lower-case text with plain signs and single spaces."""
    if not isinstance(value, str | int | float) or isinstance(value, bool):
        raise ValueError(f"A {type(value).__name__} does not fit here. Give text or a number.")
    if (isinstance(value, int) and abs(value) > 1e100) or len(str(value).strip()) > LONGEST:
        raise ValueError(f"This is over {LONGEST} characters long. Shorten it.")
    return " ".join(str(value).translate(_PLAIN).lower().split())


@lru_cache(maxsize=256)
def find_unit(text: str, dimension: Dimension) -> Unit | None:
    return _UNITS.get(dimension, {}).get(text.lower().translate(_UNIT_NOISE))


def is_unit(text: str) -> bool:
    return text.lower().translate(_UNIT_NOISE) in _UNIT_NAMES


def is_unclear_unit(text: str) -> bool:
    """Whether text is meant as a unit of load, but names none that can be used."""
    name = text.lower().translate(_UNIT_NOISE)
    return bool(_TON.fullmatch(name) or _UNCLEAR.fullmatch(name))


def unknown_unit(text: str, dimension: Dimension) -> str:
    """Why a unit cannot be used, as the end of a sentence about it."""
    if dimension in (units.FORCE, units.MOMENT) and _TON.fullmatch(
        text.lower().translate(_UNIT_NOISE)
    ):
        return "could be a metric, short or long ton (the metric one is tf)"
    return f"is not a unit for this {dimension.name}"


def check_one_length(value: object) -> None:
    """Spacings such as 70 100 must not be read as seventy thousand."""
    if isinstance(value, str) and _SEVERAL.fullmatch(tidy(value)):
        raise ValueError(
            f"{quote(value)} is more than one length. Give one, with no space in it. "
            "For uneven spacings, give the bolts' coordinates."
        )


def could_be_either(digits: str) -> bool:
    """Whether the mark in digits like 1,250 could part thousands or decimals."""
    return bool(_EITHER.fullmatch(digits))


def split_number(text: str, decimal: str = ".") -> tuple[float, str]:
    """The number that tidy text starts with, and the rest.

    `decimal` says what a lone mark before three digits means. "." takes 1.250 as a decimal and
    refuses 1,250; "?" refuses both; "point" and "comma" name the decimal mark and refuse neither.
    """
    if found := _FRACTION.fullmatch(text):
        sign, whole, top, bottom, rest = found.groups()
        if not int(bottom) or (whole and int(top) >= int(bottom)):
            raise ValueError(f"{quote(text)} is not a proper fraction. Write it like 3/4 or 1-1/8.")
        number = int(whole or 0) + int(top) / int(bottom)
    elif found := _DECIMAL.fullmatch(text):
        sign, digits, exponent, rest = found.groups()
        number = float(_plain_digits(digits, decimal) + (exponent or ""))
    else:
        raise ValueError(f"{quote(text)} is not a number. Write it like 12.5, 12,5 or 3/4.")
    return (-number if sign == "-" else number), rest.strip()


def _plain_digits(digits: str, decimal: str) -> str:
    if could_be_either(digits):
        mark = digits[-4]
        as_decimal, as_thousands = digits.replace(",", "."), digits.replace(mark, "")
        if decimal in ("point", "comma"):
            return as_decimal if (mark == ",") == (decimal == "comma") else as_thousands
        if mark != decimal:
            small = f"{float(as_decimal):g}"
            raise AmbiguousNumberError(
                f"{quote(digits)} could be {as_thousands} or {small}. Write the one that you mean."
            )
    if _UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        whole, mark, decimals = grouped.groups()
        return f"{whole.replace(mark, '')}.{decimals or 0}"
    raise ValueError(f"{quote(digits)} is not one number. Write it like 1250.5, with no grouping.")


def quantity(
    value: object, dimension: Dimension, unit: Unit, decimal: str = "."
) -> tuple[float, Unit]:
    """A value in internal units, and the unit it was typed in: its own, or else the one given."""
    if type(value) is str and decimal in (".", "point") and (simple := _SIMPLE.fullmatch(value)):
        digits, rest = simple.groups()
        number, rest = float(digits), rest and rest.lower()
    elif isinstance(value, float):
        number, rest = value, ""
    else:
        text = _TIMES_TEN.sub(
            lambda power: f"e{power[1] or power[2].translate(_RAISED)}", tidy(value)
        )
        number, rest = split_number(text if _DECIMAL.match(text) else str(value), decimal)
    if rest:
        own = find_unit(rest, dimension)
        if own is None:
            names = " or ".join(
                filter(None, dict.fromkeys(map(dimension.unit, (METRIC, IMPERIAL))))
            )
            mend = f"Use {names}, or leave the unit out." if names else "Give a bare number."
            raise ValueError(f"{quote(rest)} {unknown_unit(rest, dimension)}. {mend}")
        unit = own
    if not -1e100 < number < 1e100:
        raise ValueError("This is not a finite number. Give a real value.")
    # Far below any rounding noise of an analysis, and it keeps products from underflowing.
    return unit.inside(number if abs(number) > 1e-40 else 0.0), unit
