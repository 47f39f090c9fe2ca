"""AISC 360-22 J3.11: bearing and tearout."""

from functools import partial

from ...model.basis import Basis, Heat
from ...model.fastener import Fastener
from ...model.geometry import Hole
from ...model.part import Part
from ...working.formula import Working, resistance
from ..common.case import Case, Findings, shared_rule
from ..common.plates import tearout
from ..common.plates.bearing import Side, hole_by_hole
from .bolts import shear
from .book import NAME, factors, plate_fu

CLAUSE = f"{NAME} J3.11"


@resistance
def hole_rule(
    w: Working, bolt: Fastener, basis: Basis, heat: Heat, hole: Hole, plate: Part
) -> Side:
    return tearout.side(
        w, bolt, basis, hole, plate, plate_fu(w, heat, plate), factors(basis) | {"SF": None}
    )


@shared_rule
def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(tearout.BOOK)
    side = partial(hole_rule, w, joint.bolt, joint.basis, joint.heat, joint.hole)
    by_the_manual = joint.beam_end or joint.bracket_length  # whose examples take the weakest hole
    return hole_by_hole(case, w, CLAUSE, shear(case), side, 2 * joint.d, uses_add=not by_the_manual)
