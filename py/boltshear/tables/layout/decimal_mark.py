"""The decimal mark, settled from the whole table."""

import re
from collections.abc import Iterable, Iterator

from ...inputs.numbers import could_be_either
from .columns import Table

_DIGITS = re.compile(r"[-+−(]?\s*([.,]?\d[\d.,\s'’]*?)(?:[eE][-+]?\d+)?\s*[^\d.,]*")
_SHAPE = str.maketrans("23456789", "11111111")
# A class 8.8 or a clause 3.2 has its point in every language.
_NO_NUMBERS = re.compile(r"grade|class|qual|güte|clause|sect|ref|item|pos|date|rev|ver|no$|nr$|id$")


def decimal_mark(table: Table) -> str:
    """ "point" or "comma"; "?" where the table has both; "." where nothing in it tells."""
    if table.decimal:
        return table.decimal
    used = [i for i, column in enumerate(table.columns) if column.dimension]
    spare = [i for i in table.spare() if not _NO_NUMBERS.search(table.columns[i].name)]
    for indexes in (used, spare):
        if marks := set(map(_shown_mark, _marked(table, indexes, shapes=True))) - {""}:
            return marks.pop() if len(marks) == 1 else "?"
    units = (table.columns[index].own_unit() for index in used)
    imperial = any(unit and unit.system == "imperial" for unit in units)
    return "point" if imperial and not any("," in n for n in _marked(table, used)) else "."


def doubtful_point(table: Table) -> str | None:
    """A number like 1.200 in a table with no decimal mark settled, unless commas part its cells."""
    used = [i for i, column in enumerate(table.columns) if column.dimension]
    numbers = _marked(table, used) if table.source.separator != "," else ()
    return next((n for n in numbers if "." in n and could_be_either(n)), None)


def _marked(table: Table, indexes: Iterable[int], shapes: bool = False) -> Iterator[str]:
    """The numbers that have a mark, or just one of each shape, with 1 for any digit but 0."""
    rows = [row.cells for row in table.rows if not row.fault]
    cells = [row[index] for index in indexes for row in rows if index < len(row)]
    texts = [c for c in cells if isinstance(c, str) and ("." in c or "," in c) and len(c) < 40]
    if shapes:
        texts = list({*"\0".join(texts).translate(_SHAPE).split("\0")})
    return (found[1] for found in map(_DIGITS.fullmatch, texts) if found)


def _shown_mark(digits: str) -> str:
    whole, _, decimals = digits.partition(".")
    if whole.isdigit() and decimals.isdigit() and len(decimals) != 3:
        return "point"
    if could_be_either(digits) or not (marks := re.findall("[.,]", digits)):
        return ""
    grouping = marks.count(marks[-1]) > 1
    if grouping and not re.fullmatch(r"\d{1,3}(?:[.,]\d{3})+", digits):
        return ""  # a date, or a list
    return "comma" if (marks[-1] == ",") != grouping else "point"
