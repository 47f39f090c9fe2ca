"""AISC 360-22 J3.2 and J3.7: the bolts in shear and in tension."""

from typing import NamedTuple

from ...catalog.grades import Grade
from ...catalog.threads import Size
from ...model.basis import Basis, Heat, Packing
from ...model.fastener import Fastener
from ...model.findings import OUTSIDE_CODE, Caution, Omission
from ...working.formula import Working, resistance
from ...working.units import INCH, KSI, LENGTH, exceeds
from ..common import bolts, derating
from ..common.case import Case, Findings, shared_rule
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


def _listed(bolt: Fastener) -> Stresses | None:
    """None for a threaded part, which the user's own Fu makes of any bolt."""
    return None if "fu" in bolt.material.typed else listed_stresses(bolt.grade, bolt.size)


def shear_stress(w: Working, bolt: Fastener, heat: Heat) -> float:
    threads, included = f"threads {bolt.threads}", bolt.threads == "included"
    if row := _listed(bolt):
        why = f"{bolt.grade.name(bolt.size)}, {threads}"
        stress = w.state("F_nv", row.included if included else row.excluded, why, "Table J3.2")
    else:
        why = f"threaded part, {threads}"
        if not included and bolt.grade.key == "A307":
            included, why = True, "threaded part; A307 gains nothing with threads excluded"
        fu = bolts.strength(w, bolt, "F_u", "fu")
        stress = w.do(ROD_THREAD if included else ROD_SHANK, why, F_u=fu)
    return derating.derate(w, heat, bolt_curve(bolt, heat), "F_nv", stress)


def _tensile_stress(w: Working, bolt: Fastener, heat: Heat) -> float:
    if row := _listed(bolt):
        stress = w.state("F_nt", row.tension, bolt.grade.name(bolt.size), "Table J3.2")
    else:
        stress = w.do(ROD_TENSION, "threaded part", F_u=bolts.strength(w, bolt, "F_u", "fu"))
    return derating.derate(w, heat, bolt_curve(bolt, heat), "F_nt", stress)


def _long_joint(bolt: Fastener) -> float:
    return 38 * INCH if bolt.size.inch else 950


def _shear_reductions(
    w: Working, bolt: Fastener, packing: Packing, long: str
) -> dict[str, float | None]:
    """Table J3.2's notes, and J5.2."""
    grip_step, free_filler, filler_loss = (
        (INCH / 16, INCH / 4, 0.4 / INCH) if bolt.size.inch else (2, 6, 0.0154)
    )
    found: dict[str, float | None] = {"k_L": None, "k_g": None, "k_f": None}
    if long:
        found["k_L"] = w.state("k_L", 0.833, long, "Table J3.2")
    if bolt.grade.key == "A307" and exceeds(packing.grip, 5 * bolt.d):
        why = "A307 with a grip over 5d"
        found["k_g"] = w.do(LONG_GRIP, why, L_g=packing.grip, d=bolt.d, s_g=grip_step)
    if exceeds(packing.filler, free_filler):
        found["k_f"] = w.do(FILLERS, c_f=filler_loss, t_f=packing.filler, t_0=free_filler)
    return found


def coverage(case: Case) -> Findings:
    """J3.2: the bolts that the code is written for."""
    joint, grade = case.joint, case.joint.grade
    if grade.standard != "astm" or grade.key in UNCOVERED:
        kind = "listed" if grade.standard == "astm" else "an ASTM grade"
        yield Caution(
            f"Grade {grade.key} is not {kind}, so AISC 360 does not cover it. "
            "It is checked as a threaded part.",
            OUTSIDE_CODE,
        )
    if joint.heat.fire and grade.key not in HIGH_STRENGTH and joint.heat.factor is None:
        yield Caution(
            f"AISC's fire factors are for A325 and A490, not for grade {grade.key}.", "fire-grade"
        )
    yield from bolts.too_small(
        joint, " Table J3.2 overstates small bolts: by 16% in tension at 1/4 in."
    )
    if grade.key == "A490" and joint.load.pulls:
        text = "A490 bolts in tension must be pretensioned (J3.2). Say so on the drawings."
        yield Caution(text, "pretension")


@resistance
def _in_shear(
    w: Working, bolt: Fastener, basis: Basis, heat: Heat, packing: Packing, long: str
) -> tuple[float, float]:
    """J3.7: Ab, and one bolt's available shear. `long` says why the joint counts as long, if it does."""
    area = bolts.shank_area(w, bolt, "AISC always takes the shank; Fnv allows for the thread")
    stress, reductions = shear_stress(w, bolt, heat), _shear_reductions(w, bolt, packing, long)
    planes = bolt.planes
    return area, w.do(SHEAR, m=planes, F_nv=stress, A_b=area, **reductions, **factors(basis))


def area_and_stress(w: Working, bolt: Fastener, heat: Heat) -> tuple[float, float]:
    """Ab and Fnt."""
    return bolts.shank_area(w, bolt), _tensile_stress(w, bolt, heat)


@resistance
def _one_in_tension(w: Working, bolt: Fastener, basis: Basis, heat: Heat) -> float:
    """J3.7: one bolt's available tension."""
    area, stress = area_and_stress(w, bolt, heat)
    return w.do(TENSION, F_nt=stress, A_b=area, **factors(basis))


@shared_rule
def shear(case: Case) -> Findings:
    """J3.7."""
    joint, w = case.joint, Working(BOOK)
    long, limit = "", _long_joint(joint.bolt)
    if length := joint.length_over(limit):
        have, most = joint.show(length, LENGTH), joint.show(limit, LENGTH)
        long = f"end-loaded and {have} long, which is over {most}"
    area, per_bolt = _in_shear(w, joint.bolt, joint.basis, joint.heat, joint.packing, long)
    yield from bolts.shear(case, w, f"{NAME} J3.7", per_bolt, area)
    if joint.grade.key == "A307" and joint.load.demand and not joint.packing.grip:
        yield Omission(
            "Long grip of an A307 bolt (no grip or plates are given)", "grip", field="grip"
        )


@shared_rule
def tension(case: Case) -> Findings:
    """J3.7."""
    joint, w = case.joint, Working(BOOK)
    return bolts.tension(
        case, w, f"{NAME} J3.7", _one_in_tension(w, joint.bolt, joint.basis, joint.heat)
    )
