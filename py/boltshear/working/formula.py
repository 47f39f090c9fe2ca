"""A formula is written once. Its number and every printed form come from that one expression."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Hashable, Mapping
from functools import cache, cached_property, wraps
from types import CodeType
from typing import Any, NamedTuple

from ..cache import F, result_of
from .units import Dimension

BUILT_IN = {
    "__builtins__": {}, "min": min, "max": max, "sqrt": math.sqrt, "ln": math.log, "pi": math.pi,
}  # fmt: skip


BOOKS: list[Book] = []  # every one, for the formula sheet


class Symbol(NamedTuple):
    dimension: Dimension
    meaning: str
    spelling: str = ""  # where it is not written as it is named; no dialect changes it


class Formula:
    """`symbol = expression`, in Python's notation. With no expression, the value is stated.

    A value given as None drops out: a factor leaves its product, and a term leaves its min or max.
    """

    def __init__(
        self, book: Book, symbol: str, expression: str, clause: str, absent: tuple[str, ...] = ()
    ) -> None:
        self.book = book
        self.symbol = symbol
        self.expression = expression
        self.clause = clause
        self._absent = absent
        self._variants: dict[tuple[str, ...], Formula] = {}
        self._functions: dict[tuple[str, ...], Callable[..., float]] = {}

    def __call__(self, **values: float | None) -> float:
        return self.variant(values).evaluate(values)

    def evaluate(self, values: Mapping[str, float | None]) -> float:
        value: float = eval(self.code, BUILT_IN, values)  # the project's own text, never input
        return value

    def taking(self, *names: str) -> Callable[..., float]:
        """The formula as a function of these values in this order, for a loop. None may be None."""
        if names not in self._functions:
            function: Any = ast.parse(f"lambda {', '.join(names)}: 0", mode="eval")
            function.body.body = self.tree
            self._functions[names] = eval(compile(function, self.symbol, "eval"), BUILT_IN)
        return self._functions[names]

    def variant(self, values: Mapping[str, float | None]) -> Formula:
        if None not in values.values():
            return self
        absent = tuple([name for name, value in values.items() if value is None])
        if absent not in self._variants:
            self._variants[absent] = Formula(
                self.book, self.symbol, self.expression, self.clause, absent
            )
        return self._variants[absent]

    @cached_property
    def tree(self) -> ast.expr:
        return _without(ast.parse(self.expression, mode="eval").body, self._absent)

    @cached_property
    def names(self) -> list[str]:
        return _names(self.tree) if self.expression else []

    @cached_property
    def code(self) -> CodeType:
        return compile(ast.Expression(self.tree), self.symbol, "eval")

    @property
    def result(self) -> Symbol:
        return self.book.symbols[self.symbol]


def _names(node: ast.expr) -> list[str]:
    if isinstance(node, ast.Name):
        return [] if node.id in BUILT_IN else [node.id]
    children = (child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr))
    return list(dict.fromkeys(name for child in children for name in _names(child)))


def _without(node: ast.expr, absent: tuple[str, ...]) -> ast.expr:
    def gone(operand: ast.expr) -> bool:
        return isinstance(operand, ast.Name) and operand.id in absent

    if isinstance(node, ast.Call) and len(node.args) > 1:
        terms = [_without(arg, absent) if isinstance(arg, ast.Call) else arg for arg in node.args]
        node.args = [term for term in terms if not set(_names(term)) & set(absent)]
        return node if len(node.args) > 1 else node.args[0]
    if isinstance(node, ast.BinOp):
        node.left, node.right = _without(node.left, absent), _without(node.right, absent)
        if gone(node.right):
            return node.left
        if gone(node.left):
            return node.right
    return node


class Book:
    """Formulas that belong together, with the meaning of each of their symbols."""

    def __init__(
        self,
        title: str,
        base: Book | None = None,
        /,
        **symbols: tuple[Dimension, str] | tuple[Dimension, str, str],
    ) -> None:
        self.title = title
        self.symbols: dict[str, Symbol] = dict(base.symbols) if base else {}
        self.symbols.update((name, Symbol(*entry)) for name, entry in symbols.items())
        self.formulas: list[Formula] = []
        self.conditions: dict[Formula, str] = {}
        self._unlisted: dict[tuple[str, str], Formula] = {}
        BOOKS.append(self)

    @staticmethod
    @cache
    def of(*books: Book) -> Book:
        """One that lists no formula, and has the symbols of all these. A later one's prevail."""
        joined = Book("")
        BOOKS.remove(joined)
        for book in books:
            joined.symbols |= book.symbols
        return joined

    def weakens(self, *names: str) -> None:
        """Give each of these strengths a twin, with the subscript 20, for room temperature."""
        for name in names:
            dimension, meaning, _ = self.symbols[name]
            self.symbols[f"{name}_20"] = Symbol(dimension, f"{meaning}, at room temperature")

    def formula(self, text: str, clause: str = "", when: str = "") -> Formula:
        """A formula that the formula sheet lists. One of several for a symbol says when it holds."""
        self.formulas.append(self.unlisted(text, clause))
        self.conditions[self.formulas[-1]] = when
        return self.formulas[-1]

    def unlisted(self, text: str, clause: str = "") -> Formula:
        """A formula whose shape follows the joint, or a bare symbol."""
        if not (formula := self._unlisted.get((text, clause))):
            symbol, _, expression = text.partition(" = ")
            self._unlisted[text, clause] = formula = Formula(self, symbol, expression, clause)
        return formula


class Step(NamedTuple):
    """One line of working. It holds numbers only; text is made when someone asks for it."""

    formula: Formula
    values: Mapping[str, float | None]
    value: float
    why: str


class Working:
    """The steps of one check, in the order in which they were calculated."""

    __slots__ = ("book", "steps")

    def __init__(self, book: Book) -> None:
        self.book = book
        self.steps: list[Step] = []

    def within(self, book: Book) -> Working:
        """The same steps, for stating the symbols of another book."""
        other = Working(book)
        other.steps = self.steps
        return other

    def do(self, formula: Formula, why: str = "", /, **values: float | None) -> float:
        if None in values.values():
            formula = formula.variant(values)
        value: float = eval(formula.code, BUILT_IN, values)
        self.steps.append(Step(formula, values, value, why))
        return value

    def rename(self, symbol: str, earlier: str, value: float, why: str = "") -> float:
        """Take up an earlier value under another symbol. The working goes on showing the earlier."""
        formula = self.book.unlisted(f"{symbol} = {earlier}")
        self.steps.append(Step(formula, {earlier: value}, value, why))
        return value

    def state(self, symbol: str, value: float, why: str, clause: str = "") -> float:
        """Record a value that is looked up or solved for, and where it comes from."""
        self.steps.append(Step(self.book.unlisted(symbol, clause), {}, value, why))
        return value


def resistance(work: F) -> F:
    """Cache `work(w, *parts)`, a pure function of frozen parts, together with the steps that it writes."""

    def on_its_own(book: Book, *parts: Hashable) -> tuple[object, list[Step]]:
        w = Working(book)
        return work(w, *parts), w.steps

    @wraps(work)
    def from_cache(w: Working, *parts: Hashable) -> object:
        value, steps = result_of(on_its_own, w.book, *parts)
        w.steps += steps
        return value

    return from_cache  # type: ignore[return-value]
