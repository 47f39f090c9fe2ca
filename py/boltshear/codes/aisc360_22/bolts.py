"""AISC 360-22 J3.2 and J3.7: the bolts in shear and in tension."""

from typing import NamedTuple

from ...catalog.grades import Grade
from ...catalog.threads import Size
from ...model.findings import Caution, Omission
from ...model.joint import Joint
from ...working.formula import Working
from ...working.units import INCH, KSI, LENGTH, exceeds
from ..common import bolts, heat
from ..common.case import Case, Findings
from .book import BOOK, HIGH_STRENGTH, NAME, bolt_curve, factors

ROD_THREAD = BOOK.formula(
    "F_nv = 0.45 * F_u", "Table J3.2", when="a threaded part, threads included"
)
ROD_SHANK = BOOK.formula(
    "F_nv = 0.563 * F_u", "Table J3.2", when="a threaded part, threads excluded"
)
ROD_TENSION = BOOK.formula("F_nt = 0.75 * F_u", "Table J3.2")
LONG_GRIP = BOOK.formula("k_g = max(0, 1 - 0.01 * (L_g - 5 * d) / s_g)", "Table J3.2")
FILLERS = BOOK.formula("k_f = max(0.85, 1 - c_f * (t_f - t_0))", "J5.2")
SHEAR = BOOK.formula("r = phi * m * k_L * k_g * k_f * F_nv * A_b / Omega", "J3.7", when="in shear")
TENSION = BOOK.formula("r = phi * F_nt * A_b / Omega", "J3.7", when="in tension")


class Stresses(NamedTuple):
    """A row of Table J3.2."""

    tension: float
    included: float  # shear, with threads in the plane
    excluded: float


NOMINAL_STRESSES = {  # in ksi, and in MPa
    "A307": (Stresses(45, 27, 27), Stresses(310, 190, 190)),
    "A325": (Stresses(90, 54, 68), Stresses(620, 370, 470)),
    "A490": (Stresses(113, 68, 84), Stresses(780, 470, 580)),
}
UNCOVERED = ("A193-B8", "A193-B8M", "A574", "F593-CW")  # of the ASTM grades


def listed_stresses(grade: Grade, size: Size) -> Stresses | None:
    """Table J3.2, from the columns of the bolt's own thread system."""
    if grade.key not in NOMINAL_STRESSES:
        return None
    ksi, mpa = NOMINAL_STRESSES[grade.key]
    return Stresses(*(stress * KSI for stress in ksi)) if size.inch else mpa


def _listed(joint: Joint) -> Stresses | None:
    """None for a threaded part, which the user's own Fu makes of any bolt."""
    return None if "fu" in joint.bolt.material.typed else listed_stresses(joint.grade, joint.size)


def _shear_stress(w: Working, joint: Joint) -> float:
    threads, included = f"threads {joint.bolt.threads}", joint.bolt.threads == "included"
    if row := _listed(joint):
        why = f"{joint.grade.name(joint.size)}, {threads}"
        stress = w.state("F_nv", row.included if included else row.excluded, why, "Table J3.2")
    else:
        why = f"threaded part, {threads}"
        if not included and joint.grade.key == "A307":
            included, why = True, "threaded part; A307 gains nothing with threads excluded"
        fu = bolts.strength(w, joint, "F_u", "fu")
        stress = w.do(ROD_THREAD if included else ROD_SHANK, why, F_u=fu)
    return heat.derate(w, joint, bolt_curve(joint), "F_nv", stress)


def _tensile_stress(w: Working, joint: Joint) -> float:
    if row := _listed(joint):
        stress = w.state("F_nt", row.tension, joint.grade.name(joint.size), "Table J3.2")
    else:
        stress = w.do(ROD_TENSION, "threaded part", F_u=bolts.strength(w, joint, "F_u", "fu"))
    return heat.derate(w, joint, bolt_curve(joint), "F_nt", stress)


def _long_joint(joint: Joint) -> float:
    return 38 * INCH if joint.size.inch else 950


def _shear_reductions(w: Working, joint: Joint, long: bool) -> dict[str, float | None]:
    """Table J3.2's notes, and J5.2."""
    grip_step, free_filler, filler_loss = (
        (INCH / 16, INCH / 4, 0.4 / INCH) if joint.size.inch else (2, 6, 0.0154)
    )
    found: dict[str, float | None] = {"k_L": None, "k_g": None, "k_f": None}
    if long:
        length, limit = joint.show(joint.length, LENGTH), joint.show(_long_joint(joint), LENGTH)
        why = f"end-loaded and {length} long, which is over {limit}"
        found["k_L"] = w.state("k_L", 0.833, why, "Table J3.2")
    if joint.grade.key == "A307" and exceeds(joint.packing.grip, 5 * joint.d):
        why = "A307 with a grip over 5d"
        found["k_g"] = w.do(LONG_GRIP, why, L_g=joint.packing.grip, d=joint.d, s_g=grip_step)
    if exceeds(joint.packing.filler, free_filler):
        found["k_f"] = w.do(FILLERS, c_f=filler_loss, t_f=joint.packing.filler, t_0=free_filler)
    return found


def coverage(case: Case) -> Findings:
    """J3.2: the bolts that the code is written for."""
    joint, grade = case.joint, case.joint.grade
    if grade.standard != "astm" or grade.key in UNCOVERED:
        kind = "listed" if grade.standard == "astm" else "an ASTM grade"
        yield Caution(
            f"Grade {grade.key} is not {kind}, so AISC 360 does not cover it. "
            "It is checked as a threaded part."
        )
    if joint.heat.fire and grade.key not in HIGH_STRENGTH and joint.heat.factor is None:
        yield Caution(f"AISC's fire factors are for A325 and A490, not for grade {grade.key}.")
    yield from bolts.too_small(
        joint, " Table J3.2 overstates small bolts: by 16% in tension at 1/4 in."
    )
    if grade.key == "A490" and joint.load.pulls:
        yield Caution("A490 bolts in tension must be pretensioned (J3.2). Say so on the drawings.")


def _in_shear(w: Working, joint: Joint, long: bool) -> tuple[float, float]:
    area = bolts.shank_area(w, joint, "AISC always takes the shank; Fnv allows for the thread")
    stress, reductions = _shear_stress(w, joint), _shear_reductions(w, joint, long)
    planes = joint.bolt.planes
    return area, w.do(SHEAR, m=planes, F_nv=stress, A_b=area, **reductions, **factors(joint))


def area_and_stress(w: Working, joint: Joint) -> tuple[float, float]:
    """Ab and Fnt."""
    return bolts.shank_area(w, joint), _tensile_stress(w, joint)


def _one_in_tension(w: Working, joint: Joint) -> float:
    area, stress = area_and_stress(w, joint)
    return w.do(TENSION, F_nt=stress, A_b=area, **factors(joint))


def shear(case: Case) -> Findings:
    """J3.7."""
    joint, w = case.joint, Working(BOOK)
    area, per_bolt = case.once(w, _in_shear, exceeds(joint.length, _long_joint(joint)))
    yield from bolts.shear(case, w, f"{NAME} J3.7", per_bolt, area)
    if joint.grade.key == "A307" and joint.load.demand and not joint.packing.grip:
        yield Omission("Long grip of an A307 bolt (no grip or plates are given)", "grip")


def tension(case: Case) -> Findings:
    """J3.7."""
    w = Working(BOOK)
    return bolts.tension(case, w, f"{NAME} J3.7", case.once(w, _one_in_tension))
