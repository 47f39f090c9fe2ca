"""AS 4100: slip, at the service loads."""

from ...model.basis import Heat
from ...model.fastener import Fastener
from ...working.formula import Working, resistance
from ..common import bolts, clamping, derating
from ..common.case import Case, Findings
from ..common.slip import listed_pretension, slip_check
from .bolts import band
from .book import BOOK, NAME

PROOF_LOAD = BOOK.formula("N_ti = A_s * f_p", "Our choice")
CLAMP = BOOK.formula("k_N = max(0, 1 - P_t / (phi * N_ti))")
SLIP = BOOK.formula("phiV_sf = phi * mu * m * N_ti * k_h * k_N")
PHI_SLIP = 0.7
AS_ROLLED = 0.35  # 9.2.3.2
NEEDS_TESTS = "is beyond that of clean as-rolled faces. Any other needs tests (Appendix J)."
SLIP_GRADES = ("8.8", "10.9")
PRETENSIONS = {  # kN, for those grades
    "M16": (95, 130), "M20": (145, 205), "M24": (210, 295), "M30": (335, 465), "M36": (490, 680),
}  # fmt: skip


@resistance
def _pretension(w: Working, bolt: Fastener, heat: Heat) -> float:
    size, key = bolt.size.name, bolt.grade.key
    if size in PRETENSIONS:
        cold = w.state("N_ti", 1000 * PRETENSIONS[size][SLIP_GRADES.index(key)], f"{size} {key}")
    else:
        area, proof = bolts.stress_area(w, bolt), bolts.strength(w, bolt, "f_p", "proof")
        why = "this size is not listed, so its proof load (our choice)"
        cold = w.do(PROOF_LOAD, why, A_s=area, f_p=proof)
    return derating.derate(w, heat, derating.bolt_in_service(bolt), "N_ti", cold)


def slip(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if joint.slip is None:
        return
    values = {"phi": PHI_SLIP, "N_ti": _pretension(w, joint.bolt, joint.heat)}
    factor = 1.0 if joint.hole.kind == "standard" else 0.7 if joint.hole.long_slot else 0.85
    k_h, pull = w.state("k_h", factor, f"{joint.hole.kind} holes"), clamping.bolt_tension(w, joint)
    k_n = w.do(CLAMP, P_t=pull, **values) if pull else None
    per_bolt = bolts.as_capacity(
        w, SLIP, mu=joint.slip.coefficient, m=joint.bolt.planes, k_h=k_h, k_N=k_n, **values
    )
    margin = None if pull else 1 / PHI_SLIP  # with a tension, φ enters twice
    yield slip_check(case, w, f"{NAME}, friction-type bolt", per_bolt, margin)
    if joint.size.name in PRETENSIONS:
        yield from listed_pretension(joint, band(joint.grade, joint.size).fu)
