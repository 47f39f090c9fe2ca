"""A preloaded bolt or cap screw: its section with the cones, and its joint diagram."""

from ....model.machine import Clamp
from ....model.result import Result
from .. import diagrams, key, stack
from ..canvas import Canvas


def draw(result: Result) -> Canvas:
    joint, clamp = result.joint, result.sketch(Clamp)
    assert joint.stack, "its layers are given"
    canvas = Canvas(joint)
    if clamp and clamp.greatest and clamp.constant < 1:
        stack.draw(canvas, joint.stack, 42, 150)
        left = canvas.taken[1][0] + 16
        diagrams.small_joint_diagram(canvas, clamp, result.forces.greatest_tension, left)
    else:
        stack.draw(canvas, joint.stack, 80, 160)
    key.bolts(canvas)
    key.loads(canvas)
    return canvas
