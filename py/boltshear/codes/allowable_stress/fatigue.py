"""Machine joints: fatigue of the bolt in tension."""

from ...catalog.screws import endurance
from ...model.findings import BOLTS, Caution, Check, Omission, Value
from ...model.joint import Joint
from ...model.machine import Cycle, Fatigue
from ...model.sketches import Pry
from ...working.formula import Book, Working
from ...working.units import FORCE, LENGTH, RATIO, STRESS, exceeds
from ..common import bolts, derating
from ..common.case import Case, Findings
from ..common.checks import settle
from . import book
from .book import strength
from .preload import VDI, clamp_of
from .prying import prying

BOOK = Book(
    "Machine joints: fatigue",
    book.BOOK,
    T_min=(FORCE, "Least tension on the joint"),
    P_M=(FORCE, "The bolt's share of the moment"),
    P_min=(FORCE, "Least outside load on the bolt"),
    rho=(RATIO, "Ratio of the levers, from the working for prying"),
    T_0=(FORCE, "Tension that the flange carries with no prying"),
    q_max=(FORCE, "Prying force at the top of the cycle"),
    q_min=(FORCE, "Prying force at the bottom of the cycle"),
    P_q=(FORCE, "Greatest outside load on the bolt, with prying"),
    P_q_min=(FORCE, "Least outside load on the bolt, with prying"),
    P_hi=(FORCE, "Load on the bolt at the top of the cycle"),
    P_lo=(FORCE, "Load on the bolt at the bottom of the cycle"),
    sigma_i=(STRESS, "Stress from the preload"),
    sigma_a=(STRESS, "Stress amplitude"),
    sigma_m=(STRESS, "Rise of the mean stress"),
    S_e=(STRESS, "Endurance strength of the thread"),
    d_0=(LENGTH, "Constant of the formula, 150 mm"),
    sigma_0=(STRESS, "Unit of the formula, 1 MPa"),
    b=(RATIO, "Linear term of Gerber's parabola"),
    c=(RATIO, "Room that the preload leaves under it"),
    q=(RATIO, "Discriminant of the parabola and the load line"),
    n_f=(RATIO, "Factor of safety in fatigue"),
)
BOOK.weakens("S_e")

STEADY = BOOK.formula("P_min = T_min / n", when="with no moment that reverses")
MOMENT_SHARE = BOOK.formula("P_M = P_t - T / n")
REVERSED = BOOK.formula("P_min = T_min / n - P_M", when="with a moment that reverses")
SLACK = BOOK.unlisted("P_min = max(0, T_min / n - P_M)")
TOP_FORCE = BOOK.formula("q_max = rho * max(0, P_t - T_0)", "Our choice")
BOTTOM_FORCE = BOOK.formula("q_min = rho * max(0, P_min - T_0)", "Our choice")
TOP_PRIED = BOOK.formula("P_q = P_t + q_max")
BOTTOM_PRIED = BOOK.formula("P_q_min = P_min + q_min")
INITIAL = BOOK.formula("sigma_i = F_max / A_s", "Shigley")
AMPLITUDE = BOOK.formula("sigma_a = C_j * (P_hi - P_lo) / (2 * A_s)", "Shigley")
RISE = BOOK.formula("sigma_m = C_j * (P_hi + P_lo) / (2 * A_s)", "Shigley")
GOODMAN = BOOK.formula(
    "n_f = S_e * max(0, F_u - sigma_i) / (F_u * sigma_a + S_e * sigma_m)",
    "Goodman",
    when="Goodman's line",
)
LINEAR = BOOK.formula("b = sigma_a / S_e + 2 * sigma_i * sigma_m / F_u**2", "Gerber")
ROOM_LEFT = BOOK.formula("c = max(0, 1 - (sigma_i / F_u)**2)", "Gerber")
DISCRIMINANT = BOOK.formula("q = b**2 + 4 * c * (sigma_m / F_u)**2", "Gerber")
GERBER = BOOK.formula("n_f = 2 * c / (b + sqrt(q))", "Gerber", when="Gerber's parabola")
VDI_LIMIT = BOOK.formula("S_e = 0.85 * (d_0 / d + 45) * sigma_0", VDI)
ON_AMPLITUDE = BOOK.formula("n_f = S_e / sigma_a", VDI, when="VDI's limit on the amplitude")
USE = BOOK.formula("U = SF / n_f")
CLAUSES = {"goodman": "Goodman, as in Shigley", "gerber": "Gerber, as in Shigley", "vdi": VDI}


