"""The section and block resistances of a flat plate, held at its end or at its side."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ....cache import cached
from ....mechanics import sections
from ....mechanics.sections import ACTIONS, Run
from ....model.geometry import Grid, Y
from ....model.load import Load
from ....model.part import Flat, Part
from ....model.sketches import Break
from ....working.formula import Book, Working
from ..checks import side_thickness
from .block_shear import rate_blocks
from .ratings import Rating, Resistance, rating
from .resistances import Conditions, Limit, Resistances, Section

Rules = Callable[[Conditions, Part], Resistances]
LOW_FY = 0.6  # of Fu: what a plate with no Fy is tried with (our choice)


class Acting(NamedTuple):
    """Which loads act in the plane. Their sizes do not change a resistance."""

    along: tuple[bool, bool]  # x and y
    moment: bool

    @classmethod
    def of(cls, load: Load) -> "Acting":
        x, y = load.direction
        return cls((bool(x), bool(y)), bool(load.arm))


class HeldPlate(NamedTuple):
    plate: Part
    held: str
    along: Run
    across: Run
    book: Book
    clauses: tuple[str, str, str]  # of the gross section, the net section and block shear
    ratings: Sequence[Rating]
    # For the warnings on a plate that is said to be held.
    spread: float = 0  # the Whitmore width
    narrower: Sequence[Rating] = ()  # at that width, for a wider plate or a gusset of unknown width
    with_low_fy: Sequence[Rating] = ()  # of a plate that has no Fy
    shear_lag: float | None = None  # of a rolled member, where its code has such a factor


@cached
def ways_to_hold(
    rules: Rules, given: Conditions, grid: Grid, acting: Acting, plate: Part
) -> list[HeldPlate]:
    """The plate as it is held or, where that is not said, both at its end and at its side."""
    ways = (way for way in ("end", "side") if plate.held in (None, way))
    return [_held(rules, given, grid, acting, plate, way) for way in ways]


def _held(
    rules: Rules, given: Conditions, grid: Grid, acting: Acting, plate: Part, held: str
) -> HeldPlate:
    own, (along, across) = rules(given, plate), sections.runs(grid, given.hole, plate, held)
    shape = plate.shape
    assert isinstance(shape, Flat), "a rolled member has its own rules"
    ratings = _ratings(acting, plate._replace(shape=shape._replace(held=held)), own, along, across)
    clauses = own.gross.clause, own.net.clause, own.blocks.clause
    found = HeldPlate(plate, held, along, across, own.book, clauses, ratings)
    if not plate.held:
        return found
    spread, full = (sections.width(Working(own.book), along, across, way) for way in (True, False))
    if not plate.edges.sides_given if shape.under_member else across.ends and spread < full:
        narrower = list(_sections(acting, plate, own, along, across, whitmore=True))
        found = found._replace(spread=spread, narrower=narrower)
    if not plate.steel.fy:
        soft = plate._replace(steel=plate.steel._replace(fy=LOW_FY * plate.steel.fu))
        found = found._replace(
            with_low_fy=_ratings(acting, soft, rules(given, soft), along, across)
        )
    return found


def _ratings(
    acting: Acting, plate: Part, rules: Resistances, along: Run, across: Run
) -> list[Rating]:
    found: list[Rating] = []
    if across.ends or has_no_end(plate, across):
        found += _sections(acting, plate, rules, along, across, whitmore=not across.ends)
    if not rules.lacks_fy(rules.blocks.limit) and (
        block := rate_blocks(acting.along, plate, rules, along, across)
    ):
        found.append(block)
    return found


def has_no_end(plate: Part, run: Run) -> bool:
    """Whether the user said that the plate continues, and did not just leave the distance out."""
    return not run.ends and (run.axis == Y or plate.edges.sides_given)


def limits_of(
    acting: Acting, section: Section, along: Run, across: Run, whitmore: bool
) -> dict[str, Limit]:
    """The resistances that this load calls on, by the symbol of their action."""
    pulled, sheared = acting.along[along.axis], acting.along[across.axis]
    bends = acting.moment or (sheared and along.length)
    called = {
        "N": (section.pull, pulled and (along.length or not whitmore)),
        "S": (section.shear, sheared and not whitmore),
        "M_s": (section.bending, bends and not whitmore),
    }
    return {action: limit for action, (limit, acts) in called.items() if acts}


def _sections(
    acting: Acting, plate: Part, rules: Resistances, along: Run, across: Run, whitmore: bool
) -> Iterator[Rating]:
    for key, section in (("gross_section", rules.gross), ("net_section", rules.net)):
        limits = limits_of(acting, section, along, across, whitmore)
        if rules.in_part:
            limits = {
                action: limit for action, limit in limits.items() if not rules.lacks_fy(limit)
            }
        if not limits or rules.lacks_fy(*limits.values()):
            continue
        w = Working(rules.book)
        values = rules.strengths_for(w, *limits.values())
        spreads = whitmore or ("N" in limits and _spreads_less(plate, along, across))
        t, length = side_thickness(w, plate), sections.width(w, along, across, spreads)
        h = sections.cut(w, "h", across, rules.allowance) if key == "net_section" else 0.0
        sketch = Break(key, plate, along.axis, "whitmore" if spreads else "section", length)
        if h and across.stagger:
            from ....mechanics import chains

            lost, holes = chains.across_grid(w, across, h)
            values["A_n"], sketch = (
                w.do(chains.NET, t=t, w=length, D=lost),
                replace(sketch, holes=holes),
            )
        elif "N" in limits or "S" in limits:
            area = sections.NET if h else sections.GROSS
            values[area.symbol] = w.do(area, t=t, w=length, b=across.bolts, h=h)
        parts = []
        for action, limit in limits.items():
            place = len(w.steps)
            if action == "M_s":
                if spreads:  # the moment acts on the whole width
                    length = sections.width(w, along, across, whitmore=False)
                name = next(n for n in limit.formula.names if n in ("Z", "Z_net", "W", "W_net"))
                values[name] = sections.modulus(w, across, t, length, h, plastic=name[0] == "Z")
            capacity, margin = limit.of(w, values), limit.margin(values)
            parts.append(
                Resistance(
                    ACTIONS.index(action), limit.formula.symbol, capacity, margin, sketch, place
                )
            )
        yield rating(w, parts, area=values.get("A_n" if h else "A_g"))


def _spreads_less(plate: Part, along: Run, across: Run) -> bool:
    """Whether a member's pull acts on the Whitmore width of a gusset that is wider."""
    if not (isinstance(plate.shape, Flat) and plate.shape.under_member and along.length):
        return False
    w = Working(sections.BOOK)
    return sections.width(w, along, across, True) < sections.width(w, along, across, False)
