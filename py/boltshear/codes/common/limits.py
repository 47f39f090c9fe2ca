"""Checks that pass or fail on least lengths, and warnings for greatest ones."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...catalog.holes import HOLES
from ...mechanics.clear import slot_offset
from ...model.findings import BOLTS, JOINT, Caution, Check
from ...model.geometry import X, Y
from ...model.joint import Layout
from ...model.part import PRYING, Part
from ...working.formula import Book, Formula, Working
from ...working.symbols import SHARED
from ...working.units import LENGTH, RATIO, Units, exceeds
from .case import Findings
from .checks import settle

BOOK = Book(
    "Limits",
    SHARED,
    L_min=(LENGTH, "Least length allowed"),
    L_max=(LENGTH, "Greatest length allowed"),
    L=(LENGTH, "Length provided"),
    d_0=(LENGTH, "Diameter of the hole"),
    k_e=(RATIO, "Engagement needed, in diameters"),
    k_u=(RATIO, "Increase for a strong bolt"),
)
SHORTFALL = BOOK.formula("U = L_min / L", when="against a least length")
EXCESS = BOOK.formula("U = L / L_max", when="against a greatest length")
STAGGERED_GAUGE = BOOK.formula(
    "L_min = 1.2 * d_0", "EN 1993-1-8 Table 3.3; our choice for other codes", "a staggered gauge"
)


class Limits:
    """Least lengths, gathered into one check that reports the tightest."""

    def __init__(self, units: Units) -> None:
        self.units = units
        self.w = Working(BOOK)
        self.findings: list[str] = []
        self.tightest: tuple[float, float, float, str] | None = None  # with its part
        self.barred = False

    def edge_at_least(self, distance: "Distance", formula: Formula, **values: float) -> None:
        self.at_least(distance.what, distance.length, formula, distance.part.name, **values)

    def at_least(
        self, what: str, provided: float, formula: Formula, part: str = BOLTS, otherwise: str = "", /,
        **values: float | None,
    ) -> None:  # fmt: skip
        """Compare a length with the least that the formula allows."""
        least = self.w.do(formula, **values)
        ratio = settle(self.w.do(SHORTFALL, what, L_min=least, L=provided))
        self.tightest = max(self.tightest or (0, 0, 0, ""), (ratio, least, provided, part))
        if ratio > 1:
            have, need = (LENGTH.show(length, self.units) for length in (provided, least))
            text = f"{what.capitalize()} is {have}; make it at least {need}. {otherwise}"
            self.findings.append(text.strip())

    def staggered_gauge(self, layout: Layout) -> None:
        """The least spacing is on the diagonal, so the gauge needs a limit of its own."""
        grid = layout.pattern.as_given
        if grid and grid.stagger and grid.gauge:
            what = "the gauge between staggered columns"
            self.at_least(what, grid.gauge, STAGGERED_GAUGE, d_0=layout.hole.width)

    def no_more_than(
        self, what: str, provided: float, formula: Formula, part: str = BOLTS, otherwise: str = "", /,
        **values: float,
    ) -> None:  # fmt: skip
        """Compare a length with the most that the formula allows. `otherwise` is another mend."""
        most = self.w.do(formula, **values)
        ratio = settle(self.w.do(EXCESS, what, L=provided, L_max=most))
        self.tightest = max(self.tightest or (0, 0, 0, ""), (ratio, provided, most, part))
        if ratio > 1:
            have, limit = (LENGTH.show(length, self.units) for length in (provided, most))
            text = f"{what.capitalize()} is {have}; make it {limit} at most. {otherwise}"
            self.findings.append(text.strip())

    def take(self, checks: Iterable[Check]) -> None:
        """Gather the limits of other such checks."""
        for check in checks:
            self.w.steps += check.steps
            self.findings += (text for text in check.findings if text not in self.findings)
            if check.utilization is None:
                self.barred = True
            else:
                own = check.utilization, check.demand or 0, check.capacity or 0, check.part
                self.tightest = max(self.tightest or own, own)

    def bar_sliding_holes(
        self, layout: Layout, remedy: str = "make the joint slip-critical"
    ) -> None:
        """In a bearing joint: oversize holes, slots along the load, and long slots under a moment."""
        self.bar_holes(layout, layout.hole.slides, layout.hole.long_slot, remedy)

    def bar_holes(self, layout: Layout, always: bool, under_moment: bool, remedy: str) -> None:
        """Fail a bearing joint whose holes let the bolts slide before they bear."""
        always = always and layout.slips
        if always or (under_moment and layout.turns):
            self.barred = True
            when = "" if always else " under a moment, which makes the bolts slide"
            mend = f", or {remedy}" if layout.slips else ": in a fire, slip is not relied on"
            self.findings.append(
                f"This hole ({HOLES[layout.hole.kind].lower()}) is not allowed in a bearing "
                f"joint{when}. Use standard holes{mend}."
            )

    def check(self, key: str, title: str, clause: str) -> Findings:
        if not (self.findings or self.tightest):
            return
        ratio, least, provided, part = (
            self.tightest if self.tightest and not self.barred else (None, None, None, BOLTS)
        )
        yield Check(
            key, title, clause, least, provided, LENGTH, ratio, self.w.steps, None,
            self.findings, part, pass_or_fail=True,
        )  # fmt: skip


class Distance(NamedTuple):
    """From the centre of the outer holes to one of a part's edges."""

    part: Part
    name: str  # "end", "edge" or "tip"
    length: float
    axis: int

    @property
    def what(self) -> str:
        return f"the {self.part.name}'s {self.name} distance"

    @property
    def on_plate(self) -> bool:
        return self.part.role is not PRYING


