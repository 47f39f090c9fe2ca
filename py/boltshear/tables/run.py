"""Checking each row of a table against a joint."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from typing import Any

from ..engine import check
from ..errors import InputError, quote
from ..inputs.reading import Reading
from ..model.findings import severity
from ..model.result import Result
from .ambiguity.other_reading import OtherReading
from .ambiguity.search import other_readings, skipped_sheet
from .ambiguity.unused_columns import leading_labels
from .assumptions import how_read, unstated
from .files.reader import finish, read_sources
from .layout.columns import Table
from .layout.labels import RowLabels, combinations, values_of
from .layout.printouts import starts_another
from .layout.sheets import first_table, sheet_notes, sort_sheets
from .layout.suited_columns import suit_columns
from .options import Options
from .rows import slots
from .rows.load_cases import Labels, check_row
from .rows.outcome import EMPTY, Outcome, Skipped
from .rows.reader import MODE_SHAPE, RowReader, wrong_level
from .source import MOST_ROWS, Row, refuse, too_many_rows

STATUSES = ("error", "fail", "near-limit", "safe", "unloaded")  # worst first
FILTERED = "left out by the filter"


class Run:
    """A table against a joint. `steps` checks it a row at a time; `check_table` all at once."""

    def __init__(self, joint: Mapping[str, object], table: Table) -> None:
        reading = Reading(joint)
        suit_columns(reading, table)
        tables, self._doubtful = sort_sheets(table)
        self.several = len(tables) > 1  # sheets
        if errors := reading.errors | problems(table):
            raise InputError(errors)
        if sum(bool(row.cells) for each in tables for row in each.rows) > MOST_ROWS:
            raise too_many_rows()
        self.table, self.units = table, reading.units
        self._slots = slots.Slots()
        self.sheets = {each.source.sheet: RowReader(reading, each, self._slots) for each in tables}
        first = self.sheets[table.source.sheet]
        self.base, self.decimal = first.base, first.decimal
        self.reading = how_read(list(self.sheets.values()))
        if table.level and table.level not in self.reading["level"].value:
            raise wrong_level(table.level)
        self.outcomes: list[Outcome] = []
        self.skipped: list[Skipped] = []
        self.notes = sheet_notes(tables)
        self.example_values: list[
            str
        ] = []  # the labels of inputs that are still the page's example
        self.stage, self.done = "Checking the rows", 0.0  # what `steps` is at, and the share done
        self._other_readings = {
            name: list(other_readings(rows)) for name, rows in self.sheets.items()
        }
        for name, rows in self.sheets.items():
            noted = [other.cause for other in self._other_readings[name] if other.noted]
            for note in (*rows.table.source.notes, *rows.base.notes, *noted):
                self._note(name, note)
        if offer := combinations(table):
            where = f"{table.columns[offer[0]].heading}={offer[1]}"
            self.notes.append(
                "Single load cases are checked as well as combinations. "
                f'You can keep only the combinations (--where "{where}").'
            )

    def steps(self) -> Iterator[None]:
        yield from self.check_rows()
        if self.status not in ("error", "fail"):
            yield from self.try_other_readings()

    def check_rows(self) -> Iterator[None]:
        yield from self._find_slots()
        matched: set[tuple[str, str]] = set()
        for rows in self.sheets.values():
            names = RowLabels(rows.table, leading_labels(rows.table))
            yield from self._check_rows(rows, names)
            matched |= {(rows.table.columns[i].name, value) for i, value in names.matched}
        self._check_filter(matched)
        if not self.outcomes:
            raise refuse("Every row was skipped, so nothing is checked. Add loads, or filter less.")

    def try_other_readings(self) -> Iterator[None]:
        """Refuse the table if a row that passes could fail, were the file read another way."""
        for name, found in self._other_readings.items():
            for other in found:
                yield from self._try(other, name)
        for table in self._doubtful:
            yield from self._try(skipped_sheet(self.base.joint, table), "")
        if self.table.strict and (refusal := unstated(self.reading)):
            raise refusal

    def refuse_loads_left_out(self) -> None:
        """For a schedule: rows above the headings, or on a sheet that is left out, get no design."""
        sheets = (skipped_sheet(self.base.joint, table) for table in self._doubtful)
        for other in (*chain(*self._other_readings.values()), *sheets):
            if other.rows:
                raise refuse(f"{other.cause} {other.mend}")

    def fields(self, row: Row) -> dict[str, object]:
        return self.sheets[row.sheet].fields(row, [])

    def result(self, row: Row) -> Result:
        """A row's whole result. Rows keep only their verdict, so that memory stays small."""
        return check(self.fields(row))

    def retitle(self, fields: Mapping[str, object]) -> None:
        for rows in self.sheets.values():
            rows.base.retitle(fields)

    @property
    def progress(self) -> str:
        return f"{self.stage}: {self.done:.0%}"

    @property
    def remarks(self) -> list[str]:
        """The file's own words outside its numbers."""
        sheets = self.sheets.values()
        return list(dict.fromkeys(line for rows in sheets for line in rows.table.remarks))

    @property
    def label_headings(self) -> list[str]:
        return list(dict.fromkeys(name for outcome in self.outcomes for name in outcome.labels))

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
        sheet = {"governing_sheet": governing and governing.row.sheet} if self.several else {}
        return {
            "status": self.status,
            "counts": self.counts,
            "governing_line": governing and governing.line,
            **sheet,
            "reading": {name: taken._asdict() for name, taken in self.reading.items()},
            "remarks": self.remarks,
            "columns": [
                {"heading": c.heading, "field": c.field, "unit": c.unit_name(self.units)}
                | {"sign": c.sign}
                | ({"abs": True} if c.size else {})
                for c in self.table.columns
            ],
            "unused_columns": self.table.unused,
            "notes": self.notes,
            "rows": [
                outcome.to_dict() | ({"sheet": outcome.row.sheet} if self.several else {})
                for outcome in self.outcomes
            ],
            "skipped": [skipped.to_dict() for skipped in self.skipped],
        }

    def _note(self, sheet: str, note: str) -> None:
        note = f"Sheet {quote(sheet)}: {note}" if self.several else note
        if note not in self.notes:
            self.notes.append(note)

    def _find_slots(self) -> Iterator[None]:
        for rows in (rows for rows in self.sheets.values() if rows.may_have_slots):
            names = RowLabels(rows.table)
            for row in (row for row in rows.table.rows if not rows.skip_reason(row)):
                names.move_to(row)
                with suppress(InputError):
                    if names.kept():
                        self._slots.note(rows.base.merge(rows.own(row, []), []), rows.member(row))
                yield
        if self._slots.found:
            self.notes.append(slots.NOTE)

    def _check_rows(self, rows: RowReader, names: RowLabels) -> Iterator[None]:
        sheet = rows.table.source.sheet if self.several else ""
        for row in rows.table.above:
            reason = "above the headings" if row.cells else EMPTY
            self.skipped.append(Skipped(row.line, reason, sheet))
        for row in self._counted(rows.table.rows):
            if (parts := self._labels(rows, names, row, sheet)) is not None:
                self.outcomes.append(check_row(rows, row, parts))
            yield

    def _counted(self, rows: Sequence[Row]) -> Iterator[Row]:
        for done, row in enumerate(rows):
            self.done = done / len(rows)
            yield row

    def _labels(self, rows: RowReader, names: RowLabels, row: Row, sheet: str) -> Labels | None:
        """None for a row that is skipped."""
        skip = rows.skip_reason(row)
        # A row whose cells are out of place cannot be known to fall outside the filter.
        in_place = not row.fault and len(row.cells) <= len(rows.table.columns)
        # Nor can one that changes the headings or units of the rows that are kept.
        if names.filters and not skip and starts_another(rows.table, row):
            in_place = False
        if in_place and (not skip or skip == MODE_SHAPE):
            names.move_to(row)
            skip = skip or (None if names.kept() else FILTERED)
        if skip:
            self.skipped.append(Skipped(row.line, skip, sheet))
            return None
        parts = names.parts if in_place else []
        if group := rows.group(row):
            parts = [("Group", group), *parts]
        return [("Sheet", sheet), *parts] if self.several else parts

    def _check_filter(self, matched: set[tuple[str, str]]) -> None:
        """A value that no row has is a slip, which would leave the rows that it meant unchecked."""
        for index, column in enumerate(self.table.columns):
            for value in column.keep:
                if (column.name, value) not in matched:
                    known = ", ".join(map(quote, values_of(self.table, index)[:20]))
                    cause = f"No row has {quote(value)} under {quote(column.heading)}."
                    raise InputError({"where": f"{cause} Choose from {known}."})

    def _try(self, other: OtherReading, sheet: str) -> Iterator[None]:
        if not other.mend and other.noted:
            return
        passing = (outcome for outcome in self.outcomes if outcome.status not in ("error", "fail"))
        checked = [outcome.row for outcome in passing if outcome.row.sheet == sheet]
        self.stage = other.stage
        for row in self._counted(checked if other.rows is None else other.rows):
            if cause := other.fails(row):
                place = f"line {row.line}" + f" of {quote(sheet)}" * bool(self.several and sheet)
                cause = cause if isinstance(cause, str) else other.cause
                found = f"{cause} Allowing for that, {place} could fail."
                if other.mend:
                    raise refuse(f"{found} {other.mend}")
                self.notes.append(found)
                return
            yield


def problems(table: Table) -> dict[str, str]:
    """What must be settled, on any sheet that is to be checked, before a row can be."""
    if found := table.problems():
        return found
    for other in sort_sheets(table).checked:
        found |= {k: f"Sheet {quote(other.source.sheet)}: {v}" for k, v in other.problems().items()}
    return found


def read_table(data: bytes, options: Options | None = None) -> Table:
    """A file's table. Rows from elsewhere can go to `first_table` as a `Source`."""
    options = options or Options()
    return first_table(finish(read_sources(data, options)), options)


def check_table(joint: Mapping[str, object], table: Table) -> Run:
    run = Run(joint, table)
    for _ in run.steps():
        pass
    return run
