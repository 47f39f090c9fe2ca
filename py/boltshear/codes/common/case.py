"""A joint under its forces, as the rules see it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from ...model.findings import Caution, Check, Finding, Value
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
        return first if type(first := self[0]) is Check else self.all(Check)[0]

    @property
    def checks(self) -> dict[str, Check]:
        return {check.key: check for check in self.all(Check)}

    def value(self, key: str) -> float:
        for each in self:
            if type(each) is Value and each.key == key:
                return each.value
        raise KeyError(key)


class Memory:
    """What has proved to be the same under every load of one shape, and what has not (None)."""

    def __init__(self, blind: Case) -> None:
        self.blind = blind  # the case with its loads hidden
        self.found: dict[Rule, Found] = {}
        self.varying: set[Rule] = set()
        self.kept: dict[Hashable, tuple[Any, list[Step]] | None] = {}

    def silent(self, rule: Rule) -> bool:
        """Whether the rule has proved to give no check and no warning."""
        found = self.found.get(rule)
        return found is not None and not any(isinstance(each, Check | Caution) for each in found)

    def holds(self, value: object, work: Callable[..., object], *args: object) -> bool:
        """Whether the work gives the same without seeing the loads."""
        with suppress(TypeError, AttributeError):
            return work(self.blind, *args) == value
        return False


class Case:
    """A rule changes nothing here. It gets another's result by naming it, so order never matters."""

    __slots__ = ("_found", "forces", "joint", "margin", "memory", "shown")

    def __init__(
        self,
        joint: Joint,
        forces: Forces,
        margin: float,
        memory: Memory | None = None,
        shown: bool = True,
    ) -> None:
        self.joint, self.forces = joint, forces
        self.margin = margin  # unfactored strength over capacity
        self.memory = memory  # from earlier loads on the same joint
        # Where it is not shown, a rule may leave out what no check or warning rests on.
        self.shown = shown
        self._found: dict[Rule, Found] = memory.found.copy() if memory else {}

    def of(self, rule: Rule) -> Found:
        if (found := self._found.get(rule)) is None:
            self._found[rule] = found = Found(rule(self))
            if (memory := self.memory) and rule not in memory.varying:
                if memory.holds(found, Case.of, rule):
                    memory.found[rule] = found
                else:
                    memory.varying.add(rule)
        return found

    def findings(self, rules: Iterable[Rule]) -> list[Finding]:
        known = self._found
        found: list[Finding] = []
        for rule in rules:
            found += known[rule] if rule in known else self.of(rule)
        return found

    def kept(self, work: Callable[..., T], *args: Hashable) -> T:
        """`work(case, *args)`. Under many loads, it is done once if they cannot change it."""
        if (memory := self.memory) is None:
            return work(self, *args)
        if kept := memory.kept.get(key := (work, args)):
            value: T = kept[0]
            return value
        value = work(self, *args)
        if key not in memory.kept:
            memory.kept[key] = (value, []) if memory.holds(value, work, *args) else None
        return value

    def once(self, w: Working, work: Callable[..., T], *args: Hashable) -> T:
        """The same for `work(w, joint, *args)`, which must not look at the steps that `w` has."""
        if (memory := self.memory) is None:
            return work(w, self.joint, *args)
        if (kept := memory.kept.get(key := (work, args, w.book))) is None:
            kept = _with_steps(self, w.book, work, *args)
            if key not in memory.kept:
                holds = memory.holds(kept, _with_steps, w.book, work, *args)
                memory.kept[key] = kept if holds else None
        w.steps += kept[1]
        value: T = kept[0]
        return value


def _with_steps(
    case: Case, book: Book, work: Callable[..., Any], *args: Hashable
) -> tuple[Any, list[Step]]:
    w = Working(book)
    return work(w, case.joint, *args), w.steps


Rule = Callable[[Case], Iterable[Finding]]
