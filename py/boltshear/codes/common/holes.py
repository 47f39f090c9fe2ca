"""Each hole's strength along its own bolt's force, and the group's from those."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from ...mechanics import clear
from ...model.findings import Caution, Check, Strength, Strengths, Value, severity
from ...model.forces import Sharing
from ...model.geometry import Plate, Point
from ...model.joint import Joint
from ...working.formula import Formula, Working
from ...working.symbols import MOST_KINDS
from ...working.units import (
    FORCE,
    percent,
)
from .case import Case, Findings, Found, Rule
from .checks import add_up, group_capacity, in_plane

IDLE = (0.0, 0.0)


class Side(NamedTuple):
    """A code's rule for the holes of one plate."""

    bearing: float
    tearout: Formula  # in l_c and `terms`
    terms: Mapping[str, float]
    available: Formula  # in `bearing_symbol`, the tearout's symbol and `factors`
    factors: Mapping[str, float | None]
    bearing_symbol: str = "r_b"

    def given(self, tearout: float | None) -> dict[str, float | None]:
        """The values for `available`."""
        return {self.bearing_symbol: self.bearing, self.tearout.symbol: tearout, **self.factors}

    def strength(self, tearout: float | None) -> float:
        values = self.given(tearout)
        return self.available.variant(values).evaluate(values)


def hole_by_hole(
    case: Case,
    w: Working,
    clause: str,
    in_shear: Found,
    side: Callable[[Plate], Side],
    reach: float,
    least_rule: str = "",
) -> Findings:
    """`bearing` and `group`. Tearout never governs with more than `reach` clear.

    Under a concentric load the bolts add up, unless `least_rule` names a rule of bolts × the least.
    """
    joint = case.joint
    if not joint.plates:
        return
    near, outlines = case.kept(_surroundings, reach)
    pushes = _directions(case.forces.sharing)
    sides = [
        _holes(case, w, plate, side(plate), outline, near, pushes)
        for plate, outline in zip(joint.plates, outlines, strict=True)
    ]
    holes = list(map(min, *sides)) if sides[1:] else sides[0]
    yield from _with_bolts(case, w, clause, in_shear, holes, least_rule)


def _surroundings(case: Case, reach: float) -> tuple[list[list[int]], list[clear.Outline]]:
    """The holes near each hole, and each plate's edges."""
    pattern, hole = case.joint.pattern, case.joint.hole
    near = clear.neighbours(pattern.points, reach + hole.length)
    return near, [clear.outline(pattern, hole, plate) for plate in case.joint.plates]


def all_alike(
    case: Case,
    w: Working,
    clause: str,
    in_shear: Found,
    hole: Callable[[Plate], float],
    least_rule: str,
) -> Findings:
    """`bearing` and `group`, where every hole in a plate has the same strength."""
    if plates := case.joint.plates:
        weaker = min(Strength(hole(plate), f"bearing, {plate.name}") for plate in plates)
        holes = [weaker] * len(case.joint.pattern.points)
        yield from _with_bolts(case, w, clause, in_shear, holes, least_rule)


def state_borrowed_size(w: Working, joint: Joint, source: str = "the Eurocode's") -> None:
    """For a code of which only the standard hole is known."""
    hole = joint.hole
    if joint.plates and hole.kind != "standard":
        what = "the slot's length" if hole.slot else "an oversize hole"
        w.state("d_max", hole.length, f"{what}, within {source} sizes (our choice)")


def _with_bolts(
    case: Case, w: Working, clause: str, in_shear: Found, holes: list[Strength], least_rule: str
) -> Findings:
    capacity = _combine(case, w, holes, "the weaker hole at each bolt", least_rule)
    yield from bearing(case, w, clause, capacity, min(holes).capacity)

    w = Working(w.book)
    least = list(map(min, in_shear.all(Strengths)[0].each, holes))
    capacity = _combine(case, w, least, "the least of each bolt's shear and its holes", least_rule)
    yield together(case, w, clause, capacity)
    if case.shown:
        adds = case.forces.sharing.method == "equal" and not least_rule
        yield Strengths(holes, added_up=adds and len(set(least)) > 1)


def roles_exchanged(holes: Rule) -> Rule:
    """A rule that warns where entering the two plates the other way round would fail."""

    def worst(case: Case) -> float:
        return max(severity(check.utilization) for check in case.of(holes).all(Check))

    def rule(case: Case) -> Findings:
        joint = case.joint
        symmetric = joint.pattern.grid and not joint.load.arm
        if not joint.plates or symmetric or not joint.load.demand or worst(case) > 1:
            return
        plates = tuple(plate._replace(sense=-plate.sense) for plate in joint.plates)
        exchanged = Case(joint._replace(plates=plates), case.forces, case.margin, shown=False)
        if (other := worst(exchanged)) > 1:
            yield Caution(
                "If the plates' roles are the other way round, the joint fails at "
                f"{percent(other if other < math.inf else None)}. The supporting plate is the one that "
                "is held, such as the column; the loaded plate carries the load, such as the bracket."
            )

    return rule


