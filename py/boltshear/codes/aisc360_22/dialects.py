"""The shared symbols as AISC writes them, for LRFD and for ASD."""

from ...working.dialect import Dialect
from ...working.symbols import KINDS
from ..common.plates import tearout
from . import book, sections

NOMINAL = {
    "r": "r_n", "r_h": "r_nh", "r_v": "r_nv", "r_t": "r_nt", "R": "R_n", "R_N": "R_n",
    "R_t": "P_n", "R_v": "V_n", "R_bs": "R_nbs", "R_t_v": "R′_n", "M_c": "M_n", "R_M": "M_n",
    **{f"r_{i}": f"r_n{i}" for i in KINDS},
}  # fmt: skip
REQUIRED = {
    "V": "V_{}", "T": "T_{}", "M_a": "M_{}", "N": "P_{}", "S": "V_{}s", "M_s": "M_{}s",
    "V_x": "V_{}x", "V_y": "V_{}y", "P_x": "r_{}x", "P_y": "r_{}y", "P_v": "r_{}v", "P_t": "r_{}t",
    "P_i": "r_{}t",
}  # fmt: skip


def _dialect(available: str, load: str, unused: str) -> Dialect:
    spellings = {name: available.format(nominal) for name, nominal in NOMINAL.items()}
    spellings |= {name: required.format(load) for name, required in REQUIRED.items()}
    books = book.BOOK, sections.BOOK, tearout.BOOK
    return Dialect(*books, unused=(unused, "SF"), m="n_s", **spellings)


LRFD = _dialect("φ{}", "u", unused="Omega")
ASD = _dialect("{}/Omega", "a", unused="phi")
