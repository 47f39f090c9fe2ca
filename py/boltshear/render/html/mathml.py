"""Formulas as MathML.

Browsers do not break lines inside <math>, so a line is set as a run of short pieces that can wrap.
"""

import ast
from functools import cache

from ...working.formula import Formula, Step
from ...working.notation import SIGNS, called, needs_brackets, split_symbol
from ...working.units import Units

BREAK = "\0"  # where a line may wrap; it never occurs inside a fraction, root or power
_OPEN, _CLOSE = '<mo stretchy="false">(</mo>', '<mo stretchy="false">)</mo>'
_EQUALS = '<mo form="infix">=</mo>'


def symbol(name: str) -> str:
    base, subscript = split_symbol(name)
    letter = f"<mi>{base}</mi>"
    if base[:-1] == "φ":
        letter = f"<mrow><mi>φ</mi><mi>{base[-1]}</mi></mrow>"
    return f"<msub>{letter}<mtext>{subscript}</mtext></msub>" if subscript else letter


def _number(text: str) -> str:
    number, _, unit = text.partition(" ")
    unit = f'<mtext class="unit">&#8239;{unit}</mtext>' if unit else ""
    return f"<mn>{number.replace('-', '−')}</mn>{unit}"


def _whole(markup: str) -> str:
    return f"<mrow>{markup.replace(BREAK, '')}</mrow>"


def _size(node: ast.expr) -> int:
    return sum(isinstance(part, ast.Name | ast.Constant) for part in ast.walk(node))


def _set(node: ast.expr) -> str:
    """The expression with a {slot} for each symbol, and {name__} for one that is squared."""
    if isinstance(node, ast.Constant):
        return f"<mn>{node.value!r}</mn>"
    if isinstance(node, ast.Name):
        return "<mi>π</mi>" if node.id == "pi" else f"{{{node.id}}}"
    if isinstance(node, ast.Call):
        inside = f"<mo>,</mo>{BREAK}".join(map(_set, node.args))
        if called(node) == "sqrt":
            return f"<msqrt>{_whole(inside)}</msqrt>"
        return f"<mi>{called(node)}</mi>{_OPEN}{inside}{_CLOSE}"
    assert isinstance(node, ast.BinOp)
    if isinstance(node.op, ast.Div) and _size(node.left) <= 3 and _size(node.right) <= 7:
        return f"<mfrac>{_whole(_set(node.left))}{_whole(_set(node.right))}</mfrac>"
    left, right = (
        f"{_OPEN}{_set(side)}{_CLOSE}" if needs_brackets(node, side) else _set(side)
        for side in (node.left, node.right)
    )
    if isinstance(node.op, ast.Pow):
        base = f"{{{node.left.id}__}}" if isinstance(node.left, ast.Name) else left
        return f"<msup>{_whole(base)}{right}</msup>"
    return f'{left}{BREAK}<mo form="infix">{SIGNS[type(node.op)]}</mo>{right}'


def _pieces(markup: str, css: str = "") -> str:
    pieces = "".join(f'<math displaystyle="true">{piece}</math>' for piece in markup.split(BREAK))
    return f'<span class="{css or "part"}">{pieces}</span>'


@cache
def _template(formula: Formula) -> str:
    return _set(formula.tree)


@cache
def in_symbols(formula: Formula) -> str:
    if not formula.expression:
        return _pieces(symbol(formula.symbol))
    slots = {name + tail: symbol(name) for name in formula.names for tail in ("", "__")}
    return _pieces(symbol(formula.symbol) + _EQUALS + _template(formula).format_map(slots))


def step_line(step: Step, units: Units) -> str:
    """Symbols, then numbers, then the result."""
    formula, slots = step.formula, {}
    for name in formula.names:
        value = step.values[name] or 0.0
        text = formula.book.symbols[name].dimension.show(value, units)
        bracketed = f"{_OPEN}{_number(text)}{_CLOSE}"
        slots[name] = bracketed if value < 0 else _number(text)
        slots[f"{name}__"] = bracketed if value < 0 or " " in text else _number(text)
    worth_numbers = formula.names and not isinstance(formula.tree, ast.Name)
    numbers = _pieces(_EQUALS + _template(formula).format_map(slots)) if worth_numbers else ""
    result = _number(formula.result.dimension.show(step.value, units))
    return in_symbols(formula) + numbers + _pieces(_EQUALS + result, "part answer")
