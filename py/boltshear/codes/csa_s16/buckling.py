"""CSA S16-14 13.3.1: a plate in compression."""

from ...working.formula import Book, Working
from ..common.plates import buckling
from .book import NAME

BOOK = Book(f"{NAME}: buckling", buckling.BOOK)
REDUCTION = BOOK.formula("chi = 1 / (1 + lambda_r**2.68)**(1 / 1.34)", "13.3.1")
MODULUS = 200_000


def _reduction(w: Working, slenderness: float, fy: float) -> float:
    return w.do(REDUCTION, lambda_r=buckling.relative(w, slenderness, fy, MODULUS))


CURVE = buckling.Curve(f"{NAME} 13.3.1", _reduction)
