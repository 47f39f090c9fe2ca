"""EN 1993-1-8:2005, 3.13: pins, and the lugs of Table 3.9, type A."""

import math

from ...model.findings import Check, Value
from ...model.joint import Joint
from ...model.names import PIN
from ...model.part import Part
from ...working.formula import Book, Working
from ...working.units import FORCE, LENGTH, MOMENT, RATIO, STRESS, exceeds
from ..common import pins
from ..common.case import Case, Findings
from ..common.checks import SERVICE_RATIO, ratio
from ..common.pins import Terms, pin_terms
from .book import NAME

BOOK = Book(
    f"{NAME}: pins",
    pins.BOOK,
    gamma_M0=(RATIO, "Partial factor for yielding"),
    gamma_M2=(RATIO, "Partial factor for rupture"),
    E=(STRESS, "Modulus of elasticity"),
    R_ser=(FORCE, "Service load that the part may bear"),
    R_h=(FORCE, "Service load at which the contact stress is 2.5 times the yield strength"),
)
TABLE = "Table 3.10"
SHEAR = BOOK.formula("r_p = 0.6 * A_p * F_u / gamma_M2", TABLE)
BENDING = BOOK.formula("M_c = 1.5 * W * F_y / gamma_M0", TABLE, "at the factored load")
BEARING = BOOK.formula("R = 1.5 * F_m * d * n_p * t / gamma_M0", TABLE)
WIDTH = BOOK.formula(
    "b_e = max(0, min(b - d_h / 3, 4 * t))", "Table 3.9; the second limit is our choice"
)
NO_SIDES = BOOK.unlisted("b_e = 4 * t", "Our choice")
NET = BOOK.formula("R_net = C_r * 2 * n_p * t * b_e * F_yp / gamma_M0", "Table 3.9")
SPLITTING = BOOK.formula(
    "R_split = C_r * 2 * n_p * t * F_yp * max(0, a - 2 * d_h / 3) / gamma_M0", "Table 3.9"
)
SERVICE_BENDING = BOOK.formula("M_c = 0.8 * W * F_y", TABLE, "a replaceable pin, in service")
SERVICE_BEARING = BOOK.formula("R_ser = 0.6 * F_m * d * n_p * t", TABLE)
CONTACT = BOOK.formula(
    "R_h = n_p * (2.5 * F_m / 0.591)**2 * d**2 * t / (E * (d_h - d))", "3.13.2, 3.14 to 3.16"
)
IN_SERVICE = BOOK.formula("R = min(R_ser, R_h)", when="a replaceable pin, in service")
MODULUS = 210_000


def _gammas(joint: Joint) -> dict[str, float]:
    return {"gamma_M0": joint.basis.gamma_m0, "gamma_M2": joint.basis.factor}


def _lug(w: Working, joint: Joint, terms: Terms) -> None:
    width = pins.effective_width(w, WIDTH if terms["b"] else NO_SIDES, terms)
    w.do(NET, b_e=width, **terms, **_gammas(joint))
    if terms["a"]:
        w.do(SPLITTING, **terms, **_gammas(joint))


def _in_service(case: Case, factored: Check) -> pins.Checked:
    """A replaceable pin's limit in service stands in for the factored one, where it is more used."""
    joint, w = case.joint, Working(BOOK)
    assert joint.pin
    if (service := joint.pin.service) is None:
        return factored
    if factored.part == PIN:
        modulus = w.do(pins.PIN_MODULUS, d=joint.d)
        moment = w.do(SERVICE_BENDING, W=modulus, **pin_terms(w, joint, "F_y"))
        pins.load_at_moment(w, joint, moment)
        label = "Moment capacity of the pin, in service"
        yield Value("service_moment_capacity", label, moment, MOMENT)
    for key, part in zip(("lug", "ear"), joint.plates, strict=True):
        if part.name == factored.part:
            yield from _bearing_in_service(w, joint, key, part, service)
    capacity = w.steps[-1].value
    use = ratio(w, SERVICE_RATIO, V_ser=service, R=capacity)
    in_service = factored._replace(
        title=f"{factored.title}, in service", demand=service, capacity=capacity, utilization=use,
        steps=w.steps,
    )  # fmt: skip
    return pins.worst_last([factored, in_service]) if service else factored


def _bearing_in_service(w: Working, joint: Joint, key: str, part: Part, load: float) -> Findings:
    name, why = part.name.capitalize(), f"{part.name}, in service"
    terms = {**pins.bearing_terms(w, joint, part), "d_h": joint.hole.width, "E": MODULUS}
    bears = w.do(SERVICE_BEARING, why, **terms)
    contact = w.do(CONTACT, why, **terms) if exceeds(joint.hole.width, joint.d) else None
    w.do(IN_SERVICE, why, R_ser=bears, R_h=contact)
    stress = 2.5 * (terms["F_m"] or 0) * math.sqrt(load / contact) if contact else 0
    yield Value(f"{key}_service_bearing", f"{name}: bearing in service", bears, FORCE)
    yield Value(f"{key}_contact_stress", f"{name}: contact stress", stress, STRESS)


METHOD = pins.Method(
    of_pin=f"{NAME} {TABLE}",
    of_bearing=f"{NAME} {TABLE}",
    of_lug=f"{NAME} Table 3.9",
    shear=lambda w, joint, terms: w.do(
        SHEAR, **terms, **pin_terms(w, joint, "F_u"), **_gammas(joint)
    ),
    moment=lambda w, joint, terms: w.do(
        BENDING, **terms, **pin_terms(w, joint, "F_y"), **_gammas(joint)
    ),
    bearing=lambda w, joint, terms: w.do(BEARING, **terms, **_gammas(joint)),
    hole_factor=pins.loose_hole,
    lug=_lug,
    combined=f"{NAME} {TABLE}",
    in_service=_in_service,
)


def least_metal(case: Case) -> Findings:
    """Beyond and beside the hole, at which Table 3.9 is just met."""
    joint, hole = case.joint, case.joint.hole.width
    pull = joint.load.shear * joint.basis.gamma_m0 / pins.loose_hole(Working(BOOK), joint)
    for key, part in zip(("lug", "ear"), joint.plates, strict=True):
        carrying, name = (
            pull / (2 * part.plies * part.thickness * (part.steel.fy or 0)),
            part.name.capitalize(),
        )
        yield Value(
            f"{key}_least_end",
            f"{name}: least metal beyond the hole",
            carrying + 2 * hole / 3,
            LENGTH,
        )
        yield Value(
            f"{key}_least_side", f"{name}: least metal beside the hole", carrying + hole / 3, LENGTH
        )


RULES = (lambda case: pins.check_pin(case, METHOD), least_metal, pins.warn_if_loose)
