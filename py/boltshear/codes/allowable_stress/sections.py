"""Allowable stress: the plates' own strength."""

from ...model.part import Part
from ...working.formula import Book
from ...working.units import FORCE, MOMENT
from ..common.case import Case, Findings
from ..common.plates import resistances
from ..common.plates.resistances import Blocks, Conditions, Limit, Resistances, Section
from ..common.plates.strength import plate_strength
from .book import CLAUSE

BOOK = Book(
    "Allowable stress: plate sections",
    resistances.BOOK,
    R_t=(FORCE, "Allowable pull"),
    R_v=(FORCE, "Allowable shear"),
    R_bs=(FORCE, "Allowable load on the block"),
    M_c=(MOMENT, "Allowable moment"),
)
GROSS = ("R_t = F_yp * A_g / SF", "R_v = 0.577 * F_yp * A_g / SF", "M_c = F_yp * W / SF")
NET = ("R_t = F_up * A_n / SF", "R_v = 0.577 * F_up * A_n / SF", "M_c = F_up * W_net / SF")
BLOCK = f"R_bs = ({resistances.BLOCK}) / SF"
for when, texts in (("the gross section", GROSS), ("the net section", NET), ("", (BLOCK,))):
    for listed in texts:
        BOOK.formula(listed, when=when)


def _resistances(given: Conditions, plate: Part) -> Resistances:
    def limit(text: str) -> Limit:
        if given.basis.shear_basis == "yield":
            text = text.replace("F_up", "F_yp")
        return Limit(BOOK.unlisted(text), {"SF": given.basis.factor})

    clause = "AISC 360-22 J4.3 ÷ SF (our choice)"
    return Resistances(
        BOOK,
        gross=Section(CLAUSE, *map(limit, GROSS)),
        net=Section(CLAUSE, *map(limit, NET)),
        blocks=Blocks(clause, limit(BLOCK), resistances.uneven_under_shear),
        allowance=resistances.damage_allowance(given.bolt),
        strengths=resistances.in_service(given.heat, plate),
    )


def sections(case: Case) -> Findings:
    return plate_strength(case, _resistances)
