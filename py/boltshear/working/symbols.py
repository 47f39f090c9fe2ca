"""The symbols that every code shares."""

from .formula import Book
from .units import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS, UTILIZATION

MOST_KINDS = 4  # of bolt, in one printed sum
KINDS = range(1, MOST_KINDS + 1)
# A line leaves these out where they are 1: the counts, and what stands for "none given".
UNSAID_ONES = frozenset(("m", "n", "n_p", "n_t", "b", "C_j", "alpha_A", *(f"n_{i}" for i in KINDS)))
# The shared steps' names for what a code's own step may have worked out under its own.
STAND_INS = frozenset(("r", "R", "R_M", "A"))
COMPONENTS = frozenset(("P_x", "P_y"))  # one of zero needs no line
TYPED_LOADS = frozenset(("V", "T", "V_ser", "T_ser", "T_min", "M_0", "M_x_0", "M_y_0"))
SHARED = Book(
    "Shared symbols",
    d=(LENGTH, "Bolt diameter"),
    A_b=(AREA, "Shank area"),
    A_s=(AREA, "Stress area"),
    n=(RATIO, "Number of bolts"),
    m=(RATIO, "Number of shear planes"),
    F_u=(STRESS, "Ultimate strength of the bolt"),
    F_y=(STRESS, "Yield strength of the bolt"),
    V=(FORCE, "Shear on the joint"),
    T=(FORCE, "Tension on the joint"),
    V_ser=(FORCE, "Shear on the joint in service"),
    T_ser=(FORCE, "Tension on the joint in service"),
    M=(MOMENT, "Net moment on the group"),
    C=(RATIO, "Group coefficient"),
    C_M=(LENGTH, "Group coefficient under a pure moment"),
    r=(FORCE, "Capacity of one bolt"),
    R=(FORCE, "Capacity of the joint"),
    R_N=(FORCE, "Capacity of the joint in tension"),
    R_M=(MOMENT, "Moment capacity of the joint"),
    U=(UTILIZATION, "Utilization"),
    U_v=(UTILIZATION, "Utilization in shear"),
    U_t=(UTILIZATION, "Utilization in tension"),
    P_t=(FORCE, "Tension in the most loaded bolt"),
    P_ser=(FORCE, "Tension in the most loaded bolt, in service"),
    P_x=(FORCE, "Force on the bolt, to the right"),
    P_y=(FORCE, "Force on the bolt, upwards"),
    t=(LENGTH, "Thickness of the plies on one side"),
    t_p=(LENGTH, "Thickness of one ply"),
    t_f=(LENGTH, "Thickness of the fillers"),
    n_p=(RATIO, "Number of plies on one side"),
    mu=(RATIO, "Slip coefficient"),
    phi=(RATIO, "Resistance factor, in LRFD"),
    Omega=(RATIO, "Safety factor, in ASD"),
    SF=(RATIO, "Safety factor, in the allowable-stress method"),
    k_T=(RATIO, "Temperature factor"),
    **{f"n_{i}": (RATIO, "Number of bolts of one kind") for i in KINDS},
    **{f"r_{i}": (FORCE, "Strength of those bolts") for i in KINDS},
)
