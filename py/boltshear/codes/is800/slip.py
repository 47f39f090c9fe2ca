"""IS 800:2007 10.4: slip, at the factored or the service loads."""

from ...model.findings import Caution
from ...working.formula import Working
from ..common import bolts, clamping
from ..common.case import Case, Findings
from ..common.slip import at_slip_load, slip_check
from .bolts import long_joint, tension
from .book import BOOK, NAME

PRETENSION = BOOK.formula("F_0 = 0.7 * f_ub * A_s", "10.4.3")
CLAMP = BOOK.formula("k_N = sqrt(max(0, 1 - (P_t / T_db)**2))", "10.4.6")
SLIP = BOOK.formula("V_dsf = beta_lj * mu * m * K_h * F_0 * k_N / gamma_mf", "10.4.3")
SLIP_GRADES = ("8.8", "10.9")
BEST_SURFACE = 0.52  # Table 20
MOST_FRICTION = 0.55  # 10.4.3
K_H = {"standard": 1.0, "long-slot-along": 0.7}  # and 0.85 in any other hole


def slip(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if joint.slip is None:
        return
    area, fub = (
        bolts.stress_area(w, joint.bolt),
        bolts.in_service(w, joint.bolt, joint.heat, "f_ub"),
    )
    f_0 = w.do(PRETENSION, f_ub=fub, A_s=area)
    k_h = w.state("K_h", K_H.get(joint.hole.kind, 0.85), f"{joint.hole.kind} holes")
    beta = long_joint(w, joint.bolt, at_slip_load(joint).length_over(15 * joint.d))  # 10.4.3.1
    mu = joint.slip.coefficient
    if mu > MOST_FRICTION:
        text = f"The slip coefficient counts as {MOST_FRICTION}, the most that 10.4.3 allows."
        yield Caution(text, "friction-capped")
        mu = w.state("mu", MOST_FRICTION, f"your {mu:g} is more than may be counted", "10.4.3")
    k_n = None
    if pull := clamping.bolt_tension(w, joint):
        k_n = w.do(CLAMP, P_t=pull, T_db=tension(case).value("tension_per_bolt"))
    why, gamma = ("service loads", 1.1) if joint.slip.in_service else ("factored loads", 1.25)
    per_bolt = bolts.as_capacity(
        w, SLIP, why,
        beta_lj=beta, mu=mu, m=joint.bolt.planes, K_h=k_h, F_0=f_0, k_N=k_n, gamma_mf=gamma,
    )  # fmt: skip
    yield slip_check(case, w, f"{NAME} 10.4.3", per_bolt, margin=None if pull else gamma)
