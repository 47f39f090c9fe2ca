"""Machine joints: stripping of the threads in a tapped hole."""

from ...catalog.temperature import SERVICE_PLATE
from ...catalog.thread_limits import thread_limits
from ...model.findings import BOLTS, Caution, Check, Omission, Value
from ...model.joint import Joint
from ...model.machine import Tapped
from ...model.names import TAPPED_PART
from ...working.formula import Book, Working
from ...working.units import AREA, FORCE, LENGTH, STRESS, exceeds
from ..common import bolts, checks, derating
from ..common.case import Case, Findings
from ..common.engagement import engagement
from ..common.prying import prying_force
from . import book
from .book import PITCH_DIAMETER, strength
from .preload import clamp_of
from .prying import prying

BOOK = Book(
    "Machine joints: stripping",
    book.BOOK,
    L_E=(LENGTH, "Engaged length"),
    d_min=(LENGTH, "Least major diameter of the bolt"),
    d_2_min=(LENGTH, "Least pitch diameter of the bolt"),
    D_1_max=(LENGTH, "Greatest minor diameter of the hole"),
    D_2_max=(LENGTH, "Greatest pitch diameter of the hole"),
    A_sn=(AREA, "Shear area of the hole's thread"),
    A_sb=(AREA, "Shear area of the bolt's thread"),
    F_un=(STRESS, "Ultimate strength of the tapped part"),
    F_b=(FORCE, "Greatest force in the bolt"),
    L_b=(LENGTH, "Engagement at which the bolt breaks first"),
)
BOOK.weakens("F_un")
CLAUSE = "FED-STD-H28/2B"
DEEPEST = 3  # diameters of engagement that count
COUNTED = BOOK.formula(f"L_E = {DEEPEST} * d", "Our choice", when="a longer engagement")
NUT_AREA = BOOK.formula(
    "A_sn = pi * L_E / P * d_min * (P / 2 + 0.57735 * (d_min - D_2_max))", CLAUSE
)
BOLT_AREA = BOOK.formula(
    "A_sb = pi * L_E / P * D_1_max * (P / 2 + 0.57735 * (d_2_min - D_1_max))", CLAUSE
)
STRENGTH = BOOK.formula("r = 0.5 * min(F_un * A_sn, F_u * A_sb) / SF", CLAUSE)
BOLT_FORCE = BOOK.formula("F_b = max(P_t, F_max + C_j * P_t)")
USE = BOOK.formula("U = F_b / r")
NEEDED = BOOK.formula(
    "L_b = max(4 * A_s / (pi * d_2), 2 * L_E * A_s / A_sb, 2 * L_E * A_s * F_u / (A_sn * F_un))",
    CLAUSE,
)


def areas(w: Working, joint: Joint, length: float) -> tuple[float, float]:
    """The areas that shear, in the hole's thread and in the bolt's."""
    pitch = joint.bolt.thread.pitch
    assert pitch, "the code's needs ask for it"
    fit, *limits = thread_limits(joint.size, pitch)
    d_min, d_2_min, minor, nut_pitch = (
        w.state(symbol, limit, f"the loosest fit of class {fit}")
        for symbol, limit in zip(("d_min", "d_2_min", "D_1_max", "D_2_max"), limits, strict=True)
    )
    return (
        w.do(NUT_AREA, L_E=length, P=pitch, d_min=d_min, D_2_max=nut_pitch),
        w.do(BOLT_AREA, L_E=length, P=pitch, D_1_max=minor, d_2_min=d_2_min),
    )


def _tapped_strength(w: Working, joint: Joint, tapped: Tapped, fu: float) -> float:
    if tapped.own_fu:
        return w.state("F_un", fu, "your own value, at the joint's temperature")
    w.state("F_un", fu, tapped.metal.label)
    return (
        fu
        if joint.heat.factor is None
        else derating.derate(w, joint.heat, SERVICE_PLATE, "F_un", fu)
    )


def stripping(case: Case) -> Findings:
    joint, tapped, w, clamp = case.joint, case.joint.tapped, Working(BOOK), clamp_of(case)
    if tapped is None:
        return
    if not (tapped.metal.fu and joint.preload.applied):
        yield from engagement(case)
    if not tapped.metal.fu:
        if joint.preload.applied or joint.load.pulls:
            text = "Stripping, beyond the rule of thumb"
            yield Omission(text, "stripping", TAPPED_PART, field="tapped_material")
        return
    length, most = tapped.engagement, DEEPEST * joint.d
    if exceeds(length, most):
        length = w.do(COUNTED, "deeper threads carry next to nothing", d=joint.d)
        text = f"Stripping counts only {joint.show(most, LENGTH)} of the engagement, which is 3·d."
        yield Caution(text, "engagement-capped", TAPPED_PART)
    nut, bolt = areas(w, joint, length)
    fu_nut, fu = (
        _tapped_strength(w, joint, tapped, tapped.metal.fu),
        strength(w, joint.bolt, joint.heat, "fu"),
    )
    terms = {"A_sn": nut, "A_sb": bolt, "F_un": fu_nut, "F_u": fu}
    weaker = "hole" if fu_nut * nut < fu * bolt else "bolt"
    capacity = w.do(
        STRENGTH, f"the {weaker}'s thread is the weaker", SF=joint.basis.factor, **terms
    )
    outside = case.forces.greatest_tension
    if pried := prying_force(prying(case)):
        outside = w.do(checks.WITH_PRYING, P_t=outside, q=pried)
    force = w.do(BOLT_FORCE, P_t=outside, F_max=clamp.greatest, C_j=clamp.constant)
    use = checks.ratio(w, USE, F_b=force, r=capacity)
    d_2 = w.do(PITCH_DIAMETER, d=joint.d, P=joint.bolt.thread.pitch)
    needed = w.do(NEEDED, A_s=bolts.stress_area(w, joint.bolt), d_2=d_2, L_E=length, **terms)
    title = "Thread stripping"
    part = TAPPED_PART if weaker == "hole" else BOLTS
    yield Check(
        "stripping", title, CLAUSE, force, capacity, FORCE, use, w.steps, case.margin, (), part
    )
    yield Value("strip_area_bolt", "Stripping area, bolt", bolt, AREA, shown=False)
    yield Value("strip_area_nut", "Stripping area, hole", nut, AREA, shown=False)
    yield Value("engagement_needed", "Engagement for the bolt to break first", needed, LENGTH)
    if exceeds(needed, length):
        mend = f"For the bolt to break first, engage {joint.show(needed, LENGTH)}."
        if exceeds(needed, most):
            mend = "No length of engagement will do: use a stronger part, or a threaded insert."
        yield Caution(
            f"Overtightened, the thread may strip before the bolt breaks, and not be noticed. {mend}",
            "short-engagement",
            TAPPED_PART,
        )
