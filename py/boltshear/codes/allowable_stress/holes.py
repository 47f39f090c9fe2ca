"""Allowable stress: bearing and tearout."""

import math

from ...model.findings import Caution
from ...model.geometry import Plate
from ...working.formula import Working
from ...working.units import STRESS, exceeds
from ..common import heat, tearout
from ..common.case import Case, Findings
from ..common.checks import side_thickness
from ..common.holes import Side, hole_by_hole
from .bolts import shear
from .book import CLAUSE

CRUSHING = tearout.BOOK.formula(
    "r_b = d * t * F_yp", "On yield", when="allowable stress, on the yield basis"
)
SHEARING = tearout.BOOK.formula(
    "r_t = 2 * 0.577 * l_c * t * F_yp", "On yield", when="allowable stress, on the yield basis"
)


def holes(case: Case) -> Findings:
    """AISC's nominal strengths over the factor or, on the yield basis, Shigley's."""
    joint, w = case.joint, Working(tearout.BOOK)
    factors = {"phi": None, "Omega": None, "SF": joint.basis.factor}
    on_yield = [p for p in joint.plates if joint.basis.shear_basis == "yield" and p.fy]

    def side(plate: Plate) -> Side:
        if plate not in on_yield:
            fu = heat.plate_in_service(w, joint, plate, "F_up")
            return tearout.side(w, joint, plate, fu, factors)
        fy = heat.plate_in_service(w, joint, plate, "F_yp", on_yield=True)
        terms = {"t": side_thickness(w, plate), "F_yp": fy}
        bearing = w.do(CRUSHING, f"{plate.name}, as Shigley has it", d=joint.d, **terms)
        return Side(bearing, SHEARING, terms, tearout.HOLE, factors)

    clause = CLAUSE if on_yield else "AISC 360-22 J3.11 ÷ SF (our choice)"
    return hole_by_hole(case, w, clause, case.of(shear), side, reach=2 * joint.d)


def hole_yield(case: Case) -> Findings:
    joint = case.joint
    for plate in joint.plates:
        if plate.fy is None:
            if joint.basis.shear_basis == "yield":
                yield Caution(
                    f"The {plate.name} has no Fy, so its holes are checked on Fu and not on yield. "
                    "That allows two to four times the load. Give its Fy."
                )
            continue
        fy = heat.plate_in_service(Working(tearout.BOOK), joint, plate, "F_yp", on_yield=True)
        force = max(math.hypot(*bolt.shear) for bolt in case.forces.bolts)
        stress = force / (joint.d * plate.plies * plate.thickness)
        if exceeds(stress, fy):
            yield Caution(
                f"The bearing stress on the {plate.name}, {joint.show(stress, STRESS)}, is past its Fy "
                f"({joint.show(fy, STRESS)}): the holes yield and stretch."
            )
