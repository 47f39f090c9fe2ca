"""Checks that pass or fail on least lengths, and warnings for greatest ones."""

import math
from collections.abc import Iterator

from ...catalog.holes import HOLES
from ...mechanics.clear import slot_offset
from ...model.findings import Caution, Check
from ...model.geometry import Plate, X, Y
from ...model.joint import Joint
from ...working.formula import Book, Formula, Working
from ...working.symbols import SHARED
from ...working.units import (
    LENGTH,
    RATIO,
    exceeds,
)
from .case import Findings
from .checks import settle

BOOK = Book(
    "Limits",
    SHARED,
    L_min=(LENGTH, "Least length allowed"),
    L_max=(LENGTH, "Greatest length allowed"),
    L=(LENGTH, "Length provided"),
    k_e=(RATIO, "Engagement needed, in diameters"),
    k_u=(RATIO, "Increase for a strong bolt"),
)
SHORTFALL = BOOK.formula("U = L_min / L", when="against a least length")
EXCESS = BOOK.formula("U = L / L_max", when="against a greatest length")


class Limits:
    """Least lengths, gathered into one check that reports the tightest."""

    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.w = Working(BOOK)
        self.findings: list[str] = []
        self.tightest: tuple[float, float, float] | None = None
        self.barred = False

    def at_least(
        self, what: str, provided: float, formula: Formula, **values: float | None
    ) -> None:
        """Compare a length with the least that the formula allows."""
        least = self.w.do(formula, **values)
        ratio = settle(self.w.do(SHORTFALL, what, L_min=least, L=provided))
        self.tightest = max(self.tightest or (0, 0, 0), (ratio, least, provided))
        if ratio > 1:
            have, need = (self.joint.show(length, LENGTH) for length in (provided, least))
            self.findings.append(f"{what.capitalize()} is {have}; make it at least {need}.")

    def no_more_than(self, what: str, provided: float, formula: Formula, **values: float) -> None:
        """Compare a length with the most that the formula allows."""
        most = self.w.do(formula, **values)
        ratio = settle(self.w.do(EXCESS, what, L=provided, L_max=most))
        self.tightest = max(self.tightest or (0, 0, 0), (ratio, provided, most))
        if ratio > 1:
            have, limit = (self.joint.show(length, LENGTH) for length in (provided, most))
            self.findings.append(f"{what.capitalize()} is {have}; make it {limit} at most.")

    def bar_sliding_holes(self, remedy: str = "make the joint slip-critical") -> None:
        joint = self.joint
        if joint.hole.slides and not joint.slip:
            self.barred = True
            self.findings.append(
                f"This hole ({HOLES[joint.hole.kind].lower()}) is not allowed in a bearing joint. "
                f"Use standard holes, or {remedy}."
            )

    def check(self, key: str, title: str, clause: str) -> Findings:
        if not (self.findings or self.tightest):
            return
        ratio, least, provided = (
            self.tightest if self.tightest and not self.barred else (None, None, None)
        )
        yield Check(
            key, title, clause, least, provided, LENGTH, ratio, self.w.steps, None, self.findings
        )


def distances(joint: Joint) -> Iterator[tuple[Plate, str, float, int]]:
    """Each end and edge distance: its plate, its name, its length, and its axis."""
    for plate in joint.plates:
        for name, length, axis in (("end", plate.end, Y), ("edge", plate.edge, X)):
            if length < math.inf:
                yield plate, f"the {plate.name}'s {name} distance", length, axis


def flange_distances(joint: Joint) -> Iterator[tuple[str, float, int]]:
    """The flange's own edge and end distances: each one's name, length and axis."""
    if flange := joint.flange:
        yield "the flange's tip distance", flange.tip, X
        if flange.end < math.inf:
            yield "the flange's end distance", flange.end, Y


def at_most(joint: Joint, what: str, length: float, most: float, rule: str) -> Findings:
    if exceeds(length, most):
        have, limit = (joint.show(value, LENGTH) for value in (length, most))
        yield Caution(f"{what.capitalize()}, {have}, is over the maximum of {limit} ({rule}).")


def edges(
    found: Limits,
    formula: Formula,
    sheared: tuple[float, str],
    most: tuple[float, str],
    **values: float,
) -> Findings:
    """Each end and edge distance fails under the formula, and warns past two more limits.

    `sheared` is the least for a sheared edge, and `most` a cap on 12·t. Each comes with its rule.
    """
    joint, least = found.joint, formula(**values)
    for what, length, _ in flange_distances(joint):
        found.at_least(what, length, formula, **values)
    for plate, what, length, axis in distances(joint):
        found.at_least(what, length, formula, **values)
        if exceeds(least, length):
            continue
        if exceeds(sheared[0], length):
            yield Caution(
                f"{what.capitalize()} is under the {joint.show(sheared[0], LENGTH)} that a sheared "
                f"edge needs ({sheared[1]}). Use a rolled, sawn or machine-cut edge."
            )
        if exceeds(least, length - slot_offset(joint.hole)[axis]):
            yield Caution(
                f"{what.capitalize()} is measured from the slot's middle. From a bolt at the slot's "
                f"end it is under the least, {joint.show(least, LENGTH)}."
            )
        yield from at_most(joint, what, length, min(12 * plate.thickness, most[0]), most[1])


def spacing_at_most(joint: Joint, times: float, cap: float, rule: str) -> Findings:
    """A limit of so many times the thinner ply."""
    if joint.plates:
        most = min(times * min(plate.thickness for plate in joint.plates), cap)
        yield from at_most(joint, "the bolt spacing", widest_spacing(joint), most, rule)


def widest_spacing(joint: Joint) -> float:
    grid = joint.pattern.grid
    return max(grid.pitch or 0, grid.gauge or 0) if grid else joint.pattern.spacing or 0
