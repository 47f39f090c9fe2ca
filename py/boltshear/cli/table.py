"""The `table` command."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..errors import InputError, quote
from ..inputs.fields import field_name
from ..render.html import sheet
from ..render.text.report import table_report
from ..render.text.table_csv import to_csv
from ..render.text.table_xlsx import to_xlsx
from ..tables import source
from ..tables.layout.columns import Table
from ..tables.options import Options
from ..tables.run import Run, read_table
from .flags import add_joint, joint_fields
from .streams import emit, read, with_progress


def add_arguments(table: argparse.ArgumentParser) -> None:
    table.usage = "%(prog)s JOINT.json TABLE [options]"
    add_joint(table, required=True)
    table.add_argument("table", type=Path, metavar="TABLE", help="a CSV, TSV or xlsx file")
    add_options(table)


def add_options(table: argparse.ArgumentParser) -> None:
    """How a table is read, and where its results go."""
    many: dict[str, Any] = {"action": "extend", "nargs": "+", "default": []}
    table.add_argument(
        "--map",
        metavar="FIELD=COLUMN",
        help="-COLUMN flips the sign, abs:COLUMN takes the size, label=A+B joins two columns",
        **many,
    )
    table.add_argument("--unit", metavar="FIELD=UNIT", help="the unit of a field's column", **many)
    table.add_argument("--where", metavar="COLUMN=VALUE", help="check only these rows", **many)
    table.add_argument("--ignore", metavar="COLUMN", help="the column plays no part", **many)
    table.add_argument("--decimal", choices=("point", "comma"), help="settles 1,250 and 1.250")
    table.add_argument("--sheet", help="one sheet, or all; default: each visible one with loads")
    table.add_argument("--encoding", help="of a file that is not Unicode; default: cp1252")
    table.add_argument(
        "--loads", metavar="WORD", help="joint or per-bolt; factored or service", **many
    )
    table.add_argument(
        "--strict", action="store_true", help="refuse a pass on an assumed unit or level"
    )
    table.add_argument("--csv", type=Path, metavar="FILE", help="write the results for Excel")
    table.add_argument("--xlsx", type=Path, metavar="FILE", help="write the results as a workbook")


def pairs(flag: str, items: Sequence[str]) -> dict[str, str]:
    found = {}
    for item in items:
        name, equals, value = item.partition("=")
        if not equals or field_name(name) in found:
            raise InputError(
                {flag: f"{quote(item)} does not fit. Write FIELD=…, once for each field."}
            )
        found[field_name(name)] = value
    return found


def _filters(items: Sequence[str]) -> dict[str, list[str]]:
    filters: dict[str, list[str]] = {}
    for item in items:
        column, equals, value = item.partition("=")
        if not equals:
            raise InputError({"where": f"{quote(item)} does not fit. Write COLUMN=VALUE."})
        filters.setdefault(column.strip(), []).append(value)
    return filters


def read_from(args: argparse.Namespace) -> Table:
    options = Options(
        map=pairs("map", args.map),
        unit=pairs("unit", args.unit),
        where=_filters(args.where),
        ignore=args.ignore,
        decimal=args.decimal,
        sheet=args.sheet,
        encoding=args.encoding,
        loads=args.loads,
        strict=args.strict,
    )
    if args.table.is_dir():
        raise source.refuse("This is a folder. Name a CSV, TSV or xlsx file.")
    if args.table.is_file():
        source.check_size(args.table.stat().st_size)
    return read_table(read(args.table, source.MOST_BYTES), options)


def table(args: argparse.Namespace) -> str:
    """Check every row of a load table."""
    run = Run(joint_fields(args), read_from(args))
    with_progress(run.steps(), lambda: run.progress)
    if args.html:
        args.html.write_text(sheet.document(run), encoding="utf-8")
    if args.csv:
        args.csv.write_bytes(to_csv(run))
    if args.xlsx:
        args.xlsx.write_bytes(to_xlsx(run))
    emit(args, run.to_dict, lambda: table_report(run))
    return run.status
