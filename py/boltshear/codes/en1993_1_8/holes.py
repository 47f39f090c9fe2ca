"""EN 1993-1-8:2005, Table 3.4 and 3.7: bearing, and the group rule."""

import math
from collections import Counter
from typing import NamedTuple

from ...mechanics.patterns import squared
from ...mechanics.sharing import trial_load
from ...model.basis import Basis, Heat
from ...model.fastener import Fastener
from ...model.findings import BOLTS, Check, Strength, Strengths, TooClose
from ...model.geometry import Hole, Pattern, Point, X, Y
from ...model.joint import Joint
from ...model.part import Part
from ...working.formula import Working, resistance
from ...working.units import exceeds
from ..common.case import Case, Findings, shared_rule
from ..common.checks import EVERY_BOLT, add_up, side_thickness
from ..common.interaction import uneven_shear
from ..common.plates.bearing import bearing, together
from .bolts import CLAUSE, shear
from .book import BOOK, NAME, bolt_fu, fire_factor, load_axis, plate_fu, spacings
from .detailing import detailing

ALPHA_B = BOOK.formula(
    "alpha_b = min(e_1 / (3 * d_0), p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1)", "Table 3.4"
)
K_1 = BOOK.formula("k_1 = min(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5)", "Table 3.4")
BEARING = BOOK.formula("F_b_Rd = k_h * k_1 * alpha_b * f_u * d * t / gamma_M2", "Table 3.4")
COUNTERSUNK = BOOK.formula("t_b = t - h_c / 2", "Table 3.4")
SINGLE_LAP = BOOK.formula("F_b_lap = min(F_b_Rd, 1.5 * f_u * d * t / gamma_M2)", "3.6.1(10)")
BEARING_IN_FIRE = BOOK.formula("F_b_fi = k_fi * F_b_Rd", "EN 1993-1-2 Annex D")
BOTH_WAYS = BOOK.formula("U_b = sqrt((P_x / F_b_x)**2 + (P_y / F_b_y)**2)", "Table 3.4")
FROM_USE = BOOK.formula("R = V / U_b")
MOMENT_FROM_USE = BOOK.formula("R_M = M_a / U_b")
K_H = {"oversize": 0.8, "short-slot-across": 0.6, "long-slot-across": 0.6}
GROUP_CLAUSE = f"{NAME} 3.7"


class Side(NamedTuple):
    """A plate with what its bearing needs, at temperature."""

    plate: Part
    t: float
    fu: float
    fub: float
    fire: float | None
    d: float
    gamma_m2: float


class Place(NamedTuple):
    """What lies around a hole."""

    name: str
    edge_ahead: bool = True
    hole_ahead: bool = True
    edge_beside: bool = True


def _single_lap(joint: Joint, axis: int) -> bool:
    """3.6.1(10): whether there is one plane, and a force along this axis meets a single row."""
    pattern, d_0, (ux, uy) = joint.pattern, joint.hole.width, joint.load.direction
    if joint.bolt.planes > 1 or joint.beam_end:  # the guides' examples do not apply it to a beam
        return False
    if pattern.grid:
        return pattern.spacing_along(axis) is None
    extents = pattern.extent((1, 0)), pattern.extent((0, 1))
    if min(extents) < d_0:
        return extents[axis] < d_0
    # A sloping row is one in both directions, unless the load runs along it.
    x, y = max(pattern.points, key=lambda point: math.hypot(*point))
    in_line = pattern.extent((-y, x)) / math.hypot(x, y) < d_0
    return in_line and bool(joint.load.arm or pattern.extent((-uy, ux)) >= d_0)


def _one_hole(
    w: Working, side: Side, hole: Hole, pattern: Pattern, axis: int, single_lap: bool, place: Place
) -> float:
    """Table 3.4, for a force along an axis."""
    plate, d_0 = side.plate, hole.width
    e_1, e_2 = (
        (plate.edges.end, plate.edges.edge) if axis == Y else (plate.edges.edge, plate.edges.end)
    )
    p_1, p_2 = spacings(pattern, axis)
    alpha = w.do(
        ALPHA_B,
        f"{plate.name}, {place.name}",
        e_1=e_1 if place.edge_ahead and e_1 < math.inf else None,
        p_1=p_1 if place.hole_ahead else None,
        d_0=d_0,
        f_ub=side.fub,
        f_u=side.fu,
    )
    diagonal = "p2 is the least distance to another column's bolt" * bool(
        pattern.grid and pattern.grid.stagger
    )
    k_1 = w.do(
        K_1, diagonal, e_2=e_2 if place.edge_beside and e_2 < math.inf else None, p_2=p_2, d_0=d_0
    )
    shared = {"f_u": side.fu, "d": side.d, "t": side.t, "gamma_M2": side.gamma_m2}
    k_h = K_H.get(hole.kind)
    why = f"{plate.name}, {place.name.partition(';')[0]}" + f"; {hole.kind} holes" * bool(k_h)
    found = w.do(BEARING, why, k_h=k_h, k_1=k_1, alpha_b=alpha, **shared)
    if single_lap:
        found = w.do(SINGLE_LAP, "one plane, and one bolt along the force", F_b_Rd=found, **shared)
        w.rename("F_b_Rd", "F_b_lap", found)
    return found if side.fire is None else w.do(BEARING_IN_FIRE, k_fi=side.fire, F_b_Rd=found)


