"""IS 800: prying, borrowed from the AISC Manual in place of the code's own 10.4.7."""

from ..common.case import Case, Findings
from ..common.prying import borrowed
from .bolts import shear, tension
from .book import GAMMA_M0


def prying(case: Case) -> Findings:
    return borrowed(case, case.of(shear), case.of(tension), 1 / GAMMA_M0, "1/γm0")
