"""Prying: what every code's rule ends with, and the AISC Manual's Part 9, which most borrow."""

import math
from typing import NamedTuple

from ...mechanics.clear import slot_offset
from ...model.findings import BOLTS, Omission, Value
from ...model.geometry import X, Y
from ...model.joint import Joint
from ...model.part import Part
from ...model.sketches import Pry
from ...working.formula import Book, Formula, Working
from ...working.symbols import SHARED
from ...working.units import FORCE, LENGTH, RATIO, STRESS, exceeds
from .bolts import as_capacity
from .case import Case, Findings, Found, Rule, SharedRule
from .checks import axial
from .derating import plate_in_service
from .interaction import ShearUse, on_bolts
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
    g=(LENGTH, "Gauge"),
    t_w=(LENGTH, "Thickness of the stem"),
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
TO_STEM = BOOK.formula("b = (g - t_w) / 2", CLAUSE)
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


class Prying(NamedTuple):
    """What one rule makes of a flange, for each bolt."""

    capacity: float
    mode: str
    force: float  # of prying, beside the greatest tension
    rate: float  # at which that force grows with the tension
    onset: float  # the tension at which it begins
    margin: float | None = None  # the flange's unfactored strength over its factored one
    least_thickness: float | None = None


def beside_shear(w: Working, in_shear: ShearUse, in_tension: Found, formula: Formula) -> float:
    """B, by a formula in r_t and U_v, at the group's v."""
    v, alone = in_shear.v, in_tension.value("tension_per_bolt")
    w.steps += in_shear.steps
    if v is None:
        return w.state("B", 0, "the bolts have no capacity in shear")
    if not v:
        return w.state("B", alone, "the bolt's own capacity, as there is no shear")
    return w.do(formula, "by the code's interaction, at the group's v", r_t=alone, U_v=v)


def tributary(w: Working, joint: Joint, flange: Part) -> float:
    """p: the rows' average or, under a moment, the least row's."""
    grid = joint.pattern.grid
    outer = w.do(
        OUTER_SIDE,
        b=flange.tee.to_stem,
        e=flange.edges.end if flange.edges.end < math.inf else None,
    )
    if not (grid and grid.pitch):
        return w.do(LONE_ROW, l_o=outer)
    sides = {
        "s": grid.pitch,
        "l_o": outer,
        "l_i": w.do(INNER_SIDE, b=flange.tee.to_stem, s=grid.pitch),
    }
    if joint.load.out_of_plane:
        why = "under a moment, the least row's"
        return w.do(LEAST_ROW if grid.rows > 2 else LEAST_OF_TWO, why, **sides)
    return w.do(AVERAGE_ROW, "the rows' average", n_r=grid.rows, **sides)


def _hole_along_stem(joint: Joint) -> float:
    return joint.hole.width + 2 * slot_offset(joint.hole)[Y]


def part_9(
    case: Case, w: Working, flange: Part, bolt: float, k: float, solve: bool = True, /,
    **strength: float,
) -> Prying:  # fmt: skip
    """`bolt` is B, and `strength` is the flange's F_up or F_yp. `solve` adds the least thickness."""
    joint, t = case.joint, flange.thickness
    if (stem := flange.tee.stem) and (gauge := joint.pattern.spacing_along(X)):
        w.do(TO_STEM, g=gauge, t_w=stem.thickness)
    b_1 = w.do(BOLT_LEVER, b=flange.tee.to_stem, d=joint.d)
    rho = w.do(
        LEVERS, b_1=b_1, a_1=w.do(TIP_LEVER, a=flange.edges.edge, b=flange.tee.to_stem, d=joint.d)
    )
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
    thinnest = None
    if solve and unpried and 0 < pull <= bolt:
        thinnest = w.do(LEAST_THICKNESS, t=t, P_t=pull, **terms)
    return Prying(least, mode, force, rho, unpried, 1 / k, thinnest)


def on_yield(
    case: Case, w: Working, flange: Part, bolt: float, k: float, k_is: str, solve: bool = True
) -> Prying:
    """Part 9 on Fy, with another code's factor on yield."""
    fy = plate_in_service(w, case.joint.heat, flange, "F_yp", on_yield=True)
    return part_9(case, w, flange, bolt, w.state("k", k, k_is), solve, F_yp=fy)


def borrowed(case: Case, in_shear: ShearUse, in_tension: Found, k: float, k_is: str) -> Findings:
    """Part 9 for a code with no rule of its own: on the ellipse, on Fy, with its factor on yield."""
    joint, w = case.joint, Working(BOOK)
    if joint.flange is None:
        return no_flange(case)
    if in_tension.check.capacity is None:
        return iter(())
    bolt = beside_shear(w, in_shear, in_tension, ON_ELLIPSE)
    found = on_yield(case, w, joint.flange, bolt, k, k_is)
    return pried(case, w, f"{CLAUSE}, on Fy (our choice)", found, in_tension)


def as_borrowed(shear: SharedRule, tension: SharedRule, phi: float) -> Rule:
    """The same as a rule, where v is simply the utilization in bolt shear."""
    return lambda case: borrowed(
        case, on_bolts(shear(case)), tension(case), phi, "φ, as for yielding"
    )


def pried(case: Case, w: Working, clause: str, found: Prying, in_tension: Found) -> Findings:
    joint, flange = case.joint, case.joint.flange
    assert flange, "only a flange pries"
    if found.least_thickness:
        yield Value(
            "least_flange_thickness", "Least flange thickness", found.least_thickness, LENGTH
        )
    check = axial(case, "prying", f"Prying ({found.mode})", clause, w, found.capacity)
    part = BOLTS if found.mode == "bolt" else flange.name
    yield check._replace(part=part, factor=_own_factor(joint, found, in_tension.check.factor))
    yield Pry(found.mode, case.forces.greatest_tension, found.force, found.rate, found.onset)
    if joint.load.pulls:
        yield Value("prying_force", "Prying force per bolt", found.force, FORCE)
        yield Omission(f"The part that the {flange.name} is bolted to", "support", "support")


def _own_factor(joint: Joint, found: Prying, of_bolt: float | None) -> float | None:
    """That of the part which gives way. With two factors, or a shear beside, no one factor applies."""
    if found.mode == "flange":
        return found.margin
    alike = found.mode == "bolt" or math.isclose(found.margin or 0, of_bolt or 0)
    return of_bolt if alike and not joint.load.demand else None


def no_flange(case: Case) -> Findings:
    if case.joint.load.pulls:
        yield Omission("Prying (the tension must include it)", "prying", field="flange_thickness")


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
        name = (
            "flange_end_distance"
            if flange.edges.end < 1.75 * flange.tee.to_stem
            else "stem_distance"
        )
        errors[name] = (
            f"Each row has {joint.show(length, LENGTH)} of flange, and its hole takes all of that. "
            "Give a longer distance."
        )
    return errors
