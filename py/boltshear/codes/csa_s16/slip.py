"""CSA S16-14 13.12.2: slip, at the service loads."""

from ...working.formula import Working
from ..common import bolts, clamping
from ..common.case import Case, Findings
from ..common.slip import slip_check
from .book import BOOK, NAME

CLAMP = BOOK.formula("k_N = max(0, 1 - 1.9 * P_t / (A_b * F_u))", "13.12.2")
SLIP = BOOK.formula("V_s = 0.53 * c_s * mu * m * A_b * F_u * k_h * k_N", "13.12.2")
SLIP_GRADES = ("A325", "A490")
TURN_OF_NUT = (1.0, 0.92)  # cs, for those grades
BEST_SURFACE = 0.52


def slip(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if joint.slip is None:
        return
    values = {
        "A_b": bolts.shank_area(w, joint.bolt),
        "F_u": bolts.in_service(w, joint.bolt, joint.heat, "F_u"),
    }
    why = f"{joint.grade.key}, tightened by turn of nut; twist-off bolts have 0.78"
    c_s = w.state("c_s", TURN_OF_NUT[SLIP_GRADES.index(joint.grade.key)], why)
    k_h = w.state("k_h", 0.75, "long slots") if joint.hole.kind.startswith("long") else None
    pull = clamping.bolt_tension(w, joint)
    k_n = w.do(CLAMP, "no source confirmed this term", P_t=pull, **values) if pull else None
    mu, planes = joint.slip.coefficient, joint.bolt.planes
    per_bolt = bolts.as_capacity(w, SLIP, c_s=c_s, mu=mu, m=planes, k_h=k_h, k_N=k_n, **values)
    yield slip_check(case, w, f"{NAME} 13.12.2", per_bolt, margin=1)
