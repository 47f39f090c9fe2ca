"""A beam's end in elevation, to scale, with its copes and weld. Angles add the view on the support."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from ....model.beam_end import BeamEnd
from ....model.geometry import Point, X, Y
from ....model.joint import Joint
from ....model.result import Result
from ....working.units import FORCE, LENGTH
from .. import key, svg
from ..canvas import Canvas, around
from ..chains import Span, chain, outside
from ..plan import holes
from ..plan.frame import Frame, fitted

THINNEST = 2.5  # that a flange, a weld or a leg is drawn
FIT = ("rows", "top_distance", "support_distance", "cope_depth", "bottom_cope_depth")


class Lines(NamedTuple):
    """Where things lie, in mm from the centroid of the bolts."""

    face: float  # of the support
    beam_end: float
    toe: float  # the plate's free edge
    far: float  # where the beam is broken off
    top: float  # of the beam
    bottom: float
    plate: float  # half of its depth


def _lines(end: BeamEnd) -> Lines:
    beam, first = end.beam, -end.width / 2
    top = beam.depth / 2 if beam.top_distance is None else end.height / 2 + beam.top_distance
    beam_end, toe = first - end.web.edges.left, end.width / 2 + end.plate.edges.right
    far = max(toe, beam_end + beam.cope_length * bool(beam.copes)) + 0.3 * beam.depth
    return Lines(
        first - end.distance, beam_end, toe, far, top, top - beam.depth, end.plate_depth / 2
    )


def draw(result: Result) -> Canvas:
    def bolts(frame: Frame) -> None:
        holes.draw(frame, result, result.bolts)

    return _elevation(result.joint, bolts)


def clash(joint: Joint, faulty: Collection[str]) -> str:
    """Of a joint that is refused. What does not fit is ringed."""

    def bolts(frame: Frame) -> None:
        for point in joint.pattern.points:
            frame.add(svg.circle(frame.at(point), frame.radius, "hole"), frame.at(point))
        for point in _clashes(joint) if not set(FIT).isdisjoint(faulty) else ():
            frame.add(svg.circle(frame.at(point), frame.radius + 5, "clash"))

    return _elevation(joint, bolts).figure()


def _clashes(joint: Joint) -> list[Point]:
    assert joint.beam_end
    end, at, radius = joint.beam_end, _lines(joint.beam_end), joint.hole.width / 2
    flange = end.beam.flange_thickness
    top, bottom = (
        at.top - max(end.beam.top_cope, flange),
        at.bottom + max(end.beam.bottom_cope, flange),
    )
    in_leg = end.angles and end.distance <= end.plate.thickness + radius
    found = [
        (x, y) for x, y in joint.pattern.points if in_leg or not bottom + radius < y < top - radius
    ]
    for cope, y in ((end.beam.top_cope, at.top), (end.beam.bottom_cope, at.bottom)):
        found += [(at.beam_end + end.beam.cope_length / 2, y)] * (0 < cope < flange)
    return found + [(at.face, 0.0)] * (at.beam_end < at.face)


def _elevation(joint: Joint, bolts: Callable[[Frame], None]) -> Canvas:
    end = joint.beam_end
    assert end
    at = _lines(end)
    over = 0.06 * end.beam.depth
    high, low = max(at.top, at.plate) + over, min(at.bottom, -at.plate) - over
    back = min(at.face, at.beam_end) - (
        end.support.thickness if end.support else 0.04 * end.beam.depth
    )

    def new() -> Frame:
        frame = Frame(joint, ())
        frame.body = (back, low), (at.far, high)
        beside = end.angles.gauge + 2 * end.angles.edge if end.angles else 0
        frame.extent = at.far - back + beside, high - low
        return frame

    def layers(frame: Frame) -> None:
        (left, top), (_, bottom) = frame.drawn(frame.body)
        face = frame.at((at.face, 0))[X]
        css = "steel" if end.support else "ply sketched side0"
        frame.box((min(left, face - THINNEST), top), (face, bottom), css, "support_thickness")
        _beam(frame, end, at)
        _plate(frame, end, at)
        frame.lay_floor()
        frame.heading("Elevation")
        bolts(frame)
        _loads(frame, at)
        _dimensions(frame, end, at)
        if end.angles:
            _on_support(frame, end)
        _legend(frame, end)

    return fitted(new, layers)


def _beam(frame: Frame, end: BeamEnd, at: Lines) -> None:
    beam, cut = end.beam, at.beam_end + end.beam.cope_length

    def side(y: float, cope: float, down: int) -> list[Point]:
        """From the far end to the beam's end."""
        if not cope:
            return [(at.far, y), (at.beam_end, y)]
        return [(at.far, y), (cut, y), (cut, y - down * cope), (at.beam_end, y - down * cope)]

    outline = [*side(at.top, beam.top_cope, 1), *reversed(side(at.bottom, beam.bottom_cope, -1))]
    frame.line(outline, "plate side0")
    frame.line(outline, "edge")
    ends = frame.at(outline[0]), frame.at(outline[-1])
    frame.add(svg.path(svg.zigzag(*ends), "leader"))
    thick = max(THINNEST, beam.flange_thickness * frame.scale)
    for y, cope, down in ((at.top, beam.top_cope, 1), (at.bottom, beam.bottom_cope, -1)):
        (x1, level), (x2, _) = frame.at((cut if cope else at.beam_end, y)), frame.at((at.far, y))
        frame.box(
            (x1, level),
            (x2, level + down * thick),
            "steel",
            key.named(frame.joint, "beam_depth", "beam"),
        )


