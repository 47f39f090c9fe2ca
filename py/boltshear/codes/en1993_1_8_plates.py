"""EN 1993-1-8:2005: bearing, the group rule, punching, and spacing and edge limits."""

import math
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from ..catalog.temperature import EN_FIRE
from ..formula import Book, Working
from ..joint import Joint, Plate
from ..mechanics.clear import slot_offset
from ..mechanics.sharing import trial_load
from ..result import Strength
from ..symbols import SHARED
from ..units import FORCE, LENGTH, MOMENT, RATIO, STRESS, exceeds
from . import heat, limits
from .calculation import EVERY_BOLT, Calculation

NAME = "EN 1993-1-8"
BOOK = Book(
    "EN 1993-1-8:2005",
    SHARED,
    f_ub=(STRESS, "Ultimate strength of the bolt"),
    f_u=(STRESS, "Ultimate strength of the plate"),
    gamma_M2=(RATIO, "Partial factor for bolts and bearing"),
    gamma_M3=(RATIO, "Partial factor for slip"),
    gamma_M_fi=(RATIO, "Partial factor in fire"),
    k_fi=(RATIO, "Resistance in fire over resistance cold"),
    alpha_v=(RATIO, "Shear coefficient"),
    F_v_Rd=(FORCE, "Shear resistance per plane"),
    beta_h=(RATIO, "Reduction for M12 and M14 in a loose hole"),
    beta_p=(RATIO, "Reduction for packing"),
    beta_Lf=(RATIO, "Reduction for a long joint"),
    L_j=(LENGTH, "Length of the joint along the load"),
    F_p_C=(FORCE, "Preload"),
    k_s=(RATIO, "Hole factor for slip"),
    d_0=(LENGTH, "Hole diameter, or slot width"),
    e_1=(LENGTH, "Distance to the edge, along the force"),
    e_2=(LENGTH, "Distance to the edge, across the force"),
    p_1=(LENGTH, "Spacing along the force"),
    p_2=(LENGTH, "Spacing across the force"),
    alpha_b=(RATIO, "Bearing factor along the force"),
    k_1=(RATIO, "Bearing factor across the force"),
    k_h=(RATIO, "Hole factor for bearing"),
    F_b_Rd=(FORCE, "Bearing resistance"),
    F_b_lap=(FORCE, "Bearing resistance in a single lap"),
    F_b_fi=(FORCE, "Bearing resistance in fire"),
    F_b_x=(FORCE, "Least bearing resistance, horizontal"),
    F_b_y=(FORCE, "Least bearing resistance, vertical"),
    U_b=(RATIO, "Use of the most loaded hole"),
    M_a=(MOMENT, "Size of the moment"),
    R_b=(FORCE, "Bearing resistances, added up"),
    d_m=(LENGTH, "Mean of the head's widths across flats and corners"),
    s_f=(LENGTH, "Width of the head across flats"),
    s_c=(LENGTH, "Width of the head across corners"),
    L_min=(LENGTH, "Least length allowed"),
    **{f"n_{i}": (RATIO, "Number of bolts of one kind") for i in range(1, 5)},
    **{f"r_{i}": (FORCE, "Bearing resistance of those bolts") for i in range(1, 5)},
)
BOOK.weakens("f_ub", "f_u")
FIRE = BOOK.formula("k_fi = k_T * gamma_M2 / gamma_M_fi", "EN 1993-1-2 Annex D")
ALPHA_B = BOOK.formula(
    "alpha_b = min(e_1 / (3 * d_0), p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1)", "Table 3.4"
)
K_1 = BOOK.formula("k_1 = min(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5)", "Table 3.4")
BEARING = BOOK.formula("F_b_Rd = k_h * k_1 * alpha_b * f_u * d * t / gamma_M2", "Table 3.4")
SINGLE_LAP = BOOK.formula("F_b_lap = min(F_b_Rd, 1.5 * f_u * d * t / gamma_M2)", "3.6.1(10)")
BEARING_IN_FIRE = BOOK.formula("F_b_fi = k_fi * F_b_Rd", "EN 1993-1-2 Annex D")
BOTH_WAYS = BOOK.formula("U_b = sqrt((P_x / F_b_x)**2 + (P_y / F_b_y)**2)", "Table 3.4")
FROM_USE = BOOK.formula("R = V / U_b")
MOMENT_FROM_USE = BOOK.formula("R_M = M_a / U_b")
HEAD = BOOK.formula("d_m = (s_f + s_c) / 2")
OTHER_HEAD = BOOK.formula("d_m = 1.5 * d")
PUNCHING = BOOK.formula("r = k_fi * 0.6 * pi * d_m * t_p * f_u / gamma_M2", "Table 3.4")
LEAST_EDGE = BOOK.formula("L_min = 1.2 * d_0", "Table 3.3")
LEAST_SLOT_EDGE = BOOK.formula("L_min = 1.5 * d_0", "Table 3.3")
LEAST_ALONG = BOOK.formula("L_min = 2.2 * d_0", "Table 3.3")
LEAST_ACROSS = BOOK.formula("L_min = 2.4 * d_0", "Table 3.3")

