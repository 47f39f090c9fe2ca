"""The formula sheet's content: every formula by its check, in the symbols of the codes that use it."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from boltshear.codes import CODES
from boltshear.codes.common.checks import BOOK as SHARED_STEPS
from boltshear.render.html import mathml
from boltshear.working import notation
from boltshear.working.dialect import PLAIN, Dialect
from boltshear.working.formula import BOOKS, Book, Formula

from . import formula_index
from .formula_index import CHECKS, FAMILIES

# The shared symbols that the codes spell differently, in the order of the table.
COMPARED = ("V", "T", "M_a", "P_v", "P_t", "r_v", "r_t", "r", "R", "R_N", "R_M")


class Entry(NamedTuple):
    meaning: str
    clause: str
    when: str
    forms: list[Markup]  # one for each way in which the book's codes write it
    spreadsheet: str
    formula: Formula
    check: str
    codes: list[str]  # the filters that show it


class Group(NamedTuple):
    """The formulas that one book has for one check."""

    title: str
    entries: list[Entry]
    symbols: list[tuple[Markup, str, str]]
    codes: list[str]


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
        notation.spreadsheet(formula), formula, formula_index.check_of(formula),
        formula_index.families_of(formula),
    )  # fmt: skip


def _symbol(spelling: str) -> Markup:
    return Markup(f"<math>{mathml.symbol(spelling)}</math>")


def _names(formulas: Iterable[Formula]) -> set[str]:
    return {name for formula in formulas for name in (formula.symbol, *formula.names)}


def _symbols(book: Book) -> dict[str, tuple[Markup, str, str]]:
    """Each symbol that the book's formulas use: its spellings, meaning and cell name."""
    rows = {}
    for name in sorted(_names(book.formulas), key=lambda name: (name.lower(), name)):
        symbol = book.symbols[name]
        spellings = dict.fromkeys(dialect.spell(name, symbol) for dialect in _dialects(book))
        written = Markup(", ").join(map(_symbol, spellings))
        rows[name] = (written, symbol.meaning, notation.cell_name(name))
    return rows


def _codes(parts: Sequence[Entry] | Sequence[Group]) -> list[str]:
    return [key for key in FAMILIES if any(key in part.codes for part in parts)]


def _groups(check: str, books: Iterable[tuple[str, list[Entry], dict[str, Any]]]) -> list[Group]:
    """The shared formulas come first, and then each code's own, in the order of the filters."""
    groups = []
    for title, entries, symbols in books:
        if own := [entry for entry in entries if entry.check == check]:
            used = _names(entry.formula for entry in own)
            rows = [row for name, row in symbols.items() if name in used]
            groups.append(Group(title, own, rows, _codes(own)))
    return sorted(groups, key=lambda g: (list(FAMILIES).index(g.codes[0]), -len(g.codes)))


def context() -> dict[str, Any]:
    formula_index.homes()  # which fills BOOKS
    listed = sorted((book for book in BOOKS if book.formulas), key=lambda book: book.title.lower())
    books = [(book.title, list(map(_entry, book.formulas)), _symbols(book)) for book in listed]
    titles = {key: title for key, (title, _) in CHECKS.items()} | {"": "Other formulas"}
    checks = ((key or "other", title, _groups(key, books)) for key, title in titles.items())
    dialects = {c.name: c.dialect for c in CODES.values() if c.dialect.spellings}
    return {
        "books": books,
        "checks": [(key, title, own, _codes(own)) for key, title, own in checks if own],
        "filters": {key: title for key, (title, _, _) in FAMILIES.items()},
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
