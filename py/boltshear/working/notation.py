"""Formulas as plain text: in symbols, with numbers, and as spreadsheet expressions."""

import ast
from functools import cache
from typing import NamedTuple

from .formula import Formula, Step
from .units import Units

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "theta": "θ", "mu": "μ", "pi": "π",
    "delta": "δ", "rho": "ρ", "tau": "τ", "phi": "φ", "Omega": "Ω",
    "nu": "ν", "psi": "ψ", "sigma": "σ",
}  # fmt: skip
SUM, PRODUCT, POWER, ATOM = range(4)
RANK = {ast.Add: SUM, ast.Sub: SUM, ast.Mult: PRODUCT, ast.Div: PRODUCT, ast.Pow: POWER}
SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/"}
_SHEET_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}


class Line(NamedTuple):
    """A step as it is printed."""

    symbol: str
    formula: str
    numbers: str
    result: str

    def __str__(self) -> str:
        return " = ".join(dict.fromkeys(part for part in self if part))


def split_symbol(name: str) -> tuple[str, str]:
    """`F_v_Rd` is F with the subscript v,Rd, and `phiV_f` is φV with the subscript f."""
    base, *subscripts = name.split("_")
    if base[:-1] == "phi":
        base = f"φ{base[-1]}"
    return GREEK.get(base, base), ",".join(subscripts)


@cache
def symbol_text(name: str) -> str:
    return "".join(split_symbol(name))


def called(node: ast.Call) -> str:
    assert isinstance(node.func, ast.Name)
    return node.func.id


def needs_brackets(parent: ast.BinOp, child: ast.expr) -> bool:
    outer = RANK[type(parent.op)]
    inner = RANK[type(child.op)] if isinstance(child, ast.BinOp) else ATOM
    return inner < outer or (inner == outer and child is parent.right)


def _write(node: ast.expr, sheet: bool) -> str:
    """The expression with a {slot} for each symbol. A squared symbol has the slot {name__}."""
    if isinstance(node, ast.Constant):
        return f"{node.value!r}"
    if isinstance(node, ast.Name):
        return ("PI()" if sheet else "π") if node.id == "pi" else f"{{{node.id}}}"
    if isinstance(node, ast.Call):
        name = called(node).upper() if sheet else called(node).replace("sqrt", "√")
        return f"{name}({', '.join(_write(arg, sheet) for arg in node.args)})"
    assert isinstance(node, ast.BinOp)
    left, right = (
        f"({_write(side, sheet)})" if needs_brackets(node, side) else _write(side, sheet)
        for side in (node.left, node.right)
    )
    if isinstance(node.op, ast.Pow):
        base = f"{{{node.left.id}__}}" if isinstance(node.left, ast.Name) else left
        return f"{base}²" if right == "2" and not sheet else f"{base}^{right}"
    if sheet:
        return f"{left}{_SHEET_SIGNS[type(node.op)]}{right}"
    return f"{left} {SIGNS[type(node.op)]} {right}"


def _slots(texts: dict[str, str]) -> dict[str, str]:
    return texts | {f"{name}__": text for name, text in texts.items()}


@cache
def _template(formula: Formula) -> tuple[str, str]:
    if not formula.expression:
        return "", ""
    template = _write(formula.tree, sheet=False)
    return template, template.format_map(_slots({n: symbol_text(n) for n in formula.names}))


def cell_name(name: str) -> str:
    """Spreadsheets ignore case and reserve C and R, so a lone capital is doubled: T is TT_."""
    return name if "_" in name else f"{name * 2 if len(name) == 1 and name.isupper() else name}_"


def spreadsheet(formula: Formula) -> str:
    """An expression over named cells."""
    names = {name: cell_name(name) for name in formula.names}
    return "=" + _write(formula.tree, sheet=True).format_map(_slots(names))


def line(step: Step, units: Units) -> Line:
    formula = step.formula
    template, in_symbols = _template(formula)
    symbols = formula.book.symbols
    numbers = {}
    for name in formula.names:
        value = step.values[name] or 0.0
        text = symbols[name].dimension.show(value, units)
        numbers[name] = f"({text})" if value < 0 else text
        numbers[f"{name}__"] = f"({text})" if value < 0 or " " in text else text
    result = formula.result.dimension.show(step.value, units)
    return Line(symbol_text(formula.symbol), in_symbols, template.format_map(numbers), result)
