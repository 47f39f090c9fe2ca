"""Bearing, tearout and the group rule of AISC 360-22 J3.11, hole by hole.

The allowable-stress methods borrow them, with their own factor.
"""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from ..mechanics import clear
from ..model.joint import Plate, Point
from ..model.result import Strength
from ..working.formula import Book, Working
from ..working.symbols import MOST_KINDS
from ..working.units import FORCE, RATIO, STRESS
from .calculation import Calculation, add_up

BOOK = Book(
    "Bearing and tearout: AISC 360-22 and allowable stress",
    clear.BOOK,
    F_up=(STRESS, "Ultimate strength of the plate"),
    F_yp=(STRESS, "Yield strength of the plate"),
    c_b=(RATIO, "Bearing coefficient: 2.4, 3.0 or 2.0"),
    c_t=(RATIO, "Tearout coefficient: 1.2, 1.5 or 1.0"),
    r_b=(FORCE, "Nominal bearing strength"),
    r_t=(FORCE, "Nominal tearout strength"),
    r_h=(FORCE, "Available strength of the hole"),
)
BOOK.weakens("F_up")
BEARING = BOOK.formula("r_b = c_b * d * t * F_up", "J3.11")
TEAROUT = BOOK.formula("r_t = c_t * l_c * t * F_up", "J3.11")
HOLE = BOOK.formula("r_h = phi * min(r_b, r_t) / Omega / SF", "J3.11")

Factors = Mapping[str, float | None]  # phi, Omega and SF: the two that do not apply are None


def check_plates(
    calc: Calculation, clause: str, factors: Factors, strength: Callable[[Working, Plate], float]
) -> None:
    joint = calc.joint
    if not joint.plates:
        return
    w = Working(BOOK)
    # Tearout governs only with less than 2d clear, so farther holes need no search.
    near = clear.neighbours(joint.pattern.points, 2 * joint.d + joint.hole.length)
    sides = [_holes(calc, w, plate, strength(w, plate), factors, near) for plate in joint.plates]
    holes = [min(pair) for pair in zip(*sides, strict=True)]
    capacity = _combine(calc, w, holes, "the weaker hole at each bolt")
    calc.add_plates(clause, w, capacity, min(holes).capacity, holes)

    w = Working(BOOK)
    capacity = _combine(calc, w, calc.strengths, "the least of each bolt's shear and its holes")
    calc.add_in_plane("group", "Bolts and plates together", clause, w, capacity)
    calc.added_up = calc.sharing.method == "equal" and len(set(calc.strengths)) > 1


def _coefficients(calc: Calculation) -> tuple[float, float, str]:
    if calc.joint.hole.kind == "long-slot-across":
        return 2.0, 1.0, "a long slot across the force"
    if calc.joint.deformation_matters:
        return 2.4, 1.2, "deformation at the hole matters"
    return 3.0, 1.5, "deformation at the hole does not matter"


