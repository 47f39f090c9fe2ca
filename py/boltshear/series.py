"""One joint under many loads. It is `check`, without doing again what the loads do not change."""

from collections.abc import Mapping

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


class Series:
    """Judges fields as `check` does, and is quicker where only the loads differ from earlier ones."""

    def __init__(self) -> None:
        self._joints: dict[tuple[object, ...], _Joint] = {}
        self._last: _Joint | None = None

    def judge(self, fields: Mapping[str, object]) -> Verdict:
        rest, loads = dict(fields), {}
        for name in VARYING:
            if name in rest:
                loads[name] = rest.pop(name)
        try:
            if self._last is None or rest != self._last.fields:
                self._last = self._find(rest)
            if verdict := self._last.under(loads):
                return verdict
        except InputError:
            pass  # the whole reading words it, with every other fault
        joint = read_joint(fields)
        return judge(joint, case_of(joint, shown=False).findings(rules_for(joint)))

    def _find(self, fields: dict[str, object]) -> "_Joint":
        key = (*fields, *map(repr, fields.values()))
        if key not in self._joints:
            if len(self._joints) == MOST_JOINTS:
                self._joints.clear()
            self._joints[key] = _Joint(fields)
        return self._joints[key]


class _Joint:
    def __init__(self, fields: dict[str, object]) -> None:
        self.fields, self._reading = fields, Reading(fields)
        self._unloaded = read_unloaded(self._reading)
        code = self._unloaded.code
        self._takes = {name for name in VARYING if code and honours(code, name)}
        self._seen: dict[tuple[object, ...], int] = {}
        self._memories: dict[tuple[object, ...], tuple[Memory, list[Rule]]] = {}

    def under(self, loads: Mapping[str, object]) -> Verdict | None:
        if self._reading.errors or not self._takes.issuperset(loads):
            return None
        joint = with_load(self._reading.plus(loads), self._unloaded)
        shape = unseen.shape(joint)
        if kept := self._memories.get(shape):
            memory, rules = kept
            return judge(joint, case_of(joint, memory, False).findings(rules))
        case = case_of(joint, self._worth_keeping(shape, joint), shown=False)
        verdict = judge(joint, case.findings(rules_for(joint)))
        if case.memory:
            telling = [rule for rule in rules_for(joint) if not case.memory.silent(rule)]
            self._memories[shape] = case.memory, telling
        return verdict

    def _worth_keeping(self, shape: tuple[object, ...], joint: Joint) -> Memory | None:
        if shape in self._seen or len(self._seen) < MOST_SHAPES:
            self._seen[shape] = self._seen.get(shape, 0) + 1
        if self._seen.get(shape, 0) <= WORTH_KEEPING:
            return None
        case = case_of(joint)
        return Memory(Case(*unseen.hide(joint, case.forces, VARYING), case.margin, shown=False))
