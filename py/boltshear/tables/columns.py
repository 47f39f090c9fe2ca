"""What each column means: its field, its unit and its sign."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import zip_longest

from ..errors import InputError, quote
from ..inputs.fields import FIELDS, field_name
from ..inputs.numbers import could_be_either, find_unit
from ..inputs.reading import unknown_field
from ..working.units import FORCE, MOMENT, RATIO, Dimension, Unit
from . import headings
from .headings import LABEL, LABELS
from .source import HEAD, MOST_ROWS, Cell, Row, Source, refuse, too_many_rows

_DECIMAL_COMMA = re.compile(r"[\d. ']*\d,\d+(?:[eE][-+]?\d+)?(?:\s*[^\d,]*)")


@dataclass
class Column:
    heading: str
    unit: str  # as the file gives it
    field: str | None = None  # a field, LABEL, or None where the column is not used
    sign: int = 1

    @property
    def dimension(self) -> Dimension | None:
        simple = self.field in FIELDS and self.field != "coordinates"
        return FIELDS[self.field].kind.dimension if simple and self.field else None

    @property
    def is_load(self) -> bool:
        return self.dimension in (FORCE, MOMENT)

    def own_unit(self) -> Unit | None:
        return find_unit(self.unit, self.dimension) if self.dimension else None

    def unit_name(self, units: str) -> str:
        if not self.dimension:
            return ""
        return self.unit if self.own_unit() else self.dimension.unit(units)


@dataclass
class Table:
    source: Source
    columns: list[Column]
    rows: list[Row]  # below the headings and units
    above: list[Row]  # titles
    heading_rows: list[Row]
    decimal: str | None = None  # "point" or "comma", once the user has said

    @property
    def unused(self) -> list[str]:
        return [column.heading for column in self.columns if column.field is None]

    def pin_units(self, units: str) -> None:
        """Fix the unit of every column that has none, unless the rows name their own."""
        if all(column.field != "units" for column in self.columns):
            for column in self.columns:
                column.unit = column.unit or column.unit_name(units)

    def _numbers_with(self, mark: str) -> Iterator[str]:
        numeric = [i for i, column in enumerate(self.columns) if column.dimension]
        cells = (row.cells[i] for row in self.rows for i in numeric if i < len(row.cells))
        return (cell.lstrip("-+−") for cell in cells if isinstance(cell, str) and mark in cell)

    def has_decimal_commas(self) -> bool:
        numbers = self._numbers_with(",")
        return any(_DECIMAL_COMMA.fullmatch(n) and not could_be_either(n) for n in numbers)

    def doubtful_point(self) -> str | None:
        """A number like 1.200, where no other shows that points are decimal."""
        doubtful = all(map(could_be_either, self._numbers_with(".")))
        return next(self._numbers_with("."), None) if doubtful else None

    def assign(self, field: str, column: str) -> None:
        """Give a field to the column with this heading or #number; `-` first flips its sign."""
        field, wanted = field_name(field), column.strip()
        if field != LABEL and field not in FIELDS:
            raise InputError({field: unknown_field(field)})
        for other in self.columns:
            if other.field == field:
                other.field = None
        if not wanted:
            return
        sign, name = (-1, wanted[1:]) if wanted.startswith("-") else (1, wanted)
        numbered = enumerate(self.columns, 1)
        found = [c for i, c in numbered if name == f"#{i}" or headings.answers_to(c.heading, name)]
        if len(found) != 1:
            cause = f"{len(found)} columns are" if found else "No column is"
            known = ", ".join(f"#{i} {c.heading}" for i, c in enumerate(self.columns[:40], 1))
            raise InputError({field: f"{cause} headed {quote(name)}. Choose from {known}."})
        found[0].field, found[0].sign = field, sign

    def problems(self) -> dict[str, str]:
        """What must be settled before any row can be checked."""
        found: dict[str, str] = {}
        seen: dict[str, Column] = {}
        for column in self.columns:
            if column.field is None or column.field == LABEL:
                continue
            name, dimension = quote(column.heading), column.dimension
            if column.field in seen:
                first = quote(seen[column.field].heading)
                found[column.field] = f"Both {first} and {name} give this. Keep one."
            elif dimension and dimension is not RATIO and column.unit and not column.own_unit():
                found[column.field] = (
                    f"The column {name} is in {quote(column.unit)}, which is no unit of "
                    f"{dimension.name} that is known here. Set its unit."
                )
            elif column.sign < 0 and not dimension:
                found[column.field] = f"The column {name} has no sign to flip. Leave it as it is."
            seen[column.field] = column
        if not seen:
            names = ", ".join(column.heading for column in self.columns[:40])
            found["table"] = (
                f"No heading names a field ({names}). Axes differ between programs, so say which "
                "columns hold the shear and the tension, and their signs."
            )
        return found


