"""The `table` command."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError, quote
from ..inputs.fields import field_name
from ..render.html import sheet
from ..render.text.report import table_report
from ..render.text.table_csv import to_csv
from ..tables import columns, files, source
from ..tables.run import check_table
from .flags import add_joint, joint_fields
from .streams import emit, read


def add_arguments(table: argparse.ArgumentParser) -> None:
    table.usage = "%(prog)s JOINT.json TABLE [options]"
    add_joint(table, required=True)
    table.add_argument("table", type=Path, metavar="TABLE", help="a CSV, TSV or xlsx file")
    many = {"action": "extend", "nargs": "+", "default": []}
    table.add_argument("--map", metavar="FIELD=[-]COLUMN", help="- flips the sign", **many)  # type: ignore[arg-type]
    table.add_argument("--unit", metavar="FIELD=UNIT", help="the unit of a field's column", **many)  # type: ignore[arg-type]
    table.add_argument("--decimal", choices=("point", "comma"), help="settles 1,250 and 1.250")
    table.add_argument("--sheet", help="the workbook's sheet to read")
    table.add_argument("--encoding", help="of a file that is not Unicode; default: cp1252")
    table.add_argument("--csv", type=Path, metavar="FILE", help="write the results for Excel")


def _pairs(flag: str, items: Sequence[str]) -> dict[str, str]:
    pairs = {}
    for item in items:
        name, equals, value = item.partition("=")
        if not equals or field_name(name) in pairs:
            raise InputError(
                {flag: f"{quote(item)} does not fit. Write FIELD=…, once for each field."}
            )
        pairs[field_name(name)] = value
    return pairs


def table(args: argparse.Namespace) -> str:
    """Check every row of a load table."""
    joint, mapping = joint_fields(args), _pairs("map", args.map)
    if args.table.is_file():
        source.check_size(args.table.stat().st_size)
    data, wanted = read(args.table, source.MOST_BYTES), columns.wanted_headings(mapping)
    table = columns.understand(
        files.finish(files.read_source(data, wanted, args.sheet, args.encoding)), mapping
    )
    table.decimal = args.decimal
    for name, unit in _pairs("unit", args.unit).items():
        column = next((column for column in table.columns if column.field == name), None)
        if column is None:
            raise InputError({"unit": f"No column gives {quote(name)}. Map one with --map."})
        column.unit = unit
    if problems := table.problems():
        raise InputError({name: f"{why} See --map and --unit." for name, why in problems.items()})
    run = check_table(joint, table)
    if args.html:
        args.html.write_text(sheet.document(run), encoding="utf-8")
    if args.csv:
        args.csv.write_bytes(to_csv(run))
    emit(args, run.to_dict, lambda: table_report(run))
    return run.status
