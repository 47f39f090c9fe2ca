"""Allowable stress: shear with tension, on the ellipse."""

from ...working.formula import Working
from ..common import interaction as common
from ..common.case import Case, Findings
from .bolts import shear, tension
from .book import BOOK, CLAUSE
from .holes import holes


def interaction(case: Case) -> Findings:
    use = common.with_holes(shear(case), holes(case))
    return common.interaction(case, Working(BOOK), CLAUSE, use, tension(case))
