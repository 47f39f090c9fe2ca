"""A load table's results in HTML."""

from collections.abc import Sequence
from html import escape

from ...model.result import Result
from ...tables.rows.outcome import Outcome
from ...tables.run import Run
from ..drawings import plots
from ..text import table_words, words
from . import markup, summary

SORTS = ("line", "label", "utilization", "status", "governing")


def verdict(run: Run, result: Result | None) -> str:
    """`result` is the worst row's."""
    amount = escape(words.reading(result)) if result and run.status != "error" else ""
    cause = table_words.governs(run)
    if result and run.governing:
        cause = f"{table_words.row_name(run.governing)}: {words.governs(result)}"
    lines = (cause, f"Load table of {table_words.counts(run)}")
    return summary.banner(run.status, table_words.verdict(run), amount, lines, result)


def overview(run: Run) -> str:
    left_out = [f"Columns not used: {', '.join(run.table.unused)}"] if run.table.unused else []
    left_out += [f"Skipped. {text}" for text in table_words.skipped(run)]
    return (
        "".join(f'<p class="how-read">{escape(line)}</p>' for line in table_words.how_read(run))
        + summary.warnings(map(table_words.without_flags, run.notes))
        + markup.bullets(left_out, "left-out")
        + plots.utilizations(run.outcomes)
    )


def outcomes(shown: Sequence[Outcome], order: tuple[str, bool] | None = None) -> str:
    """With an `order` (a key of SORTS, and whether it descends), headings sort and rows open."""
    headings = list(table_words.HEADINGS)
    rows = []
    for outcome in shown:
        cells = [escape(cell) for cell in table_words.outcome_cells(outcome)]
        cells[-1] = table_words.without_flags(cells[-1])
        cells[3], opens = markup.badge(outcome.status), ""
        if order and not outcome.errors:
            cells[0] = (
                f'<button type="button" class="link" aria-label="Open line {cells[0]}">{cells[0]}</button>'
            )
            opens = f'data-action="table-row" data-value="{escape(outcome.place)}"'
        rows.append(markup.row(cells, opens))
    for i, key in enumerate(SORTS if order else ()):
        state = (
            f' aria-sort="{"descending" if order[1] else "ascending"}"'
            if order and order[0] == key
            else ""
        )
        button = f'<button type="button" data-action="table-sort" data-value="{key}">{headings[i]}</button>'
        headings[i] = f'<th scope="col"{state}>{button}</th>'
    return markup.table("Rows of the table", headings, rows, "outcomes prose-last")
