"""Trying candidates, the best first, until enough of them pass."""

import math
from collections.abc import Generator, Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...engine import Verdict, judge_up_to
from ...errors import InputError
from ...inputs.labels import labelled
from ...inputs.overlay import overlay
from ...model.findings import MAY_FAIL, severity
from ...model.sketches import BREAKS
from ...working.units import percent
from .candidates import Candidate, Changes

OF_THE_LAYOUT = ("shear", "tension", "slip")  # checks that no thicker plate helps
OF_ONE_PART = (*BREAKS, "bearing", "plate_bending", "cope", "weld", "lug", "support")
Fields = Mapping[str, object]


class Miss(NamedTuple):
    """Why a candidate does not pass."""

    candidate: Candidate
    case: Fields  # the load case that stops it
    verdict: Verdict | None  # None where it is refused
    error: InputError | None = None

    @property
    def use(self) -> float:
        """At least this. The checks after the one that stopped it were not made."""
        return severity(self.verdict.worst.utilization) if self.verdict else math.inf

    def cause(self, target: float) -> str:
        if not self.verdict:
            return labelled(self.error.errors if self.error else {})[0]
        worst = self.verdict.worst
        if self.use <= target:
            return next(each.text for each in self.verdict.cautions if each.kind in MAY_FAIL)
        return (
            " ".join(worst.findings)
            or f"{worst.title} ({worst.part}): {percent(worst.utilization)}."
        )


class Search:
    """`cases` are the joint under each load that it must carry. Its generators yield after each trial."""

    def __init__(
        self, cases: Sequence[Fields], candidates: Sequence[Candidate], target: float
    ) -> None:
        self.cases, self.candidates, self.target = list(cases), candidates, target
        self.misses: list[Miss] = []
        self.done = 0.0  # the share of the candidates that is settled
        self._hopeless: set[Hashable] = set()

    def passing(self) -> Iterator[Changes | None]:
        """Each candidate that passes, with None after each that does not."""
        for place, candidate in enumerate(self.candidates):
            self.done = place / len(self.candidates)
            if self._hopeless and not self._hopeless.isdisjoint(_marks(candidate)):
                continue
            miss = yield from self._try(candidate)
            if miss:
                self.misses.append(miss)
                self._learn(miss)
            elif candidate.layout is not None:
                self._hopeless.add(_marks(candidate)[0])  # a thicker plate is no other design
            yield None if miss else candidate.changes

    def _try(self, candidate: Candidate) -> Generator[None, None, Miss | None]:
        for place, case in enumerate(self.cases):
            miss = _judged(candidate, case, self.target)
            may_fail = miss.verdict and any(each.kind in MAY_FAIL for each in miss.verdict.cautions)
            if miss.use > self.target or may_fail:
                self.cases.insert(
                    0, self.cases.pop(place)
                )  # it is the likeliest to stop the next too
                return miss
            if place:
                yield
        return None

    def _learn(self, miss: Miss) -> None:
        """Among the usual details, no thickness of one part mends another part's own failure."""
        candidate, worst = miss.candidate, miss.verdict and miss.verdict.worst
        if candidate.layout is None or not worst or miss.use <= self.target:
            return
        marks = dict(zip((None, *candidate.parts), _marks(candidate), strict=True))
        if worst.key in OF_THE_LAYOUT or (worst.part not in marks and worst.key in OF_ONE_PART):
            self._hopeless.add(marks[None])
        elif worst.part in marks and worst.key in OF_ONE_PART:
            self._hopeless.add(marks[worst.part])

    def nearest(self) -> Generator[None, None, Miss]:
        """The miss whose worst check is least used. Each is checked only until it cannot be that one."""
        built = sorted((miss for miss in self.misses if miss.verdict), key=lambda miss: miss.use)
        if not built:
            return min(self.misses, key=lambda miss: len(miss.error.errors if miss.error else ()))
        best, least = built[0], math.inf
        for miss in built:
            if miss.use >= least:
                break
            worst = miss
            for case in self.cases:
                tried = _judged(miss.candidate, case, least)
                worst = tried if case is miss.case or tried.use > worst.use else worst
                yield
                if worst.use >= least:
                    break
            if worst.use < least:
                best, least = worst, worst.use
        return best


def _marks(candidate: Candidate) -> list[Hashable]:
    return [(candidate.layout,), *((candidate.layout, *part) for part in candidate.parts.items())]


def _judged(candidate: Candidate, case: Fields, limit: float) -> Miss:
    try:
        return Miss(candidate, case, judge_up_to(overlay(case, candidate.changes), limit))
    except InputError as error:
        return Miss(candidate, case, None, error)
