"""EN 1993-1-8:2005, 3.6 and 3.8: the bolts in shear and in tension."""

from ...catalog.temperature import EN_FIRE_STEEL
from ...model.basis import Basis, Heat, Packing
from ...model.fastener import Fastener
from ...model.findings import JOINT, OUTSIDE_CODE, Caution
from ...model.geometry import Hole
from ...working.formula import Working, resistance
from ...working.units import exceeds, figures
from ..common import bolts, derating
from ..common.case import Case, Findings, shared_rule
from .book import BOOK, NAME, bolt_fu, fire_factor

THREAD_SHEAR = BOOK.formula(
    "F_v_Rd = alpha_v * f_ub * A_s / gamma_M2", "Table 3.4", when="threads in the shear plane"
)
SHANK_SHEAR = BOOK.formula(
    "F_v_Rd = 0.6 * f_ub * A_b / gamma_M2", "Table 3.4", when="the shank in the shear plane"
)
PACKING = BOOK.formula("beta_p = min(1, 9 * d / (8 * d + 3 * t_f))", "3.6.1(12)")
LONG_JOINT = BOOK.formula("beta_Lf = max(0.75, 1 - (L_j - 15 * d) / (200 * d))", "3.8")
SHEAR = BOOK.formula("F_v_Rd_b = m * k_c * beta_h * beta_p * beta_Lf * k_fi * F_v_Rd", "3.6.1")
TENSION = BOOK.formula("F_t_Rd = k_c * k_fi * k_2 * f_ub * A_s / gamma_M2", "Table 3.4")
CLAUSE = f"{NAME} Table 3.4"
ALPHA_V = {"4.6": 0.6, "5.6": 0.6, "8.8": 0.6, "4.8": 0.5, "5.8": 0.5, "6.8": 0.5, "10.9": 0.5}
SMALL_SIZES = ("M12", "M14")  # which may sit in a hole with 2 mm clearance


def _in_loose_hole(bolt: Fastener, hole: Hole) -> bool:
    return bolt.size.name in SMALL_SIZES and exceeds(hole.width, bolt.d + 1.01)


def _loose_hole_factor(w: Working, bolt: Fastener, hole: Hole) -> float | None:
    """3.6.1(5)."""
    if not _in_loose_hole(bolt, hole) or bolt.grade.key in ("4.6", "5.6"):
        return None
    return w.state("beta_h", 0.85, f"{bolt.size.name} with more than 1 mm clearance", "3.6.1(5)")


def _cut_thread_factor(w: Working, bolt: Fastener) -> float | None:
    """3.6.1(3)."""
    if not bolt.cut_threads:
        return None
    return w.state("k_c", 0.85, "cut threads that do not meet EN 1090", "3.6.1(3)")


def coverage(case: Case) -> Findings:
    """3.1: the bolts that the code is written for."""
    joint, key = case.joint, case.joint.grade.key
    if key not in ALPHA_V:
        yield Caution(
            f"{NAME} does not cover grade {key}. It is computed with αv = 0.5.", OUTSIDE_CODE
        )
    yield from bolts.metric_only(joint, NAME)
    yield from bolts.too_small(joint)


def mild_fire(case: Case) -> Findings:
    """The fire case drops γM2, which can outweigh the heat."""
    joint = case.joint
    if not joint.heat.fire:
        return
    kept, whose = fire_factor(Working(BOOK), joint.basis, joint.heat) or 0, "resistances are"
    if not exceeds(kept, 1) and any(plate.held_at for plate in joint.plates):
        steel = derating.factor(Working(BOOK), joint.heat, EN_FIRE_STEEL) or 0
        kept, whose = steel * joint.basis.gamma_net, "plates' resistances to rupture are"
    if exceeds(kept, 1):
        yield Caution(
            f"In this fire the {whose} {figures(kept)} times the cold ones, as γM2 does not "
            "apply. Check the cold joint as well.",
            "mild-fire",
            JOINT,
        )


def _one_plane(w: Working, bolt: Fastener, basis: Basis, heat: Heat) -> tuple[float, float]:
    """Its area and its resistance."""
    key = bolt.grade.key
    area, fub = bolts.shear_area(w, bolt), bolt_fu(w, bolt, heat)
    if bolt.threads == "included":
        alpha = ALPHA_V.get(key, 0.5)
        kind = "class" if key in ALPHA_V else "uncovered grade"
        why = f"{kind} {key}, thread in the plane, so αv = {alpha}"
        plane = w.do(THREAD_SHEAR, why, alpha_v=alpha, f_ub=fub, A_s=area, gamma_M2=basis.factor)
    else:
        why = "shank in the plane, so αv = 0.6 for every class"
        plane = w.do(SHANK_SHEAR, why, f_ub=fub, A_b=area, gamma_M2=basis.factor)
    return area, plane


@resistance
def _one_bolt(
    w: Working, bolt: Fastener, basis: Basis, heat: Heat, hole: Hole, packing: Packing, long: float
) -> tuple[float, float]:
    """3.6.1: the area of a plane, and the bolt's resistance. `long` is the length of a long joint."""
    area, plane = _one_plane(w, bolt, basis, heat)
    return area, bolts.as_capacity(
        w,
        SHEAR,
        m=bolt.planes,
        k_c=_cut_thread_factor(w, bolt) if bolt.threads == "included" else None,
        beta_h=_loose_hole_factor(w, bolt, hole),
        beta_p=w.do(PACKING, d=bolt.d, t_f=packing.filler) if packing.filler else None,
        beta_Lf=w.do(LONG_JOINT, "end-loaded, over 15d", L_j=long, d=bolt.d) if long else None,
        k_fi=fire_factor(w, basis, heat),
        F_v_Rd=plane,
    )


@shared_rule
def shear(case: Case) -> Findings:
    """Table 3.4, with the reductions of 3.6.1 and 3.8."""
    joint, w = case.joint, Working(BOOK)
    area, per_bolt = _one_bolt(
        w,
        joint.bolt,
        joint.basis,
        joint.heat,
        joint.hole,
        joint.packing,
        joint.length_over(15 * joint.d),
    )
    return bolts.shear(case, w, CLAUSE, per_bolt, area)


def loose_hole(case: Case) -> Findings:
    """3.6.1(5)."""
    joint = case.joint
    if _in_loose_hole(joint.bolt, joint.hole):
        yield Caution(
            f"{joint.size.name} with more than 1 mm clearance: 3.6.1(5) also sets a condition on the "
            "group's bearing resistance. Check it against the clause.",
            "loose-hole",
        )


@shared_rule
def tension(case: Case) -> Findings:
    """Table 3.4."""
    joint, w = case.joint, Working(BOOK)
    if joint.bolt.thread.pitch is None and not joint.load.pulls:
        return bolts.no_tension(case, CLAUSE, "the thread's pitch", "thread_pitch")
    return bolts.tension(case, w, CLAUSE, _in_tension(w, joint.bolt, joint.basis, joint.heat))


@resistance
def _in_tension(w: Working, bolt: Fastener, basis: Basis, heat: Heat) -> float:
    """Table 3.4: one bolt's resistance."""
    area, fub = bolts.stress_area(w, bolt), bolt_fu(w, bolt, heat)
    why, k_2 = ("a countersunk head, so k2 = 0.63", 0.63) if bolt.countersink else ("", 0.9)
    return bolts.as_capacity(
        w,
        TENSION,
        why,
        k_2=k_2,
        k_c=_cut_thread_factor(w, bolt),
        k_fi=fire_factor(w, basis, heat),
        f_ub=fub,
        A_s=area,
        gamma_M2=basis.factor,
    )
