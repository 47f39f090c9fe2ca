"""A table's results as rows of text and numbers, for a spreadsheet."""

from collections.abc import Sequence

from ...errors import InputError
from ...inputs.fields import full_label
from ...inputs.reading import Reading
from ...tables.rows.outcome import EMPTY, Outcome
from ...tables.run import Run
from ...working.units import Dimension
from .table_words import HEADINGS, how_read
from .words import STATUS_WORDS

Cells = Sequence[str | float | None]


def cells(run: Run) -> list[Cells]:
    """The headings, then each row's verdict, labels and loads, in the file's order."""
    loads = load_columns(run)
    labels, governing = run.label_headings, run.governing or run.outcomes[0]
    order = {name: place for place, name in enumerate(run.sheets)}
    rows: dict[tuple[int, int], Cells] = {
        (order[outcome.row.sheet], outcome.line): (
            outcome.line,
            outcome.label,
            outcome.utilization,
            STATUS_WORDS[outcome.status],
            outcome.governing_title,
            " ".join([*outcome.remarks, *(how_read(run) if outcome is governing else ())]),
            *(outcome.labels.get(heading, "") for heading in labels),
            *row_loads(run, outcome, loads),
        )
        for outcome in run.outcomes
    }
    blank = [None] * (len(labels) + len(loads))
    rows |= {
        (order.get(sheet, 0), line): (line, sheet, None, "SKIPPED", "", why, *blank)
        for line, why, sheet in run.skipped
        if why != EMPTY
    }
    units = load_headings(run, loads)
    return [(*HEADINGS, *labels, *units), *(rows[place] for place in sorted(rows))]


def load_columns(run: Run) -> dict[str, Dimension]:
    columns = [column for rows in run.sheets.values() for column in rows.table.columns]
    return {c.field: c.dimension for c in columns if c.is_load and c.field and c.dimension}


def load_headings(run: Run, loads: dict[str, Dimension]) -> list[str]:
    return [f"{full_label(name)} ({kind.unit(run.units)})" for name, kind in loads.items()]


def row_loads(run: Run, outcome: Outcome, loads: dict[str, Dimension]) -> list[float | None]:
    """A row's loads as they were checked, in the joint's units."""
    try:
        fields = run.fields(outcome.row)
    except InputError:
        fields = {}
    values = Reading.of(fields, *loads).values
    return [
        float(f"{kind.convert(values[name], run.units):.12g}") if name in values else None
        for name, kind in loads.items()
    ]
