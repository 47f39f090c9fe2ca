"""What a user may settle about a table. The command line's flags are these, one for one."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..errors import InputError, quote
from .headings import key

SHARES, LEVELS = ("joint", "per-bolt"), ("factored", "service")


class Options(NamedTuple):
    map: Mapping[str, str] = {}  # field: COLUMN, -COLUMN, abs:COLUMN, #3, or A+B for the label
    unit: Mapping[str, str] = {}  # field: unit
    where: Mapping[str, Sequence[str]] = {}  # column: the values to keep
    ignore: Sequence[str] = ()
    decimal: str | None = None  # "point" or "comma"
    sheet: str | None = None  # a name, or "all"
    encoding: str | None = None
    loads: Sequence[str] = ()  # what they are: one of SHARES, one of LEVELS, or both
    strict: bool = False  # whether a pass needs a stated unit and level

    def loads_are(self, choices: Sequence[str]) -> str | None:
        """The one of these words that the user gave."""
        words = {word.strip().lower().replace("_", "-").replace(" ", "-") for word in self.loads}
        if unknown := sorted(words - {*SHARES, *LEVELS}):
            known = ", ".join((*SHARES, *LEVELS))
            raise InputError({"loads": f"{quote(unknown[0])} is unknown. Choose from {known}."})
        if words >= {*choices}:
            raise InputError({"loads": f"They cannot be both {' and '.join(choices)}. Keep one."})
        return next((word for word in choices if word in words), None)

    @property
    def headings(self) -> list[str]:
        """The headings that are named, which help to find their row."""
        mapped = [split_choice(column)[0] for column in self.map.values()]
        parts = [part for name in mapped if "+" in name for part in name.split("+")]
        named = (*mapped, *parts, *self.where, *self.ignore)
        return [name for name in named if key(name) and not name.startswith("#")]


def split_choice(choice: str) -> tuple[str, int, bool]:
    """A mapped column's name, its sign, and whether its size is taken."""
    name = choice.strip()
    if name[:4].lower() == "abs:":
        return name[4:].strip(), 1, True
    return name.removeprefix("-"), -1 if name.startswith("-") else 1, False
