"""IS 800:2007 10.3: the bolts in shear, tension and both."""

from ...catalog.grades import GRADES
from ...model.basis import Heat, Packing
from ...model.fastener import Fastener
from ...model.findings import Omission
from ...working.formula import Working, resistance
from ...working.units import exceeds
from ..common import bolts
from ..common.case import Case, Findings, shared_rule
from .book import BOOK, GAMMA_M0, GAMMA_MB, NAME

LONG_JOINT = BOOK.formula("beta_lj = max(0.75, 1.075 - l_j / (200 * d))", "10.3.3.1")
LARGE_GRIP = BOOK.formula("beta_lg = min(8 / (3 + l_g / d), beta_lj)", "10.3.3.2")
PACKING = BOOK.formula("beta_pk = max(0, 1 - c_f * t_f)", "10.3.3.3")
SHEAR = {
    area: BOOK.formula(
        f"V_dsb = beta_lj * beta_lg * beta_pk * f_ub * m * {area} / (sqrt(3) * gamma_mb)",
        "10.3.3",
        when,
    )
    for area, when in (
        ("A_s", "threads in the shear plane"),
        ("A_b", "the shank in the shear plane"),
    )
}
TENSION = BOOK.formula("T_db = min(0.9 * f_ub * A_s / gamma_mb, f_yb * A_b / gamma_m0)", "10.3.5")
CLASSES = [key for key, grade in GRADES.items() if grade.standard == "iso"]


def coverage(case: Case) -> Findings:
    yield from bolts.outside(case.joint, NAME, CLASSES)
    yield from bolts.metric_only(case.joint, NAME)


def long_joint(w: Working, bolt: Fastener, long: float) -> float | None:
    """10.3.3.1. `long` is the length of a joint that is over 15d long, and otherwise 0."""
    return w.do(LONG_JOINT, "end-loaded, over 15d", l_j=long, d=bolt.d) if long else None


def _reductions(
    w: Working, bolt: Fastener, packing: Packing, long: float
) -> dict[str, float | None]:
    d = bolt.d
    found = {"beta_lj": long_joint(w, bolt, long), "beta_lg": None, "beta_pk": None}
    if exceeds(packing.grip, 5 * d):
        why = "the grip is over 5d"
        found["beta_lg"] = w.do(LARGE_GRIP, why, l_g=packing.grip, d=d, beta_lj=found["beta_lj"])
    if exceeds(packing.filler, 6):
        found["beta_pk"] = w.do(PACKING, c_f=0.0125, t_f=packing.filler)
    return found


@resistance
def _in_shear(
    w: Working, bolt: Fastener, heat: Heat, packing: Packing, long: float
) -> tuple[float, float]:
    """10.3.3: one bolt's strength, and the area of a plane."""
    symbol = "A_s" if bolt.threads == "included" else "A_b"
    area, fub = bolts.shear_area(w, bolt), bolts.in_service(w, bolt, heat, "f_ub")
    values = {symbol: area, "f_ub": fub, "m": bolt.planes, "gamma_mb": GAMMA_MB}
    return bolts.as_capacity(
        w, SHEAR[symbol], **values, **_reductions(w, bolt, packing, long)
    ), area


@shared_rule
def shear(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    per_bolt, area = _in_shear(
        w, joint.bolt, joint.heat, joint.packing, joint.length_over(15 * joint.d)
    )
    yield from bolts.shear(case, w, f"{NAME} 10.3.3", per_bolt, area)
    if joint.load.demand and len(joint.plates) < 2 and "grip" not in joint.fields:
        yield Omission(
            "A large grip (neither the grip nor both plates are given)", "grip", field="grip"
        )


@shared_rule
def tension(case: Case) -> Findings:
    joint, w, clause = case.joint, Working(BOOK), f"{NAME} 10.3.5"
    if joint.bolt.thread.pitch is None:
        return bolts.no_tension(case, clause, "the thread's pitch", "thread_pitch")
    if joint.bolt.material.fy is None:
        return bolts.no_tension(case, clause, "the bolt's Fy", "fy")
    per_bolt, margin = _in_tension(w, joint.bolt, joint.heat)
    return bolts.tension(case, w, clause, per_bolt, margin=margin)


@resistance
def _in_tension(w: Working, bolt: Fastener, heat: Heat) -> tuple[float, float]:
    """10.3.5: one bolt's strength, and its unfactored strength over that."""
    values = {
        "A_s": bolts.stress_area(w, bolt),
        "A_b": bolts.shank_area(w, bolt),
        "f_ub": bolts.in_service(w, bolt, heat, "f_ub"),
        "f_yb": bolts.in_service(w, bolt, heat, "f_yb", "fy"),
    }
    per_bolt = bolts.as_capacity(w, TENSION, gamma_mb=GAMMA_MB, gamma_m0=GAMMA_M0, **values)
    return per_bolt, TENSION(gamma_mb=1, gamma_m0=1, **values) / per_bolt
