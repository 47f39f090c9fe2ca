"""IS 800:2007 7.1.2.1, class c: a plate in compression."""

from ...working.formula import Working
from ..common.plates import buckling
from .book import NAME

MODULUS = 200_000


def _reduction(w: Working, slenderness: float, fy: float) -> float:
    return buckling.curve_c(w, buckling.relative(w, slenderness, fy, MODULUS))


CURVE = buckling.Curve(f"{NAME} 7.1.2.1", _reduction)