def _plate(frame: Frame, end: BeamEnd, at: Lines) -> None:
    (face, top), (toe, bottom) = frame.at((at.face, at.plate)), frame.at((at.toe, -at.plate))
    frame.box((face, top), (toe, bottom), "ply side1")
    hidden = frame.at((at.beam_end, 0))[X]
    frame.add(svg.path(((hidden, top), (hidden, bottom)), "edge behind"))
    if end.angles:
        leg = max(THINNEST, end.plate.thickness * frame.scale)
        frame.box((face, top), (face + leg, bottom), "ply side1", "plate_thickness")
    elif end.weld:
        frame.box(
            (face, top),
            (face + max(THINNEST, end.weld.leg * frame.scale), bottom),
            "fillet",
            "weld",
        )


def _loads(frame: Frame, at: Lines) -> None:
    """On the web, past the plate."""
    joint, load = frame.joint, frame.joint.load
    x, y = frame.at((at.toe + 0.55 * (at.far - at.toe), (at.top + at.bottom) / 2))
    shear, axial = (load.shear * load.direction[axis] for axis in (Y, X))
    if shear or not axial:
        ends = ((x, y - 44), (x, y - 14))[:: 1 if shear <= 0 else -1]
        text = FORCE.show(abs(shear), joint.units) if shear else ""
        field = key.named(joint, "shear", "shear_y")
        frame.load(
            field, svg.arrow(ends[0], ends[1], "load", 9), around(ends), (x + 7, y - 34), text, 1
        )
    ends = ((x - 8, y + 16), (x + 22, y + 16))[:: 1 if axial >= 0 else -1]
    arrow, text = svg.arrow(ends[0], ends[1], "load", 9), FORCE.show(abs(axial), joint.units)
    frame.load("shear_x", arrow, around(ends), (x - 8, y + 30), text, 1, acts=bool(axial))


