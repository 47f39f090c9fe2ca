"""Each plate's own strength: gross section, net section and block shear."""

import math
from collections.abc import Callable, Generator, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ....mechanics import sections
from ....mechanics.sections import Actions
from ....mechanics.sharing import trial_load
from ....model.findings import (
    FAILS_ONE_WAY,
    FAILS_WITH_LOW_FY,
    JOINT,
    Caution,
    Finding,
    Omission,
    Value,
)
from ....model.geometry import Grid, X, Y
from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Working
from ....working.units import LENGTH, exceeds, percent
from ..case import Case, Findings
from ..checks import in_plane
from ..scope import BEYOND_BOLTS
from . import ratings
from .figures import figures
from .held_plate import LOW_FY, Acting, HeldPlate, Rules, has_no_end, limits_of, ways_to_hold
from .ratings import Rating
from .resistances import Conditions, Resistances

if TYPE_CHECKING:  # these load only for a joint that needs them
    from .buckling import Curve
    from .rolled import MemberRules

TITLES = {
    "gross_section": "Gross section",
    "net_section": "Net section",
    "block_shear": "Block shear",
}
ALL = "Gross section, net section and block shear"


def plate_strength(
    case: Case, rules: Rules, members: "Callable[[], MemberRules] | None" = None,
    curve: "Callable[[], Curve] | None" = None,
) -> Findings:  # fmt: skip
    """`members` and `curve` load the code's further rules."""
    found = sections_and_blocks(case, rules, members, curve)
    if not case.joint.bracket_length:
        return found
    from .bracket import with_bracket

    return with_bracket(case, rules, found)


def sections_and_blocks(
    case: Case, rules: Rules, members: "Callable[[], MemberRules] | None" = None,
    curve: "Callable[[], Curve] | None" = None, blocks_only: Part | None = None,
) -> Findings:  # fmt: skip
    """The worse plate governs each check. The sections of `blocks_only` have rules of their own."""
    joint, demand = case.joint, case.joint.load.demand
    grid = joint.pattern.as_given if joint.pattern.placed else None
    if grid and grid.stagger and case.shown:
        yield Value("stagger_diagonal", "Diagonal between staggered bolts", grid.diagonal, LENGTH)
    if not joint.plates:
        return
    given, acting, checked = Conditions.of(joint), Acting.of(joint.load), []
    for plate in joint.plates:
        if plate.rolled:
            assert members and grid, "a member is refused off a grid, or where its code has no rule"
            checked += yield from _member(case, rules, members(), grid, plate)
        elif grid:
            # Where the bolts count as coordinates, a flat plate loses its stagger (our choice).
            own = grid._replace(stagger=0) if joint.pattern.freed else grid
            checked += yield from _flat(
                joint, plate, ways_to_hold(rules, given, own, acting, plate)
            )
        else:
            checked += yield from _off_grid(joint, rules, plate)
    checked = [_only_blocks(held) if held.plate == blocks_only else held for held in checked]
    for held in checked if demand and case.shown else ():
        if not held.plate.rolled:
            yield from _left_out(joint, held, rules(given, held.plate))
    yield from _checks(case, checked)

    for held in checked:
        if case.shown:
            yield from figures(joint, held)
        if held.plate.strut:
            from .buckling import buckling

            assert curve, "a buckling length is refused where the code has no rule"
            yield from buckling(case, held, rules(given, held.plate), curve())


Held = Generator[Finding, None, list[HeldPlate]]  # what is found, and the ways that are checked


def _only_blocks(held: HeldPlate) -> HeldPlate:
    return held._replace(ratings=[each for each in held.ratings if each.check == "block_shear"])


def _flat(joint: Joint, plate: Part, ways: list[HeldPlate]) -> Held:
    if ways and not plate.held:
        return (yield from _either_way(joint, ways))
    if ways and joint.member and not plate.edges.sides_given:
        ways = [_on_whitmore_if_it_fails(joint, ways[0])]
    if joint.load.demand:
        yield from _doubts(joint, ways[0]) if ways else _no_section(plate)
    return ways


