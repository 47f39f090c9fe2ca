"""EN 1993-1-8:2005, Table 3.3: holes, spacing and edge distances."""

from ...catalog.holes import Clearances, en_clearances
from ...catalog.threads import Size
from ...mechanics.clear import slot_offset
from ...model.findings import TooClose
from ...model.joint import Layout
from ..common import limits
from ..common.case import Case, Findings, Found, cached_findings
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


def detailing(case: Case) -> Found:
    return _detailing(case.joint.layout, load_axis(case.joint))


@cached_findings
def _detailing(layout: Layout, axis: int | None) -> Findings:
    """`axis` is that of a concentric load along the grid, where there is one."""
    d_0 = layout.hole.width
    along, across = (
        (None, layout.pattern.spacing) if axis is None else spacings(layout.pattern, axis)
    )
    found = limits.Limits(layout.units)
    if along:
        found.at_least("the spacing along the load", along, LEAST_ALONG, d_0=d_0)
    if across:
        what = "the bolt spacing" if axis is None else "the spacing across the load"
        if layout.pattern.grid and layout.pattern.grid.stagger:
            what = "the distance between staggered bolts"
        found.at_least(what, across, LEAST_ACROSS, d_0=d_0)
    found.staggered_gauge(layout)
    for distance in limits.distances(layout):
        what, (steel, _, length, direction) = distance.what, distance
        if layout.hole.slot:
            to_end = length - slot_offset(layout.hole)[direction]
            what_slot = f"{what}, from the slot's axis or end centre,"
            found.at_least(what_slot, to_end, LEAST_SLOT_EDGE, steel.name, d_0=d_0)
        else:
            found.edge_at_least(distance, LEAST_EDGE, d_0=d_0)
        if distance.on_plate:
            most = 4 * steel.thickness + 40
            yield from limits.at_most(layout, what, length, most, "Table 3.3, exposed steel")
    yield from limits.spacing_at_most(layout, 14, 200, "Table 3.3")
    if found.findings:
        yield TooClose()
    found.bar_sliding_holes(layout)
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME} Table 3.3")
