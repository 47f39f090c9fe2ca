"""Text in columns of spaces, as analysis programs print it. Cells are placed by position."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..headings import is_numeric
from ..source import HEAD, Cell, Row, make_row

_PIECES = {"  ": re.compile(r"\S+(?:\s\S+)*"), " ": re.compile(r'"[^"]*"|\S+(?:\s[(\[]\D\S*)?')}
# Numbers that fill their columns touch, or lie one space apart.
_WORDS = re.compile(r"-?\d*\.\d+(?:[ED][-+]\d{2,3})?(?=[-+]\.?\d)|\S+")
_UNPLACED = "do not line up with the headings. Align them, or part them with tabs or commas."


class Piece(NamedTuple):
    text: str
    start: int
    end: int


def pieces(line: str, separator: str) -> list[Piece]:
    found = _PIECES[separator].finditer(line.expandtabs().replace("\f", " "))
    return [Piece(unquoted(piece[0]), *piece.span()) for piece in found]


def unquoted(cell: str) -> str:
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def aligned_rows(lines: Sequence[str], separator: str, at: int) -> Iterator[Row]:
    """`at` is the index of the headings' line. With none, the fullest line sets the columns."""
    first = [pieces(line, separator) for line in lines[: at + 1 + HEAD]]
    heads = first[at] if at >= 0 else max(first, key=len)
    grid = _Grid(heads, first[at + 1 :])
    below_headings = lines[at + 1 : at + 3]  # units, or the headings' second line
    for index, line in enumerate(lines):
        found = pieces(line, separator)
        texts: list[Cell] = [piece.text for piece in found]
        prose = len(found) != len(heads) and not any(map(str.isdigit, line))
        if index == at - 1 and found:
            yield make_row(index + 1, grid.over(found))
        elif index <= at or not found:
            yield Row(index + 1, texts)
        elif (not prose or line in below_headings) and (cells := grid.cells(found)) is not None:
            yield make_row(index + 1, cells)
        elif prose:
            yield Row(index + 1, [" ".join(line.split())])
        else:
            yield Row(index + 1, texts, fault=_UNPLACED)


class _Grid:
    def __init__(self, heads: list[Piece], sample: list[list[Piece]]) -> None:
        self.heads = heads
        rows = (row[self._has_carriage_control(row) :] for row in sample if row)
        full = [row for row in rows if len(row) == len(heads)]
        lined_up = [row for row in full if self._by_position(row) == [p.text for p in row]]
        self.aligned = 2 * len(lined_up) >= len(full)
        self.proven = self.aligned and bool(lined_up)
        self.numeric = [any(is_numeric(row[i].text) for row in full) for i in range(len(heads))]

    def cells(self, row: list[Piece]) -> list[Cell] | None:
        if self._has_carriage_control(row):
            row = row[1:]
        in_order: list[Cell] = [piece.text for piece in row]
        if len(row) == len(self.heads):
            return None if self.proven and self._column(row[0]) else in_order
        if self.aligned:
            return self._by_position(row)
        # With nothing lined up, only remarks at the end of a row can be known to be missing.
        shape = [is_numeric(piece.text) for piece in row] + [False] * (len(self.heads) - len(row))
        return in_order if shape == self.numeric else None

    def over(self, row: list[Piece]) -> list[Cell]:
        """The line above the headings, with each piece over the first heading that it reaches."""
        cells = [""] * len(self.heads)
        for piece in row:
            at = next((i for i, head in enumerate(self.heads) if head.end > piece.start), -1)
            cells[at] = f"{cells[at]} {piece.text}".lstrip()
        return list(cells)

    def _has_carriage_control(self, row: list[Piece]) -> bool:
        """A printer's 0, 1, + or - in the first position, clear of the first heading."""
        if row[0].end != 1 or row[0].text not in "01+-" or self.heads[0].start < 2:
            return False
        return len(row) != len(self.heads) or (len(row) > 1 and self._column(row[1]) == 0)

    def _by_position(self, row: list[Piece]) -> list[Cell] | None:
        cells, last, end = [""] * len(self.heads), -1, 0
        for piece in (part for whole in row for part in self._parts(whole)):
            column = self._column(piece)
            joins = column == last and piece.start == end + 1 and not is_numeric(cells[last])
            if column is None or (column <= last and not joins):
                return None
            cells[column] = f"{cells[column]} {piece.text}".lstrip()
            last, end = column, piece.end
        return list(cells)

    def _parts(self, piece: Piece) -> list[Piece]:
        if sum(_overlap(piece, head) > 0 for head in self.heads) < 2:
            return [piece]
        words = _WORDS.finditer(piece.text)
        return [Piece(w[0], piece.start + w.start(), piece.start + w.end()) for w in words]

    def _column(self, piece: Piece) -> int | None:
        """The heading that a piece lies under, or plainly next to."""
        ranked = sorted((-_overlap(piece, head), i) for i, head in enumerate(self.heads))
        if len(ranked) == 1:
            return 0
        (gap, column), (next_gap, _) = ranked[:2]
        plain = next_gap >= 0 or gap < 2 * next_gap if gap < 0 else next_gap > 2 * gap + 1
        touches = gap == 0 < next_gap  # as STAAD prints a joint's number
        return column if plain or touches else None


def _overlap(one: Piece, other: Piece) -> int:
    """Negative where they lie apart."""
    return min(one.end, other.end) - max(one.start, other.start)
