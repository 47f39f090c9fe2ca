"""One joint under many loads. It is `check`, without doing again what the loads do not change."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import filterfalse
from typing import NamedTuple

from .codes.common import unseen
from .codes.common.case import Case, Memory, Rule
from .engine import Verdict, case_of, judge, rules_for
from .errors import InputError
from .inputs.assemble import VARYING, read_joint, read_unloaded, with_load
from .inputs.fields import honours
from .inputs.reading import Reading
from .model.joint import Joint

MOST_JOINTS = 256  # that are kept at once
MOST_SHAPES = 64  # of load, for each
WORTH_KEEPING = 3  # cases alike; finding out what to keep costs about one more
MOST_AT_ONCE = 200  # bolts, over all the cases that are judged together; a page waits for them
Fields = Mapping[str, object]


class Begun(NamedTuple):
    """A case that is read, with the rules that may have something to say of it."""

    case: Case
    rules: tuple[Rule, ...]

    def verdict(self) -> Verdict:
        return judge(self.case.joint, self.case.findings(self.rules))


class Series:
    """Judges fields as `check` does, and is quicker where only the loads differ from earlier ones."""

    def __init__(self) -> None:
        self._joints: dict[tuple[object, ...], _Joint] = {}
        self._last: _Joint | None = None

    def judge(self, fields: Fields) -> Verdict:
        return self._begin(fields).verdict()

    def judge_each(self, many: Iterable[Fields | InputError]) -> Iterator[Verdict | InputError]:
        """The same, some at a time. An error, given or found, stands in place of its verdict."""
        batch: list[Begun | InputError] = []
        bolts = 0
        for fields in many:
            try:
                batch.append(fields if isinstance(fields, InputError) else self._begin(fields))
            except InputError as error:
                batch.append(error)
            bolts += len(batch[-1].case.joint.pattern.points) if type(batch[-1]) is Begun else 1
            if bolts >= MOST_AT_ONCE:
                yield from _finish(batch)
                batch, bolts = [], 0
        yield from _finish(batch)

    def _begin(self, fields: Fields) -> Begun:
        rest, loads = dict(fields), {}
        for name in VARYING:
            if name in rest:
                loads[name] = rest.pop(name)
        try:
            if self._last is None or rest != self._last.fields:
                self._last = self._find(rest)
            if begun := self._last.under(loads):
                return begun
        except InputError:
            pass  # the whole reading words it, with every other fault
        joint = read_joint(fields)
        return Begun(case_of(joint, shown=False), rules_for(joint))

    def _find(self, fields: dict[str, object]) -> "_Joint":
        key = (*fields, *map(repr, fields.values()))
        if key not in self._joints:
            if len(self._joints) == MOST_JOINTS:
                self._joints.clear()
            self._joints[key] = _Joint(fields)
        return self._joints[key]


def _finish(batch: list[Begun | InputError]) -> list[Verdict | InputError]:
    """Rule by rule, which the processor's caches make quicker than case by case."""
    alike: dict[tuple[Rule, ...], list[Case]] = {}
    for each in batch:
        if type(each) is Begun:
            alike.setdefault(each.rules, []).append(each.case)
    for rules, cases in alike.items():
        for rule in rules:
            for case in cases:
                case.of(rule)
    return [each.verdict() if isinstance(each, Begun) else each for each in batch]


class _Joint:
    def __init__(self, fields: dict[str, object]) -> None:
        self.fields, self._reading = fields, Reading(fields)
        self._unloaded = read_unloaded(self._reading)
        code = self._unloaded.code
        self._takes = {name for name in VARYING if code and honours(code, name)}
        self._seen: dict[tuple[object, ...], int] = {}
        self._memories: dict[tuple[object, ...], tuple[Memory, tuple[Rule, ...]]] = {}

    def under(self, loads: Mapping[str, object]) -> Begun | None:
        if self._reading.errors or not self._takes.issuperset(loads):
            return None
        joint = with_load(self._reading.plus(loads), self._unloaded)
        shape = unseen.shape(joint)
        if kept := self._memories.get(shape):
            memory, rules = kept
            return Begun(case_of(joint, memory, False), rules)
        case = case_of(joint, self._worth_keeping(shape, joint), shown=False)
        rules = rules_for(joint)
        if case.memory:
            case.findings(rules)  # from which it learns
            self._memories[shape] = case.memory, tuple(filterfalse(case.memory.silent, rules))
        return Begun(case, rules)

    def _worth_keeping(self, shape: tuple[object, ...], joint: Joint) -> Memory | None:
        if shape in self._seen or len(self._seen) < MOST_SHAPES:
            self._seen[shape] = self._seen.get(shape, 0) + 1
        if self._seen.get(shape, 0) <= WORTH_KEEPING:
            return None
        case = case_of(joint)
        return Memory(Case(*unseen.hide(joint, case.forces, VARYING), case.margin, shown=False))
