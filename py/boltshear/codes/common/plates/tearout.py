"""AISC 360-22 J3.11's bearing and tearout, which the allowable-stress methods borrow."""

from collections.abc import Mapping

from ....mechanics import clear
from ....model.basis import Basis
from ....model.fastener import Fastener
from ....model.geometry import Hole
from ....model.part import Part
from ....working.formula import Book, Working
from ....working.units import FORCE, RATIO, STRESS
from ..checks import side_thickness
from .bearing import Side

BOOK = Book(
    "Bearing and tearout: AISC 360-22 and allowable stress",
    clear.BOOK,
    F_up=(STRESS, "Ultimate strength of the plate"),
    F_yp=(STRESS, "Yield strength of the plate"),
    c_b=(RATIO, "Bearing coefficient: 2.4, 3.0 or 2.0"),
    c_t=(RATIO, "Tearout coefficient: 1.2, 1.5 or 1.0"),
    r_b=(FORCE, "Nominal bearing strength", "r_nb"),
    r_t=(FORCE, "Nominal tearout strength", "r_nt"),
    r_h=(FORCE, "Available strength of the hole"),
)
BOOK.weakens("F_up", "F_yp")
BEARING = BOOK.formula("r_b = c_b * d * t * F_up", "J3.11", when="on Fu")
TEAROUT = BOOK.formula("r_t = c_t * l_c * t * F_up", "J3.11", when="on Fu")
HOLE = BOOK.formula("r_h = phi * min(r_b, r_t) / Omega / SF", "J3.11")

Factors = Mapping[str, float | None]  # phi, Omega and SF: the two that do not apply are None


def side(
    w: Working, bolt: Fastener, basis: Basis, hole: Hole, plate: Part, fu: float, factors: Factors
) -> Side:
    if hole.kind == "long-slot-across" or (hole.long_slot and hole.also_across):
        c_b, c_t, why = 2.0, 1.0, "a long slot across the force"
    elif basis.deformation_matters:
        c_b, c_t, why = 2.4, 1.2, "deformation at the hole matters"
    else:
        c_b, c_t, why = 3.0, 1.5, "deformation at the hole does not matter"
    t = side_thickness(w, plate)
    bearing = w.do(BEARING, f"{plate.name}; {why}", c_b=c_b, d=bolt.d, t=t, F_up=fu)
    return Side(bearing, TEAROUT, {"c_t": c_t, "t": t, "F_up": fu}, HOLE, factors)
