"""From the steps of a check to the lines that a checker reads.

A step that only renames or repeats a value gets no line, and later lines use the earlier symbol.
"""

import ast
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from . import notation
from .dialect import Dialect
from .formula import Step, Symbol
from .symbols import COMPONENTS, STAND_INS, TYPED_LOADS
from .tidy import tidy
from .units import FORCE, MODULUS, MOMENT, UTILIZATION, Units

ROUNDED = FORCE, MOMENT, MODULUS, UTILIZATION  # even where they are stated, unless typed


@dataclass(eq=False)
class Term:
    """A value under its symbol."""

    spelling: str
    symbol: Symbol
    value: float
    text: str
    given: bool  # an input, a constant or another check's result: no line here works it out


@dataclass(eq=False)
class Line:
    result: Term
    tree: ast.expr | None  # None where the value is stated
    terms: Mapping[str, Term]
    clause: str
    why: str

    @property
    def symbol(self) -> str:
        return notation.symbol_text(self.result.spelling)

    @property
    def formula(self) -> str:
        spellings = {name: term.spelling for name, term in self.terms.items()}
        return notation.in_symbols(self.tree, spellings) if self.tree else ""

    @property
    def numbers(self) -> str:
        texts = {name: term.text for name, term in self.terms.items()}
        return notation.in_numbers(self.tree, texts) if self.tree else ""

    def __str__(self) -> str:
        parts = (self.symbol, self.formula, self.numbers, self.result.text)
        return " = ".join(dict.fromkeys(part for part in parts if part))


def lines(steps: Iterable[Step], units: Units, dialect: Dialect) -> list[Line]:
    writer = _Writer(units, dialect)
    for step in steps:
        writer.add(step)
    if writer.lines:
        writer.lines[-1].why = _joined(writer.lines[-1].why, writer.unsaid)
    return writer.lines


def givens(written: Iterable[Line]) -> dict[str, str]:
    """The meaning of each symbol that these lines use and do not work out, by its spelling."""
    terms = (term for line in written for term in line.terms.values())
    return {term.spelling: term.symbol.meaning for term in terms if term.given}


def _joined(*whys: str) -> str:
    return "; ".join(dict.fromkeys(part for why in whys for part in why.split("; ") if part))


def _equal(term: Term, symbol: Symbol, value: float) -> bool:
    same = math.isclose(term.value, value, rel_tol=1e-9)
    return same and term.symbol.dimension is symbol.dimension


class _Writer:
    def __init__(self, units: Units, dialect: Dialect) -> None:
        self.units, self.dialect = units, dialect
        self.lines: list[Line] = []
        self.known: dict[str, list[Term]] = {}  # what each name has stood for, in order
        self.written: dict[str, list[Line]] = {}
        self.unsaid = ""  # the reason of a step that got no line, for the next that does

    def add(self, step: Step) -> None:
        formula, name, symbols = step.formula, step.formula.symbol, step.formula.book.symbols
        tree = tidy(formula, step.values) if formula.expression else None
        if isinstance(tree, ast.Name) and tree.id == f"{name}_20":
            return None  # heat takes nothing
        if name in COMPONENTS and not step.value:
            self.unsaid = _joined(self.unsaid, step.why)
            return None
        used = notation.names(tree) if tree else ()
        terms = {n: self._find(n, symbols[n], step.values[n] or 0.0) for n in used}
        result = self._term(name, formula.result, step.value, worked=tree is not None)
        if isinstance(tree, ast.Name):
            source = terms[tree.id]
            is_a_rule = formula.clause and (source.given or tree is formula.tree)
            if not is_a_rule:
                return self._rename(name, source, step.why)
            result.text = source.text
        elif tree is None and (earlier := self._stood_for(name, formula.result, step.value)):
            return self._rename(name, earlier, step.why)
        line = Line(result, tree, terms, formula.clause, step.why)
        if not self._repeats(name, line):
            line.why, self.unsaid = _joined(self.unsaid, step.why), ""
            self.lines.append(line)
            self.written.setdefault(name, []).append(line)
            self.known.setdefault(name, []).append(result)
        return None

    def _rename(self, name: str, term: Term, why: str) -> None:
        self.known.setdefault(name, []).append(term)
        self.unsaid = _joined(self.unsaid, why)

    def _repeats(self, name: str, line: Line) -> bool:
        """Whether an earlier line says it already. That line takes over the reason."""
        result = line.result
        if name == "U" and len(self.lines) > 1:
            use, capacity = self.lines[-2:]  # a capacity that was worked back from this very use
            worked_back = use.result in capacity.terms.values()
            if worked_back and _equal(use.result, result.symbol, result.value):
                return True
        for earlier in self.written.get(name, ()):
            same = _equal(earlier.result, result.symbol, result.value)
            if (same and line.tree is None) or (
                earlier.result.text == result.text and str(earlier) == str(line)
            ):
                if not same:  # they differ only past the figures shown
                    self.known[name].append(result)
                earlier.why = _joined(earlier.why, line.why)
                return True
        return False

    def _find(self, name: str, symbol: Symbol, value: float) -> Term:
        cold = name.removesuffix("_20")
        for term in reversed(self.known.get(cold, ())):
            if _equal(term, symbol, value):
                if cold != name:  # it turns out to have been the strength at room temperature
                    term.spelling, term.symbol = self.dialect.spell(name, symbol), symbol
                return term
        return self._stood_for(name, symbol, value) or self._term(name, symbol, value, given=True)

    def _stood_for(self, name: str, symbol: Symbol, value: float) -> Term | None:
        """For a symbol of the shared steps, the code's own that holds its value."""
        results = (line.result for line in reversed(self.lines)) if name in STAND_INS else ()
        return next((term for term in results if _equal(term, symbol, value)), None)

    def _term(
        self, name: str, symbol: Symbol, value: float, worked: bool = False, given: bool = False
    ) -> Term:
        """Results have four figures. What was typed or looked up reads as it stands."""
        kind = symbol.dimension
        rounded = worked or (kind in ROUNDED and name not in TYPED_LOADS)
        text = kind.rounded(value, self.units) if rounded else kind.show(value, self.units)
        return Term(self.dialect.spell(name, symbol), symbol, value, text, given)
