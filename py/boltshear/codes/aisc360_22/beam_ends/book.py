"""The symbols of the AISC Manual's rules for a beam's end."""

from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Book
from ....working.units import AREA, FORCE, KSI, LENGTH, MODULUS, RATIO, STRESS, UTILIZATION
from ...common.beam_ends.book import SYMBOLS
from ...common.plates.resistances import Conditions, Resistances
from .. import sections

MANUAL = "AISC Manual"
USUAL_ELECTRODE = 70 * KSI
BOOK = Book(
    "AISC Manual: beam ends",
    sections.BOOK,
    **SYMBOLS,
    E=(STRESS, "Modulus of elasticity"),
    F_y_c=(STRESS, "Yield strength of the plate, when cold"),
    L_b=(LENGTH, "Unbraced length"),
    h_f=(LENGTH, "Depth of the flat bar"),
    C_b=(RATIO, "Moment gradient factor"),
    lambda_b=(RATIO, "Slenderness", "lambda"),
    lambda_p=(RATIO, "Slenderness up to which the section is plastic"),
    k_b=(RATIO, "Flexural strength over the yield moment"),
    W_e=(MODULUS, "Modulus that buckling leaves"),
    chi=(RATIO, "Reduction for buckling"),
    U_sum=(UTILIZATION, "The Manual's own sum"),
    A_w=(AREA, "Area of the web, clear of the flanges"),
    A_beam=(AREA, "Area of the beam at its end", "A"),
    n_f=(RATIO, "Number of flanges left"),
    d_c=(LENGTH, "Depth of the cope on the compressed side"),
    f=(RATIO, "Adjustment factor for buckling"),
    k=(RATIO, "Plate buckling coefficient"),
    k_1=(RATIO, "Modified buckling coefficient"),
    F_EXX=(STRESS, "Strength of the weld metal"),
    R_w=(FORCE, "Available strength of the welds"),
    R_0=(FORCE, "The bolts' strengths, added up"),
    R_p=(FORCE, "Available strength of the support's yield lines"),
    w_s=(LENGTH, "Flat width of the support"),
    x=(LENGTH, "Distance from the plate to the far side of the support"),
    y=(LENGTH, "Distance from the plate to the near side of the support"),
    F_nv=(STRESS, "Nominal shear stress of the bolt"),
    C_1=(LENGTH, "Group coefficient under a pure moment", "C′"),
)
BOOK.weakens("F_EXX")


def rules_of(joint: Joint, part: Part) -> Resistances:
    return sections.resistances_of(Conditions.of(joint), part)