def bearing(case: Case, w: Working, clause: str, capacity: float, weakest: float) -> Findings:
    """The plates alone."""
    yield in_plane(case, "bearing", "Plate bearing and tearout", clause, w, capacity)
    if case.shown:
        yield Value("weakest_hole", "Weakest hole", weakest, FORCE)


def together(case: Case, w: Working, clause: str, capacity: float) -> Check:
    return in_plane(case, "group", "Bolts and plates together", clause, w, capacity)


def _holes(
    case: Case,
    w: Working,
    plate: Plate,
    side: Side,
    outline: clear.Outline,
    near: Sequence[Sequence[int]],
    pushes: list[Point],
) -> list[Strength]:
    """The strength of each hole in one plate, and the working for those that matter."""
    joint = case.joint
    directions = pushes if plate.sense > 0 else [(-x, -y) for x, y in pushes]
    tearout_at, terms = side.tearout.taking("l_c", *side.terms), side.terms.values()
    in_bearing = Strength(side.strength(None), f"bearing, {plate.name}")

    holes, clears, strengths = [], [], {math.inf: in_bearing}
    for bolt, direction in enumerate(directions):
        found = outline.clear(bolt, direction, near[bolt]) if direction != IDLE else None
        length = found[0] if found else math.inf
        if length not in strengths:
            strengths[length] = in_bearing
            if (tearout := tearout_at(length, *terms)) < side.bearing:
                capacity = round(side.strength(tearout), 6)
                strengths[length] = Strength(capacity, f"tearout, {plate.name}")
        clears.append(length)
        holes.append(strengths[length])

    for bolt in _worth_showing(case, holes, clears) if case.shown else ():
        where = f"{plate.name}, {f'bolt {bolt + 1}' if joint.pattern.placed else 'every bolt'}"
        direction = directions[bolt]
        found = outline.clear(bolt, direction, range(len(holes))) if any(direction) else None
        if found is None:
            w.do(side.available, f"{where}: no edge or hole lies ahead", **side.given(None))
            continue
        _, formula, distance, size = found
        goal = "the plate's edge" if formula is clear.TO_EDGE else "the next hole"
        if formula is clear.TO_HOLE and not (joint.pattern.grid and 0 in direction):
            goal += " within one hole diameter of the force's line (our choice)"
        length = w.do(formula, f"{where}, to {goal}", L=distance, d_h=size)
        tearout = w.do(side.tearout, l_c=length, **side.terms)
        w.do(side.available, holes[bolt].limit, **side.given(tearout))
    return holes


def _directions(sharing: Sharing) -> list[Point]:
    """Which way each bolt pushes the supporting plate. One at the centre of rotation pushes nowhere."""
    forces = sharing.distinct
    sizes = [math.hypot(*force) for force in forces]
    idle = 1e-6 * max(sizes)
    return [
        (fx / size, fy / size) if size > idle else IDLE
        for (fx, fy), size in zip(forces, sizes, strict=True)
    ] * (len(sharing.shares) // len(forces))


def _worth_showing(case: Case, holes: list[Strength], clears: list[float]) -> list[int]:
    if case.forces.sharing.method == "elastic":
        return [_most_used(case, holes)]
    kinds: dict[Strength, int] = {}
    for bolt in sorted(range(len(holes)), key=clears.__getitem__):
        kinds.setdefault(holes[bolt], bolt)
    return list(kinds.values())[: MOST_KINDS if case.forces.sharing.method == "equal" else 1]


def _most_used(case: Case, strengths: Sequence[Strength]) -> int:
    pairs = zip(case.forces.sharing.shares, strengths, strict=True)
    uses = [math.hypot(*force) / max(strength.capacity, 1e-30) for force, strength in pairs]
    return uses.index(max(uses))


def _combine(
    case: Case, w: Working, strengths: Sequence[Strength], what: str, least_rule: str
) -> float:
    """The group's capacity, from a strength at each bolt."""
    method = case.forces.sharing.method
    if method == "elastic":
        bolt = _most_used(case, strengths)
        capacity, limit = strengths[bolt]
        w.state("r", capacity, f"{what}; bolt {bolt + 1} is the most used ({limit})")
        own = 1 / math.hypot(*case.forces.sharing.shares[bolt])
        return group_capacity(case, w, capacity, f"C is the load over bolt {bolt + 1}'s force", own)
    kinds = sorted(set(strengths))
    if method == "icr" or least_rule or len(kinds) == 1:
        capacity, limit = kinds[0]
        rule = least_rule or "the weakest stands for all (our choice)"
        choice = f"; {rule}" if len(kinds) > 1 else ""
        return group_capacity(case, w, w.state("r", capacity, f"{what}: {limit}{choice}"))
    if len(kinds) > MOST_KINDS:
        total = sum(strength.capacity for strength in strengths)
        return w.state("R", total, f"{what}, added up over all the bolts", "J3.11")
    limits = "; ".join([kind.limit for kind in kinds])
    counts = [(kind.capacity, strengths.count(kind)) for kind in kinds]
    return add_up(w, "R", "J3.11", f"{what}, added up ({limits})", counts)
