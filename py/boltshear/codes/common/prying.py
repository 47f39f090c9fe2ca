"""Prying: what every code's rule ends with, and the AISC Manual's Part 9, which most borrow."""

import math

from ...mechanics.clear import slot_offset
from ...model.findings import Omission, Value
from ...model.geometry import Flange, Y
from ...model.joint import Joint
from ...model.sketches import Pry
from ...working.formula import Book, Formula, Working
from ...working.symbols import SHARED
from ...working.units import FORCE, LENGTH, RATIO, STRESS, exceeds
from .bolts import as_capacity
from .case import Case, Findings, Found
from .checks import axial
from .heat import plate_in_service
from .needs import flange_strength

BOOK = Book(
    "Prying: AISC Manual, Part 9",
    SHARED,
    B=(FORCE, "Available tension of one bolt, beside its shear"),
    r_t=(FORCE, "Tension capacity of one bolt"),
    t=(LENGTH, "Thickness of the flange"),
    F_yp=(STRESS, "Yield strength of the flange"),
    F_up=(STRESS, "Ultimate strength of the flange"),
    a=(LENGTH, "From the bolt's centre to the flange's tip"),
    b=(LENGTH, "From the bolt's centre to the stem"),
    a_1=(LENGTH, "Lever of the prying force", "a′"),
    b_1=(LENGTH, "Lever of the bolt", "b′"),
    rho=(RATIO, "Ratio of the levers"),
    s=(LENGTH, "Pitch of the rows"),
    e=(LENGTH, "From the outer row to the flange's end"),
    n_r=(RATIO, "Number of rows"),
    l_i=(LENGTH, "Length of flange on a row's inner side"),
    l_o=(LENGTH, "Length of flange on the outer side of an outer row"),
    p=(LENGTH, "Length of flange for each row"),
    d_h=(LENGTH, "Size of the hole along the stem"),
    delta=(RATIO, "Net length at the bolts, over gross"),
    k=(RATIO, "Factor on the flange's strength"),
    T_0=(FORCE, "Tension that the flange carries with no prying"),
    t_c=(LENGTH, "Thickness that needs no prying to develop the bolt"),
    t_min=(LENGTH, "Least flange thickness for this load, at this strength"),
    alpha_1=(RATIO, "Moment at the bolts over that at the stem", "α′"),
    T_av=(FORCE, "Available tension of one bolt, with prying", "T_c"),
    Q=(RATIO, "Share of the bolt's tension that prying leaves"),
    q=(FORCE, "Prying force on one bolt"),
)
BOOK.weakens("F_yp", "F_up")
CLAUSE = "AISC Manual, Part 9"
ON_ELLIPSE = BOOK.formula("B = r_t * sqrt(max(0, 1 - U_v**2))", when="the elliptical interaction")
BOLT_LEVER = BOOK.formula("b_1 = b - d / 2", CLAUSE)
TIP_LEVER = BOOK.formula("a_1 = min(a, 1.25 * b) + d / 2", CLAUSE)
LEVERS = BOOK.formula("rho = b_1 / a_1", CLAUSE)
INNER_SIDE = BOOK.formula("l_i = min(1.75 * b, s / 2)", CLAUSE)
OUTER_SIDE = BOOK.formula("l_o = min(1.75 * b, e)", CLAUSE)
LONE_ROW = BOOK.formula("p = 2 * l_o", CLAUSE, when="one row")
AVERAGE_ROW = BOOK.formula(
    "p = min(s, (2 * l_o + 2 * (n_r - 1) * l_i) / n_r)",
    CLAUSE,
    when="several rows that share the pull equally",
)
LEAST_ROW = BOOK.formula(
    "p = min(s, l_o + l_i, 2 * l_i)",
    "Our choice",
    when="several rows under a moment; with two, the last term drops out",
)
LEAST_OF_TWO = BOOK.unlisted("p = min(s, l_o + l_i)", "Our choice")
NET_SHARE = BOOK.formula("delta = 1 - d_h / p", CLAUSE)
UNPRIED = {
    F: BOOK.formula(f"T_0 = k * p * {F} * t**2 / (4 * b_1)", CLAUSE, when)
    for F, when in (("F_up", "AISC"), ("F_yp", "a code that borrows the rule"))
}
THICKNESS = BOOK.formula("t_c = t * sqrt(B / T_0)", CLAUSE)
MOMENTS = BOOK.formula("alpha_1 = ((t_c / t)**2 - 1) / (delta * (1 + rho))", CLAUSE)
AVAILABLE = BOOK.formula("T_av = min(B, (B + rho * T_0) / (1 + rho), (1 + delta) * T_0)", CLAUSE)
SHARE = BOOK.formula("Q = T_av / B", CLAUSE)
PRYING_FORCE = BOOK.formula("q = rho * max(0, P_t - T_0)", CLAUSE)
LEAST_THICKNESS = BOOK.formula(
    "t_min = t * sqrt(max(P_t / (1 + delta), P_t - (B - P_t) / rho) / T_0)",
    CLAUSE,
    when="the bolts alone can carry the load",
)


