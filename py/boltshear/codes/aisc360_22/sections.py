"""AISC 360-22 J4: the plates' own strength."""

from typing import TYPE_CHECKING

from ...model.part import Part
from ...working.formula import Book
from ...working.units import FORCE, MOMENT
from ..common.case import Case, Findings
from ..common.plates import resistances
from ..common.plates.resistances import Blocks, Conditions, Limit, Resistances, Section
from ..common.plates.strength import plate_strength
from .book import NAME, factors, plate_fu, plate_fy

if TYPE_CHECKING:  # these load only for a joint that needs them
    from ..common.plates.buckling import Curve
    from ..common.plates.rolled import MemberRules

BOOK = Book(
    f"{NAME}: plate sections",
    resistances.BOOK,
    R_t=(FORCE, "Available strength in tension"),
    R_v=(FORCE, "Available strength in shear"),
    R_bs=(FORCE, "Available strength in block shear"),
    M_c=(MOMENT, "Available strength in bending"),
)
YIELDING = BOOK.formula("R_t = phi * F_yp * A_g / Omega", "J4.1", when="the gross section")
RUPTURE = BOOK.formula("R_t = phi * F_up * A_n / Omega", "J4.1", when="the net section")
SHEAR_YIELDING = BOOK.formula(
    "R_v = phi * 0.6 * F_yp * A_g / Omega", "J4.2", when="the gross section"
)
SHEAR_RUPTURE = BOOK.formula("R_v = phi * 0.6 * F_up * A_n / Omega", "J4.2", when="the net section")
BLOCK = BOOK.formula(f"R_bs = phi * ({resistances.BLOCK}) / Omega", "J4.3")
BENDING = BOOK.formula("M_c = phi * F_yp * Z / Omega", "J4.5", when="the gross section")
BENDING_RUPTURE = BOOK.formula("M_c = phi * F_up * Z_net / Omega", "J4.5", when="the net section")


def resistances_of(given: Conditions, plate: Part) -> Resistances:
    yielding, rupture = factors(given.basis, 0.9, 1.67), factors(given.basis)
    return Resistances(
        BOOK,
        gross=Section(
            f"{NAME} J4",
            pull=Limit(YIELDING, yielding),
            shear=Limit(SHEAR_YIELDING, factors(given.basis, 1.0, 1.5)),
            bending=Limit(BENDING, yielding),
        ),
        net=Section(
            f"{NAME} J4",
            pull=Limit(RUPTURE, rupture),
            shear=Limit(SHEAR_RUPTURE, rupture),
            bending=Limit(BENDING_RUPTURE, rupture),
        ),
        blocks=Blocks(f"{NAME} J4.3", Limit(BLOCK, rupture), resistances.uneven_under_shear),
        allowance=resistances.damage_allowance(given.bolt),
        strengths={
            "F_yp": (lambda w: plate_fy(w, given.heat, plate)) if plate.steel.fy else None,
            "F_up": lambda w: plate_fu(w, given.heat, plate),
        },
    )


def _member_rules() -> "MemberRules":
    from .members import RULES

    return RULES


def _curve() -> "Curve":
    from .buckling import CURVE

    return CURVE


def sections(case: Case) -> Findings:
    return plate_strength(case, resistances_of, _member_rules, _curve)
