"""IS 800:2007 10.2 and 10.3.3.2: holes, spacing, edge distances and grip."""

import math

from ..common import limits
from ..common.case import Case, Findings
from .book import BOOK, NAME

LEAST_SPACING = BOOK.formula("L_min = 2.5 * d", "10.2.2", when="the spacing")
LEAST_EDGE = BOOK.formula("L_min = 1.5 * d_0", "10.2.4.2", when="an end or edge distance")
MOST_GRIP = BOOK.formula("L_max = 8 * d", "10.3.3.2")


def detailing(case: Case) -> Findings:
    joint, found, d_0 = case.joint, limits.Limits(case.joint), case.joint.hole.width
    if joint.pattern.spacing:
        found.at_least("the bolt spacing", joint.pattern.spacing, LEAST_SPACING, d=joint.d)
    sheared, most = (1.7 * d_0, "10.2.4.2"), (math.inf, "10.2.4.3")
    yield from limits.edges(found, LEAST_EDGE, sheared, most, d_0=d_0)
    yield from limits.spacing_at_most(joint, 16, 200, "10.2.3.2")
    if joint.packing.grip:
        found.no_more_than("the grip", joint.packing.grip, MOST_GRIP, d=joint.d)
    found.bar_sliding_holes()
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME} 10.2")
