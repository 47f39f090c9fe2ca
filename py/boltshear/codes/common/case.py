"""A joint under its forces, as the rules see it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import ParamSpec, TypeVar

from ...cache import cached
from ...model.findings import Check, Finding, Value
from ...model.forces import Forces
from ...model.joint import Joint

F = TypeVar("F", bound=Finding)
P = ParamSpec("P")
Findings = Iterator[Finding]


class Found(tuple[Finding, ...]):
    """All that one rule found."""

    __slots__ = ()

    def all(self, kind: type[F]) -> list[F]:
        return [finding for finding in self if isinstance(finding, kind)]

    @property
    def check(self) -> Check:
        return first if type(first := self[0]) is Check else self.all(Check)[0]

    @property
    def checks(self) -> dict[str, Check]:
        return {check.key: check for check in self.all(Check)}

    def value(self, key: str) -> float:
        for each in self:
            if type(each) is Value and each.key == key:
                return each.value
        raise KeyError(key)


def cached_findings(work: Callable[P, Findings]) -> Callable[P, Found]:
    """Cache what a pure function of frozen parts finds."""

    @wraps(work)
    def found(*parts: P.args, **none: P.kwargs) -> Found:
        return Found(work(*parts, **none))

    return cached(found)


class Case:
    """A rule changes nothing here. It gets another's result by calling it, so order never matters."""

    __slots__ = ("forces", "found", "joint", "margin", "shown")

    def __init__(self, joint: Joint, forces: Forces, margin: float, shown: bool = True) -> None:
        self.joint, self.forces = joint, forces
        self.margin = margin  # the bolts' unfactored strength over their capacity
        # False for a table's row. A rule may then skip figures and steps that no check rests on.
        self.shown = shown
        self.found: dict[Rule, Found] = {}


def shared_rule(rule: Rule) -> Callable[[Case], Found]:
    """For a rule that others call. It runs once for each case."""

    @wraps(rule)
    def once(case: Case) -> Found:
        if (found := case.found.get(rule)) is None:
            case.found[rule] = found = Found(rule(case))
        return found

    return once


Rule = Callable[[Case], Iterable[Finding]]
SharedRule = Callable[[Case], Found]
