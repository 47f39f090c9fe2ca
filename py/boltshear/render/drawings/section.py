"""A section through the joint: plies, head, nut, thread, shear planes, load and reaction."""

from collections.abc import Iterator
from itertools import accumulate

from ...model.joint import Joint
from ...working.units import FORCE, LENGTH
from ..text import words
from . import svg

WIDTH, MIDDLE = 360, 180
SHANK, HEAD = 30, 19  # the bolt's width and its head's height
OVERLAP, REACH = 46, 106  # how far a ply runs past the bolt, on its short and its long side


def icon(planes: int) -> str:
    """The small section on a configuration card."""
    ply = min(7, 22 / (planes + 1))
    top = 17 - ply * (planes + 1) / 2
    shapes = [
        svg.rect(20 if i % 2 == 0 else 2, top + i * ply, 42, ply, f"ply side{i % 2}")
        for i in range(planes + 1)
    ]
    shapes += [
        svg.rect(29, top - 4, 6, 34 - 2 * top + 9, "steel"),
        svg.rect(26, top - 4, 12, 4, "steel"),
        svg.rect(26, 34 - top, 12, 3.5, "steel"),
    ]
    return (
        f'<svg class="drawing icon" viewBox="0 0 64 36" aria-hidden="true">{"".join(shapes)}</svg>'
    )


def section(joint: Joint, bolt_tension: float = 0) -> str:
    """Plies alternate from the top, the loaded plate first. It takes the load, to the right.

    Under an out-of-plane moment it is the most loaded bolt, which carries `bolt_tension`.
    """
    plates = {plate.sense: plate for plate in joint.plates}
    plies = [plates.get(1 if i % 2 else -1) for i in range(joint.bolt.planes + 1)]
    heights = [min(44, max(9, SHANK * p.thickness / joint.d)) if p else 22.0 for p in plies]
    squeeze = min(1, 150 / sum(heights))
    filler = min(24, max(4, SHANK * joint.packing.filler / joint.d)) if joint.packing.filler else 0
    heights = [height * squeeze for height in heights]
    top = HEAD + (40 if joint.load.pulls else 14)
    tops = list(accumulate((heights[0] + filler, *heights[1:]), initial=float(top)))
    bottom = tops[-1]

    shapes = []
    for i, (y, height, plate) in enumerate(zip(tops, heights, plies, strict=False)):
        way = -1 if i % 2 else 1
        left = MIDDLE - (OVERLAP if way > 0 else REACH)
        shapes.append(svg.rect(left, y, OVERLAP + REACH, height, f"ply side{i % 2}"))
        start, level = MIDDLE + way * (REACH + 4), y + height / 2
        shapes.append(svg.arrow((start, level), (start + way * 30, level), "load", min(7, height)))
        if plate and i < 2 and height >= 12:
            label = joint.show(plate.thickness, LENGTH)
            shapes.append(svg.text((MIDDLE + way * (REACH - 28), level + 4), label, "middle"))
    if filler:
        shapes.append(svg.rect(MIDDLE - OVERLAP, tops[1] - filler, 2 * OVERLAP, filler, "filler"))
    runout = (
        tops[1] - filler - heights[0] / 2
        if joint.bolt.threads == "included"
        else bottom - heights[-1] / 2
    )
    shapes += _bolt(top, bottom, runout)
    shapes += [svg.path(((MIDDLE - 34, y), (MIDDLE + 34, y)), "plane") for y in tops[1:-1]]
    shapes += _labels(joint, tops, runout, bolt_tension)

    where = "the thread" if joint.bolt.threads == "included" else "the shank"
    bolt = " at the most loaded bolt" if joint.load.tilt else ""
    caption = f"Section{bolt}: {words.planes(joint.bolt.planes)} through {where}"
    caption += "".join(f"; {p.name} {joint.show(p.thickness, LENGTH)}" for p in joint.plates)
    description = (
        f"{caption}. The bolt, {words.bolt_name(joint)}, passes through {len(plies)} plies."
    )
    return svg.figure(WIDTH, bottom + top + 16, shapes, description, caption)


def _bolt(top: float, bottom: float, runout: float) -> Iterator[str]:
    left, end = MIDDLE - SHANK / 2, bottom + HEAD + 9
    yield svg.rect(left - 2, top, SHANK + 4, bottom - top, "hole")
    yield svg.rect(left, top, SHANK, end - top, "steel")
    for crest in range(round(runout), round(end) - 2, 4):
        yield svg.path(((left, crest + 2), (left + SHANK, crest)), "thread")
    for y in (top - HEAD, bottom):
        yield svg.rect(MIDDLE - 26, y, 52, HEAD, "steel")
        yield svg.rect(MIDDLE - 13, y, 26, HEAD, "steel")


def _labels(joint: Joint, tops: list[float], runout: float, bolt_tension: float) -> Iterator[str]:
    top, bottom, load = tops[0], tops[-1], joint.load
    amount = f" {joint.show(load.demand, load.dimension)}" if load.demand else ""
    yield svg.text((WIDTH - 4, top - 6), f"load{amount}", "end strong")
    yield svg.text((4, top - 6), "reaction", "strong")
    yield svg.path(
        ((MIDDLE - 30, tops[-2]), (MIDDLE - 62, bottom + 16), (MIDDLE - 68, bottom + 16)), "leader"
    )
    yield svg.text((MIDDLE - 71, bottom + 20), "shear plane", "end")
    yield svg.path(
        ((MIDDLE + 15, runout + 1), (MIDDLE + 62, bottom + 16), (MIDDLE + 68, bottom + 16)),
        "leader",
    )
    yield svg.text((MIDDLE + 71, bottom + 20), "thread ends")
    if load.pulls:
        name, pull = ("bolt tension", bolt_tension) if load.tilt else ("tension", load.tension)
        yield svg.arrow((MIDDLE, top - HEAD - 4), (MIDDLE, top - HEAD - 32), "load")
        yield svg.arrow((MIDDLE, bottom + HEAD + 13), (MIDDLE, bottom + HEAD + 41), "load")
        yield svg.text((MIDDLE + 10, 20), f"{name} {joint.show(pull, FORCE)}", "strong")
