"""A section through a machine joint: its layers to scale, and the pressure cones in them."""

import math
from collections.abc import Iterator
from itertools import accumulate

from ...catalog.screws import NUT_HEIGHT
from ...mechanics.stiffness import gripped
from ...model.joint import Joint
from ...model.machine import Stack
from ...working.units import LENGTH, STRESS
from . import svg

WIDTH, MIDDLE, HALF = 360, 118, 88  # the layers reach HALF to each side of the bolt
TALLEST, LINE = 215, 14
FLARE = math.tan(math.radians(30))


def stack_section(joint: Joint, stack: Stack) -> str:
    d, parts, tapped = joint.d, gripped(joint, stack), joint.tapped
    grip, clamped = sum(part.thickness for part in parts), stack.thickness
    head = d if joint.bolt.head == "socket" else 0.65 * d
    depth = stack.bolt_length + (0.5 * d if tapped else 0)
    deepest = max(depth, clamped + NUT_HEIGHT * d)
    scale = min(TALLEST / (head + deepest), (HALF - 6) / (0.75 * d + FLARE * grip / 2), 36 / d)
    top = 8 + head * scale

    def y(along: float) -> float:
        return top + along * scale

    def band(half: float, start: float, end: float, css: str) -> str:
        return svg.rect(MIDDLE - half, y(start), 2 * half, (end - start) * scale, css)

    faces = list(accumulate((layer.thickness for layer in stack.layers), initial=0.0))
    spans = list(zip(faces, [*faces[1:], depth] if tapped else faces[1:], strict=False))
    shapes = [band(HALF, *span, f"ply side{i % 2}") for i, span in enumerate(spans)]
    narrow, wide, r = 0.75 * d * scale, (0.75 * d + FLARE * grip / 2) * scale, d * scale / 2
    outline = [(narrow, 0), (wide, grip / 2), (narrow, grip)]
    outline += [(-x, along) for x, along in reversed(outline)]
    shapes.append(svg.path([(MIDDLE + x, y(along)) for x, along in outline], "cone"))
    shapes.append(band(1.12 * r, 0, clamped, "hole"))
    if tapped:
        shapes.append(band(r, clamped, depth - 0.2 * d, "hole"))
    shapes += [band(r, 0, stack.bolt_length, "steel"), band(narrow, -head, 0, "steel")]
    for crest in range(round(y(stack.shank)), round(y(stack.bolt_length)) - 2, 4):
        shapes.append(svg.path(((MIDDLE - r, crest + 2), (MIDDLE + r, crest)), "thread"))
    if not tapped:
        nut = (clamped, clamped + NUT_HEIGHT * d)
        shapes += [band(narrow, *nut, "steel"), band(narrow / 2, *nut, "steel")]
    if joint.bolt.head != "socket":
        shapes.append(band(narrow / 2, -head, 0, "steel"))
    x = MIDDLE - HALF - 8
    shapes += [svg.arrow((x, y(grip / 2)), (x, y(end)), "force fine", 5) for end in (0, grip)]
    grip_text = f"grip {joint.show(grip, LENGTH)}"
    shapes.append(svg.text((x - 6, max(y(grip / 2), 44)), grip_text, "middle", upright=True))

    names, level = list(_names(joint, stack)), -math.inf
    for name, (start, end) in zip(names, spans, strict=False):
        middle, edge = y((start + end) / 2), MIDDLE + HALF
        level = max(middle, level + LINE)
        shapes.append(svg.path(((edge, middle), (edge + 4, middle), (edge + 12, level)), "leader"))
        shapes.append(svg.text((edge + 15, level + 4), name))
    if tapped:
        level += LINE
        engaged = f"{joint.show(tapped.engagement, LENGTH)} engaged"
        shapes.append(svg.text((MIDDLE + HALF + 15, level + 4), engaged))
    caption = f"Clamped layers, with pressure cones {joint.show(2 * wide / scale, LENGTH)} wide"
    description = f"{caption}. From the head down: {'; '.join(names)}."
    return svg.figure(WIDTH, max(y(deepest), level + 4, 84) + 8, shapes, description, caption)


def _modulus(joint: Joint, modulus: float) -> str:
    unit = "Mpsi" if joint.units.imperial else "GPa"
    return f"{STRESS.convert(modulus, joint.units) / 1000:.4g} {unit}"


def _names(joint: Joint, stack: Stack) -> Iterator[str]:
    for thickness, key, modulus in stack.layers:
        material = key.replace("grey-", "grey ") if key else f"of {_modulus(joint, modulus)}"
        yield f"{joint.show(thickness, LENGTH)} {material}"
    if joint.tapped:
        yield joint.tapped.metal.label
