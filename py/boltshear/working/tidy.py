"""A formula without the parts that play no part for one set of values."""

import ast
from collections.abc import Mapping
from functools import cache
from types import CodeType

from .formula import BUILT_IN, Formula
from .symbols import UNSAID_ONES
from .units import RATIO, TEMPERATURE


def tidy(formula: Formula, values: Mapping[str, float | None]) -> ast.expr:
    """Terms of zero, counts of one and a floor that is not reached are left out.

    A code's own factor of 1 stays, as a checker looks for it, unless the line does nothing else.
    """
    symbols, names = formula.book.symbols, formula.names
    zeros = {n for n in names if values[n] == 0 and symbols[n].dimension is not TEMPERATURE}
    ones = {n for n in names if values[n] == 1 and symbols[n].dimension is RATIO}
    if ones and isinstance(bare := _Pruner(values, zeros, ones).whole(formula.tree), ast.Name):
        return bare
    return _Pruner(values, zeros, ones & UNSAID_ONES).whole(formula.tree)


@cache
def _code(node: ast.expr) -> CodeType:
    return compile(ast.Expression(node), "part", "eval")


class _Pruner:
    def __init__(self, values: Mapping[str, float | None], zeros: set[str], ones: set[str]) -> None:
        self.values, self.zeros, self.ones = values, zeros, ones

    def whole(self, node: ast.expr) -> ast.expr:
        """Where nothing would be left, the zeros stay to show why."""
        return self._prune(node) or _Pruner(self.values, set(), self.ones)._prune(node) or node

    def _value(self, node: ast.expr) -> float:
        value: float = eval(_code(node), BUILT_IN, self.values)  # the project's own text
        return value

    def _is_one(self, node: ast.expr) -> bool:
        return _is(node, 1) or (isinstance(node, ast.Name) and node.id in self.ones)

    def _prune(self, node: ast.expr) -> ast.expr | None:
        """None for a part that is plainly zero."""
        if isinstance(node, ast.Name):
            return None if node.id in self.zeros else node
        if isinstance(node, ast.Call):
            return self._call(node)
        return self._operation(node) if isinstance(node, ast.BinOp) else node

    def _call(self, node: ast.Call) -> ast.expr:
        assert isinstance(node.func, ast.Name)
        name, first = node.func.id, node.args[0]
        if name == "max" and _is(first, 0) and self._value(node.args[1]) > 0:
            return self.whole(node.args[1])
        args = [self.whole(arg) for arg in node.args]
        if name == "sqrt" and isinstance(square := args[0], ast.BinOp):
            base = square.left
            squared = isinstance(square.op, ast.Pow) and isinstance(base, ast.Name | ast.BinOp)
            if squared and hasattr(base, "lineno") and self._value(base) > 0:
                return base
        return node if args == node.args else ast.Call(node.func, args, [])

    def _operation(self, node: ast.BinOp) -> ast.expr | None:
        op, left, right = node.op, self._prune(node.left), self._prune(node.right)
        if isinstance(op, ast.Add | ast.Sub):
            if right is None:
                return left
            if left is None:
                return right if isinstance(op, ast.Add) else ast.UnaryOp(ast.USub(), right)
            counted = isinstance(node.left, ast.Name) and isinstance(node.right, ast.Constant)
            if counted and self._value(node) == 0:  # the gaps between one bolt
                return None
        elif left is None or right is None:
            return None
        elif self._is_one(right):
            return left
        elif self._is_one(left) and isinstance(op, ast.Mult):
            return right
        return node if (left, right) == (node.left, node.right) else ast.BinOp(left, op, right)


def _is(node: ast.expr, number: int) -> bool:
    return isinstance(node, ast.Constant) and node.value == number
