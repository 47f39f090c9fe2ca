"""What every form of output says about a load table, as plain text."""

import re

from ...inputs.fields import full_label
from ...tables.rows.outcome import Outcome
from ...tables.run import Run
from ...working.units import percent
from .words import STATUS_WORDS, counted, example_values

HEADINGS = ("Line", "Label", "Utilization", "Verdict", "Governs", "Remarks")
MOST_LISTED = 200  # line numbers for one reason; JSON and CSV list them all
MOST_REMARKS = 8  # of the file's own lines; JSON lists them all
_COUNTED = {
    "error": "with errors",
    "fail": "failing",
    "near-limit": "near the limit",
    "safe": "safe",
    "unloaded": "unloaded",
}


def without_flags(text: str) -> str:
    """A message for the page, where the command line's flags mean nothing."""
    return re.sub(r' \(--[a-z]+(?: "[^"]*"| [^()]*)?\)', "", text)


def verdict(run: Run) -> str:
    if errors := run.counts.get("error"):
        return f"Not checked: {counted(errors, 'row')} {'has an error' if errors == 1 else 'have errors'}"
    return STATUS_WORDS[run.status]


def headline(run: Run) -> str:
    return f"{verdict(run)}. {counts(run)}. {governs(run)}."


def counts(run: Run) -> str:
    parts = ", ".join(f"{count:,} {_COUNTED[status]}" for status, count in run.counts.items())
    total = len(run.outcomes)
    return f"{total:,} {'row' if total == 1 else 'rows'}: {parts}"


def reading(run: Run) -> str:
    """How the table was read, with each thing that was only assumed marked so."""
    unit, level, share, sign = (
        run.reading[name].value for name in ("unit", "level", "share", "sign")
    )
    texts = {
        "unit": "no load column" if unit == "none" else f"in {unit}",
        "level": level,
        "share": "per bolt" if share == "per-bolt" else "on the whole joint",
        "sign": {"none": "no tension column", "either": "tension of either sign"}.get(
            sign, f"tension {sign}"
        ),
    }
    marked = (
        text
        if run.reading[name].value == "none"
        else f"{text} ({'stated' if run.reading[name].stated else 'assumed'})"
        for name, text in texts.items()
    )
    return f"Loads read as: {', '.join(marked)}."


def own_words(run: Run) -> list[str]:
    """Beside anything assumed, what the file itself says, for the reader to judge."""
    if all(taken.stated for taken in run.reading.values()) or not (lines := run.remarks):
        return []
    more = f" and {len(lines) - MOST_REMARKS:,} more lines" * (len(lines) > MOST_REMARKS)
    return [
        f"The file also says: {' · '.join(f'“{line}”' for line in lines[:MOST_REMARKS])}{more}."
    ]


def how_read(run: Run) -> list[str]:
    return [reading(run), *own_words(run), *example_values(run.example_values)]


def row_name(outcome: Outcome) -> str:
    return f"Line {outcome.line}" + (f" ({outcome.label[:60]})" if outcome.label else "")


def governs(run: Run) -> str:
    worst = run.governing
    return (
        f"{row_name(worst)} governs, at {percent(worst.utilization)}" if worst else "No row governs"
    )


def columns(run: Run) -> list[tuple[str, str]]:
    """Each column's heading, and how it was understood."""
    described = []
    for column in run.table.columns:
        unused = "ignored" if column.ignored else "" if column.keep else "not used"
        meaning = full_label(column.field).lower() if column.field else unused
        unit = column.unit_name(run.units)
        parts = (
            f"{meaning} in {unit}" if unit else meaning,
            "by its size" if column.size else "sign flipped" * (column.sign < 0),
            f"only rows with {' or '.join(column.keep)}" if column.keep else "",
        )
        described.append((column.heading, ", ".join(filter(None, parts))))
    return described


def skipped(run: Run) -> list[str]:
    by_reason: dict[str, list[int]] = {}
    for line, reason, sheet in run.skipped:
        by_reason.setdefault(f"{reason} ({sheet})" if sheet else reason, []).append(line)
    texts = []
    for reason, lines in by_reason.items():
        listed = ", ".join(map(str, lines[:MOST_LISTED]))
        more = f" and {len(lines) - MOST_LISTED:,} more" if len(lines) > MOST_LISTED else ""
        texts.append(f"{'Line' if len(lines) == 1 else 'Lines'} {listed}{more}: {reason}")
    return texts


def outcome_cells(outcome: Outcome) -> list[str]:
    return [
        str(outcome.line),
        outcome.label,
        percent(outcome.utilization) if outcome.governing else "–",
        STATUS_WORDS[outcome.status],
        outcome.governing_title or "–",
        " ".join(outcome.remarks),
    ]
