"""EN 1993-1-1 6.3.1, curve c: a plate in compression."""

from ...working.formula import Working
from ..common.plates import buckling

MODULUS = 210_000


def _reduction(w: Working, slenderness: float, fy: float) -> float:
    return buckling.curve_c(w, buckling.relative(w, slenderness, fy, MODULUS))


CURVE = buckling.Curve("EN 1993-1-1 6.3.1", _reduction, "γM0 stands for γM1 (our choice)")
