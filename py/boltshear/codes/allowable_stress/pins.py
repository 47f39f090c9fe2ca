"""Allowable stress: a pin and its lugs by the textbook method, by ASME BTH-1, or at given stresses."""

import math

from ...model.findings import JOINT, Caution, Check, Omission, Value
from ...model.joint import Joint
from ...model.names import PIN
from ...working.formula import Book, Working
from ...working.units import ANGLE, LENGTH, RATIO, STRESS, exceeds
from ..common import pins
from ..common.case import Case, Findings
from ..common.pins import Terms, pin_terms
from . import given
from .book import CLAUSE

BOOK = Book(
    "Allowable stress: pins",
    pins.BOOK,
    **given.STRESSES,
    theta=(ANGLE, "Angle at which the shear planes leave the pin", "phi"),
    sin_t=(RATIO, "Its sine", "sinφ"),
    cos_t=(RATIO, "Its cosine", "cosφ"),
    r_e=(LENGTH, "Radius of the end", "r"),
    z=(LENGTH, "Length of each shear plane"),
)
BTH = "ASME BTH-1 3-3.3"
SHEAR = {
    on: BOOK.formula(f"r_p = 0.577 * A_p * {on} / SF", when=f"on {on.replace('_', '')}")
    for on in ("F_u", "F_y")
}
BENDING = BOOK.formula("M_c = F_y * W / SF", when="from the pin's strength")
BEARING = BOOK.formula("R = F_m * d * n_p * t / SF", when="bearing, by the textbook")
WIDTH = BOOK.formula("b_e = min(b, 4 * t)", "The second limit is our choice", "the textbook")
NET = {
    on: BOOK.formula(
        f"R_net = C_r * 2 * n_p * t * b_e * {on} / SF", when=f"the textbook, on {name}"
    )
    for on, name in (("F_up", "Fu"), ("F_yp", "Fy"))
}
SHEAR_OUT = {
    on: BOOK.formula(
        f"R_out = C_r * 0.577 * {on} * 2 * n_p * t * a / SF", when=f"the textbook, on {name}"
    )
    for on, name in (("F_up", "Fu"), ("F_yp", "Fy"))
}
LIFTING_BEARING = BOOK.formula("R = 1.25 * F_m * d * n_p * t / SF", BTH, "bearing, for lifting")
LIFTING_WIDTH = BOOK.formula(
    "b_e = min(b, 4 * t, 0.6 * F_up / F_yp * sqrt(b * d_h))", BTH, "lifting"
)
LIFTING_NET = BOOK.formula("R_net = C_r * 2 * n_p * t * b_e * F_up / (1.2 * SF)", BTH, "lifting")
SHEAR_PLANE = BOOK.formula(
    "z = max(0, a + d / 2 * (1 - cos_t) - (r_e - sqrt(r_e**2 - (d / 2 * sin_t)**2)))", BTH
)
LIFTING_SHEAR_OUT = BOOK.formula(
    "R_out = 0.7 * F_up * 2 * n_p * t * z / (1.2 * SF)", BTH, "lifting"
)
SPLITTING = BOOK.formula(
    "R_split = C_r * F_up * n_p * t * (1.13 * a + 0.92 * d_h / (1 + d_h / b)) / (1.2 * SF)", BTH
)
SPLITTING_WITH_NO_SIDES = BOOK.unlisted(
    SPLITTING.symbol + " = " + SPLITTING.expression.replace(" / (1 + d_h / b)", ""), BTH
)
GIVEN_SHEAR = BOOK.formula("r_p = tau_a * A_p", when="a given stress")
GIVEN_BENDING = BOOK.formula("M_c = sigma_a * W", when="a given stress")
GIVEN_BEARING = BOOK.formula("R = sigma_b * d * n_p * t", when="bearing, at a given stress")
GIVEN_NET = BOOK.formula("R_net = C_r * 2 * n_p * t * b_e * sigma_p", when="a given stress")
GIVEN_SHEAR_OUT = BOOK.formula("R_out = C_r * 2 * n_p * t * a * tau_p", when="a given stress")


def _lifting(joint: Joint) -> bool:
    return bool(joint.pin and joint.pin.lug_method == "bth-1")


def _shear(w: Working, joint: Joint, terms: Terms) -> None:
    on = "F_y" if _lifting(joint) or joint.basis.shear_basis == "yield" else "F_u"
    w.do(SHEAR[on], **terms, **pin_terms(w, joint, on), SF=joint.basis.factor)


def _textbook_lug(w: Working, joint: Joint, terms: Terms) -> None:
    on = "F_yp" if joint.basis.shear_basis == "yield" else "F_up"
    w.do(NET[on], b_e=pins.effective_width(w, WIDTH, terms), **terms, SF=joint.basis.factor)
    if terms["a"]:
        w.do(SHEAR_OUT[on], **terms, SF=joint.basis.factor)


