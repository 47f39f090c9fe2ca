"""AISC 360-22 J3.3 to J3.6: holes, spacing and edge distances."""

from ...catalog.holes import aisc_least_edge
from ...mechanics.clear import least_gap
from ...model.findings import Caution
from ...model.joint import Layout
from ...working.units import INCH, LENGTH, exceeds
from ..common import limits
from ..common.case import Case, Findings, Found, cached_findings
from .book import BOOK, NAME

LEAST_SPACING = BOOK.formula("L_min = 8 / 3 * d", "J3.4", when="the spacing")
LEAST_GAP = BOOK.formula("L_min = d", "J3.4", when="the clear gap between holes")
LEAST_EDGE = BOOK.formula("L_min = d", "Table J3.4, note", when="an end or edge distance")


def least_edge(layout: Layout, axis: int) -> float:
    """Table J3.4, with the largest increment of Table J3.5."""
    hole, inch = layout.hole, layout.bolt.size.inch
    added = 0.0
    if hole.kind == "oversize":
        added = INCH / 8 if inch else 3
    elif hole.slot and hole.axis[axis]:
        added = (
            0.75 * layout.bolt.d if hole.kind.startswith("long") else 3 * INCH / 16 if inch else 5
        )
    return aisc_least_edge(layout.bolt.size) + added


def detailing(case: Case) -> Found:
    return _detailing(case.joint.layout)


@cached_findings
def _detailing(layout: Layout) -> Findings:
    found = limits.Limits(layout.units)
    gap = least_gap(layout.pattern, layout.hole)
    if layout.pattern.spacing and gap:
        found.at_least("the bolt spacing", layout.pattern.spacing, LEAST_SPACING, d=layout.bolt.d)
        found.at_least("the clear gap between holes", gap, LEAST_GAP, d=layout.bolt.d)
    found.staggered_gauge(layout)
    for distance in limits.distances(layout):
        found.edge_at_least(distance, LEAST_EDGE, d=layout.bolt.d)
    found.bar_sliding_holes(layout)
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME} J3.3 to J3.5")
    for distance in (each for each in limits.distances(layout) if each.on_plate):
        what, (plate, name, length, axis) = distance.what, distance
        if exceeds(least := least_edge(layout, axis), length):
            yield Caution(
                f"{what.capitalize()} is under the {layout.show(least, LENGTH)} of Table J3.4. "
                "AISC allows that only where tearout and section J4 both pass.",
                f"short-{name}-distance",
                plate.name,
            )
        yield from limits.at_most(layout, what, length, min(12 * plate.thickness, 6 * INCH), "J3.6")
    yield from limits.spacing_at_most(layout, 24, 12 * INCH, "J3.6")
