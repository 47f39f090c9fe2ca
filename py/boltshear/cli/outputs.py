"""Guarding the files that a command writes. None replaces an input, or outlives its verdict."""

import argparse
import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ..errors import InputError
from ..render.text.table_words import HEADINGS
from .streams import warn

# Every flag that names an output, with what marks such a file as boltshear's, from any release.
MARKS = {
    "html": re.compile(rb'\A<!doctype html>.*<article class="sheet.*>boltshear \d', re.DOTALL),
    "csv": re.compile(
        rb'\A\xef\xbb\xbf"[^\n]*' + "[,;]".join(f'"{h}"' for h in HEADINGS[2:5]).encode()
    ),
    "xlsx": re.compile(rb"\APK\x03\x04.{26}docProps/core\.xml.{,999}>boltshear \d", re.DOTALL),
}
HEAD = 2_000_000  # bytes of a file that are searched for its mark


@contextmanager
def guarding(args: argparse.Namespace) -> Iterator[None]:
    """Around a command. Unless it ends with a verdict, no output of boltshear's is left."""
    outputs = _outputs(args)
    inputs = [v for name, v in vars(args).items() if isinstance(v, Path) and name not in MARKS]
    free = {flag: path for flag, path in outputs.items() if not any(_same(path, i) for i in inputs)}
    moved: dict[Path, Path] = {}
    try:
        _refuse_clashes(outputs, free)
        for flag, path in free.items():
            if _is_ours(flag, path):
                path.write_bytes(b"")  # now, in case the command is killed
            elif path.exists() and path.stat().st_size:
                moved[path] = path.rename(_spare_name(path))
        try:
            yield
        except BaseException:
            for path in free.values():
                path.unlink(missing_ok=True)
            raise
    except BaseException:
        _remove_ours(free)
        for path, spare in moved.items():
            spare.replace(path)
        raise
    for path, spare in moved.items():
        warn(f"{path.name} was not written by boltshear, so it is kept as {spare}")


def withdraw(argv: Sequence[str]) -> None:
    """Remove the earlier outputs named on a command line that could not be parsed."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    for flag in MARKS:
        parser.add_argument(f"--{flag}", type=Path, nargs="?")
    args, rest = parser.parse_known_args(argv)
    outputs = _outputs(args).items()
    _remove_ours({f: path for f, path in outputs if not any(_same(path, Path(a)) for a in rest)})


def _outputs(args: argparse.Namespace) -> dict[str, Path]:
    """Files, present or to come. A device or a pipe holds nothing that could be lost."""
    named = {flag: path for flag in MARKS if (path := getattr(args, flag, None))}
    return {
        flag: Path(os.path.realpath(path))
        for flag, path in named.items()
        if (os.path.isfile(path) or not os.path.exists(path)) and not _is_stream(path)
    }


def _is_stream(path: Path) -> bool:
    """Such as /dev/stdout, which the shell may have pointed at a file."""
    return bool(re.match(r"/dev/(std|fd/)|/proc/", path.as_posix()))


def _same(output: Path, other: Path) -> bool:
    with suppress(OSError, ValueError):
        found = os.fstat(sys.stdin.fileno()) if str(other) == "-" else other.stat()
        return os.path.samestat(output.stat(), found)
    return os.path.normcase(output) == os.path.normcase(os.path.realpath(other))


def _refuse_clashes(outputs: dict[str, Path], free: dict[str, Path]) -> None:
    errors = {}
    for flag, path in outputs.items():
        first = next(other for other in outputs if _same(path, outputs[other]))
        if flag not in free:
            errors[flag] = f"{path.name} is an input, and would be overwritten. Name another file."
        elif first != flag:
            errors[flag] = f"--{first} writes {path.name} too. Give each a file of its own."
    if errors:
        raise InputError(errors)


def _is_ours(flag: str, path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return bool(MARKS[flag].match(file.read(HEAD)))
    return False


def _remove_ours(outputs: dict[str, Path]) -> None:
    for flag, path in outputs.items():
        if _is_ours(flag, path):
            try:
                path.unlink()
            except OSError as error:
                warn(f"{path} is from an earlier run, and cannot be removed: {error.strerror}.")


def _spare_name(path: Path) -> Path:
    names = (path.with_name(f"{path.name}.bak{n or ''}") for n in count())
    return next(name for name in names if not os.path.lexists(name))
