"""The preview of a load table: how each column is read, with the controls that change it."""

from collections.abc import Mapping
from html import escape

from ...inputs.decoding import CODE_PAGES
from ...inputs.fields import FIELDS, full_label
from ...inputs.layout import LOADS
from ...inputs.numbers import find_unit
from ...tables.headings import LABEL
from ...tables.layout.columns import Column, Table
from ...tables.layout.labels import combinations, values_of
from ...tables.source import text_of
from ...working.units import FORCE, LENGTH, MOMENT, STRESS, TEMPERATURE, Units
from . import markup

UNITS = {
    FORCE: ("kN", "N", "daN", "MN", "tf", "kgf", "kip", "lbf"),
    MOMENT: (
        "kN·m", "N·m", "N·mm", "kN·mm", "kN·cm", "daN·m", "tf·m", "kgf·m", "kgf·cm",
        "kip·in", "kip·ft", "lbf·in", "lbf·ft",
    ),
    LENGTH: ("mm", "cm", "m", "in", "ft"),
    STRESS: ("MPa", "ksi", "psi"),
    TEMPERATURE: ("°C", "°F"),
}  # fmt: skip
IGNORED, SIZE = "ignored", "abs"
VALUES_APART = ";"  # in a filter's box
_USES = {"": "Not used", IGNORED: "Ignored", LABEL: "Label"} | {
    name: full_label(name) for name in (*LOADS, *FIELDS)
}
_SIGNS = {"1": "As given", "-1": "Flipped", SIZE: "Size only"}
_POSITIVE = {
    "shear": "acts along the load angle",
    "shear_x": "acts to the right",
    "shear_y": "acts upwards",
    "tension": "pulls the bolts",
    "service_tension": "pulls the bolts",
    "moment": "turns anticlockwise",
    "moment_x": "pulls the top bolts",
    "moment_y": "pulls the left bolts",
    "eccentricity": "lies to the right",
    "eccentricity_y": "lies above",
}
_MARKS = {"": "Ask if unclear", "point": "Point: 1,250.5", "comma": "Comma: 1.250,5"}

_SHARES = {"": "The whole joint (assumed)", "joint": "The whole joint", "per-bolt": "Each bolt"}
_LEVELS = {"": "As the code takes them (assumed)", "factored": "Factored", "service": "Service"}
_STRICT = {"": "Allow, and list them", "strict": "Strict: unit and level must be stated"}


def preview(table: Table, units: Units) -> str:
    first = [row for row in table.rows[:20] if row.cells][:3]
    rows = (
        _column(i, column, [_brief(row.cell(i)) for row in first if row.cell(i) != ""], units)
        for i, column in enumerate(table.columns)
    )
    return (
        "<h3>How the columns are read</h3>"
        '<p class="hint">As on the plan, x is to the right and y is up. Compression counts as no tension.</p>'
        + markup.table("Columns", ["Column", "Use", "Unit", "Sign"], rows, "columns")
        + _file_settings(table)
        + _filters(table)
    )


def _brief(cell: str | float) -> str:
    return f"{cell:.6g}" if type(cell) is float else text_of(cell)[:20]


def _select(setting: str, label: str, options: Mapping[str, str], chosen: str) -> str:
    items = "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(text)}</option>'
        for value, text in options.items()
    )
    return f'<select data-setting="{setting}" aria-label="{escape(label)}">{items}</select>'


def _meaning(column: Column) -> str:
    """What the sign of the file's own numbers does to the joint."""
    if column.field not in _POSITIVE:
        return ""
    either = column.size or column.field == "shear"
    sign = "Either sign" if either else "Positive" if column.sign > 0 else "Negative"
    return f"<small>{sign} {_POSITIVE[column.field]}</small>"


def _column(index: int, column: Column, sample: list[str], units: Units) -> str:
    name, unit, sign = column.heading[:60], "–", "–"
    if dimension := column.dimension:
        if usual := dimension.unit(units):
            # The first choice is the file's own, so that any other is the user's word.
            given = f"{column.stated} (stated)" if column.stated else ""
            choices = {"": given or f"{column.pinned or usual} (assumed)"}
            choices |= {u: u for u in (*UNITS.get(dimension, (usual,)), column.chosen) if u}
            unit = _select(f"unit:{index}", f"Unit of {name}", choices, column.chosen)
        chosen = SIZE if column.size else str(column.sign)
        sign = _select(f"sign:{index}", f"Sign of {name}", _SIGNS, chosen) + _meaning(column)
    use = IGNORED if column.ignored else column.field or ""
    cells = [
        f"{escape(name)}<small>{escape(' · '.join(sample))}</small>",
        _select(f"field:{index}", f"Use of {name}", _USES, use),
        unit,
        sign,
    ]
    return markup.row(cells, "" if column.field else 'class="unused"')


def _file_settings(table: Table) -> str:
    source = table.source
    settings = {
        "Loads act on": _select("share", "Loads act on", _SHARES, table.share or ""),
        "Loads are": _select("level", "Loads are", _LEVELS, table.level or ""),
        "Assumptions": _select("strict", "Assumptions", _STRICT, "strict" * table.strict),
        "Decimal mark": _select("decimal", "Decimal mark", _MARKS, table.decimal or ""),
    }
    if len(source.sheets) > 1:
        sheets = {"": "All that have loads"} | {name: name for name in source.sheets}
        settings["Sheet"] = _select("sheet", "Sheet", sheets, "" if table.others else source.sheet)
    if source.code_page:
        settings["Encoding"] = _select("encoding", "Encoding", CODE_PAGES, source.code_page)
    controls = "".join(f"<label>{text} {control}</label>" for text, control in settings.items())
    return f'<div class="settings">{controls}</div>'


def _is_load(column: Column) -> bool:
    return column.is_load or any(find_unit(column.own, kind) for kind in (FORCE, MOMENT))


def _filters(table: Table) -> str:
    columns = [(i, c) for i, c in enumerate(table.columns) if c.keep or not _is_load(c)]
    if not columns:
        return ""
    boxes = "".join(
        f"<label><span>{escape(column.heading[:60])}</span>"
        f'<input class="box" data-setting="keep:{index}" list="table-values-{index}" placeholder="any" '
        f'aria-label="Keep rows whose {escape(column.heading[:60])} is" autocomplete="off" '
        f'value="{escape(f"{VALUES_APART} ".join(column.keep))}"></label>'
        f'<datalist id="table-values-{index}">'
        + "".join(f'<option value="{escape(value)}">' for value in values_of(table, index))
        + "</datalist>"
        for index, column in columns
    )
    offer = (
        '<p class="hint">Single load cases are mixed with combinations. <button type="button" '
        'class="link" data-action="table-combinations">Keep only the combinations</button></p>'
    )
    return (
        f'{offer if combinations(table) else ""}<details class="filters"'
        f"{' open' * any(column.keep for _, column in columns)}><summary>Filter the rows</summary>"
        '<p class="hint">Only rows that match are checked. Separate several values with a semicolon; '
        f"* stands for any text.</p><div>{boxes}</div></details>"
    )
