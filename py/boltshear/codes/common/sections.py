"""Each plate's own strength: gross section, net section and block shear."""

from collections.abc import Iterable

from ...mechanics import sections
from ...mechanics.sections import Actions
from ...mechanics.sharing import trial_load
from ...model.findings import Caution, Omission
from ...model.joint import Joint
from ...working.formula import Working
from ...working.units import LENGTH, exceeds, percent
from . import ratings
from .case import Case, Findings
from .checks import in_plane
from .holding import Holding, Rules, has_no_end, holdings, limits_of
from .ratings import Rating
from .resistances import Resistances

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
    load, demand = trial_load(joint), joint.load.demand
    worst: dict[str, tuple[float, Rating, Holding, Actions]] = {}
    for holding in case.kept(holdings, rules):
        actions = sections.actions(joint, holding.along)
        if not holding.plate.held:
            if holding.least and holding.least.capacity(load, actions) < demand:
                yield from _if_held_so(holding, demand, actions)
            if demand and case.shown and holding.held == "side":  # the second way, so once a plate
                text = f"{ALL} of the {holding.plate.name} (how it is held is not given)"
                yield Omission(text, f"{holding.plate.prefix}held")
            continue
        for rating in holding.ratings:
            capacity = rating.capacity(load, actions)
            if rating.check not in worst or capacity < worst[rating.check][0]:
                worst[rating.check] = capacity, rating, holding, actions
        if demand and case.shown:
            yield from _left_out(joint, holding, rules(joint, holding.plate))
        if demand and (holding.narrower or holding.waiting):
            yield from _doubts(joint, holding, actions)
    for place, (key, title) in enumerate(TITLES.items()):
        if key not in worst:
            continue
        capacity, rating, holding, actions = worst[key]
        w, part = Working(holding.book), rating.most_used(actions)
        if case.shown:
            ratings.show(w, joint, rating, holding.along)
        margin = part.margin if capacity else 1
        yield in_plane(case, key, title, holding.clauses[place], w, capacity, margin=margin)
        if case.shown:
            yield part.sketch
            yield from rating.values


def _failure(demand: float, found: Iterable[Rating], actions: Actions) -> str | None:
    """The worst of these, in words, where it fails."""
    least, check = demand, ""
    for rating in found:
        if (capacity := rating.capacity(demand, actions)) < least:
            least, check = capacity, rating.check
    if not (check and exceeds(demand, least)):
        return None
    return f"{TITLES[check].lower()} fails at {percent(demand / least if least else None)}"


def _if_held_so(holding: Holding, demand: float, actions: Actions) -> Findings:
    plate, (pull, shear, _) = holding.plate, actions
    if failure := _failure(demand, holding.ratings, actions):
        state = "tension" if pull > shear else "shear" if shear else "bending"
        yield Caution(
            f"The {plate.name} is not checked for its own strength, and if this plate is in {state} "
            f"(held at its {holding.held}), its {failure}. Say how it is held."
        )


def _doubts(joint: Joint, holding: Holding, actions: Actions) -> Findings:
    """The pull may not spread to the plate's full width, and a check that waits for Fy may fail."""
    name, demand = holding.plate.name, joint.load.demand
    if failure := _failure(demand, holding.narrower, actions):
        yield Caution(
            f"The {name} counts at its full width. If the pull spreads only over the Whitmore "
            f"width, {joint.show(holding.spread, LENGTH)}, as in a gusset, its {failure}."
        )
    if failure := _failure(demand, holding.waiting, actions):
        yield Caution(
            f"The {name} has no Fy, but even with one as high as its Fu, its {failure}. Give Fy."
        )


def _left_out(joint: Joint, holding: Holding, rules: Resistances) -> Findings:
    plate, along, across = holding.plate, holding.along, holding.across
    load, name = joint.load, plate.name
    limits = {
        "Gross section": limits_of(joint, rules.gross, along, across, not across.ends).values(),
        "Net section": limits_of(joint, rules.net, along, across, not across.ends).values(),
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
        if has_no_end(plate, across):
            yield Omission(f"Shear and bending of the {name}'s section (it has no end)")
        yield Omission("Bending and buckling away from the bolts")
    if load.direction[along.axis]:
        yield Omission("Buckling, if the plates are pushed and not pulled")
