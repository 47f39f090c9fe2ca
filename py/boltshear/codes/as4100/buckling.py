"""AS 4100 6.3.3, with a section constant of 0.5: a plate in compression."""

from ...working.formula import Book, Working
from ...working.units import RATIO, STRESS
from ..common.plates import buckling
from .book import NAME

BOOK = Book(
    f"{NAME}: buckling",
    buckling.BOOK,
    f_0=(STRESS, "Reference stress: 250 MPa"),
    lambda_n=(RATIO, "Modified slenderness"),
    lambda_m=(RATIO, "Modified slenderness, with the section constant"),
    k_c=(RATIO, "Compression member factor, the standard's xi"),
)
MODIFIED = BOOK.formula("lambda_n = lambda_s * sqrt(F_y_c / f_0)", "6.3.3")
SHIFTED = BOOK.formula(
    "lambda_m = lambda_n + 1050 * (lambda_n - 13.5) / (lambda_n**2 - 15.3 * lambda_n + 2050)",
    "6.3.3",
)
FACTOR = BOOK.formula(
    "k_c = ((lambda_m / 90)**2 + 1 + 0.00326 * (lambda_m - 13.5)) / (2 * (lambda_m / 90)**2)",
    "6.3.3",
)
REDUCTION = BOOK.formula("chi = k_c * (1 - sqrt(1 - (90 / (k_c * lambda_m))**2))", "6.3.3")
STOCKY = 13.5


def _reduction(w: Working, slenderness: float, fy: float) -> float:
    modified = w.do(MODIFIED, lambda_s=slenderness, F_y_c=fy, f_0=250)
    shifted = w.do(SHIFTED, "a section constant of 0.5", lambda_n=modified)
    if shifted <= STOCKY:
        return w.state("chi", 1, f"the modified slenderness is {STOCKY} or less", "6.3.3")
    return w.do(REDUCTION, k_c=w.do(FACTOR, lambda_m=shifted), lambda_m=shifted)


CURVE = buckling.Curve(f"{NAME} 6.3.3", _reduction)
