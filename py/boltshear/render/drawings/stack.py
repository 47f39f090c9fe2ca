"""A section through a machine joint: its layers to scale, and the pressure cones in them."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise

from ...catalog.screws import NUT_HEIGHT
from ...mechanics.stiffness import gripped
from ...model.geometry import Y
from ...model.joint import Joint
from ...model.machine import Layer, Stack
from ...working.units import FORCE, LENGTH, STRESS
from . import svg
from .canvas import Canvas, around
from .chains import Span, chain, outside

FLARE = math.tan(math.radians(30))
MOST_FIGURES = 5  # with more layers, one figure gives their sum


def stack_section(joint: Joint, stack: Stack) -> str:
    canvas = Canvas(joint)
    draw(canvas, stack, 88, 200)
    return svg.unlinked(canvas.figure())


def draw(canvas: Canvas, stack: Stack, half: float, tallest: float) -> None:
    """From the origin, under the head. The layers reach `half` to each side of the bolt."""
    joint = canvas.joint
    d, tapped, clamped = joint.d, joint.tapped, stack.thickness
    grip = sum(part.thickness for part in gripped(joint, stack))
    head = d if joint.bolt.head == "socket" else 0.65 * d
    depth = stack.bolt_length + (0.5 * d if tapped else 0)
    deepest, widest = max(depth, clamped + NUT_HEIGHT * d), 0.75 * d + FLARE * grip / 2
    scale = min(tallest / (head + deepest), (half - 3) / widest, 36 / d)

    def band(wide: float, start: float, end: float, css: str, field: str = "") -> None:
        canvas.box((-wide, start * scale), (wide, end * scale), css, field)

    faces = list(accumulate((layer.thickness for layer in stack.layers), initial=0.0))
    for i, span in enumerate(pairwise(faces)):
        band(half, *span, f"ply side{i % 2}")
    if tapped:
        band(half, clamped, depth, "ply base")
    narrow, wide, r = 0.75 * d * scale, widest * scale, d * scale / 2
    outline = [(narrow, 0.0), (wide, grip / 2), (narrow, grip)]
    outline += [(-x, along) for x, along in reversed(outline)]
    canvas.add(svg.path([(x, along * scale) for x, along in outline], "cone"))
    canvas.lay_floor()
    band(1.12 * r, 0, clamped, "hole")
    if tapped:
        band(r, clamped, depth - 0.2 * d, "hole")
    band(r, 0, stack.bolt_length, "steel")
    band(narrow, -head, 0, "steel", "head")
    start, end = stack.shank * scale, stack.bolt_length * scale
    crests = (
        svg.path(((-r, y + 2), (r, y)), "thread") for y in range(round(start), round(end) - 2, 4)
    )
    canvas.add("".join(crests), (-r, start), (r, end), field="thread_length")
    if not tapped:
        for width in (narrow, narrow / 2):
            band(width, clamped, clamped + NUT_HEIGHT * d, "steel")
    if joint.bolt.head == "socket":
        band(narrow / 2, -head, -head / 2, "hole")
    else:
        band(narrow / 2, -head, 0, "steel")
    _dimensions(canvas, stack, [face * scale for face in faces], scale, half)
    _pull(canvas, (half + narrow) / 2, -head * scale)

    names = "; ".join(_names(joint, stack))
    cones = f"Clamped layers, with pressure cones {joint.show(2 * widest, LENGTH)} wide"
    units = "inches" if joint.units.imperial else "mm"
    canvas.note(
        f"{cones} over a grip of {joint.show(grip, LENGTH)}. From the head down: {names}.",
        f"Section to scale, in {units}, with the pressure cones.",
    )
    if tapped:
        canvas.key("tapped_material", f"tapped in {tapped.metal.label}", "ply base")


def _dimensions(
    canvas: Canvas, stack: Stack, faces: list[float], scale: float, half: float
) -> None:
    """The layers and the engagement on the left, and the bolt's length on the right."""
    if len(stack.layers) > MOST_FIGURES:
        layers = [(f"{len(stack.layers)} layers", stack.thickness, 0.0, faces[-1])]
    else:
        layers = [
            (_material(canvas.joint, layer), layer.thickness, start, end)
            for layer, start, end in zip(stack.layers, faces, faces[1:], strict=False)
        ]
    spans = [
        Span("layers", name, canvas.length(thickness), start, end, (-half, -half))
        for name, thickness, start, end in layers
    ]
    if tapped := canvas.joint.tapped:
        end, figure = faces[-1] + tapped.engagement * scale, canvas.length(tapped.engagement)
        spans.append(Span("engagement", "engaged", figure, faces[-1], end, (None, 0)))
    chain(canvas, Y, spans, outside(canvas, Y, -1), -1)
    figure, end = canvas.length(stack.bolt_length), stack.bolt_length * scale
    span = Span("bolt_length", "length", figure, 0, end, (half, 0))
    chain(canvas, Y, [span], outside(canvas, Y, 1), 1)


def _pull(canvas: Canvas, x: float, head: float) -> None:
    """On the top layer, to each side of the head."""
    joint, top = canvas.joint, min(-26, head - 2)
    arrows = "".join(svg.arrow((way * x, -2), (way * x, top), "load") for way in (-1, 1))
    text, box = joint.show(joint.load.tension, FORCE), around(((x, -2), (x, top)))
    text += " in all" * (joint.pattern.bolts > 1)
    canvas.load("tension", arrows, box, (0, top - 9), text, acts=bool(joint.load.tension))


def _material(joint: Joint, layer: Layer) -> str:
    if layer.material:
        return layer.material.replace("grey-", "grey ")
    unit = "Mpsi" if joint.units.imperial else "GPa"
    return f"{STRESS.convert(layer.modulus, joint.units) / 1000:.4g} {unit}"


def _names(joint: Joint, stack: Stack) -> Iterator[str]:
    for layer in stack.layers:
        of = "" if layer.material else "of "
        yield f"{joint.show(layer.thickness, LENGTH)} {of}{_material(joint, layer)}"
    if joint.tapped:
        yield joint.tapped.metal.label