HEADS = {  # across flats and across corners, mm
    "M12": (18, 20.03), "M16": (24, 26.75), "M20": (30, 32.95), "M24": (36, 39.55),
    "M27": (41, 45.2), "M30": (46, 50.85), "M36": (55, 60.79),
}  # fmt: skip
K_H = {"oversize": 0.8, "short-slot-across": 0.6, "long-slot-across": 0.6}
X, Y = 0, 1


class Side(NamedTuple):
    """A plate with what its bearing needs, at temperature."""

    plate: Plate
    t: float
    fu: float
    fub: float
    fire: float | None


def fire_factor(w: Working, joint: Joint) -> float | None:
    if not joint.fire:
        return None
    return w.do(FIRE, k_T=heat.factor(w, joint, EN_FIRE), gamma_M2=joint.factor, gamma_M_fi=1)


def _plate_fu(w: Working, joint: Joint, plate: Plate) -> float:
    if joint.fire:
        return w.state("f_u", plate.fu, f"{plate.name}: {plate.source}")
    return heat.plate_in_service(w, joint, plate, "f_u")


def _axis(joint: Joint) -> int | None:
    """The axis of a concentric load along a grid's columns or rows, which 3.7 covers."""
    if joint.load.arm or not joint.pattern.grid or all(joint.load.direction):
        return None
    return Y if joint.load.direction[Y] else X


def _spacings(joint: Joint, axis: int) -> tuple[float | None, float | None]:
    """p1 and p2. Off a grid, the smallest spacing serves for both (our choice)."""
    grid = joint.pattern.grid
    if grid is None:
        return joint.pattern.spacing, joint.pattern.spacing
    return (grid.pitch, grid.gauge) if axis == Y else (grid.gauge, grid.pitch)


def _resistance(
    w: Working, joint: Joint, side: Side, axis: int, where: str, end: bool, inner: bool, outer: bool
) -> float:
    """Table 3.4 at a hole that is an end one, an inner one, or the worse of the two."""
    plate, d_0 = side.plate, joint.hole.width
    e_1, e_2 = (plate.end, plate.edge) if axis == Y else (plate.edge, plate.end)
    p_1, p_2 = _spacings(joint, axis)
    alpha = w.do(
        ALPHA_B,
        f"{plate.name}, {where}",
        e_1=e_1 if end and e_1 < math.inf else None,
        p_1=p_1 if inner else None,
        d_0=d_0,
        f_ub=side.fub,
        f_u=side.fu,
    )
    k_1 = w.do(K_1, e_2=e_2 if outer and e_2 < math.inf else None, p_2=p_2, d_0=d_0)
    shared = {"f_u": side.fu, "d": joint.d, "t": side.t, "gamma_M2": joint.factor}
    k_h = K_H.get(joint.hole.kind)
    why = f"{joint.hole.kind} holes" if k_h else ""
    resistance = w.do(BEARING, why, k_h=k_h, k_1=k_1, alpha_b=alpha, **shared)
    if joint.planes == 1 and joint.pattern.extent((1 - axis, axis)) < d_0:
        why = "one plane, and one bolt along the force"
        resistance = w.do(SINGLE_LAP, why, F_b_Rd=resistance, **shared)
    if side.fire is not None:
        resistance = w.do(BEARING_IN_FIRE, k_fi=side.fire, F_b_Rd=resistance)
    return resistance


def _along_grid(calc: Calculation, w: Working, side: Side, axis: int) -> list[float]:
    """The bearing resistance at each hole of one plate."""
    joint, points = calc.joint, calc.joint.pattern.points
    push = side.plate.sense * joint.load.direction[axis]
    front = max(push * point[axis] for point in points)
    widest = max(abs(point[1 - axis]) for point in points)
    kinds = [(push * point[axis] == front, abs(point[1 - axis]) == widest) for point in points]
    found = {}
    for end, outer in sorted(set(kinds), reverse=True):
        where = f"{'end' if end else 'inner'} bolt in an {'outer' if outer else 'inner'} line"
        found[end, outer] = _resistance(w, joint, side, axis, where, end, not end, outer)
    return [found[kind] for kind in kinds]


