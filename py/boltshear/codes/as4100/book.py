"""The symbols of AS 4100."""

from ...mechanics import clear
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
