"""Formulas as MathML.

Browsers do not break lines inside <math>, so a line is set as a run of short pieces that can wrap.
"""

import ast
from collections.abc import Mapping
from functools import cache, lru_cache

from ...working.lines import Line
from ...working.notation import SIGNS, SUM, TREES_KEPT, called, needs_brackets, rank, split_symbol

BREAK = "\0"  # where a line may wrap; it never occurs inside a fraction, root or power
_OPEN, _CLOSE = '<mo stretchy="false">(</mo>', '<mo stretchy="false">)</mo>'
_EQUALS = '<mo form="infix">=</mo>'
_UPRIGHT = "′*Ω"


@cache
def symbol(spelling: str) -> str:
    if "/" in spelling:
        return f"<mrow>{'<mtext>/</mtext>'.join(map(symbol, spelling.split('/')))}</mrow>"
    base, subscript = split_symbol(spelling)
    if base[0] == "φ" and base[1:]:  # a factor, which must not push the subscript down
        return f"<mrow><mi>φ</mi>{symbol(spelling.removeprefix('phi').removeprefix('φ'))}</mrow>"
    letters = [base] if base.isascii() and base.isalpha() else list(base)
    parts = [f"<mtext>{x}</mtext>" if x in _UPRIGHT else f"<mi>{x}</mi>" for x in letters]
    letter = parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"
    return f"<msub>{letter}<mtext>{subscript}</mtext></msub>" if subscript else letter


def _number(text: str) -> str:
    number, _, unit = text.partition(" ")
    unit = f'<mtext class="unit">&#160;{unit}</mtext>' if unit else ""
    return f"<mn>{number.replace('-', '−')}</mn>{unit}"


def _whole(markup: str) -> str:
    return f"<mrow>{markup.replace(BREAK, '')}</mrow>"


def _bracketed(markup: str, needed: bool) -> str:
    return f"{_OPEN}{markup}{_CLOSE}" if needed else markup


def _size(node: ast.expr) -> int:
    return sum(isinstance(part, ast.Name | ast.Constant) for part in ast.walk(node))


def _alone(node: ast.expr) -> str:
    """Above or below a bar, where no symbol or number needs brackets."""
    is_symbol = isinstance(node, ast.Name) and node.id != "pi"
    return _whole(f"{_set(node)[:-1]}___}}" if is_symbol else _set(node))


@lru_cache(TREES_KEPT)
def _set(node: ast.expr) -> str:
    """The expression with a {slot} for each symbol: {name__} if squared, {name___} if alone."""
    if isinstance(node, ast.Constant):
        return f"<mn>{node.value!r}</mn>"
    if isinstance(node, ast.Name):
        return "<mi>π</mi>" if node.id == "pi" else f"{{{node.id}}}"
    if isinstance(node, ast.UnaryOp):
        operand = _bracketed(_set(node.operand), rank(node.operand) == SUM)
        return f'<mo form="prefix">−</mo>{operand}'
    if isinstance(node, ast.Call):
        inside = f"<mo>,</mo>{BREAK}".join(map(_set, node.args))
        if called(node) == "sqrt":
            return f"<msqrt>{_whole(inside)}</msqrt>"
        return f"<mi>{called(node)}</mi>{_OPEN}{inside}{_CLOSE}"
    assert isinstance(node, ast.BinOp)
    if isinstance(node.op, ast.Div) and _size(node.left) <= 3 and _size(node.right) <= 7:
        return f"<mfrac>{_alone(node.left)}{_alone(node.right)}</mfrac>"
    left, right = (
        _bracketed(_set(side), needs_brackets(node, side)) for side in (node.left, node.right)
    )
    if isinstance(node.op, ast.Pow):
        base = f"{{{node.left.id}__}}" if isinstance(node.left, ast.Name) else left
        return f"<msup>{_whole(base)}{right}</msup>"
    return f'{left}{BREAK}<mo form="infix">{SIGNS[type(node.op)]}</mo>{right}'


def _pieces(markup: str, css: str = "part") -> str:
    pieces = "".join(f'<math displaystyle="true">{piece}</math>' for piece in markup.split(BREAK))
    return f'<span class="{css}">{pieces}</span>'


def in_symbols(result: str, tree: ast.expr, spellings: Mapping[str, str]) -> str:
    slots = {}
    for name, spelling in spellings.items():
        slots[f"{name}___"] = symbol(spelling)
        slots[name] = slots[f"{name}__"] = _bracketed(symbol(spelling), "/" in spelling)
    return _pieces(symbol(result) + _EQUALS + _set(tree).format_map(slots))


def _in_numbers(tree: ast.expr, texts: Mapping[str, str]) -> str:
    slots = {}
    for name, text in texts.items():
        number = slots[f"{name}___"] = _number(text)
        slots[name] = _bracketed(number, text[0] == "-")
        slots[f"{name}__"] = _bracketed(number, text[0] == "-" or " " in text)
    return _pieces(_EQUALS + _set(tree).format_map(slots))


def typeset(line: Line) -> str:
    """Symbols, then numbers, then the result."""
    answer = _pieces(_EQUALS + _number(line.result.text), "part answer")
    if line.tree is None:
        return _pieces(symbol(line.result.spelling)) + answer
    terms = line.terms.items()
    start = in_symbols(line.result.spelling, line.tree, {n: term.spelling for n, term in terms})
    if not terms or isinstance(line.tree, ast.Name):
        return start + answer
    return start + _in_numbers(line.tree, {name: term.text for name, term in terms}) + answer