def _add_up(w: Working, joint: Joint, holes: list[float], name: str) -> float:
    kinds = Counter(holes) if joint.pattern.placed else {holes[0]: joint.pattern.bolts}
    terms: dict[str, float] = {}
    for i, (resistance, count) in enumerate(sorted(kinds.items()), 1):
        terms |= {f"n_{i}": count, f"r_{i}": resistance}
    total = " + ".join(f"n_{i} * r_{i}" for i in range(1, len(kinds) + 1))
    return w.do(BOOK.unlisted(f"R_b = {total}", "3.7"), name, **terms)


def _shears_first_cold(calc: Calculation, side: Side, axis: int) -> bool:
    """Heat weakens a plate faster than a bolt, and must not be what lets the holes add up."""
    cold = side._replace(fu=side.plate.fu, fub=calc.joint.material.fu)
    if cold == side:
        return False
    shear = calc.strengths[0].capacity * cold.fub / side.fub
    return exceeds(max(_along_grid(calc, Working(BOOK), cold, axis)), shear)


def _concentric(calc: Calculation, w: Working, sides: Callable[[Plate], Side], axis: int) -> None:
    """3.7, for each plate on its own. The weaker plate governs."""
    joint, shear, group = calc.joint, calc.strengths[0].capacity, Working(BOOK)
    totals, capacities, strengths = [], [], []
    for plate in joint.plates:
        side = sides(plate)
        holes = _along_grid(calc, w, side, axis)
        totals.append(_add_up(w, joint, holes, plate.name))
        strengths.append([Strength(hole, f"bearing, {plate.name}") for hole in holes])
        shears = exceeds(max(holes), shear)
        if shears or _shears_first_cold(calc, side, axis):
            when = "" if shears else " when cold (our choice: heat never adds capacity)"
            why = f"{plate.name}: a bolt shears before its hole yields{when}, so the least counts"
            least = group.state("r", min(*holes, shear), why, "3.7")
            capacities.append(group.do(EVERY_BOLT, n=joint.pattern.bolts, r=least))
        else:
            why = f"{plate.name}: every hole yields before its bolt shears, so they add up"
            capacities.append(group.state("R", totals[-1], why, "3.7"))
            calc.added_up = calc.added_up or len(set(holes)) > 1
    weakest = [min(pair) for pair in zip(*strengths, strict=True)]
    calc.add_plates(f"{NAME} Table 3.4", w, min(totals), min(weakest).capacity, weakest)
    _add_group(calc, group, min(capacities))


def _both_ways(calc: Calculation, w: Working, sides: Callable[[Plate], Side]) -> None:
    """Any other load: each bolt's components against the least resistance in each direction."""
    joint, demand = calc.joint, trial_load(calc.joint)
    choice = "" if joint.pattern.grid else "; the smallest spacing is p1 and p2 (our choice)"
    found: list[list[Strength]] = [[], []]
    for plate in joint.plates:
        side = sides(plate)
        for axis, way in ((Y, "vertical"), (X, "horizontal")):
            least = _resistance(w, joint, side, axis, f"{way}{choice}", True, True, True)
            found[axis].append(Strength(least, f"bearing, {plate.name}"))
    across, down = min(found[X]), min(found[Y])
    if not across.capacity:
        _no_resistance(calc, w, "the plates keep no strength at this temperature")
        return
    resistances = {"F_b_x": across.capacity, "F_b_y": down.capacity}
    forces = [(fx * demand, fy * demand) for fx, fy in calc.sharing.forces]
    uses = [BOTH_WAYS(P_x=px, P_y=py, **resistances) for px, py in forces]
    holes = [
        Strength(
            math.hypot(px, py) / use if use else min(resistances.values()),
            (across if abs(px) / across.capacity > abs(py) / down.capacity else down).limit,
        )
        for (px, py), use in zip(forces, uses, strict=True)
    ]
    worst = uses.index(max(uses))
    use = w.do(
        BOTH_WAYS, f"bolt {worst + 1}", P_x=forces[worst][X], P_y=forces[worst][Y], **resistances
    )
    if joint.load.pure_moment:
        capacity = w.do(MOMENT_FROM_USE, M_a=demand, U_b=use)
    else:
        capacity = w.do(FROM_USE, V=demand, U_b=use)
    calc.add_plates(f"{NAME} Table 3.4", w, capacity, min(resistances.values()), holes)
    group, least = Working(BOOK), min(capacity, calc.checks["shear"].capacity or 0)
    why = "the lesser of the capacities in bolt shear and in bearing"
    _add_group(calc, group, group.state(_capacity_symbol(joint), least, why))


