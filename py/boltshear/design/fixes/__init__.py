"""Changes that mend a joint. Each one offered has been checked in full.

A module of this package lists its kinds of fix in `KINDS`, and is added to `KINDS` here.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ...engine import check
from ...errors import InputError
from ...inputs.reading import Reading
from ...model.findings import OUTSIDE_CODE
from ...model.result import Result
from ...model.sketches import BREAKS
from . import beam_ends, bolts, layout, machine, members, pins, steel
from .options import Changes

KINDS = (*bolts.KINDS, *machine.KINDS, *members.KINDS, *steel.KINDS, *layout.KINDS)
AT_A_BEAM = (*bolts.AT_A_BEAM, *beam_ends.KINDS, *steel.AT_A_BEAM)
OF_A_PIN = (*pins.KINDS, *steel.KINDS)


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
    for kind in OF_A_PIN if joint.pin else AT_A_BEAM if joint.beam_end else KINDS:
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
    kept = kept or bool(before.joint.beam_end)  # the guide says afresh which checks its plate needs
    leaves_code = after.warns_of(OUTSIDE_CODE) and not before.warns_of(OUTSIDE_CODE)
    return kept and not after.may_fail and not leaves_code


def _new_warnings(before: Result, after: Result) -> list[str]:
    """One of the same kind, about the same part, is not new."""
    known = {(caution.kind, caution.part) for caution in before.cautions}
    return [each.text for each in after.cautions if (each.kind, each.part) not in known]
