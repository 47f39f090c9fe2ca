"""The same joint under every code."""

from typing import NamedTuple

from ..codes import CODES
from ..codes.common.code import Code
from ..engine import check
from ..errors import InputError
from ..inputs.fields import DEFAULTS, full_label, honours
from ..inputs.reading import Reading
from ..model.joint import Joint
from ..model.result import Result

USUAL_FACTOR = 2  # where a method needs the user's factor and none is at hand
SLIP_FIELDS = ("joint_type", "slip_coefficient", "service_shear", "service_tension")


class Entry(NamedTuple):
    code: Code
    result: Result | None
    remark: str  # what this code leaves out, or why it gives no result


def compare(joint: Joint) -> list[Entry]:
    given = Reading(joint.fields)
    return [_under(code, joint, given) for code in CODES.values()]


def _under(code: Code, joint: Joint, given: Reading) -> Entry:
    fields = dict(joint.fields) | {"code": code.key}
    left_out = []
    for name, value in given.values.items():
        # A fire or a countersunk head stays in, to be refused: without it the joint is another.
        if not honours(code, name, value) and name not in ("exposure", "head"):
            for dropped in SLIP_FIELDS if name == "joint_type" else (name,):
                fields.pop(dropped, None)
            if value != DEFAULTS.get(name) and name != CODES[joint.basis.code].factor_field:
                left_out.append("slip" if name in SLIP_FIELDS else full_label(name).lower())
    if code.factor is None and code.factor_field:
        fields.setdefault(code.factor_field, USUAL_FACTOR)
    elif code.key != joint.basis.code and code.factor_field:
        fields.pop(code.factor_field, None)
    try:
        result = check(fields)
    except InputError as error:
        return Entry(code, None, next(iter(error.errors.values())).split(". ")[0] + ".")
    return Entry(
        code, result, f"Without: {', '.join(dict.fromkeys(left_out))}." if left_out else ""
    )
