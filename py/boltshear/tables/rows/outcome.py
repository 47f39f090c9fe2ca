"""The result of one row: its verdict, or the reason that it was skipped."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...inputs.labels import labelled
from ..source import Row

EMPTY = "empty"  # the reason for which a blank row is skipped


class Outcome(NamedTuple):
    row: Row
    label: str
    status: str
    utilization: float | None
    governing: str | None
    errors: Mapping[str, str] | None
    notes: Sequence[str]
    governing_title: str = ""
    labels: Mapping[str, str] = {}  # the label's parts by heading, where it has several

    @property
    def line(self) -> int:
        return self.row.line

    @property
    def place(self) -> str:
        """What tells a row from every other of its run."""
        return f"{self.row.sheet}!{self.line}" if self.row.sheet else str(self.line)

    @property
    def remarks(self) -> list[str]:
        return [*labelled(self.errors or {}), *self.notes]

    def to_dict(self) -> dict[str, Any]:
        keys = ("line", "label", "status", "utilization", "governing")
        found = {name: getattr(self, name) for name in keys} | {"notes": list(self.notes)}
        return found | {"errors": dict(self.errors)} if self.errors else found


class Skipped(NamedTuple):
    line: int
    reason: str
    sheet: str = ""  # where several are checked

    def to_dict(self) -> dict[str, Any]:
        found = {"line": self.line, "reason": self.reason}
        return found | {"sheet": self.sheet} if self.sheet else found
