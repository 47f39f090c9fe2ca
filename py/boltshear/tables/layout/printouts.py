"""What programs print among a table's loads: page headings, sums, and further tables."""

import re
from collections.abc import Iterator

from ..headings import NODES, is_numeric, is_unit_word, name_of, starts_number, unit_of
from ..source import Row, text_of
from .columns import Table
from .stated_units import stated_units

_PAGE = re.compile(
    r".*\bPAGE(?: NO\.?)? \d+|(?:[01] )?(?:.* )?SUBCASE \d+|[01]|[-=*_ ]{8,}|TOTAL VALUES"
    r"|\*+ END OF LATEST ANALYSIS RESULT \*+|At (?:Node|Element)(?: \d+)+"
    r"|(?:Load case|Combination) \d+(?: \([\w -]+\))?:(?: \S*[A-Za-z]\S*| [-+&]| \d+(?= [A-Za-z]))*"
)
# Robot and RISA add up every support on these rows, and midas in a block under this title.
_SUMS = {"Sum of val.", "Sum of reac.", "Sum of forc.", "Check val.", "Precision"}
_CENTRES = {"COG (ft):", "COG (in):", "COG (m):", "COG (mm):"}
_SUMMATION = "SUMMATION OF REACTION FORCES PRINTOUT"
_TOTAL = re.compile(r"[Σ∑]|(?:grand )?(?:sum|totals?|summe|somme|suma|somma|итого)\b|合计", re.I)
_EXTREMES = ("max", "min", "maximum", "minimum")
_WHERE = (
    "node",
    "joint",
    "bar",
    "member",
    "case",
    "loadcase",
    "mode",
    "point",
    "element",
    "knoten",
    "lastfall",
    "stab",
)
_SUPPORTS = (*NODES, "support", "supportno", "knoten", "knotennr")
_MARKS = frozenset({"Sum of val.", *_CENTRES, _SUMMATION})


def is_page_heading(row: Row) -> bool:
    return bool(_PAGE.fullmatch(row.text)) and not _states_units(row)


def sum_lines(table: Table) -> set[int]:
    """The lines that add up all the supports of a model, to show that it is in balance."""
    rows, lines = table.rows, set()
    node = next((i for i, column in enumerate(table.columns) if column.name in NODES), None)
    support = next((i for i, column in enumerate(table.columns) if column.name in _SUPPORTS), None)
    if support is not None:  # in any other column, a total may add up one joint's load cases
        lines = set(_totals(rows, support))
    for at in [i for i, row in enumerate(rows) if not _MARKS.isdisjoint(row.cells)]:
        row, before = rows[at], rows[max(at - 1, 0)]
        if _SUMMATION not in row.cells:
            lines |= {each.line for each in rows[at : at + len(_SUMS)] if each.cell(0) in _SUMS}
            lines |= {row.line}
            names_case = str(before.cell(0)).startswith("Case ") and len(before.cells) < 3
            if "Totals:" in before.cells or (names_case and not is_numeric(before.cell(1))):
                lines.add(before.line)
        elif node is not None:
            lines.add(row.line)
            for below in range(at + 1, len(rows)):
                cells = rows[below].cells
                if rows[below].cell(node) != "" or len(cells) - cells.count("") == 1:
                    break
                lines.add(rows[below].line)
    return lines


def _totals(rows: list[Row], support: int) -> Iterator[int]:
    """Only under several supports that each have one row. Any other total may be a joint's load."""
    names: list[str] = []
    closed = False
    for row in rows:
        text = text_of(row.cell(support))
        if _TOTAL.match(text):
            closed = True
            if len(set(names)) == len(names) > 1 and "" not in names:
                yield row.line
        elif any(map(starts_number, row.cells[support + 1 :])):
            # "J1 dead" is a case of J1, but "Node 1" is a name.
            name = re.sub(r"(?<=\d) +\D.*", "", text)
            if closed:
                names.clear()
            names.append(name)
            closed = False


def place_lines(table: Table) -> set[int]:
    """Under MAX and MIN, the lines that name the node and the case of each extreme."""
    lines, under = set(), False
    for row in table.rows:
        name = text_of(row.cell(0)).lower().replace(" ", "")
        if under and name in _WHERE:
            lines.add(row.line)
        else:
            under = name in _EXTREMES
    return lines


def starts_another(table: Table, row: Row) -> bool:
    """Whether a row with no loads gives other headings or units to the rows below it."""
    loads = [row.cell(i) for i, column in enumerate(table.columns) if column.is_load]
    if not loads or (not row.fault and any(map(starts_number, loads))):
        return False
    names = {column.name for column in table.columns} - {""}
    return (
        any(name_of(text_of(cell)) in names for cell in row.cells)
        or any(is_unit_word(unit_of(cell)) for cell in loads)
        or _states_units(row)
    )


def _states_units(row: Row) -> bool:
    return any(stated_units([row.text]))
