"""The best design for a joint, with its runners-up or with what stops every one."""

from collections.abc import Collection, Generator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...engine import check, judge
from ...errors import InputError, quote
from ...inputs.fields import FIELDS, SIZE_FIELDS, field_name
from ...inputs.layout import LOADS
from ...inputs.overlay import overlay
from ...inputs.reading import Reading, unknown_field
from ...model.result import Result
from ...working.units import percent
from ..sizing import read_target
from .candidates import Candidate, Changes, best_first, combinations
from .trials import Fields, Search
from .usual import usual_candidates

ALTERNATIVES = 5


class Wanted(NamedTuple):
    """What a search may change, and what it aims at."""

    vary: Mapping[str, object] | None = None
    keep: Collection[str] = ()  # of the fields that the usual search would change
    target: object = None

    def candidates(self, joint: Reading, fixed: Collection[str] = ()) -> list[Candidate]:
        """The best first. `fixed` are the fields that a table's columns give."""
        keep = {*map(field_name, self.keep), *fixed}
        if unknown := [name for name in keep if name not in FIELDS]:
            raise InputError({"keep": f"{quote(unknown[0])}: {unknown_field(unknown[0])}"})
        if self.vary is None:
            if not joint.has("code"):
                check(joint.given)  # which says so
            found = list(usual_candidates(joint, keep))
        else:
            found = combinations(self.vary, joint)
            sized = [SIZE_FIELDS] * (not keep.isdisjoint(SIZE_FIELDS))
            if both := [name for name in found[0].changes if name in keep.union(*sized)]:
                cause = "is also kept, or is a column of the table"
                raise InputError({"vary": f"{quote(both[0])} {cause}. Choose one of the two."})
        if not found:
            raise InputError({"vary": "No usual size fits this joint. Name the values to try."})
        if implied := joint.spelt_out():  # so that a new size keeps the grade of M20-8.8
            found = [each._replace(changes={**implied, **each.changes}) for each in found]
        return best_first(found, joint)


class Alternative(NamedTuple):
    changes: Changes
    result: Result

    def to_dict(self) -> dict[str, Any]:
        keys = ("status", "utilization", "governing")
        return {"changes": dict(self.changes)} | {key: getattr(self.result, key) for key in keys}


@dataclass(frozen=True)
class Design:
    changes: Changes | None  # None where nothing passes
    result: Result  # of that joint or of the nearest miss, under the load that governs
    target: float
    alternatives: Sequence[Alternative] = ()
    reason: str | None = None  # what stops the nearest miss
    nearest: Changes | None = None  # its changes

    @property
    def status(self) -> str:
        return "fail" if self.changes is None else self.result.status

    @property
    def utilization(self) -> float | None:
        return self.result.utilization

    def to_dict(self) -> dict[str, Any]:
        return self.result.to_dict() | {
            "status": self.status,
            "changes": None if self.changes is None else dict(self.changes),
            "target_utilization": self.target,
            "reason": self.reason,
            "alternatives": [each.to_dict() for each in self.alternatives],
        }


def readable(fields: Fields) -> Reading:
    joint = Reading(fields)
    if joint.errors:
        raise joint.error()
    return joint


def new_search(fields: Fields, wanted: Wanted) -> Search:
    joint = readable(fields)
    if not any(joint[name] for name in (*LOADS, "service_shear", "service_tension")):
        raise InputError({"shear": "There is no load to design for. Give one."})
    return Search([joint.given], wanted.candidates(joint), read_target(wanted.target))


def best_design(search: Search, alternatives: int = ALTERNATIVES) -> Generator[None, None, Design]:
    """Among the usual details, each alternative has other bolts than those before it."""
    found: list[Alternative] = []
    for changes in search.passing():
        if changes is not None:
            found.append(Alternative(changes, (yield from _governing(search, changes))))
        if len(found) > alternatives:
            break
        yield
    if found:
        return Design(*found[0], search.target, found[1:])
    miss = yield from search.nearest()
    if miss.error:
        raise miss.error
    goal = "passes" if search.target == 1 else f"stays within {percent(search.target)}"
    reason = f"No design {goal}. What stops the nearest: {miss.cause(search.target)}"
    changes = miss.candidate.changes
    return Design(None, check(overlay(miss.case, changes)), search.target, (), reason, changes)


def _governing(search: Search, changes: Changes) -> Generator[None, None, Result]:
    worst, most = search.cases[0], -1.0
    for case in search.cases if search.cases[1:] else ():
        if (use := judge(overlay(case, changes)).worst.utilization or 0) > most:
            worst, most = case, use
        yield
    return check(overlay(worst, changes))
