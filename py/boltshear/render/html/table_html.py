"""A load table in HTML: the preview of its columns, and its results."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape

from ...inputs.decoding import CODE_PAGES
from ...inputs.fields import FIELDS, full_label
from ...inputs.layout import LOADS
from ...tables.columns import Column, Table
from ...tables.headings import LABEL
from ...tables.outcome import Outcome
from ...tables.run import Run
from ...working.units import FORCE, LENGTH, MOMENT, STRESS, TEMPERATURE, percent
from ..drawings import plots
from ..text import table_words
from . import markup, summary

UNITS = {
    FORCE: ("kN", "N", "MN", "kip", "lbf"),
    MOMENT: ("kN·m", "N·m", "N·mm", "kN·mm", "kip·in", "kip·ft", "lbf·in", "lbf·ft"),
    LENGTH: ("mm", "cm", "m", "in", "ft"),
    STRESS: ("MPa", "ksi", "psi"),
    TEMPERATURE: ("°C", "°F"),
}
MOST_COLUMNS = 100
SORTS = ("line", "label", "utilization", "status", "governing")
_USES = {"": "Not used", LABEL: "Label"} | {name: full_label(name) for name in (*LOADS, *FIELDS)}


def _select(setting: str, label: str, options: Mapping[str, str], chosen: str) -> str:
    items = "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(text)}</option>'
        for value, text in options.items()
    )
    return f'<select data-setting="{setting}" aria-label="{escape(label)}">{items}</select>'


def _column(index: int, column: Column, sample: Iterable[object], units: str) -> str:
    name, unit, sign = column.heading[:60], "–", "–"
    if dimension := column.dimension:
        chosen = column.unit or dimension.unit(units)
        choices = {
            u: u
            for u in UNITS.get(dimension, (dimension.unit(units),))
            if u.lower() != chosen.lower()
        }
        if chosen:
            unit = _select(f"unit:{index}", f"Unit of {name}", {chosen: chosen} | choices, chosen)
        signs = {"1": "As given", "-1": "Flipped"}
        sign = _select(f"sign:{index}", f"Sign of {name}", signs, str(column.sign))
    values = " · ".join(f"{v:.6g}" if isinstance(v, float) else str(v)[:20] for v in sample)
    use = _select(f"field:{index}", f"Use of {name}", _USES, column.field or "")
    cells = [f"{escape(name)}<small>{escape(values)}</small>", use, unit, sign]
    return markup.row(cells, "" if column.field else 'class="unused"')


def preview(table: Table, units: str) -> str:
    first = [row.cells for row in table.rows[:20] if row.cells][:3]
    rows = (
        _column(i, column, (cells[i] for cells in first if i < len(cells)), units)
        for i, column in enumerate(table.columns[:MOST_COLUMNS])
    )
    source = table.source
    marks = {"": "Ask if unclear", "point": "Point: 1,250.5", "comma": "Comma: 1.250,5"}
    settings = {"Decimal mark": _select("decimal", "Decimal mark", marks, table.decimal or "")}
    if len(source.sheets) > 1:
        settings["Sheet"] = _select("sheet", "Sheet", {s: s for s in source.sheets}, source.sheet)
    if source.code_page:
        settings["Encoding"] = _select("encoding", "Encoding", CODE_PAGES, source.code_page)
    controls = "".join(f"<label>{text} {control}</label>" for text, control in settings.items())
    return (
        "<h3>How the columns are read</h3>"
        '<p class="hint">x is to the right and y is up. Tension is positive; compression counts as none.</p>'
        + markup.table("Columns", ["Column", "Use", "Unit", "Sign"], rows, "columns")
        + f'<div class="settings">{controls}</div>'
    )


def overview(run: Run) -> str:
    worst = run.governing
    amount = escape(percent(worst.utilization)) if worst and run.status != "error" else ""
    lines = (table_words.governs(run), table_words.counts(run))
    left_out = [f"Columns not used: {', '.join(run.table.unused)}"] if run.table.unused else []
    left_out += [f"Skipped. {text}" for text in table_words.skipped(run)]
    return (
        summary.banner(run.status, table_words.verdict(run), amount, lines, "")
        + summary.warnings(run.notes)
        + markup.bullets(left_out, "left-out")
        + plots.utilizations(run.outcomes)
    )


def outcomes(shown: Sequence[Outcome], order: tuple[str, bool] | None = None) -> str:
    """With an `order` (a key of SORTS, and whether it descends), headings sort and rows open."""
    headings = list(table_words.HEADINGS)
    rows = []
    for outcome in shown:
        cells = [escape(cell) for cell in table_words.outcome_cells(outcome)]
        cells[3], opens = markup.badge(outcome.status), ""
        if order and not outcome.errors:
            cells[0] = (
                f'<button type="button" class="link" aria-label="Open line {cells[0]}">{cells[0]}</button>'
            )
            opens = f'data-action="table-row" data-value="{outcome.line}"'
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
