"""AS 4100: the bolts in shear, tension and both."""

from ...catalog.grades import Band, Grade
from ...catalog.threads import Size
from ...model.basis import Heat, Packing
from ...model.fastener import Fastener
from ...working.formula import Working, resistance
from ...working.units import exceeds
from ..common import bolts
from ..common.case import Case, Findings, shared_rule
from .book import BOOK, NAME, PHI

CORE_AREA = BOOK.formula("A_c = pi / 4 * (d - 1.22687 * P)**2")
LONG_JOINT = BOOK.formula("k_r = max(0.75, 1.075 - l_j / l_0)")
FILLERS = BOOK.formula("k_f = 1 - c_f * (t_f - t_0)")
THREAD_SHEAR = BOOK.formula(
    "phiV_f = phi * 0.62 * k_rd * k_r * k_f * f_uf * m * A_c", when="threads in the shear plane"
)
SHANK_SHEAR = BOOK.formula(
    "phiV_f = phi * 0.62 * k_r * k_f * f_uf * m * A_b", when="the shank in the shear plane"
)
TENSION = BOOK.formula("phiN_tf = phi * A_s * f_uf")
GRADES = ("4.6", "8.8", "10.9")
FREE_FILLER = 6  # mm


def band(grade: Grade, size: Size) -> Band:
    """A structural 8.8 bolt has its higher strengths from M16, and not only above it."""
    if grade.key == "8.8" and not exceeds(16, size.diameter):
        return grade.bands[-1]
    return grade.band(size)


def coverage(case: Case) -> Findings:
    joint = case.joint
    hard = joint.bolt.threads == "included" and not exceeds(1000, joint.bolt.material.fu)
    more = " It may be as brittle as 10.9, whose 0.83 on shear is not applied." if hard else ""
    yield from bolts.outside(joint, NAME, GRADES, more)
    yield from bolts.metric_only(joint, NAME)


def _reductions(w: Working, packing: Packing, long: float) -> dict[str, float | None]:
    found: dict[str, float | None] = {"k_r": None, "k_f": None}
    if long:
        found["k_r"] = w.do(LONG_JOINT, "end-loaded", l_j=long, l_0=4000)
    if exceeds(packing.filler, FREE_FILLER):
        found["k_f"] = w.do(FILLERS, c_f=0.0154, t_f=packing.filler, t_0=FREE_FILLER)
    return found


@resistance
def _in_shear(
    w: Working, bolt: Fastener, heat: Heat, packing: Packing, long: float
) -> tuple[float, float]:
    """One bolt's capacity, and the area of a plane. `long` is the length of a long joint."""
    values = {"phi": PHI, "m": bolt.planes, "f_uf": bolts.in_service(w, bolt, heat, "f_uf")}
    if bolt.threads == "included":
        area = w.do(CORE_AREA, "the thread is in the plane", d=bolt.d, P=bolt.thread.pitch)
        brittle = bolt.grade.key == "10.9"
        k_rd = w.state("k_rd", 0.83, "grade 10.9, through the thread") if brittle else None
        formula, own = THREAD_SHEAR, {"A_c": area, "k_rd": k_rd}
    else:
        area = bolts.shear_area(w, bolt)
        formula, own = SHANK_SHEAR, {"A_b": area}
    return bolts.as_capacity(w, formula, **values, **own, **_reductions(w, packing, long)), area


@resistance
def _in_tension(w: Working, bolt: Fastener, heat: Heat) -> float:
    area, fuf = bolts.stress_area(w, bolt), bolts.in_service(w, bolt, heat, "f_uf")
    return bolts.as_capacity(w, TENSION, phi=PHI, A_s=area, f_uf=fuf)


@shared_rule
def shear(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    per_bolt, area = _in_shear(w, joint.bolt, joint.heat, joint.packing, joint.length_over(300))
    return bolts.shear(case, w, f"{NAME}, bolt in shear", per_bolt, area)


@shared_rule
def tension(case: Case) -> Findings:
    joint, w, clause = case.joint, Working(BOOK), f"{NAME}, bolt in tension"
    if joint.bolt.thread.pitch is None:
        return bolts.no_tension(case, clause, "the thread's pitch", "thread_pitch")
    return bolts.tension(case, w, clause, _in_tension(w, joint.bolt, joint.heat))
