"""Read a joint, run its code's rules, and reach the verdict."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .codes import CODES
from .codes.common import scope
from .codes.common.case import Case, Found
from .inputs.assemble import read_joint
from .mechanics.forces import forces_on
from .model.findings import (
    Caution,
    Check,
    Finding,
    Omission,
    Sketch,
    Strengths,
    Value,
    severity,
    status_of,
)
from .model.joint import Joint
from .model.result import Result
from .model.sketches import Alone


class Verdict(NamedTuple):
    """The checks, and what follows from them. A table's row needs no more of its result."""

    status: str
    worst: Check
    checks: list[Check]
    cautions: list[Caution]

    @property
    def governing(self) -> Check | None:
        return None if self.status == "unloaded" else self.worst


def check(fields: Mapping[str, object]) -> Result:
    """Check a joint given as named fields. Bad input raises InputError."""
    case, findings = _run_rules(fields, shown=True)
    joint, found = case.joint, Found(findings)
    verdict = _verdict(joint, found)
    return Result(
        joint=joint,
        status=verdict.status,
        utilization=verdict.worst.utilization,
        governing=verdict.governing.key if verdict.governing else None,
        checks={check.key: check for check in verdict.checks},
        values={value.key: value for value in found.all(Value)},
        cautions=verdict.cautions,
        omissions=scope.not_checked(joint, found.all(Omission)),
        covers=scope.covers(joint, verdict.checks, found.all(Alone)),
        forces=case.forces,
        strengths=_least(found.all(Strengths)),
        sketches=found.all(Sketch),
        dialect=CODES[joint.basis.code].dialect,
    )


def judge(fields: Mapping[str, object]) -> Verdict:
    """The verdict of `check`, without the figures and drawings that only a reader needs."""
    case, findings = _run_rules(fields, shown=False)
    return _verdict(case.joint, findings)


def judge_up_to(fields: Mapping[str, object], limit: float) -> Verdict:
    """The same, for a search. It stops at the first rule with a check that is used past the limit."""
    case, findings = _run_rules(fields, shown=False, limit=limit)
    return _verdict(case.joint, findings)


def _run_rules(
    fields: Mapping[str, object], shown: bool, limit: float | None = None
) -> tuple[Case, list[Finding]]:
    joint = read_joint(fields)
    code = CODES[joint.basis.code]
    case = Case(joint, forces_on(joint), code.margin(joint), shown)
    findings: list[Finding] = []
    for rule in code.rules_for(joint):
        known = len(findings)
        findings += rule(case)
        if limit is not None and any(_is_past(found, limit) for found in findings[known:]):
            break
    return case, findings


def _is_past(found: Finding, limit: float) -> bool:
    if type(found) is not Check:
        return False
    return severity(found.utilization) > (max(1, limit) if found.pass_or_fail else limit)


def _verdict(joint: Joint, found: Sequence[Finding]) -> Verdict:
    checks = [finding for finding in found if type(finding) is Check]
    cautions = [finding for finding in found if type(finding) is Caution]
    worst = _governing(checks)
    status = status_of(worst.utilization)
    if status != "fail" and not joint.loaded:
        status = "unloaded"
    return Verdict(status, worst, checks, cautions)


def _governing(checks: list[Check]) -> Check:
    """The first of the most used. One that passes or fails counts only if it fails."""
    worst, most = checks[0], -math.inf
    for check in checks:
        use = math.inf if check.utilization is None else check.utilization
        if use > most and (use > 1 or not check.pass_or_fail):
            worst, most = check, use
    return worst


def _least(limits: list[Strengths]) -> Strengths:
    if len(limits) == 1:
        return limits[0]
    each = [min(at_bolt) for at_bolt in zip(*(limit.each for limit in limits), strict=True)]
    return Strengths(each, any(limit.added_up for limit in limits))
