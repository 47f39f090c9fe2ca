"""A design or a schedule, as text and as rows for a spreadsheet."""

from collections.abc import Iterator

from ...design.search.candidates import Changes
from ...design.search.design import Design
from ...design.search.detail import describe
from ...inputs.fields import FIELDS, full_label
from ...tables.schedule import Designed, Schedule, TableDesign
from ...working.units import LENGTH, percent
from . import table_words, words
from .report import block, columns, printable, report
from .table_cells import Cells

HEADINGS = ("Line", "Label", "Detail", "Utilization", "Verdict", "Governs", "Remarks")


def answer(design: Design) -> str:
    if design.changes is None:
        return f"{design.reason} It has {describe(design.result.joint)}."
    return f"The best design is {describe(design.result.joint)}, at {percent(design.utilization)}."


def of_table(design: Design) -> list[str]:
    """Where it is for a table: the verdict on its rows, and how they were read."""
    if not isinstance(design, TableDesign):
        return []
    return [table_words.headline(design.run), *table_words.how_read(design.run), *design.run.notes]


def _settings(changes: Changes) -> Iterator[tuple[str, str]]:
    return ((name, "removed" if value is None else str(value)) for name, value in changes.items())


def design_report(design: Design) -> str:
    others = (
        (describe(each.result.joint), percent(each.result.utilization))
        for each in design.alternatives
    )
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
    return "NO DESIGN" if row.status == "fail" else words.STATUS_WORDS[row.status]


def _remarks(row: Designed) -> str:
    return row.reason or " ".join(row.outcome.remarks)


def row_texts(schedule: Schedule) -> Iterator[list[str]]:
    for row in schedule:
        use, governs = (
            ("", "")
            if row.fields is None
            else (percent(row.utilization), row.outcome.governing_title)
        )
        yield [str(row.line), row.label, row.detail, use, _verdict(row), governs, _remarks(row)]


def left_out(schedule: Schedule) -> list[str]:
    """What is not checked in the first row that has a design."""
    result = next((row.result for row in schedule if row.detail), None)
    return result.not_checked if result else []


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
    """With how many rows share each row's detail, and then every field that a design sets."""
    names = list(
        dict.fromkeys(
            name for row in schedule for name, value in (row.changes or {}).items() if value
        )
    )
    unit, counts = LENGTH.unit(schedule.run.units), schedule.details
    labels = (
        full_label(name) + f" ({unit})" * (FIELDS[name].kind.dimension is LENGTH) for name in names
    )
    rows: list[Cells] = [(*HEADINGS, "Rows with this detail", *labels)]
    for row in schedule:
        values = ((row.changes or {}).get(name) for name in names)
        how = table_words.how_read(schedule.run) if len(rows) == 1 else ()
        rows.append((
            row.line, row.label, row.detail, row.utilization, _verdict(row), row.outcome.governing_title,
            " ".join([_remarks(row), *how]).strip(), counts.get(row.detail),
            *(value if isinstance(value, float | int | None) else str(value) for value in values),
        ))  # fmt: skip
    return rows


def schedule_sheets(schedule: Schedule) -> dict[str, list[Cells]]:
    summary: list[Cells] = [("Schedule", headline(schedule))]
    summary += (("How it was read", line) for line in table_words.how_read(schedule.run))
    summary += (("Note", note) for note in schedule.run.notes)
    summary += (("Not checked", text) for text in left_out(schedule))
    return {
        "Results": schedule_cells(schedule),
        "Details": [("Detail", "Rows"), *schedule.details.items()],
        "Summary": summary,
    }
