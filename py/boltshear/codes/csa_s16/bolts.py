"""CSA S16-14 13.12.1: the bolts in shear, tension and both."""

from ...model.basis import Heat
from ...model.fastener import Fastener
from ...working.formula import Working, resistance
from ...working.units import LENGTH, exceeds
from ..common import bolts
from ..common.case import Case, Findings, shared_rule
from .book import BOOK, NAME, PHI_B

SHEAR = BOOK.formula("V_r = c_v * k_th * phi_b * m * A_b * F_u", "13.12.1.2")
TENSION = BOOK.formula("T_r = 0.75 * phi_b * A_b * F_u", "13.12.1.3")
GRADES = ("A325", "A490", "A307")
LONG_JOINT = 760  # mm


def coverage(case: Case) -> Findings:
    return bolts.outside(case.joint, NAME, GRADES)


@resistance
def _in_shear(w: Working, bolt: Fastener, heat: Heat, long: str) -> tuple[float, float]:
    """13.12.1.2: one bolt's resistance, and Ab. `long` says why the joint counts as long, if it does."""
    area, fu = bolts.shank_area(w, bolt), bolts.in_service(w, bolt, heat, "F_u")
    c_v, k_th = w.state("c_v", 0.5, long) if long else 0.6, None
    if bolt.threads == "included":
        k_th = w.state("k_th", 0.7, "the thread is in the plane")
    per_bolt = bolts.as_capacity(
        w, SHEAR, c_v=c_v, k_th=k_th, phi_b=PHI_B, m=bolt.planes, A_b=area, F_u=fu
    )
    return per_bolt, area


@resistance
def _in_tension(w: Working, bolt: Fastener, heat: Heat) -> float:
    """13.12.1.3."""
    area, fu = bolts.shank_area(w, bolt), bolts.in_service(w, bolt, heat, "F_u")
    return bolts.as_capacity(w, TENSION, phi_b=PHI_B, A_b=area, F_u=fu)


@shared_rule
def shear(case: Case) -> Findings:
    joint, w, long = case.joint, Working(BOOK), ""
    if not exceeds(LONG_JOINT, joint.length):
        length, limit = (joint.show(value, LENGTH) for value in (joint.length, LONG_JOINT))
        long = f"end-loaded and {length} long, which is {limit} or more"
    per_bolt, area = _in_shear(w, joint.bolt, joint.heat, long)
    return bolts.shear(case, w, f"{NAME} 13.12.1.2", per_bolt, area)


@shared_rule
def tension(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    return bolts.tension(case, w, f"{NAME} 13.12.1.3", _in_tension(w, joint.bolt, joint.heat))
