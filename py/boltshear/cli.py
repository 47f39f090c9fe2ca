"""The command line. Exit status: 0 passes, 1 fails, 2 bad input."""

import argparse
import io
import json
import os
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from . import hosting
from .engine import check
from .errors import InputError, quote
from .fixes import fixes
from .inputs import saved
from .inputs.fields import FIELDS, SECTIONS, SIZE_FIELDS, field_name
from .inputs.numbers import is_unit
from .inputs.reading import Reading
from .inputs.typed import pinned
from .render import sheet, text
from .render.table_csv import to_csv
from .sizing import size
from .tables import columns, files, source
from .tables.run import check_table
from .version import VERSION

EXIT_STATUS = {"fail": 1, "error": 2}


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    args = _parser().parse_args(_join_negatives(sys.argv[1:] if argv is None else argv))
    command: Callable[[argparse.Namespace], str] = args.command
    try:
        return EXIT_STATUS.get(command(args), 0)
    except InputError as error:
        errors = error.errors
    except OSError as error:
        errors = {"file": f"{error.filename}: {error.strerror}. Check the path."}
    if getattr(args, "json", False):
        _print(json.dumps({"status": "error", "errors": errors}, indent=2) + "\n")
    for name, message in errors.items():
        print(text.printable(f"{name}: {message}"), file=sys.stderr)
    return EXIT_STATUS["error"]


def _join_negatives(argv: Sequence[str]) -> list[str]:
    """argparse takes a value such as -20kN for a flag, unless it follows an equals sign."""
    joined: list[str] = []
    for arg in argv:
        if re.match(r"-[\d.,]", arg) and joined and re.fullmatch(r"--[\w-]+", joined[-1]):
            joined[-1] += f"={arg}"
        else:
            joined.append(arg)
    return joined


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="boltshear", description=__doc__, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"boltshear {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(run: Callable[[argparse.Namespace], str]) -> argparse.ArgumentParser:
        name, about = run.__name__.strip("_"), run.__doc__
        command = commands.add_parser(name, help=about, description=about, allow_abbrev=False)
        command.set_defaults(command=run)
        return command

    add(_serve).add_argument("--port", type=int, help=f"default: {hosting.DEFAULT_PORT}")
    add(_site).add_argument("folder", type=Path, metavar="DIR")
    checker, sizer, table = add(_check), add(_size), add(_table)
    for command in (checker, sizer, table):
        command.usage = (
            f"%(prog)s {'JOINT.json TABLE' if command is table else '[JOINT.json]'} [options]"
        )
        command.add_argument(
            "joint",
            type=Path,
            nargs=None if command is table else "?",
            metavar="JOINT.json",
            help="a saved joint, or - for standard input; flags override it",
        )
        command.add_argument("--json", action="store_true", help="print JSON")
        command.add_argument(
            "--html", type=Path, metavar="FILE", help="write the calculation sheet"
        )
        _add_fields(command)
    sizer.add_argument("--target", "--target-utilization", help="the highest utilization: 80%%")
    table.add_argument("table", type=Path, metavar="TABLE", help="a CSV, TSV or xlsx file")
    many = {"action": "extend", "nargs": "+", "default": []}
    table.add_argument("--map", metavar="FIELD=[-]COLUMN", help="- flips the sign", **many)  # type: ignore[arg-type]
    table.add_argument("--unit", metavar="FIELD=UNIT", help="the unit of a field's column", **many)  # type: ignore[arg-type]
    table.add_argument("--decimal", choices=("point", "comma"), help="settles 1,250 and 1.250")
    table.add_argument("--sheet", help="the workbook's sheet to read")
    table.add_argument("--encoding", help="of a file that is not Unicode; default: cp1252")
    table.add_argument("--csv", type=Path, metavar="FILE", help="write the results for Excel")
    return parser


def _add_fields(command: argparse.ArgumentParser) -> None:
    command.add_argument("--format", action="append", help=argparse.SUPPRESS)
    for section in SECTIONS:
        group = command.add_argument_group(section.title.lower())
        for field in section.fields:
            flags = dict.fromkeys((f"--{field.name.replace('_', '-')}", f"--{field.name}"))
            about = f"{field.help} [{field.kind.accepts.replace('`', '')}]"
            group.add_argument(
                *flags, dest=field.name, action="append", metavar="X", help=about.replace("%", "%%")
            )


def _read(path: Path, most: int) -> bytes:
    """At most one byte past the limit, so that a huge file is refused at once."""
    if str(path) == "-":
        return sys.stdin.buffer.read(most + 1)
    with path.open("rb") as file:
        return file.read(most + 1)


def _fields(args: argparse.Namespace) -> dict[str, object]:
    given = {name: getattr(args, name) for name in ("format", *FIELDS) if getattr(args, name)}
    if repeated := [name for name, values in given.items() if len(set(values)) > 1]:
        raise InputError(dict.fromkeys(repeated, "This flag is given twice. Keep one."))
    flags: dict[str, object] = {name: values[0] for name, values in given.items()}
    if args.joint and is_unit(str(args.joint)) and not args.joint.exists():
        raise InputError({"file": f"{args.joint} looks like a unit. Join it to its number: 80kN."})
    if args.joint is None:
        return flags
    fields = saved.from_json(_read(args.joint, saved.LARGEST_FILE))
    units = Reading(fields).units
    if "units" in flags:  # changes the output, and never the saved joint
        fields = {key: pinned(field_name(key), value, units) for key, value in fields.items()}
    replaced = {*flags, *(SIZE_FIELDS if "bolt" in flags or "diameter" in flags else ())}
    return {key: value for key, value in fields.items() if field_name(key) not in replaced} | flags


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


def _print(output: str) -> None:
    try:
        print(output, end="", flush=True)
    except BrokenPipeError:  # as under `head`; the exit status must still be the verdict
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _emit(args: argparse.Namespace, data: Callable[[], object], report: Callable[[], str]) -> None:
    _print(json.dumps(data(), indent=2, allow_nan=False) + "\n" if args.json else report())


def _check(args: argparse.Namespace) -> str:
    """Check a joint."""
    result = check(_fields(args))
    if args.html:
        args.html.write_text(sheet.document(result), encoding="utf-8")
    _emit(args, result.to_dict, lambda: text.report(result, fixes(result)))
    return result.status


def _size(args: argparse.Namespace) -> str:
    """Find the smallest standard bolt that passes."""
    sizing = size(_fields(args), args.target)
    if args.html:
        args.html.write_text(sheet.document(sizing.result), encoding="utf-8")
    _emit(args, sizing.to_dict, lambda: text.sizing_report(sizing))
    return sizing.status


def _table(args: argparse.Namespace) -> str:
    """Check every row of a load table."""
    joint, mapping = _fields(args), _pairs("map", args.map)
    if args.table.is_file():
        source.check_size(args.table.stat().st_size)
    data, wanted = _read(args.table, source.MOST_BYTES), columns.wanted_headings(mapping)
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
    _emit(args, run.to_dict, lambda: text.table_report(run))
    return run.status


def _serve(args: argparse.Namespace) -> str:
    """Serve the page on loopback."""
    with hosting.make_server(args.port) as server, suppress(KeyboardInterrupt):
        _print(f"boltshear is at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops it)\n")
        server.serve_forever()
    return "done"


def _site(args: argparse.Namespace) -> str:
    """Write the static site, ready for any host."""
    hosting.write_site(args.folder)
    _print(f"The site is in {args.folder}\n")
    return "done"
