"""The changes that give a shear tab of two plates a beam, and that take the beam away again."""

import math
from collections.abc import Mapping

from ...inputs.fields import BEAM_FIELDS
from ...inputs.layout import shear_of
from ...inputs.reading import Reading
from ...working.units import FORCE, INCH, LENGTH, significant


def _width(r: Reading) -> float:
    return float(((r["columns"] or 1) - 1) * (r["gauge"] or 0))


def _length(r: Reading, value: float) -> str:
    return significant(LENGTH.convert(value, r.units), 6) if value < math.inf else "none"


def with_a_beam(fields: Mapping[str, object]) -> dict[str, str]:
    """The guide then sets the eccentricity. A distance to a cope stays, so that the cope is asked for."""
    r = Reading(fields)
    to_end = r["plate2_edge_distance"] if r["plate2_edge_distance"] not in (None, math.inf) else 40
    distance = max(
        abs(r["eccentricity"]) - _width(r) / 2, to_end + (INCH / 2 if r.units.imperial else 10)
    )
    cleared = ["eccentricity", "plate_held", "plate2_held", "end_loaded"]
    cleared += ["plate2_end_distance"] * (r["plate2_end_distance"] == math.inf)
    return dict.fromkeys(cleared, "") | {"support_distance": _length(r, distance)}


def without_the_beam(fields: Mapping[str, object]) -> dict[str, str]:
    """The web becomes a plate that ends at its nearer cope, and the shear acts at the support's face."""
    r = Reading(fields)
    beam, (size, (x, y)), top = r["beam"], shear_of(r), r["top_distance"] or 0
    below = (
        (r["beam_depth"] or (beam.depth if beam else 0))
        - top
        - ((r["rows"] or 1) - 1) * (r["pitch"] or 0)
    )
    copes = ((top, r["cope_depth"]), (below, r["bottom_cope_depth"]))
    web, arm = (
        r["plate2_thickness"] or (beam and beam.web),
        (r["support_distance"] or 0) + _width(r) / 2,
    )
    changes = dict.fromkeys(filter(r.has, BEAM_FIELDS), "") | {
        "plate2_thickness": _length(r, web) if web else "",
        "plate2_end_distance": _length(
            r, min((face - cope for face, cope in copes if cope), default=math.inf)
        ),
        "plate_held": "side",
        "plate2_held": "side",
        "eccentricity": _length(r, -max(arm, abs(r["eccentricity"]))) if y else "",
    }
    if x:
        parts = (significant(FORCE.convert(size * part, r.units), 6) for part in (x, y))
        changes |= {"shear": "", "angle": ""} | dict(
            zip(("shear_x", "shear_y"), parts, strict=True)
        )
    return changes
