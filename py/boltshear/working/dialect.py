"""How one code writes the symbols that all codes share."""

import ast

from .formula import Book, Formula, Symbol


class Dialect:
    """`books` are the code's own, and `unused` the other codes' factors in their formulas."""

    def __init__(self, *books: Book, unused: tuple[str, ...] = (), **spellings: str) -> None:
        self.books, self.unused, self.spellings = books, unused, spellings

    def spell(self, name: str, symbol: Symbol) -> str:
        return symbol.spelling or self.spellings.get(name, name)

    def own(self, formula: Formula) -> tuple[ast.expr, dict[str, str]]:
        """A formula as this code has it, and the spelling of each of its symbols."""
        formula = formula.variant({name: None for name in self.unused if name in formula.names})
        symbols = formula.book.symbols
        names = (formula.symbol, *formula.names)
        return formula.tree, {name: self.spell(name, symbols[name]) for name in names}


PLAIN = Dialect()
