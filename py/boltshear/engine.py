"""Read a joint, run its code's rules, and reach the verdict."""

from collections.abc import Mapping

from .codes import CODES
from .codes.common import general
from .codes.common.case import Case, Found
from .inputs.assemble import read_joint
from .mechanics.forces import forces_on
from .model.findings import Caution, Check, Omission, Sketch, Strengths, Value, severity, status_of
from .model.joint import Joint
from .model.result import Result


def check(fields: Mapping[str, object]) -> Result:
    """Check a joint given as named fields. Bad input raises InputError."""
    return judge(read_joint(fields))


def judge(joint: Joint) -> Result:
    code = CODES[joint.basis.code]
    case = Case(joint, forces_on(joint), code.margin(joint))
    rules = (*general.BEFORE, *code.rules, *general.AFTER)
    found = Found([finding for rule in rules for finding in case.of(rule)])
    checks = found.all(Check)
    # The first of the most used checks governs. One that passes or fails counts only if it fails.
    counted = [check for check in checks if not check.pass_or_fail or check.status == "fail"]
    worst = max(counted, key=lambda check: severity(check.utilization))
    unloaded = not joint.loaded and worst.status != "fail"
    return Result(
        joint=joint,
        status="unloaded" if unloaded else status_of(worst.utilization),
        utilization=worst.utilization,
        governing=None if unloaded else worst.key,
        checks={check.key: check for check in checks},
        values={value.key: value for value in found.all(Value)},
        warnings=[caution.text for caution in found.all(Caution)],
        omissions=list(dict.fromkeys(found.all(Omission))),
        forces=case.forces,
        strengths=_least(found.all(Strengths)),
        sketches=found.all(Sketch),
        dialect=code.dialect,
    )


def _least(limits: list[Strengths]) -> Strengths:
    each = [min(at_bolt) for at_bolt in zip(*(limit.each for limit in limits), strict=True)]
    return Strengths(each, any(limit.added_up for limit in limits))