def _capacity_symbol(joint: Joint) -> str:
    return "R_M" if joint.load.pure_moment else "R"


def _add_group(calc: Calculation, w: Working, capacity: float) -> None:
    calc.add_in_plane("group", "Bolts and plates together", f"{NAME} 3.7", w, capacity)


def _no_resistance(calc: Calculation, w: Working, why: str) -> None:
    w.state(_capacity_symbol(calc.joint), 0, why)
    calc.add_plates(f"{NAME} Table 3.4", w, 0, 0, [Strength(0, "bearing")] * len(calc.strengths))
    group = Working(BOOK)
    _add_group(calc, group, group.state(_capacity_symbol(calc.joint), 0, why))


def _detailing(calc: Calculation, found: limits.Limits) -> bool:
    """Table 3.3. Returns whether the bearing formula holds."""
    joint, axis, d_0 = calc.joint, _axis(calc.joint), calc.joint.hole.width
    along, across = (None, joint.pattern.spacing) if axis is None else _spacings(joint, axis)
    holds = True
    if along:
        holds &= found.at_least("the spacing along the load", along, LEAST_ALONG, d_0=d_0)
    if across:
        what = "the bolt spacing" if axis is None else "the spacing across the load"
        # With no plate there is no bearing to protect, so only the lower limit fails (our choice).
        holds &= found.at_least(
            what, across, LEAST_ACROSS if joint.plates else LEAST_ALONG, d_0=d_0
        )
        if holds and exceeds(least := LEAST_ACROSS(d_0=d_0), across):
            calc.warnings.append(
                f"{what.capitalize()} is under the {joint.show(least, LENGTH)} of Table 3.3, "
                "so any plate on these bolts fails. Widen it."
            )
    for plate, what, length, direction in limits.distances(joint):
        if joint.hole.slot:
            to_end = length - slot_offset(joint.hole)[direction]
            what_slot = f"{what}, from the slot's axis or end centre,"
            holds &= found.at_least(what_slot, to_end, LEAST_SLOT_EDGE, d_0=d_0)
        else:
            holds &= found.at_least(what, length, LEAST_EDGE, d_0=d_0)
        limits.warn_over(calc, what, length, 4 * plate.thickness + 40, "Table 3.3, exposed steel")
    if joint.plates:
        most = min(14 * min(plate.thickness for plate in joint.plates), 200)
        limits.warn_over(calc, "the bolt spacing", limits.widest_spacing(joint), most, "Table 3.3")
    found.bar_sliding_holes()
    return holds


def check_plates(calc: Calculation, fub: Callable[[Calculation, Working], float]) -> None:
    joint, w, found = calc.joint, Working(BOOK), limits.Limits(calc)
    holds = _detailing(calc, found)
    if joint.plates and not holds:
        _no_resistance(calc, w, "the formula does not hold under the limits of Table 3.3")
    elif joint.plates:
        bolt, fire, axis = fub(calc, w), fire_factor(w, joint), _axis(joint)

        def side(plate: Plate) -> Side:
            fu = _plate_fu(w, joint, plate)
            t = calc.side_thickness(w, plate.plies, plate.thickness, plate.name)
            return Side(plate, t, fu, bolt, fire)

        if axis is None:
            _both_ways(calc, w, side)
        else:
            _concentric(calc, w, side, axis)
    found.add("detailing", "Spacing, edges and holes", f"{NAME} Table 3.3")


def check_punching(calc: Calculation) -> None:
    """Table 3.4, under the head and the nut. With an even number of planes both bear on one side."""
    joint, w = calc.joint, Working(BOOK)
    outer = [plate for plate in joint.plates if joint.planes % 2 or plate.sense < 0]
    if joint.load.tension and len(outer) < 1 + joint.planes % 2:
        calc.not_checked.append("Punching (an outer ply is not given)")
    if not outer:
        return
    if joint.size.name in HEADS:
        flats, corners = HEADS[joint.size.name]
        head = w.do(HEAD, f"hex head, {joint.size.name}", s_f=flats, s_c=corners)
    else:
        head = w.do(OTHER_HEAD, "no head is listed for this size (our choice)", d=joint.d)
    shared = {"k_fi": fire_factor(w, joint), "d_m": head, "gamma_M2": joint.factor}
    per_bolt = min(
        w.do(PUNCHING, plate.name, t_p=plate.thickness, f_u=_plate_fu(w, joint, plate), **shared)
        for plate in outer
    )
    calc.add_axial("punching", "Punching", f"{NAME} Table 3.4", w, per_bolt)
