"""A section through a tee or a pair of angles, hanging, with the forces of prying and the mode."""

from ...model.geometry import X, Y
from ...model.joint import Joint
from ...model.sketches import Pry
from ...working.units import FORCE
from . import svg
from .canvas import Canvas, around
from .chains import Span, chain

SUPPORT, STEM = 12, 58  # the depths that they are drawn with
MODES = {  # what gives way, and the number of hinges on each side
    "bolt": ("the bolts break, and the flange does not yield", 0),
    "bolt and flange": ("the flange yields at the stem (dots), and the bolts break", 1),
    "flange": ("the flange yields at the stem and at the bolts (dots)", 2),
}


def tee(joint: Joint, pry: Pry) -> str:
    canvas = Canvas(joint)
    draw(canvas, pry, 0, 0, 120)
    return svg.unlinked(canvas.figure())


def draw(canvas: Canvas, pry: Pry | None, middle: float, face: float, half: float) -> None:
    """The most loaded row, under a support at the level `face`. Short distances are stretched."""
    joint, flange = canvas.joint, canvas.joint.flange
    assert flange, "only a flange pries"
    web = 5
    scale = (half - web) / (flange.tee.to_stem + flange.edges.edge)
    bolt = web + min(max(flange.tee.to_stem * scale, 26), half - web - 22)
    under = face + min(24, max(7, flange.thickness * scale))
    shank, foot = min(13, max(6, joint.d * scale)), under + STEM
    side = [(web, foot), (web, under), (half, under), (half, face)]
    outline = [(middle + x, y) for x, y in side] + [(middle - x, y) for x, y in reversed(side)]
    canvas.box((middle - half - 5, face - SUPPORT), (middle + half + 5, face), "ply side1")
    canvas.add(svg.path([*outline, outline[0]], "ply side0"), *outline)
    for x in (middle - bolt, middle + bolt):
        canvas.box((x - shank / 2, face - SUPPORT - 11), (x + shank / 2, under), "steel")
        for y in (face - SUPPORT - 7, under):
            canvas.box((x - 0.85 * shank, y), (x + 0.85 * shank, y + 7), "steel")
    arrow = (middle, foot + 3), (middle, foot + 31)
    text = joint.show(joint.load.tension, FORCE) if joint.load.tension else ""
    spot = middle + 9, foot + 16
    canvas.load("tension", svg.arrow(*arrow, "load", 9), around(arrow), spot, text, 1)

    if given := flange.tee.stem:
        sizes = {
            "stem_thickness": ("stem", given.thickness),
            "stem_fillet": ("fillet", given.fillet),
        }
        for line, (field, (name, size)) in enumerate(sizes.items()):
            if size:
                beside = middle - web - 4, foot - 20 + 13 * line
                canvas.label(beside, f"{name} {canvas.length(size)}", field=field, way=-1)
    stem, tip, thick = map(canvas.length, (flange.tee.to_stem, flange.edges.edge, flange.thickness))
    spans = [
        Span("stem_distance", "to stem", stem, middle + web, middle + bolt, (None, under + 9)),
        Span("tip_distance", "tip", tip, middle + bolt, middle + half, (None, under + 2)),
    ]
    chain(canvas, X, spans, under + 19, 1, middle + web)
    anchors = middle - half, middle - half
    span = Span("flange_thickness", "", thick, face, under, anchors)
    chain(canvas, Y, [span], middle - half - 11, -1)
    if pry and joint.load.pulls:
        _forces(canvas, pry, middle, face, bolt, min(half - 3, bolt + 1.25 * (bolt - web)))
        for at in (web + 4, bolt)[: MODES[pry.mode][1]]:
            for x in (middle - at, middle + at):
                canvas.add(svg.circle((x, (face + under) / 2), 4, "hinge"))


def _forces(canvas: Canvas, pry: Pry, middle: float, face: float, bolt: float, edge: float) -> None:
    """As they act on the tee: the bolts hold it up, and the support presses on it at `edge`."""
    joint, top = canvas.joint, face - SUPPORT - 14
    total, force = (joint.show(f, FORCE) for f in (pry.tension + pry.force, pry.force))
    for way in (-1, 1):
        x, tip = middle + way * bolt, middle + way * edge
        canvas.add(svg.arrow((x, top), (x, top - 26), "force", 7), (x, top - 26))
        if pry.force:
            canvas.add(svg.arrow((tip, top - 4), (tip, face), "pry", 7), (tip, face))
    canvas.label((middle - bolt, top - 47), "each bolt")
    canvas.label((middle - bolt, top - 34), total, "strong")
    if pry.force:
        right = middle + edge + 14
        canvas.label((right, top - 47), "prying", way=-1)
        canvas.label((right, top - 34), force, "strong prying", way=-1)
        canvas.guide((middle + edge, top - 4), (middle + edge, top - 26))
    row, (what, hinges) = " at the most loaded row" * bool(joint.load.out_of_plane), MODES[pry.mode]
    none = " This load causes no prying." * (not pry.force)
    brief = "At its limit, the flange yields at the dots." if hinges else "The bolts break first."
    full = f"The flange in section{row}. Mode: {pry.mode}. At its limit, {what}.{none}"
    canvas.note(full, brief + none)
    canvas.said.append(f"each bolt carries {total}, of which {force} is prying")
