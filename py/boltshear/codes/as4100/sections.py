"""AS 4100: the plates' own strength."""

from typing import TYPE_CHECKING

from ...model.part import Part
from ...working.formula import Book
from ...working.units import FORCE, MOMENT, RATIO
from ..common.case import Case, Findings
from ..common.plates import resistances
from ..common.plates.resistances import Blocks, Conditions, Limit, Resistances, Section
from ..common.plates.strength import plate_strength
from .book import NAME, PHI_PLY

if TYPE_CHECKING:  # these load only for a joint that needs them
    from ..common.plates.buckling import Curve
    from ..common.plates.rolled import MemberRules

BOOK = Book(
    f"{NAME}: plate sections",
    resistances.BOOK,
    phi=(RATIO, "Capacity factor"),
    phiN_t=(FORCE, "Design capacity in tension"),
    phiV_v=(FORCE, "Design capacity in shear"),
    phiM_s=(MOMENT, "Design capacity in bending"),
    phiR_bs=(FORCE, "Design capacity in block shear"),
)
YIELDING = BOOK.formula("phiN_t = phi * F_yp * A_g", when="the gross section")
FRACTURE = BOOK.formula("phiN_t = phi * 0.85 * F_up * A_n", when="the net section")
SHEAR_YIELDING = BOOK.formula("phiV_v = phi * 0.5 * F_yp * A_g", when="the gross section")
SHEAR_FRACTURE = BOOK.formula(
    "phiV_v = phi * 0.6 * F_up * A_n", "Our choice", when="the net section"
)
BENDING = BOOK.formula("phiM_s = phi * F_yp * W", "Our choice", when="the gross section")
BENDING_FRACTURE = BOOK.formula(
    "phiM_s = phi * 0.85 * F_up * W_net", "Our choice", when="the net section"
)
BLOCK = BOOK.formula(f"phiR_bs = phi * ({resistances.BLOCK})")


def _resistances(given: Conditions, plate: Part) -> Resistances:
    ply, tearing = {"phi": PHI_PLY}, {"phi": 0.75}
    return Resistances(
        BOOK,
        gross=Section(
            f"{NAME}, yield of the section",
            pull=Limit(YIELDING, ply),
            shear=Limit(SHEAR_YIELDING, ply, "no source confirmed the 0.5"),
            bending=Limit(BENDING, ply, resistances.ELASTIC_BENDING),
        ),
        net=Section(
            f"{NAME}, fracture of the section",
            pull=Limit(FRACTURE, ply, "no source confirmed these factors"),
            shear=Limit(SHEAR_FRACTURE, tearing, "as in block shear (our choice)"),
            bending=Limit(BENDING_FRACTURE, ply, resistances.ELASTIC_BENDING),
        ),
        blocks=Blocks(
            f"{NAME}, block shear", Limit(BLOCK, tearing), resistances.uneven_under_shear
        ),
        allowance=0,
        strengths=resistances.in_service(given.heat, plate),
    )


def _member_rules() -> "MemberRules":
    from .members import RULES

    return RULES


def _curve() -> "Curve":
    from .buckling import CURVE

    return CURVE


def sections(case: Case) -> Findings:
    return plate_strength(case, _resistances, _member_rules, _curve)
