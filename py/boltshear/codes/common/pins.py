"""A pin in shear, bending and bearing, and its lug and ears. Each code gives its formulas as a `Method`.

Every capacity is the load on the whole joint at which that check is full.
"""

import math
from collections.abc import Callable, Generator, Mapping, Sequence
from typing import NamedTuple

from ...model.findings import (
    FAILS_IF_IT_SLIDES,
    JOINT,
    Caution,
    Check,
    Finding,
    Omission,
    Strength,
    Strengths,
    Value,
    severity,
)
from ...model.joint import Joint
from ...model.names import PIN
from ...model.part import Part
from ...model.sketches import Alone
from ...working.formula import Book, Formula, Working
from ...working.symbols import SHARED
from ...working.units import (
    AREA,
    FORCE,
    LENGTH,
    MODULUS,
    MOMENT,
    RATIO,
    STRESS,
    UTILIZATION,
    exceeds,
    percent,
)
from .case import Case, Findings
from .checks import in_plane

BOOK = Book(
    "Pins and lugs",
    SHARED,
    d=(LENGTH, "Diameter of the pin"),
    M=(MOMENT, "Moment in the pin"),
    d_h=(LENGTH, "Diameter of the hole"),
    A_p=(AREA, "Area of the pin", "A"),
    W=(MODULUS, "Section modulus of the pin"),
    F_y=(STRESS, "Yield strength of the pin", "F_yp"),
    F_u=(STRESS, "Ultimate strength of the pin", "F_up"),
    F_yp=(STRESS, "Yield strength of the lug or ear", "F_y"),
    F_up=(STRESS, "Ultimate strength of the lug or ear", "F_u"),
    F_m=(STRESS, "Lesser yield strength of the pin and the part"),
    t=(LENGTH, "Thickness of the lug, or of one ear"),
    n_p=(RATIO, "Number of ears"),
    t_1=(LENGTH, "Thickness of the lug"),
    t_2=(LENGTH, "Thickness of one ear"),
    g=(LENGTH, "Gap between the lug and each ear"),
    l_e=(LENGTH, "End distance, from the hole's centre"),
    l_s=(LENGTH, "Edge distance, from the hole's centre"),
    a=(LENGTH, "Metal beyond the hole"),
    b=(LENGTH, "Metal on each side of the hole"),
    b_e=(LENGTH, "Effective width on each side"),
    C_r=(RATIO, "Reduction for a loose hole"),
    r_p=(FORCE, "Shear strength of one plane"),
    M_c=(MOMENT, "Moment that the pin may carry"),
    R_V=(FORCE, "Capacity in shear"),
    R_B=(FORCE, "Capacity in bending"),
    U_m=(UTILIZATION, "Utilization in bending"),
    S=(UTILIZATION, "Sum of squares", "S"),
    R_net=(FORCE, "Strength of the net section"),
    R_out=(FORCE, "Strength against shear-out"),
    R_split=(FORCE, "Strength against splitting beyond the hole"),
    R_gross=(FORCE, "Strength against yielding of the gross section"),
)
PIN_AREA = BOOK.formula("A_p = pi * d**2 / 4")
PIN_MODULUS = BOOK.formula("W = pi * d**3 / 32")
TWO_PLANES = BOOK.formula("R = 2 * r_p", when="the pin in shear")
MOMENT_ON_PIN = BOOK.formula("M = V * (t_1 + 4 * g + 2 * t_2) / 8", "EN 1993-1-8 Figure 3.11")
FILLS_PIN = BOOK.formula(
    "R = 8 * M_c / (t_1 + 4 * g + 2 * t_2)", "EN 1993-1-8 Figure 3.11", "the pin in bending"
)
SQUARES = BOOK.formula("S = U_v**2 + U_m**2")
COMBINED = BOOK.formula("R = 1 / sqrt(1 / R_V**2 + 1 / R_B**2)", when="shear with bending")
WEAKER = BOOK.formula("F_m = min(F_y, F_yp)")
BEYOND = BOOK.formula("a = l_e - d_h / 2")
BESIDE = BOOK.formula("b = l_s - d_h / 2")
LOOSE = BOOK.formula("C_r = 1 - 0.275 * sqrt(1 - (d / d_h)**2)", "ASME BTH-1 3-3.3")
STATES = {"R_net": "net", "R_out": "shear_out", "R_split": "splitting", "R_gross": "gross"}
OF_A_PART = ("R", "b_5", "b_e", "z", *STATES)
TITLES = {
    "net": "net section",
    "shear_out": "shear-out",
    "splitting": "splitting",
    "gross": "gross yield",
}
NOT_CHECKED = {
    "off-axis": "A load across the lug, or out of its plane",
    "behind": "The member, welds and cheek plates behind the hole, and any narrower shank",
    "buckling": "Buckling under a push",
    "spreading": "The ears spreading",
    "retainers": "The pin's retainers",
    "fatigue": "Fatigue",
    "wear": "Wear, where the pin turns under load",
}

