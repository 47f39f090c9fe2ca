"""The kinds of value that a field can hold. `read` raises a ValueError that says how to mend it."""

import math
import re
from collections.abc import Callable, Mapping

from ..errors import quote
from ..working.units import (
    FORCE,
    FORCE_UNITS,
    LENGTH,
    METRIC,
    PERCENT,
    RATIO,
    Dimension,
    Units,
    exceeds,
)
from .numbers import check_one_length, find_unit, quantity, tidy


class Kind:
    dimension: Dimension | None = None
    choices: Mapping[str, str] | None = None  # value: label
    accepts = "text"  # for the manual

    def read(self, value: object, units: Units) -> object:
        raise NotImplementedError


class Quantity(Kind):
    """A number within limits, given in internal units. A word may stand for an endless length."""

    dimension: Dimension

    def __init__(
        self, dimension: Dimension, low: float, high: float, endless: bool = False,
        word: str = "none",
    ) -> None:  # fmt: skip
        self.dimension, self.low, self.high, self.endless = dimension, low, high, endless
        self.word = word
        self.accepts = self.span(METRIC) + (f", or `{word}`" if endless else "")

    def span(self, units: Units) -> str:
        return (
            f"{self.dimension.number(self.low, units)} to {self.dimension.show(self.high, units)}"
        )

    def read(self, value: object, units: Units) -> object:
        if type(value) is float and (1e-40 < abs(value) < 1e100 or not value):
            return self.within(self.dimension.units[units].inside(value or 0.0), units)
        if self.endless and isinstance(value, str) and tidy(value) == self.word:
            return math.inf
        if self.dimension is LENGTH and self.low >= 0:
            check_one_length(value)
        return self.within(quantity(value, self.dimension, self.dimension.units[units])[0], units)

    def within(self, number: float, units: Units) -> float:
        if self.low <= number <= self.high:
            return number
        if exceeds(self.low, number) or exceeds(number, self.high):
            shown = self.dimension.show(number, units)
            cause = "is negative" if number < 0 <= self.low else "is out of range"
            raise ValueError(f"{shown} {cause}. Give {self.span(units)}.")
        return min(max(number, self.low), self.high)


class Percentage(Quantity):
    def __init__(self) -> None:
        super().__init__(PERCENT, 0, 1)

    def read(self, value: object, units: Units) -> object:
        share = self.within(quantity(value, PERCENT, PERCENT.units[units])[0], units)
        if 0 < share < 0.01 and "%" not in str(value):
            raise ValueError(
                f"{quote(value)} looks like a fraction. Write {1e4 * share:g} for percent."
            )
        return share


class Count(Kind):
    def __init__(self, low: int, high: int) -> None:
        self.low, self.high = low, high
        self.accepts = f"{low} to {high}"

    def read(self, value: object, units: Units) -> int:
        number = quantity(value, RATIO, RATIO.units[units])[0]
        if not (self.low <= number <= self.high and number == int(number)):
            raise ValueError(f"{quote(value)} does not fit. Give a whole number, {self.accepts}.")
        return int(number)


def squash(text: str) -> str:
    """A name without its spaces, hyphens and underscores."""
    return re.sub(r"[\s_-]", "", text.lower())


class Choice(Kind):
    choices: Mapping[str, str]

    def __init__(self, choices: Mapping[str, str], **also: str) -> None:
        self.choices = choices
        self.known = {squash(key): key for key in choices} | also
        self.accepts = ", ".join(f"`{key}`" for key in choices)

    def read(self, value: object, units: Units) -> object:
        key = self.known.get(self.spelling(tidy(value)))
        if key is None:
            raise ValueError(f"{quote(value)} is unknown. Choose from {', '.join(self.choices)}.")
        return key

    def spelling(self, text: str) -> str:
        return squash(text)


class Flag(Choice):
    def __init__(self) -> None:
        words = {"yes": "true", "no": "false", "1": "true", "0": "false"}
        super().__init__({"true": "Yes", "false": "No"}, **words)

    def read(self, value: object, units: Units) -> bool:
        return value if isinstance(value, bool) else super().read(value, units) == "true"


class ForceUnit(Choice):
    """Any spelling of these units, such as kips or tonnes."""

    def __init__(self) -> None:
        super().__init__({name: name for name in FORCE_UNITS})

    def spelling(self, text: str) -> str:
        unit = find_unit(text, FORCE)
        names = (name for name, (own, _) in FORCE_UNITS.items() if unit and own.scale == unit.scale)
        return squash(next(names, text))


class Text(Kind):
    def __init__(self, longest: int) -> None:
        self.longest = longest
        self.accepts = f"text, up to {longest} characters"

    def read(self, value: object, units: Units) -> str:
        if isinstance(value, float) and not math.isfinite(value):
            raise ValueError("This is not text. Write some, or leave it out.")
        text = value if isinstance(value, str) else tidy(value)
        if len(text) > self.longest:
            raise ValueError(f"This is over {self.longest} characters long. Shorten it.")
        if re.search("[\ud800-\udfff]", text):
            raise ValueError("This holds a broken character. Type it again.")
        return text


class Parsed(Kind):
    """A value with a reader of its own."""

    def __init__(
        self, reader: Callable[[object, Units], object], accepts: str,
        dimension: Dimension | None = None,
    ) -> None:  # fmt: skip
        self.reader, self.accepts, self.dimension = reader, accepts, dimension

    def read(self, value: object, units: Units) -> object:
        return self.reader(value, units)
