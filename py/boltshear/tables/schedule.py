"""Designing for a table: one joint that carries every row, or a schedule with a design for each."""

import json
from collections import Counter
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from ..design.search.candidates import Candidates, Changes
from ..design.search.design import (
    ALTERNATIVES,
    Alternative,
    Design,
    Wanted,
    no_design,
    readable,
    why_none,
)
from ..design.search.detail import describe, told_apart
from ..design.search.trials import Fields, Miss, Search, Trial
from ..design.sizing import read_target
from ..engine import check
from ..errors import InputError, quote
from ..inputs.assemble import VARYING, read_joint
from ..inputs.fields import SIZE_FIELDS
from ..inputs.labels import labelled
from ..inputs.layout import COMPONENTS
from ..inputs.overlay import overlay
from ..inputs.reading import Reading
from ..model.result import Result
from .ambiguity.load_meanings import file_words
from .layout.columns import Table
from .layout.printouts import starts_another
from .layout.remarks import PER_BOLT, saying
from .rows.outcome import Outcome
from .rows.reader import RowReader
from .run import STATUSES, Run
from .source import Row, refuse

JOINTS_IN_MIND = 64  # whose candidates a schedule keeps for its later rows
# Columns that make another detail in the workshop, though its bolts and thicknesses are the same.
OF_A_DETAIL = (
    "pitch", "gauge", "stagger", "circle_diameter", "coordinates", "hole", "hole_diameter", "threads",
    "joint_type", "plate_steel", "flange_steel", "end_distance", "edge_distance", "support_distance",
    "support_gauge", "cleat_edge_distance",
)  # fmt: skip
Place = tuple[str, int]  # a row's sheet and line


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
        found = self.outcome.to_dict() | own
        if self.fields is None:  # the outcome is that of the joint with no design in it
            found.pop("errors", None)
            found |= {"utilization": None, "governing": None, "notes": []}
        return found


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
            "rows": [
                row.to_dict() | ({"sheet": row.outcome.row.sheet} if self.run.several else {})
                for row in self.rows
            ],
        }


