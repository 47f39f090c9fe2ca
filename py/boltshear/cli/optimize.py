"""The `optimize` command."""

import argparse
import re
from collections.abc import Callable, Generator, Iterator
from pathlib import Path
from typing import TypeVar

from ..design.search.design import Wanted, best_design, new_search
from ..design.search.trials import Search
from ..errors import InputError
from ..inputs.fields import FIELDS
from ..inputs.kinds import Count, Quantity
from ..render.html import designs as as_html
from ..render.html import sheet
from ..render.text import designs as as_text
from ..render.text.table_csv import to_csv
from ..render.text.table_xlsx import workbook
from ..tables.files.reader import finish
from ..tables.schedule import TableSearch
from . import table as of_table
from .flags import add_joint, joint_fields
from .streams import emit, with_progress

T = TypeVar("T")
OF_A_TABLE = (
    "each", "csv", "xlsx", "map", "unit", "where", "ignore", "decimal", "sheet", "encoding", "loads",
    "strict",
)  # fmt: skip


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.usage = "%(prog)s [JOINT.json] [TABLE] [options]"
    add_joint(command)
    command.add_argument(
        "table", type=Path, nargs="?", metavar="TABLE", help="a CSV, TSV or xlsx file"
    )
    command.add_argument("--each", action="store_true", help="a design for each row: a schedule")
    command.add_argument(
        "--vary",
        metavar="FIELD=A,B,C",
        action="extend",
        nargs="+",
        default=[],
        help="try only these values",
    )
    command.add_argument(
        "--keep",
        metavar="FIELD",
        action="extend",
        nargs="+",
        default=[],
        help="leave this field as it is",
    )
    command.add_argument("--target", "--target-utilization", help="the highest utilization: 90%%")
    of_table.add_options(command)


def optimize(args: argparse.Namespace) -> str:
    """Find the lightest joint that passes."""
    joint = joint_fields(args)
    vary = {name: text.split(",") for name, text in of_table.pairs("vary", args.vary).items()}
    wanted = Wanted(
        {name: [_value(name, text.strip()) for text in texts] for name, texts in vary.items()}
        or None,
        args.keep,
        args.target,
    )
    if args.table is None:
        if lacking := [flag for flag in OF_A_TABLE if getattr(args, flag)]:
            raise InputError({lacking[0]: "This needs a table of loads. Name one after the joint."})
        search = new_search(joint, wanted)
        design = _finished(best_design(search), search)
    else:
        rows = TableSearch(joint, of_table.read_from(args), wanted)
        if args.each:
            return _schedule(args, rows)
        design = found = _finished(rows.for_all_rows(), rows)
        _write(
            args,
            csv=lambda: to_csv(found.run, as_text.design_cells(found)),
            xlsx=lambda: finish(workbook(as_text.design_sheets(found))),
        )
    remarks = as_html.remarks(design)
    _write(args, html=lambda: sheet.document(design.result, remarks).encode())
    emit(args, design.to_dict, lambda: as_text.design_report(design))
    return design.status


def _value(name: str, text: str) -> object:
    """A count or a quantity comes back as a number, so that JSON gives 4 rows as 4."""
    numeric = name in FIELDS and isinstance(FIELDS[name].kind, Count | Quantity)
    if numeric and re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})?", text):
        return float(text) if "." in text else int(text)
    return text


def _schedule(args: argparse.Namespace, rows: TableSearch) -> str:
    found = _finished(rows.for_each_row(), rows)
    _write(
        args,
        html=lambda: as_html.schedule_file(found).encode(),
        csv=lambda: to_csv(found.run, as_text.schedule_cells(found)),
        xlsx=lambda: finish(workbook(as_text.schedule_sheets(found))),
    )
    emit(args, found.to_dict, lambda: as_text.schedule_report(found))
    return found.status


def _write(args: argparse.Namespace, **outputs: Callable[[], bytes]) -> None:
    for flag, content in outputs.items():
        if path := getattr(args, flag):
            path.write_bytes(content())


def _finished(steps: Generator[None, None, T], search: Search | TableSearch) -> T:
    found: list[T] = []

    def keeping() -> Iterator[None]:
        found.append((yield from steps))

    with_progress(keeping(), lambda: f"Searching: {search.done:.0%}")
    return found[0]
