"""A preloaded bolt or cap screw: its section with the cones, and its joint diagram."""

from ....model.machine import Clamp
from ....model.result import Result
from .. import diagrams, key, stack
from ..canvas import Canvas


def draw(result: Result) -> Canvas:
    clamp = result.sketch(Clamp)
    if not (clamp and clamp.greatest and clamp.constant < 1):
        return section(result)
    canvas = _layers(result, 31, 170)
    left = canvas.taken[1][0] + 6
    diagrams.small_joint_diagram(canvas, clamp, result.forces.greatest_tension, left)
    return canvas


def section(result: Result) -> Canvas:
    return _layers(result, 80, 180)


def _layers(result: Result, half: float, tallest: float) -> Canvas:
    canvas, layers = Canvas(result.joint), result.joint.stack
    assert layers, "they are given"
    stack.draw(canvas, layers, half, tallest)
    key.bolts(canvas)
    key.loads(canvas)
    return canvas