def _holes_along(w: Working, joint: Joint, side: Side, axis: int) -> list[float]:
    """Under a concentric load along this axis."""
    sense, lap = joint.load.direction[axis], _single_lap(joint, axis)
    return _along_grid(w, side, joint.hole, joint.pattern, axis, lap, sense)


@resistance
def _along_grid(
    w: Working, side: Side, hole: Hole, pattern: Pattern, axis: int, single_lap: bool, sense: float
) -> list[float]:
    """The bearing resistance at each hole of one plate."""
    points = squared(pattern).points
    push = side.plate.role.sense * sense
    front = max(push * point[axis] for point in points)
    widest = max(abs(point[1 - axis]) for point in points)
    kinds = [(push * point[axis] == front, abs(point[1 - axis]) == widest) for point in points]
    found = {}
    for end, outer in sorted(set(kinds), reverse=True):
        where = f"{'end' if end else 'inner'} bolt in an {'outer' if outer else 'inner'} line"
        place = Place(where, edge_ahead=end, hole_ahead=not end, edge_beside=outer)
        found[end, outer] = _one_hole(w, side, hole, pattern, axis, single_lap, place)
    return [found[kind] for kind in kinds]


def _total(w: Working, joint: Joint, holes: list[float], name: str) -> float:
    kinds = Counter(holes) if joint.pattern.placed else {holes[0]: joint.pattern.bolts}
    return add_up(w, "R_b", "3.7", name, sorted(kinds.items()))


def _shears_first_cold(joint: Joint, side: Side, axis: int, per_bolt: float) -> bool:
    """Heat weakens a plate faster than a bolt, and must not be what lets the holes add up."""
    cold = side._replace(fu=side.plate.steel.fu, fub=joint.bolt.material.fu)
    if cold == side:
        return False
    per_bolt = per_bolt * cold.fub / side.fub
    return exceeds(max(_holes_along(Working(BOOK), joint, cold, axis)), per_bolt)


def _concentric(case: Case, w: Working, fub: float, fire: float | None, axis: int) -> Findings:
    """3.7, for each plate on its own. The weaker plate governs."""
    joint, per_bolt, group = case.joint, shear(case).value("shear_per_bolt"), Working(BOOK)
    totals, capacities, strengths, added_up = [], [], [], False
    for plate in joint.plates:
        side = _side(w, joint.bolt, joint.basis, joint.heat, plate, fub, fire)
        holes = _holes_along(w, joint, side, axis)
        totals.append((_total(w, joint, holes, plate.name), plate.name))
        strengths.append([Strength(hole, f"bearing, {plate.name}", plate.name) for hole in holes])
        shears = exceeds(max(holes), per_bolt)
        if shears or _shears_first_cold(joint, side, axis, per_bolt):
            when = "" if shears else " when cold (our choice: heat never adds capacity)"
            why = f"{plate.name}: a bolt shears before its hole yields{when}, so the least counts"
            least = group.state("r", min(*holes, per_bolt), why, "3.7")
            part = BOLTS if least == per_bolt else plate.name
            capacities.append((group.do(EVERY_BOLT, n=joint.pattern.bolts, r=least), part))
        else:
            why = f"{plate.name}: every hole yields before its bolt shears, so they add up"
            capacities.append((group.state("R", totals[-1][0], why, "3.7"), plate.name))
            if len(set(holes)) > 1:
                added_up = True
                yield from uneven_shear(joint.load.shear, holes, per_bolt)
    weakest = [min(pair) for pair in zip(*strengths, strict=True)]
    yield from bearing(case, w, CLAUSE, *min(totals), min(weakest).capacity)
    yield together(case, group, GROUP_CLAUSE, *min(capacities))
    yield Strengths(weakest, added_up)


@resistance
def _least_resistances(
    w: Working, side: Side, hole: Hole, pattern: Pattern, single_laps: tuple[bool, bool]
) -> tuple[float, float]:
    """Of any hole in one plate: downwards, and then across."""
    choice = "" if pattern.grid else "; the smallest spacing is p1 and p2 (our choice)"
    down = _one_hole(w, side, hole, pattern, Y, single_laps[Y], Place(f"vertical{choice}"))
    return down, _one_hole(w, side, hole, pattern, X, single_laps[X], Place(f"horizontal{choice}"))


