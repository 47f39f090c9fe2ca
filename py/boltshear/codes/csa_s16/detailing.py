"""CSA S16-14 22.3: holes, spacing and edge distances."""

from collections import Counter

from ...catalog.holes import Clearances, aisc_clearances, aisc_least_edge, two_or_three_clearances
from ...catalog.threads import Size
from ...model.geometry import Pattern
from ...model.joint import Layout
from ..common import limits
from ..common.case import Case, Findings, Found, cached_findings
from .book import BOOK, NAME

LEAST_SPACING = BOOK.formula("L_min = 2.7 * d", "22.3.1", when="the spacing")
LEAST_EDGE = BOOK.formula(
    "L_min = e_min", "22.3.2, with AISC's table standing in", when="an end or edge distance"
)
LEAST_END = BOOK.formula(
    "L_min = 1.5 * d", "22.3.4", when="the end distance, with one or two bolts in line"
)

LARGEST_HOLES = {"3/4": 22, "7/8": 24, "1": 27, "M24": 27}  # mm; 22.3.5


def clearances(size: Size) -> Clearances:
    usual = aisc_clearances(size) if size.inch else two_or_three_clearances(size)
    largest = LARGEST_HOLES.get(size.name, 0) - size.diameter
    return usual._replace(largest_standard=max(usual.standard, largest))


def _fewest_in_line(pattern: Pattern, axis: int) -> int:
    return min(Counter(round(point[1 - axis], 3) for point in pattern.points).values())


def detailing(case: Case) -> Found:
    return _detailing(case.joint.layout, *case.joint.load.axes)


@cached_findings
def _detailing(layout: Layout, *axes: int) -> Findings:
    """The bolts push along these axes."""
    found = limits.Limits(layout.units)
    if layout.pattern.spacing:
        found.at_least("the bolt spacing", layout.pattern.spacing, LEAST_SPACING, d=layout.bolt.d)
    found.staggered_gauge(layout)
    sheared, most = (1.75 * layout.bolt.d, "1.75·d"), (150, "22.3.3")
    yield from limits.edges(
        layout, found, LEAST_EDGE, sheared, most, e_min=aisc_least_edge(layout.bolt.size)
    )
    for distance in (each for each in limits.distances(layout) if each.on_plate):
        plate, _, length, axis = distance
        if axis in axes and _fewest_in_line(layout.pattern, axis) <= 2:
            what = f"{distance.what}, with one or two bolts in line,"
            found.at_least(what, length, LEAST_END, plate.name, d=layout.bolt.d)
    found.bar_sliding_holes(layout, "allow no slip in service")
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME} 22.3")
