"""Read a joint, run its code's rules, and reach the verdict."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from .codes import CODES
from .codes.common import general, scope
from .codes.common.case import Case, Found, Memory, Rule
from .inputs.assemble import read_joint
from .mechanics.forces import forces_on
from .model.findings import Caution, Check, Finding, Omission, Sketch, Strengths, Value, status_of
from .model.joint import Joint
from .model.result import Result


class Verdict(NamedTuple):
    """The checks, and what follows from them. A table's row needs no more of its result."""

    status: str
    worst: Check
    checks: list[Check]
    warnings: list[str]

    @property
    def governing(self) -> Check | None:
        return None if self.status == "unloaded" else self.worst


def check(fields: Mapping[str, object]) -> Result:
    """Check a joint given as named fields. Bad input raises InputError."""
    joint = read_joint(fields)
    case = case_of(joint)
    found = Found(case.findings(rules_for(joint)))
    verdict = judge(joint, found)
    return Result(
        joint=joint,
        status=verdict.status,
        utilization=verdict.worst.utilization,
        governing=verdict.governing.key if verdict.governing else None,
        checks={check.key: check for check in verdict.checks},
        values={value.key: value for value in found.all(Value)},
        warnings=verdict.warnings,
        omissions=scope.not_checked(joint, found.all(Omission)),
        covers=scope.covers(joint, verdict.checks),
        forces=case.forces,
        strengths=_least(found.all(Strengths)),
        sketches=found.all(Sketch),
        dialect=CODES[joint.basis.code].dialect,
    )


def case_of(joint: Joint, memory: Memory | None = None, shown: bool = True) -> Case:
    return Case(joint, forces_on(joint), CODES[joint.basis.code].margin(joint), memory, shown)


def rules_for(joint: Joint) -> tuple[Rule, ...]:
    return (*general.RULES, *CODES[joint.basis.code].rules)


def judge(joint: Joint, found: Iterable[Finding]) -> Verdict:
    checks, warnings = [], []
    for finding in found:
        if type(finding) is Check:
            checks.append(finding)
        elif type(finding) is Caution:
            warnings.append(finding.text)
    worst = _governing(checks)
    status = status_of(worst.utilization)
    if status != "fail" and not joint.loaded:
        status = "unloaded"
    return Verdict(status, worst, checks, warnings)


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
