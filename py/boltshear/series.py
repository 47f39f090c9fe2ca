"""One joint under many loads. It is `check`, without doing again what the loads do not change."""

from collections.abc import Mapping

from .codes.common import unseen
from .codes.common.case import Case, Memory
from .engine import Verdict, case_of, judge
from .errors import InputError
from .inputs.assemble import VARYING, read_joint, read_unloaded, with_load
from .inputs.fields import honours
from .inputs.reading import Reading

MOST_JOINTS = 256  # that are kept at once
MOST_SHAPES = 64  # of load, for each
WORTH_KEEPING = 3  # cases alike; finding out what to keep costs about one more


class Series:
    """Judges fields as `check` does, and is quicker where only the loads differ from earlier ones."""

    def __init__(self) -> None:
        self._joints: dict[tuple[object, ...], _Joint] = {}
        self._last: _Joint | None = None

    def judge(self, fields: Mapping[str, object]) -> Verdict:
        rest = dict(fields)
        loads = {name: rest.pop(name) for name in VARYING if name in rest}
        try:
            if self._last is None or rest != self._last.fields:
                self._last = self._find(rest)
            if verdict := self._last.under(loads):
                return verdict
        except InputError:
            pass  # the whole reading words it, with every other fault
        return judge(case_of(read_joint(fields)))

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
        self._memories: dict[tuple[object, ...], Memory] = {}

    def under(self, loads: Mapping[str, object]) -> Verdict | None:
        if self._reading.errors or not self._takes.issuperset(loads):
            return None
        joint = with_load(self._reading.plus(loads), self._unloaded)
        shape = unseen.shape(joint)
        case = case_of(joint, self._memories.get(shape))
        if case.memory is None and (shape in self._seen or len(self._seen) < MOST_SHAPES):
            self._seen[shape] = self._seen.get(shape, 0) + 1
            if self._seen[shape] == WORTH_KEEPING:
                blind = Case(*unseen.hide(joint, case.forces, VARYING), case.margin)
                self._memories[shape] = Memory(blind)
        return judge(case)
