"""The designs that a search found, as cards to choose from, and a schedule as a table."""

from html import escape

from ...design.search.design import Alternative, Design
from ...design.search.detail import describe, distances
from ...tables.schedule import Schedule
from ...working.units import percent
from ..drawings import svg
from ..drawings.main import main_drawing
from ..text import designs, table_words, words
from . import markup, sheet


def _card(found: Alternative) -> str:
    result, detail = found.result, escape(describe(found.result.joint))
    warnings, moved = words.warnings(result), escape(distances(result.joint, found.changes))
    done = f"Applied: {detail}{', with its spacing and edges' * bool(moved)}."
    listed = f"<details><summary>{words.counted(len(warnings), 'warning')}</summary>"
    listed += f"{markup.bullets(warnings, 'left-out')}</details>"
    return (
        f'<li class="design">{svg.unlinked(main_drawing(result))}<h3>{detail}</h3>'
        f'<p><b class="{result.status}">{percent(result.utilization)}</b> {escape(words.governs(result))}</p>'
        + (f'<p class="hint">{moved}.</p>' if moved else "")
        + f'{listed * bool(warnings)}<button type="button" {markup.sets(found.changes)} '
        f'data-done="{done}" aria-label="Apply {detail}">Apply</button></li>'
    )


def cards(design: Design) -> str:
    answer = f'<p class="answer">{escape(designs.answer(design))}</p>'
    answer += markup.bullets(designs.of_table(design), "left-out")
    if design.changes is None:
        return answer
    found = (Alternative(design.changes, design.result), *design.alternatives)
    return f'{answer}<ol class="designs">{"".join(map(_card, found))}</ol>'


def schedule(found: Schedule, most: int | None = None) -> str:
    """`most` limits the rows that are listed. Those with no design come first then."""
    counts = (markup.row([escape(detail), f"{count:,}"]) for detail, count in found.details.items())
    texts = list(designs.row_texts(found))
    title = "Each row"
    if most and len(texts) > most:
        texts, title = (
            sorted(texts, key=lambda cells: bool(cells[2]))[:most],
            f"The first {most} rows",
        )
    rows = (markup.row(map(escape, cells)) for cells in texts)
    notes = [*table_words.how_read(found.run), *found.run.notes, *designs.skipped_lines(found.run)]
    details = markup.table(
        "The distinct details", ["Detail", "Rows of the table"], counts, "numeric"
    )
    return (
        f'<p class="answer">{designs.headline(found)}</p>{markup.bullets(notes, "left-out")}'
        f"<h3>Details</h3>{details}"
        f"<h3>{title}</h3>{markup.table(title, designs.HEADINGS, rows, 'schedule')}"
        f"<h3>Not checked</h3>{markup.bullets(designs.left_out(found), 'left-out')}"
    )


def remarks(design: Design) -> list[str]:
    """What its calculation sheet must open with."""
    return [*filter(None, [design.reason]), *designs.of_table(design)]


def schedule_file(found: Schedule) -> str:
    given = found.run.base.fields
    return sheet.as_file(given, sheet.framed(given, f"<h2>Schedule</h2>{schedule(found)}"))
