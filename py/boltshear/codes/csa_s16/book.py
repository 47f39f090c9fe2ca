"""The symbols of CSA S16, and what several of its rules need."""

from ...mechanics import clear
from ...model.basis import Heat
from ...model.part import Part
from ...working.dialect import Dialect
from ...working.formula import Book, Working
from ...working.units import FORCE, LENGTH, RATIO, STRESS, exceeds
from ..common.derating import plate_in_service

NAME = "CSA S16-14"
PHI = 0.9  # for yielding
PHI_B = 0.8  # for a bolt
PHI_U = 0.75  # for fracture
BOOK = Book(
    NAME,
    clear.BOOK,
    phi_b=(RATIO, "Resistance factor for a bolt"),
    phi_br=(RATIO, "Resistance factor for bearing"),
    phi_u=(RATIO, "Resistance factor for fracture"),
    F_yp=(STRESS, "Yield strength of the plate"),
    F_up=(STRESS, "Ultimate strength of the plate"),
    F_m=(STRESS, "Strength of the plate on a shear plane"),
    c_v=(RATIO, "Shear over tensile strength: 0.60, or 0.50 in a long joint"),
    k_th=(RATIO, "Reduction for threads in the shear plane"),
    c_b=(RATIO, "Bearing coefficient: 3, or 2.4 in a slot across the load"),
    d_0=(LENGTH, "Diameter of the hole"),
    V_r=(FORCE, "Factored shear resistance of one bolt"),
    T_r=(FORCE, "Factored tensile resistance of one bolt"),
    B_r=(FORCE, "Factored bearing resistance"),
    T_ro=(FORCE, "Factored resistance to tearout of one bolt"),
    r_h=(FORCE, "Factored resistance of the hole"),
    c_s=(RATIO, "Slip factor, by grade and method of tightening"),
    k_h=(RATIO, "Reduction for a long slot"),
    k_N=(RATIO, "Reduction of slip resistance by tension"),
    V_s=(FORCE, "Slip resistance of one bolt"),
    e_min=(LENGTH, "Least edge distance, from AISC's table"),
    L_min=(LENGTH, "Least length allowed"),
)
BOOK.weakens("F_u", "F_yp", "F_up")
DIALECT = Dialect(
    BOOK,
    V="V_f", T="T_f", M_a="M_f", V_x="V_fx", V_y="V_fy", N="T_f_s", S="V_f_s", M_s="M_f_s",
    P_x="V_fx_b", P_y="V_fy_b", P_v="V_f_b", P_t="T_f_b", P_i="T_f_b", r="V_r_min", r_v="V_r",
    r_t="T_r", R="V_r_j", R_N="T_r_j", R_M="M_r_j",
)  # fmt: skip
MEAN_STRENGTH = BOOK.formula("F_m = (F_yp + F_up) / 2", "13.11", when="up to Fy 460 MPa")
YIELD_ALONE = BOOK.formula("F_m = F_yp", "13.11, with Fy over 460 MPa", when="a stronger steel")


def shear_strength(w: Working, heat: Heat, plate: Part) -> float:
    """Fm. The steel's Fy when cold decides its form, so that heat never adds strength."""
    fy = plate_in_service(w, heat, plate, "F_yp", on_yield=True)
    if exceeds(plate.steel.fy or 0, 460):
        return w.do(YIELD_ALONE, F_yp=fy)
    fu = plate_in_service(Working(BOOK), heat, plate, "F_up")  # its callers have stated it
    return w.do(MEAN_STRENGTH, F_yp=fy, F_up=fu)
