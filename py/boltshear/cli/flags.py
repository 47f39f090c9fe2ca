"""A joint from a saved file and from flags."""

import argparse
from pathlib import Path

from ..errors import InputError
from ..inputs import saved
from ..inputs.fields import FIELDS, SECTIONS, field_name
from ..inputs.numbers import is_unit
from ..inputs.overlay import overlay
from .streams import read, warn


def add_joint(command: argparse.ArgumentParser, required: bool = False) -> None:
    """The arguments of every command that works on a joint."""
    command.add_argument(
        "joint",
        type=Path,
        nargs=None if required else "?",
        metavar="JOINT.json",
        help="a saved joint, or - for standard input; flags override it",
    )
    command.add_argument("--json", action="store_true", help="print JSON")
    command.add_argument("--html", type=Path, metavar="FILE", help="write the calculation sheet")
    command.add_argument("--format", action="append", help=argparse.SUPPRESS)
    for section in SECTIONS:
        group = command.add_argument_group(section.title.lower())
        for field in section.fields:
            flags = dict.fromkeys((f"--{field.name.replace('_', '-')}", f"--{field.name}"))
            about = f"{field.help} [{field.kind.accepts.replace('`', '')}]"
            group.add_argument(
                *flags, dest=field.name, action="append", metavar="X", help=about.replace("%", "%%")
            )


def joint_fields(args: argparse.Namespace) -> dict[str, object]:
    given = {name: getattr(args, name) for name in ("format", *FIELDS) if getattr(args, name)}
    if repeated := [name for name, values in given.items() if len(set(values)) > 1]:
        raise InputError(dict.fromkeys(repeated, "This flag is given twice. Keep one."))
    flags: dict[str, object] = {name: values[0] for name, values in given.items()}
    if args.joint and is_unit(str(args.joint)) and not args.joint.exists():
        raise InputError({"file": f"{args.joint} looks like a unit. Join it to its number: 80kN."})
    if args.joint is None:
        return flags
    data = read(args.joint, saved.LARGEST_FILE)
    fields = saved.from_json(data)
    if doubt := saved.doubt(data, {k: v for k, v in fields.items() if field_name(k) not in flags}):
        warn(doubt)
    return overlay(fields, flags)