Terms = Mapping[
    str, float | None
]  # None is a distance with no end, or a factor that does not apply
Rate = Callable[[Working, Joint, Terms], object]  # it writes its steps, and ends on its result
Checked = Generator[Finding, None, Check]  # figures, and then the check that stands


def _as_factored(case: Case, check: Check) -> Checked:
    yield from ()
    return check


class Method(NamedTuple):
    of_pin: str  # the clauses
    of_bearing: str
    of_lug: str
    shear: Rate  # r_p
    moment: Rate  # M_c
    bearing: Rate | None  # R
    hole_factor: Callable[[Working, Joint], float]
    lug: Rate  # b_e, and each of the `STATES` that it has
    combined: str = "EN 1993-1-8 Table 3.10 (our choice)"
    in_service: Callable[[Case, Check], Checked] = _as_factored  # for bending, and a part's bearing


def loose_hole(w: Working, joint: Joint) -> float:
    if exceeds(joint.d / joint.hole.width, 0.9):
        return w.state("C_r", 1, "the pin fills over 0.9 of the hole")
    borrowed = joint.pin and joint.pin.lug_method != "bth-1"
    return w.do(LOOSE, "our choice" * bool(borrowed), d=joint.d, d_h=joint.hole.width)


def effective_width(w: Working, formula: Formula, terms: Terms) -> float:
    """A thin lug dishes out of its plane, so no more than four thicknesses count."""
    dishes = math.isclose(formula(**terms), 4 * (terms["t"] or 0))
    return w.do(formula, "four thicknesses, as a wider lug would dish" * dishes, **terms)


def _strength(w: Working, symbol: str, value: float | None, why: str) -> dict[str, float | None]:
    return {symbol: value and w.state(symbol, value, why)}


def pin_terms(w: Working, joint: Joint, *wanted: str) -> dict[str, float | None]:
    """Its diameter, and those of its strengths that are wanted."""
    material, terms = joint.bolt.material, dict[str, float | None](d=joint.d)
    grade = material.grade
    listed = f"{grade.key}, {grade.use}" if grade.for_pins else f"grade {grade.name(joint.size)}"
    for symbol, name in (("F_y", "fy"), ("F_u", "fu")):
        if symbol in wanted:
            why = "your own value" if name in material.typed else f"{listed}, at this diameter"
            terms |= _strength(w, symbol, getattr(material, name), why)
    return terms


def _stack(joint: Joint) -> dict[str, float]:
    assert joint.pin
    return {"t_1": joint.plates[0].thickness, "t_2": joint.plates[1].thickness, "g": joint.pin.gap}


def load_at_moment(w: Working, joint: Joint, moment: float) -> float:
    why = "each plate's force is spread evenly; books that press the ears' force towards the lug, such as "
    return w.do(
        FILLS_PIN, f"{why}Bhandari and Khurmi, get a smaller moment", M_c=moment, **_stack(joint)
    )


def _check(case: Case, key: str, title: str, clause: str, w: Working, part: str) -> Check:
    """Against the capacity that the working ends on."""
    return in_plane(case, key, title, clause, w, w.steps[-1].value, part)._replace(factor=None)


