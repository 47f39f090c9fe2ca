"""Checking each row of a table against a joint."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from ..engine import check
from ..errors import InputError, quote
from ..inputs.fields import FIELDS, full_label
from ..inputs.numbers import find_unit, quantity
from ..inputs.reading import Reading
from ..model.findings import severity
from ..model.result import Result
from ..working.units import FORCE
from .columns import Column, Table
from .headings import LABEL, is_numeric, key
from .merging import Base
from .outcome import Outcome, Skipped
from .source import Cell, Row

STATUSES = ("error", "fail", "near-limit", "safe", "unloaded")  # worst first
ENVELOPE = "An envelope row: its components need not act together."
_ENVELOPE = re.compile(r"(?<![a-z])(max|min)(imum)?(?![a-z])", re.IGNORECASE)
_WORD = re.compile(r"[a-z]+|.*tpi", re.IGNORECASE)  # none, fine, 16 tpi
_ACCOUNTING = re.compile(r"\(([\d., ]+)\)|([\d., ]+)-")  # both are negative
_LOAD_WORD = re.compile(r"shear|tens|axial|moment|torque", re.IGNORECASE)
_MODE = re.compile(r"(lin)?(modal|mode|buckling)|modal[ -].*", re.IGNORECASE)


class Run:
    """A table against a joint. `steps` checks it a row at a time; `check_table` all at once."""

    def __init__(self, joint: Mapping[str, object], table: Table) -> None:
        reading = Reading(joint)
        if errors := reading.errors | table.problems():
            raise InputError(errors)
        self.table = table
        self.units = reading.units
        self.used = [(i, c) for i, c in enumerate(table.columns) if c.field in FIELDS]
        self.base = Base(reading, [column.field or "" for _, column in self.used])
        self.decimal = table.decimal or ("?" if table.has_decimal_commas() else ".")
        self.outcomes: list[Outcome] = []
        self.skipped = [
            Skipped(row.line, "above the headings" if row.cells else "empty") for row in table.above
        ]
        self.notes = [*table.source.notes, *self._title_notes(), *self.base.notes]
        self.notes += [
            f"The column {quote(heading)} looks like a load, but is not used."
            for heading in filter(_LOAD_WORD.search, table.unused)
        ]
        if self.decimal == "." and (dotted := table.doubtful_point()):
            self.notes.append(
                f"{quote(dotted)} is read as a decimal. "
                "If its point parts thousands, set the decimal mark to a comma."
            )
        self._labels = [i for i, column in enumerate(table.columns) if column.field == LABEL]
        self._others = [i for i, column in enumerate(table.columns) if column.field not in FIELDS]
        self._types = [
            i for i in self._others if key(table.columns[i].heading) in ("casetype", "steptype")
        ]

    def steps(self) -> Iterator[None]:
        labels = dict.fromkeys(self._labels, "")
        rows = self.table.rows
        last = next((row.line for row in reversed(rows) if self._has_values(row)), 0)
        for row in rows:
            if reason := self._skip_reason(row, last):
                self.skipped.append(Skipped(row.line, reason))
            else:
                # Some programs print a label only on the first row that it covers.
                labels = {i: _text(_cell(row, i)) or above for i, above in labels.items()}
                self.outcomes.append(self._outcome(row, " / ".join(filter(None, labels.values()))))
            yield
        if not self.outcomes:
            raise InputError({"table": "Every row was skipped, so nothing is checked. Add loads."})

    def result(self, row: Row) -> Result:
        """A row's whole result. Rows keep only their verdict, so that memory stays small."""
        return check(self._fields(row, []))

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(outcome.status for outcome in self.outcomes)
        return {status: counts[status] for status in STATUSES if counts[status]}

    @property
    def status(self) -> str:
        return next(iter(self.counts))

    @property
    def governing(self) -> Outcome | None:
        checked = (outcome for outcome in self.outcomes if outcome.governing)
        return max(checked, key=lambda outcome: severity(outcome.utilization), default=None)

    def to_dict(self) -> dict[str, Any]:
        governing = self.governing
        return {
            "status": self.status,
            "counts": self.counts,
            "governing_line": governing and governing.line,
            "columns": [
                {
                    "heading": c.heading,
                    "field": c.field,
                    "unit": c.unit_name(self.units),
                    "sign": c.sign,
                }
                for c in self.table.columns
            ],
            "unused_columns": self.table.unused,
            "notes": self.notes,
            "rows": [outcome.to_dict() for outcome in self.outcomes],
            "skipped": [skipped._asdict() for skipped in self.skipped],
        }

    def _title_notes(self) -> Iterator[str]:
        """A title such as "Units: kip" is not obeyed, so it must not pass unseen."""
        if all(column.own_unit() for _, column in self.used if column.is_load):
            return
        for row in self.table.above:
            words = re.findall(r"[a-zA-Z]{2,}", " ".join(map(str, row.cells)))
            units = {word: find_unit(word, FORCE) for word in words}
            usual = FORCE.units[self.units].scale
            named = (word for word, unit in units.items() if unit and unit.scale != usual)
            if word := next(named, None):
                yield (
                    f"Line {row.line} mentions {word}, but loads with no unit of their own are read "
                    f"in {FORCE.unit(self.units)}. Set the columns' units if that is wrong."
                )

    def _has_values(self, row: Row) -> bool:
        return any(_cell(row, index) != "" for index, _ in self.used)

    def _skip_reason(self, row: Row, last: int) -> str | None:
        if not row.cells:
            return "empty"
        if any(row.cells == heading.cells for heading in self.table.heading_rows):
            return "repeats the headings"
        if any(_MODE.fullmatch(str(_cell(row, index))) for index in self._types):
            return "a mode shape, which is no load case"
        comment = row.line > last or str(row.cells[0]).startswith(("#", "--"))
        comment = comment or not any(_cell(row, index) for index in (0, *self._labels))
        if comment and not self._has_values(row) and not any(map(is_numeric, row.cells[1:])):
            return f"text with no values: {quote(_text(next(filter(None, row.cells), '')))}"
        return None

    def _outcome(self, row: Row, label: str) -> Outcome:
        notes: list[str] = []
        if any(_ENVELOPE.search(str(_cell(row, index))) for index in self._others):
            notes.append(ENVELOPE)
        if key(label) in ("total", "totals", "sum"):
            notes.append("Checked as a load case. Remove it if it only adds up the rows above.")
        try:
            result = check(self._fields(row, notes))
        except InputError as error:
            return Outcome(row, label, "error", None, None, error.errors, tuple(notes))
        remarks = (*notes, *result.warnings)
        title = result.checks[result.governing].title if result.governing else ""
        return Outcome(
            row, label, result.status, result.utilization, result.governing, None, remarks, title
        )

    def _fields(self, row: Row, notes: list[str]) -> dict[str, object]:
        if len(row.cells) > len(self.table.columns):
            raise InputError(
                {
                    "row": f"Line {row.line} has {len(row.cells)} cells under "
                    f"{len(self.table.columns)} headings. Look for a stray separator."
                }
            )
        own: dict[str, object] = {}
        errors = {}
        for index, column in self.used:
            name, cell = column.field or "", _cell(row, index)
            try:
                if cell != "":
                    own[name] = self._value(column, cell, notes)
                elif column.is_load:
                    raise ValueError("The cell is empty. Write 0 where there is no load.")
                elif name in self.base.fields:
                    notes.append(f"{full_label(name)} is empty, so the joint's value is used.")
            except ValueError as error:
                errors[name] = f"Line {row.line}, column {quote(column.heading)}: {error}"
        if errors:
            raise InputError(errors)
        return self.base.merge(own, notes)

    def _value(self, column: Column, cell: Cell, notes: list[str]) -> object:
        """A cell as the field takes it: with its column's sign, and its unit where one is stated."""
        dimension = column.dimension
        if dimension is None or (not column.is_load and _WORD.fullmatch(str(cell))):
            return _text(cell)
        if isinstance(cell, str) and (negative := _ACCOUNTING.fullmatch(cell)):
            cell = f"-{negative[1] or negative[2]}"
        assumed = dimension.units[self.units]._replace(system="")
        value, unit = quantity(cell, dimension, column.own_unit() or assumed, self.decimal)
        value *= column.sign
        if value < 0 and column.field in ("tension", "service_tension"):
            notes.append("Compression counts as no tension.")
            value = 0.0
        elif value < 0 and column.field in ("shear", "service_shear"):
            notes.append("The shear is negative; its size is used.")
            value = -value
        if not unit.system:
            return dimension.convert(value, self.units)  # bare, so the row's own `units` rule it
        return f"{dimension.convert(value, unit.system):.15g} {dimension.unit(unit.system)}"


def check_table(joint: Mapping[str, object], table: Table) -> Run:
    run = Run(joint, table)
    for _ in run.steps():
        pass
    return run


def _cell(row: Row, index: int) -> Cell:
    return row.cells[index] if index < len(row.cells) else ""


def _text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"
