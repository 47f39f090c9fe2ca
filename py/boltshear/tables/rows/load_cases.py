"""Checking one row of a table, and putting its verdict into words."""

from collections.abc import Mapping

from ...engine import judge
from ...errors import InputError
from ..headings import key
from ..source import Row
from .outcome import Outcome
from .reader import RowReader

Labels = list[tuple[str, str]]  # each with its heading
_TOTALS = ("total", "totals", "sum", "value")  # the last is under ANSYS's TOTAL VALUES
_NO_LABELS: Mapping[str, str] = {}


def check_row(rows: RowReader, row: Row, parts: Labels) -> Outcome:
    label = parts[0][1] if len(parts) == 1 else " / ".join(text for _, text in parts if text)
    labels = dict(parts) if len(parts) > 1 else _NO_LABELS
    notes = rows.remarks(row)
    if not label[-1:].isdigit() and key(label.rpartition(" / ")[2]) in _TOTALS:
        notes.append("Checked as a load case. Remove it if it only adds up the rows above.")
    try:
        verdict = judge(rows.fields(row, notes))
    except InputError as error:
        return Outcome(row, label, "error", None, None, error.errors, tuple(notes), "", labels)
    findings = [finding for check in verdict.checks for finding in check.findings]
    said = (*findings, *notes, *[caution.text for caution in verdict.cautions])
    name, title = (governs.key, governs.title) if (governs := verdict.governing) else (None, "")
    use = verdict.worst.utilization
    return Outcome(row, label, verdict.status, use, name, None, said, title, labels)
