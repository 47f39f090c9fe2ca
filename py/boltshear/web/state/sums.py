"""Sums that are typed in a box, such as 168.75*2. The joint gets their value."""

import ast
import operator
import re
from contextlib import suppress

from ...inputs.fields import FIELDS
from ...inputs.kinds import Count, Quantity
from ...inputs.numbers import LONGEST, could_be_either
from ...working.units import Units, significant

_SUM = re.compile(r"=?([-+*/().,0-9 ]*[0-9)]) ?([^\W\d][^\d]*)?")
_NUMBER = re.compile(r"[0-9.,]+")
_OPERATIONS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


def worked_out(name: str, text: str, units: Units) -> str:
    """The sum's value with its unit. Any other text stays, so 1-1/2 is still one and a half."""
    kind = FIELDS[name].kind if name in FIELDS else None
    found = _SUM.fullmatch(text.strip()[:LONGEST].replace("×", "*").replace("÷", "/"))
    if not (
        found and isinstance(kind, Quantity | Count) and re.search(r"[0-9)] ?[-+*/]", found[1])
    ):
        return text
    with suppress(ValueError):
        kind.read(text, units)
        return text
    if len(text) > LONGEST or re.fullmatch(r"-?[0-9]+[- ]+[0-9]+ ?/ ?[0-9]+", found[1]):
        return text
    with suppress(ValueError, SyntaxError, ZeroDivisionError, KeyError):
        tree = ast.parse(_NUMBER.sub(_plain, found[1]).strip(), mode="eval")
        return f"{significant(_value(tree.body), 10)} {found[2] or ''}".strip()
    return text


def _plain(number: re.Match[str]) -> str:
    if "," in number[0] and could_be_either(number[0]):
        raise ValueError("The comma could part thousands or decimals.")
    return repr(float(number[0].replace(",", ".")))


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=float(number)):
            return number
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_value(operand)
        case ast.BinOp(left=left, op=op, right=right):
            return float(_OPERATIONS[type(op)](_value(left), _value(right)))
    raise ValueError("This is no sum.")
