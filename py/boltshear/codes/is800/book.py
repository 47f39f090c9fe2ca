"""The symbols and partial factors of IS 800."""

from ...mechanics import clear
from ...working.dialect import Dialect
from ...working.formula import Book
from ...working.units import FORCE, LENGTH, PER_LENGTH, RATIO, STRESS

NAME = "IS 800:2007"
GAMMA_M0, GAMMA_M1, GAMMA_MB = 1.1, 1.25, 1.25  # Table 5: yielding, rupture and bolts
BOOK = Book(
    NAME,
    clear.BOOK,
    gamma_m0=(RATIO, "Partial factor for yielding"),
    gamma_mb=(RATIO, "Partial factor for a bolt"),
    gamma_mf=(RATIO, "Partial factor for slip"),
    f_ub=(STRESS, "Ultimate strength of the bolt"),
    f_yb=(STRESS, "Yield strength of the bolt"),
    f_u=(STRESS, "Ultimate strength of the plate"),
    beta_lj=(RATIO, "Reduction for a long joint"),
    beta_lg=(RATIO, "Reduction for a large grip"),
    beta_pk=(RATIO, "Reduction for packing"),
    l_j=(LENGTH, "Length of the joint"),
    l_g=(LENGTH, "Grip"),
    c_f=(PER_LENGTH, "Loss with packing thickness: 0.0125 per mm"),
    V_dsb=(FORCE, "Design shear strength of one bolt"),
    T_db=(FORCE, "Design tensile strength of one bolt"),
    d_0=(LENGTH, "Diameter of the hole"),
    e=(LENGTH, "End distance along the load"),
    p=(LENGTH, "Pitch along the load"),
    k_b=(RATIO, "Bearing factor"),
    k_o=(RATIO, "Reduction of bearing in an oversize hole or a slot"),
    V_dpb=(FORCE, "Design bearing strength at one bolt"),
    F_0=(FORCE, "Minimum bolt tension at installation"),
    K_h=(RATIO, "Factor on slip for the type of hole"),
    k_N=(RATIO, "Reduction of slip resistance by tension"),
    V_dsf=(FORCE, "Design slip resistance of one bolt"),
    L_min=(LENGTH, "Least length allowed"),
    L_max=(LENGTH, "Greatest length allowed"),
)
BOOK.weakens("f_ub", "f_yb", "f_u")
DIALECT = Dialect(
    BOOK,
    P_x="V_sb_x", P_y="V_sb_y", P_v="V_sb", P_t="T_b", P_i="T_b", P_ser="T_f", M_a="M_u", r="V_db",
    r_v="V_dsb", r_t="T_db", R="V_d_j", R_N="T_d_j", R_M="M_d_j",
)  # fmt: skip