def fatigue(case: Case) -> Findings:
    joint, given = case.joint, case.joint.fatigue
    if given is None:
        if joint.loaded:
            yield Omission("Fatigue", "fatigue", BOLTS, "fatigue" if joint.load.pulls else None)
        return
    yield from _check(case, given)
    if joint.load.demand:
        yield Omission("Fatigue in shear", "fatigue", BOLTS)
    if joint.flange and joint.load.pulls:
        yield Caution(
            "Fatigue counts the prying force, but prying also bends the bolt, which it does not count.",
            "prying-bends-bolt",
        )


def _check(case: Case, given: Fatigue) -> Findings:
    joint, w, clamp = case.joint, Working(BOOK), clamp_of(case)
    named, top = ("fatigue", "Fatigue", CLAUSES[given.method]), case.forces.greatest_tension
    bottom = _least_load(w, case, given)
    if not exceeds(top, bottom):
        yield Check(*named, 0, None, STRESS, 0, w.steps, case.margin)
        return
    for pry in prying(case).all(Pry):
        terms = {"rho": pry.rate, "T_0": pry.onset}
        top = w.do(TOP_PRIED, P_t=top, q_max=w.do(TOP_FORCE, P_t=top, **terms))
        bottom = w.do(BOTTOM_PRIED, P_min=bottom, q_min=w.do(BOTTOM_FORCE, P_min=bottom, **terms))
    ends = ("P_q", "P_q_min") if joint.flange else ("P_t", "P_min")
    if not joint.preload.applied:
        constant = w.state("C_j", 1, "with no preload, the bolt takes all the load")
    elif exceeds((1 - clamp.constant) * top, clamp.least):
        constant = w.state("C_j", 1, "the joint opens at the least preload")
    else:
        constant = clamp.constant
    area = bolts.stress_area(w, joint.bolt)
    swing = {
        "C_j": constant,
        "P_hi": w.rename("P_hi", ends[0], top),
        "P_lo": w.rename("P_lo", ends[1], bottom),
        "A_s": area,
    }
    amplitude = w.do(AMPLITUDE, **swing)
    unseen = Working(BOOK)  # the mean stress plays no part in VDI's limit, but is drawn
    shown = unseen if given.method == "vdi" else w
    rise, initial = shown.do(RISE, **swing), shown.do(INITIAL, F_max=clamp.greatest, A_s=area)
    fu = strength(shown, joint.bolt, joint.heat, "fu")
    limit = derating.derate(
        w, joint.heat, derating.bolt_in_service(joint.bolt), "S_e", _endurance(w, joint, given)
    )
    terms = {"sigma_a": amplitude, "sigma_m": rise, "sigma_i": initial, "S_e": limit, "F_u": fu}
    if given.method == "goodman":
        factor = w.do(GOODMAN, **terms)
    elif given.method == "gerber":
        b, c = w.do(LINEAR, **terms), w.do(ROOM_LEFT, sigma_i=initial, F_u=fu)
        q = w.do(DISCRIMINANT, b=b, c=c, sigma_m=rise, F_u=fu)
        factor = w.do(GERBER, "where the two meet", b=b, c=c, q=q)
    else:
        factor = w.do(ON_AMPLITUDE, S_e=limit, sigma_a=amplitude)
    use = settle(w.do(USE, SF=joint.basis.factor, n_f=factor)) if factor else None
    allowed = factor * amplitude / joint.basis.factor
    yield Check(*named, amplitude, allowed, STRESS, use, w.steps, case.margin)
    yield Value("fatigue_factor", "Factor of safety in fatigue", factor, RATIO)
    yield Cycle(given.method, limit, fu, initial, rise, amplitude, factor)
    if given.endurance is None:
        field = None if given.method == "vdi" else "endurance"
        yield Omission(
            "Fatigue of cut threads (rolled ones are assumed)", "cut-threads", field=field
        )


def _least_load(w: Working, case: Case, given: Fatigue) -> float:
    joint, n = case.joint, case.joint.pattern.bolts
    if not (case.forces.unequal and given.moment_reverses):
        return w.do(STEADY, T_min=given.least_tension, n=n)
    share = w.do(MOMENT_SHARE, P_t=case.forces.greatest_tension, T=joint.load.tension, n=n)
    formula = REVERSED if joint.preload.applied else SLACK
    return w.do(formula, "the moment reverses", T_min=given.least_tension, n=n, P_M=share)


def _endurance(w: Working, joint: Joint, given: Fatigue) -> float:
    if given.method == "vdi":
        return w.do(VDI_LIMIT, "rolled before heat treatment", d_0=150, d=joint.d, sigma_0=1)
    if given.endurance:
        return w.state("S_e", given.endurance, "your own value")
    listed = endurance(joint.grade, joint.size)
    assert listed, "the code's needs ask for it"
    return w.state("S_e", listed, f"rolled threads of grade {joint.grade.key}", "Shigley")