def _on_whitmore_if_it_fails(joint: Joint, gusset: HeldPlate) -> HeldPlate:
    """No gusset counts as wider than that, so it then fails whatever its edge distance is."""
    known = gusset.narrower if _failure(joint, gusset, gusset.narrower) else ()
    return gusset._replace(ratings=[*known, *gusset.ratings], narrower=())


def _member(case: Case, rules: Rules, own: "MemberRules", grid: Grid, part: Part) -> Held:
    from . import rolled

    joint = case.joint
    yield from own.remarks(joint)
    if joint.loaded and case.shown:
        yield from rolled.left_out(joint, part)
    if joint.load.pure_moment:
        return []
    return [rolled.held_member(rules, own, Conditions.of(joint), grid, part)]


def _off_grid(joint: Joint, rules: Rules, plate: Part) -> Held:
    """Coordinates give a section across a plate that has edges and is pulled along y."""
    pattern, load, name = joint.pattern, joint.load, plate.name
    has_section = plate.held == "end" and plate.edges.edge < math.inf and load.direction[Y]
    if not (has_section and pattern.placed and not pattern.radius):
        yield from _no_section(plate) if load.demand else ()
        return []
    from .off_grid import pulled_plate

    if load.demand:
        rest = ", and its section under the moment or the load along x" * bool(
            load.arm or load.direction[X]
        )
        yield Omission(
            f"Block shear of the {name}{rest} (the bolts are on no grid)", "sections", name, "rows"
        )
        yield Caution(
            f"The {name}'s block shear{rest}{', are' if rest else ' is'} not checked, and may govern. "
            "Give the bolts as rows and columns, with any stagger.",
            "unchecked-section",
            name,
        )
    held = pulled_plate(rules, Conditions.of(joint), pattern, plate)
    yield from _doubts(joint, held) if load.demand else ()
    return [held]


def _checks(case: Case, checked: Sequence[HeldPlate]) -> Findings:
    joint, load = case.joint, trial_load(case.joint)
    worst: dict[str, tuple[float, Rating, HeldPlate, Actions]] = {}
    for held in checked:
        actions = sections.actions(joint, held.along)
        for rating in held.ratings:
            capacity = rating.capacity(load, actions)
            if rating.check not in worst or capacity < worst[rating.check][0]:
                worst[rating.check] = capacity, rating, held, actions
    for place, (key, title) in enumerate(TITLES.items()):
        if key not in worst:
            continue
        capacity, rating, held, actions = worst[key]
        w = Working(held.book)
        if case.shown:
            ratings.show(w, joint, rating, held.along)
        check = in_plane(case, key, title, held.clauses[place], w, capacity, held.plate.name)
        yield check._replace(factor=rating.margin)
        if case.shown:
            yield rating.most_used(actions).sketch
            yield from rating.values


class Failure(NamedTuple):
    capacity: float
    words: str  # such as "net section fails at 156.0%"


def _failure(joint: Joint, held: HeldPlate, found: Iterable[Rating]) -> Failure | None:
    """The worst of these, where it fails."""
    demand, actions = joint.load.demand, sections.actions(joint, held.along)
    if not demand:
        return None
    least, check = demand, ""
    for rating in found:
        if (capacity := rating.capacity(demand, actions)) < least:
            least, check = capacity, rating.check
    if not (check and exceeds(demand, least)):
        return None
    return Failure(
        least, f"{TITLES[check].lower()} fails at {percent(demand / least if least else None)}"
    )


def _no_section(plate: Part) -> Findings:
    """For a plate that is held in another way, or whose bolts are on no grid."""
    name, what = plate.name, f"{ALL} of the {plate.name}"
    if plate.held == "other":
        yield Omission(f"{what} (it is held in another way)", "sections", name)
        return
    yield Omission(f"{what} (they need a grid)", "sections", name, "rows")
    if plate.held:
        yield Caution(
            f"The {name}'s section is not checked, and may govern. Give the bolts as rows and columns.",
            "unchecked-section",
            name,
        )


