"""EN 1993-1-8:2005, Table 3.4: shear with tension."""

from ...model.sketches import Curve
from ...working.formula import Working
from ..common import interaction as common
from ..common.case import Case, Findings
from .bolts import CLAUSE, shear, tension
from .book import BOOK
from .holes import holes

INTERACTION = BOOK.formula("U = U_v + U_t / 1.4", "Table 3.4")

STRAIGHT = Curve("v + t/1.4 = 1", [(0, 1), (1 - 1 / 1.4, 1), (1, 0)])


def interaction(case: Case) -> Findings:
    if not case.joint.load.pulls:
        return iter(())
    w, v, t = Working(BOOK), common.with_holes(shear(case), holes(case)), tension(case)
    return common.interaction(case, w, CLAUSE, v, t, formula=INTERACTION, curves=[STRAIGHT])
