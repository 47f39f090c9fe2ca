"""IS 800:2007, sections 6 and 8.4: the plates' own strength."""

from typing import TYPE_CHECKING

from ...model.findings import FAILS_IF_PUNCHED, Caution, severity
from ...model.part import Part
from ...working.formula import Book
from ...working.units import FORCE, MOMENT, RATIO, STRESS, percent
from ..common.case import Case, Findings, shared_rule
from ..common.plates import resistances
from ..common.plates.resistances import Blocks, Conditions, Limit, Resistances, Section
from ..common.plates.strength import plate_strength
from .book import GAMMA_M0, GAMMA_M1, NAME

if TYPE_CHECKING:  # these load only for a joint that needs them
    from ..common.plates.buckling import Curve
    from ..common.plates.rolled import MemberRules

BOOK = Book(
    f"{NAME}: plate sections",
    resistances.BOOK,
    f_y=(STRESS, "Yield strength of the plate"),
    f_u=(STRESS, "Ultimate strength of the plate"),
    gamma_m0=(RATIO, "Partial factor for yielding"),
    gamma_m1=(RATIO, "Partial factor for rupture"),
    T_dg=(FORCE, "Design strength of the gross section in tension"),
    T_dn=(FORCE, "Design strength of the net section in tension"),
    V_d=(FORCE, "Design strength of the gross section in shear"),
    V_dn=(FORCE, "Design strength of the net section in shear"),
    M_d=(MOMENT, "Design strength in bending"),
    T_db=(FORCE, "Design strength in block shear"),
)
BOOK.weakens("f_y", "f_u")
YIELDING = BOOK.formula("T_dg = f_y * A_g / gamma_m0", "6.2")
RUPTURE = BOOK.formula("T_dn = 0.9 * f_u * A_n / gamma_m1", "6.3.1")
SHEAR_YIELDING = BOOK.formula("V_d = f_y * A_g / (sqrt(3) * gamma_m0)", "8.4")
SHEAR_RUPTURE = BOOK.formula("V_dn = 0.9 * f_u * A_n / (sqrt(3) * gamma_m1)", "Our choice")
BENDING = BOOK.formula("M_d = f_y * W / gamma_m0", "Our choice", when="the gross section")
BENDING_RUPTURE = BOOK.formula(
    "M_d = 0.9 * f_u * W_net / gamma_m1", "Our choice", when="the net section"
)
BLOCK = BOOK.formula(
    "T_db = min(f_y * A_gv / (sqrt(3) * gamma_m0) + 0.9 * f_u * A_nt / gamma_m1,"
    " 0.9 * f_u * A_nv / (sqrt(3) * gamma_m1) + f_y * A_gt / gamma_m0)",
    "6.4.1",
)

PUNCHING_DAMAGE = 2  # mm; 6.3.1. Block shear takes it too (our choice)


def _resistances(given: Conditions, plate: Part) -> Resistances:
    gammas = {"gamma_m0": GAMMA_M0, "gamma_m1": GAMMA_M1}
    return Resistances(
        BOOK,
        gross=Section(
            f"{NAME} 6.2, 8.4",
            pull=Limit(YIELDING, gammas),
            shear=Limit(SHEAR_YIELDING, gammas),
            bending=Limit(BENDING, gammas, resistances.ELASTIC_BENDING),
        ),
        net=Section(
            f"{NAME} 6.3.1",
            pull=Limit(RUPTURE, gammas),
            shear=Limit(SHEAR_RUPTURE, gammas, "the pull's, over √3 (our choice)"),
            bending=Limit(BENDING_RUPTURE, gammas, resistances.ELASTIC_BENDING),
        ),
        blocks=Blocks(
            f"{NAME} 6.4.1", Limit(BLOCK, gammas), factor=lambda path, under_shear, lines: 1
        ),
        allowance=PUNCHING_DAMAGE if given.basis.punched else 0,
        strengths=resistances.in_service(given.heat, plate, "f_y", "f_u"),
    )


def _member_rules() -> "MemberRules":
    from .members import RULES

    return RULES


def _curve() -> "Curve":
    from .buckling import CURVE

    return CURVE


@shared_rule
def sections(case: Case) -> Findings:
    return plate_strength(case, _resistances, _member_rules, _curve)


def if_punched(case: Case) -> Findings:
    """Warn where the holes are not said to be punched or drilled, and punched ones would fail."""
    joint, drilled = case.joint, sections(case).checks
    if joint.basis.punched is not None or not drilled:
        return
    punched = joint._replace(basis=joint.basis._replace(punched=True))
    checks = sections(Case(punched, case.forces, case.margin, shown=False)).checks.values()
    newly = [c for c in checks if c.status == "fail" and drilled[c.key].status != "fail"]
    if worst := max(newly, key=lambda check: severity(check.utilization), default=None):
        yield Caution(
            f"If the holes are punched, the {worst.part}'s {worst.title.lower()} fails at "
            f"{percent(worst.utilization)}. Say whether they are.",
            FAILS_IF_PUNCHED,
            worst.part,
        )
