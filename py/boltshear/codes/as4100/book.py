"""The symbols of AS 4100."""

from ...mechanics import clear
from ...working.dialect import Dialect
from ...working.formula import Book
from ...working.units import AREA, FORCE, LENGTH, PER_LENGTH, RATIO, STRESS

NAME = "AS 4100"
PHI = 0.8  # for a bolt
PHI_PLY = 0.9
BOOK = Book(
    NAME,
    clear.BOOK,
    phi=(RATIO, "Capacity factor"),
    f_uf=(STRESS, "Minimum tensile strength of the bolt"),
    f_up=(STRESS, "Tensile strength of the ply"),
    f_p=(STRESS, "Proof stress of the bolt"),
    P=(LENGTH, "Thread pitch"),
    A_c=(AREA, "Core area, at the thread's minor diameter"),
    k_rd=(RATIO, "Reduction for the low ductility of grade 10.9"),
    k_r=(RATIO, "Reduction for a long joint"),
    k_f=(RATIO, "Reduction for fillers"),
    l_j=(LENGTH, "Length of the joint"),
    l_0=(LENGTH, "Reference length: 4000 mm"),
    c_f=(PER_LENGTH, "Loss with filler thickness: 0.0154 per mm"),
    t_0=(LENGTH, "Filler that costs nothing: 6 mm"),
    phiV_f=(FORCE, "Design shear capacity of one bolt"),
    phiN_tf=(FORCE, "Design tension capacity of one bolt"),
    V_bc=(FORCE, "Nominal capacity of the ply in crushing"),
    V_bt=(FORCE, "Nominal capacity of the ply in tearout"),
    phiV_b=(FORCE, "Design bearing capacity of the ply"),
    N_ti=(FORCE, "Minimum bolt tension at installation"),
    k_h=(RATIO, "Factor for the type of hole"),
    k_N=(RATIO, "Reduction of slip capacity by tension"),
    phiV_sf=(FORCE, "Design slip capacity of one bolt"),
    L_min=(LENGTH, "Least length allowed"),
)
BOOK.weakens("f_uf", "f_up", "N_ti")
DIALECT = Dialect(
    BOOK,
    V="V*", T="N*", M_a="M*", V_ser="V*_s", T_ser="N*_s", V_x="V*_x", V_y="V*_y", N="N*_t",
    S="V*_v", M_s="M*_s", P_x="V*_fx", P_y="V*_fy", P_v="V*_f", P_t="N*_tf", P_i="N*_tf",
    P_ser="N*_tf_s", r="φV_min", r_v="φV_f", r_t="φN_tf", R="φV", R_N="φN", R_M="φM",
)  # fmt: skip
