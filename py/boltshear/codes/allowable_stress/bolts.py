"""Allowable stress: the bolts in shear, tension and both, and the joint's opening."""

from ...model.findings import Caution, Omission, Value
from ...working.formula import Working
from ...working.units import FORCE, STRESS, TORQUE, exceeds
from ..common import bolts
from ..common.case import Case, Findings
from ..common.checks import axial
from .book import BOOK, CLAUSE, SYMBOLS, cold_strength, strength

SHEAR_STRENGTH = BOOK.formula("tau_u = 0.577 * F_u")
SHEAR_YIELD = BOOK.formula("tau_y = 0.577 * F_y")
SHEAR = BOOK.formula("r = m * tau_u * A / SF")
SHEAR_ON_YIELD = BOOK.formula("r = m * tau_y * A / SF")
PROOF_LOAD = BOOK.formula("F_p = A_s * S_p")
ON_PROOF = BOOK.formula("F_t = A_s * S_p")
ON_YIELD = BOOK.formula("F_t = A_s * F_y")
TENSION = BOOK.formula("r = F_t / SF")
PRELOAD = BOOK.formula("F_i = p * F_p")
REMAINING = BOOK.formula("F_r = max(0, F_t - F_i)")
PRELOADED_TENSION = BOOK.formula("r = min(F_t, F_r / C_j) / SF")
SEPARATION = BOOK.formula("r = F_i / ((1 - C_j) * SF)")
TIGHTENING = BOOK.formula("M_t = K * F_i * d")


def shear(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    area, why = bolts.shear_area(w, joint), "von Mises: shear strength is 1/√3 of tensile strength"
    shared = {"m": joint.bolt.planes, "A": area, "SF": joint.basis.factor}
    if joint.basis.shear_basis == "yield":
        stress = w.do(SHEAR_YIELD, why, F_y=strength(w, joint, "fy"))
        per_bolt = w.do(SHEAR_ON_YIELD, tau_y=stress, **shared)
    else:
        stress = w.do(SHEAR_STRENGTH, why, F_u=strength(w, joint, "fu"))
        per_bolt = w.do(SHEAR, tau_u=stress, **shared)
    return bolts.shear(case, w, CLAUSE, per_bolt, area)


def shear_yield(case: Case) -> Findings:
    joint = case.joint
    if joint.bolt.material.fy is None:
        if joint.load.demand:
            yield Omission("Yielding in shear, which needs Fy", "fy")
        return
    at_yield = SHEAR_YIELD(F_y=strength(Working(BOOK), joint, "fy"))
    if exceeds(case.of(shear).value("shear_stress"), at_yield):
        yield Caution(
            f"The shear stress is past 0.577·Fy ({joint.show(at_yield, STRESS)}): "
            "the bolt yields before it breaks."
        )


def tension(case: Case) -> Findings:
    joint, w, share = case.joint, Working(BOOK), case.joint.preload.share
    field = "fy" if joint.basis.tension_basis == "yield" else "proof"
    if not (joint.load.pulls or share):
        if joint.bolt.thread.pitch is None:
            yield from bolts.no_tension(case, CLAUSE, "the thread's pitch", "thread_pitch")
            return
        if getattr(joint.bolt.material, field) is None:
            yield from bolts.no_tension(case, CLAUSE, "Fy", "fy")
            return
    area, preload = bolts.stress_area(w, joint), 0.0
    if share:
        proof = cold_strength(w, joint, "proof")
        preload = w.do(
            PRELOAD, p=share, F_p=w.do(PROOF_LOAD, "at room temperature", A_s=area, S_p=proof)
        )
    stress = {SYMBOLS[field]: strength(w, joint, field)}
    limit = w.do(ON_YIELD if field == "fy" else ON_PROOF, A_s=area, **stress)
    if joint.bolt.material.proof:
        proof_load = PROOF_LOAD(A_s=area, S_p=joint.bolt.material.proof)
        yield Value("proof_load", "Proof load per bolt", proof_load, FORCE)
    if preload:
        yield from _preloaded(case, w, limit, preload)
    else:
        yield from bolts.tension(case, w, CLAUSE, w.do(TENSION, F_t=limit, SF=joint.basis.factor))


def _preloaded(case: Case, w: Working, limit: float, preload: float) -> Findings:
    joint, constant = case.joint, case.joint.preload.joint_constant
    why = "torque sets preload only to about ±25 to 35%"
    torque = w.do(TIGHTENING, why, K=joint.preload.nut_factor, F_i=preload, d=joint.d)
    remaining = w.do(REMAINING, F_t=limit, F_i=preload)
    yield Value("preload", "Preload per bolt", preload, FORCE)
    yield Value("remaining_tension", "Tension remaining per bolt", remaining, FORCE)
    yield Value("torque", "Tightening torque, ±25 to 35%", torque, TORQUE)
    why = "all the outside load goes to the bolt" if constant == 1 else ""
    per_bolt = w.do(
        PRELOADED_TENSION, why, F_t=limit, F_r=remaining, C_j=constant, SF=joint.basis.factor
    )
    spent = "The preload alone is more than the bolt can hold at this temperature. Lower it."
    yield from bolts.tension(case, w, CLAUSE, per_bolt, spent if exceeds(preload, limit) else "")


def interaction(case: Case) -> Findings:
    return bolts.interaction(case, Working(BOOK), CLAUSE, case.of(shear), case.of(tension))


def separation(case: Case) -> Findings:
    joint, w, pulled = case.joint, Working(BOOK), case.of(tension)
    if joint.preload.joint_constant < 1 and pulled.check.capacity is not None:
        preload = pulled.value("preload") if joint.preload.share else 0.0
        per_bolt = w.do(
            SEPARATION, F_i=preload, C_j=joint.preload.joint_constant, SF=joint.basis.factor
        )
        yield axial(case, "separation", "Joint separation", CLAUSE, w, per_bolt)
