"""Bearing and tearout at each hole, and the strength of the bolt group with its holes."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from ....cache import cached
from ....mechanics import clear
from ....mechanics.forces import forces_on
from ....mechanics.patterns import squared
from ....model.findings import JOINT, Caution, Check, Strength, Strengths, Uneven, Value, severity
from ....model.forces import Sharing
from ....model.geometry import Hole, Pattern, Point
from ....model.joint import Joint
from ....model.load import Load
from ....model.part import Part
from ....working.formula import Formula, Working
from ....working.symbols import MOST_KINDS
from ....working.units import FORCE, exceeds, percent
from ..case import Case, Findings, Found, Rule
from ..checks import add_up, group_capacity, in_plane
from ..interaction import uneven_shear

SUM_OF_USES = clear.BOOK.formula("R = 1 / (1 / R_V + e / R_M)", "Our choice")

IDLE = (0.0, 0.0)
Apart = list[tuple[Case, list[Strength]]]  # under the shear alone, and under the moment alone


class Side(NamedTuple):
    """A code's rule for the holes of one plate."""

    bearing: float
    tearout: Formula  # in l_c and `terms`
    terms: Mapping[str, float]
    available: Formula  # in `bearing_symbol`, the tearout's symbol and `factors`
    factors: Mapping[str, float | None]
    bearing_symbol: str = "r_b"
    margins: tuple[float | None, float | None] = None, None  # in bearing and tearout; see Strength

    def given(self, tearout: float | None) -> dict[str, float | None]:
        """The values for `available`."""
        return {self.bearing_symbol: self.bearing, self.tearout.symbol: tearout, **self.factors}

    def strength(self, tearout: float | None) -> float:
        values = self.given(tearout)
        return self.available.variant(values).evaluate(values)


def hole_by_hole(
    case: Case, w: Working, clause: str, in_shear: Found, side: Callable[[Part], Side],
    reach: float, least_rule: str = "", uses_add: bool = True,
) -> Findings:  # fmt: skip
    """`bearing` and `group`. Tearout never governs with more than `reach` clear.

    Under a concentric load the bolts add up, unless `least_rule` names a rule of bolts × the least.
    `uses_add` lets an eccentric load count as its shear and its moment apart.
    """
    joint = case.joint
    if not joint.plates:
        return
    side = cache(side)  # it writes its steps once
    holes = weaker_holes(case, w, side, reach)
    apart = None
    if joint.load.arm and uses_add and not (least_rule or joint.load.pure_moment):
        apart = [
            (each, weaker_holes(each, Working(w.book), side, reach))
            for each in _shear_and_moment(case)
        ]
    yield from _with_bolts(case, w, clause, in_shear, holes, least_rule, apart)


def weaker_holes(
    case: Case, w: Working, side: Callable[[Part], Side], reach: float
) -> list[Strength]:
    """At each bolt, the weaker of its holes in the plates."""
    joint, pushes = case.joint, _directions(case.forces.sharing)
    near, outlines = _surroundings(joint.pattern, joint.hole, joint.plates, reach)
    sides = [
        _holes(case, w, plate, side(plate), outline, near, pushes)
        for plate, outline in zip(joint.plates, outlines, strict=True)
    ]
    return list(map(min, *sides)) if sides[1:] else sides[0]


def _shear_and_moment(case: Case) -> Iterator[Case]:
    """The shear alone, through the centroid, and then the net moment alone."""
    load = case.joint.load
    turn = math.copysign(1, load.arm)
    for alone in (
        Load(load.shear, load.direction),
        Load(0, (0, 0), couple=turn, moment=turn, arm=turn),
    ):
        joint = case.joint._replace(load=alone)
        yield Case(joint, forces_on(joint), case.margin, shown=False)


@cached
def _surroundings(
    pattern: Pattern, hole: Hole, plates: tuple[Part, ...], reach: float
) -> tuple[list[list[int]], list[clear.Outline]]:
    """The holes near each hole, and each plate's edges."""
    pattern = squared(pattern)
    near = clear.neighbours(pattern.points, reach + hole.length)
    return near, [clear.outline(pattern, hole, plate) for plate in plates]


