"""EN 1993-1-8:2005: the bolts, and the code's entry."""

from ...catalog.holes import Clearances, en_clearances
from ...catalog.temperature import EN_FIRE
from ...catalog.threads import Size
from ...model.joint import Joint
from ...model.result import Curve
from ...working.formula import Working
from ...working.units import exceeds
from .. import heat, needs
from ..calculation import Calculation
from ..code import Code
from .bearing import check_plates
from .punching import check_punching
from .shared import BOOK, NAME, fire_factor

THREAD_SHEAR = BOOK.formula("F_v_Rd = alpha_v * f_ub * A_s / gamma_M2", "Table 3.4")
SHANK_SHEAR = BOOK.formula("F_v_Rd = 0.6 * f_ub * A_b / gamma_M2", "Table 3.4")
PACKING = BOOK.formula("beta_p = min(1, 9 * d / (8 * d + 3 * t_f))", "3.6.1(12)")
LONG_JOINT = BOOK.formula("beta_Lf = max(0.75, 1 - (L_j - 15 * d) / (200 * d))", "3.8")
SHEAR = BOOK.formula("r = m * beta_h * beta_p * beta_Lf * k_fi * F_v_Rd", "3.6.1")
TENSION = BOOK.formula("r = k_fi * 0.9 * f_ub * A_s / gamma_M2", "Table 3.4")
INTERACTION = BOOK.formula("U = U_v + U_t / 1.4", "Table 3.4")
PRELOAD = BOOK.formula("F_p_C = 0.7 * f_ub * A_s", "3.9.1")
SLIP = BOOK.formula("r = k_s * m * mu * max(0, F_p_C - 0.8 * T / n) / gamma_M3", "3.9")

ALPHA_V = {"4.6": 0.6, "5.6": 0.6, "8.8": 0.6, "4.8": 0.5, "5.8": 0.5, "6.8": 0.5, "10.9": 0.5}
K_S = {
    "standard": 1.0,
    "oversize": 0.85,
    "short-slot-across": 0.85,
    "long-slot-across": 0.7,
    "short-slot-along": 0.76,
    "long-slot-along": 0.63,
}
SMALL_SIZES = ("M12", "M14")  # which may sit in a hole with 2 mm clearance


def _clearances(size: Size) -> Clearances:
    usual = en_clearances(size)
    return usual._replace(largest_standard=2) if size.name in SMALL_SIZES else usual


def _fub(calc: Calculation, w: Working) -> float:
    joint = calc.joint
    fub = calc.bolt_strength(w, "f_ub", "fu", joint.material.fu)
    return fub if joint.fire else heat.derate(w, joint, heat.bolt_in_service(joint), "f_ub", fub)


def _loose_hole(calc: Calculation, w: Working) -> float | None:
    """3.6.1(5)."""
    joint = calc.joint
    if joint.size.name not in SMALL_SIZES or not exceeds(joint.hole.width, joint.d + 1.01):
        return None
    calc.warnings.append(
        f"{joint.size.name} with more than 1 mm clearance: 3.6.1(5) also sets a condition on the "
        "group's bearing resistance. Check it against the clause."
    )
    if joint.material.grade.key in ("4.6", "5.6"):
        return None
    return w.state("beta_h", 0.85, f"{joint.size.name} with more than 1 mm clearance", "3.6.1(5)")


def _shear(calc: Calculation) -> None:
    """Table 3.4, with the reductions of 3.6.1 and 3.8."""
    joint, w, key = calc.joint, Working(BOOK), calc.joint.material.grade.key
    area, fub = calc.shear_area(w), _fub(calc, w)
    if joint.threads == "included":
        alpha = ALPHA_V.get(key, 0.5)
        kind = "class" if key in ALPHA_V else "uncovered grade"
        why = f"{kind} {key}, thread in the plane, so αv = {alpha}"
        plane = w.do(THREAD_SHEAR, why, alpha_v=alpha, f_ub=fub, A_s=area, gamma_M2=joint.factor)
    else:
        why = "shank in the plane, so αv = 0.6 for every class"
        plane = w.do(SHANK_SHEAR, why, f_ub=fub, A_b=area, gamma_M2=joint.factor)
    long = exceeds(joint.length, 15 * joint.d)
    per_bolt = w.do(
        SHEAR,
        m=joint.planes,
        beta_h=_loose_hole(calc, w),
        beta_p=w.do(PACKING, d=joint.d, t_f=joint.filler) if joint.filler else None,
        beta_Lf=w.do(LONG_JOINT, "end-loaded, over 15d", L_j=joint.length, d=joint.d)
        if long
        else None,
        k_fi=fire_factor(w, joint),
        F_v_Rd=plane,
    )
    calc.add_shear(w, f"{NAME} Table 3.4", per_bolt, area)


