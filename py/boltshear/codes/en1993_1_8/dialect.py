"""The shared symbols as the Eurocode writes them."""

from ...working.dialect import Dialect
from ...working.symbols import KINDS
from . import book, prying

DIALECT = Dialect(
    book.BOOK, prying.BOOK, unused=(),
    V="V_Ed", T="N_Ed", M_a="M_Ed", V_ser="V_Ed_ser", T_ser="N_Ed_ser", V_x="V_x_Ed", V_y="V_y_Ed",
    N="N_s_Ed", S="V_s_Ed", M_s="M_s_Ed", P_x="F_x_Ed", P_y="F_y_Ed", P_v="F_v_Ed", P_t="F_t_Ed",
    P_i="F_t_Ed", r="F_Rd", r_v="F_v_Rd_b", r_t="F_t_Rd", R="V_Rd", R_N="N_Rd", R_M="M_Rd",
    n="n_b", **{f"r_{i}": f"F_b_Rd_{i}" for i in KINDS},
)  # fmt: skip