def _holes(
    calc: Calculation,
    w: Working,
    plate: Plate,
    fu: float,
    factors: Factors,
    near: Sequence[Sequence[int]],
) -> list[Strength]:
    """The strength of each hole in one plate, and the working for those that matter."""
    joint, forces = calc.joint, calc.sharing.forces
    c_b, c_t, case = _coefficients(calc)
    t = calc.side_thickness(w, plate.plies, plate.thickness, plate.name)
    bearing = w.do(BEARING, f"{plate.name}; {case}", c_b=c_b, d=joint.d, t=t, F_up=fu)
    outline = clear.Outline(joint.pattern, joint.hole, plate)
    directions = _directions(forces, plate.sense)
    in_bearing = Strength(HOLE(r_b=bearing, r_t=None, **factors), f"bearing, {plate.name}")

    holes, clears = [], []
    for bolt, direction in enumerate(directions):
        found = outline.clear(bolt, direction, near[bolt]) if any(direction) else None
        tearout = TEAROUT(c_t=c_t, l_c=found.length, t=t, F_up=fu) if found else math.inf
        clears.append(found.length if found else math.inf)
        if tearout < bearing:
            capacity = round(HOLE(r_b=bearing, r_t=tearout, **factors), 6)
            holes.append(Strength(capacity, f"tearout, {plate.name}"))
        else:
            holes.append(in_bearing)

    for bolt in _worth_showing(calc, holes, clears):
        where = f"{plate.name}, {f'bolt {bolt + 1}' if joint.pattern.placed else 'every bolt'}"
        direction = directions[bolt]
        found = outline.clear(bolt, direction, range(len(holes))) if any(direction) else None
        if found is None:
            w.do(HOLE, f"{where}: no edge or hole lies ahead", r_b=bearing, r_t=None, **factors)
            continue
        goal = "the plate's edge" if found.formula is clear.TO_EDGE else "the next hole"
        if found.formula is clear.TO_HOLE and not (joint.pattern.grid and 0 in direction):
            goal += " within one hole diameter of the force's line (our choice)"
        length = w.do(found.formula, f"{where}, to {goal}", L=found.distance, d_h=found.hole_size)
        tearout = w.do(TEAROUT, c_t=c_t, l_c=length, t=t, F_up=fu)
        w.do(HOLE, holes[bolt].limit, r_b=bearing, r_t=tearout, **factors)
    return holes


def _directions(forces: Sequence[Point], sense: int) -> list[Point]:
    """Which way each bolt pushes a plate. A bolt at the centre of rotation pushes nowhere."""
    sizes = [math.hypot(*force) for force in forces]
    idle = 1e-6 * max(sizes)
    return [
        (sense * fx / size, sense * fy / size) if size > idle else (0.0, 0.0)
        for (fx, fy), size in zip(forces, sizes, strict=True)
    ]


def _worth_showing(calc: Calculation, holes: list[Strength], clears: list[float]) -> list[int]:
    if calc.sharing.method == "elastic":
        return [_most_used(calc, holes)]
    kinds: dict[Strength, int] = {}
    for bolt in sorted(range(len(holes)), key=clears.__getitem__):
        kinds.setdefault(holes[bolt], bolt)
    return list(kinds.values())[: MOST_KINDS if calc.sharing.method == "equal" else 1]


def _most_used(calc: Calculation, strengths: Sequence[Strength]) -> int:
    pairs = zip(calc.sharing.forces, strengths, strict=True)
    uses = [math.hypot(*force) / max(strength.capacity, 1e-30) for force, strength in pairs]
    return uses.index(max(uses))


def _combine(calc: Calculation, w: Working, strengths: Sequence[Strength], what: str) -> float:
    """The group's capacity, from a strength at each bolt."""
    method = calc.sharing.method
    if method == "elastic":
        bolt = _most_used(calc, strengths)
        capacity, limit = strengths[bolt]
        w.state("r", capacity, f"{what}; bolt {bolt + 1} is the most used ({limit})")
        own = 1 / math.hypot(*calc.sharing.forces[bolt])
        return calc.group_capacity(w, capacity, f"C is the load over bolt {bolt + 1}'s force", own)
    kinds = Counter(strengths)
    if method == "icr" or len(kinds) == 1:
        capacity, limit = min(strengths)
        choice = "; the weakest stands for all (our choice)" if len(kinds) > 1 else ""
        return calc.group_capacity(w, w.state("r", capacity, f"{what}: {limit}{choice}"))
    if len(kinds) > MOST_KINDS:
        total = sum(strength.capacity for strength in strengths)
        return w.state("R", total, f"{what}, added up over all the bolts", "J3.11")
    limits = "; ".join(strength.limit for strength in sorted(kinds))
    counts = ((strength.capacity, count) for strength, count in sorted(kinds.items()))
    return add_up(w, "R", "J3.11", f"{what}, added up ({limits})", counts)
