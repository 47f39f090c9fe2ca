"""The best design for a joint, with its runners-up or with what stops every one."""

from collections.abc import Collection, Generator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...engine import check
from ...errors import InputError, quote
from ...inputs.fields import FIELDS, SIZE_FIELDS, field_name
from ...inputs.layout import LOADS
from ...inputs.overlay import overlay
from ...inputs.reading import DESIGNATIONS, Reading, unknown_field
from ...model.result import Result
from ...working.units import percent
from ..sizing import read_target
from .candidates import Candidates, Changes
from .combinations import combinations, read_options
from .trials import Fields, Miss, Search, Trial
from .usual import usual_layouts

ALTERNATIVES = 5


class Wanted(NamedTuple):
    """What a search may change, and what it aims at."""

    vary: Mapping[str, object] | None = None
    keep: Collection[str] = ()  # of the fields that the usual search would change
    target: object = None

    def settled(self, fixed: Collection[str] = ()) -> "Wanted":
        """With its names and values read. `fixed` are the fields that a table's columns give."""
        keep = {*map(field_name, map(str, self.keep)), *fixed}
        if unknown := sorted(keep - FIELDS.keys()):
            raise InputError({"keep": f"{quote(unknown[0])}: {unknown_field(unknown[0])}"})
        if not keep.isdisjoint(SIZE_FIELDS):
            keep.update(("bolt", "diameter"))
        vary = None if self.vary is None else read_options(self.vary, keep)
        return Wanted(vary, keep, self.target)

    def candidates(self, joint: Reading) -> Candidates:
        """The best first, for wants that are settled."""
        if not joint.has("code"):
            check(joint.given)  # which says so
        if self.vary is None:
            layouts = list(usual_layouts(joint, self.keep))
        else:
            layouts = combinations(read_options(self.vary, self.keep), joint, self.keep)
        if layouts and (plain := _spelt_out(joint, layouts[0].changes, self.keep)):
            layouts = [each._replace(changes=_beside(plain, each.changes)) for each in layouts]
        if not (found := Candidates(layouts, joint)):
            raise InputError({"vary": "No usual size fits this joint. Name the values to try."})
        return found


def _spelt_out(joint: Reading, changes: Changes, keep: Collection[str]) -> Changes:
    """What a designation implies, where a part of it changes: M16 keeps the grade of M20-8.8."""
    plain = joint.spelt_out()
    touched = not changes.keys().isdisjoint({*plain, "diameter"})
    if "bolt" in plain and changes.keys().isdisjoint(SIZE_FIELDS) and "thread_pitch" in joint.given:
        plain["thread_pitch"] = joint.given["thread_pitch"]  # which a new size would drop
    if "diameter" in changes and "bolt" not in changes:
        plain.pop("bolt", None)
    return {name: value for name, value in plain.items() if touched and name not in keep}


def _beside(plain: Changes, changes: Changes) -> Changes:
    """A size such as M16-10.9 brings its own grade."""
    own = Reading({name: changes[name] for name in DESIGNATIONS if name in changes})
    return {name: value for name, value in plain.items() if name not in own.implied} | {**changes}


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
            "nearest": None if self.nearest is None else dict(self.nearest),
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
    target = read_target(wanted.target)
    return Search([joint.given], wanted.settled().candidates(joint), target)


def best_design(search: Search) -> Generator[None, None, Design]:
    """For a search with one load."""
    found = []
    for changes in (yield from search.passing(1 + ALTERNATIVES)):
        found.append(Alternative(changes, check(overlay(search.cases[0], changes))))
        yield
    if found:
        return Design(*found[0], search.target, found[1:])
    return no_design((yield from search.nearest()), search.target)


def no_design(miss: Miss, target: float) -> Design:
    reason = why_none(miss.accepted(), target)
    return Design(None, check(miss.trial.fields), target, (), reason, miss.changes)


def why_none(nearest: Trial, target: float) -> str:
    goal = "passes" if target == 1 else f"stays within {percent(target)}"
    return f"No design {goal}. The closest fails on {nearest.cause(target)}"
