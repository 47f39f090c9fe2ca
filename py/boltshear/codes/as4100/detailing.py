"""AS 4100: holes, spacing and edge distances."""

from ..common import limits
from ..common.case import Case, Findings
from .book import BOOK, NAME

LEAST_SPACING = BOOK.formula("L_min = 2.5 * d", "Minimum pitch", when="the spacing")
LEAST_EDGE = BOOK.formula(
    "L_min = 1.25 * d", "Minimum edge distance", when="an end or edge distance"
)


def detailing(case: Case) -> Findings:
    joint, found = case.joint, limits.Limits(case.joint)
    if joint.pattern.spacing:
        found.at_least("the bolt spacing", joint.pattern.spacing, LEAST_SPACING, d=joint.d)
    sheared, most = (1.75 * joint.d, "1.75·d"), (150, "12·t, and 150 mm")
    yield from limits.edges(found, LEAST_EDGE, sheared, most, d=joint.d)
    yield from limits.spacing_at_most(joint, 15, 200, "15·t, and 200 mm")
    found.bar_sliding_holes("allow no slip in service")
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME}, bolt detailing")
