"""A section through the joint: plies, head, nut, thread, shear planes, load and reaction."""

from itertools import accumulate

from ...model.geometry import Y
from ...model.joint import Joint
from ...model.part import Part
from ...working.units import FORCE, LENGTH
from ..text import words
from . import key, svg
from .canvas import Canvas, around, lettering, text_width
from .chains import Span, chain

EDGE = 172  # from the bolt's axis, where the lettering ends
SHANK, HEAD = 30, 19  # the bolt's width and its head's height
OVERLAP, REACH = 46, 130  # how far a ply runs past the bolt, on its short and its long side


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
    return svg.unlinked(draw(joint, bolt_tension).figure())


def draw(joint: Joint, bolt_tension: float) -> Canvas:
    """Plies alternate from the top, the loaded plate first. It takes the load, to the right.

    Under an out-of-plane moment it is the most loaded bolt, which carries `bolt_tension`.
    """
    canvas, plates = Canvas(joint), {plate.role.sense: plate for plate in joint.plates}
    plies = [plates.get(1 if i % 2 else -1) for i in range(joint.bolt.planes + 1)]
    heights = [min(44, max(9, SHANK * p.thickness / joint.d)) if p else 22.0 for p in plies]
    filler = min(24, max(4, SHANK * joint.packing.filler / joint.d)) if joint.packing.filler else 0
    squeeze = min(1, ((96 if joint.load.pulls else 130) - filler) / sum(heights))
    heights = [height * squeeze for height in heights]
    if joint.tapped:
        heights[-1] = max(heights[-1], min(60, SHANK * joint.tapped.engagement / joint.d) + 10)
    tops = list(accumulate((heights[0] + filler, *heights[1:]), initial=0.0))

    for i, (y, height) in enumerate(zip(tops, heights, strict=False)):
        way = -1 if i % 2 else 1
        canvas.box((-way * OVERLAP, y), (way * REACH, y + height), f"ply side{i % 2}")
    if filler:
        canvas.box((-OVERLAP, tops[1] - filler), (OVERLAP, tops[1]), "filler", "filler")
    runout = heights[0] / 2 if joint.bolt.threads == "included" else tops[-1] - heights[-1] / 2
    if joint.tapped and joint.bolt.threads != "included":
        runout = tops[-2] + 4
    end = _bolt(canvas, tops, runout)
    planes = (svg.path(((-34, y), (34, y)), "plane") for y in tops[1:-1])
    canvas.add("".join(planes), (-34, tops[1]), (34, tops[-2]), field="planes")
    _thicknesses(canvas, plies, tops, heights)
    _shear(canvas, tops, heights)
    _labels(canvas, tops, runout)
    _tension(canvas, end, bolt_tension)

    where = "the thread" if joint.bolt.threads == "included" else "the shank"
    bolt = " at the most loaded bolt" if joint.load.out_of_plane else ""
    caption = f"Section{bolt}: {words.planes(joint.bolt.planes)} through {where}"
    given = "".join(f"; {p.name} {joint.show(p.thickness, LENGTH)}" for p in joint.plates)
    canvas.note(f"{caption}{given}.", f"{caption}.")
    canvas.said.append(f"The bolt, {words.bolt_name(joint)}, passes through {len(plies)} plies")
    return canvas


def _hexagon(top: float) -> str:
    return svg.rect(-26, top, 52, HEAD, "steel") + svg.rect(-13, top, 26, HEAD, "steel")


def _head(kind: str) -> str:
    if kind == "countersunk":
        return svg.path(((-26, 0), (26, 0), (SHANK / 2, 9), (-SHANK / 2, 9), (-26, 0)), "steel")
    if kind == "socket":
        return svg.rect(-23, -HEAD, 46, HEAD, "steel") + svg.rect(-10, -HEAD, 20, 11, "hole")
    return _hexagon(-HEAD)


