"""AS 4100 9.5 and 14.3.2: holes, spacing and edge distances."""

from ...catalog.holes import Clearances, two_or_three_clearances
from ...catalog.threads import Size
from ...mechanics.clear import slot_offset
from ...model.findings import Caution
from ...model.joint import Layout
from ...working.units import exceeds
from ..common import limits
from ..common.case import Case, Findings, Found, cached_findings
from ..common.limits import Distance
from .book import BOOK, NAME

LEAST_SPACING = BOOK.formula("L_min = 2.5 * d", "Minimum pitch", when="the spacing")
LEAST_EDGE = {
    edges: BOOK.formula(f"L_min = {times} * d", "Minimum edge distance", when)
    for edges, times, when in (
        ("sheared", 1.75, "a sheared or hand flame-cut edge"),
        ("machine-cut", 1.5, "a machine-cut, sawn or planed edge"),
        ("rolled", 1.25, "a rolled edge"),
    )
}


def clearances(size: Size) -> Clearances:
    """14.3.2: the largest holes that are allowed."""
    d = size.diameter
    return two_or_three_clearances(size)._replace(
        oversize=max(0.25 * d, 8), short_slot=max(0.33 * d, 10)
    )


def _as_measured(layout: Layout, distance: Distance) -> Distance:
    """9.5.2: in an oversize hole or a slot, it is the clear distance and half the bolt."""
    hole = layout.hole
    if hole.kind == "standard":
        return distance
    clear = distance.length - hole.width / 2 - slot_offset(hole)[distance.axis]
    return distance._replace(length=clear + layout.bolt.d / 2)


def _edges(layout: Layout, cut: str | None, found: limits.Limits) -> Findings:
    """9.5.2. An end is cut, even where the edges are rolled (our choice)."""
    for distance in limits.distances(layout):
        edges, measured = cut or "machine-cut", _as_measured(layout, distance)
        least = LEAST_EDGE["machine-cut" if (edges, distance.name) == ("rolled", "end") else edges]
        how = ", as the clear distance + d/2," * (measured != distance)
        found.at_least(
            distance.what + how, measured.length, least, distance.part.name, d=layout.bolt.d
        )
        if exceeds(least(d=layout.bolt.d), measured.length):
            continue
        if cut is None:
            yield from limits.if_sheared(layout, measured, 1.75 * layout.bolt.d, "1.75·d")
        if distance.on_plate:
            most = min(12 * distance.part.thickness, 150)
            yield from limits.at_most(
                layout, distance.what, distance.length, most, "12·t, and 150 mm"
            )


def detailing(case: Case) -> Found:
    return _detailing(case.joint.layout, case.joint.basis.edges)


@cached_findings
def _detailing(layout: Layout, cut: str | None) -> Findings:
    hole, found = layout.hole, limits.Limits(layout.units)
    if layout.pattern.spacing:
        found.at_least("the bolt spacing", layout.pattern.spacing, LEAST_SPACING, d=layout.bolt.d)
    found.staggered_gauge(layout)
    yield from _edges(layout, cut, found)
    yield from limits.spacing_at_most(layout, 15, 200, "15·t, and 200 mm")
    # 14.3.2: a bearing joint may have oversize holes, and slots only across a concentric load.
    found.bar_holes(layout, hole.slot and hole.slides, hole.slot, "allow no slip in service")
    yield from found.check("detailing", "Spacing, edges and holes", f"{NAME}, bolt detailing")
    if hole.long_slot:
        text = "Long slots need an 8 mm plate washer, and may be in alternate plies only."
        yield Caution(text, "washers")
    elif hole.kind != "standard":
        yield Caution("Oversize holes and short slots need hardened or plate washers.", "washers")
