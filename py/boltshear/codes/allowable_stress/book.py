"""The symbols of the allowable-stress method, and the bolt's strengths."""

from ...model.basis import Heat
from ...model.fastener import Fastener
from ...working.formula import Book, Working
from ...working.symbols import SHARED
from ...working.units import AREA, FORCE, LENGTH, PERCENT, RATIO, STRESS, TORQUE
from ..common import bolts, derating

CLAUSE = "Machine-design practice"
BOOK = Book(
    "Allowable stress",
    SHARED,
    A=(AREA, "Shear area: As through the thread, Ab through the shank"),
    S_p=(STRESS, "Proof stress"),
    tau_u=(STRESS, "Shear strength"),
    tau_y=(STRESS, "Shear stress at yield"),
    F_p=(FORCE, "Proof load"),
    F_t=(FORCE, "Tensile load that the bolt may reach"),
    p=(PERCENT, "Preload, as a share of the proof load"),
    F_i=(FORCE, "Preload"),
    F_max=(FORCE, "Greatest preload, with any gain from temperature"),
    F_min=(FORCE, "Least preload"),
    F_g=(FORCE, "Least preload, at the joint's temperature"),
    P=(LENGTH, "Thread pitch"),
    d_2=(LENGTH, "Pitch diameter"),
    F_r=(FORCE, "Tension remaining after preload"),
    C_j=(RATIO, "Joint constant: the bolt's share of an outside load"),
    K=(RATIO, "Nut factor"),
    M_t=(TORQUE, "Tightening torque"),
)
BOOK.weakens("F_u", "F_y", "S_p")
PROOF_LOAD = BOOK.formula("F_p = A_s * S_p")
PITCH_DIAMETER = BOOK.formula("d_2 = d - 0.649519 * P")
SYMBOLS = {"fu": "F_u", "fy": "F_y", "proof": "S_p"}


def cold_strength(w: Working, bolt: Fastener, field: str) -> float:
    return bolts.strength(w, bolt, SYMBOLS[field], field)


def strength(w: Working, bolt: Fastener, heat: Heat, field: str) -> float:
    """The bolt's fu, fy or proof, at temperature."""
    cold = cold_strength(w, bolt, field)
    return derating.derate(w, heat, derating.bolt_in_service(bolt), SYMBOLS[field], cold)
