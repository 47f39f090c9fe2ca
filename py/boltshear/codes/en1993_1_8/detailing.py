"""EN 1993-1-8:2005, Table 3.3: holes, spacing and edge distances."""

from ...catalog.holes import Clearances, en_clearances
from ...catalog.threads import Size
from ...mechanics.clear import slot_offset
from ...model.findings import Check
from ..common import limits
from ..common.case import Case, Findings
from ..common.checks import settle
from .bolts import SMALL_SIZES
from .book import BOOK, NAME, load_axis, spacings

LEAST_EDGE = BOOK.formula("L_min = 1.2 * d_0", "Table 3.3", when="an end or edge distance")
LEAST_SLOT_EDGE = BOOK.formula(
    "L_min = 1.5 * d_0", "Table 3.3", when="from a slot to an end or edge"
)
LEAST_ALONG = BOOK.formula("L_min = 2.2 * d_0", "Table 3.3", when="the spacing along the load")
LEAST_ACROSS = BOOK.formula(
    "L_min = 2.4 * d_0",
    "Table 3.3",
    when="the spacing across the load, or under an eccentric or sloping one",
)


def clearances(size: Size) -> Clearances:
    usual = en_clearances(size)
    return usual._replace(largest_standard=2) if size.name in SMALL_SIZES else usual


def distances_hold(case: Case) -> bool:
    """Whether the least spacings and edge distances are met, as the bearing formula needs."""
    steps = (step for check in case.of(detailing).all(Check) for step in check.steps)
    return not any(step.formula is limits.SHORTFALL and settle(step.value) > 1 for step in steps)


def detailing(case: Case) -> Findings:
    joint, axis, d_0 = case.joint, load_axis(case.joint), case.joint.hole.width
    along, across = (None, joint.pattern.spacing) if axis is None else spacings(joint, axis)
    found = limits.Limits(joint)
    if along:
        found.at_least("the spacing along the load", along, LEAST_ALONG, d_0=d_0)
    if across:
        what = "the bolt spacing" if axis is None else "the spacing across the load"
        found.at_least(what, across, LEAST_ACROSS, d_0=d_0)
    for distance in limits.distances(joint):
        what, (steel, _, length, direction) = distance.what, distance
        if joint.hole.slot:
            to_end = length - slot_offset(joint.hole)[direction]
            what_slot = f"{what}, from the slot's axis or end centre,"
            found.at_least(what_slot, to_end, LEAST_SLOT_EDGE, steel.name, d_0=d_0)
        else:
            found.edge_at_least(distance, LEAST_EDGE, d_0=d_0)
        if distance.on_plate:
            most = 4 * steel.thickness + 40
            yield from limits.at_most(joint, what, length, most, "Table 3.3, exposed steel")
    yield from limits.spacing_at_most(joint, 14, 200, "Table 3.3")
    found.bar_sliding_holes()
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME} Table 3.3")
