"""CSA S16-14 13.2 and 13.11: the plates' own strength."""

from typing import TYPE_CHECKING

from ...model.part import Part
from ...working.formula import Book
from ...working.units import FORCE, MOMENT, RATIO, STRESS
from ..common.case import Case, Findings
from ..common.plates import resistances
from ..common.plates.resistances import Blocks, Conditions, Limit, Resistances, Section
from ..common.plates.strength import plate_strength
from .book import NAME, PHI, PHI_U, shear_strength
from .detailing import clearances

if TYPE_CHECKING:  # these load only for a joint that needs them
    from ..common.plates.buckling import Curve
    from ..common.plates.rolled import MemberRules

BOOK = Book(
    f"{NAME}: plate sections",
    resistances.BOOK,
    phi=(RATIO, "Resistance factor for yielding"),
    phi_u=(RATIO, "Resistance factor for fracture"),
    F_m=(STRESS, "Strength of the plate on a shear plane"),
    T_r=(FORCE, "Factored resistance to a pull, or of a block"),
    V_r=(FORCE, "Factored shear resistance"),
    M_r=(MOMENT, "Factored moment resistance"),
)
YIELDING = BOOK.formula("T_r = phi * F_yp * A_g", "13.2", when="the gross section")
FRACTURE = BOOK.formula("T_r = phi_u * F_up * A_n", "13.2", when="the net section")
SHEAR_YIELDING = BOOK.formula("V_r = phi * 0.6 * F_yp * A_g", when="the gross section")
SHEAR_FRACTURE = BOOK.formula(
    "V_r = phi_u * 0.6 * F_up * A_n", "Our choice", when="the net section"
)
BENDING = BOOK.formula("M_r = phi * F_yp * W", "Our choice", when="the gross section")
BENDING_FRACTURE = BOOK.formula("M_r = phi_u * F_up * W_net", "Our choice", when="the net section")
BLOCK = BOOK.formula(
    "T_r = phi_u * (U_bs * F_up * A_nt + 0.6 * A_gv * F_m)", "13.11", when="a block"
)
UNDER_PULL = {"inner": 1, "outer": 0.9, "side": 0.6, "tearout": 1}  # which has no tension plane


def _efficiency(path: str, under_shear: bool, lines: int) -> float:
    """Ut."""
    if under_shear and path == "side":
        return 0.9 if lines == 1 else 0.3
    return UNDER_PULL[path]


def _allowance(given: Conditions) -> float:
    """An inch bolt in a larger, metric hole takes the metric allowance."""
    usual = given.bolt.d + clearances(given.bolt.size).standard
    larger = given.hole.kind != "oversize" and given.hole.width > usual + 0.01
    return 2 if larger else resistances.damage_allowance(given.bolt)


def _resistances(given: Conditions, plate: Part) -> Resistances:
    yielding, fracture = {"phi": PHI}, {"phi_u": PHI_U}
    return Resistances(
        BOOK,
        gross=Section(
            f"{NAME}, yield of the section",
            pull=Limit(YIELDING, yielding),
            shear=Limit(SHEAR_YIELDING, yielding, "no source confirmed the 0.6"),
            bending=Limit(BENDING, yielding, resistances.ELASTIC_BENDING),
        ),
        net=Section(
            f"{NAME}, fracture of the section",
            pull=Limit(FRACTURE, fracture),
            shear=Limit(SHEAR_FRACTURE, fracture, "0.6 of the pull's (our choice)"),
            bending=Limit(BENDING_FRACTURE, fracture, resistances.ELASTIC_BENDING),
        ),
        blocks=Blocks(f"{NAME} 13.11", Limit(BLOCK, fracture), _efficiency, tearout=True),
        allowance=_allowance(given),
        strengths=resistances.in_service(given.heat, plate)
        | {"F_m": lambda w: shear_strength(w, given.heat, plate)},
    )


def _member_rules() -> "MemberRules":
    from .members import RULES

    return RULES


def _curve() -> "Curve":
    from .buckling import CURVE

    return CURVE


def sections(case: Case) -> Findings:
    return plate_strength(case, _resistances, _member_rules, _curve)
