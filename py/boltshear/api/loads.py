"""Checking a joint against a table of loads."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError, quote
from ..inputs.fields import field_name
from ..render.html import notebook, sheet
from ..render.text import table_words
from ..render.text.report import table_report
from ..render.text.table_csv import to_csv
from ..render.text.table_xlsx import to_xlsx
from ..tables import records, source
from ..tables.layout.columns import Table
from ..tables.options import Options
from ..tables.run import Run, read_table
from .joints import Result, combined

OPTIONS = ("map", "unit", "where", "ignore", "decimal", "sheet", "encoding", "strict")


class TableResult(Run):
    """A checked load table. A notebook shows its summary and its governing case."""

    @classmethod
    def of(cls, run: Run) -> "TableResult":
        twin = cls.__new__(cls)
        vars(twin).update(vars(run))
        return twin

    def __repr__(self) -> str:
        return f"TableResult({self.status!r}, {table_words.counts(self)!r})"

    def __reduce__(self) -> tuple[object, ...]:
        """A copy keeps the joint and the table, and checks them again."""
        return _checked, (self.base.joint.given, self.table)

    @property
    def utilization(self) -> float | None:
        """That of the governing row."""
        governing = self.governing
        return governing.utilization if governing else None

    def result(self, row: source.Row) -> Result:
        return Result.of(super().result(row))

    def to_text(self) -> str:
        return table_report(self)

    def to_html(self) -> str:
        return sheet.document(self)

    def to_csv(self) -> bytes:
        return to_csv(self)

    def to_xlsx(self) -> bytes:
        return to_xlsx(self)

    def _repr_html_(self) -> str:
        return notebook.cell(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.to_text())


def check_table(
    joint: Mapping[str, object],
    rows: object,
    *,
    map: Mapping[str, str] | None = None,
    unit: Mapping[str, str] | None = None,
    where: Mapping[str, object] | None = None,
    ignore: str | Iterable[str] = (),
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    loads: str | Iterable[str] = (),
    strict: bool = False,
    **keywords: object,
) -> TableResult:
    """Check each row of a file, of some mappings or of a DataFrame.

    The options are those of `boltshear table`. Any other keyword is a field of the joint.
    """
    table = table_of(
        rows, map=map, unit=unit, where=where, ignore=ignore, decimal=decimal, sheet=sheet,
        encoding=encoding, loads=loads, strict=strict,
    )  # fmt: skip
    return _checked(combined(joint, keywords), table)


def table_of(rows: object, **given: Any) -> Table:
    """From a path or from rows, with any of the options of `check_table`."""
    decimal, sheet, encoding = (given.get(name) for name in ("decimal", "sheet", "encoding"))
    map, unit, where, loads = (given.get(name) for name in ("map", "unit", "where", "loads"))
    if decimal not in (None, "point", "comma"):
        raise InputError({"decimal": f"{quote(decimal)} is unknown. Choose from point, comma."})
    options = Options(
        map={field_name(name): str(column) for name, column in _pairs("map", map)},
        unit={field_name(name): str(text) for name, text in _pairs("unit", unit)},
        where={column: _texts("where", values) for column, values in _pairs("where", where)},
        ignore=_texts("ignore", given.get("ignore", ())),
        decimal=decimal,
        sheet=None if sheet is None else str(sheet),
        encoding=None if encoding is None else str(encoding),
        loads=_texts("loads", () if loads is None else loads),
        strict=bool(given.get("strict")),
    )
    if isinstance(rows, str | os.PathLike):
        return read_table(_read(Path(rows)), options)
    return records.read(rows, options)


def _checked(joint: Mapping[str, object], table: Table) -> TableResult:
    run = TableResult(joint, table)
    for _ in run.steps():
        pass
    return run


def _pairs(option: str, given: Mapping[str, object] | None) -> list[tuple[str, object]]:
    if not isinstance(given, Mapping | None):
        raise InputError({option: f"{quote(given)} does not fit. Give a mapping."})
    return [(str(name), value) for name, value in (given or {}).items()]


def _texts(option: str, given: object) -> list[str]:
    """One value, or several."""
    values = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    texts = [source.text_of(records.cell(value)) for value in values]
    if option == "where" and not texts:
        raise InputError({option: "A column has no value to keep. Give one, or leave it out."})
    return texts


def _read(path: Path) -> bytes:
    if path.is_dir():
        raise source.refuse("This is a folder. Name a CSV, TSV or xlsx file.")
    with path.open("rb") as file:
        source.check_size(os.fstat(file.fileno()).st_size)
        return file.read(source.MOST_BYTES + 1)
