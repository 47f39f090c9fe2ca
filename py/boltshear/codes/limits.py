"""Checks that pass or fail: spacing and edge limits, and thread engagement."""

import math
from collections.abc import Iterator

from ..catalog.holes import HOLES
from ..model.joint import Joint, Plate
from ..model.result import Check
from ..working.formula import Book, Formula, Working
from ..working.symbols import SHARED
from ..working.units import LENGTH, RATIO, exceeds
from .calculation import Calculation, settle

BOOK = Book(
    "Limits",
    SHARED,
    L_min=(LENGTH, "Least length allowed"),
    L=(LENGTH, "Length provided"),
    k_e=(RATIO, "Engagement needed, in diameters"),
)
SHORTFALL = BOOK.formula("U = L_min / L")
ENGAGEMENT = BOOK.formula("L_min = k_e * d", "Rule of thumb")


class Limits:
    """Least lengths, gathered into one check that reports the tightest."""

    def __init__(self, calc: Calculation) -> None:
        self.calc = calc
        self.w = Working(BOOK)
        self.findings: list[str] = []
        self.tightest: tuple[float, float, float] | None = None
        self.barred = False
        self.undecided = False  # a limit is left open, so the check cannot be said to pass

    def at_least(self, what: str, provided: float, formula: Formula, **values: float) -> bool:
        """Compare a length with the least that the formula allows, and say whether it holds."""
        least = self.w.do(formula, what, **values)
        ratio = settle(self.w.do(SHORTFALL, L_min=least, L=provided))
        self.tightest = max(self.tightest or (0, 0, 0), (ratio, least, provided))
        if ratio > 1:
            have, need = (self.calc.joint.show(length, LENGTH) for length in (provided, least))
            self.findings.append(f"{what.capitalize()} is {have}; make it at least {need}.")
        return ratio <= 1

    def bar_sliding_holes(self) -> None:
        joint = self.calc.joint
        if joint.hole.slides and joint.joint_type == "bearing":
            self.barred = True
            self.findings.append(
                f"This hole ({HOLES[joint.hole.kind].lower()}) is not allowed in a bearing joint. "
                "Use standard holes, or make the joint slip-critical."
            )

    def add(self, key: str, title: str, clause: str) -> None:
        if not (self.findings or (self.tightest and not self.undecided)):
            return
        ratio, least, provided = (
            self.tightest if self.tightest and not self.barred else (None, None, None)
        )
        self.calc.checks[key] = Check(
            title, clause, least, provided, LENGTH, ratio, self.w.steps, None, self.findings
        )


def distances(joint: Joint) -> Iterator[tuple[Plate, str, float, int]]:
    """Each end and edge distance: its plate, its name, its length, and its axis (0 for x)."""
    for plate in joint.plates:
        for name, length, axis in (("end", plate.end, 1), ("edge", plate.edge, 0)):
            if length < math.inf:
                yield plate, f"the {plate.name}'s {name} distance", length, axis


def warn_over(calc: Calculation, what: str, length: float, most: float, rule: str) -> None:
    if exceeds(length, most):
        have, limit = (calc.joint.show(value, LENGTH) for value in (length, most))
        calc.warnings.append(
            f"{what.capitalize()}, {have}, is over the maximum of {limit} ({rule})."
        )


def widest_spacing(joint: Joint) -> float:
    grid = joint.pattern.grid
    return max(grid.pitch or 0, grid.gauge or 0) if grid else joint.pattern.spacing or 0


def check_engagement(calc: Calculation) -> None:
    joint = calc.joint
    if joint.engagement is not None:
        soft = joint.tapped_material == "soft"
        what = f"the engaged length in {'soft metal' if soft else 'steel'}"
        limits = Limits(calc)
        limits.at_least(what, joint.engagement, ENGAGEMENT, k_e=1.5 if soft else 1.0, d=joint.d)
        limits.add("engagement", "Thread engagement", "Rule of thumb")
