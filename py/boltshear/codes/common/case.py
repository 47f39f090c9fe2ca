"""A joint under its forces, as the rules see it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from ...model.findings import Check, Finding, Value
from ...model.forces import Forces
from ...model.joint import Joint
from ...working.formula import Book, Step, Working

F = TypeVar("F", bound=Finding)
T = TypeVar("T")
Findings = Iterator[Finding]


class Found(tuple[Finding, ...]):
    """All that one rule found."""

    __slots__ = ()

    def all(self, kind: type[F]) -> list[F]:
        return [finding for finding in self if isinstance(finding, kind)]

    @property
    def check(self) -> Check:
        return first if isinstance(first := self[0], Check) else self.all(Check)[0]

    def value(self, key: str) -> float:
        return next(each.value for each in self if isinstance(each, Value) and each.key == key)


class Memory:
    """What has proved to be the same under every load of one shape, and what has not (None)."""

    def __init__(self, blind: Case) -> None:
        self.blind = blind  # the case with its loads hidden
        self.found: dict[Rule, Found] = {}
        self.varying: set[Rule] = set()
        self.kept: dict[Hashable, Any] = {}

    def holds(self, value: object, work: Callable[..., object], *args: object) -> bool:
        """Whether the work gives the same without seeing the loads."""
        with suppress(TypeError, AttributeError):
            return work(self.blind, *args) == value
        return False


class Case:
    """A rule changes nothing here. It gets another's result by naming it, so order never matters."""

    __slots__ = ("_found", "forces", "joint", "margin", "memory")

    def __init__(
        self, joint: Joint, forces: Forces, margin: float, memory: Memory | None = None
    ) -> None:
        self.joint, self.forces = joint, forces
        self.margin = margin  # unfactored strength over capacity
        self.memory = memory  # from earlier loads on the same joint
        self._found: dict[Rule, Found] = memory.found.copy() if memory else {}

    def of(self, rule: Rule) -> Found:
        if rule not in self._found:
            self._found[rule] = found = Found(rule(self))
            if (memory := self.memory) and rule not in memory.varying:
                if memory.holds(found, Case.of, rule):
                    memory.found[rule] = found
                else:
                    memory.varying.add(rule)
        return self._found[rule]

    def findings(self, rules: Iterable[Rule]) -> list[Finding]:
        known = self._found
        found: list[Finding] = []
        for rule in rules:
            found += known[rule] if rule in known else self.of(rule)
        return found

    def kept(self, work: Callable[..., T], *args: Hashable) -> T | None:
        """`work(case, *args)`, if this is one of many loads and none of them can change it."""
        if (memory := self.memory) is None:
            return None
        if (key := (work, *args)) not in memory.kept:
            value = work(self, *args)
            memory.kept[key] = value if memory.holds(value, work, *args) else None
        kept: T | None = memory.kept[key]
        return kept

    def once(self, w: Working, work: Callable[..., T], *args: Hashable) -> T:
        """`work(w, joint, *args)`. Under many loads, it is done once if they cannot change it.

        The work must not look at the steps that `w` already has.
        """
        if self.memory and (kept := self.kept(_with_steps, w.book, work, *args)):
            w.steps += kept[1]
            value: T = kept[0]
            return value
        return work(w, self.joint, *args)


def _with_steps(
    case: Case, book: Book, work: Callable[..., Any], *args: Hashable
) -> tuple[Any, list[Step]]:
    w = Working(book)
    return work(w, case.joint, *args), w.steps


Rule = Callable[[Case], Iterable[Finding]]
