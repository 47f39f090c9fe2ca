"""Allowable stress with one safety factor: machine-design practice, not a clause of a standard."""

from ..catalog.holes import Clearances, aisc_clearances, en_clearances
from ..catalog.threads import Size
from ..model.joint import Joint
from ..model.result import Value
from ..working.formula import Book, Working
from ..working.symbols import SHARED
from ..working.units import AREA, FORCE, PERCENT, RATIO, STRESS, TORQUE, exceeds
from . import heat, needs, tearout
from .calculation import ELLIPTICAL, Calculation
from .code import Code

CLAUSE = "Machine-design practice"
BOOK = Book(
    "Allowable stress",
    SHARED,
    A=(AREA, "Shear area: As through the thread, Ab through the shank"),
    S_p=(STRESS, "Proof stress"),
    tau_u=(STRESS, "Shear strength"),
    tau_y=(STRESS, "Shear stress at yield"),
    F_p=(FORCE, "Proof load"),
    F_t=(FORCE, "Tensile load that the bolt may reach"),
    p=(PERCENT, "Preload, as a share of the proof load"),
    F_i=(FORCE, "Preload"),
    F_r=(FORCE, "Tension remaining after preload"),
    C_j=(RATIO, "Joint constant: the bolt's share of an outside load"),
    K=(RATIO, "Nut factor"),
    M_t=(TORQUE, "Tightening torque"),
)
BOOK.weakens("F_u", "F_y", "S_p")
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

SYMBOLS = {"fu": "F_u", "fy": "F_y", "proof": "S_p"}


def _cold(calc: Calculation, w: Working, field: str) -> float:
    return calc.bolt_strength(w, SYMBOLS[field], field, getattr(calc.joint.material, field))


def _strength(calc: Calculation, w: Working, field: str) -> float:
    joint, cold = calc.joint, _cold(calc, w, field)
    return heat.derate(w, joint, heat.bolt_in_service(joint), SYMBOLS[field], cold)


def _shear(calc: Calculation) -> None:
    joint, w = calc.joint, Working(BOOK)
    area, why = calc.shear_area(w), "von Mises: shear strength is 1/√3 of tensile strength"
    shared = {"m": joint.planes, "A": area, "SF": joint.factor}
    if joint.shear_basis == "yield":
        strength = w.do(SHEAR_YIELD, why, F_y=_strength(calc, w, "fy"))
        per_bolt = w.do(SHEAR_ON_YIELD, tau_y=strength, **shared)
    else:
        strength = w.do(SHEAR_STRENGTH, why, F_u=_strength(calc, w, "fu"))
        per_bolt = w.do(SHEAR, tau_u=strength, **shared)
    calc.add_shear(w, CLAUSE, per_bolt, area)
    if joint.material.fy is None:
        calc.not_checked.append("Yielding in shear, which needs Fy")
        return
    at_yield = SHEAR_YIELD(F_y=_strength(calc, Working(BOOK), "fy"))
    if exceeds(calc.values["shear_stress"].value, at_yield):
        calc.warnings.append(
            f"The shear stress is past 0.577·Fy ({joint.show(at_yield, STRESS)}): "
            "the bolt yields before it breaks."
        )