def distances(layout: Layout) -> Iterator[Distance]:
    """Those of the plates, and then those of the flange."""
    found = [
        Distance(plate, *each)
        for plate in layout.plates
        for each in (("end", plate.edges.end, Y), ("edge", plate.edges.edge, X))
    ]
    if flange := layout.flange:
        found += [
            Distance(flange, "tip", flange.edges.edge, X),
            Distance(flange, "end", flange.edges.end, Y),
        ]
    return (distance for distance in found if distance.length < math.inf)


def at_most(layout: Layout, what: str, length: float, most: float, rule: str) -> Findings:
    """Warn of a length that is over the code's maximum."""
    if exceeds(length, most):
        have, limit = (layout.show(value, LENGTH) for value in (length, most))
        text = f"{what.capitalize()}, {have}, is over the maximum of {limit} ({rule})."
        yield Caution(text, f"over-maximum: {what}", JOINT)


def edges(
    layout: Layout, found: Limits, formula: Formula, sheared: tuple[float, str],
    most: tuple[float, str], **values: float,
) -> Findings:  # fmt: skip
    """Each end and edge distance fails under the formula, and warns past two more limits.

    `sheared` is the least for a sheared edge, and `most` a cap on 12·t. Each comes with its rule.
    """
    least = formula(**values)
    for distance in distances(layout):
        found.edge_at_least(distance, formula, **values)
        what, length = distance.what, distance.length
        if exceeds(least, length) or not distance.on_plate:
            continue
        yield from if_sheared(layout, distance, *sheared)
        if exceeds(least, length - slot_offset(layout.hole)[distance.axis]):
            yield Caution(
                f"{what.capitalize()} is measured from the slot's middle. From a bolt at the slot's "
                f"end it is under the least, {layout.show(least, LENGTH)}.",
                f"slot-near-{distance.name}",
                distance.part.name,
            )
        yield from at_most(
            layout, what, length, min(12 * distance.part.thickness, most[0]), most[1]
        )


def if_sheared(layout: Layout, distance: Distance, least: float, rule: str) -> Findings:
    if exceeds(least, distance.length):
        yield Caution(
            f"{distance.what.capitalize()} is under the {layout.show(least, LENGTH)} that a sheared "
            f"edge needs ({rule}). Use a rolled, sawn or machine-cut edge.",
            f"sheared-{distance.name}",
            distance.part.name,
        )


def spacing_at_most(layout: Layout, times: float, cap: float, rule: str) -> Findings:
    """A limit of so many times the thinner ply."""
    if layout.plates:
        most = min(times * min(plate.thickness for plate in layout.plates), cap)
        yield from at_most(layout, "the bolt spacing", widest_spacing(layout), most, rule)


def widest_spacing(layout: Layout) -> float:
    grid = layout.pattern.as_given
    return max(grid.pitch or 0, grid.gauge or 0) if grid else layout.pattern.spacing or 0
