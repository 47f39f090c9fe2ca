"""The command line. Exit status: 0 passes, 1 fails, 2 bad input."""

import argparse
import io
import json
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from ..design.fixes import fixes
from ..design.sizing import size
from ..engine import check
from ..errors import InputError
from ..render.html import sheet
from ..render.text.report import printable, report, sizing_report
from ..version import VERSION
from . import hosting, optimize, outputs, publishing, table
from .flags import add_joint, joint_fields
from .streams import emit, say

EXIT_STATUS = {"fail": 1, "error": 2}


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    argv = _join_negatives(sys.argv[1:] if argv is None else argv)
    try:
        args = _parser().parse_args(argv)
    except SystemExit as stop:
        if stop.code:
            outputs.withdraw(argv)
        raise
    command: Callable[[argparse.Namespace], str] = args.command
    try:
        with outputs.guarding(args):
            return EXIT_STATUS.get(command(args), 0)
    except InputError as error:
        errors = error.errors
    except OSError as error:
        errors = {"file": f"{error.filename}: {error.strerror}. Check the path."}
    if getattr(args, "json", False):
        say(json.dumps({"status": "error", "errors": errors}, indent=2) + "\n")
    for name, message in errors.items():
        print(printable(f"{name}: {message}"), file=sys.stderr)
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
    checker, sizer = add(_check), add(_size)
    for command in (checker, sizer):
        command.usage = "%(prog)s [JOINT.json] [options]"
        add_joint(command)
    sizer.add_argument("--target", "--target-utilization", help="the highest utilization: 80%%")
    table.add_arguments(add(table.table))
    optimize.add_arguments(add(optimize.optimize))
    return parser


def _check(args: argparse.Namespace) -> str:
    """Check a joint."""
    result = check(joint_fields(args))
    if args.html:
        args.html.write_text(sheet.document(result), encoding="utf-8")
    emit(args, result.to_dict, lambda: report(result, fixes(result)))
    return result.status


def _size(args: argparse.Namespace) -> str:
    """Find the smallest standard bolt that passes."""
    sizing = size(joint_fields(args), args.target)
    if args.html:
        args.html.write_text(sheet.document(sizing.result, sizing.remarks), encoding="utf-8")
    emit(args, sizing.to_dict, lambda: sizing_report(sizing))
    return sizing.status


def _serve(args: argparse.Namespace) -> str:
    """Serve the page on loopback."""
    with hosting.make_server(args.port) as server, suppress(KeyboardInterrupt):
        say(f"boltshear is at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops it)\n")
        server.serve_forever()
    return "done"


def _site(args: argparse.Namespace) -> str:
    """Write the static site, ready for any host."""
    publishing.write_site(hosting.built_site(), args.folder)
    say(f"The site is in {args.folder}\n")
    return "done"
