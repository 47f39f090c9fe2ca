"""AISC 360-22 J3.11: bearing and tearout."""

from ...catalog import temperature
from ...model.geometry import Plate
from ...model.joint import Joint
from ...working.formula import Working
from ...working.units import exceeds
from ..common import heat, tearout
from ..common.case import Case, Findings
from ..common.holes import Side, hole_by_hole
from .bolts import shear
from .book import NAME, factors

PLATE_IN_FIRE = tearout.BOOK.formula("F_up = k_T * F_yp", "Appendix 4")


def _plate_strength(joint: Joint, w: Working, plate: Plate) -> float:
    """Appendix 4: above 750 °F a plate's Fu becomes ky·Fy."""
    if not joint.heat.fire or joint.heat.factor is not None:
        return heat.plate_in_service(w, joint, plate, "F_up")
    if not exceeds(joint.heat.temperature or 0, temperature.AISC_PLATE_YIELDS_ABOVE):
        return w.state("F_up", plate.fu, f"{plate.name}: {plate.source}; unchanged up to 750 °F")
    kept = heat.factor(w, joint, temperature.AISC_FIRE_PLATE)
    return w.do(PLATE_IN_FIRE, f"{plate.name}, above 750 °F", k_T=kept, F_yp=plate.fy)


def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(tearout.BOOK)

    def side(plate: Plate) -> Side:
        fu = _plate_strength(joint, w, plate)
        return tearout.side(w, joint, plate, fu, factors(joint) | {"SF": None})

    return hole_by_hole(case, w, f"{NAME} J3.11", case.of(shear), side, reach=2 * joint.d)
