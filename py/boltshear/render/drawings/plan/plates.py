"""The plates' outlines."""

from .. import svg
from .frame import Frame, around


def draw(frame: Frame) -> None:
    for plate in reversed(frame.joint.plates):
        (x1, y1), (x2, y2) = around(map(frame.at, frame.outline(plate)))
        frame.add(svg.rect(x1, y1, x2 - x1, y2 - y1, f"plate side{int(plate.sense > 0)}"))
        ends, edges = ("edge" if frame.reaches(d) else "cut" for d in (plate.end, plate.edge))
        for y in (y1, y2):
            frame.add(svg.path(((x1, y), (x2, y)), ends))
        for x in (x1, x2):
            frame.add(svg.path(((x, y1), (x, y2)), edges))