def understand(source: Source, mapping: Mapping[str, str] | None = None) -> Table:
    """Find the headings and units, take the headings that name a field, and apply the mapping."""
    mapping = mapping or {}
    _, at = headings.find_headings(source.rows[:HEAD], wanted_headings(mapping))
    if at < 0:
        raise refuse("No row of headings was found. Put the columns' names above the values.")
    first = next((i for i in range(at + 1, len(source.rows)) if source.rows[i].cells), at + 1)
    heads = [source.rows[at]]
    if first < len(source.rows) and headings.is_unit_row(source.rows[first]):
        heads.append(source.rows[first])
    rows = [row for row in source.rows[at + 1 :] if row is not heads[-1]]
    filled = sum(1 for row in rows if row.cells)
    if filled > MOST_ROWS:
        raise too_many_rows()
    if not filled:
        raise refuse("The table has headings and no rows. Add a row for each load case.")
    pairs = zip_longest(heads[0].cells, heads[1].cells if heads[1:] else (), fillvalue="")
    columns = [_column(number, *pair) for number, pair in enumerate(pairs, 1)]
    table = Table(source, columns, rows, source.rows[:at], heads)
    _spare_axis(table)
    _choose_label(table)
    _assign_all(table, mapping)
    return table


def wanted_headings(mapping: Mapping[str, str]) -> list[str]:
    return [column.strip().removeprefix("-") for column in mapping.values()]


def _assign_all(table: Table, mapping: Mapping[str, str]) -> None:
    for field, column in mapping.items():
        table.assign(field, column)
    taken = {column.field for column in table.columns}
    for field, column in mapping.items():
        if column.strip() and field_name(field) not in taken:
            message = f"The column {quote(column)} is given to another field too. Use it once."
            raise InputError({field_name(field): message})


def _column(number: int, heading: Cell, below: Cell) -> Column:
    text = " ".join(str(heading).split())
    units = [headings.split_heading(text)[1], headings.unit_of(below)]
    stated = {unit.lower(): unit for unit in units if unit.lower() not in headings.NO_UNIT}
    # Two units that differ make an unknown one, which the user must then settle.
    return Column(
        text or f"column {number}", " or ".join(stated.values()), headings.named_field(text)
    )


def _spare_axis(table: Table) -> None:
    """FY is a force, not the yield strength, unless its unit or an Fu beside it says otherwise."""
    fields = {column.field for column in table.columns}
    for column in table.columns:
        if column.field == "fy" and not column.own_unit() and (column.unit or "fu" not in fields):
            column.field = None


def _choose_label(table: Table) -> None:
    """Keep the best-named label column, or else take a first column of text."""
    named = [column for column in table.columns if column.field == LABEL]
    named.sort(key=lambda c: LABELS.index(headings.key(headings.split_heading(c.heading)[0])))
    for column in named[1:]:
        column.field = None
    sample = next(row for row in table.rows if row.cells).cells[0]
    if not named and table.columns[0].field is None and not headings.is_numeric(sample):
        table.columns[0].field = LABEL
