"""The gross section, net section and block shear of an angle, a channel or a tee."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ....cache import cached
from ....mechanics import chains, members, sections
from ....mechanics.members import Member, NetSection
from ....model.findings import Omission
from ....model.geometry import Grid, Y
from ....model.joint import Joint
from ....model.names import part_names
from ....model.part import Part
from ....model.sketches import Break
from ....working.formula import Book, Working
from ....working.units import RATIO
from ..case import Findings
from ..checks import side_thickness
from .block_shear import by_path, shear_length
from .held_plate import HeldPlate, Rules
from .ratings import Rating, Resistance, rating
from .resistances import Conditions, Resistances

BOOK = Book("Shear lag", members.BOOK, U_sl=(RATIO, "Shear lag factor"))
EFFECTIVE = BOOK.formula("A_e = U_sl * A_n", "AISC 360-22, AS 4100 and CSA S16")


class Net(NamedTuple):
    """The net section's resistance, under the symbol of its last step."""

    symbol: str
    capacity: float
    margin: float
    shear_lag: float | None


class MemberRules(NamedTuple):
    """What a code adds to its rules for a flat plate."""

    net_clause: str
    net: Callable[[Working, Member, NetSection, Resistances, Conditions], Net]
    angle_factor: float = 1  # on the tension term of each of an angle's blocks
    side_block: bool = False  # whether a channel or a tee can tear to one side
    remarks: Callable[[Joint], Findings] = lambda joint: iter(())


def on_area(w: Working, rules: Resistances, symbol: str, area: float, lag: float | None) -> Net:
    """A flat plate's net pull, on the area that was worked out under this symbol."""
    limit = rules.net.pull
    if symbol != "A_n":
        w.within(BOOK).rename("A_n", symbol, area)
    values = rules.strengths_for(w, limit) | {"A_n": area}
    return Net(limit.formula.symbol, limit.of(w, values), limit.margin(values), lag)


def with_shear_lag(w: Working, rules: Resistances, section: NetSection, lag: float) -> Net:
    return on_area(w, rules, "A_e", w.do(EFFECTIVE, U_sl=lag, A_n=section.net), lag)


@cached
def held_member(
    rules: Rules, own: MemberRules, given: Conditions, grid: Grid, part: Part
) -> HeldPlate:
    """Its resistances to the force along the columns."""
    flat, shape = rules(given, part), part.rolled
    assert shape
    along, across = sections.runs(grid, given.hole, part, "end")
    member = Member(part, shape, grid, along, across._replace(distance=shape.edge))
    net, lag = _net(member, flat, own, given)
    ratings = [_gross(member, flat), net, *filter(None, [_blocks(member, flat, own)])]
    clauses = flat.gross.clause, own.net_clause, flat.blocks.clause
    return HeldPlate(part, "end", along, across, flat.book, clauses, ratings, shear_lag=lag)


def _gross(member: Member, rules: Resistances) -> Rating:
    w, limit = Working(rules.book), rules.gross.pull
    values = rules.strengths_for(w, limit) | {"A_g": members.gross_area(w, member)}
    sketch = Break("gross_section", member.part, Y, "section", member.shape.bolted)
    place, capacity = len(w.steps), limit.of(w, values)
    pull = Resistance(0, limit.formula.symbol, capacity, limit.margin(values), sketch, place)
    return rating(w, [pull], area=values["A_g"])


def _net(
    member: Member, rules: Resistances, own: MemberRules, given: Conditions
) -> tuple[Rating, float | None]:
    w = Working(rules.book)
    gross, t = members.gross_area(w, member), side_thickness(w, member.part)
    h = sections.cut(w, "h", member.across, rules.allowance)
    lost, holes = chains.across_grid(w, member.across, h)
    section = NetSection(t, lost, gross, w.do(members.NET, A_g=gross, t=t, D=lost))
    net = own.net(w, member, section, rules, given)
    sketch = Break("net_section", member.part, Y, "section", member.shape.bolted, holes)
    pull = Resistance(0, net.symbol, net.capacity, net.margin, sketch, len(w.steps))
    return rating(w, [pull], area=section.net), net.shear_lag


def _paths(member: Member, rules: Resistances, own: MemberRules) -> list[str]:
    """Only those that the other element leaves free to tear."""
    kind = member.shape.kind
    exists = {
        "inner": kind != "tee" and member.grid.columns > 1,
        "outer": kind == "tee",
        "stem": kind == "tee",
        "side": kind == "angle" or own.side_block,
        "tearout": rules.blocks.tearout,
    }
    return [path for path in exists if exists[path]]


def _blocks(member: Member, rules: Resistances, own: MemberRules) -> Rating | None:
    w, limit, (part, _, _, along, across) = Working(rules.book), rules.blocks.limit, member
    if not (paths := _paths(member, rules, own)):
        return None
    names, t = limit.formula.names, side_thickness(w, part)
    strengths, length = rules.strengths_for(w, limit), shear_length(w, along, "under the pull")
    h_v = sections.cut(w, "h_v", along, rules.allowance) if "A_nv" in names else None
    h = sections.cut(w, "h", across, rules.allowance)

    def areas(path: str) -> Mapping[str, float]:
        if path == "stem":
            return members.stem_areas(w, member, t, length, h)
        sheared = sections.shear_areas(w, path, along, across, t, length, h_v, "A_gv" in names)
        if path == "side" and not member.is_angle:
            return sheared | members.to_one_side(w, member, t, h)
        return sheared | sections.tension_areas(w, path, across, t, h, gross="A_gt" in names)

    def factor(path: str) -> float:
        if member.is_angle:
            return own.angle_factor
        return 1 if path == "stem" else rules.blocks.factor(path, False, across.bolts)

    found = {}
    for path in paths:
        values = {**strengths, **areas(path), "U_bs": factor(path)}
        found[path] = limit.of(w, values, f"{path} path"), limit.margin(values)
    worst = min(found, key=found.__getitem__)
    sketch = Break("block_shear", part, Y, worst)
    pull = Resistance(0, limit.formula.symbol, *found[worst], sketch, len(w.steps))
    return rating(w, [pull], by_path(found, shown=True))


def left_out(joint: Joint, part: Part) -> Findings:
    """What an engineer must still check in a member and its gusset."""
    name, gusset = part.name, part_names(joint.connection).supporting
    yield Omission(f"The {name}'s own buckling and slenderness", "member-buckling", name)
    if part.plies == 2:
        yield Omission("The connectors between the pair", "connectors", name)
    if joint.load.arm or joint.load.pulls:
        yield Omission(f"Bending of the {name}", "member-bending", name)
    yield Omission(f"The {gusset}'s welds and its supports", "weld", gusset)
    yield Omission(f"The {gusset}'s free edges", "free-edges", gusset)
    if not any(plate.strut for plate in joint.plates):
        text = f"Buckling of the {gusset}, if the {name} may push (no buckling length is given)"
        yield Omission(text, "buckling", gusset, field="buckling_length")
    yield Omission("Buckling between the bolts", "buckling-between-bolts", name)
