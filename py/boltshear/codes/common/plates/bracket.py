"""AISC Manual, Part 15: a side bracket's buckling, and the shear on its narrowest section.

The plate is taken as cut straight from its tip to the foot of its bolts. The other codes borrow the
rule, with their own resistances (our choice).
"""

from collections.abc import Iterable, Mapping, Sequence

from ....model.findings import Check, Finding, Omission, Value, severity
from ....model.geometry import X
from ....model.joint import Joint
from ....model.sketches import Break
from ....working.formula import Book, Working
from ....working.units import FORCE, KSI, LENGTH, MOMENT, RATIO, STRESS, exceeds
from ..case import Case, Findings
from ..checks import side_thickness
from ..scope import BEYOND_BOLTS
from . import uses
from .held_plate import Rules
from .resistances import Conditions, Resistances, stiffness_in_fire
from .uses import Loads, Use, Worked

CLAUSE = "AISC Manual, Part 15"
BOOK = Book(
    "Side brackets",
    uses.BOOK,
    e=(LENGTH, "Eccentricity"),
    L_N=(LENGTH, "Width of the pattern"),
    L=(LENGTH, "Depth of the bracket"),
    b_l=(LENGTH, "Length of the bracket, from its nearest bolts"),
    a_1=(LENGTH, "Length of the sloping edge", "a′"),
    b_1=(LENGTH, "Width of the narrowest section", "b′"),
    F_k=(RATIO, "Yield strength when cold, in ksi"),
    lambda_b=(RATIO, "Slenderness", "lambda"),
    Q=(RATIO, "Reduction for buckling"),
    P=(FORCE, "Thrust on the narrowest section"),
    N=(FORCE, "Thrust that has the effect of the thrust and its moment"),
    S=(FORCE, "Shear on the narrowest section"),
    R_c=(FORCE, "Resistance of that section to a thrust"),
    M_s=(MOMENT, "Moment at the nearest bolts"),
)
LEVER = BOOK.formula("z = max(0, e - L_N / 2)", CLAUSE)
SLOPING_EDGE = BOOK.formula("a_1 = sqrt(L**2 + b_l**2)", CLAUSE)
NARROWEST = BOOK.formula("b_1 = L * b_l / a_1", CLAUSE)
AREA = BOOK.formula("A_g = t * b_1", CLAUSE)
SLENDERNESS = BOOK.formula(
    "lambda_b = b_1 / t_p * sqrt(F_k) / (5 * sqrt(475 + 1120 * (b_1 / a_1)**2))", CLAUSE
)
INELASTIC = BOOK.formula("Q = 1.34 - 0.486 * lambda_b", CLAUSE, "a slenderness from 0.70 to 1.41")
ELASTIC = BOOK.formula("Q = 1.3 / lambda_b**2", CLAUSE, "a more slender bracket")
THRUST = BOOK.formula("P = V * L / a_1", CLAUSE)
WITH_MOMENT = BOOK.formula(
    "N = P + 4 * max(V * z - P * b_1 / 2, P * b_1 / 2 - V * z) / b_1", CLAUSE
)
SHEAR = BOOK.formula("S = V * b_l / a_1", CLAUSE)
REDUCED = BOOK.formula("R_c = Q * R_y", CLAUSE)


def lever(w: Working, joint: Joint) -> float:
    """From the nearest column of bolts to the load."""
    return w.do(LEVER, e=abs(joint.load.through[X]), L_N=joint.pattern.extent((1, 0)))


def _outline(w: Working, joint: Joint) -> dict[str, float]:
    depth = joint.pattern.extent((0, 1)) + 2 * joint.plates[-1].edges.end
    sizes = {"L": depth, "b_l": joint.bracket_length or 0}
    sizes["a_1"] = w.do(SLOPING_EDGE, **sizes)
    return sizes | {"b_1": w.do(NARROWEST, **sizes)}


