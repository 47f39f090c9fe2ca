"""Each plate's own strength: gross section, net section and block shear."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ...mechanics import sections
from ...mechanics.sections import Run
from ...model.findings import Caution, Omission
from ...model.geometry import Plate, X, Y
from ...model.joint import Joint
from ...model.parts import Load
from ...model.sketches import Break
from ...working.formula import Working
from ...working.units import LENGTH, exceeds, percent
from .blocks import rate_blocks
from .case import Case, Findings
from .checks import in_plane, side_thickness
from .resistances import COMBINED, Limit, Part, Rating, Resistances, Section, rate

Rules = Callable[[Joint, Plate], Resistances]
TITLES = {
    "gross_section": "Gross section",
    "net_section": "Net section",
    "block_shear": "Block shear",
}
ALL = "Gross section, net section and block shear"


def plate_strength(case: Case, rules: Rules) -> Findings:
    """The worse plate governs each check. A plate that is not said to be held only warns."""
    joint, grid = case.joint, case.joint.pattern.grid
    if not (joint.plates and grid and joint.pattern.placed):
        if joint.load.demand:
            cause = "they need a grid" if joint.plates else "no plates are given"
            yield Omission(f"{ALL} ({cause})", "rows" if joint.plates else "plate_thickness")
        return
    worst: dict[str, tuple[Rating, str]] = {}
    for index, plate in enumerate(joint.plates):
        if plate.held is None:
            yield from _either_way(case, index, rules)
            continue
        own = rules(joint, plate)
        along, across = sections.runs(grid, joint.hole, plate, plate.held)
        clauses = dict(
            zip(TITLES, (own.gross.clause, own.net.clause, own.blocks.clause), strict=True)
        )
        for rating in _ratings(joint, plate, own, along, across):
            key = rating.sketch.check
            if key not in worst or rating.capacity < worst[key][0].capacity:
                worst[key] = rating, clauses[key]
        if joint.load.demand:
            if case.shown:
                yield from _left_out(joint, plate, own, along, across)
            yield from _narrower(joint, plate, own, along, across)
            yield from _whatever_fy(joint, plate, rules, along, across)
    for key in filter(worst.__contains__, TITLES):
        rating, clause = worst[key]
        yield in_plane(
            case, key, TITLES[key], clause, rating.w, rating.capacity, margin=rating.margin
        )
        yield rating.sketch
        yield from rating.values


def _ratings(
    joint: Joint, plate: Plate, rules: Resistances, along: Run, across: Run
) -> list[Rating]:
    found: list[Rating] = []
    if across.ends or _has_no_end(plate, across):
        found += _sections(joint, plate, rules, along, across, whitmore=not across.ends)
    if not rules.lacks_fy(rules.blocks.limit) and (
        block := rate_blocks(joint, plate, rules, along, across)
    ):
        found.append(block)
    return found


def _has_no_end(plate: Plate, run: Run) -> bool:
    """Whether the user said that the plate continues, and did not just leave the distance out."""
    return not run.ends and (run.axis == Y or plate.edge_given)


def _limits(
    joint: Joint, section: Section, along: Run, across: Run, whitmore: bool
) -> dict[str, Limit]:
    """The resistances that this load calls on, by the symbol of their action."""
    direction = joint.load.direction
    acting = {
        "N": (section.pull, direction[along.axis] and (along.length or not whitmore)),
        "S": (section.shear, direction[across.axis] and not whitmore),
        "M_s": (section.bending, joint.load.arm and not whitmore),
    }
    return {action: limit for action, (limit, acts) in acting.items() if acts}


def _sections(
    joint: Joint, plate: Plate, rules: Resistances, along: Run, across: Run, whitmore: bool
) -> Iterator[Rating]:
    for key, section in (("gross_section", rules.gross), ("net_section", rules.net)):
        limits = _limits(joint, section, along, across, whitmore)
        if not limits or rules.lacks_fy(*limits.values()):
            continue
        w = Working(rules.book)
        values = rules.strengths_for(w, *limits.values())
        t, length = side_thickness(w, plate), sections.width(w, along, across, whitmore)
        h = sections.cut(w, "h", across, rules.allowance) if key == "net_section" else 0.0
        if "N" in limits or "S" in limits:
            area = sections.NET if h else sections.GROSS
            values[area.symbol] = w.do(area, t=t, w=length, b=across.bolts, h=h)
        parts, demands = [], {"S": 0.0}
        for action, limit in limits.items():
            if action == "N":
                demands[action] = sections.pull(w, joint, along)
            elif action == "S":
                demands[action] = sections.shear(w, joint, across)
            else:
                demands[action] = sections.moment(w, joint, along, demands["S"])
                name = next(n for n in limit.formula.names if n in ("Z", "Z_net", "W", "W_net"))
                values[name] = sections.modulus(w, across, t, length, h, plastic=name[0] == "Z")
            capacity, margin = limit.of(w, values), limit.margin(values)
            parts.append(
                Part(
                    f"U_{action[0]}",
                    action,
                    limit.formula.symbol,
                    demands[action],
                    capacity,
                    margin,
                )
            )
        path = "whitmore" if whitmore else "section"
        yield rate(w, joint, parts, Break(key, plate, along.axis, path, length))


def _failure(joint: Joint, ratings: Iterable[Rating]) -> str | None:
    """The worst of these, in words, where it fails."""
    worst = min(ratings, key=lambda rating: rating.capacity, default=None)
    return worst and _fails(joint.load.demand, worst.capacity, worst.sketch.check)


def _fails(demand: float, capacity: float, check: str) -> str | None:
    if not exceeds(demand, capacity):
        return None
    return f"{TITLES[check].lower()} fails at {percent(demand / capacity if capacity else None)}"


NO_FIELDS: Any = ()  # the resistances do not read a joint's fields, and a key must be hashable


class Holding(NamedTuple):
    """A plate held one way. A resistance that the load does not call on is infinite."""

    held: str
    axis: int  # of the pull
    length: float  # of the pattern, along it
    checks: Sequence[tuple[str, float, float, float]]  # each under a pull, a shear and a moment


def _holdings(case: Case, index: int, rules: Rules) -> list[Holding]:
    """The resistances depend on which actions there are, and not on their sizes."""
    (x, y), turns = map(bool, case.joint.load.direction), bool(case.joint.load.arm)
    load = Load(float(x or y), (x, y), moment=turns, arm=turns)
    return _holdings_of(case.joint._replace(fields=NO_FIELDS, load=load), index, rules)


@lru_cache(maxsize=8)  # by the whole joint's value, so an edit of a load finds them again
def _holdings_of(joint: Joint, index: int, rules: Rules) -> list[Holding]:
    plate, grid, found = joint.plates[index], joint.pattern.grid, []
    assert grid, "plate_strength asks first"
    own = rules(joint, plate)
    for held in ("end", "side"):
        along, across = sections.runs(grid, joint.hole, plate, held)
        checks = []
        for rating in _ratings(joint, plate, own, along, across):
            resists = {part.action: max(0, part.capacity) for part in rating.parts}
            pull, shear, moment = (resists.get(action, math.inf) for action in ("N", "S", "M_s"))
            checks.append((rating.sketch.check, pull, shear, moment))
        found.append(Holding(held, along.axis, along.length, checks))
    return found


def _either_way(case: Case, index: int, rules: Rules) -> Findings:
    plate, load = case.joint.plates[index], case.joint.load
    if not (demand := load.demand):
        return
    combined = COMBINED.taking("U_N", "U_S", "U_M")
    shares, net = (abs(load.direction[X]), abs(load.direction[Y])), demand * abs(load.arm)
    at_bolts = sections.MOMENT_AT_BOLTS.taking("M_a", "S", "L_N") if net else None
    for held, axis, length, checks in case.kept(_holdings, index, rules):
        pull, shear = demand * shares[axis], demand * shares[1 - axis]
        moment = at_bolts(net, shear, length) if at_bolts else 0.0
        most, worst = 0.0, ""
        for check, n, s, m in checks:
            use = combined(pull / n, shear / s, moment / m) if n and s and m else math.inf
            if use > most:
                most, worst = use, check
        if most > 1 and (failure := _fails(demand, demand / most, worst)):
            pulled, sheared = shares[axis], shares[1 - axis]
            state = "tension" if pulled > sheared else "shear" if sheared else "bending"
            yield Caution(
                f"The {plate.name} is not checked for its own strength, and if this plate is in {state} "
                f"(held at its {held}), its {failure}. Say how it is held."
            )
    if case.shown:
        text = f"{ALL} of the {plate.name} (how it is held is not given)"
        yield Omission(text, f"{plate.prefix}held")


def _narrower(joint: Joint, plate: Plate, rules: Resistances, along: Run, across: Run) -> Findings:
    """A plate of finite width counts in full, although the pull may not spread so far."""
    unseen = Working(rules.book)
    spread, full = (sections.width(unseen, along, across, whitmore) for whitmore in (True, False))
    if not (across.ends and spread < full):
        return
    if failure := _failure(joint, _sections(joint, plate, rules, along, across, whitmore=True)):
        yield Caution(
            f"The {plate.name} counts at its full width. If the pull spreads only over the Whitmore "
            f"width, {joint.show(spread, LENGTH)}, as in a gusset, its {failure}."
        )


def _whatever_fy(joint: Joint, plate: Plate, rules: Rules, along: Run, across: Run) -> Findings:
    """A check that waits for Fy may fail even with the highest that there can be, which is Fu."""
    if plate.fy:
        return
    made = {
        each.sketch.check for each in _ratings(joint, plate, rules(joint, plate), along, across)
    }
    best = plate._replace(fy=plate.fu)
    ratings = _ratings(joint, best, rules(joint, best), along, across)
    if failure := _failure(joint, (each for each in ratings if each.sketch.check not in made)):
        yield Caution(
            f"The {plate.name} has no Fy, but even with one as high as its Fu, its {failure}. Give Fy."
        )


def _left_out(joint: Joint, plate: Plate, rules: Resistances, along: Run, across: Run) -> Findings:
    load, name = joint.load, plate.name
    limits = {
        "Gross section": _limits(joint, rules.gross, along, across, not across.ends).values(),
        "Net section": _limits(joint, rules.net, along, across, not across.ends).values(),
        "Block shear": () if load.pure_moment else (rules.blocks.limit,),
    }
    for title, needed in limits.items():
        if rules.lacks_fy(*needed):
            yield Omission(f"{title} of the {name} (it has no Fy)", f"{plate.prefix}fy")
    if not plate.edge_given:
        what = (
            "Block shear"
            if across.ends
            else "Gross section, net section and block shear to the edge"
        )
        field = f"{plate.distance_prefix}edge_distance"
        yield Omission(f"{what} of the {name} (its edge distance is not given)", field)
    if load.arm or load.direction[across.axis]:
        if _has_no_end(plate, across):
            yield Omission(f"Shear and bending of the {name}'s section (it has no end)")
        yield Omission("Bending and buckling away from the bolts")
    if load.direction[along.axis]:
        yield Omission("Buckling, if the plates are pushed and not pulled")