def check_pin(case: Case, method: Method) -> Findings:
    joint, load = case.joint, case.joint.load.shear
    w = Working(BOOK)
    area = w.do(PIN_AREA, d=joint.d)
    method.shear(w, joint, {"A_p": area})
    w.do(TWO_PLANES, r_p=(plane := w.steps[-1].value))
    yield (shear := _check(case, "shear", "Pin shear", method.of_pin, w, PIN))

    w = Working(BOOK)
    modulus = w.do(PIN_MODULUS, d=joint.d)
    method.moment(w, joint, {"W": modulus})
    allowed, moment = (
        w.steps[-1].value,
        (w if load else Working(BOOK)).do(MOMENT_ON_PIN, V=load, **_stack(joint)),
    )
    load_at_moment(w, joint, allowed)
    bending = _check(case, "pin_bending", "Pin bending", method.of_pin, w, PIN)
    yield (yield from method.in_service(case, bending))

    w = Working(BOOK)
    if load:
        w.do(SQUARES, U_v=shear.utilization, U_m=bending.utilization)
    w.do(COMBINED, R_V=shear.capacity, R_B=bending.capacity)
    yield _check(case, "pin_combined", "Pin shear with bending", method.combined, w, PIN)

    yield Strengths([Strength(2 * plane, "pin shear", PIN)])
    yield Value("shear_per_plane", "Shear capacity of one plane", plane, FORCE)
    yield Value("shear_stress", "Actual shear stress", load / (2 * area), STRESS)
    yield Value("pin_moment", "Moment in the pin", moment, MOMENT)
    yield Value("pin_moment_capacity", "Moment capacity of the pin", allowed, MOMENT)
    yield Value("bending_stress", "Bending stress in the pin", moment / modulus, STRESS)
    of_ears = yield from _plates(case, method)
    yield from _doubts(joint, [shear, *of_ears])


def _part_terms(w: Working, part: Part, *wanted: str) -> dict[str, float | None]:
    terms, steel = dict[str, float | None](t=part.thickness, n_p=part.plies), part.steel
    for symbol, value, source in (
        ("F_yp", steel.fy, steel.fy_source),
        ("F_up", steel.fu, steel.fu_source),
    ):
        if symbol in wanted:
            terms |= _strength(w, symbol, value or None, f"{part.name}: {source}")
    return terms


def bearing_terms(w: Working, joint: Joint, part: Part) -> Terms:
    terms = pin_terms(w, joint, "F_y") | _part_terms(w, part, "F_yp")
    return terms | {"F_m": terms["F_y"] and w.do(WEAKER, part.name, **terms)}


def lug_terms(w: Working, joint: Joint, part: Part) -> Terms:
    why = "your own value" if "hole_diameter" in joint.fields else "a close fit is assumed"
    hole = w.state("d_h", joint.hole.width, why)
    terms = _part_terms(w, part, "F_yp", "F_up") | {"d": joint.d, "d_h": hole}
    for formula, name, length in (
        (BEYOND, "l_e", part.edges.end),
        (BESIDE, "l_s", part.edges.edge),
    ):
        terms[name] = length if length < math.inf else None
        terms[formula.symbol] = terms[name] and w.do(formula, part.name, d_h=hole, **{name: length})
    return terms


def _plates(case: Case, method: Method) -> Generator[Finding, None, list[Check]]:
    """`bearing` and `lug`, which the worse part governs. It gives back the ears' own."""
    joint, bearings, lugs = case.joint, [], []
    for key, part in zip(("lug", "ear"), joint.plates, strict=True):
        if method.bearing:
            w = Working(BOOK)
            method.bearing(w, joint, bearing_terms(w, joint, part))
            yield Value(
                f"{key}_bearing", f"{part.name.capitalize()}: bearing", w.steps[-1].value, FORCE
            )
            bearing = _check(case, "bearing", "Bearing", method.of_bearing, w, part.name)
            bearings.append((yield from method.in_service(case, _naming(part, bearing))))
        if part.edges.sides_given:
            lugs += yield from _lug(case, method, key, part)
        else:
            yield from _no_distances(joint, part)
    for checks in (bearings, lugs):
        if checks:
            yield worst_last(checks)
            yield from map(Alone, checks)
    yield Value(
        "hole_factor", "Reduction for a loose hole", method.hole_factor(Working(BOOK), joint), RATIO
    )
    return [check for check in (*bearings, *lugs) if check.part == joint.plates[1].name]


