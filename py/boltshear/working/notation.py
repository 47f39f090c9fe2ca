"""Formulas as plain text: in symbols, with numbers, and as spreadsheet expressions.

A symbol is spelt as a name is: `F_v_Rd` is F with the subscript v,Rd, and `phiV_f` is φV with the
subscript f. A spelling may also hold a prime or a star (`F′_nt`), or be a quotient (`R_n/Omega`).
"""

import ast
from collections.abc import Mapping
from functools import cache, lru_cache

from .formula import BUILT_IN, Formula

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "theta": "θ", "mu": "μ", "pi": "π",
    "delta": "δ", "rho": "ρ", "tau": "τ", "phi": "φ", "Omega": "Ω",
    "nu": "ν", "psi": "ψ", "sigma": "σ", "lambda": "λ", "chi": "χ", "Phi": "Φ",
}  # fmt: skip
SUM, PRODUCT, POWER, ATOM = range(4)
RANK = {ast.Add: SUM, ast.Sub: SUM, ast.Mult: PRODUCT, ast.Div: PRODUCT, ast.Pow: POWER}
SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/"}
_SHEET_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
TREES_KEPT = 512  # a tidied tree is new each time, so the caches must forget


def split_symbol(spelling: str) -> tuple[str, str]:
    base, *subscripts = spelling.split("_")
    if base[:-1] == "phi":
        base = f"φ{base[-1]}"
    return GREEK.get(base, base), ",".join(subscripts)


@cache
def symbol_text(spelling: str) -> str:
    return "/".join("".join(split_symbol(part)) for part in spelling.split("/"))


def called(node: ast.Call) -> str:
    assert isinstance(node.func, ast.Name)
    return node.func.id


@lru_cache(TREES_KEPT)
def names(tree: ast.expr) -> tuple[str, ...]:
    """The symbols in an expression, from left to right."""
    if isinstance(tree, ast.Name):
        return () if tree.id in BUILT_IN else (tree.id,)
    children = (child for child in ast.iter_child_nodes(tree) if isinstance(child, ast.expr))
    return tuple(dict.fromkeys(name for child in children for name in names(child)))


def rank(node: ast.expr) -> int:
    if isinstance(node, ast.UnaryOp):
        return SUM
    return RANK[type(node.op)] if isinstance(node, ast.BinOp) else ATOM


def needs_brackets(parent: ast.BinOp, child: ast.expr) -> bool:
    inner, outer = rank(child), rank(parent)
    return inner < outer or (inner == outer and child is parent.right)


@lru_cache(TREES_KEPT)
def _write(node: ast.expr, sheet: bool = False) -> str:
    """The expression with a {slot} for each symbol. A squared symbol has the slot {name__}."""
    if isinstance(node, ast.Constant):
        return f"{node.value!r}"
    if isinstance(node, ast.Name):
        return ("PI()" if sheet else "π") if node.id == "pi" else f"{{{node.id}}}"
    if isinstance(node, ast.UnaryOp):
        operand = _write(node.operand, sheet)
        return f"−({operand})" if rank(node.operand) == SUM else f"−{operand}"
    if isinstance(node, ast.Call):
        name = called(node).upper() if sheet else called(node).replace("sqrt", "√")
        inside = ", ".join(_write(arg, sheet) for arg in node.args)
        return f"√{inside}" if name == "√" and inside.isdigit() else f"{name}({inside})"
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


def in_symbols(tree: ast.expr, spellings: Mapping[str, str]) -> str:
    texts = {
        name: f"({symbol_text(spelling)})" if "/" in spelling else symbol_text(spelling)
        for name, spelling in spellings.items()
    }
    return _write(tree).format_map(_slots(texts))


def in_numbers(tree: ast.expr, texts: Mapping[str, str]) -> str:
    slots = {}
    for name, text in texts.items():
        slots[name] = f"({text})" if text[0] == "-" else text
        slots[f"{name}__"] = f"({text})" if text[0] == "-" or " " in text else text
    return _write(tree).format_map(slots)


def cell_name(name: str) -> str:
    """Spreadsheets ignore case and reserve C and R, so a lone capital is doubled: T is TT_."""
    return name if "_" in name else f"{name * 2 if len(name) == 1 and name.isupper() else name}_"


def spreadsheet(formula: Formula) -> str:
    """An expression over named cells."""
    cells = {name: cell_name(name) for name in formula.names}
    return "=" + _write(formula.tree, sheet=True).format_map(_slots(cells))
