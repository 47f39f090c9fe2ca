"""The symbols of EN 1993-1-8:2005, and what several of its rules need."""

from ...catalog.temperature import EN_FIRE, EN_FIRE_STEEL, SERVICE_PLATE
from ...model.basis import Basis, Heat
from ...model.fastener import Fastener
from ...model.geometry import Pattern, X, Y
from ...model.joint import Joint
from ...model.part import Part
from ...working.formula import Book, Working, resistance
from ...working.symbols import SHARED
from ...working.units import FORCE, LENGTH, MOMENT, RATIO, STRESS, UTILIZATION
from ..common import bolts, derating

NAME = "EN 1993-1-8"
BOOK = Book(
    "EN 1993-1-8:2005",
    SHARED,
    f_ub=(STRESS, "Ultimate strength of the bolt"),
    f_u=(STRESS, "Ultimate strength of the plate"),
    gamma_M2=(RATIO, "Partial factor for bolts and bearing"),
    gamma_M3=(RATIO, "Partial factor for slip"),
    gamma_M_fi=(RATIO, "Partial factor in fire"),
    k_fi=(RATIO, "Resistance in fire over resistance cold"),
    alpha_v=(RATIO, "Shear coefficient"),
    F_v_Rd=(FORCE, "Shear resistance per plane"),
    F_v_Rd_b=(FORCE, "Shear resistance of one bolt"),
    F_t_Rd=(FORCE, "Tension resistance of one bolt"),
    F_s_Rd=(FORCE, "Slip resistance of one bolt"),
    B_p_Rd=(FORCE, "Punching resistance at one bolt"),
    k_c=(RATIO, "Reduction for cut threads"),
    beta_h=(RATIO, "Reduction for M12 and M14 in a loose hole"),
    beta_p=(RATIO, "Reduction for packing"),
    beta_Lf=(RATIO, "Reduction for a long joint"),
    L_j=(LENGTH, "Length of the joint along the load"),
    F_p_C=(FORCE, "Preload"),
    k_s=(RATIO, "Hole factor for slip"),
    d_0=(LENGTH, "Diameter of the hole"),
    e_1=(LENGTH, "Distance to the edge, along the force"),
    e_2=(LENGTH, "Distance to the edge, across the force"),
    p_1=(LENGTH, "Spacing along the force"),
    p_2=(LENGTH, "Spacing across the force"),
    alpha_b=(RATIO, "Bearing factor along the force"),
    k_1=(RATIO, "Bearing factor across the force"),
    k_2=(RATIO, "Tension coefficient: 0.9, or 0.63 for a countersunk head"),
    h_c=(LENGTH, "Depth of the countersink"),
    t_b=(LENGTH, "Thickness in bearing, beside a countersink"),
    k_h=(RATIO, "Hole factor for bearing"),
    F_b_Rd=(FORCE, "Bearing resistance"),
    F_b_lap=(FORCE, "Bearing resistance in a single lap", "F_b_Rd_lap"),
    F_b_fi=(FORCE, "Bearing resistance in fire", "F_b_t_Rd"),
    F_b_x=(FORCE, "Least bearing resistance, horizontal", "F_b_x_Rd"),
    F_b_y=(FORCE, "Least bearing resistance, vertical", "F_b_y_Rd"),
    U_b=(UTILIZATION, "Use of the most loaded hole"),
    M_a=(MOMENT, "Size of the moment"),
    R_b=(FORCE, "Bearing resistances, added up", "V_b_Rd"),
    d_m=(LENGTH, "Mean of the head's widths across flats and corners"),
    s_f=(LENGTH, "Width of the head across flats"),
    s_c=(LENGTH, "Width of the head across corners"),
    L_min=(LENGTH, "Least length allowed"),
)
BOOK.weakens("f_ub", "f_u")
FIRE = BOOK.formula("k_fi = k_T * gamma_M2 / gamma_M_fi", "EN 1993-1-2 Annex D")


def fire_factor(w: Working, basis: Basis, heat: Heat) -> float | None:
    if not heat.fire:
        return None
    return w.do(FIRE, k_T=derating.factor(w, heat, EN_FIRE), gamma_M2=basis.factor, gamma_M_fi=1)


@resistance
def bolt_fu(w: Working, bolt: Fastener, heat: Heat) -> float:
    if heat.fire:
        return bolts.strength(w, bolt, "f_ub", "fu")
    return bolts.in_service(w, bolt, heat, "f_ub")


def plate_fu(w: Working, heat: Heat, plate: Part) -> float:
    if heat.fire:
        return w.state("f_u", plate.steel.fu, f"{plate.name}: {plate.steel.fu_source}")
    return derating.plate_in_service(w, heat, plate, "f_u")


def steel_strength(w: Working, heat: Heat, steel: Part, symbol: str) -> float:
    """f_y or f_u, for a section, a block or a T-stub. In a fire, ky lowers both (our choice)."""
    curve = EN_FIRE_STEEL if heat.fire else SERVICE_PLATE
    return derating.plate_in_service(w, heat, steel, symbol, symbol == "f_y", curve)


def steel_factor(heat: Heat, cold: float) -> float:
    """A partial factor on steel. In a fire it is 1."""
    return 1.0 if heat.fire else cold


def load_axis(joint: Joint) -> int | None:
    """The axis of a concentric load along a grid's columns or rows, which 3.7 covers.

    The guides take a beam's bolts in both directions, whatever the load.
    """
    if joint.load.arm or joint.beam_end or not joint.pattern.grid or all(joint.load.direction):
        return None
    return Y if joint.load.direction[Y] else X


def spacings(pattern: Pattern, axis: int) -> tuple[float | None, float | None]:
    """p1 and p2. Off a grid, the smallest spacing serves for both (our choice)."""
    if pattern.grid and pattern.grid.stagger and axis == Y:
        return pattern.grid.pitch, pattern.grid.between_columns
    return pattern.spacing_along(axis), pattern.spacing_along(1 - axis)
