"""Read a joint, run its code's rules, and reach the verdict."""

import math
from collections.abc import Mapping
from typing import Any

from .codes import CODES
from .codes.common import general
from .codes.common.case import Case, Memory
from .inputs.assemble import read_joint
from .mechanics.forces import forces_on
from .model.findings import Caution, Check, Omission, Strengths, Value, severity, status_of
from .model.joint import Joint
from .model.result import Result


def check(fields: Mapping[str, object]) -> Result:
    """Check a joint given as named fields. Bad input raises InputError."""
    return judge(read_joint(fields))


def judge(joint: Joint) -> Result:
    return conclude(case_of(joint))


def case_of(joint: Joint, memory: Memory | None = None) -> Case:
    return Case(joint, forces_on(joint), CODES[joint.basis.code].margin(joint), memory)


def conclude(case: Case) -> Result:
    joint, code = case.joint, CODES[case.joint.basis.code]
    found: dict[type, list[Any]] = {Check: [], Value: [], Caution: [], Omission: [], Strengths: []}
    sketches: list[Any] = []
    for finding in case.findings((*general.BEFORE, *code.rules, *general.AFTER)):
        found.get(type(finding), sketches).append(finding)
    checks: list[Check] = found[Check]
    worst = _governing(checks)
    unloaded = not joint.loaded and worst.status != "fail"
    return Result(
        joint=joint,
        status="unloaded" if unloaded else status_of(worst.utilization),
        utilization=worst.utilization,
        governing=None if unloaded else worst.key,
        checks={check.key: check for check in checks},
        values={value.key: value for value in found[Value]},
        warnings=[caution.text for caution in found[Caution]],
        omissions=list(dict.fromkeys(found[Omission])),
        forces=case.forces,
        strengths=_least(found[Strengths]),
        sketches=sketches,
        dialect=code.dialect,
    )


def _governing(checks: list[Check]) -> Check:
    """The first of the most used. One that passes or fails counts only if it fails."""
    worst, most = checks[0], -math.inf
    for check in checks:
        use = severity(check.utilization)
        if use > most and (use > 1 or not check.pass_or_fail):
            worst, most = check, use
    return worst


def _least(limits: list[Strengths]) -> Strengths:
    if len(limits) == 1:
        return limits[0]
    each = [min(at_bolt) for at_bolt in zip(*(limit.each for limit in limits), strict=True)]
    return Strengths(each, any(limit.added_up for limit in limits))
