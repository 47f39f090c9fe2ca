"""The direction of slotted holes, which stays the same while the load turns from row to row."""

import math
from collections.abc import Hashable, Mapping
from contextlib import suppress

from ...engine import judge
from ...errors import InputError
from ...inputs.assemble import read_joint
from ...inputs.layout import COMPONENTS
from ...mechanics.patterns import angle_of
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

    def note(self, fields: Fields, member: str) -> None:
        """Take in one row. The first of equal shears counts."""
        with suppress(InputError):
            joint = read_joint(fields)
            if joint.beam_end:  # whose slots lie to its shear, whatever the load
                return
            self.found = self.found or joint.hole.slot
            for key in _keys(joint, member) if joint.hole.slot else ():
                if joint.load.shear > self._greatest.get(key, (0,))[0]:
                    self._greatest[key] = joint.load.shear, joint.load.direction

    def placed(self, fields: Fields, member: str = "") -> Fields:
        """A row's fields, with the slot that it is to be checked in."""
        if not self._greatest:
            return fields
        try:
            joint = read_joint(fields)
        except InputError:
            return fields
        lines = [self._greatest[key][1] for key in _keys(joint, member) if key in self._greatest]
        if lines and not joint.load.shear:  # the slot still cuts the flange that a pull bends
            unloaded = {name: value for name, value in fields.items() if name not in COMPONENTS}
            return max(({**unloaded, "angle": angle_of(*line)} for line in lines), key=_harshness)
        (ux, uy), most = joint.load.direction, math.sin(math.radians(MOST_TURN)) + 1e-9
        if all(abs(ux * y - uy * x) <= most for x, y in lines):
            return fields
        kind = joint.hole.kind.rpartition("-")[0]
        return max(
            ({**fields, "hole": f"{kind}-{way}"} for way in ("across", "along")), key=_harshness
        )


def _keys(joint: Joint, member: str) -> list[Hashable]:
    """Rows may be one joint because they are built alike, or because they also name one member.

    Both count, so that a row is off the line if it is off either.
    """
    steel = [(part.role, part.thickness, part.edges) for part in joint.parts]
    built = joint.size, joint.grade.key, joint.bolt.planes, joint.pattern, joint.hole.kind, *steel
    return [built, (built, member)] if member else [built]


def _harshness(fields: Fields) -> float:
    """A slot that cannot be cut that way is worse than a pass, and says less than a failure."""
    try:
        verdict = judge(fields)
    except InputError:
        return math.nextafter(1, 2)
    return severity(verdict.worst.utilization)
