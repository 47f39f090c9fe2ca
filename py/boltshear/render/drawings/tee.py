"""A section through a tee or a pair of angles, with the forces of prying and the mode."""

from ...model.joint import Joint
from ...model.sketches import Pry
from ...working.units import FORCE, LENGTH
from . import svg

WIDTH, MIDDLE, BASE, HALF = 360, 180, 128, 140
MODES = {  # what gives way, and the number of hinges on each side
    "bolt": ("the bolts break, and the flange does not yield", 0),
    "bolt and flange": ("the flange yields at the stem (dots), and the bolts break", 1),
    "flange": ("the flange yields at the stem and at the bolts (dots)", 2),
}


def tee(joint: Joint, pry: Pry) -> str:
    """The most loaded row. The stem's thickness is not an input, so it is drawn by eye."""
    flange = joint.flange
    assert flange, "only a flange pries"
    web = 7
    scale = (HALF - web) / (flange.stem + flange.tip)
    bolt = web + min(max(flange.stem * scale, 34), HALF - web - 34)
    bearing = min(HALF - 3, bolt + 1.25 * (bolt - web))  # where the prying force acts
    top = BASE - min(26, max(8, flange.thickness * scale))
    shank = min(16, max(7, joint.d * scale))
    what, hinges = MODES[pry.mode]

    half = [(web, 44), (web, top), (HALF, top), (HALF, BASE)]
    outline = [(MIDDLE + x, y) for x, y in half] + [(MIDDLE - x, y) for x, y in reversed(half)]
    shapes = [
        svg.rect(MIDDLE - HALF - 22, BASE, 2 * HALF + 44, 14, "ply side1"),
        svg.path([*outline, outline[0]], "ply side0"),
        svg.arrow((MIDDLE, 40), (MIDDLE, 8), "load"),
        svg.text((MIDDLE + 9, 22), f"2 × {joint.show(pry.tension, FORCE)}", "strong"),
    ]
    for way in (-1, 1):
        x, tip = MIDDLE + way * bolt, MIDDLE + way * bearing
        shapes.append(svg.rect(x - shank / 2, top, shank, BASE + 27 - top, "steel"))
        shapes += [
            svg.rect(x - 0.85 * shank, y, 1.7 * shank, 9, "steel") for y in (top - 9, BASE + 14)
        ]
        shapes.append(svg.arrow((x, BASE + 30), (x, BASE + 62), "load"))
        if pry.force:
            shapes.append(svg.arrow((tip, BASE + 36), (tip, BASE), "force"))
        for at in (web + 4, bolt)[:hinges]:
            shapes.append(svg.circle((MIDDLE + way * at, (top + BASE) / 2), 4.5, "hinge"))
    total, force = (joint.show(f, FORCE) for f in (pry.tension + pry.force, pry.force))
    shapes.append(svg.text((MIDDLE - bolt, BASE + 77), f"bolt {total}", "middle strong"))
    if pry.force:
        x = min(WIDTH - 30, MIDDLE + max(bearing, bolt + 34))
        shapes.append(svg.text((x, BASE + 50), "prying", "middle"))
        shapes.append(svg.text((x, BASE + 64), force, "middle strong"))
    for start, end, length in ((web, bolt, flange.stem), (bolt, HALF, flange.tip)):
        shapes.append(svg.dimension((MIDDLE + start, top - 22), (MIDDLE + end, top - 22)))
        text = LENGTH.number(length, joint.units)
        shapes.append(svg.text((MIDDLE + (start + end) / 2, top - 28), text, "middle"))
    thickness = f"{joint.show(flange.thickness, LENGTH)} thick"
    shapes.append(svg.text((MIDDLE - HALF, top - 16), thickness))

    row = " at the most loaded row" if joint.load.tilt else ""
    caption = f"The flange in section{row}. Mode: {pry.mode}. At its limit, {what}."
    if not pry.force:
        caption += " This load causes no prying."
    description = f"{caption} Each bolt carries {total}, of which {force} is prying."
    return svg.figure(WIDTH, BASE + 84, shapes, description, caption)