def beside_shear(w: Working, in_shear: Found, in_tension: Found, formula: Formula) -> float:
    """B, by a formula in r_t and U_v, at the group's v."""
    v, alone = in_shear.check.utilization, in_tension.value("tension_per_bolt")
    if v is None:
        return w.state("B", 0, "the bolts have no capacity in shear")
    if not v:
        return w.state("B", alone, "the bolt's own capacity, as there is no shear")
    return w.do(formula, "by the code's interaction, at the group's v", r_t=alone, U_v=v)


def tributary(w: Working, joint: Joint, flange: Flange) -> float:
    """p: the rows' average or, under a moment, the least row's."""
    grid = joint.pattern.grid
    outer = w.do(OUTER_SIDE, b=flange.stem, e=flange.end if flange.end < math.inf else None)
    if not (grid and grid.pitch):
        return w.do(LONE_ROW, l_o=outer)
    sides = {"s": grid.pitch, "l_o": outer, "l_i": w.do(INNER_SIDE, b=flange.stem, s=grid.pitch)}
    if joint.load.tilt:
        why = "under a moment, the least row's"
        return w.do(LEAST_ROW if grid.rows > 2 else LEAST_OF_TWO, why, **sides)
    return w.do(AVERAGE_ROW, "the rows' average", n_r=grid.rows, **sides)


def _hole_along_stem(joint: Joint) -> float:
    return joint.hole.width + 2 * slot_offset(joint.hole)[Y]


def part_9(
    case: Case, w: Working, flange: Flange, clause: str, bolt: float, k: float, **strength: float
) -> Findings:
    """`bolt` is B, and `strength` is the flange's F_up or F_yp."""
    joint, t = case.joint, flange.thickness
    b_1 = w.do(BOLT_LEVER, b=flange.stem, d=joint.d)
    rho = w.do(LEVERS, b_1=b_1, a_1=w.do(TIP_LEVER, a=flange.tip, b=flange.stem, d=joint.d))
    p = tributary(w, joint, flange)
    delta = w.do(NET_SHARE, d_h=_hole_along_stem(joint), p=p)
    unpried = w.do(UNPRIED[next(iter(strength))], k=k, p=p, t=t, b_1=b_1, **strength)
    if bolt and unpried:
        t_c = w.do(THICKNESS, t=t, B=bolt, T_0=unpried)
        w.do(MOMENTS, t_c=t_c, t=t, delta=delta, rho=rho)
    terms = {"B": bolt, "rho": rho, "T_0": unpried, "delta": delta}
    least = AVAILABLE(**terms)
    mode = (
        "bolt"
        if least == bolt
        else "flange"
        if least == (1 + delta) * unpried
        else "bolt and flange"
    )
    as_capacity(w, AVAILABLE, f"mode: {mode}", **terms)
    if bolt:
        w.do(SHARE, T_av=least, B=bolt)
    pull = case.forces.greatest_tension
    force = w.do(PRYING_FORCE, rho=rho, P_t=pull, T_0=unpried)
    if case.shown and unpried and 0 < pull <= bolt:
        thinnest = w.do(LEAST_THICKNESS, t=t, P_t=pull, **terms)
        yield Value("least_flange_thickness", "Least flange thickness", thinnest, LENGTH)
    yield from pried(case, w, clause, least, mode, force)


def borrowed(case: Case, in_shear: Found, in_tension: Found, k: float, k_is: str) -> Findings:
    """Part 9 for a code with no rule of its own: on the ellipse, on Fy, with its factor on yield."""
    joint, w = case.joint, Working(BOOK)
    if joint.flange is None:
        return no_flange(case)
    if in_tension.check.capacity is None:
        return iter(())
    bolt = beside_shear(w, in_shear, in_tension, ON_ELLIPSE)
    fy = plate_in_service(w, joint, joint.flange, "F_yp", on_yield=True)
    clause = f"{CLAUSE}, on Fy (our choice)"
    return part_9(case, w, joint.flange, clause, bolt, w.state("k", k, k_is), F_yp=fy)


def pried(
    case: Case, w: Working, clause: str, per_bolt: float, mode: str, force: float
) -> Findings:
    yield axial(case, "prying", f"Prying ({mode})", clause, w, per_bolt)
    yield Pry(mode, case.forces.greatest_tension, force)
    if case.joint.load.pulls:
        yield Value("prying_force", "Prying force per bolt", force, FORCE)
        yield Omission("The part that the flange is bolted to")


def no_flange(case: Case) -> Findings:
    if case.joint.load.pulls:
        yield Omission("Prying (the tension must include it)", "flange_thickness")


def prying_force(in_prying: Found) -> float:
    """What a rule on the head or the thread adds to each bolt's tension."""
    return next((pry.force for pry in in_prying.all(Pry)), 0.0)


def part_9_needs(joint: Joint, on_yield: bool) -> dict[str, str]:
    flange = joint.flange
    if flange is None:
        return {}
    errors = flange_strength(flange, on_yield)
    length, hole = tributary(Working(BOOK), joint, flange), _hole_along_stem(joint)
    if not exceeds(length, hole):
        name = "flange_end_distance" if flange.end < 1.75 * flange.stem else "stem_distance"
        errors[name] = (
            f"Each row has {joint.show(length, LENGTH)} of flange, and its hole takes all of that. "
            "Give a longer distance."
        )
    return errors