def _tension(calc: Calculation) -> None:
    """Table 3.4."""
    joint, w, clause = calc.joint, Working(BOOK), f"{NAME} Table 3.4"
    if joint.thread.pitch is None and not joint.load.tension:
        calc.skip_tension(clause, "the thread's pitch")
        return
    area, fub = calc.stress_area(w), _fub(calc, w)
    per_bolt = w.do(TENSION, k_fi=fire_factor(w, joint), f_ub=fub, A_s=area, gamma_M2=joint.factor)
    calc.add_tension(w, clause, per_bolt)
    calc.add_interaction(Working(BOOK), clause, INTERACTION)


def _slip(calc: Calculation) -> None:
    """3.9: category B against the service loads, category C against the factored ones."""
    joint, w = calc.joint, Working(BOOK)
    if not calc.slip_applies():
        return
    service = joint.joint_type == "slip-service"
    gamma = 1.1 if service else 1.25
    case = "category B, service loads" if service else "category C, factored loads"
    preload = w.do(PRELOAD, A_s=calc.stress_area(w), f_ub=_fub(calc, w))
    per_bolt = w.do(
        SLIP,
        f"{case}; ks for {joint.hole.kind} holes",
        k_s=K_S[joint.hole.kind],
        m=joint.planes,
        mu=joint.slip_coefficient,
        F_p_C=preload,
        T=joint.service_tension if service else joint.load.tension,
        n=joint.pattern.bolts,
        gamma_M3=gamma,
    )
    calc.add_in_plane(
        "slip",
        "Slip in service" if service else "Slip",
        f"{NAME} 3.9",
        w,
        calc.group_capacity(w, per_bolt),
        factor=gamma,
        service_shear=joint.service_shear if service else None,
    )


def _needs(joint: Joint) -> needs.Errors:
    threaded = joint.threads == "included" or joint.load.tension or joint.joint_type != "bearing"
    errors = needs.pitch(joint, threaded) | needs.preloadable(joint, ("8.8", "10.9"))
    return errors | needs.within_tables(joint, EN_FIRE)


def _run(calc: Calculation) -> None:
    joint, key = calc.joint, calc.joint.material.grade.key
    if joint.fire:
        calc.factor = 1.0
    if key not in ALPHA_V:
        calc.warnings.append(f"{NAME} does not cover grade {key}. It is computed with αv = 0.5.")
    if joint.size.inch:
        calc.warnings.append(f"Metric and inch standards are mixed: an inch bolt under {NAME}.")
    _shear(calc)
    _tension(calc)
    check_punching(calc)
    _slip(calc)
    check_plates(calc, _fub)


EUROCODE = Code(
    key="en1993",
    name="Eurocode 3 (EN 1993-1-8)",
    loads="factored",
    factor_symbol="γM2",
    factor=1.25,
    factor_field="gamma_m2",
    honours=frozenset(
        ("gamma_m2", "filler", "filler_count", "joint_type=slip-critical", "joint_type=slip-service",
         "slip_coefficient", "service_shear", "service_tension", "exposure=fire")
    ),
    clearances=_clearances,
    needs=_needs,
    run=_run,
    curves=lambda _: [Curve("v + t/1.4 = 1", [(0, 1), (1 - 1 / 1.4, 1), (1, 0)])],
    nominal_grades=True,
    aliases=("EC3", "Eurocode", "Eurocode 3", "EN 1993-1-8"),
)  # fmt: skip
