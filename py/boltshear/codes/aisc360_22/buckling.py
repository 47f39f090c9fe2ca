"""AISC 360-22 J4.4 and E3: a plate in compression."""

from ...working.formula import Book, Working
from ...working.units import KSI, exceeds
from ..common.plates import buckling
from .book import NAME

BOOK = Book(f"{NAME}: buckling", buckling.BOOK)
INELASTIC = BOOK.formula("chi = 0.658**(lambda_r**2)", "E3", "a relative slenderness up to 1.5")
ELASTIC = BOOK.formula("chi = 0.877 / lambda_r**2", "E3", "a more slender plate")
STOCKY = 25
MODULUS = 29_000 * KSI


def _reduction(w: Working, slenderness: float, fy: float) -> float:
    if not exceeds(slenderness, STOCKY):
        return w.state("chi", 1, f"the slenderness is {STOCKY} or less", "J4.4")
    lambda_r = buckling.relative(w, slenderness, fy, MODULUS)
    return w.do(ELASTIC if exceeds(lambda_r, 1.5) else INELASTIC, lambda_r=lambda_r)


CURVE = buckling.Curve(f"{NAME} J4.4, E3", _reduction)
