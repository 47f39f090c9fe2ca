"""The formula sheet's content: every book, in the symbols of the codes that use it."""

import importlib
import pkgutil
from typing import Any, NamedTuple

from markupsafe import Markup

from boltshear import codes
from boltshear.codes import CODES
from boltshear.codes.common.checks import BOOK as SHARED_STEPS
from boltshear.render.html import mathml
from boltshear.working import notation
from boltshear.working.dialect import PLAIN, Dialect
from boltshear.working.formula import BOOKS, Book, Formula

# The shared symbols that the codes spell differently, in the order of the table.
COMPARED = ("V", "T", "M_a", "P_v", "P_t", "r_v", "r_t", "r", "R", "R_N", "R_M")


class Entry(NamedTuple):
    meaning: str
    clause: str
    when: str
    forms: list[Markup]  # one for each way in which the book's codes write it
    spreadsheet: str


def _dialects(book: Book) -> list[Dialect]:
    own = (code.dialect for code in CODES.values() if book in code.dialect.books)
    return list(dict.fromkeys(own)) or [PLAIN]


def _entry(formula: Formula) -> Entry:
    book = formula.book
    forms: dict[Markup, None] = {}
    for dialect in _dialects(book):
        tree, spellings = dialect.own(formula)
        forms[Markup(mathml.in_symbols(spellings[formula.symbol], tree, spellings))] = None
    return Entry(
        formula.result.meaning, formula.clause, book.conditions[formula], list(forms),
        notation.spreadsheet(formula),
    )  # fmt: skip


def _symbol(spelling: str) -> Markup:
    return Markup(f"<math>{mathml.symbol(spelling)}</math>")


def _symbols(book: Book) -> list[tuple[Markup, str, str]]:
    """Each symbol that the book's formulas use: its spellings, meaning and cell name."""
    names = {name for formula in book.formulas for name in (formula.symbol, *formula.names)}
    rows = []
    for name in sorted(names, key=lambda name: (name.lower(), name)):
        symbol = book.symbols[name]
        spellings = dict.fromkeys(dialect.spell(name, symbol) for dialect in _dialects(book))
        written = Markup(", ").join(map(_symbol, spellings))
        rows.append((written, symbol.meaning, notation.cell_name(name)))
    return rows


def context() -> dict[str, Any]:
    for module in pkgutil.walk_packages(codes.__path__, f"{codes.__name__}."):
        importlib.import_module(module.name)  # some rules load only for a joint that needs them
    books = sorted((book for book in BOOKS if book.formulas), key=lambda book: book.title.lower())
    dialects = {c.name: c.dialect for c in CODES.values() if c.dialect.spellings}
    return {
        "books": [(b.title, list(map(_entry, b.formulas)), _symbols(b)) for b in books],
        "code_names": list(dialects),
        "compared": [
            (
                SHARED_STEPS.symbols[name].meaning,
                [
                    _symbol(dialect.spell(name, SHARED_STEPS.symbols[name]))
                    for dialect in (PLAIN, *dialects.values())
                ],
            )
            for name in COMPARED
        ],
    }
