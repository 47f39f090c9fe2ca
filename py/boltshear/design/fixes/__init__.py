"""Changes that mend a joint. Each one offered has been checked in full.

A module of this package lists its kinds of fix in `KINDS`, and is added to `KINDS` here.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...engine import check
from ...errors import InputError
from ...inputs.reading import Reading
from ...model.result import Result
from ...model.sketches import BREAKS
from . import bolts, layout, machine, steel
from .options import Changes, in_doubt

KINDS = (*bolts.KINDS, *machine.KINDS, *steel.KINDS, *layout.KINDS)


class Fix(NamedTuple):
    label: str
    changes: Changes
    result: Result
    warnings: list[str]  # that the joint did not have before


def fixes(result: Result) -> list[Fix]:
    """For each kind of change, the least that makes a FAIL pass, or a NEAR LIMIT safe."""
    return [fix for fix in search(result) if fix]


def search(result: Result) -> Iterator[Fix | None]:
    """The fixes, with None after each try that missed, so that a caller can pause."""
    if not result.wants_mending:
        return
    wanted = ("safe", "near-limit", "unloaded") if result.status == "fail" else ("safe",)
    joint = result.joint
    plain = Reading(joint.fields).spelt_out()
    for kind in KINDS:
        for label, own in kind(result):
            changes = {**plain, **own}
            try:
                tried = check({**joint.fields, **changes})
            except InputError:
                tried = None
            if tried and tried.status in wanted and _sound(result, tried):
                yield Fix(label, changes, tried, _new_warnings(result, tried))
                break
            yield None


def _sound(before: Result, after: Result) -> bool:
    """Whether the pass is earned: no check of strength has gone, and no plate may still fail."""
    # A plate that is not said to be held has its own checks only while it fails them.
    held = {plate.name for plate in before.joint.plates if plate.held}
    needed = (c for c in before.checks.values() if c.key not in BREAKS or c.part in held)
    kept = all(check.key in after.checks or check.pass_or_fail for check in needed)
    return kept and not in_doubt(after) and not _leaves_code(before, after)


def _new_warnings(before: Result, after: Result) -> list[str]:
    """One that differs in its figures alone is not new."""
    figure = re.compile(r"\d[\d./-]*")
    known = {figure.sub("", warning) for warning in before.warnings}
    return [warning for warning in after.warnings if figure.sub("", warning) not in known]


def _leaves_code(before: Result, after: Result) -> bool:
    def uncovered(result: Result) -> bool:
        return any("does not cover" in warning for warning in result.warnings)

    return uncovered(after) and not uncovered(before)