class TableSearch:
    """Its generators yield often, so that a page can show `done`, the share that is settled.

    Candidates are first tried on each row's own fields. One that passes is then put into the table,
    which is checked as `check_table` would: with its slots in place, and under its other readings.
    """

    def __init__(self, joint: Mapping[str, object], table: Table, wanted: Wanted) -> None:
        self.joint, self.table = readable(joint).given, table
        self.target, self.run = read_target(wanted.target), Run(self.joint, table)
        sheets = self.run.sheets.values()
        for rows in sheets:
            _refuse_per_bolt(rows)
        self._columns = {column.field or "" for rows in sheets for _, column, _ in rows.used}
        self.wanted = wanted.settled(self._columns)
        self._search: Search | None = None
        self._rows_done = 0.0
        self._candidates = lru_cache(maxsize=JOINTS_IN_MIND)(self._candidates_for)

    @property
    def done(self) -> float:
        return self._search.done if self._search else self._rows_done

    def for_all_rows(self) -> Generator[None, None, TableDesign]:
        yield from self.run.check_rows()
        cases: dict[str, Fields] = {}
        for outcome in self.run.outcomes:
            try:
                case = self._case(outcome.row)
            except InputError as error:
                raise self._at(outcome, error.errors) from None
            cases[repr(case)] = case
            yield
        candidates = self.wanted.candidates(Reading(min(cases.values(), key=_room)))
        search = self._search = Search(cases.values(), candidates, self.target)
        runs: list[Run] = []

        def confirm(changes: Changes) -> Generator[None, None, Trial | None]:
            run = yield from self._with_one(changes)
            for row, trial in (yield from self._short(run, run.outcomes)):
                search.cases.insert(0, _as_placed(self._case(row), trial.fields))
                return trial
            runs.append(run)
            return None

        passing = yield from search.passing(1 + ALTERNATIVES, confirm)
        if not passing:
            return (yield from self._none_for_all((yield from search.nearest())))
        if not runs[0].governing:
            raise _no_load()
        found: list[Alternative] = []
        for changes, run in zip(passing, runs, strict=True):
            try:
                yield from run.try_other_readings()
            except InputError:
                if not found:
                    raise
                continue  # this alternative could fail, were the file read another way
            found.append(Alternative(changes, run.result((run.governing or run.outcomes[0]).row)))
        return TableDesign(*found[0], self.target, found[1:], run=runs[0])

    def _none_for_all(self, miss: Miss) -> Generator[None, None, TableDesign]:
        run = yield from self._with_one(miss.changes)
        for outcome in run.outcomes:
            if outcome.errors:
                raise self._at(outcome, outcome.errors)
        return TableDesign(**vars(no_design(miss, self.target)), run=run)

    def for_each_row(self) -> Generator[None, None, Schedule]:
        yield from self.run.check_rows()
        self._refuse_other_tables()
        found: dict[Place, Designed] = {}
        cases: dict[Place, list[Fields]] = {}
        alike: dict[str, Designed] = {}
        waiting = self.run.outcomes
        while waiting:
            for done, outcome in enumerate(waiting):
                self._rows_done, place = done / len(waiting), _place(outcome.row)
                try:
                    if place not in cases:
                        cases[place] = [self._case(outcome.row)]
                    if (key := repr(cases[place])) not in alike:
                        alike[key] = yield from self._for_one(outcome, cases[place])
                    found[place] = alike[key]
                except InputError as error:
                    found[place] = Designed(outcome, None, None, " ".join(labelled(error.errors)))
                yield
            run = yield from self._with_each({at: row.tried or {} for at, row in found.items()})
            waiting = yield from self._to_redo(run, found, cases)
        if not run.governing and all(row.changes is not None for row in found.values()):
            raise _no_load()
        yield from run.try_other_readings()
        rows = self._rows(run, found)
        run.notes += _of_one_member(run, rows)
        return Schedule(run, rows, self.target)

    def _for_one(self, outcome: Outcome, cases: list[Fields]) -> Generator[None, None, Designed]:
        # No candidate depends on the size of a load, so the rows of one joint share theirs.
        joint = {name: 0 if name in VARYING else value for name, value in cases[0].items()}
        search = Search(cases, self._candidates(json.dumps(joint, default=str)), self.target)
        for changes in (yield from search.passing(1)):
            return Designed(outcome, overlay(cases[0], changes), changes, None, tried=changes)
        miss = yield from search.nearest()
        tried, trial = miss.changes, miss.accepted()
        return Designed(outcome, trial.fields, None, why_none(trial, self.target), tried=tried)

    def _candidates_for(self, joint: str) -> Candidates:
        return self.wanted.candidates(Reading(json.loads(joint)))

    def _to_redo(
        self, run: Run, found: dict[Place, Designed], cases: Mapping[Place, list[Fields]]
    ) -> Generator[None, None, list[Outcome]]:
        """The rows that fall short in the whole table, where another row has turned their slots."""
        designed = [each for each in run.outcomes if found[_place(each.row)].changes is not None]
        short = yield from self._short(run, designed)
        again = set()
        for row, trial in short:
            place = _place(row)
            if (harsher := _as_placed(cases[place][0], trial.fields)) in cases[place]:
                found[place] = found[place]._replace(
                    changes=None, reason=why_none(trial, self.target)
                )
            else:
                cases[place].append(harsher)
                again.add(place)
        return [outcome for outcome in designed if _place(outcome.row) in again]

    def _rows(self, run: Run, found: Mapping[Place, Designed]) -> list[Designed]:
        rows = [found[_place(each.row)]._replace(outcome=each) for each in run.outcomes]
        details = {}
        for number, row in enumerate(rows):
            if row.changes is not None:
                fields = run.fields(row.outcome.row)
                rows[number] = row._replace(fields=fields)
                names = [*row.changes, *sorted(self._columns)]
                made = {name: fields.get(name) for name in names if self._is_of_the_detail(name)}
                details[number] = describe(read_joint(fields)), made
        for number, detail in zip(
            details, told_apart([*details.values()], self.joint), strict=True
        ):
            rows[number] = rows[number]._replace(detail=detail)
        return rows

    def _is_of_the_detail(self, name: str) -> bool:
        """One tab is one detail, whichever beam it holds and however far down that beam it sits."""
        if self.wanted.vary and name in self.wanted.vary:
            return True
        return name in OF_A_DETAIL or (name not in self._columns and name != "top_distance")

    def _case(self, row: Row) -> Fields:
        """A row's fields as it gives them. Which way its slots lie is settled with a design."""
        rows = self.run.sheets[row.sheet]
        case = readable(rows.base.merge(rows.own(row, []), []))
        if case.units.imperial != self.run.units.imperial:
            cause = "This row's units are not the joint's, and a design is given in one system."
            raise InputError({"units": f"{cause} Put the units in the headings or the cells."})
        return case.given

    def _with_one(self, changes: Changes) -> Generator[None, None, Run]:
        """The table, checked against the joint with these changes."""
        joint = {**self.joint, **Reading(self.joint).spelt_out()}
        run = Run(overlay(joint, changes), self.table)
        yield from run.check_rows()
        return run

    def _with_each(self, designs: Mapping[Place, Changes]) -> Generator[None, None, Run]:
        """The table, checked with each row's own changes.

        The joint's fields decide which doubts are tried, so it gains those that any design adds.
        """
        taken = {*self.joint, *self._columns, *SIZE_FIELDS, "grade", "threads"}
        given = (pair for changes in designs.values() for pair in changes.items())
        added = {name: value for name, value in given if name not in taken and value is not None}
        own = {at: dict.fromkeys(added) | _frozen(changes) for at, changes in designs.items()}
        others = [replace(other, designs=own) for other in self.table.others]
        run = Run({**self.joint, **added}, replace(self.table, designs=own, others=others))
        yield from run.check_rows()
        return run

    def _short(
        self, run: Run, outcomes: Sequence[Outcome]
    ) -> Generator[None, None, list[tuple[Row, Trial]]]:
        """The rows that do not meet the target as the table has them."""
        short = []
        for row in (outcome.row for outcome in outcomes):
            if not (trial := Trial.of(run.fields(row))).meets(self.target):
                short.append((row, trial))
            yield
        return short

    def _refuse_other_tables(self) -> None:
        """What would leave some loads without a design, or give them one in the wrong units."""
        self.run.refuse_loads_left_out()
        for outcome in self.run.outcomes:
            table = self.run.sheets[outcome.row.sheet].table
            if outcome.errors and not table.source.records and starts_another(table, outcome.row):
                raise refuse(" ".join(outcome.errors.values()))

    def _at(self, outcome: Outcome, errors: Mapping[str, str]) -> InputError:
        sheet = f" of {quote(outcome.row.sheet)}" * self.run.several
        return refuse(f"Line {outcome.line}{sheet} cannot be checked. {' '.join(labelled(errors))}")


