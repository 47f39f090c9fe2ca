"""EN 1993-1-8:2005, 3.9: slip."""

from ...working.formula import Working
from ..common import bolts
from ..common.case import Case, Findings
from ..common.slip import slip_check
from .book import BOOK, NAME, bolt_fu

PRELOAD = BOOK.formula("F_p_C = 0.7 * f_ub * A_s", "3.9.1")
SLIP = {
    pull: BOOK.formula(
        f"F_s_Rd = k_s * m * mu * max(0, F_p_C - 0.8 * {pull} / n) / gamma_M3", "3.9", when
    )
    for pull, when in (("T_ser", "category B"), ("T", "category C"))
}

K_S = {
    "standard": 1.0,
    "oversize": 0.85,
    "short-slot-across": 0.85,
    "long-slot-across": 0.7,
    "short-slot-along": 0.76,
    "long-slot-along": 0.63,
}


def slip(case: Case) -> Findings:
    """Category B against the service loads, category C against the factored ones."""
    joint, w = case.joint, Working(BOOK)
    if joint.slip is None or joint.heat.fire:
        return
    service = joint.slip.service
    gamma = joint.basis.gamma_m3_ser if service else joint.basis.gamma_m3
    category = "category B, service loads" if service else "category C, factored loads"
    preload = w.do(
        PRELOAD, A_s=bolts.stress_area(w, joint.bolt), f_ub=bolt_fu(w, joint.bolt, joint.heat)
    )
    pull = {"T_ser": service.tension} if service else {"T": joint.load.tension}
    per_bolt = bolts.as_capacity(
        w,
        SLIP[next(iter(pull))],
        f"{category}; ks for {joint.hole.kind} holes",
        k_s=K_S[joint.hole.kind],
        m=joint.bolt.planes,
        mu=joint.slip.coefficient,
        F_p_C=preload,
        n=joint.pattern.bolts,
        gamma_M3=gamma,
        **pull,
    )
    yield slip_check(case, w, f"{NAME} 3.9", per_bolt, gamma)