def all_alike(
    case: Case, w: Working, clause: str, in_shear: Found, hole: Callable[[Part], float],
    least_rule: str,
) -> Findings:  # fmt: skip
    """`bearing` and `group`, where every hole in a plate has the same strength."""
    if plates := case.joint.plates:
        weaker = min(
            Strength(hole(plate), f"bearing, {plate.name}", plate.name) for plate in plates
        )
        holes = [weaker] * len(case.joint.pattern.points)
        yield from _with_bolts(case, w, clause, in_shear, holes, least_rule)


def state_borrowed_size(w: Working, joint: Joint, source: str = "the Eurocode's") -> None:
    """For a code of which only the standard hole is known."""
    hole = joint.hole
    if joint.plates and hole.kind != "standard":
        what = "the slot's length" if hole.slot else "an oversize hole"
        w.state("d_max", hole.length, f"{what}, within {source} sizes (our choice)")


def _with_bolts(
    case: Case, w: Working, clause: str, in_shear: Found, holes: list[Strength], least_rule: str,
    apart: Apart | None = None,
) -> Findings:  # fmt: skip
    """`apart` has the holes under the shear alone and the moment alone, where those may add."""
    shear, bolts = case.joint.load.shear, in_shear.all(Strengths)[0].each
    capacity, weakest = _combine(case, w, holes, "the weaker hole at each bolt", least_rule)
    if apart:
        capacity, weakest = _or_sum(case, w, apart, capacity, weakest)
    yield from bearing(case, w, clause, capacity, weakest.part, min(holes).capacity, weakest.factor)

    w, least = Working(w.book), list(map(min, bolts, holes))
    alike, weakest = _combine(
        case, w, least, "the least of each bolt's shear and its holes", least_rule
    )
    capacity = alike
    if apart:
        with_bolts = [(alone, list(map(min, bolts, own))) for alone, own in apart]
        capacity, weakest = _or_sum(case, w, with_bolts, alike, weakest)
    yield (group := together(case, w, clause, capacity, weakest.part, weakest.factor))

    adds = case.forces.sharing.method == "equal" and not least_rule and len(set(least)) > 1
    if adds:
        yield from uneven_shear(shear, [each.capacity for each in least], bolts[0].capacity)
    elif group.utilization and exceeds(shear, alike) and alike < 0.99 * capacity:
        own, why = Working(w.book), "the bolts share unequally, so v is at least the group's use"
        yield Uneven(own.state("U_v", group.utilization, f"{why} (our choice)"), own.steps)
    if case.shown:
        yield Strengths(holes, added_up=adds or capacity > alike)


def _or_sum(
    case: Case, w: Working, apart: Apart, capacity: float, weakest: Strength
) -> tuple[float, Strength]:
    """Or, where it is greater, the capacity by adding up the uses under the shear and the moment.

    The two sets of forces add, so a slight moment cannot take away what a concentric group has.
    """
    (centred, limit), (turning, _) = (
        _combine(alone, Working(w.book), strengths, "", "") for alone, strengths in apart
    )
    arm = abs(case.joint.load.arm)
    if not (
        centred and turning and exceeds(SUM_OF_USES(R_V=centred, R_M=turning, e=arm), capacity)
    ):
        return capacity, weakest
    return w.do(
        SUM_OF_USES,
        "the uses under the shear alone and under the moment alone add up to less",
        R_V=w.state("R_V", centred, "each bolt's strength along the shear, added up"),
        R_M=w.state("R_M", turning, "under the moment alone"),
        e=w.state("e", arm, "the net moment over the shear"),
    ), limit


