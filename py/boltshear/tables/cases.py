"""One row's way to its outcome: it is read, and its verdict is put into words."""

from collections.abc import Mapping
from typing import NamedTuple

from ..engine import Verdict
from ..errors import InputError
from .headings import key
from .outcome import Outcome
from .rows import Rows
from .source import Row

Labels = list[tuple[str, str]]  # each with its heading
_TOTALS = ("total", "totals", "sum", "value")  # the last is under ANSYS's TOTAL VALUES
_NO_LABELS: Mapping[str, str] = {}


class LoadCase(NamedTuple):
    row: Row
    label: str
    labels: Mapping[str, str]
    notes: list[str]
    fields: dict[str, object] | InputError


def read_case(rows: Rows, row: Row, parts: Labels) -> LoadCase:
    label = parts[0][1] if len(parts) == 1 else " / ".join(text for _, text in parts if text)
    labels = dict(parts) if len(parts) > 1 else _NO_LABELS
    notes = rows.remarks(row)
    if not label[-1:].isdigit() and key(label.rpartition(" / ")[2]) in _TOTALS:
        notes.append("Checked as a load case. Remove it if it only adds up the rows above.")
    try:
        return LoadCase(row, label, labels, notes, rows.fields(row, notes))
    except InputError as error:
        return LoadCase(row, label, labels, notes, error)


def outcome_of(case: LoadCase, verdict: Verdict | InputError) -> Outcome:
    row, label, labels, notes, _ = case
    if isinstance(verdict, InputError):
        return Outcome(row, label, "error", None, None, verdict.errors, tuple(notes), "", labels)
    findings = [finding for each in verdict.checks if each.findings for finding in each.findings]
    governs = verdict.governing
    return Outcome(
        row,
        label,
        verdict.status,
        verdict.worst.utilization,
        governs.key if governs else None,
        None,
        (*findings, *notes, *verdict.warnings),
        governs.title if governs else "",
        labels,
    )
