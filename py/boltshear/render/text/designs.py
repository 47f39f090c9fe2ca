"""A design or a schedule, as text and as rows for a spreadsheet."""

import math
from collections.abc import Iterator
from typing import cast

from ...design.search.candidates import Changes
from ...design.search.design import Alternative, Design
from ...design.search.detail import describe, distances, told_apart
from ...design.search.trials import Fields
from ...inputs.assemble import read_joint
from ...inputs.fields import FIELDS, full_label
from ...inputs.kinds import Choice, Quantity
from ...inputs.layout import LOADS
from ...inputs.reading import Reading
from ...tables.rows.outcome import EMPTY
from ...tables.run import Run
from ...tables.schedule import Designed, Schedule, TableDesign
from ...working.units import LENGTH, Units, percent
from . import table_words, words
from .report import block, columns, printable, report
from .table_cells import Cells, cells, load_columns, load_headings, row_loads
from .table_xlsx import summary

HEADINGS = ("Line", "Label", "Detail", "Utilization", "Verdict", "Governs", "Remarks")
NO_DESIGN = "NO DESIGN"
CHOICES = [name for name, field in FIELDS.items() if isinstance(field.kind, Choice)]


def answer(design: Design) -> str:
    if design.changes is None:
        return f"{design.reason} It has {describe(design.result.joint)}."
    return f"The best design is {describe(design.result.joint)}, at {percent(design.utilization)}."


def of_table(design: Design) -> list[str]:
    """Where it is for a table: the verdict on its rows, and how they were read."""
    if not isinstance(design, TableDesign):
        return []
    run = design.run
    verdict = "With the nearest miss: " * (design.changes is None) + table_words.headline(run)
    return [verdict, *table_words.how_read(run), *run.notes, *skipped_lines(run)]


def skipped_lines(run: Run) -> list[str]:
    """Blank rows apart."""
    lines = (line for line in table_words.skipped(run) if not line.endswith(f": {EMPTY}"))
    return [f"Skipped. {line}" for line in lines]


def design_cells(design: TableDesign) -> list[Cells]:
    """The checked table. Each row names the design, as its verdict is not the given joint's."""
    headings, *rows = cells(design.run)
    detail, at = describe(design.result.joint), headings.index("Verdict")
    if design.changes is None:
        detail = answer(design)
        rows = [
            row if row[at] == "SKIPPED" else (*row[:at], NO_DESIGN, *row[at + 1 :]) for row in rows
        ]
    changes = "; ".join(map(" = ".join, _settings(design.changes or design.nearest or {})))
    return [(*headings, "Design", "Changes"), *((*row, detail, changes) for row in rows)]


def design_sheets(design: TableDesign) -> dict[str, list[Cells]]:
    facts = list(summary(design.run))
    if design.changes is None:
        facts[0] = "Verdict", NO_DESIGN
    return {"Results": design_cells(design), "Summary": [("Design", answer(design)), *facts]}


def _settings(changes: Changes) -> Iterator[tuple[str, str]]:
    return ((name, "removed" if value is None else str(value)) for name, value in changes.items())


def design_report(design: Design) -> str:
    found = (Alternative(design.changes or {}, design.result), *design.alternatives)
    details = [(describe(each.result.joint), each.changes) for each in found]
    uses = [percent(each.result.utilization) for each in design.alternatives]
    others = zip(uses, told_apart(details, design.result.joint.fields)[1:], strict=True)
    lines = [
        printable(answer(design)),
        *map(printable, of_table(design)),
        *block("Changes", columns(_settings(design.changes or design.nearest or {}))),
        *block("Others that pass", columns(others)),
    ]
    return "\n".join([*lines, "", report(design.result)])


def headline(schedule: Schedule) -> str:
    designed = sum(schedule.details.values())
    rest = len(schedule) - designed
    without = f" {words.counted(rest, 'row')} {'has' if rest == 1 else 'have'} no design." * bool(
        rest
    )
    kinds = words.counted(len(schedule.details), "distinct detail")
    return f"{designed:,} of {words.counted(len(schedule), 'row')} designed, with {kinds}.{without}"


def _verdict(row: Designed) -> str:
    return NO_DESIGN if row.status == "fail" else words.STATUS_WORDS[row.status]


def _remarks(row: Designed) -> str:
    return row.reason or " ".join(row.outcome.remarks)


def _governs(row: Designed) -> str:
    return "" if row.fields is None else row.outcome.governing_title


