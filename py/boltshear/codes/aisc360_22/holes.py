"""AISC 360-22 J3.11: bearing and tearout."""

from functools import partial

from ...model.geometry import Plate
from ...model.joint import Joint
from ...working.formula import Working
from ..common import tearout
from ..common.case import Case, Findings
from ..common.holes import Side, hole_by_hole
from .bolts import shear
from .book import NAME, factors, plate_fu


def _side(w: Working, joint: Joint, plate: Plate) -> Side:
    return tearout.side(w, joint, plate, plate_fu(w, joint, plate), factors(joint) | {"SF": None})


def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(tearout.BOOK)
    side = partial(case.once, w, _side)
    return hole_by_hole(case, w, f"{NAME} J3.11", case.of(shear), side, reach=2 * joint.d)
