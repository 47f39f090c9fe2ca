"""A tee or a pair of angles in tension: its section, and the plan of its flange beside that."""

from ....model.geometry import X
from ....model.result import Result
from ....model.sketches import Pry
from .. import key, tee
from ..canvas import Canvas
from ..plan import legend
from ..plan.frame import Frame, fitted
from . import face

HALF = 72  # of the section's width


def draw(result: Result) -> Canvas:
    joint, pry = result.joint, result.sketch(Pry)
    if not joint.pattern.placed:
        canvas = Canvas(joint)
        tee.draw(canvas, pry, 0, 0, 120)
        canvas.note("Section.")
        key.bolts(canvas)
        key.loads(canvas)
        return canvas
    parts, bolts = face.parts(joint, "flange"), result.bolts

    def layers(frame: Frame) -> None:
        start = f"Section, and plan to scale, in {'inches' if joint.units.imperial else 'mm'}."
        frame.note(start, start)
        face.draw(frame, result, bolts)
        tee.draw(frame, pry, frame.taken[0][X] - HALF - 22, -8, HALF)
        legend(frame)

    return fitted(lambda: Frame(joint, parts), layers)