def worst_last(checks: Sequence[Check]) -> Check:
    """The most used, with the working of the others before its own."""
    *others, worst = sorted(
        checks, key=lambda each: (severity(each.utilization), -(each.capacity or 0))
    )
    earlier = (step for each in others for step in each.steps if step.formula.symbol != "U")
    return worst._replace(steps=[*earlier, *worst.steps])


def _lug(case: Case, method: Method, key: str, part: Part) -> Generator[Finding, None, list[Check]]:
    joint, w, name = case.joint, Working(BOOK), part.name.capitalize()
    terms = lug_terms(w, joint, part)
    method.lug(w, joint, {**terms, "C_r": method.hole_factor(w, joint)})
    found = {step.formula.symbol: step.value for step in w.steps}
    if "b_e" in found:
        yield Value(f"{key}_width", f"{name}: effective width", found["b_e"], LENGTH)
    if not (states := {symbol: found[symbol] for symbol in STATES if symbol in found}):
        return []
    for symbol, value in states.items():
        yield Value(f"{key}_{STATES[symbol]}", f"{name}: {TITLES[STATES[symbol]]}", value, FORCE)
    why = f"{part.name}: {TITLES[STATES[min(states, key=states.__getitem__)]]} governs"
    if len(states) > 1:
        w.do(BOOK.unlisted(f"R = min({', '.join(states)})"), why, **states)
    else:
        w.rename("R", *states.popitem(), why)
    return [_naming(part, _check(case, "lug", "Lug and ears", method.of_lug, w, part.name))]


def _naming(part: Part, check: Check) -> Check:
    """The working has both parts, so each result says whose it is. Strengths that go unused drop out."""
    used = {name for step in check.steps for name in step.formula.names}
    steps = [
        step._replace(why=": ".join(filter(None, (part.name, step.why))))
        if step.formula.symbol in OF_A_PART and not step.why.startswith(part.name)
        else step
        for step in check.steps
        if step.formula.symbol in used or step.formula.symbol not in ("F_yp", "F_up")
    ]
    return check._replace(steps=steps)


def _no_distances(joint: Joint, part: Part) -> Findings:
    text = f"The {part.name}'s own strength (its end and edge distances are not given)"
    yield Omission(text, "sections", part.name, part.role.end_field)
    if joint.loaded:
        text = f"The {part.name}'s own strength is not checked, and may govern. Give its two distances."
        yield Caution(text, "unchecked-section", part.name)


def _doubts(joint: Joint, of_one_side: Sequence[Check]) -> Findings:
    """A lug that slides against one ear loads that side more (our choice)."""
    t_1, t_2, gap = _stack(joint).values()
    worst = max(of_one_side, key=lambda check: severity(check.utilization))
    slid = severity(worst.utilization) * (1 + 2 * gap / (t_1 + t_2 + 2 * gap))
    if worst.status != "fail" and exceeds(slid, 1):
        yield Caution(
            f"If the lug slides against one ear, the {worst.part} on that side fails at {percent(slid)} "
            f"({worst.title.lower()}). Spacers prevent it.",
            FAILS_IF_IT_SLIDES,
            worst.part,
        )
    yield from (Omission(text, kind, JOINT) for kind, text in NOT_CHECKED.items())


def warn_if_loose(case: Case) -> Findings:
    if (factor := loose_hole(Working(BOOK), case.joint)) < 1:
        text = f"The hole is loose on the pin, so the lug and ears keep {percent(factor)} of their strength."
        yield Caution(text, "loose-hole", JOINT)