def _reduction(w: Working, joint: Joint, outline: Mapping[str, float]) -> float:
    plate = joint.plates[-1]
    slender = w.do(SLENDERNESS, t_p=plate.thickness, F_k=(plate.steel.fy or 0) / KSI, **outline)
    if not exceeds(slender, 0.7):
        return w.state("Q", 1, "the slenderness is 0.70 or less", CLAUSE)
    return w.do(ELASTIC if exceeds(slender, 1.41) else INELASTIC, lambda_b=slender)


def _on_narrowest(joint: Joint, rules: Resistances, in_shear: bool) -> Worked:
    """The code's own resistance of a gross section."""

    def area(w: Working) -> dict[str, float]:
        return {"A_g": w.do(AREA, t=side_thickness(w, joint.plates[-1]), **_outline(w, joint))}

    limit = rules.gross.shear if in_shear else rules.gross.pull
    return uses.resistance(rules.book, rules, limit, area)


def _buckling(case: Case, rules: Resistances, loads: Loads, clause: str) -> Findings:
    joint, w, load = case.joint, Working(BOOK), loads.resultant.value
    plate, outline = joint.plates[-1], _outline(w, joint)
    thrust = w.do(THRUST, V=load, **outline)
    w.do(
        WITH_MOMENT, "the moment counts by its size", P=thrust, V=load, z=lever(w, joint), **outline
    )
    action, w, squash = Worked.last_of(w), Working(BOOK), _on_narrowest(joint, rules, False)
    w.steps += squash.steps
    w.within(rules.book).rename("R_y", squash.symbol, squash.value)
    reduction = _reduction(w, joint, outline)
    w.do(REDUCED, Q=reduction, R_y=squash.value)
    found = uses.use(BOOK, plate.name, loads, (action, Worked.last_of(w, squash.margin)))
    yield from uses.worst_of(case, "buckling", "Plate buckling", clause, [found])
    fy = min(rules.strengths_for(Working(rules.book), rules.gross.pull).values())
    yield Value("bracket_stress", "Bracket: buckling stress", reduction * fy, STRESS)
    if found and found.capacity:
        used = joint.load.demand / found.capacity
        yield Value("bracket_interaction", "Bracket: interaction", used, RATIO, shown=False)
    yield from stiffness_in_fire(joint, plate.name)


def with_bracket(
    case: Case, rules: Rules, found: Iterable[Finding], gross: Sequence[Use | None] = (),
    own: Iterable[Finding] = (), clause: str = f"{CLAUSE} (our choice)",
) -> Findings:  # fmt: skip
    """What was `found` of the plates, with the bracket's checks. `gross` and `own` are a code's more."""
    joint, loads, w = case.joint, uses.loads_on(case.joint), Working(BOOK)
    plate = joint.plates[-1]
    resistances = rules(Conditions.of(joint), plate)
    w.do(SHEAR, V=loads.resultant.value, **_outline(w, joint))
    across = _on_narrowest(joint, resistances, in_shear=True)
    book = Book.of(resistances.book, BOOK)
    sheared = uses.use(book, plate.name, loads, (Worked.last_of(w), across))
    yield from _worse_of_each(
        [each for each in found if not (isinstance(each, Omission) and each.kind == BEYOND_BOLTS)],
        [
            *uses.worst_of(case, "gross_section", "Gross section", clause, [sheared, *gross]),
            *own,
            *_buckling(case, resistances, loads, clause),
        ],
    )
    yield across.reported("bracket_shear", "Bracket: shear on its narrowest section")
    if joint.loaded:
        yield Omission(f"Twist and weak-axis bending of the {plate.name}", "twist", plate.name)


def _worse_of_each(found: Sequence[Finding], own: Sequence[Finding]) -> Findings:
    """Where both have a check, the worse stands, in the place of the first."""
    mine = {each.key: each for each in own if isinstance(each, Check)}
    replaced = set()
    for each in found:
        rival = mine.pop(each.key, None) if isinstance(each, Check) else None
        if rival and isinstance(each, Check) and _capacity(rival) < _capacity(each):
            replaced.add(each.key)
            yield rival
        elif not (isinstance(each, Break) and each.check in replaced):
            yield each
    yield from (each for each in own if not isinstance(each, Check) or each.key in mine)


def _capacity(check: Check) -> float:
    return severity(check.capacity)
