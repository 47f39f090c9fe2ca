"""A joint under its forces, as the rules see it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from ...model.findings import Check, Finding, Value
from ...model.forces import Forces
from ...model.joint import Joint

F = TypeVar("F", bound=Finding)
Findings = Iterator[Finding]


class Found(tuple[Finding, ...]):
    """All that one rule found."""

    __slots__ = ()

    def all(self, kind: type[F]) -> list[F]:
        return [finding for finding in self if isinstance(finding, kind)]

    @property
    def check(self) -> Check:
        return self.all(Check)[0]

    def value(self, key: str) -> float:
        return next(value.value for value in self.all(Value) if value.key == key)


class Case:
    """A rule changes nothing here. It gets another's result by naming it, so order never matters."""

    __slots__ = ("_found", "forces", "joint", "margin")

    def __init__(self, joint: Joint, forces: Forces, margin: float) -> None:
        self.joint, self.forces = joint, forces
        self.margin = margin  # unfactored strength over capacity
        self._found: dict[Rule, Found] = {}

    def of(self, rule: Rule) -> Found:
        if rule not in self._found:
            self._found[rule] = Found(rule(self))
        return self._found[rule]


Rule = Callable[[Case], Iterable[Finding]]
