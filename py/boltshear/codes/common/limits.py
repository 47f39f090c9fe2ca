"""Checks that pass or fail on least lengths, and warnings for greatest ones."""

import math
from collections.abc import Iterator

from ...catalog.holes import HOLES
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
    L=(LENGTH, "Length provided"),
    k_e=(RATIO, "Engagement needed, in diameters"),
    k_u=(RATIO, "Increase for a strong bolt"),
)
SHORTFALL = BOOK.formula("U = L_min / L")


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
        least = self.w.do(formula, what, **values)
        ratio = settle(self.w.do(SHORTFALL, L_min=least, L=provided))
        self.tightest = max(self.tightest or (0, 0, 0), (ratio, least, provided))
        if ratio > 1:
            have, need = (self.joint.show(length, LENGTH) for length in (provided, least))
            self.findings.append(f"{what.capitalize()} is {have}; make it at least {need}.")

    def bar_sliding_holes(self) -> None:
        joint = self.joint
        if joint.hole.slides and not joint.slip:
            self.barred = True
            self.findings.append(
                f"This hole ({HOLES[joint.hole.kind].lower()}) is not allowed in a bearing joint. "
                "Use standard holes, or make the joint slip-critical."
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


def at_most(joint: Joint, what: str, length: float, most: float, rule: str) -> Findings:
    if exceeds(length, most):
        have, limit = (joint.show(value, LENGTH) for value in (length, most))
        yield Caution(f"{what.capitalize()}, {have}, is over the maximum of {limit} ({rule}).")


def widest_spacing(joint: Joint) -> float:
    grid = joint.pattern.grid
    return max(grid.pitch or 0, grid.gauge or 0) if grid else joint.pattern.spacing or 0