def _oblique(
    case: Case, w: Working, name: str, across: float, down: float, forces: list[Point],
    demand: float,
) -> tuple[float, list[float]]:  # fmt: skip
    """One plate's capacity, and the use of its hole under each force."""
    both_ways = BOTH_WAYS.taking("P_x", "P_y", "F_b_x", "F_b_y")
    uses = [both_ways(px, py, across, down) for px, py in forces]
    use = max(uses)
    if case.shown:
        px, py = forces[worst := uses.index(use)]
        w.do(BOTH_WAYS, f"{name}, bolt {worst + 1}", P_x=px, P_y=py, F_b_x=across, F_b_y=down)
    if case.joint.load.pure_moment:
        return w.do(MOMENT_FROM_USE, M_a=demand, U_b=use), uses
    return w.do(FROM_USE, V=demand, U_b=use), uses


def _both_ways(case: Case, w: Working, fub: float, fire: float | None) -> Findings:
    """Any other load: each bolt's components against each plate's least resistances."""
    joint, demand = case.joint, trial_load(case.joint)
    forces = [(fx * demand, fy * demand) for fx, fy in case.forces.sharing.distinct]
    capacity, weakest, strengths = (math.inf, ""), math.inf, []
    single_laps = _single_lap(joint, X), _single_lap(joint, Y)
    for plate in joint.plates:
        side = _side(w, joint.bolt, joint.basis, joint.heat, plate, fub, fire)
        down, across = _least_resistances(w, side, joint.hole, joint.pattern, single_laps)
        own, uses = _oblique(case, w, plate.name, across, down, forces, demand)
        capacity, weakest = min(capacity, (own, plate.name)), min(weakest, across, down)
        if case.shown:  # each hole's strength along its own force
            pairs, least = zip(forces, uses, strict=True), min(across, down)
            holes = [math.hypot(*force) / use if use else least for force, use in pairs]
            strengths.append(
                [Strength(hole, f"bearing, {plate.name}", plate.name) for hole in holes]
            )
    yield from bearing(case, w, CLAUSE, *capacity, weakest)
    group, (least, part) = Working(BOOK), min(capacity, (shear(case).check.capacity or 0, BOLTS))
    group.state(
        _capacity_symbol(joint), least, "the lesser of the capacities in bolt shear and in bearing"
    )
    yield together(case, group, GROUP_CLAUSE, least, part)
    if case.shown:
        each = [min(pair) for pair in zip(*strengths, strict=True)]
        yield Strengths(each * (len(joint.pattern.points) // len(each)))


def least_bearing(w: Working, joint: Joint, plate: Part) -> float:
    """Table 3.4: of any hole in one plate, under a vertical force."""
    fub, fire = bolt_fu(w, joint.bolt, joint.heat), fire_factor(w, joint.basis, joint.heat)
    side = _side(w, joint.bolt, joint.basis, joint.heat, plate, fub, fire)
    return _one_hole(w, side, joint.hole, joint.pattern, Y, False, Place("the weakest hole"))


def _capacity_symbol(joint: Joint) -> str:
    return "R_M" if joint.load.pure_moment else "R"


def _no_resistance(case: Case, w: Working, why: str) -> Findings:
    symbol, group = _capacity_symbol(case.joint), Working(BOOK)
    names = [plate.name for plate in case.joint.plates]
    part = next((c.part for c in detailing(case).all(Check) if c.part in names), names[0])
    yield from bearing(case, w, CLAUSE, w.state(symbol, 0, why), part, weakest=0)
    yield together(case, group, GROUP_CLAUSE, group.state(symbol, 0, why), part)
    yield Strengths([Strength(0, "bearing")] * len(case.joint.pattern.points))


@resistance
def _side(
    w: Working, bolt: Fastener, basis: Basis, heat: Heat, plate: Part, fub: float,
    fire: float | None,
) -> Side:  # fmt: skip
    fu, t = plate_fu(w, heat, plate), side_thickness(w, plate)
    if bolt.sunk_in(plate):
        why = plate.name if plate.supports else "the head lies in an outer ply (our choice)"
        t = w.do(COUNTERSUNK, why, t=t, h_c=bolt.countersink)
    return Side(plate, t, fu, fub, fire, bolt.d, basis.factor)


@shared_rule
def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if not joint.plates:
        return iter(())
    if detailing(case).all(TooClose):
        return _no_resistance(case, w, "the formula does not hold under the limits of Table 3.3")
    fub, fire = bolt_fu(w, joint.bolt, joint.heat), fire_factor(w, joint.basis, joint.heat)
    axis = load_axis(joint)

    if fire == 0 and axis is None:
        return _no_resistance(case, w, "the plates keep no strength at this temperature")
    return _both_ways(case, w, fub, fire) if axis is None else _concentric(case, w, fub, fire, axis)
