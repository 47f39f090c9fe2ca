"""AISC 360-22 J3.11: bearing and tearout."""

from ...model.geometry import Plate
from ...working.formula import Working
from ..common import tearout
from ..common.case import Case, Findings
from ..common.holes import Side, hole_by_hole
from .bolts import shear
from .book import NAME, factors, plate_fu


def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(tearout.BOOK)

    def side(plate: Plate) -> Side:
        fu = plate_fu(w, joint, plate)
        return tearout.side(w, joint, plate, fu, factors(joint) | {"SF": None})

    return hole_by_hole(case, w, f"{NAME} J3.11", case.of(shear), side, reach=2 * joint.d)
