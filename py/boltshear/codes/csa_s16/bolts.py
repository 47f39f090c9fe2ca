"""CSA S16-14 13.12.1: the bolts in shear, tension and both."""

from ...working.formula import Working
from ...working.units import LENGTH, exceeds
from ..common import bolts
from ..common import interaction as combined
from ..common.case import Case, Findings
from ..common.interaction import on_bolts
from .book import BOOK, NAME, PHI_B

SHEAR = BOOK.formula("V_r = c_v * k_th * phi_b * m * A_b * F_u", "13.12.1.2")
TENSION = BOOK.formula("T_r = 0.75 * phi_b * A_b * F_u", "13.12.1.3")
GRADES = ("A325", "A490", "A307")
LONG_JOINT = 760  # mm


def coverage(case: Case) -> Findings:
    return bolts.outside(case.joint, NAME, GRADES)


def shear(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    area, fu = bolts.shank_area(w, joint), bolts.in_service(w, joint, "F_u")
    c_v, k_th = 0.6, None
    if not exceeds(LONG_JOINT, joint.length):
        length, limit = (joint.show(value, LENGTH) for value in (joint.length, LONG_JOINT))
        c_v = w.state("c_v", 0.5, f"end-loaded and {length} long, which is {limit} or more")
    if joint.bolt.threads == "included":
        k_th = w.state("k_th", 0.7, "the thread is in the plane")
    per_bolt = bolts.as_capacity(
        w, SHEAR, c_v=c_v, k_th=k_th, phi_b=PHI_B, m=joint.bolt.planes, A_b=area, F_u=fu
    )
    return bolts.shear(case, w, f"{NAME} 13.12.1.2", per_bolt, area)


def tension(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    area, fu = bolts.shank_area(w, joint), bolts.in_service(w, joint, "F_u")
    per_bolt = bolts.as_capacity(w, TENSION, phi_b=PHI_B, A_b=area, F_u=fu)
    return bolts.tension(case, w, f"{NAME} 13.12.1.3", per_bolt)


def interaction(case: Case) -> Findings:
    clause = f"{NAME} 13.12.1.4"
    return combined.interaction(
        case, Working(BOOK), clause, on_bolts(case.of(shear)), case.of(tension)
    )
