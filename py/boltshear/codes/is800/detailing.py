"""IS 800:2007 10.2 and 10.3.3.2: holes, spacing, edge distances and grip."""

import math

from ...model.joint import Layout
from ..common import limits
from ..common.case import Case, Findings, Found, cached_findings
from .book import BOOK, NAME

LEAST_SPACING = BOOK.formula("L_min = 2.5 * d", "10.2.2", when="the spacing")
LEAST_EDGE = BOOK.formula("L_min = 1.5 * d_0", "10.2.4.2", when="an end or edge distance")
MOST_GRIP = BOOK.formula("L_max = 8 * d", "10.3.3.2")


def detailing(case: Case) -> Found:
    return _detailing(case.joint.layout, case.joint.packing.grip)


@cached_findings
def _detailing(layout: Layout, grip: float) -> Findings:
    found, d_0 = limits.Limits(layout.units), layout.hole.width
    if layout.pattern.spacing:
        found.at_least("the bolt spacing", layout.pattern.spacing, LEAST_SPACING, d=layout.bolt.d)
    found.staggered_gauge(layout)
    sheared, most = (1.7 * d_0, "10.2.4.2"), (math.inf, "10.2.4.3")
    yield from limits.edges(layout, found, LEAST_EDGE, sheared, most, d_0=d_0)
    yield from limits.spacing_at_most(layout, 16, 200, "10.2.3.2")
    if grip:
        found.no_more_than("the grip", grip, MOST_GRIP, d=layout.bolt.d)
    found.bar_sliding_holes(layout)
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME} 10.2")
