"""CSV, TSV and pasted text: finding the separator, and parting each line into cells."""

import csv
import io
import re
from collections.abc import Collection, Iterator
from itertools import islice, takewhile

from ..headings import find_headings, is_numeric
from ..source import HEAD, MOST_COLUMNS, Row, make_row, refuse, too_wide
from .fixed_width import aligned_rows, pieces, unquoted

MARKS = ("\t", ";", "|", ",")
SPACES = ("  ", " ")  # runs of at least this many
_END = "\x1e"  # a last line, which a quotation mark that never closes will swallow
_PRINTED_LOADS = r"\b(?:FORCE-[XYZ]|SHEAR-[YZ]|BEND-MOMENT|RF\.RF1|NODE +FX|OutputCase)\b"
_PADDED = re.compile(r"\d *, +[-+]?\.?\d[\d.eE+-]* *,|\d +, +[-+]?\.?\d")
_SAMPLE = 100_000  # characters in which the separator is sought


def check_headings_are_near(text: str, wanted: Collection[str]) -> None:
    """A program's whole output has its loads far down, among tables of other things."""
    *head, rest = text.split("\n", HEAD)
    names = [re.escape(name) for name in wanted if len(name) > 1 and name[0] != "#"]
    heading = re.compile("|".join([_PRINTED_LOADS, *(rf"(?<!\w){n}(?!\w)" for n in names)]), re.I)
    if len(head) < HEAD or any(map(heading.search, head)):
        return
    known = (find_headings(_head(text, mark), wanted)[0][0] for mark in (*MARKS, "  "))
    if all(weight < 3 for weight in known) and (found := heading.search(rest)):
        line = HEAD + 1 + rest.count("\n", 0, found.start())
        raise refuse(
            f"The loads' headings seem to be on line {line}, and only the first {HEAD} lines are "
            "searched. Copy that table, with its title and units, to a file of its own."
        )


def find_separator(text: str, wanted: Collection[str]) -> str:
    """The one under which the headings read best. Empty for a single column."""
    if declared := re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE):
        if declared[1] not in (*MARKS, *" :~^!"):
            raise refuse(
                f"Line 1 names {declared[1]} as the separator, which cannot be one. Remove the line."
            )
        return declared[1]
    heads = {mark: _head(text, mark) for mark in ("", *MARKS, *SPACES)}
    scores = {mark: find_headings(rows, wanted)[0] for mark, rows in heads.items()}
    marked = max(("", *MARKS), key=scores.__getitem__)

    def borne_out(mark: str) -> bool:
        width = scores[mark][1]
        return any(len(r.cells) == width and any(map(is_numeric, r.cells)) for r in heads[mark])

    if scores[marked][1] > 1 and (scores[marked][0] or borne_out(marked)):
        return marked
    numbers = [row.text for row in heads[""] if re.search(r"\d\W+\d", row.text)]
    padded = [line for line in numbers if _PADDED.search(line) and not re.search("[\t;|]", line)]
    if not scores[marked][0] and 2 * len(padded) > len(numbers):
        return ","
    # Single spaces part the words of a heading too, so the rows must bear them out.
    wide, narrow, fits = scores["  "], scores[" "], borne_out(" ")
    spaced = " " if narrow[0] > wide[0] and (fits or wide[1] < 2) else "  "
    if scores[spaced][0] > scores[marked][0] and (fits or wide[1] > 1):
        return spaced
    if scores[marked][0]:
        return marked
    # No heading is known, so the rows decide.
    for mark in (*MARKS[:3], "  ", ",", " "):
        parted = [len(row.cells) > 1 and any(map(is_numeric, row.cells)) for row in heads[mark]]
        if 3 * sum(parted) >= sum(1 for row in heads[mark] if row.cells) > 0:
            return mark
    return "  " if wide[1] > 1 else marked


def split(text: str, separator: str, wanted: Collection[str]) -> Iterator[Row]:
    if separator in SPACES:
        head = _head(text, separator)
        if wide := next((row for row in head if len(row.cells) > MOST_COLUMNS), None):
            raise too_wide(f"Line {wide.line}")
        return aligned_rows(text.split("\n"), separator, find_headings(head, wanted)[1])
    return _parted(text, separator, strict=True)


def _head(text: str, separator: str) -> list[Row]:
    sample = text[:_SAMPLE]
    if separator not in SPACES:
        return list(islice(_parted(sample, separator), HEAD))
    lines = enumerate(sample.split("\n")[:HEAD], 1)
    return [Row(n, [piece.text for piece in pieces(line, separator)]) for n, line in lines]


def _parted(text: str, separator: str, strict: bool = False) -> Iterator[Row]:
    if not separator:
        for line, content in enumerate(text.split("\n"), 1):
            yield make_row(line, [unquoted(content.strip())])
        return
    if separator == "\t":
        text = _quote_broken_headings(text)
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_END] and line > text.count("\n") + 1:
                return
            if reader.line_num > line and any(_hides_rows(c, cells, separator) for c in cells):
                raise csv.Error
            while cells and not cells[-1]:
                cells.pop()
            yield make_row(line, list(map(str.strip, cells)))
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise refuse(
                f"Line {line} opens a quotation mark that does not close. Remove or double it."
            ) from None


def _hides_rows(cell: str, cells: list[str], separator: str) -> bool:
    """A stray quotation mark swallows the rows after it. They must not vanish."""
    if "\n" not in cell:
        return False
    rest = cell.split("\n", 1)[1]
    if cell.endswith(_END):
        return True
    if re.search(rf"{re.escape(separator)} *[-+]?[0-9]", cell) and (
        separator in rest or not rest.strip()
    ):
        return True
    numeric = [i for i, other in enumerate(cells) if is_numeric(other.strip())]
    lines = (line.split(separator) for line in rest.split("\n") if separator in line)
    return any(i < len(parts) and is_numeric(parts[i].strip()) for parts in lines for i in numeric)


def _quote_broken_headings(text: str) -> str:
    """A program's grid is copied with a bare line break between each heading and its unit."""
    lines = text[:_SAMPLE].split("\n")[:HEAD]
    heads = list(takewhile(lambda line: not any(map(is_numeric, line.split("\t"))), lines))
    joined = "\n".join(heads)
    if not 2 < len(heads) < len(lines) or '"' in joined:
        return text
    tabs = lines[len(heads)].count("\t")
    if joined.count("\t") != tabs or any(line.count("\t") == tabs for line in heads):
        return text
    return "\t".join(f'"{cell}"' for cell in joined.split("\t")) + text[len(joined) :]
