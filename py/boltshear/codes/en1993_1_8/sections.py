"""EN 1993-1-1 6.2 and EN 1993-1-8 3.10.2: the plates' own strength."""

from typing import TYPE_CHECKING

from ...model.findings import Omission
from ...model.part import Part
from ...working.formula import Book
from ...working.units import FORCE, MOMENT, RATIO, STRESS
from ..common.case import Case, Findings
from ..common.plates import resistances
from ..common.plates.resistances import Blocks, Conditions, Limit, Resistances, Section
from ..common.plates.strength import plate_strength
from .book import NAME, steel_factor, steel_strength

if TYPE_CHECKING:  # these load only for a joint that needs them
    from ..common.plates.buckling import Curve
    from ..common.plates.rolled import MemberRules

BOOK = Book(
    "EN 1993-1-1 and EN 1993-1-8: plate sections",
    resistances.BOOK,
    f_y=(STRESS, "Yield strength of the plate"),
    f_u=(STRESS, "Ultimate strength of the plate"),
    gamma_M0=(RATIO, "Partial factor for yielding"),
    gamma_M2=(RATIO, "Partial factor for rupture"),
    N_pl_Rd=(FORCE, "Resistance of the gross section to a pull"),
    N_u_Rd=(FORCE, "Resistance of the net section to a pull"),
    V_g_Rd=(FORCE, "Resistance of the gross section to shear"),
    V_n_Rd=(FORCE, "Resistance of the net section to shear"),
    M_el_Rd=(MOMENT, "Resistance of the gross section to bending"),
    M_u_Rd=(MOMENT, "Resistance of the net section to bending"),
    V_eff_Rd=(FORCE, "Resistance to block tearing"),
)
BOOK.weakens("f_y", "f_u")
YIELDING = BOOK.formula("N_pl_Rd = f_y * A_g / gamma_M0", "6.2.3")
RUPTURE = BOOK.formula("N_u_Rd = 0.9 * f_u * A_n / gamma_M2", "6.2.3", when="outside category C")
CATEGORY_C = BOOK.formula(
    "N_u_Rd = min(0.9 * f_u * A_n / gamma_M2, f_y * A_n / gamma_M0)", "6.2.3", when="category C"
)
SHEAR_YIELDING = BOOK.formula("V_g_Rd = f_y * A_g / (1.27 * sqrt(3) * gamma_M0)", "Design guides")
SHEAR_RUPTURE = BOOK.formula("V_n_Rd = f_u * A_n / (sqrt(3) * gamma_M2)", "Design guides")
BENDING = BOOK.formula("M_el_Rd = f_y * W / gamma_M0", "6.2.5")
BENDING_RUPTURE = BOOK.formula("M_u_Rd = 0.9 * f_u * W_net / gamma_M2")
BLOCK = BOOK.formula(
    "V_eff_Rd = U_bs * f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)", "3.10.2"
)


def resistances_of(given: Conditions, plate: Part) -> Resistances:
    gammas = {
        "gamma_M0": steel_factor(given.heat, given.basis.gamma_m0),
        "gamma_M2": steel_factor(given.heat, given.basis.gamma_net),
    }
    pull = Limit(
        RUPTURE, gammas, "in a fire, the partial factors are 1 (our choice)" * given.heat.fire
    )
    if given.slip_critical and plate.steel.fy:
        pull = Limit(CATEGORY_C, gammas, "in category C the net section may not yield")
    return Resistances(
        BOOK,
        gross=Section(
            "EN 1993-1-1 6.2",
            pull=Limit(YIELDING, gammas),
            shear=Limit(SHEAR_YIELDING, gammas),
            bending=Limit(BENDING, gammas),
        ),
        net=Section(
            "EN 1993-1-1 6.2",
            pull=pull,
            shear=Limit(SHEAR_RUPTURE, gammas),
            bending=Limit(BENDING_RUPTURE, gammas),
        ),
        blocks=Blocks(
            f"{NAME} 3.10.2",
            Limit(BLOCK, gammas),
            factor=lambda path, under_shear, lines: 0.5 if under_shear else 1,
        ),
        allowance=0,
        strengths={
            "f_y": (lambda w: steel_strength(w, given.heat, plate, "f_y"))
            if plate.steel.fy
            else None,
            "f_u": lambda w: steel_strength(w, given.heat, plate, "f_u"),
        },
    )


def _member_rules() -> "MemberRules":
    from .members import RULES

    return RULES


def _curve() -> "Curve":
    from .buckling import CURVE

    return CURVE


def sections(case: Case) -> Findings:
    joint = case.joint
    yield from plate_strength(case, resistances_of, _member_rules, _curve)
    for plate in (plate for plate in joint.plates if plate.held_at and joint.load.demand):
        if Conditions.of(joint).slip_critical and not plate.steel.fy:
            text = f"Yielding of the {plate.name}'s net section, for category C (it has no Fy)"
            yield Omission(text, "sections", plate.name, field=f"{plate.role.prefix}fy")
        if joint.bolt.sunk_in(plate):
            text = f"What the countersinks take from the {plate.name}'s section"
            yield Omission(text, "countersink", plate.name)
