"""Allowable stress: the bolts in shear and in tension."""

from ...model.basis import Basis, Heat
from ...model.fastener import Fastener
from ...model.findings import Caution, Omission, Value
from ...model.machine import Clamp
from ...working.formula import Working, resistance
from ...working.units import FORCE, STRESS, exceeds
from ..common import bolts
from ..common.case import Case, Findings, shared_rule
from .book import BOOK, CLAUSE, PROOF_LOAD, SYMBOLS, strength
from .preload import clamp_of

SHEAR_STRENGTH = BOOK.formula("tau_u = 0.577 * F_u")
SHEAR_YIELD = BOOK.formula("tau_y = 0.577 * F_y")
SHEAR = BOOK.formula("r = m * tau_u * A / SF", when="in shear, on Fu")
SHEAR_ON_YIELD = BOOK.formula("r = m * tau_y * A / SF", when="in shear, on Fy")
ON_PROOF = BOOK.formula("F_t = A_s * S_p", when="on the proof stress")
ON_YIELD = BOOK.formula("F_t = A_s * F_y", when="on Fy")
TENSION = BOOK.formula("r = F_t / SF", when="in tension, with no preload")
REMAINING = BOOK.formula("F_r = max(0, F_t - F_max)")
PRELOADED_TENSION = BOOK.formula("r = min(F_t, F_r / C_j) / SF", when="in tension, preloaded")


@resistance
def _in_shear(w: Working, bolt: Fastener, basis: Basis, heat: Heat) -> tuple[float, float]:
    """One bolt's allowable shear, and the area of a plane."""
    area, why = bolts.shear_area(w, bolt), "von Mises: shear strength is 1/√3 of tensile strength"
    shared = {"m": bolt.planes, "A": area, "SF": basis.factor}
    if basis.shear_basis == "yield":
        stress = w.do(SHEAR_YIELD, why, F_y=strength(w, bolt, heat, "fy"))
        per_bolt = w.do(SHEAR_ON_YIELD, tau_y=stress, **shared)
    else:
        stress = w.do(SHEAR_STRENGTH, why, F_u=strength(w, bolt, heat, "fu"))
        per_bolt = w.do(SHEAR, tau_u=stress, **shared)
    return per_bolt, area


@shared_rule
def shear(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    return bolts.shear(
        case, w, CLAUSE, *_in_shear(w, joint.bolt, joint.basis, joint.heat), stress_counts=True
    )


def shear_yield(case: Case) -> Findings:
    joint = case.joint
    if joint.bolt.material.fy is None:
        if joint.load.demand:
            yield Omission("Yielding in shear, which needs Fy", "shear-yield", field="fy")
        return
    at_yield = SHEAR_YIELD(F_y=strength(Working(BOOK), joint.bolt, joint.heat, "fy"))
    if exceeds(shear(case).value("shear_stress"), at_yield):
        yield Caution(
            f"The shear stress is past 0.577·Fy ({joint.show(at_yield, STRESS)}): "
            "the bolt yields before it breaks.",
            "shear-yield",
        )


@shared_rule
def tension(case: Case) -> Findings:
    joint, w, clamp = case.joint, Working(BOOK), clamp_of(case)
    field = "fy" if joint.basis.tension_basis == "yield" else "proof"
    if not (joint.load.pulls or clamp.steps):
        if joint.bolt.thread.pitch is None:
            yield from bolts.no_tension(case, CLAUSE, "the thread's pitch", "thread_pitch")
            return
        if getattr(joint.bolt.material, field) is None:
            yield from bolts.no_tension(case, CLAUSE, "Fy", "fy")
            return
    area = bolts.stress_area(Working(BOOK) if clamp.steps else w, joint.bolt)
    w.steps += clamp.steps
    stress = {SYMBOLS[field]: strength(w, joint.bolt, joint.heat, field)}
    limit = w.do(ON_YIELD if field == "fy" else ON_PROOF, A_s=area, **stress)
    if joint.bolt.material.proof:
        proof_load = PROOF_LOAD(A_s=area, S_p=joint.bolt.material.proof)
        yield Value("proof_load", "Proof load per bolt", proof_load, FORCE)
    if clamp.greatest:
        yield from _preloaded(case, w, limit, clamp)
    else:
        yield from bolts.tension(case, w, CLAUSE, w.do(TENSION, F_t=limit, SF=joint.basis.factor))


def _preloaded(case: Case, w: Working, limit: float, clamp: Clamp) -> Findings:
    joint, constant, preload = case.joint, clamp.constant, clamp.greatest
    remaining = w.do(REMAINING, F_t=limit, F_max=preload)
    yield Value("remaining_tension", "Tension remaining per bolt", remaining, FORCE)
    why = "all the outside load goes to the bolt" if constant == 1 else ""
    per_bolt = w.do(
        PRELOADED_TENSION, why, F_t=limit, F_r=remaining, C_j=constant, SF=joint.basis.factor
    )
    hot = "" if joint.heat.temperature is joint.heat.factor is None else " at this temperature"
    spent = f"The preload alone is more than the bolt can hold{hot}. Lower it."
    yield from bolts.tension(case, w, CLAUSE, per_bolt, spent if exceeds(preload, limit) else "")