def _of_one_member(run: Run, rows: Sequence[Designed]) -> list[str]:
    """A note where load cases of one joint seem to have been given different designs."""
    first: dict[str, str] = {}
    for row in rows:
        member = run.sheets[row.outcome.row.sheet].member(row.outcome.row)
        if member and first.setdefault(member, row.detail) != row.detail:
            return [
                f"Rows that name {quote(member)} have different designs, each for its own row alone. "
                "If they are load cases of one joint, find one design for all of them."
            ]
    return []


def _room(case: Fields) -> tuple[float, int]:
    """The usual details for all rows are those of the shallowest beam, or of the fullest row."""
    r = Reading.of(case, "beam", "beam_depth")
    return r["beam_depth"] or (r["beam"].depth if r["beam"] else 0), -len(case)


def _frozen(changes: Changes) -> dict[str, object]:
    """A table keys a cache with a row's fields, so coordinates must be tuples."""

    def frozen(value: object) -> object:
        return tuple(map(frozen, value)) if isinstance(value, list | tuple) else value

    return {name: frozen(value) for name, value in changes.items()}


def _as_placed(case: Fields, placed: Fields) -> Fields:
    """A row's own fields, with its slots as the table has turned them."""
    kept = {name: value for name, value in case.items() if name in placed or name not in COMPONENTS}
    return kept | {name: placed[name] for name in ("hole", "angle") if name in placed}


def _refuse_per_bolt(rows: RowReader) -> None:
    cause = "A load on each bolt says nothing of a joint with other bolts."
    if rows.table.share == PER_BOLT:
        raise InputError({"loads": f"{cause} Give the loads on the whole joint."})
    if words := not rows.table.share and saying(PER_BOLT, file_words(rows)):
        mend = "Give the loads on the whole joint, or say that they are (--loads joint)."
        raise InputError({"loads": f"The file says {quote(words)}. {cause} {mend}"})


def _no_load() -> InputError:
    return refuse("No row has a load to design for. Give one.")


def _place(row: Row) -> Place:
    return row.sheet, row.line
