"""Designing for a table: one joint that carries every row, or a schedule with a design for each."""

from collections import Counter
from collections.abc import Generator, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..design.search.candidates import Changes
from ..design.search.design import Design, Wanted, best_design, readable
from ..design.search.detail import describe
from ..design.search.trials import Fields, Search
from ..design.sizing import read_target
from ..engine import check
from ..errors import InputError
from ..inputs.fields import FIELDS
from ..inputs.labels import labelled
from ..model.result import Result
from .layout.columns import Table
from .rows.outcome import Outcome
from .run import STATUSES, Run
from .source import Row


@dataclass(frozen=True, kw_only=True)
class TableDesign(Design):
    """One design for every row."""

    run: Run  # of the table, with that design in place

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"table": self.run.to_dict()}


class Designed(NamedTuple):
    """One row of a schedule."""

    outcome: Outcome  # with its design, or with the nearest miss
    fields: Fields | None  # of that joint; None where the row is refused
    changes: Changes | None  # None where there is no design
    reason: str | None
    detail: str = ""  # the design in words
    tried: Changes | None = None  # the changes of the design, or of the nearest miss

    @property
    def line(self) -> int:
        return self.outcome.line

    @property
    def label(self) -> str:
        return self.outcome.label

    @property
    def status(self) -> str:
        return "error" if self.fields is None else "fail" if self.reason else self.outcome.status

    @property
    def utilization(self) -> float | None:
        return None if self.fields is None else self.outcome.utilization

    @property
    def result(self) -> Result | None:
        return None if self.fields is None else check(self.fields)

    def to_dict(self) -> dict[str, Any]:
        changes = None if self.changes is None else dict(self.changes)
        own = {
            "status": self.status,
            "changes": changes,
            "detail": self.detail or None,
            "reason": self.reason,
        }
        return self.outcome.to_dict() | own


@dataclass
class Schedule:
    run: Run  # of the table, with each row's design in place
    rows: list[Designed]
    target: float

    def __iter__(self) -> Iterator[Designed]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, place: int) -> Designed:
        return self.rows[place]

    @property
    def details(self) -> dict[str, int]:
        """How many rows take each distinct detail, the commonest first."""
        return dict(Counter(row.detail for row in self.rows if row.detail).most_common())

    @property
    def status(self) -> str:
        found = {row.status for row in self.rows}
        return next(status for status in STATUSES if status in found)

    def to_dict(self) -> dict[str, Any]:
        return self.run.to_dict() | {
            "status": self.status,
            "counts": dict(Counter(row.status for row in self.rows)),
            "target_utilization": self.target,
            "details": [
                {"detail": detail, "rows": count} for detail, count in self.details.items()
            ],
            "rows": [row.to_dict() for row in self.rows],
        }


class TableSearch:
    """Its generators yield often, so that a page can show `done`, the share that is settled."""

    def __init__(self, joint: Mapping[str, object], table: Table, wanted: Wanted) -> None:
        if table.share == "per-bolt":
            cause = "A load on each bolt says nothing of a joint with other bolts."
            raise InputError({"loads": f"{cause} Give the loads on the whole joint."})
        self.joint, self.table, self.wanted = readable(joint).given, table, wanted
        self.target, self.run = read_target(wanted.target), Run(self.joint, table)
        columns = (column for rows in self.run.sheets.values() for column in rows.table.columns)
        self._fixed = {
            column.field for column in columns if column.field in FIELDS and column.field
        }
        self._search: Search | None = None
        self._rows_done = 0.0

    @property
    def done(self) -> float:
        return self._search.done if self._search else self._rows_done

    def for_all_rows(self) -> Generator[None, None, TableDesign]:
        yield from self.run.check_rows()
        cases = []
        for outcome in self.run.outcomes:
            try:
                cases.append(readable(self.run.fields(outcome.row)).given)
            except InputError as error:
                cause = " ".join(labelled(error.errors))
                raise InputError(
                    {"table": f"Line {outcome.line} cannot be read. {cause}"}
                ) from None
        candidates = self.wanted.candidates(readable(cases[0]), self._fixed)
        self._search = Search(cases, candidates, self.target)
        design = yield from best_design(self._search)
        places = [_place(outcome.row) for outcome in self.run.outcomes]
        best = design.nearest if design.changes is None else design.changes
        self.run = yield from self._verified(dict.fromkeys(places, best or {}))
        if not design.result.joint.loaded:
            raise InputError({"table": "No row has a load to design for. Give one."})
        sound = []
        for other in design.alternatives:
            try:
                yield from self._verified(dict.fromkeys(places, other.changes))
            except InputError:
                continue  # it could fail, were the file read another way
            sound.append(other)
        return TableDesign(**vars(replace(design, alternatives=sound)), run=self.run)

    def for_each_row(self) -> Generator[None, None, Schedule]:
        yield from self.run.check_rows()
        outcomes, found = self.run.outcomes, []
        alike: dict[str, Designed] = {}
        for done, outcome in enumerate(outcomes):
            self._rows_done = done / len(outcomes)
            try:
                fields = self.run.fields(outcome.row)
                if (key := repr(fields)) not in alike:
                    alike[key] = yield from self._for_one(outcome, fields)
                found.append(alike[key]._replace(outcome=outcome))
            except InputError as error:
                if not error.errors.keys().isdisjoint(("vary", "keep")):
                    raise
                found.append(Designed(outcome, None, None, " ".join(labelled(error.errors))))
            yield
        run = yield from self._verified({_place(row.outcome.row): row.tried or {} for row in found})
        rows = [
            row._replace(outcome=outcome) for row, outcome in zip(found, run.outcomes, strict=True)
        ]
        return Schedule(run, rows, self.target)

    def _for_one(self, outcome: Outcome, fields: Fields) -> Generator[None, None, Designed]:
        joint = readable(fields)
        search = Search([joint.given], self.wanted.candidates(joint, self._fixed), self.target)
        design = yield from best_design(search, alternatives=0)
        detail = "" if design.changes is None else describe(design.result.joint)
        tried = design.nearest if design.changes is None else design.changes
        return Designed(
            outcome, design.result.joint.fields, design.changes, design.reason, detail, tried
        )

    def _verified(self, designs: Mapping[tuple[str, int], Changes]) -> Generator[None, None, Run]:
        """The table with its designs in place. It is refused where another reading would fail one."""
        others = [replace(other, designs=designs) for other in self.table.others]
        run = Run(self.joint, replace(self.table, designs=designs, others=others))
        yield from run.check_rows()
        yield from run.try_other_readings()
        return run


def _place(row: Row) -> tuple[str, int]:
    return row.sheet, row.line
