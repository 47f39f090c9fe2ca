"""Each plate's own strength: gross section, net section and block shear."""

from collections.abc import Generator, Iterable, Sequence
from typing import NamedTuple

from ....mechanics import sections
from ....mechanics.sections import Actions
from ....mechanics.sharing import trial_load
from ....model.findings import FAILS_ONE_WAY, FAILS_WITH_LOW_FY, JOINT, Caution, Finding, Omission
from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Working
from ....working.units import LENGTH, exceeds, percent
from ..case import Case, Findings
from ..checks import in_plane
from ..scope import BEYOND_BOLTS
from . import ratings
from .held_plate import LOW_FY, Acting, HeldPlate, Rules, has_no_end, limits_of, ways_to_hold
from .ratings import Rating
from .resistances import Conditions, Resistances

TITLES = {
    "gross_section": "Gross section",
    "net_section": "Net section",
    "block_shear": "Block shear",
}
ALL = "Gross section, net section and block shear"


def plate_strength(case: Case, rules: Rules) -> Findings:
    """The worse plate governs each check."""
    joint, demand = case.joint, case.joint.load.demand
    if not joint.plates:
        return
    grid = joint.pattern.grid if joint.pattern.placed else None
    given, acting = Conditions.of(joint), Acting.of(joint.load)
    checked = []
    for plate in joint.plates:
        own = ways_to_hold(rules, given, grid, acting, plate) if grid else []
        if not own:
            yield from _no_section(plate) if demand else ()
        elif plate.held:
            checked += own
            yield from _doubts(joint, own[0]) if demand else ()
        else:
            checked += yield from _either_way(joint, own)
    for held in checked if demand and case.shown else ():
        yield from _left_out(joint, held, rules(given, held.plate))
    yield from _checks(case, checked)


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
        if rules.lacks_fy(*needed):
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
    if load.direction[along.axis]:
        yield Omission("Buckling, if the plates are pushed and not pulled", "buckling", JOINT)
