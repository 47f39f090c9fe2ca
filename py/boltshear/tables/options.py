"""What a user may settle about a table. The command line's flags are these, one for one."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .headings import key


class Options(NamedTuple):
    map: Mapping[str, str] = {}  # field: COLUMN, -COLUMN, abs:COLUMN, #3, or A+B for the label
    unit: Mapping[str, str] = {}  # field: unit
    where: Mapping[str, Sequence[str]] = {}  # column: the values to keep
    ignore: Sequence[str] = ()
    decimal: str | None = None  # "point" or "comma"
    sheet: str | None = None  # a name, or "all"
    encoding: str | None = None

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