def _bolt(canvas: Canvas, tops: list[float], runout: float) -> float:
    """It gives the level of the lowest steel under the bolt."""
    joint, r, bottom = canvas.joint, SHANK / 2, tops[-1]
    end = bottom - 10 if joint.tapped else bottom + HEAD + 9
    canvas.box((-r - 2, 0), (r + 2, tops[-2] if joint.tapped else bottom), "hole")
    canvas.box((-r, 0), (r, end), "steel")
    crests = (
        svg.path(((-r, y + 2), (r, y)), "thread") for y in range(round(runout), round(end) - 2, 4)
    )
    canvas.add("".join(crests), (-r, runout), (r, end), field="threads")
    head, nut = _head(joint.bolt.head), _hexagon(bottom)
    name, box = lettering((-32, -HEAD), key.size_name(joint), "strong", -1)
    canvas.link(key.named(joint, "bolt", "diameter"), head + name, ((-26, -HEAD), (26, -5)), box)
    if joint.tapped:
        canvas.key("engagement", f"{joint.show(joint.tapped.engagement, LENGTH)} engaged")
    else:
        canvas.add(nut, (0, end))
    return max(end, bottom)


def _thicknesses(
    canvas: Canvas, plies: list[Part | None], tops: list[float], heights: list[float]
) -> None:
    """Of the first ply of each plate, off its short end. Where plies are thin, in the key."""
    for i, plate in enumerate(plies[:2]):
        if plate is None:
            continue
        field, text = f"{plate.role.prefix}thickness", canvas.joint.show(plate.thickness, LENGTH)
        way = 1 if i else -1
        if heights[i] < 13 or (i and canvas.joint.tapped) or text_width(text) > 70:
            canvas.key(field, f"{plate.name} {text}", f"ply side{i}")
        else:
            span = Span(field, "", text, tops[i], tops[i] + heights[i])
            chain(canvas, Y, [span], way * (OVERLAP + 7), way)


def _shear(canvas: Canvas, tops: list[float], heights: list[float]) -> None:
    joint, load = canvas.joint, canvas.joint.load
    field = "moment" if load.pure_moment else key.shear_field(joint)
    amount = f" {joint.show(load.demand, load.dimension)}" if load.demand else ""
    for way, name in ((1, f"load{amount}"), (-1, "reaction")):
        start, tip = way * (REACH + 4), way * (REACH + 34)
        plies = list(zip(tops, heights, strict=False))[way < 0 :: 2]
        levels = [y + height / 2 for y, height in plies]
        head = min(7, plies[0][1])
        arrows = "".join(svg.arrow((start, y), (tip, y), "load", head) for y in levels)
        box = around(((start, levels[0]), (tip, levels[-1])))
        if way > 0:
            canvas.load(field, arrows, box, (EDGE, -10), name, -1)
        else:
            canvas.add(arrows, *box)
            level = -10 if "plate2_thickness" in canvas.fields else tops[1] - 10
            canvas.label((-EDGE, level), name, "strong", way=1)


def _labels(canvas: Canvas, tops: list[float], runout: float) -> None:
    level, planes = tops[-1] + 16, "shear plane" + "s" * (len(tops) > 3)
    for field, text, way, start in (
        ("planes", planes, -1, (-30, tops[-2])),
        ("threads", "thread ends", 1, (SHANK / 2, runout + 1)),
    ):
        leader = svg.path((start, (way * 52, level), (way * 58, level)), "leader")
        name, box = lettering((way * 61, level), text, way=way)
        canvas.link(field, leader + name, box)


def _tension(canvas: Canvas, end: float, bolt_tension: float) -> None:
    joint, load = canvas.joint, canvas.joint.load
    name, pull = ("bolt tension", bolt_tension) if load.out_of_plane else ("tension", load.tension)
    up, down = ((0, -HEAD - 4), (0, -HEAD - 32)), ((0, end + 4), (0, end + 32))
    if load.pulls:
        canvas.add(svg.arrow(*down, "load"), *down)
    text, spot = f"{name} {joint.show(pull, FORCE)}", (10, -HEAD - 22)
    canvas.load(
        "" if load.out_of_plane else "tension",
        svg.arrow(*up, "load"),
        around(up),
        spot,
        text,
        1,
        acts=load.pulls,
    )
