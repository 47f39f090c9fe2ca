"""What the commands read and print."""

import argparse
import json
import os
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from ..render.text.report import printable


def read(path: Path, most: int) -> bytes:
    """At most one byte past the limit, so that a huge file is refused at once."""
    if str(path) == "-":
        return sys.stdin.buffer.read(most + 1)
    with path.open("rb") as file:
        return file.read(most + 1)


def say(output: str) -> None:
    try:
        print(output, end="", flush=True)
    except BrokenPipeError:  # as under `head`; the exit status must still be the verdict
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def warn(text: str) -> None:
    print(printable(f"warning: {text}"), file=sys.stderr)


def with_progress(steps: Iterable[None], progress: Callable[[], str]) -> None:
    """Run the steps. On a terminal, work that lasts over a second says how far it has come."""
    due, line = time.monotonic() + 1, ""
    try:
        for _ in steps:
            if time.monotonic() > due and sys.stderr.isatty():
                line, due = progress().ljust(len(line)), time.monotonic() + 0.25
                print(line, end="\r", file=sys.stderr, flush=True)
    finally:
        if line:
            print(" " * len(line), end="\r", file=sys.stderr, flush=True)


def emit(args: argparse.Namespace, data: Callable[[], object], report: Callable[[], str]) -> None:
    say(json.dumps(data(), indent=2, allow_nan=False) + "\n" if args.json else report())