def _lifting_lug(w: Working, joint: Joint, terms: Terms) -> None:
    """Every end is taken as rounded, which is safe for a square one."""
    w, terms = w.within(BOOK), {**terms, "SF": joint.basis.factor}
    w.do(LIFTING_NET, b_e=pins.effective_width(w, LIFTING_WIDTH, terms), **terms)
    if not terms["a"]:
        return
    w.do(SPLITTING if terms["b"] else SPLITTING_WITH_NO_SIDES, **terms)
    angle = math.radians(w.state("theta", 55 * joint.d / joint.hole.width, "55° × d/dh", BTH))
    radius = w.state(
        "r_e", min(filter(None, (terms["l_e"], terms["l_s"]))), "the end is taken as rounded"
    )
    plane = w.do(SHEAR_PLANE, sin_t=math.sin(angle), cos_t=math.cos(angle), r_e=radius, **terms)
    w.do(LIFTING_SHEAR_OUT, z=plane, **terms)


def _given_lug(w: Working, joint: Joint, terms: Terms) -> None:
    stresses = given.stresses(joint.basis)
    if stresses["sigma_p"]:
        w.do(GIVEN_NET, b_e=pins.effective_width(w, WIDTH, terms), **terms, **stresses)
    if stresses["tau_p"] and terms["a"]:
        w.do(GIVEN_SHEAR_OUT, **terms, **stresses)


TEXTBOOK = pins.Method(
    of_pin=CLAUSE,
    of_bearing=CLAUSE,
    of_lug=CLAUSE,
    shear=_shear,
    moment=lambda w, joint, terms: w.do(
        BENDING, **terms, **pin_terms(w, joint, "F_y"), SF=joint.basis.factor
    ),
    bearing=lambda w, joint, terms: w.do(BEARING, **terms, SF=joint.basis.factor),
    hole_factor=pins.loose_hole,
    lug=_textbook_lug,
)
LIFTING = TEXTBOOK._replace(
    of_bearing=BTH,
    of_lug=BTH,
    bearing=lambda w, joint, terms: w.do(LIFTING_BEARING, **terms, SF=joint.basis.factor),
    lug=_lifting_lug,
)
GIVEN = pins.Method(
    of_pin=given.CLAUSE,
    of_bearing=given.CLAUSE,
    of_lug=given.CLAUSE,
    shear=lambda w, joint, terms: w.do(GIVEN_SHEAR, **terms, **given.stresses(joint.basis)),
    moment=lambda w, joint, terms: w.do(GIVEN_BENDING, **terms, **given.stresses(joint.basis)),
    bearing=lambda w, joint, terms: w.do(GIVEN_BEARING, **terms, **given.stresses(joint.basis)),
    hole_factor=pins.loose_hole,
    lug=_given_lug,
)


def pin(case: Case) -> Findings:
    joint, allowed = case.joint, case.joint.basis.allowables
    if allowed:
        yield from given.stresses_left_out(case)
        yield from pins.check_pin(case, GIVEN if allowed.bearing else GIVEN._replace(bearing=None))
        return
    for found in pins.check_pin(case, LIFTING if _lifting(joint) else TEXTBOOK):
        yield (
            found._replace(factor=case.margin)
            if type(found) is Check and not _lifting(joint)
            else found
        )
    at_yield = 0.577 * (joint.bolt.material.fy or 0)
    if exceeds(joint.load.shear / (2 * pins.PIN_AREA(d=joint.d)), at_yield):
        shown = joint.show(at_yield, STRESS)
        text = f"The shear stress is past 0.577·Fy ({shown}): the pin yields before it breaks."
        yield Caution(text, "shear-yield", PIN)
    if _lifting(joint):
        text = "Bearing where the pin turns for many cycles, for which BTH-1's limit is about half"
        yield Omission(text, "turning", JOINT)


def stresses(case: Case) -> Findings:
    """As a textbook works them out: each part's force over an area."""
    joint = case.joint
    for key, part in zip(("lug", "ear"), joint.plates, strict=True) if not _lifting(joint) else ():
        terms = pins.lug_terms(Working(BOOK), joint, part)
        lengths = {"bearing": joint.d}
        if part.edges.sides_given:
            lengths |= {"net": 2 * WIDTH(**terms), "shear_out": 2 * (terms["a"] or 0)}
        for state, length in lengths.items():
            if length:
                label = f"{part.name.capitalize()}: stress in {pins.TITLES.get(state, state)}"
                stress = joint.load.shear / (part.plies * part.thickness * length)
                yield Value(f"{key}_{state}_stress", label, stress, STRESS)


RULES = (pin, stresses, pins.warn_if_loose)
