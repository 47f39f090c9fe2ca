"""Words in the file which say that its loads may be per bolt, or unfactored."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ...errors import InputError, quote
from ..layout.remarks import FACTORED, PER_BOLT, SERVICE, saying
from ..rows.reader import RowReader, scaled
from ..source import Row
from .other_reading import OtherReading, count_fails, row_fails

LOAD_FACTOR = 1.5  # the usual one on a variable load


def load_headings(rows: RowReader) -> list[str]:
    """Of the loads that the code checks for strength, with any heading that spans them."""
    loads = (c for _, c, _ in rows.loads if not (c.field or "").startswith("service_"))
    return [text for c in loads for text in (c.heading, *c.names, c.own)]


def file_words(rows: RowReader) -> list[str]:
    table = rows.table
    spare = (index for index in table.spare() if " " in table.columns[index].heading)
    notes = (table.columns[index].heading for index in spare if not table.sample(index))
    return [*load_headings(rows), *_filters(rows), table.source.sheet, *table.remarks, *notes]


def _filters(rows: RowReader) -> list[str]:
    return [value for column in rows.table.columns for value in column.keep]


def says_service(rows: RowReader) -> str:
    """Headings or a filter that call the loads factored outweigh a title, unless it speaks of all."""
    headings = [c.heading for _, c, _ in rows.loads if not (c.field or "").startswith("service_")]
    for own in (headings, _filters(rows)):
        if own and all(saying(FACTORED, [text]) for text in own):
            of_all = (line for line in rows.table.remarks if line.lower().startswith("all "))
            return saying(SERVICE, [*own, *of_all])
    return saying(SERVICE, file_words(rows))


def as_the_words_say(rows: RowReader) -> RowReader | None:
    """The table read per bolt and factored, as far as its words suggest and no one has settled."""
    table = rows.table
    each = not table.share and saying(PER_BOLT, file_words(rows))
    factored = not table.level and says_service(rows) and rows.level(table.rows[0]) == FACTORED
    other = replace(
        table, share=PER_BOLT if each else table.share, factor=LOAD_FACTOR if factored else 1
    )
    return rows.reread(other) if each or factored else None


def per_bolt_or_unfactored(rows: RowReader) -> Iterator[OtherReading]:
    table, readings = rows.table, [rows]
    if words := not table.share and saying(PER_BOLT, file_words(rows)):
        each = rows.reread(replace(table, share=PER_BOLT))
        readings.append(each)
        yield OtherReading(
            f"The file says {quote(words)}, but the loads are read as the whole joint's.",
            "Say whether they are for the joint or per bolt (--loads joint or per-bolt).",
            lambda row: row_fails(each, row) or count_fails(rows, 1, row),
            noted=False,
        )
    said = says_service(rows)

    def fails_factored(row: Row) -> bool | str:
        words = said or saying(SERVICE, [rows.group(row)])
        if words and rows.level(row) == FACTORED:
            with suppress(InputError):
                if any(row_fails(r, row, **scaled(r.own(row, []), LOAD_FACTOR)) for r in readings):
                    return f"The file says {quote(words)}, but the code takes factored loads."
        return False

    if not table.level and (said or (table.rows and rows.group(table.rows[-1]))):
        yield OtherReading(
            "The loads may be unfactored.",
            "Factor the loads, or say that they are factored already (--loads factored).",
            fails_factored,
            noted=False,
        )
