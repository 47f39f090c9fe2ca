"""A shear tab or fin plate in elevation: the column, the tab on it, and the beam."""

import math

from ....model.geometry import X, Y
from ....model.joint import Joint
from ....model.result import Result
from .. import svg
from ..canvas import Canvas, around
from ..plan import dimensions, forces, legend, loads, new_frame, plates
from ..plan.frame import Frame, fitted
from ..plan.parts import DrawnPart, held_so, on_grid, plate_part


def fits(joint: Joint) -> bool:
    return on_grid(joint) and held_so(joint, X, X) and not joint.load.through[Y]


def draw(result: Result) -> Canvas:
    """The reaction acts at the column, so that stands on the side of the eccentricity."""
    joint, bolts = result.joint, result.bolts
    way, hole = -1 if joint.load.through[X] < 0 else 1, joint.hole.length
    tab, web = plate_part(joint, 1, X), plate_part(joint, -1, X)
    tab, web = tab._replace(free=(-way, tab.free[Y])), web._replace(free=(way, web.free[Y]))

    def new() -> Frame:
        frame = new_frame(result, (web, tab), centre=0.5)
        frame.pulled = False
        (_, low), (_, high) = frame.body
        beam_end, tab_edge = (
            way * frame.outlines[p][(way * s) > 0][X] for p, s in ((web, 1), (tab, -1))
        )
        shown = joint.load.through in frame.shown
        arm = abs(joint.load.through[X]) * shown
        face = arm if arm >= beam_end else beam_end + 0.35 * hole
        far = tab_edge - max(3.5 * hole, 0.35 * (high - low))
        for part, start, end in ((tab, tab_edge, face), (web, far, beam_end)):
            (_, bottom), (_, top) = frame.outlines[part]
            frame.outlines[part] = around(((way * start, bottom), (way * end, top)))
        deep = high + hole * (0.9 if frame.reaches(web.distances[Y]) else 0.3)
        back = face + max(2.5 * hole, 0.3 * deep)
        frame.body = around(((way * far, -deep), (way * back, deep)))
        frame.solids = [around(((way * far, -1.1 * deep), (way * back, 1.1 * deep)))]
        frame.extent = back - far, 2.2 * deep
        return frame

    def layers(frame: Frame) -> None:
        _column(frame, tab, way)
        plates.draw(frame, {web: _beam(frame, web, tab, way), tab: _tab(frame, tab)})
        _flanges(frame, web, tab, way)
        forces(frame, result, bolts, "Elevation")
        loads.draw(frame, result)
        dimensions.eccentricity(frame, X, 1)
        dimensions.along(frame, X, -1)
        dimensions.along(frame, Y, way)
        frame.note("The column and the beam's flanges are only sketched.")
        legend(frame)

    return fitted(new, layers)


def _tab(frame: Frame, tab: DrawnPart) -> list[plates.Edge]:
    edges = plates.rectangle(frame, tab)
    return [(corner, "edge" if kind == "run" else kind) for corner, kind in edges]


def _column(frame: Frame, tab: DrawnPart, way: int) -> None:
    """Its flange, with the tab's weld, and a little of its web."""
    (_, top), (_, bottom) = box = frame.drawn(frame.solids[0])
    weld, back = frame.drawn(frame.outlines[tab]), box[way > 0][X]
    face = weld[way > 0][X]
    thick = way * min(6, 0.3 * abs(back - face))
    frame.box((face, top), (back, bottom), "scenery")
    frame.box((face, top), (face + thick, bottom), "steel")
    frame.add(svg.path(svg.zigzag((back, top), (back, bottom)), "leader"))
    ends = (face, weld[0][Y]), (face, weld[1][Y])
    frame.add(svg.path(ends, "weld"), *ends, field="plate_held")


def _cope(frame: Frame, web: DrawnPart, tab: DrawnPart, way: int) -> float:
    """Where the flanges start: past the tab on a web that has ends, or else at the beam's end."""
    if not frame.reaches(web.distances[Y]):
        return frame.outlines[web][way > 0][X]
    return frame.outlines[tab][way < 0][X] - way * 0.7 * frame.joint.hole.length


def _beam(frame: Frame, web: DrawnPart, tab: DrawnPart, way: int) -> list[plates.Edge]:
    outline, deep = frame.outlines[web], frame.body[1][Y]
    end, far, top = outline[way > 0][X], outline[way < 0][X], outline[1][Y]
    cope = _cope(frame, web, tab, way)
    front = "edge" if frame.reaches(web.distances[X]) else web.fields[X]
    half = [(far, deep), (cope, deep), (cope, top), (end, top)]
    corners = half + [(x, -y) for x, y in reversed(half)]
    return list(zip(corners, (*["edge"] * 3, front, *["edge"] * 3, "run"), strict=True))


def _flanges(frame: Frame, web: DrawnPart, tab: DrawnPart, way: int) -> None:
    far, start = frame.outlines[web][way < 0][X], _cope(frame, web, tab, way)
    field = web.fields[Y] if web.given and web.distances[Y] == math.inf else ""
    for side in (-1, 1):
        (x1, y), (x2, _) = (frame.at((x, side * frame.body[1][Y])) for x in (far, start))
        frame.box((x1, y), (x2, y + 4 * side), "steel", field)
