"""Row labels, and the filter (--where) that keeps some rows."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import islice

from ..headings import CASES, LABEL, NODES
from ..source import Row, text_of
from .columns import Table

MOST_VALUES = 200  # of one column, offered for a filter
_COMBINATION = re.compile(r"(?:\w+ )?[ck]omb\w*", re.IGNORECASE)


class RowLabels:
    """Walks down a table. Some programs print a label only on the first row that it covers."""

    def __init__(self, table: Table, more: Collection[int] = ()) -> None:
        """`more` are unused columns that label the rows too."""
        self.columns = columns = table.columns
        self.labels = [i for i, column in enumerate(columns) if column.field == LABEL or i in more]
        self.filters = [i for i, column in enumerate(columns) if column.keep]
        self.cases = [i for i, column in enumerate(columns) if column.name in (*CASES, "load")]
        self.texts = dict.fromkeys((*self.labels, *self.filters), "")
        self._above = dict(self.texts)
        self.matched: set[tuple[int, str]] = set()

    def move_to(self, row: Row) -> None:
        for index, above in self._above.items():
            if text := text_of(row.cell(index)):
                self._above[index] = self.texts[index] = text
                continue
            other_case = index in self.cases and any(row.cell(i) != "" for i in self.cases)
            new_member = any(row.cell(i) != "" for i in self.labels if i < index)
            self._above[index] = "" if other_case or new_member else above
            # A filter keeps the row in case it belongs to the one above; its label does not claim so.
            later = (i for i in self.labels if self.columns[i].name not in NODES)
            unsure = index in self.cases and any(row.cell(i) != "" for i in later)
            self.texts[index] = "" if unsure else self._above[index]

    @property
    def parts(self) -> list[tuple[str, str]]:
        """The row's labels, each with its heading."""
        return [(self.columns[index].heading, self.texts[index]) for index in self.labels]

    def kept(self) -> bool:
        if not self.filters:
            return True
        found = {
            (index, value)
            for index in self.filters
            for value in self.columns[index].keep
            if matches(self._above[index], value)
        }
        self.matched |= found
        return len({index for index, _ in found}) == len(self.filters)


@lru_cache(maxsize=4096)
def matches(text: str, value: str) -> bool:
    """Case and spacing do not count, 3 is 3.0, and * stands for any text."""
    text, value = (" ".join(part.casefold().split()) for part in (text, value))
    if "*" not in value:
        return re.sub(r"(?<=\d)[.,]0{1,2}$", "", text) == re.sub(r"(?<=\d)[.,]0{1,2}$", "", value)
    first, *middle, last = value.split("*")
    rest = text[len(first) :] if text and text.startswith(first) else None
    for part in filter(None, middle):
        rest = rest.partition(part)[2] if rest and part in rest else None
    return rest is not None and rest.endswith(last)


def values_of(table: Table, index: int) -> list[str]:
    """A column's first different values."""
    found: dict[str, None] = {}
    for text in islice(_texts(table, index), 10 * MOST_VALUES):
        found[text] = None
        if len(found) == MOST_VALUES:
            break
    return [text for text in found if text]


def combinations(table: Table) -> tuple[int, str] | None:
    """The filter that keeps only the combinations, where they are mixed with single cases."""
    for index, column in enumerate(table.columns):
        if column.dimension or column.keep:
            continue
        if re.search("type|result|kind", column.name):
            values = values_of(table, index)
            kinds = [value for value in values if _COMBINATION.fullmatch(value)]
            if len(kinds) == 1 < len(values):
                return index, kinds[0]
        elif column.name in CASES and not any(other.keep for other in table.columns):
            texts = list(islice(_texts(table, index), 10 * MOST_VALUES))
            if 0 < sum(text.endswith("(C)") for text in texts) < len(texts):
                return index, "*(C)"  # Robot's mark
    return None


def _texts(table: Table, index: int) -> Iterator[str]:
    rows = (row for row in table.rows if row.cells and not row.fault and not table.is_heading(row))
    return (text_of(row.cell(index)) for row in rows)
