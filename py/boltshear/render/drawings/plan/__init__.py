"""The plan of a bolt group, to scale. Each module draws one layer on a shared `Frame`."""

from collections.abc import Sequence

from ....mechanics.sharing import METHODS
from ....model.result import Bolt, Result
from .. import key, svg
from ..canvas import HEIGHT
from . import breaks, dimensions, holes, loads, plates, tensions
from .frame import Frame, fitted
from .parts import DrawnPart, given_parts

TALL = 340  # beside the table of bolts, where there is room


def new_frame(
    result: Result, parts: Sequence[DrawnPart], centre: float = loads.FARTHEST_CENTRE
) -> Frame:
    """With room for the load, the neutral axis, and the centre if it is within so many sizes."""
    marks = [*loads.marks(result, centre), *tensions.marks(result)]
    return Frame(result.joint, parts, marks, breaks.spread(result.joint, breaks.worst(result)))


def forces(frame: Frame, result: Result, bolts: list[Bolt], view: str = "Plan") -> None:
    """The layers between the plates and the load: what breaks, and each bolt with its forces."""
    load = result.joint.load
    method = f"; {METHODS[result.forces.sharing.method]}" * bool(load.demand or load.arm)
    frame.heading(view, method)
    if broken := breaks.worst(result):
        breaks.draw(frame, result, broken)
    tensions.draw(frame, result, bolts)
    holes.draw(frame, result, bolts)


def legend(frame: Frame) -> None:
    plates.name(frame)
    key.bolts(frame)
    key.loads(frame)


def plain(result: Result, bolts: list[Bolt], tall: float = HEIGHT) -> Frame:
    """Of any pattern, with its plates as they are given."""

    def draw(frame: Frame) -> None:
        plates.draw(frame)
        forces(frame, result, bolts)
        loads.draw(frame, result)
        dimensions.draw(frame)
        legend(frame)

    return fitted(lambda: new_frame(result, given_parts(result.joint)), draw, tall)


def plan(result: Result, bolts: list[Bolt]) -> str:
    return svg.unlinked(plain(result, bolts, TALL).figure("The table lists each bolt."))