def _distances(row: Designed) -> str:
    """The detail passes only with these, so a list with no column for each must state them."""
    moved = row.fields and row.changes and distances(read_joint(row.fields), row.changes)
    return f"With {moved}." if moved else ""


def row_texts(schedule: Schedule) -> Iterator[list[str]]:
    for row in schedule:
        use = "" if row.fields is None else percent(row.utilization)
        yield [
            str(row.line),
            row.label,
            row.detail,
            use,
            _verdict(row),
            _governs(row),
            " ".join(filter(None, [_distances(row), _remarks(row)])),
        ]


def left_out(schedule: Schedule) -> list[str]:
    """What is not checked in some row. Of rows that give the same fields and loads, one is asked."""
    kinds = {_kind(row.fields): row for row in reversed(schedule.rows) if row.detail and row.fields}
    results = (row.result for row in reversed(kinds.values()))
    return list(dict.fromkeys(text for each in results if each for text in each.not_checked))


def _kind(fields: Fields) -> tuple[object, ...]:
    """Its fields' names, with its choices and which of its loads act."""
    loads = Reading.of(fields, *LOADS)
    choices = (str(fields.get(name)) for name in CHOICES)
    return (*fields, *choices, *(bool(loads[name]) for name in LOADS))


def schedule_report(schedule: Schedule) -> str:
    counts = ((words.counted(count, "row"), detail) for detail, count in schedule.details.items())
    lines = [
        headline(schedule),
        *map(printable, table_words.how_read(schedule.run)),
        *block("Details", columns(counts)),
        *block("Columns", columns(table_words.columns(schedule.run))),
        *block("Notes", schedule.run.notes),
        *block("Skipped", table_words.skipped(schedule.run)),
        *block("Rows", columns([HEADINGS, *row_texts(schedule)])),
        *block("Not checked", left_out(schedule)),
    ]
    return "\n".join([*lines, "", words.NOTICE, ""])


def schedule_cells(schedule: Schedule) -> list[Cells]:
    """With how many rows share each row's detail, its section and loads, and what its design sets."""
    run, counts = schedule.run, schedule.details
    given = (
        name for row in schedule for name, value in (row.changes or {}).items() if value is not None
    )
    names = list(dict.fromkeys(given))
    how = [*table_words.how_read(run), *run.notes]
    order = {name: place for place, name in enumerate(run.sheets)}
    loads, used = load_columns(run), {column.field for column in run.table.columns}
    sections = [name for name in ("beam", "member") if name in used]
    rows: dict[tuple[int, int], Cells] = {}
    labels = [*map(full_label, sections), *load_headings(run, loads)]
    labels += (
        full_label(name) + f" ({LENGTH.unit(run.units)})" * _is_length(name) for name in names
    )
    for row in schedule:
        remarks = " ".join([_remarks(row), *(() if rows else how)]).strip()
        rows[order[row.outcome.row.sheet], row.line] = (
            row.line, row.label, row.detail, row.utilization, _verdict(row), _governs(row), remarks,
            counts.get(row.detail), *(str((row.fields or {}).get(name, "")) for name in sections),
            *row_loads(run, row.outcome, loads), *(_cell(name, row, run.units) for name in names),
        )  # fmt: skip
    for line, why, sheet in run.skipped:
        if why != EMPTY:
            skipped = line, sheet, "", None, "SKIPPED", "", why, *[None] * (1 + len(labels))
            rows[order.get(sheet, 0), line] = skipped
    return [(*HEADINGS, "Rows with this detail", *labels), *(rows[place] for place in sorted(rows))]


def _is_length(name: str) -> bool:
    kind = FIELDS[name].kind
    return isinstance(kind, Quantity) and kind.dimension is LENGTH


def _cell(name: str, row: Designed, units: Units) -> str | float | None:
    """A length is a number in the heading's unit, however it was written."""
    value = (row.changes or {}).get(name)
    if value is not None and _is_length(name):
        length = cast(float, FIELDS[name].kind.read(value, units))
        return "none" if length == math.inf else round(LENGTH.convert(length, units), 6)
    return value if isinstance(value, float | int | None) else str(value)


def schedule_sheets(schedule: Schedule) -> dict[str, list[Cells]]:
    facts: list[Cells] = [("Schedule", headline(schedule))]
    facts += (("How it was read", line) for line in table_words.how_read(schedule.run))
    facts += (("Note", note) for note in schedule.run.notes)
    facts += (("Not checked", text) for text in left_out(schedule))
    return {
        "Results": schedule_cells(schedule),
        "Details": [("Detail", "Rows"), *schedule.details.items()],
        "Summary": facts,
    }