def roles_exchanged(holes: Callable[[Case], Found]) -> Rule:
    """A rule that warns where entering the two plates the other way round would fail."""

    def worst(case: Case) -> float:
        return (
            max(severity(check.utilization) for check in holes(case).all(Check))
            if holes(case)
            else 0
        )

    def rule(case: Case) -> Findings:
        joint = case.joint
        symmetric = joint.pattern.grid and not joint.load.arm
        if not joint.plates or symmetric or not joint.load.demand or worst(case) > 1:
            return
        plates = tuple(
            plate._replace(role=plate.role._replace(sense=-plate.role.sense))
            for plate in joint.plates
        )
        exchanged = Case(joint._replace(plates=plates), case.forces, case.margin, shown=False)
        if (other := worst(exchanged)) > 1:
            yield Caution(
                "If the plates' roles are the other way round, the joint fails at "
                f"{percent(other if other < math.inf else None)}. The supporting plate is the one that "
                "is held, such as the column; the loaded plate carries the load, such as the bracket.",
                "roles",
                JOINT,
            )

    return rule


def bearing(
    case: Case, w: Working, clause: str, capacity: float, part: str, weakest: float,
    margin: float | None = None,
) -> Findings:  # fmt: skip
    """The plates alone."""
    check = in_plane(case, "bearing", "Plate bearing and tearout", clause, w, capacity, part)
    yield check._replace(factor=margin) if margin else check
    if case.shown:
        yield Value("weakest_hole", "Lowest bearing resistance", weakest, FORCE)


def together(
    case: Case, w: Working, clause: str, capacity: float, part: str, margin: float | None = None
) -> Check:
    check = in_plane(case, "group", "Bolt group", clause, w, capacity, part)
    return check._replace(factor=margin) if margin else check


def _holes(
    case: Case, w: Working, plate: Part, side: Side, outline: clear.Outline,
    near: Sequence[Sequence[int]], pushes: list[Point],
) -> list[Strength]:  # fmt: skip
    """The strength of each hole in one plate, and the working for those that matter."""
    joint = case.joint
    directions = pushes if plate.role.sense > 0 else [(-x, -y) for x, y in pushes]
    tearout_at, terms = side.tearout.taking("l_c", *side.terms), side.terms.values()
    in_bearing = Strength(
        side.strength(None), f"bearing, {plate.name}", plate.name, side.margins[0]
    )

    holes, clears, strengths = [], [], {math.inf: in_bearing}
    for bolt, direction in enumerate(directions):
        found = outline.clear(bolt, direction, near[bolt]) if direction != IDLE else None
        length = found[0] if found else math.inf
        if length not in strengths:
            strengths[length] = in_bearing
            if (tearout := tearout_at(length, *terms)) < side.bearing:
                capacity = round(side.strength(tearout), 6)
                strengths[length] = Strength(
                    capacity, f"tearout, {plate.name}", plate.name, side.margins[1]
                )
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
) -> tuple[float, Strength]:
    """The group's capacity from a strength at each bolt, and the strength that governs it."""
    method = case.forces.sharing.method
    if method == "elastic":
        bolt = _most_used(case, strengths)
        capacity, limit, *_ = strengths[bolt]
        w.state("r", capacity, f"{what}; bolt {bolt + 1} is the most used ({limit})")
        own = 1 / math.hypot(*case.forces.sharing.shares[bolt])
        why = f"C is the load over bolt {bolt + 1}'s force"
        return group_capacity(case, w, capacity, why, own), strengths[bolt]
    weakest, *others = kinds = sorted(set(strengths))
    if method == "icr" or least_rule or not others:
        rule = least_rule or "the weakest stands for all (our choice)"
        why = f"{what}: {weakest.limit}" + f"; {rule}" * bool(others)
        return group_capacity(case, w, w.state("r", weakest.capacity, why)), weakest
    if len(kinds) > MOST_KINDS:
        total = sum(strength.capacity for strength in strengths)
        return w.state("R", total, f"{what}, added up over all the bolts", "J3.11"), weakest
    limits = "; ".join([kind.limit for kind in kinds])
    counts = [(kind.capacity, strengths.count(kind)) for kind in kinds]
    return add_up(w, "R", "J3.11", f"{what}, added up ({limits})", counts), weakest
