"""The symbols of the Eurocode's design guides for a beam's end."""

from collections.abc import Callable, Mapping

from ....model.beam_end import BeamEnd
from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Book, Formula, Working
from ....working.units import AREA, FORCE, LENGTH, MOMENT, RATIO, STIFFNESS, STRESS, UTILIZATION
from ...common.beam_ends.book import SYMBOLS
from ...common.plates import uses
from ...common.plates.resistances import Conditions, Limit, Resistances
from ...common.plates.uses import Worked
from .. import sections

BOOK = Book(
    "Eurocode design guides: beam ends",
    sections.BOOK,
    **SYMBOLS,
    E=(STRESS, "Modulus of elasticity"),
    f_y_c=(STRESS, "Yield strength, when cold"),
    d_0=(LENGTH, "Diameter of the hole"),
    r_r=(LENGTH, "Root radius", "r"),
    A_v=(AREA, "Shear area"),
    h_w=(LENGTH, "Depth of the web that takes the axial force"),
    l_1=(LENGTH, "Depth that counts above the top row"),
    l_2=(LENGTH, "Depth that counts below the bottom row"),
    lambda_LT=(RATIO, "Slenderness in lateral-torsional buckling"),
    Phi=(RATIO, "Parameter of the buckling curve"),
    chi=(RATIO, "Reduction for buckling"),
    M_b_Rd=(MOMENT, "Resistance to lateral-torsional buckling"),
    M_K=(MOMENT, "Moment of the web's horizontal shear planes"),
    V_pl=(FORCE, "Shear resistance that weakens the bending resistance"),
    V_M_Rd=(FORCE, "Shear at which bending is full"),
    c=(RATIO, "Term for bending under a high shear"),
    y=(LENGTH, "Height between the centroids of the bolts and the section"),
    N_M_Rd=(FORCE, "Resistance of the notched section to the axial force"),
    beta_w=(RATIO, "Correlation factor of the weld"),
    f_w=(STRESS, "Limit on the stress across the weld"),
    q=(STIFFNESS, "Pull on a unit length"),
    q_w=(STIFFNESS, "Equivalent force on a unit length"),
    q_Rd=(STIFFNESS, "Resistance of a unit length"),
    U_q=(UTILIZATION, "Utilization of a unit length"),
    l_v=(LENGTH, "Length of one shear plane"),
    V_s_Rd=(FORCE, "Resistance of the support"),
    F_v_Rd_b=(FORCE, "Shear resistance of one bolt"),
    F_b_Rd=(FORCE, "Bearing resistance"),
    V_b_Rd=(FORCE, "Resistance of the bolts in the support"),
    L_N=(LENGTH, "Lever arm", "L"),
    a_min=(LENGTH, "Least throat of any weld"),
    c_n=(RATIO, "Coefficient for the notch's length"),
)
BOOK.weakens("f_w")
LEVER = BOOK.formula(
    "z = max(a_s + B / 2, e)", "The second term is our choice", "the plate and the weld"
)


def rules_of(joint: Joint, part: Part) -> Resistances:
    return sections.resistances_of(Conditions.of(joint), part)


def resistance(
    joint: Joint, part: Part, formula: Formula, sizes: Callable[[Working], Mapping[str, float]]
) -> Worked:
    """With the part's strengths at temperature, γM0, and the γM2 of net sections."""
    rules = rules_of(joint, part)
    return uses.resistance(BOOK, rules, Limit(formula, rules.gross.pull.factors), sizes)


def lever(w: Working, end: BeamEnd) -> float:
    return w.do(LEVER, a_s=end.distance, B=end.width, e=end.method.eccentricity)
