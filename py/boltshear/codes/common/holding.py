"""A plate held one way, with all its resistances. No size of load has a part in them."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ...mechanics import sections
from ...mechanics.sections import ACTIONS, Run
from ...model.geometry import Plate, Y
from ...model.joint import Joint
from ...model.parts import Load
from ...model.sketches import Break
from ...working.formula import Book, Working
from .blocks import rate_blocks
from .case import Case
from .checks import side_thickness
from .ratings import Part, Rating, rating
from .resistances import Limit, Resistances, Section

Rules = Callable[[Joint, Plate], Resistances]
LOW_FY = 0.6  # of Fu: what a plate with no Fy is tried with (our choice)
_NO_FIELDS: Any = ()  # the resistances do not read a joint's fields, and a key must be hashable


class Holding(NamedTuple):
    plate: Plate
    held: str
    along: Run
    across: Run
    book: Book
    clauses: tuple[str, str, str]  # of the gross section, the net section and block shear
    ratings: Sequence[Rating]
    # For the warnings on a plate that is said to be held.
    spread: float = 0  # the Whitmore width
    narrower: Sequence[Rating] = ()  # at that width, where the plate is wider
    with_low_fy: Sequence[Rating] = ()  # of a plate that has no Fy


def holdings(case: Case, rules: Rules) -> list[Holding]:
    """Each plate as it is held, or else held both ways."""
    joint = case.joint
    (x, y), turns = map(bool, joint.load.direction), bool(joint.load.arm)
    unloaded = joint._replace(
        fields=_NO_FIELDS,
        remarks=(),
        load=Load(float(x or y), (x, y), moment=turns, arm=turns),
        slip=joint.slip and joint.slip._replace(service=joint.slip.service and Load()),
        fatigue=None,
    )
    return _holdings(unloaded, rules)


@lru_cache(maxsize=8)  # by the whole joint's value, so an edit of a load finds them again
def _holdings(joint: Joint, rules: Rules) -> list[Holding]:
    return [
        _holding(joint, plate, held, rules)
        for plate in joint.plates
        for held in ("end", "side")
        if plate.held in (None, held)
    ]


def _holding(joint: Joint, plate: Plate, held: str, rules: Rules) -> Holding:
    assert joint.pattern.grid, "plate_strength asks first"
    own, (along, across) = (
        rules(joint, plate),
        sections.runs(joint.pattern.grid, joint.hole, plate, held),
    )
    ratings = _ratings(joint, plate._replace(held=held), own, along, across)
    clauses = own.gross.clause, own.net.clause, own.blocks.clause
    found = Holding(plate, held, along, across, own.book, clauses, ratings)
    if not plate.held:
        return found
    spread, full = (sections.width(Working(own.book), along, across, way) for way in (True, False))
    if across.ends and spread < full:
        narrower = list(_sections(joint, plate, own, along, across, whitmore=True))
        found = found._replace(spread=spread, narrower=narrower)
    if not plate.fy:
        soft = plate._replace(fy=LOW_FY * plate.fu)
        found = found._replace(with_low_fy=_ratings(joint, soft, rules(joint, soft), along, across))
    return found


def _ratings(
    joint: Joint, plate: Plate, rules: Resistances, along: Run, across: Run
) -> list[Rating]:
    found: list[Rating] = []
    if across.ends or has_no_end(plate, across):
        found += _sections(joint, plate, rules, along, across, whitmore=not across.ends)
    if not rules.lacks_fy(rules.blocks.limit) and (
        block := rate_blocks(joint, plate, rules, along, across)
    ):
        found.append(block)
    return found


def has_no_end(plate: Plate, run: Run) -> bool:
    """Whether the user said that the plate continues, and did not just leave the distance out."""
    return not run.ends and (run.axis == Y or plate.edge_given)


def limits_of(
    joint: Joint, section: Section, along: Run, across: Run, whitmore: bool
) -> dict[str, Limit]:
    """The resistances that this load calls on, by the symbol of their action."""
    direction = joint.load.direction
    bends = joint.load.arm or (direction[across.axis] and along.length)
    acting = {
        "N": (section.pull, direction[along.axis] and (along.length or not whitmore)),
        "S": (section.shear, direction[across.axis] and not whitmore),
        "M_s": (section.bending, bends and not whitmore),
    }
    return {action: limit for action, (limit, acts) in acting.items() if acts}


def _sections(
    joint: Joint, plate: Plate, rules: Resistances, along: Run, across: Run, whitmore: bool
) -> Iterator[Rating]:
    for key, section in (("gross_section", rules.gross), ("net_section", rules.net)):
        limits = limits_of(joint, section, along, across, whitmore)
        if not limits or rules.lacks_fy(*limits.values()):
            continue
        w = Working(rules.book)
        values = rules.strengths_for(w, *limits.values())
        t, length = side_thickness(w, plate), sections.width(w, along, across, whitmore)
        h = sections.cut(w, "h", across, rules.allowance) if key == "net_section" else 0.0
        if "N" in limits or "S" in limits:
            area = sections.NET if h else sections.GROSS
            values[area.symbol] = w.do(area, t=t, w=length, b=across.bolts, h=h)
        sketch = Break(key, plate, along.axis, "whitmore" if whitmore else "section", length)
        parts = []
        for action, limit in limits.items():
            place = len(w.steps)
            if action == "M_s":
                name = next(n for n in limit.formula.names if n in ("Z", "Z_net", "W", "W_net"))
                values[name] = sections.modulus(w, across, t, length, h, plastic=name[0] == "Z")
            capacity, margin = limit.of(w, values), limit.margin(values)
            parts.append(
                Part(ACTIONS.index(action), limit.formula.symbol, capacity, margin, sketch, place)
            )
        yield rating(w, parts)
