"""CSA S16: prying, borrowed from the AISC Manual."""

from ..common.case import Case, Findings
from ..common.interaction import on_bolts
from ..common.prying import borrowed
from .bolts import shear, tension
from .book import PHI


def prying(case: Case) -> Findings:
    return borrowed(case, on_bolts(shear(case)), tension(case), PHI, "φ, as for yielding")
