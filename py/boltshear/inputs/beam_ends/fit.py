"""Whether the joint fits its beam."""

import math

from ...errors import InputError
from ...mechanics.clear import slot_offset
from ...model.beam_end import BeamEnd
from ...model.geometry import Hole, Pattern
from ...model.joint import Joint
from ...working.units import LENGTH, exceeds
from ..plates import check_fit
from ..reading import Reading


class ClashError(InputError):
    """A beam's end that is refused. Its `joint` can be drawn, to show a clash, but not checked."""

    joint: Joint


def check_beam_fit(r: Reading, end: BeamEnd, pattern: Pattern | None, hole: Hole) -> None:
    uncoped = end.web._replace(edges=end.web.edges._replace(top=math.inf, bottom=math.inf))
    check_fit(r, pattern, hole, (end.plate, uncoped))
    wide, tall = (hole.width / 2 + offset for offset in slot_offset(hole))
    if exceeds(end.web.edges.left, end.distance):
        r.fail(
            "support_distance",
            f"The beam runs into the support. Give at least {r.show(end.web.edges.left, LENGTH)}, which is "
            "the distance to the beam's end.",
        )
    _check_depth(r, end, tall)
    plies = end.web.thickness + 2 * end.plate.thickness
    if end.support_width and not exceeds(end.support_width, plies):
        r.fail(
            "support_width", f"The tab does not fit on it. Give more than {r.show(plies, LENGTH)}."
        )
    if end.angles:
        for name, length, least, what in (
            (
                "support_distance",
                end.distance,
                end.plate.thickness + wide,
                "runs into the angle's other leg",
            ),
            (
                "support_gauge",
                end.angles.gauge,
                plies + 2 * wide,
                "runs into the angle's other leg",
            ),
            ("cleat_edge_distance", end.angles.edge, wide, "breaks the angle's toe"),
        ):
            if not exceeds(length, least):
                r.fail(name, f"A hole {what}. Give more than {r.show(least, LENGTH)}.")


def _check_depth(r: Reading, end: BeamEnd, reach: float) -> None:
    """`reach` is half of a hole's height."""
    beam, flange = end.beam, end.beam.flange_thickness
    for name, cope in (("cope_depth", beam.top_cope), ("bottom_cope_depth", beam.bottom_cope)):
        if cope and exceeds(flange, cope):
            r.fail(name, f"This ends within the flange. Give at least {r.show(flange, LENGTH)}.")
    above, below = (max(cope, flange) + reach for cope in (beam.top_cope, beam.bottom_cope))
    room = beam.depth - above - below
    if not exceeds(room, end.height):
        mend = "Use fewer rows, a smaller pitch or a deeper beam"
        have = f"has room for under {r.show(room, LENGTH)}" if room > 0 else "has no room"
        r.fail("rows", f"The rows span {r.show(end.height, LENGTH)}, and the web {have}. {mend}.")
    elif beam.top_distance is not None and not exceeds(beam.top_distance, above):
        into = "cope" if beam.top_cope else "flange"
        r.fail(
            "top_distance",
            f"The top hole breaks into the {into}. Give more than {r.show(above, LENGTH)}.",
        )
    elif beam.top_distance is not None and not exceeds(end.to_faces[1], below):
        into, most = "cope" if beam.bottom_cope else "flange", beam.depth - below - end.height
        r.fail(
            "top_distance",
            f"The bottom hole breaks into the {into}. Give under {r.show(most, LENGTH)}, or use fewer rows.",
        )
