"""Read a joint, run its code's rules, and reach the verdict."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from .codes import CODES
from .codes.common import general
from .codes.common.case import Case, Memory
from .inputs.assemble import read_joint
from .mechanics.forces import forces_on
from .model.findings import Caution, Check, Omission, Sketch, Strengths, Value, severity, status_of
from .model.joint import Joint
from .model.result import Result


class Verdict(NamedTuple):
    """All that the rules found, and what follows. A table's row needs no more of its result."""

    case: Case
    found: Mapping[type, list[Any]]  # by kind
    status: str
    worst: Check

    @property
    def governing(self) -> Check | None:
        return None if self.status == "unloaded" else self.worst

    @property
    def checks(self) -> list[Check]:
        return self.found[Check]

    @property
    def warnings(self) -> list[str]:
        return [caution.text for caution in self.found[Caution]]

    def result(self) -> Result:
        joint, found, governing = self.case.joint, self.found, self.governing
        return Result(
            joint=joint,
            status=self.status,
            utilization=self.worst.utilization,
            governing=governing.key if governing else None,
            checks={check.key: check for check in self.checks},
            values={value.key: value for value in found[Value]},
            warnings=self.warnings,
            omissions=list(dict.fromkeys(found[Omission])),
            forces=self.case.forces,
            strengths=_least(found[Strengths]),
            sketches=found[Sketch],
            dialect=CODES[joint.basis.code].dialect,
        )


def check(fields: Mapping[str, object]) -> Result:
    """Check a joint given as named fields. Bad input raises InputError."""
    return judge(case_of(read_joint(fields))).result()


def case_of(joint: Joint, memory: Memory | None = None) -> Case:
    return Case(joint, forces_on(joint), CODES[joint.basis.code].margin(joint), memory)


def judge(case: Case) -> Verdict:
    joint = case.joint
    sketches: list[Any] = []
    found: dict[type, list[Any]] = {
        Check: [],
        Value: [],
        Caution: [],
        Omission: [],
        Strengths: [],
        Sketch: sketches,
    }
    for finding in case.findings((*general.BEFORE, *CODES[joint.basis.code].rules, *general.AFTER)):
        found.get(type(finding), sketches).append(finding)
    worst = _governing(found[Check])
    status = status_of(worst.utilization)
    return Verdict(case, found, status if joint.loaded or status == "fail" else "unloaded", worst)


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
