"""What each control of the preview does to its table."""

from ...render.html.table_preview import IGNORED, SIZE, VALUES_APART
from ...tables.layout.columns import Table
from ...tables.layout.labels import combinations

_WHOLE_TABLE = ("decimal", "share", "level", "strict")


def change(table: Table, setting: str, value: str) -> None:
    kind, _, index = setting.partition(":")
    if kind in _WHOLE_TABLE:
        setattr(table, kind, bool(value) if kind == "strict" else value or None)
        return
    column = table.columns[int(index)]
    if kind == "field":
        before = column.dimension
        column.use(None if value in ("", IGNORED) else value)
        column.ignored = value == IGNORED
        if column.dimension is not before:
            column.chosen = column.pinned = ""
    elif kind == "unit":
        column.chosen = value
    elif kind == "sign":
        column.use(column.field, 1 if value == SIZE else int(value), value == SIZE)
    else:
        column.keep = tuple(filter(None, map(str.strip, value.split(VALUES_APART))))


def any_set(table: Table) -> bool:
    columns = (c.by_hand or c.chosen or c.pinned or c.keep for c in table.columns)
    return any(getattr(table, name) for name in _WHOLE_TABLE) or any(columns)


def keep_combinations(table: Table) -> None:
    if offer := combinations(table):
        table.columns[offer[0]].keep = (offer[1],)


def carry_over(old: Table | None, new: Table) -> None:
    """The user's settings pass to a table with the same headings."""
    new.strict = bool(old and old.strict)
    if old and _headings(old) == _headings(new):
        new.decimal = old.decimal
        if old.remarks == new.remarks:  # other words may say that the loads are something else
            new.share, new.level = old.share, old.level
        for before, column in zip(old.columns, new.columns, strict=True):
            column.follow(before)


def _headings(table: Table) -> list[object]:
    return [len(table.columns), *(row.cells for row in table.heading_rows)]
