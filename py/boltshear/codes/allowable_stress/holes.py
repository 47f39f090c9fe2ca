"""Allowable stress: bearing and tearout."""

import math
from functools import partial

from ...model.basis import Basis, Heat
from ...model.fastener import Fastener
from ...model.findings import Caution
from ...model.geometry import Hole
from ...model.part import Part
from ...working.formula import Working, resistance
from ...working.units import STRESS, exceeds
from ..common import derating
from ..common.case import Case, Findings, shared_rule
from ..common.checks import side_thickness
from ..common.plates import tearout
from ..common.plates.bearing import Side, hole_by_hole
from .bolts import shear
from .book import CLAUSE

CRUSHING = tearout.BOOK.formula(
    "r_b = d * t * F_yp", "On yield", when="allowable stress, on the yield basis"
)
SHEARING = tearout.BOOK.formula(
    "r_t = 2 * 0.577 * l_c * t * F_yp", "On yield", when="allowable stress, on the yield basis"
)


@resistance
def _side(w: Working, bolt: Fastener, basis: Basis, heat: Heat, hole: Hole, plate: Part) -> Side:
    """AISC's nominal strengths over the factor or, on the yield basis, Shigley's."""
    factors = {"phi": None, "Omega": None, "SF": basis.factor}
    if not (basis.shear_basis == "yield" and plate.steel.fy):
        fu = derating.plate_in_service(w, heat, plate, "F_up")
        return tearout.side(w, bolt, basis, hole, plate, fu, factors)
    fy = derating.plate_in_service(w, heat, plate, "F_yp", on_yield=True)
    terms = {"t": side_thickness(w, plate), "F_yp": fy}
    bearing = w.do(CRUSHING, f"{plate.name}, as Shigley has it", d=bolt.d, **terms)
    return Side(bearing, SHEARING, terms, tearout.HOLE, factors)


@shared_rule
def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(tearout.BOOK)
    side = partial(_side, w, joint.bolt, joint.basis, joint.heat, joint.hole)
    on_yield = joint.basis.shear_basis == "yield" and any(plate.steel.fy for plate in joint.plates)
    clause = CLAUSE if on_yield else "AISC 360-22 J3.11 ÷ SF (our choice)"
    return hole_by_hole(case, w, clause, shear(case), side, reach=2 * joint.d)


def hole_yield(case: Case) -> Findings:
    joint = case.joint
    for plate in joint.plates:
        if plate.steel.fy is None:
            if joint.basis.shear_basis == "yield":
                yield Caution(
                    f"The {plate.name} has no Fy, so its holes are checked on Fu and not on yield. "
                    "That allows two to four times the load. Give its Fy.",
                    "holes-on-fu",
                    plate.name,
                )
            continue
        fy = derating.plate_in_service(
            Working(tearout.BOOK), joint.heat, plate, "F_yp", on_yield=True
        )
        force = max(math.hypot(*bolt.shear) for bolt in case.forces.bolts)
        stress = force / (joint.d * plate.plies * plate.thickness)
        if exceeds(stress, fy):
            yield Caution(
                f"The bearing stress on the {plate.name}, {joint.show(stress, STRESS)}, is past its Fy "
                f"({joint.show(fy, STRESS)}): the holes yield and stretch.",
                "hole-yield",
                plate.name,
            )
