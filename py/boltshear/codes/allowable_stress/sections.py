"""Allowable stress: the plates' own strength."""

from ...model.geometry import Plate
from ...model.joint import Joint
from ...working.formula import Book
from ...working.units import FORCE, MOMENT
from ..common import resistances
from ..common.case import Case, Findings
from ..common.resistances import Blocks, Limit, Resistances, Section
from ..common.sections import plate_strength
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


def _resistances(joint: Joint, plate: Plate) -> Resistances:
    def limit(text: str) -> Limit:
        if joint.basis.shear_basis == "yield":
            text = text.replace("F_up", "F_yp")
        return Limit(BOOK.unlisted(text), {"SF": joint.basis.factor})

    clause = "AISC 360-22 J4.3 ÷ SF (our choice)"
    return Resistances(
        BOOK,
        gross=Section(CLAUSE, *map(limit, GROSS)),
        net=Section(CLAUSE, *map(limit, NET)),
        blocks=Blocks(clause, limit(BLOCK), resistances.uneven_under_shear),
        allowance=resistances.damage_allowance(joint),
        strengths=resistances.in_service(joint, plate),
    )


def sections(case: Case) -> Findings:
    return plate_strength(case, _resistances)
