"""Allowable stress: bearing and tearout."""

from ...model.geometry import Plate
from ...working.formula import Working
from ..common import heat, tearout
from ..common.case import Case, Findings
from ..common.holes import Side, hole_by_hole
from .bolts import shear


def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(tearout.BOOK)

    def side(plate: Plate) -> Side:
        fu = heat.plate_in_service(w, joint, plate, "F_up")
        return tearout.side(
            w, joint, plate, fu, {"phi": None, "Omega": None, "SF": joint.basis.factor}
        )

    clause = "AISC 360-22 J3.11 ÷ SF (our choice)"
    return hole_by_hole(case, w, clause, case.of(shear), side, reach=2 * joint.d)
