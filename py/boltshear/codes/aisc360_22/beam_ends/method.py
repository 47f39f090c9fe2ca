"""Manual Part 10: whether a tab is conventional, and whether angles are concentric."""

from collections.abc import Iterator

from ....model.beam_end import BeamEnd, Method, has_axial_force
from ....model.geometry import Y
from ....model.joint import Joint
from ....working.units import INCH, LENGTH, exceeds
from ..detailing import least_edge

STRONG_BOLT, MILD_STEEL = 800, 360  # MPa: the holes must yield before the bolts shear (our choice)
SIMPLE = ("conventional", "concentric")


def method(joint: Joint, end: BeamEnd, typed: float) -> Method:
    causes = _eccentric_angles(joint, end, typed) if end.angles else _extended(joint, end, typed)
    if cause := next(causes, ""):
        case, usual = "eccentric" if end.angles else "extended", end.distance + end.width / 2
    elif end.angles:
        case, usual, cause = "concentric", 0, "one column of bolts lies within 3 in of the support"
    else:
        whole = end.grid.rows > 5 and not joint.hole.slot
        case, usual = "conventional", end.distance * (1 if whole else 0.5)
        cause = (
            f"it meets every limit of Manual Part 10; Table 10-9 gives e = a{'/2' * (not whole)}"
        )
    return Method(case, cause, usual, typed or usual)


def lever(end: BeamEnd) -> float:
    """z: from the nearest column of bolts to where the shear acts (our choice)."""
    return max(end.distance, end.method.eccentricity - end.width / 2)


def _eccentric_angles(joint: Joint, end: BeamEnd, typed: float) -> Iterator[str]:
    if end.grid.columns > 1:
        yield "there is more than one column of bolts"
    if exceeds(end.distance, 3 * INCH):
        yield f"the bolts lie over {joint.show(3 * INCH, LENGTH)} from the support"
    if typed:
        yield "an eccentricity is given"


def _extended(joint: Joint, end: BeamEnd, typed: float) -> Iterator[str]:
    """Each reason why a tab is not conventional."""
    rows, hole = end.grid.rows, joint.hole.kind
    if end.grid.columns > 1:
        yield "it has more than one column of bolts"
    if rows > 12:
        yield "it has more than 12 rows"
    if exceeds(end.distance, 3.5 * INCH):
        yield f"the bolts lie over {joint.show(3.5 * INCH, LENGTH)} from the support"
    if has_axial_force(joint.load):
        yield "it carries an axial force"
    if exceeds(typed, end.distance):
        yield "your eccentricity reaches past the support's face"
    if hole not in ("standard", "short-slot-across"):
        yield "the holes are neither standard nor short slots across the load"
    if exceeds(least_edge(joint.layout, Y), end.plate.edges.end):
        yield "its end distance is under that of Table J3.4"
    yield from not_ductile(joint, end, short_by=0)
    limit = joint.d / 2 + INCH / 16 * (-1 if rows > 5 and hole == "standard" else 1)
    any_thickness = rows <= 5 and hole != "standard"
    if not any_thickness and exceeds(min(end.plate.thickness, end.web.thickness), limit):
        yield f"both it and the web are over the {joint.show(limit, LENGTH)} of Table 10-9"


def not_ductile(joint: Joint, end: BeamEnd, short_by: float) -> Iterator[str]:
    """Each reason why the holes may not stretch enough. The web's end may be `short_by` nearer."""
    if exceeds(STRONG_BOLT, joint.bolt.material.fu):
        yield f"the bolts' Fu is under {STRONG_BOLT} MPa (our choice)"
    for part, spare in ((end.plate, 0), (end.web, short_by)):
        if exceeds(part.steel.fy or 0, MILD_STEEL):
            yield f"the {part.name}'s Fy is over {MILD_STEEL} MPa (our choice)"
        if exceeds(2 * joint.d - spare, part.edges.edge):
            yield f"the {part.name}'s edge distance is under two bolt diameters"
