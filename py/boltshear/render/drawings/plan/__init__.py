"""The plan of a bolt group, to scale. Each module draws one layer on a shared `Frame`."""

from ....mechanics.sharing import METHODS
from ....model.result import Bolt, Result
from . import breaks, dimensions, holes, loads, plates, tensions
from .frame import Frame


def plan(result: Result, bolts: list[Bolt]) -> str:
    joint, broken = result.joint, breaks.worst(result)
    marks = [*loads.marks(result), *tensions.marks(result)]
    frame = Frame(joint, marks, breaks.spread(joint, broken))
    method = f"; {METHODS[result.forces.sharing.method]}" * bool(
        joint.load.demand or joint.load.arm
    )
    frame.note(f"Plan to scale, in {'inches' if joint.units.imperial else 'mm'}{method}.")
    plates.draw(frame)
    if broken:
        breaks.draw(frame, result, broken)
    tensions.draw(frame, result, bolts)
    holes.draw(frame, result, bolts)
    loads.draw(frame, result)
    dimensions.draw(frame)
    return frame.figure(f"{joint.pattern.bolts} bolts. {frame.caption} The table lists each bolt.")