def _either_way(
    joint: Joint, ways: Sequence[HeldPlate]
) -> Generator[Finding, None, list[HeldPlate]]:
    """A plate that is not said to be held. It is checked only where it fails however it is held."""
    plate = ways[0].plate
    failing = [(failure, way) for way in ways if (failure := _failure(joint, way, way.ratings))]
    if len(failing) == len(ways):
        _, kinder = max(failing, key=lambda pair: pair[0].capacity)
        both = ", and ".join(f"at its {way.held} its {failure.words}" for failure, way in failing)
        yield Caution(
            f"The {plate.name} fails however it is held: {both}. It counts as held at its "
            f"{kinder.held}. Say how it is held.",
            "fails-however-held",
            plate.name,
        )
        return [kinder]
    for failure, way in failing:
        pull, shear, _ = sections.actions(joint, way.along)
        state = "tension" if pull > shear else "shear" if shear else "bending"
        yield Caution(
            f"The {plate.name} is not checked for its own strength, and if this plate is in {state} "
            f"(held at its {way.held}), its {failure.words}. Say how it is held.",
            FAILS_ONE_WAY,
            plate.name,
        )
    if joint.load.demand:
        text = f"{ALL} of the {plate.name} (how it is held is not given)"
        yield Omission(text, "sections", plate.name, f"{plate.role.prefix}held")
    return []


def _doubts(joint: Joint, held: HeldPlate) -> Findings:
    """What could still fail a plate that is said to be held."""
    plate, name = held.plate, held.plate.name
    if failure := _failure(joint, held, held.narrower):
        yield Caution(
            f"The {name} counts at its full width. If the pull spreads only over the Whitmore "
            f"width, {joint.show(held.spread, LENGTH)}, as in a gusset, its {failure.words}.",
            "whitmore",
            name,
        )
    if failure := _failure(joint, held, held.with_low_fy):
        known = _failure(joint, held, held.ratings)
        if not known or exceeds(known.capacity, failure.capacity):
            text = f"The {name} has no Fy. With one of {LOW_FY}·Fu, its {failure.words}. Give Fy."
            yield Caution(text, FAILS_WITH_LOW_FY, name)
    if not plate.edges.sides_given:
        what = "block shear" if held.across.ends else "section"
        yield Caution(
            f"The {name}'s {what} is not checked, and may govern. Give its edge distance, or "
            "write none where it continues.",
            "unchecked-section",
            name,
        )


def _left_out(joint: Joint, held: HeldPlate, rules: Resistances) -> Findings:
    plate, along, across = held.plate, held.along, held.across
    load, name = joint.load, plate.name
    limits = {
        "Gross section": limits_of(
            Acting.of(load), rules.gross, along, across, not across.ends
        ).values(),
        "Net section": limits_of(
            Acting.of(load), rules.net, along, across, not across.ends
        ).values(),
        "Block shear": () if load.pure_moment else (rules.blocks.limit,),
    }
    for title, needed in limits.items():
        if rules.lacks_fy(*needed) and not rules.in_part:
            text = f"{title} of the {name} (it has no Fy)"
            yield Omission(text, "sections", name, field=f"{plate.role.prefix}fy")
    if not plate.edges.sides_given:
        what = (
            "Block shear"
            if across.ends
            else "Gross section, net section and block shear to the edge"
        )
        field = plate.role.edge_field
        yield Omission(
            f"{what} of the {name} (its edge distance is not given)", "sections", name, field=field
        )
    if load.arm or load.direction[across.axis]:
        if has_no_end(plate, across):
            yield Omission(
                f"Shear and bending of the {name}'s section (it has no end)", "sections", name
            )
        yield Omission("Bending and buckling away from the bolts", BEYOND_BOLTS, JOINT)
    if load.direction[along.axis] and not (joint.member or joint.plates[0].strut):
        yield Omission("Buckling, if the plates are pushed and not pulled", "buckling", JOINT)
