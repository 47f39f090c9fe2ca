"""EN 1993-1-8:2005: spacing, edge and hole limits."""

from ...mechanics.clear import slot_offset
from ...working.units import LENGTH, exceeds
from .. import limits
from ..calculation import Calculation
from .shared import BOOK, load_axis, spacings

LEAST_EDGE = BOOK.formula("L_min = 1.2 * d_0", "Table 3.3")
LEAST_SLOT_EDGE = BOOK.formula("L_min = 1.5 * d_0", "Table 3.3")
LEAST_ALONG = BOOK.formula("L_min = 2.2 * d_0", "Table 3.3")
LEAST_ACROSS = BOOK.formula("L_min = 2.4 * d_0", "Table 3.3")


def check_detailing(calc: Calculation, found: limits.Limits) -> bool:
    """Table 3.3. Returns whether the bearing formula holds."""
    joint, axis, d_0 = calc.joint, load_axis(calc.joint), calc.joint.hole.width
    along, across = (None, joint.pattern.spacing) if axis is None else spacings(joint, axis)
    holds = True
    if along:
        holds &= found.at_least("the spacing along the load", along, LEAST_ALONG, d_0=d_0)
    if across:
        what = "the bolt spacing" if axis is None else "the spacing across the load"
        least = LEAST_ACROSS(d_0=d_0)
        # With no plate there is no bearing to protect, so only the lower limit fails (our choice).
        if joint.plates or exceeds(LEAST_ALONG(d_0=d_0), across) or not exceeds(least, across):
            holds &= found.at_least(what, across, LEAST_ACROSS, d_0=d_0)
        else:
            found.undecided = True
            calc.not_checked.append("Spacing across the load, until plates are given")
            calc.warnings.append(
                f"{what.capitalize()} is under the {joint.show(least, LENGTH)} of Table 3.3, "
                "so any plate on these bolts fails. Widen it."
            )
    for plate, what, length, direction in limits.distances(joint):
        if joint.hole.slot:
            to_end = length - slot_offset(joint.hole)[direction]
            what_slot = f"{what}, from the slot's axis or end centre,"
            holds &= found.at_least(what_slot, to_end, LEAST_SLOT_EDGE, d_0=d_0)
        else:
            holds &= found.at_least(what, length, LEAST_EDGE, d_0=d_0)
        limits.warn_over(calc, what, length, 4 * plate.thickness + 40, "Table 3.3, exposed steel")
    if joint.plates:
        most = min(14 * min(plate.thickness for plate in joint.plates), 200)
        limits.warn_over(calc, "the bolt spacing", limits.widest_spacing(joint), most, "Table 3.3")
    found.bar_sliding_holes()
    return holds
