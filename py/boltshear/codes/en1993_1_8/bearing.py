"""EN 1993-1-8:2005: bearing, and the group rule."""

import math
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from ...mechanics.sharing import trial_load
from ...model.joint import Joint, Plate
from ...model.result import Strength
from ...working.formula import Working
from ...working.units import exceeds
from .. import limits
from ..calculation import EVERY_BOLT, Calculation, add_up
from .detailing import check_detailing
from .shared import BOOK, NAME, X, Y, fire_factor, load_axis, plate_fu, spacings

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
K_H = {"oversize": 0.8, "short-slot-across": 0.6, "long-slot-across": 0.6}


class Side(NamedTuple):
    """A plate with what its bearing needs, at temperature."""

    plate: Plate
    t: float
    fu: float
    fub: float
    fire: float | None


def _resistance(
    w: Working, joint: Joint, side: Side, axis: int, where: str, end: bool, inner: bool, outer: bool
) -> float:
    """Table 3.4 at a hole that is an end one, an inner one, or the worse of the two."""
    plate, d_0 = side.plate, joint.hole.width
    e_1, e_2 = (plate.end, plate.edge) if axis == Y else (plate.edge, plate.end)
    p_1, p_2 = spacings(joint, axis)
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


def _total(w: Working, joint: Joint, holes: list[float], name: str) -> float:
    kinds = Counter(holes) if joint.pattern.placed else {holes[0]: joint.pattern.bolts}
    return add_up(w, "R_b", "3.7", name, sorted(kinds.items()))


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
        totals.append(_total(w, joint, holes, plate.name))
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


def check_plates(calc: Calculation, fub: Callable[[Calculation, Working], float]) -> None:
    joint, w, found = calc.joint, Working(BOOK), limits.Limits(calc)
    holds = check_detailing(calc, found)
    if joint.plates and not holds:
        _no_resistance(calc, w, "the formula does not hold under the limits of Table 3.3")
    elif joint.plates:
        bolt, fire, axis = fub(calc, w), fire_factor(w, joint), load_axis(joint)

        def side(plate: Plate) -> Side:
            fu = plate_fu(w, joint, plate)
            t = calc.side_thickness(w, plate.plies, plate.thickness, plate.name)
            return Side(plate, t, fu, bolt, fire)

        if axis is None:
            _both_ways(calc, w, side)
        else:
            _concentric(calc, w, side, axis)
    found.add("detailing", "Spacing, edges and holes", f"{NAME} Table 3.3")