def _dimensions(frame: Frame, end: BeamEnd, at: Lines) -> None:
    beam, grid, first, row = end.beam, end.grid, -end.width / 2, end.height / 2

    def span(
        axis: int, field: str, name: str, start: float, stop: float, anchor: float, gaps: int = 1
    ) -> list[Span]:
        if not gaps or abs(stop - start) < 1e-6:
            return []
        figure = f"{gaps} × " * (gaps > 1) + frame.length(abs(stop - start) / gaps)
        a, b = (frame.at((each, each))[axis] for each in (start, stop))
        level = frame.at((anchor, anchor))[1 - axis]
        return [Span(field, name, figure, a, b, (level, level))]

    cut = at.beam_end + beam.cope_length
    tiers = [
        (X, -1, [
            *span(X, "plate2_edge_distance", "end", at.beam_end, first, row),
        ]),
        (X, -1, span(X, "cope_length", "cope", at.beam_end, cut, at.top, bool(beam.copes))),
        (X, 1, [
            *span(X, "support_distance", "", at.face, first, -row),
            *span(X, "gauge", "gauge", first, -first, -row, grid.columns - 1),
            *span(X, "edge_distance", "edge", -first, at.toe, -row),
        ]),
        (Y, -1, [
            *span(Y, "top_distance", "top", at.top, row, first, beam.top_distance is not None),
            *span(Y, "pitch", "pitch", row, -row, first, grid.rows - 1),
            *span(Y, "end_distance", "end", -row, -at.plate, first),
        ]),
    ]  # fmt: skip
    for axis, out, spans in tiers:
        chain(frame, axis, spans, outside(frame, axis, out, 6), out)
    for field, y, cope in (
        ("cope_depth", at.top, beam.top_cope),
        ("bottom_cope_depth", at.bottom, -beam.bottom_cope),
    ):
        chain(frame, Y, span(Y, field, "", y, y - cope, cut), frame.at((cut, 0))[X] + 7, 1)


def _on_support(frame: Frame, end: BeamEnd) -> None:
    """At the same scale, with the web between the angles."""
    assert end.angles
    scale, web, half = (
        frame.scale,
        max(THINNEST, end.web.thickness * frame.scale) / 2,
        end.plate_depth / 2,
    )
    bolts, toe = end.angles.gauge / 2 * scale, (end.angles.gauge / 2 + end.angles.edge) * scale
    middle, bottom, leg = (
        frame.taken[1][X] + 12 + toe,
        half * scale,
        max(THINNEST, end.plate.thickness * scale),
    )
    frame.box((middle - web, -bottom - 9), (middle + web, bottom + 9), "ply side0")
    for way in (-1, 1):
        frame.box((middle + way * web, -bottom), (middle + way * toe, bottom), "ply side1")
        frame.box((middle + way * web, -bottom), (middle + way * (web + leg), bottom), "ply side1")
        for y in {frame.at(point)[Y] for point in frame.joint.pattern.points}:
            frame.add(svg.circle((middle + way * bolts, y), frame.radius, "hole"))
    anchors = (end.height / 2 * scale, end.height / 2 * scale)
    spans = [
        Span(
            "support_gauge",
            "gauge",
            frame.length(end.angles.gauge),
            middle - bolts,
            middle + bolts,
            anchors,
        ),
        Span(
            "cleat_edge_distance",
            "toe",
            frame.length(end.angles.edge),
            middle + bolts,
            middle + toe,
            anchors,
        ),
    ]
    chain(frame, X, spans, bottom + 16, 1)
    frame.label((middle, -bottom - 19), "on the support", "name")


def _legend(frame: Frame, end: BeamEnd) -> None:
    joint, plate = frame.joint, end.plate
    beam = end.beam.name or f"beam {joint.show(end.beam.depth, LENGTH)} deep"
    frame.key(key.named(joint, "beam_depth", "beam"), beam, "ply side0")
    thickness = f"{'2 × ' * (plate.plies > 1)}{joint.show(plate.thickness, LENGTH)}"
    frame.key("plate_thickness", f"{plate.name} {thickness}", "ply side1")
    if end.weld:
        frame.key("weld", f"weld {joint.show(end.weld.leg, LENGTH)}", "fillet")
    if end.support:
        frame.key(
            "support_thickness", f"support {joint.show(end.support.thickness, LENGTH)}", "steel"
        )
    key.bolts(frame)
    if end.beam.top_distance is None:
        frame.note("With no top distance, the bolts are drawn at mid-depth.")
