"""IS 800:2007 10.4: slip, at the factored or the service loads."""

from ...working.formula import Working
from ..common import bolts, clamping
from ..common.case import Case, Findings
from .bolts import tension
from .book import BOOK, NAME

PRETENSION = BOOK.formula("F_0 = 0.7 * f_ub * A_s", "10.4.3")
CLAMP = BOOK.formula("k_N = sqrt(max(0, 1 - (P_t / T_db)**2))", "10.4.6")
SLIP = BOOK.formula("V_dsf = mu * m * K_h * F_0 * k_N / gamma_mf", "10.4.3")
SLIP_GRADES = ("8.8", "10.9")


def slip(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if joint.slip is None:
        return
    area, fub = bolts.stress_area(w, joint), bolts.in_service(w, joint, "f_ub")
    f_0, k_h = w.do(PRETENSION, f_ub=fub, A_s=area), clamping.hole_factor(w, joint, "K_h")
    k_n = None
    if pull := clamping.bolt_tension(w, joint):
        k_n = w.do(CLAMP, P_t=pull, T_db=case.of(tension).value("tension_per_bolt"))
    why, gamma = ("service loads", 1.1) if joint.slip.in_service else ("factored loads", 1.25)
    per_bolt = bolts.as_capacity(
        w, SLIP, why,
        mu=joint.slip.coefficient, m=joint.bolt.planes, K_h=k_h, F_0=f_0, k_N=k_n, gamma_mf=gamma,
    )  # fmt: skip
    yield clamping.slip_check(case, w, f"{NAME} 10.4.3", per_bolt, margin=gamma)
