"""A table's results as CSV that Excel opens correctly."""

import csv
import io
import re
from collections.abc import Sequence

from ...errors import InputError
from ...inputs.fields import full_label
from ...inputs.reading import Reading
from ...tables.outcome import Outcome
from ...tables.run import Run
from ...working.units import Dimension
from .table_words import HEADINGS
from .words import STATUS_WORDS

# Text that a spreadsheet would run as a formula, or turn into a number or a date.
_ACTIVE = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r\n]|\s*0\d+$|\s*\d+\s*[-/eE]\s*\d[-/\d\s]*$")


def _inert(text: str) -> str:
    return f"'{text}" if _ACTIVE.match(text) else text


def to_csv(run: Run) -> bytes:
    """UTF-8 with a mark. A table that came with decimal commas goes back with them."""
    commas = run.decimal in ("?", "comma") or run.table.source.separator == ";"
    columns = [column for rows in run.sheets.values() for column in rows.table.columns]
    loads = {c.field: c.dimension for c in columns if c.is_load and c.field and c.dimension}
    labels = run.label_headings
    order = {name: place for place, name in enumerate(run.sheets)}

    def number(value: float | None) -> str:
        return "" if value is None else repr(value).replace(".", ".,"[commas])

    rows: dict[tuple[int, int], Sequence[object]] = {
        (order[outcome.row.sheet], outcome.line): (
            outcome.line,
            _inert(outcome.label),
            number(outcome.utilization),
            STATUS_WORDS[outcome.status],
            outcome.governing_title,
            _inert(" ".join(outcome.remarks)),
            *(_inert(outcome.labels.get(heading, "")) for heading in labels),
            *map(number, _loads(run, outcome, loads)),
        )
        for outcome in run.outcomes
    }
    blank = [""] * (len(labels) + len(loads))
    rows |= {
        (order.get(sheet, 0), line): (line, _inert(sheet), "", "SKIPPED", "", _inert(why), *blank)
        for line, why, sheet in run.skipped
        if why != "empty"
    }
    units = (f"{full_label(name)} ({kind.unit(run.units)})" for name, kind in loads.items())
    text = io.StringIO()
    # Every cell is quoted, so that no other choice of separator can split a label.
    writer = csv.writer(text, delimiter=",;"[commas], quoting=csv.QUOTE_ALL)
    writer.writerow([*HEADINGS, *map(_inert, labels), *units])
    writer.writerows(rows[place] for place in sorted(rows))
    return b"\xef\xbb\xbf" + text.getvalue().encode(errors="replace")


def _loads(run: Run, outcome: Outcome, loads: dict[str, Dimension]) -> list[float | None]:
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
