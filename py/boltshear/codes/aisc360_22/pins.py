"""AISC 360-22 D5 and J7: pin-connected members. The pin itself has no clause, and follows practice."""

from ...model.findings import JOINT, Caution
from ...model.joint import Joint
from ...working.formula import Book, Working
from ...working.units import FORCE, INCH, LENGTH, exceeds
from ..common import pins
from ..common.case import Case, Findings
from ..common.limits import Limits
from ..common.pins import Terms, pin_terms
from .book import NAME, factors

BOOK = Book(
    f"{NAME}: pins",
    pins.BOOK,
    r_y=(FORCE, "Strength of one plane in shear yielding"),
    r_u=(FORCE, "Strength of one plane in shear rupture"),
    b_5=(LENGTH, "Effective width of D5.1"),
    b_0=(LENGTH, "0.63 in, or 16 mm"),
    c_max=(LENGTH, "1/16 in, or 2 mm"),
    L_min=(LENGTH, "Least length allowed"),
    L_max=(LENGTH, "Greatest length allowed"),
)
SHEAR_YIELDING = BOOK.formula("r_y = phi * 0.6 * F_y * A_p / Omega", "J4.2")
SHEAR_RUPTURE = BOOK.formula("r_u = phi * 0.6 * F_u * A_p / Omega", "J4.2")
SHEAR = BOOK.formula("r_p = min(r_y, r_u)", "J4.2")
BENDING = BOOK.formula("M_c = phi * 1.6 * F_y * W / Omega", "F11.1")
BEARING = BOOK.formula("R = phi * 1.8 * F_m * d * n_p * t / Omega", "J7")
OWN_WIDTH = BOOK.formula("b_5 = min(b, 2 * t + b_0)", "D5.1")
WIDTH = BOOK.formula("b_e = min(b_5, 4 * t)", "ASME BTH-1's limit (our choice)")
NET = BOOK.formula("R_net = phi * 2 * n_p * t * b_e * F_up / Omega", "D5.1")
SHEAR_OUT = BOOK.formula(
    "R_out = phi * C_r * 0.6 * F_up * 2 * n_p * t * (a + d / 2) / Omega", "D5.1"
)
GROSS = BOOK.formula("R_gross = phi * F_yp * n_p * t * (2 * b + d_h) / Omega", "D2")
LEAST_END = BOOK.formula("L_min = 1.33 * b_5", "D5.2(c)")
MOST_CLEARANCE = BOOK.formula("L_max = c_max", "D5.1")
LIFTING = "A lifting lug belongs under ASME BTH-1 (lug_method bth-1), with a machine-design method."


def _by_system(joint: Joint, inches: float, mm: float) -> float:
    return inches * INCH if joint.size.inch else mm


def _close_fit(joint: Joint) -> bool:
    return not exceeds(joint.hole.width, joint.d + _by_system(joint, 1 / 32, 1))


def _shear(w: Working, joint: Joint, terms: Terms) -> None:
    terms = {**terms, **pin_terms(w, joint, "F_y", "F_u")}
    yielding = w.do(SHEAR_YIELDING, **terms, **factors(joint.basis, 1.0, 1.5))
    w.do(SHEAR, r_y=yielding, r_u=w.do(SHEAR_RUPTURE, **terms, **factors(joint.basis)))


def _moment(w: Working, joint: Joint, terms: Terms) -> None:
    w.do(BENDING, **terms, **pin_terms(w, joint, "F_y"), **factors(joint.basis, 0.9, 1.67))


def _hole_factor(w: Working, joint: Joint) -> float:
    factor, size = (1, "up to") if _close_fit(joint) else (0.95, "over")
    return w.state("C_r", factor, f"the clearance is {size} 1/32 in (1 mm)", "D5.1")


def _own_width(w: Working, joint: Joint, terms: Terms) -> float:
    return w.do(OWN_WIDTH, b_0=_by_system(joint, 0.63, 16), **terms)


def _lug(w: Working, joint: Joint, terms: Terms) -> None:
    width = pins.effective_width(w, WIDTH, {**terms, "b_5": _own_width(w, joint, terms)})
    w.do(NET, b_e=width, **terms, **factors(joint.basis))
    if terms["a"]:
        w.do(SHEAR_OUT, **terms, **factors(joint.basis))
    if terms["b"]:
        w.do(GROSS, **terms, **factors(joint.basis, 0.9, 1.67))


METHOD = pins.Method(
    of_pin=f"{NAME} J4.2 and F11.1, by common practice",
    of_bearing=f"{NAME} J7",
    of_lug=f"{NAME} D5.1",
    shear=_shear,
    moment=_moment,
    bearing=lambda w, joint, terms: w.do(BEARING, **terms, **factors(joint.basis)),
    hole_factor=_hole_factor,
    lug=_lug,
)


def detailing(case: Case) -> Findings:
    joint, found = case.joint, Limits(case.joint.units)
    clearance, most = joint.hole.width - joint.d, _by_system(joint, 1 / 16, 2)
    found.no_more_than(
        "the hole's clearance", clearance, MOST_CLEARANCE, JOINT, LIFTING, c_max=most
    )
    for part in joint.plates:
        terms = pins.lug_terms(Working(BOOK), joint, part)
        if beyond := terms["a"]:
            what, width = (
                f"the metal beyond the {part.name}'s hole",
                _own_width(found.w, joint, terms),
            )
            found.at_least(what, beyond, LEAST_END, part.name, LIFTING, b_5=width)
    yield from found.check("detailing", "Detailing", f"{NAME} D5.2")
    if not _close_fit(joint) and exceeds(_by_system(joint, 3, 75), joint.d):
        text = "With over 1/32 in (1 mm) of clearance, the joint may not turn under its full load (D5.2(b))."
        yield Caution(text, "loose-hole", JOINT)


RULES = (lambda case: pins.check_pin(case, METHOD), detailing)
