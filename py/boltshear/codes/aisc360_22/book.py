"""The symbols of AISC 360-22, and what several of its rules need."""

from ...catalog import temperature
from ...model.basis import Basis, Heat
from ...model.fastener import Fastener
from ...model.joint import Joint
from ...model.part import Part
from ...working.formula import Book, Working
from ...working.symbols import SHARED
from ...working.units import FORCE, LENGTH, PER_LENGTH, RATIO, STRESS, exceeds
from ..common import derating
from ..common.plates import tearout

NAME = "AISC 360-22"
BOOK = Book(
    NAME,
    SHARED,
    F_nv=(STRESS, "Nominal shear stress"),
    F_nt=(STRESS, "Nominal tensile stress"),
    F_nt_v=(STRESS, "Nominal tensile stress with shear", "F′_nt"),
    R_t_v=(FORCE, "Tension capacity left beside the shear"),
    k_L=(RATIO, "Reduction for a long joint"),
    k_g=(RATIO, "Reduction for a long grip"),
    k_f=(RATIO, "Reduction for fillers"),
    L_g=(LENGTH, "Grip"),
    s_g=(LENGTH, "Grip that costs 1%: 1/16 in or 2 mm"),
    c_f=(PER_LENGTH, "Loss with filler thickness: 0.4 per in or 0.0154 per mm"),
    t_0=(LENGTH, "Filler that costs nothing: 1/4 in or 6 mm"),
    T_b=(FORCE, "Minimum pretension"),
    h_f=(RATIO, "Filler factor"),
    k_sc=(RATIO, "Reduction of slip resistance by tension"),
    L_min=(LENGTH, "Least length allowed"),
)
BOOK.weakens("F_nv", "F_nt", "T_b")
PLATE_IN_FIRE = tearout.BOOK.formula("F_up = k_T * F_yp", "Appendix 4")
HIGH_STRENGTH = ("A325", "A490")


def lrfd(basis: Basis) -> bool:
    return basis.loads == "factored"


def factors(basis: Basis, phi: float = 0.75, omega: float = 2.0) -> dict[str, float | None]:
    """φ or Ω, for a formula that holds both."""
    return {"phi": phi, "Omega": None} if lrfd(basis) else {"phi": None, "Omega": omega}


def margin(joint: Joint, phi: float = 0.75, omega: float = 2.0) -> float:
    return 1 / phi if lrfd(joint.basis) else omega


def bolt_curve(bolt: Fastener, heat: Heat) -> temperature.Curve:
    return temperature.AISC_FIRE_BOLT if heat.fire else derating.bolt_in_service(bolt)


def plate_fu(w: Working, heat: Heat, plate: Part) -> float:
    """Appendix 4: above 750 °F a plate's Fu becomes ky·Fy."""
    if not heat.fire or heat.factor is not None:
        return derating.plate_in_service(w, heat, plate, "F_up")
    if not exceeds(heat.temperature or 0, temperature.AISC_PLATE_YIELDS_ABOVE):
        return w.state(
            "F_up",
            plate.steel.fu or 0,
            f"{plate.name}: {plate.steel.fu_source}; unchanged up to 750 °F",
        )
    kept = derating.factor(w, heat, temperature.AISC_FIRE_PLATE)
    return w.do(PLATE_IN_FIRE, f"{plate.name}, above 750 °F", k_T=kept, F_yp=plate.steel.fy)


def plate_fy(w: Working, heat: Heat, plate: Part) -> float:
    if not heat.fire:
        return derating.plate_in_service(w, heat, plate, "F_yp", on_yield=True)
    cold = w.state("F_yp", plate.steel.fy or 0, f"{plate.name}: {plate.steel.fy_source}")
    return derating.derate(w, heat, temperature.AISC_FIRE_PLATE, "F_yp", cold)
