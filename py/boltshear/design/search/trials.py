"""Trying candidates, the best first, until enough of them pass."""

import math
from collections.abc import Callable, Generator, Hashable, Iterable, Mapping
from typing import NamedTuple

from ...engine import Verdict, judge_up_to
from ...errors import InputError
from ...inputs.labels import labelled
from ...inputs.overlay import overlay
from ...model.findings import MAY_FAIL, severity
from ...model.sketches import BREAKS
from ...working.units import percent
from .candidates import Candidate, Candidates, Changes

BARRED = (*MAY_FAIL, "whitmore")  # the kinds of warning that no design may have
OF_THE_BOLTS = ("shear", "tension", "slip")  # checks that no thicker plate helps
OF_ONE_PART = (*BREAKS, "plate_bending", "cope", "lug")  # nor any other part's thickness
SKIPS_IN_A_STEP = 500
Fields = Mapping[str, object]


class Trial(NamedTuple):
    """A joint under one load."""

    fields: Fields
    verdict: Verdict | None  # None where it is refused
    error: InputError | None = None

    @classmethod
    def of(cls, fields: Fields, limit: float = math.inf) -> "Trial":
        """The checks after one that is used past the limit are not made."""
        try:
            return cls(fields, judge_up_to(fields, limit))
        except InputError as error:
            return cls(fields, None, error)

    @property
    def use(self) -> float:
        return severity(self.verdict.worst.utilization) if self.verdict else math.inf

    @property
    def warning(self) -> str:
        cautions = self.verdict.cautions if self.verdict else ()
        return next((each.text for each in cautions if each.kind in BARRED), "")

    def meets(self, target: float) -> bool:
        return self.use <= target and not self.warning

    def cause(self, target: float) -> str:
        """Why it does not meet the target."""
        if not self.verdict:
            return " ".join(labelled(self.error.errors if self.error else {}))
        if self.use <= target:
            return self.warning
        worst = self.verdict.worst
        use = f"{worst.title} ({worst.part}): {percent(worst.utilization)}."
        return " ".join(worst.findings) or use


class Miss(NamedTuple):
    """A candidate that does not pass, under the load that stops it."""

    changes: Changes
    trial: Trial

    def accepted(self) -> Trial:
        """The nearest miss is a refusal only where every candidate is. The search is then refused."""
        if not (error := self.trial.error):
            return self.trial
        lead = "Every design that was tried is refused. For one of them: "
        errors = {name: lead * (name in self.changes) + text for name, text in error.errors.items()}
        raise InputError(errors, error.kinds, error.parts)


# The last word on a candidate that carries every case. It returns the trial that stops it, if any.
Confirm = Callable[[Changes], Generator[None, None, Trial | None]]


class Search:
    """`cases` are the joint under each load that it must carry. Its generators yield often."""

    def __init__(self, cases: Iterable[Fields], candidates: Candidates, target: float) -> None:
        self.cases, self.candidates, self.target = list(cases), candidates, target
        self.done = 0.0  # the share of the candidates that is settled
        # A utilization that is certainly reached: by a mark, and by a candidate's place (NaN if refused).
        self._reached: dict[int, float] = {}
        self._shared: dict[Hashable, float] = {}
        self._thinnest: dict[Hashable, int] = {}  # the first place that is tried in each layout
        self._turned_down: dict[int, Trial] = {}
        self._refused: Miss | None = None  # the one that best shows why all are refused

    def passing(
        self, most: int, confirm: Confirm | None = None
    ) -> Generator[None, None, list[Changes]]:
        """The first few that pass. Of the usual details, no two have the same layout."""
        found: list[Changes] = []
        taken: set[Hashable] = set()
        for place, candidate in enumerate(self.candidates):
            marks = candidate.marks
            if marks and (marks[None] in taken or self._at_least(candidate) > self.target):
                if not place % SKIPS_IN_A_STEP:
                    yield
                continue
            self.done = place / len(self.candidates)
            self._thinnest.setdefault(marks.get(None), place)
            if stopped := (yield from self._first_stop(candidate.changes)):
                self._learn(place, candidate, stopped)
            elif confirm and (stopped := (yield from confirm(candidate.changes))):
                self._turned_down[place] = stopped
            else:
                found.append(candidate.changes)
                if candidate.usual:
                    taken.add(marks[None])
                if len(found) == most:
                    break
        return found

    def _first_stop(self, changes: Changes) -> Generator[None, None, Trial | None]:
        for place, case in enumerate(self.cases):
            trial = Trial.of(overlay(case, changes), self.target)
            yield
            if not trial.meets(self.target):
                self.cases.insert(0, self.cases.pop(place))  # it is likely to stop the next too
                return trial
        return None

    def _at_least(self, candidate: Candidate) -> float:
        return max([self._shared.get(mark, 0.0) for mark in candidate.marks.values()], default=0.0)

    def _learn(self, place: int, candidate: Candidate, trial: Trial) -> None:
        """No thickness of one part mends the bolts' failure, or another part's own."""
        marks = candidate.marks
        # A long grip weakens the bolts, so only the thinnest plates speak for all the others.
        thinnest = self._thinnest.get(marks.get(None)) == place
        if trial.error:
            self._reached[place] = math.nan
            miss = Miss(candidate.changes, trial)
            self._refused = min(self._refused or miss, miss, key=_own_faults)
            return
        self._reached[place] = trial.use
        for check in trial.verdict.checks if trial.verdict and marks else ():
            if check.key in OF_ONE_PART or (thinnest and check.key in OF_THE_BOLTS):
                mark = (
                    marks.get(check.part, marks[None]) if check.key in OF_ONE_PART else marks[None]
                )
                self._shared[mark] = max(self._shared.get(mark, 0.0), severity(check.utilization))

    def nearest(self) -> Generator[None, None, Miss]:
        """Once none has passed, the one whose worst check is least used. Failing that, a refusal."""
        waiting = []
        for place, candidate in enumerate(self.candidates):
            if not math.isnan(reached := self._reached.get(place, 0.0)):
                waiting.append((max(reached, self._at_least(candidate)), place, candidate))
            if not place % SKIPS_IN_A_STEP:
                yield
        best, least = None, math.inf
        for reached, place, candidate in sorted(waiting, key=lambda each: each[:2]):
            if best and reached >= least:
                break
            if best and self._at_least(candidate) >= least:
                continue
            worst = yield from self._worst(place, candidate, least if best else None)
            if worst.verdict and (not best or worst.use < least):
                best, least = Miss(candidate.changes, worst), worst.use
        found = best or self._refused
        assert found
        return found

    def _worst(
        self, place: int, candidate: Candidate, least: float | None
    ) -> Generator[None, None, Trial]:
        """Of the trials that stop a candidate. It ends at one that is used as much as `least`."""
        stops = [self._turned_down[place]] if place in self._turned_down else []
        for number, case in enumerate(self.cases):
            trial = Trial.of(overlay(case, candidate.changes), least or math.inf)
            yield
            if not trial.meets(self.target):
                stops.append(trial)
                self._learn(place, candidate, trial)
            if trial.error or (least is not None and trial.use >= least):
                self.cases.insert(0, self.cases.pop(number))
                return trial
        return max(stops, key=lambda stop: stop.use)


def _own_faults(miss: Miss) -> tuple[int, int]:
    """An error in a field that the search sets says little about the other candidates."""
    errors = miss.trial.error.errors if miss.trial.error else {}
    return len(errors.keys() & miss.changes.keys()), len(errors)