def _tension(calc: Calculation) -> None:
    joint, w = calc.joint, Working(BOOK)
    field = "fy" if joint.tension_basis == "yield" else "proof"
    if not (joint.load.tension or joint.preload):
        if joint.thread.pitch is None:
            return calc.skip_tension(CLAUSE, "the thread's pitch")
        if getattr(joint.material, field) is None:
            return calc.skip_tension(CLAUSE, "Fy")
    area, preload = calc.stress_area(w), 0.0
    if joint.preload:
        proof_load = w.do(PROOF_LOAD, "at room temperature", A_s=area, S_p=_cold(calc, w, "proof"))
        preload = w.do(PRELOAD, p=joint.preload, F_p=proof_load)
    strength = _strength(calc, w, field)
    limit = w.do(ON_YIELD if field == "fy" else ON_PROOF, A_s=area, **{SYMBOLS[field]: strength})
    if joint.material.proof:
        proof_load = PROOF_LOAD(A_s=area, S_p=joint.material.proof)
        calc.values["proof_load"] = Value("Proof load per bolt", proof_load, FORCE)
    if preload:
        per_bolt = _preloaded(calc, w, limit, preload)
    else:
        per_bolt = w.do(TENSION, F_t=limit, SF=joint.factor)
    calc.add_tension(w, CLAUSE, per_bolt)
    if exceeds(preload, limit):
        finding = "The preload alone is more than the bolt can hold at this temperature. Lower it."
        spent = calc.checks["tension"]._replace(utilization=None, findings=[finding])
        calc.checks["tension"] = spent
    calc.add_interaction(Working(BOOK), CLAUSE)
    if joint.joint_constant < 1:
        w = Working(BOOK)
        per_bolt = w.do(SEPARATION, F_i=preload, C_j=joint.joint_constant, SF=joint.factor)
        calc.add_axial("separation", "Joint separation", CLAUSE, w, per_bolt)
    return None


def _preloaded(calc: Calculation, w: Working, limit: float, preload: float) -> float:
    joint = calc.joint
    why = "torque sets preload only to about ±25 to 35%"
    torque = w.do(TIGHTENING, why, K=joint.nut_factor, F_i=preload, d=joint.d)
    remaining = w.do(REMAINING, F_t=limit, F_i=preload)
    calc.values.update(
        preload=Value("Preload per bolt", preload, FORCE),
        remaining_tension=Value("Tension remaining per bolt", remaining, FORCE),
        torque=Value("Tightening torque, ±25 to 35%", torque, TORQUE),
    )
    why = "all the outside load goes to the bolt" if joint.joint_constant == 1 else ""
    return w.do(
        PRELOADED_TENSION, why, F_t=limit, F_r=remaining, C_j=joint.joint_constant, SF=joint.factor
    )


def _clearances(size: Size) -> Clearances:
    return aisc_clearances(size) if size.inch else en_clearances(size)


def _needs(joint: Joint) -> needs.Errors:
    stretched = joint.load.tension or joint.preload
    errors = needs.pitch(joint, stretched or joint.threads == "included")
    on_yield = joint.shear_basis == "yield" or (stretched and joint.tension_basis == "yield")
    if joint.material.fy is None and on_yield:
        errors["fy"] = "A check on yield needs this, and a custom grade has none. Give Fy."
    if joint.material.proof is None and stretched:
        errors["fy"] = errors.get("fy", "Tension needs this or the proof stress. Give one of them.")
        if not on_yield:
            errors["proof"] = "Tension needs this or Fy. Give one of them."
    return errors | needs.within_tables(joint)


def _run(calc: Calculation) -> None:
    joint = calc.joint
    _shear(calc)
    _tension(calc)
    tearout.check_plates(
        calc,
        "AISC 360-22 J3.11 ÷ SF (our choice)",
        {"phi": None, "Omega": None, "SF": joint.factor},
        lambda w, plate: heat.plate_in_service(w, joint, plate, "F_up"),
    )
    if joint.plates or joint.pattern.spacing:
        calc.not_checked.append("Spacing and edge limits, which this method does not set")
    if exceeds(joint.length, 15 * joint.d):
        calc.not_checked.append("Uneven sharing along a long joint")
    if joint.hole.slides:
        calc.warnings.append("These holes let the joint move before the bolts bear.")


CUSTOM = Code(
    key="custom",
    name="Own factor, allowable stress",
    loads="service",
    factor_symbol="SF",
    factor=None,
    factor_field="safety_factor",
    honours=frozenset(
        ("safety_factor", "shear_basis", "tension_basis", "deformation_matters", "preload",
         "joint_constant", "nut_factor")
    ),
    clearances=_clearances,
    needs=_needs,
    run=_run,
    curves=lambda _: [ELLIPTICAL],
)  # fmt: skip
ISO = CUSTOM._replace(key="iso898", name="ISO practice, allowable stress", factor=1.5)
ASME = CUSTOM._replace(key="asme", name="ASME practice, allowable stress", factor=3.0)
