"""The direction of slotted holes, which stays the same while the load turns from row to row."""

import math
from collections.abc import Hashable, Mapping
from contextlib import suppress

from ...engine import judge
from ...errors import InputError
from ...inputs.assemble import read_joint
from ...model.findings import severity
from ...model.geometry import Point
from ...model.joint import Joint

MOST_TURN = 10  # degrees, within which a row's shear counts as on the greatest shear's line
NOTE = (
    "A slot stays put. It lies as typed to the greatest shear of that joint's rows. A row more than "
    f"{MOST_TURN}° off that line takes the worse of a slot across and a slot along its own load."
)
Fields = Mapping[str, object]


class Slots:
    """Which way the slots lie in each joint of a table."""

    def __init__(self) -> None:
        self._greatest: dict[Hashable, tuple[float, Point]] = {}
        self.found = False

    def note(self, fields: Fields) -> None:
        """Take in one row. The first of equal shears counts."""
        with suppress(InputError):
            joint = read_joint(fields)
            self.found = self.found or joint.hole.slot
            if joint.hole.slot and joint.load.shear > self._greatest.get(_built(joint), (0,))[0]:
                self._greatest[_built(joint)] = joint.load.shear, joint.load.direction

    def placed(self, fields: Fields) -> Fields:
        """A row's fields, with the slot that it is to be checked in."""
        if not (self._greatest and (kind := self._turned_slot(fields))):
            return fields
        ways = [{**fields, "hole": f"{kind}-{way}"} for way in ("across", "along")]
        return max(ways, key=_harshness)

    def _turned_slot(self, fields: Fields) -> str | None:
        """Its kind, such as short-slot, where the row's shear is off the slots' line."""
        try:
            joint = read_joint(fields)
        except InputError:
            return None
        if not (joint.load.shear and (greatest := self._greatest.get(_built(joint)))):
            return None
        (ux, uy), (vx, vy) = joint.load.direction, greatest[1]
        turned = abs(ux * vy - uy * vx) > math.sin(math.radians(MOST_TURN)) + 1e-9
        return joint.hole.kind.rpartition("-")[0] if turned else None


def _built(joint: Joint) -> Hashable:
    """What tells one joint from another. Its loads and its temperature do not."""
    return joint.bolt, joint.pattern, joint.hole.kind, joint.plates


def _harshness(fields: Fields) -> float:
    """A slot that cannot be cut that way is worse than a pass, and says less than a failure."""
    try:
        verdict = judge(fields)
    except InputError:
        return math.nextafter(1, 2)
    return severity(verdict.worst.utilization)
